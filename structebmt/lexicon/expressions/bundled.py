"""Reading the lexicon in data/expressions."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache

from structebmt.lexicon.expressions.lexicon import Lexicon
from structebmt.lexicon.expressions.model import ROLES, Expression, Guard, Sense
from structebmt.lexicon.expressions.variants import Rules
from structebmt.resources import table

_FILES = ("particles", "auxiliaries", "conjunctions")
_GENITIVE = "genitive"  # an attachment that stands for a second headword, with の before it
_NO = "の"


@cache
def bundled_lexicon() -> Lexicon:
    rules = Rules(table("expressions/variants"))
    classes, guards = dict(_classes()), _guards()
    expressions: list[Expression] = []
    for name in _FILES:
        for pattern, descriptions in table(f"expressions/{name}").items():
            senses = [
                _varied(classes[leaf], changes)
                for leaf, _, changes in (d.partition(" ") for d in descriptions.split(" / "))
            ]
            expressions += _derived(pattern, senses, rules, guards)
    return Lexicon(expressions, rules.rewrite)


def _classes() -> Iterator[tuple[str, Sense]]:
    for top, middles in table("expressions/classes").items():
        for middle, leaves in middles.items():
            for leaf, description in leaves.items():
                blank = Sense("", f"{top}/{middle}/{leaf}", "", (), False, ())
                yield leaf, _varied(blank, description)


def _varied(sense: Sense, description: str) -> Sense:
    """Apply "ROLE ATTACHMENT... negates = ENGLISH; ENGLISH", of which any part may be missing."""
    if not description:
        return sense
    features, _, english = description.partition("=")
    words = features.split()
    return sense._replace(
        role=next((word for word in words if word in ROLES), sense.role),
        attaches=tuple(w for w in words if w not in ROLES and w != "negates") or sense.attaches,
        negates=sense.negates or "negates" in words,
        english=tuple(english.strip().split("; ")) if english else sense.english,
    )


def _guards() -> dict[str, list[Guard]]:
    guards = defaultdict(list)
    for row in table("expressions/guards")["guards"]:
        fields = {k: frozenset(v) if isinstance(v, list) else v for k, v in row.items()}
        names = fields.pop("for")
        guard = Guard(**fields)  # type: ignore[arg-type]
        for name in names:
            guards[name].append(guard)
    return guards


def _derived(
    pattern: str, senses: list[Sense], rules: Rules, guards: Mapping[str, list[Guard]]
) -> Iterator[Expression]:
    """An entry's own expression, then those that の makes of it: のせいで, についての."""
    headword, paradigm = rules.headword(pattern), rules.paradigm(pattern)

    def expression(before: str, after: str, senses: list[Sense]) -> Expression:
        name, guarded = before + headword + after, before + headword
        named = []
        for sense in senses:
            leaf = sense.semantic_class.rpartition("/")[2]
            own = (*guards.get(guarded, ()), *guards.get(f"{guarded}:{leaf}", ()))
            attaches = tuple(a for a in sense.attaches if a != _GENITIVE)
            named.append(
                sense._replace(headword=name, attaches=attaches, paradigm=paradigm, guards=own)
            )
        return Expression(name, (f"{before} {pattern} {after}",), tuple(named))

    yield expression("", "", senses)
    if genitive := [s._replace(attaches=("noun",)) for s in senses if _GENITIVE in s.attaches]:
        yield expression(_NO, "", genitive)
    if headword.endswith(tuple(table("expressions/variants")["before_adnominal_no"])):
        modifying = [s for s in senses if s.role in ("case", "conjunctive")]
        if modifying:
            yield expression("", _NO, [s._replace(role="adnominal") for s in modifying])
