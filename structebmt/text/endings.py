"""A translation ends as its source does: a sentence with its stop, and a label with none."""

import re

from structebmt.parsing.protected import context, find_protected
from structebmt.parsing.sentences import covered
from structebmt.resources import table
from structebmt.result import Translation
from structebmt.script import Language, fold, other
from structebmt.text.headlines import as_headline
from structebmt.text.pieces import inserted, replaced

_STOPS = ".!?。．！？"
_CLOSERS = "\"'”’)]」』）】"
_MARKS: dict[Language, dict[int, str]] = {
    "en": dict(zip(map(ord, "。．！？"), "..!?", strict=True)),
    "ja": dict(zip(map(ord, ".!?"), "。！？", strict=True)),
}


def final_stop(text: str, language: Language) -> str:
    """Empty for a label. A Japanese sentence may merely lack its stop.

    >>> final_stop("Really?!", "en"), final_stop("本を読む", "ja"), final_stop("私は読む", "ja")
    ('?!', '', '。')
    """
    text = text.rstrip(_CLOSERS)
    if stop := text[len(text.rstrip(_STOPS)) :]:
        return stop
    return "。" * bool(language == "ja" and context("sentence").search(text[-200:]))


def ended(draft: Translation, may_be_headline: bool) -> Translation:
    """For what the search wrote."""
    source, target = other(draft.to), draft.to
    draft = _without_leading_marks(draft)
    text = draft.translation
    given = final_stop(draft.source, source)
    end = len(text.rstrip(_STOPS + " 、," + ":：" * (":" not in fold(draft.source))))
    if not end or draft.source.endswith(".."):
        return draft
    made, wanted = text[end:], given.translate(_MARKS[target])
    if not given:
        # With no stop, the ending is from the memory's own labels, and so is in their style.
        is_sentence = made in (".", "。")
        keeps_stop = target == "en" and context("abbreviation").search(text[: end + 1])
        draft = replaced(draft, end + bool(keeps_stop), len(text), "")
        return as_headline(draft) if is_sentence and may_be_headline else draft
    is_question = fold(given) == "?" and text.endswith("か。")
    is_kept = fold(made) == fold(wanted) or (given in ".。．" and len(made) == 1 and made in _STOPS)
    if is_kept or is_question:
        return draft
    if made:
        return replaced(draft, end, len(text), wanted)
    return inserted(draft, end, wanted, source=given)


def tidied(draft: Translation) -> Translation:
    """Mend the places where a stop or a quotation meets what is around it."""
    for pattern, replacement in table("protected")["joints"][draft.to].items():
        if re.search(pattern, text := draft.translation):
            for found in reversed(list(re.finditer(pattern, covered(text, find_protected(text))))):
                if (
                    not found[0]
                    or text[max(0, found.start() - 1) : found.end()] not in draft.source
                ):
                    new = found.expand(replacement)
                    draft = replaced(draft, *found.span(), new)
    return draft


def _without_leading_marks(draft: Translation) -> Translation:
    stray = context("leading_mark").match(draft.translation)
    if not stray or context("leading_mark").match(draft.source):
        return draft
    return replaced(draft, *stray.span(), "")
