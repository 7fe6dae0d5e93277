"""The advice on a sentence, as the public `Decision`s of its trace."""

from collections.abc import Iterator, Mapping

from structebmt.result import Decision
from structebmt.rules.input import Input
from structebmt.tree import NO_HEAD, Part

_SHOWN = 3


def decisions(sentence: Input) -> Iterator[Decision]:
    tree, advice = sentence.tree, sentence.predictions
    for occurrence, choice, _ in (chosen for chosen in advice.chosen if not chosen.is_simple):
        votes = _best({" ".join(words): share for words, share in choice.english.items()})
        neighbours = tuple(dict.fromkeys(neighbour.pair for neighbour in choice.neighbours))
        yield Decision(
            "expression",
            occurrence.surface,
            choice.semantic_class,
            votes,
            neighbours,
            choice.source,
        )
    for n, node in enumerate(tree.nodes):
        is_clause = node.parent == NO_HEAD or sentence.nodes[n].category == "VERB"
        if is_clause and (tense := advice.tense(n)):
            neighbours = tuple(
                dict.fromkeys(v.pair for v in tense.votes if v.category == tense.category)
            )
            shared = dict.fromkeys(vote.shared for vote in tense.votes)
            general = [f"general model {tense.general:.0%}"] if tense.general else []
            basis = "; ".join([*shared, *general])
            source = tree.surface([*node.content, *node.inner])
            yield Decision(
                "tense", source, tense.category, _best(tense.probabilities), neighbours, basis
            )
        for part in (Part.INNER, Part.OUTER) if tree.language == "en" else ():
            words = advice.english_words(n, part)
            if found := advice.candidates(words, part):
                total = sum(candidate.votes for candidate in found)
                votes = _best(
                    {c.headword: c.votes / (total or 1) for c in reversed(found[:_SHOWN])}
                )
                neighbours = tuple(c.pair for c in found[:_SHOWN] if c.pair)
                name, basis = found[0].sense.semantic_class, "expression" if total else "lexicon"
                yield Decision("expression", " ".join(words), name, votes, neighbours, basis)


def _best(shares: Mapping[str, float]) -> tuple[tuple[str, float], ...]:
    ranked = sorted(shares, key=lambda name: -shares[name])
    return tuple((name, round(shares[name], 2)) for name in ranked[:_SHOWN])
