"""The text of one Markdown paragraph, heading or cell."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

from markdown_it.token import Token as Markup
from markdown_it.utils import EnvType

from structebmt.documents import html, html_tokens
from structebmt.documents.job import Job
from structebmt.documents.markdown_parser import parser
from structebmt.documents.parts import Part, spellings, text_parts, written

_EMPHASIS = {"em": "em", "strong": "strong", "s": "del"}
_URL = re.compile(r"((?:https?://|www\.)[!-;=?-~]+)")
_SPECIAL = re.compile(
    r"[\\`*_\[\]<~|${]|&(?=#?\w+;)|!$|#$|^[-+=>#:!]|(?<=\d)[.)](?= |$)|:(?=[a-z+][\w+-]*:)"
)
_TITLE = re.compile(r"""(\]\(\S++\s+")([^"\\]+)("\s*\))""")


class Inline:
    """Translates within one block. `references` are the document's link definitions."""

    def __init__(self, job: Job, line: int, references: EnvType) -> None:
        self._job, self._line, self._references = job, line, references

    def rewrite(self, source: str, openings: Sequence[str] = ()) -> str:
        """The result must stay the whole text of one block, after each of `openings`."""
        parts = self._parts(source, self._job)
        translated = self._job.translate(parts, self._line)
        if not any(part.kind == "translation" for part in translated):
            is_same = written(parts) == written(self._parts(source, None))
            return source if is_same else written(parts)
        # Whether a delimiter works depends on its neighbours, and more so in Japanese, which has
        # no spaces. So take the plainest spelling that reads back as it was meant.
        kept = spellings(parts)
        for careful, style in product((False, True), ("as written", "asterisks", "tags")):
            candidate = written(
                (_styled(part, style) for part in translated),
                partial(_escaped, kept=kept, careful=careful),
            )
            is_intact = _reading(self._parts(candidate, None)) == _reading(translated)
            if is_intact and all(_is_whole_block(opening, candidate) for opening in openings):
                return candidate
        self._job.warn(self._line, "left untranslated, because its markup would not have held")
        return source

    def _parts(self, source: str, job: Job | None) -> list[Part]:
        """With a job, titles and the descriptions of images come translated."""
        markdown = parser()
        markup = markdown.inline.parse(source, markdown, self._references, [])
        tokens = list(self._tokens(markup, job))
        return html.parts_of(tokens, job or Job(""), self._line)

    def _tokens(self, markup: Sequence[Markup], job: Job | None) -> Iterator[html_tokens.Token]:
        in_autolink = False
        for token in markup:
            raw = token.meta.get("raw", "")
            if token.markup == "autolink":
                in_autolink = token.nesting > 0
                yield from [] if in_autolink else [Part("word", raw)]
            elif token.type == "text":
                yield from [] if in_autolink else text_parts(token.content)
            elif token.type == "html_inline":
                yield from html_tokens.tokens(token.content)
            elif token.type == "link_close":
                yield Part("close", self._tail(token, job), name="[")
            elif token.type == "image":
                label = self.rewrite(token.content) if job else token.content
                yield Part("picture", f"![{label}{self._tail(token, job)}")
            else:
                yield _part(token, raw)

    def _tail(self, token: Markup, job: Job | None) -> str:
        """What follows the label of a link or an image."""
        raw, end = token.meta["raw"], token.meta["label_end"]
        tail, label = raw[end:], raw[raw.index("[") + 1 : end]
        if job and tail in ("]", "][]") and self._changes(label):
            return f"][{label}]"  # The label was also the name of the reference.
        if job and (title := _TITLE.fullmatch(tail)):
            parts = job.translate(html_tokens.character_data(title[2]), self._line)
            return title[1] + written(parts, lambda t: re.sub(r'["\\]', r"\\\g<0>", t)) + title[3]
        return tail

    def _changes(self, label: str) -> bool:
        return any(self._job.wants(part.text) for part in self._parts(label, None))


def _part(token: Markup, raw: str) -> Part:
    if token.type == "extension":
        return token.meta["part"]
    if token.type == "text_special":
        return Part("text", raw, token.content)
    if token.type == "softbreak":
        return Part("fold", raw)
    if token.type == "hardbreak":
        return Part("break", raw if raw.startswith("\\") else f"  {raw}")
    if token.type == "link_open":
        return Part("open", "[", name="[", label=True)
    if token.nesting:
        return Part("open" if token.nesting > 0 else "close", token.markup, name=f"*{token.tag}")
    return Part("word", raw)


def _styled(part: Part, style: str) -> Part:
    if not part.name.startswith("*") or style == "as written":
        return part
    tag = f"<{'/' * (part.kind == 'close')}{_EMPHASIS[part.name[1:]]}>"
    return part._replace(raw=tag if style == "tags" else part.raw.replace("_", "*"))


def _escaped(text: str, kept: dict[int, str], careful: bool) -> str:
    pieces = _URL.split(text)
    for k in range(0, len(pieces), 2):
        piece = pieces[k]
        piece = _SPECIAL.sub(r"\\\g<0>", piece) if careful else piece.translate(kept)
        # A bare address becomes a link only after a space, and runs to the next one.
        before = " " * (k > 0 and not piece[:1].isascii())
        after = " " * (k + 1 < len(pieces) and not piece[-1:].isascii())
        pieces[k] = before + piece + after
    return "".join(pieces)


def _reading(parts: Sequence[Part]) -> tuple[str, int]:
    """A delimiter that fails shows as text, and text that is taken for markup vanishes."""
    text = "".join("".join(part.text.split()) for part in parts)
    return text, sum(part.kind not in ("text", "translation") for part in parts)


def _is_whole_block(opening: str, text: str) -> bool:
    blocks = parser().parse(opening + text)
    return [block.content.split() for block in blocks if block.type == "inline"] == [text.split()]
