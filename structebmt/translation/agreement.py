"""Making English verbs agree with subjects that came from other examples."""

from collections.abc import Sequence

from structebmt.grammar import english
from structebmt.grammar.profiles import NOMINAL
from structebmt.resources import table
from structebmt.translation.rule import Placed
from structebmt.tree import NO_HEAD, Part, Tree


def with_agreement(tree: Tree, output: Sequence[Placed]) -> list[Placed]:
    result = list(output)
    for n in range(len(tree.nodes)):
        own = (k for k, p in enumerate(output) if p.node == n and p.part != Part.OUTER)
        verb = next((k for k in own if english.is_finite(output[k].word)), None)
        if verb is not None and (person := _subject_person(tree, output, n, verb)) is not None:
            result[verb] = output[verb]._replace(word=english.agree(output[verb].word, person))
    return result


def _subject_person(tree: Tree, output: Sequence[Placed], n: int, verb: int) -> int | None:
    """The subject is the nearest noun phrase without a preposition: before the verb, or after
    it in a question and after "there"."""
    phrases = _bare_noun_phrases(tree, output, n)
    before = [(k, person) for k, person in phrases if k < verb]
    after = [(k, person) for k, person in phrases if k > verb]
    asks = output[-1].word.text == "?" and tree.nodes[n].parent == NO_HEAD
    opener = output[before[-1][0]].word if before else None
    if opener and opener.text == "there":
        predicate = next((p for p in output[verb:] if p.category in NOMINAL), None)
        return english.person(predicate.word) if predicate else None
    if asks and (not opener or opener.form in ("WP", "WDT")):
        return after[0][1] if after and after[0][0] - verb < 5 else None
    return before[-1][1] if before and not asks else None


def _bare_noun_phrases(
    tree: Tree, output: Sequence[Placed], n: int
) -> list[tuple[int, int | None]]:
    """The position and person of each one that could be the subject of node `n`."""
    phrases: list[tuple[int, int | None]] = []
    for k, placed in enumerate(output):
        if placed.node == n and placed.word.text.lower() in (
            "there",
            *table("english")["subject_pronouns"],
        ):
            phrases.append((k, english.person(placed.word)))
        elif placed.category in NOMINAL and tree.nodes[placed.node].parent == n:
            outer = [p for p in output if p.node == placed.node and p.part == Part.OUTER]
            if any(p.word.text[-1].isalpha() for p in outer) or placed.word.form == "PRP$":
                continue
            conjuncts = tree.children[placed.node]
            joined = any(p.word.text == "and" and p.node in conjuncts for p in output)
            is_subject = tree.nodes[placed.node].relation in ("nsubj", "dislocated")
            if is_subject or placed.category == "PRON":
                phrases.append((k, english.PLURAL if joined else english.person(placed.word)))
    return phrases
