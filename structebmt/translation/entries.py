"""The dictionary's entries for an input node."""

from structebmt.grammar.english import pronoun_cases
from structebmt.grammar.frames.predicates import is_predicate
from structebmt.grammar.profiles import headword
from structebmt.grammar.word_families import adverb_of
from structebmt.lexicon.dictionary import Gloss
from structebmt.resources import table
from structebmt.script import fold
from structebmt.translation.frames.usual import usual_gloss
from structebmt.translation.task import Task
from structebmt.tree import NO_HEAD

_USUAL, _UNUSUAL = -4.0, 6.0  # for the sense that the tables prefer, and for the word's others


def entries(task: Task, n: int, modifiers: tuple[int, ...]) -> list[Gloss]:
    found = _look_up(task, n, modifiers)
    if task.target == "en":
        found = _with_usual(task, n, modifiers, found)
        found = _as_adverbs(task, n, found) or _without_names(task, n, found)
    return found


def _look_up(task: Task, n: int, modifiers: tuple[int, ...]) -> list[Gloss]:
    tree, node = task.tree, task.tree.nodes[n]
    head = tree.tokens[node.head]
    if task.source == "ja":
        return [
            gloss
            for word in spellings_of(task, n, modifiers)
            for gloss in task.dictionary.english_for(word)
        ]
    prefix = [tree.surface(tree.nodes[m].content) for m in modifiers]
    written = (task.nodes[n].key, tree.surface(node.content))
    spellings = dict.fromkeys(fold(" ".join([*prefix, word])) for word in written)
    found = [gloss for word in spellings for gloss in task.dictionary.japanese_for(word)]
    if found or modifiers or tree.is_verbatim(n):
        return found
    return task.dictionary.japanese_for(head.lemma)  # "look up" may be known only as "look".


def spellings_of(task: Task, n: int, modifiers: tuple[int, ...] = ()) -> list[str]:
    """Of a Japanese word."""
    tree, node = task.tree, task.tree.nodes[n]
    head, forms = tree.tokens[node.head], [token.form for token in headword(tree, node)]
    prefix = "".join(tree.surface(tree.nodes[m].content) for m in modifiers)
    written = (head.lemma, head.norm) if len(forms) == 1 else ("".join(forms),)
    return list(dict.fromkeys(prefix + word for word in written if word))


def _with_usual(task: Task, n: int, modifiers: tuple[int, ...], found: list[Gloss]) -> list[Gloss]:
    if not (usual := usual_gloss(spellings_of(task, n, modifiers), task.nodes[n].category)):
        return found
    if usual.en_category == "PRON":
        usual = usual._replace(en=_in_case(usual.en, task.nodes[n].marker))
    least = min((gloss.cost for gloss in found), default=0.0)
    others = (gloss._replace(cost=gloss.cost + _UNUSUAL) for gloss in found)
    reading = task.tree.tokens[task.tree.nodes[n].head].reading
    return [usual._replace(cost=least + _USUAL, reading=reading), *others]


def _in_case(pronoun: str, marker: str) -> str:
    subject, *others = pronoun_cases(pronoun)
    return subject if marker in ("が", "は", "も") else others[-1 if marker == "の" else 0]


def _without_names(task: Task, n: int, found: list[Gloss]) -> list[Gloss]:
    """Nearly every common noun is somebody's name too: 寿命 is not "Jumyou"."""
    words = [gloss for gloss in found if gloss.ja_category != "NAME"]
    return words if words and task.nodes[n].category != "NAME" else found


def _as_adverbs(task: Task, n: int, found: list[Gloss]) -> list[Gloss]:
    """For an adjective that says how: the dictionary's own 非常に, or else "-ly"."""
    node = task.nodes[n]
    if node.category not in ("ADJ", "NA") or is_predicate(node) or node.parent == NO_HEAD:
        return []
    if task.nodes[node.parent].key in table("frames/cases")["take_a_complement"].split():
        return []
    written = task.tree.surface(task.tree.nodes[n].content) + node.marker
    listed = [g for g in task.dictionary.english_for(written) if g.en_category == "ADV"]
    derived = (g._replace(en=adverb_of(g.en)) for g in found if g.en_category == "ADJ")
    adverbs = listed or [gloss for gloss in derived if gloss.en]
    return [g._replace(ja_category=node.category, en_category="ADV") for g in adverbs]
