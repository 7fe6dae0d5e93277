"""The auxiliaries and the inflection of a converted clause's verb."""

from structebmt.frames.matching import Match
from structebmt.frames.predicates import auxiliary_meaning
from structebmt.frames.rules import MAIN
from structebmt.grammar.profiles import NEGATIVE
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.verb_groups import chain_of
from structebmt.tense import Main, category_of, verb_group
from structebmt.tense.generation import VerbGroup

_PLAIN_NEGATIONS = ("ない", f"{NEGATIVE}ない")


def group_for(sentence: Input, match: Match, verb: str) -> VerbGroup | None:
    """`verb` is the template's own, or empty. None if some word of the shell would be lost."""
    frame, n = match.clause.frame, match.clause.nodes[0]
    stative = verb in table("frames/english")["stative_verbs"]
    words = sentence.nodes[n].gist.split()
    absorbed = [w for w in words if w in _PLAIN_NEGATIONS or _is_absorbed(w, match, stative)]
    is_present = match.conversion.result and not frame.aspect
    chain = chain_of(sentence, n, [*absorbed, *["た"] * is_present])
    if not chain or chain.mood or any(w[0] == NEGATIVE for w in words if w not in absorbed):
        return None
    past = not is_present and (chain.past or (frame.tense == "past" and not chain.links))
    return verb_group(
        category_of(past=past),
        chain.links,
        negated=frame.negated and match.variant != "negative",
        question=frame.question and match.clause.kind == MAIN,
        main=Main.BE if verb == "be" else Main.VERB,
    )


def _is_absorbed(word: str, match: Match, stative: bool) -> bool:
    """Whether the template says what this auxiliary means."""
    kind, meaning = auxiliary_meaning(word) or ("", "")
    if kind == "aspect":
        if meaning == "inceptive":  # "enabled" says できるようになった.
            return bool(match.conversion.expresses)
        return stative and meaning in ("progressive", "resultative")
    # られる is listed as the passive, also where the frame has taken it for "can".
    return kind == "voice" or meaning in match.conversion.expresses
