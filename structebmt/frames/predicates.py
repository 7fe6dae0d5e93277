"""A predicate's category and valency, and the tense, aspect, voice and modality of its shell."""

from collections.abc import Sequence
from functools import cache

from structebmt.frames.model import Frame, Usage
from structebmt.frames.neighbours import Neighbours
from structebmt.frames.senses import modifier_senses, verb_senses
from structebmt.grammar.profiles import NEGATIVE, Profile, is_past, is_question, negations, word_set
from structebmt.lexicon.expressions import default_lexicon
from structebmt.resources import table
from structebmt.tree import Tree

TRANSITIVE, INTRANSITIVE, BOTH, INVERTED = "transitive", "intransitive", "both", "inverted"
ABILITY = "ability"
_VALENCIES = {True: TRANSITIVE, False: INTRANSITIVE}


def is_predicate(node: Profile) -> bool:
    """A verb, an adjective that is no adverb, or a noun with a copula."""
    if node.category == "VERB":
        return True
    if node.category in ("ADJ", "NA") and node.relation != "compound":
        ends_clause = node.gist or node.comma or node.marker not in ("", "に", "と")
        return bool(ends_clause or node.relation not in ("advcl", "advmod", "obl"))
    return not word_set("noun_suffixes", "ja").issuperset(node.gist.split())


def bare_frame(tree: Tree, nodes: Sequence[Profile], n: int, usage: Usage | None) -> Frame:
    """The frame without its arguments."""
    node = nodes[n]
    markers = {word for child in tree.children[n] for word in nodes[child].marker.split()}
    shell: dict[str, list[str]] = {"voice": [], "aspect": [], "modality": []}
    for word in node.gist.split():
        if meaning := auxiliary_meaning(word):
            shell[meaning[0]].append(meaning[1])
    ambiguous = any(tree.tokens[t].lemma == "られる" for t in tree.nodes[n].inner)
    if ambiguous and shell["voice"] == ["passive"] and _is_potential(node, markers):
        shell["voice"], shell["modality"] = [], [ABILITY, *shell["modality"]]
    # The object of a potential verb takes が, so that its examples may mislead.
    is_able = ABILITY in shell["modality"]
    is_complete = "が" in markers and markers.isdisjoint(("を", "は")) and node.relation != "acl"
    only_subject = is_complete and not (is_able or shell["voice"] or "desire" in shell["modality"])
    category, valency = _classify(node, None if is_able else usage, only_subject)
    if category == "identity" and any(
        nodes[m].category == "NUM" for m in (n, *tree.children[n][-1:])
    ):
        category = "measure"
    has_object = "を" in markers and "causative" not in shell["voice"] and category != "motion"
    transitive = valency == TRANSITIVE or has_object or shell["voice"] == ["passive"]
    if transitive and category in ("change", "emergence"):
        category = "alteration" if category == "change" else "production"
    return Frame(
        n,
        node.key,
        category,
        transitive,
        "past" if is_past(node.gist) else "present",
        tuple(shell["aspect"]),
        " ".join(dict.fromkeys(shell["voice"])) or "active",
        tuple(dict.fromkeys(shell["modality"])),
        negations(f"{node.key} {node.gist}", "ja") % 2 == 1,
        is_question(node.gist),
    )


@cache
def auxiliary_meaning(word: str) -> tuple[str, str] | None:
    """
    >>> auxiliary_meaning("ことができる"), auxiliary_meaning("れる")
    (('modality', 'ability'), ('voice', 'passive'))
    """
    word = word.lstrip(NEGATIVE)
    senses = default_lexicon().senses_of(word)
    for name in (word, *(reversed(senses[0].semantic_class.split("/")) if senses else ())):
        for kind, meanings in table("frames/predicates")["auxiliaries"].items():
            if name in meanings:
                return kind, meanings[name]
    return None


def listed_valency(word: str) -> str | None:
    return _listed()[word][1] if word in _listed() else None


def is_state(category: str) -> bool:
    return bool(table("frames/predicates")["categories"][category].get("state"))


def _is_potential(node: Profile, markers: set[str]) -> bool:
    """られる is "can" as well as the passive. A passive seldom keeps its を."""
    if is_past(node.gist) or "ている" in node.gist:
        return False
    usual = node.key in table("frames/predicates")["potential_passives"].split()
    return usual or ("を" in markers and "に" not in markers)


def _classify(node: Profile, usage: Usage | None, only_subject: bool) -> tuple[str, str]:
    """`only_subject`: the clause has a subject and no object, which settles an unknown verb."""
    listed = _listed().get(node.key)
    if listed and (
        node.category != "NOUN" or listed[0] in ("feeling", "weather") or listed[1] == INVERTED
    ):
        return listed
    if node.category != "VERB":
        return "attribute" if node.category in ("ADJ", "NA") else "identity", INTRANSITIVE
    takes_object = usage.takes_object(node.key) if usage else None
    valency = _by_ending(node.key) if takes_object is None else _VALENCIES[takes_object]
    valency = INTRANSITIVE if only_subject and not takes_object else valency
    label = _neighbours(valency).label(node.key) or f"activity {valency or TRANSITIVE}"
    category, nearest = label.split()
    return category, valency or nearest


def _by_ending(verb: str) -> str | None:
    """The last part of a compound decides: 送り出す is as 出す."""
    for k in range(1, len(verb) - 1):
        if verb[k:] in _listed() and verb[-1] in "うくぐすつぬぶむる":
            return listed_valency(verb[k:])
    endings = table("frames/predicates")["endings"]
    return next((valency for valency in endings if verb.endswith(tuple(endings[valency]))), None)


@cache
def _listed() -> dict[str, tuple[str, str]]:
    """The category and the valency of each word."""
    feelings = dict.fromkeys(modifier_senses("feelings"), ("feeling", INTRANSITIVE))
    verbs = {word: (sense.category, sense.valency) for word, sense in verb_senses().items()}
    patterns = {
        word: (category, valency)
        for category, entry in table("frames/predicates")["categories"].items()
        for valency in (TRANSITIVE, INTRANSITIVE, BOTH, INVERTED)
        for word in entry.get(valency, "").split()
    }
    return feelings | patterns | verbs


@cache
def _neighbours(valency: str | None) -> Neighbours:
    """Among the verbs that may have this valency. Existence and its kin are closed classes."""
    return Neighbours(
        {
            word: f"{category} {own}"
            for word, (category, own) in _listed().items()
            if valency in (None, BOTH, own) or own == BOTH
            if own != INVERTED and category not in ("existence", "possession", "weather")
        }
    )
