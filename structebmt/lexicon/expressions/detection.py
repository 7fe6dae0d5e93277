"""Finding functional expressions among the tokens of a Japanese sentence."""

from collections.abc import Sequence
from functools import cache

from structebmt.lexicon.expressions.lexicon import Lexicon
from structebmt.lexicon.expressions.model import Guard, Occurrence, Sense
from structebmt.lexicon.expressions.variants import Trie
from structebmt.resources import table
from structebmt.tree import Token

_START = frozenset({"start"})
_BEYOND = frozenset({"END"})
_COMMA = "補助記号-読点"


def find(tokens: Sequence[Token], lexicon: Lexicon) -> list[Occurrence]:
    """From left to right, the longest expression that fits its neighbours."""
    occurrences = []
    start = 0
    while start < len(tokens):
        if occurrence := _longest(tokens, start, lexicon):
            occurrences.append(occurrence)
        start = occurrence.stop if occurrence else start + 1
    return occurrences


def offered(tokens: Sequence[Token], start: int) -> frozenset[str]:
    """The attachments that the token before `start` allows."""
    if not start:
        return _START
    previous, first = tokens[start - 1], tokens[start]
    offers = _offers(previous.xpos, previous.inflection)
    if previous.inflection and _is_te(first):  # ないで
        return offers | {"te"}
    if first.form[0] == "で" and first.xpos != "助詞-接続助詞" and first.norm != "てる":
        return offers - {"te"}  # The で of 休みでいる is no て.
    return offers


def _longest(tokens: Sequence[Token], start: int, lexicon: Lexicon) -> Occurrence | None:
    matches: list[tuple[int, Trie, str]] = []
    node, surface = lexicon.trie, ""
    for t in range(start, len(tokens)):
        following = node.walk(tokens[t].form)
        if following is None:
            break
        node, surface = following, surface + tokens[t].form
        if node.complete:
            matches.append((t + 1, node, surface))
    for stop, node, surface in reversed(matches):
        offers = offered(tokens, start)
        for expression in lexicon.ending_at(node, surface):
            senses = tuple(
                sense
                for sense in expression.senses
                if not offers.isdisjoint(sense.attaches) and _fits(sense, tokens, start, stop)
            )
            if senses:
                literal = any(g.literal or g.doubtful for g in senses[0].guards)
                return Occurrence(start, stop, surface, expression.headword, senses, literal)
    return None


def _fits(sense: Sense, tokens: Sequence[Token], start: int, stop: int) -> bool:
    words = table("expressions/guards")
    last = tokens[stop - 1]
    content = stop - start == 1 and not last.xpos.startswith(tuple(words["function_tags"]))
    if content and sense.role != "conjunction" and not any(g.content for g in sense.guards):
        return False
    if sense.paradigm:
        # A short stem is spelled like many a noun and particle: the よ of よい, the な of だ.
        bare = sense.paradigm == "だ" and not last.xpos.endswith("終助詞")
        if last.xpos.startswith(("名詞", "助詞")) and not bare:
            return False
    elif stop < len(tokens) and stop - start > 1 and _verb_goes_on(last, tokens[stop]):
        return False
    return all(_passes(guard, tokens, start, stop) for guard in sense.guards)


def _verb_goes_on(last: Token, following: Token) -> bool:
    """A compound that does not conjugate is over where it ends: 駅につきました has no につき."""
    if _is_te(last):
        auxiliaries = table("expressions/guards")["after_te"]
        return following.norm in auxiliaries or following.form in auxiliaries
    unfinished = last.xpos.startswith("動詞") and not last.inflection.endswith(
        ("終止形-一般", "連体形-一般", "命令形")
    )
    return unfinished and following.xpos.startswith(("助動詞", "助詞-接続助詞", "動詞-非自立可能"))


def _is_te(token: Token) -> bool:
    return token.xpos == "助詞-接続助詞" and token.norm in ("て", "で")


def _passes(guard: Guard, tokens: Sequence[Token], start: int, stop: int) -> bool:
    conditions = (
        (start - 1, guard.after, guard.not_after),
        (start, guard.tag, guard.not_tag),
        (stop, guard.before, guard.not_before),
    )
    for t, required, forbidden in conditions:
        if required or forbidden:
            names = _names(tokens[t]) if 0 <= t < len(tokens) else _BEYOND
            if (required and required.isdisjoint(names)) or not forbidden.isdisjoint(names):
                return False
    if guard.doubtful and not (stop < len(tokens) and tokens[stop].xpos == _COMMA):
        relations = table("expressions/guards")["function_relations"]
        return all(token.relation in relations for token in tokens[start:stop])
    return True


def _names(token: Token) -> set[str]:
    return {token.form, token.norm, *_tag_prefixes(token.xpos)}


@cache
def _tag_prefixes(tag: str) -> tuple[str, ...]:
    """The longest first."""
    parts = tag.split("-")
    return tuple("-".join(parts[:size]) for size in range(len(parts), 0, -1))


@cache
def _offers(tag: str, inflection: str) -> frozenset[str]:
    offers = table("expressions/guards")["offers"]
    names = _tag_prefixes(inflection.partition(";")[2] or tag)
    return frozenset(next((offers[name] for name in names if name in offers), ()))
