"""What a node is to its head, in the few classes that limit how it can be translated."""

from collections.abc import Sequence

from structebmt.grammar.profiles import NOMINAL, Profile, word_set
from structebmt.resources import table
from structebmt.script import KATAKANA_WORD, Language
from structebmt.tree import NO_HEAD

_ENGLISH = {
    **dict.fromkeys(("nsubj", "obj", "iobj"), "argument"),
    **dict.fromkeys(("advcl", "parataxis"), "chain"),
    "acl": "relative",
    "nummod": "count",
}


def link_of(nodes: Sequence[Profile], n: int, language: Language) -> str:
    """Empty where anything may do. data/syntax/ lists what can say each of the others."""
    node = nodes[n]
    if node.parent == NO_HEAD:
        return ""
    if language == "ja" and conjunction_after(nodes, n):
        return "list" if node.category in NOMINAL and not node.gist else "chain"
    if _is_name_part(nodes, n):
        return "name"
    if language == "ja":
        return _japanese(node, nodes[node.parent])
    if node.relation == "conj":
        return "list" if node.category in NOMINAL else "chain"
    return _ENGLISH.get(node.relation.partition(":")[0], "")


def _is_name_part(nodes: Sequence[Profile], n: int) -> bool:
    """The ジョン of ジョン・スミス. The dot between two common nouns is an "and"."""
    node = nodes[n]
    is_dotted = node.marks == "・" and node.parent == n + 1 and not node.marker
    if not is_dotted:
        return False
    is_foreign = KATAKANA_WORD.fullmatch(node.key) and KATAKANA_WORD.fullmatch(nodes[n + 1].key)
    is_long = "・" in (nodes[n + 1].marks, nodes[n - 1].marks if n else "")
    return "NAME" in (node.category, nodes[n + 1].category) or bool(is_foreign and is_long)


def conjunction_after(nodes: Sequence[Profile], n: int) -> str | None:
    """The "or" of 犬または猫. Japanese has a node for it; in English it is the marker of 犬."""
    node, following = nodes[n], nodes[(n + 1) % len(nodes)]
    is_open = node.marker in ("", "て", "か") and node.parent > n + 1
    if not is_open or following.parent != node.parent or following.marker or following.gist:
        return None
    words = table("syntax/english")["conjunctions"]
    return next((word for word, keys in words.items() if following.key in keys), None)


def _reports(verb: Profile) -> bool:
    """Not so in the passive: "is said to be"."""
    is_active = verb.relation != "acl" and "れる" not in verb.gist
    return verb.key in table("syntax/english")["reporting"] and is_active and bool(verb.gist)


def _japanese(node: Profile, head: Profile) -> str:
    has_copula = not word_set("noun_suffixes", "ja").issuperset(node.gist.split())
    marker = node.marker.split()
    if node.category in ("ADJ", "NA") and not node.gist and "S" not in node.frame:
        is_adverb = node.relation in ("advcl", "advmod") and node.marker in ("", "に")
        takes_complement = head.key in table("frames/cases")["take_a_complement"].split()
        if is_adverb and not node.comma and not takes_complement:
            return "manner" if head.category == "VERB" else ""
    if node.category in ("VERB", "ADJ") or has_copula:
        if node.marker in word_set("chaining", "ja"):
            return (
                "relative"
                if node.relation in ("acl", "nmod")
                else "chain" * (node.relation == "advcl")
            )
        if node.marker == "と" and _reports(head) and not node.gist.endswith(("?", "ください")):
            return "statement"
        is_oblique = marker[-1] in word_set("causal", "ja")  # ことで, ことにより
        is_content = marker[0] in word_set("complementizers", "ja") and not is_oblique
        return "content" if is_content else "subordinate"
    if head.category in NOMINAL and node.relation in ("nmod", "compound", "nummod"):
        if node.marker in word_set("listing", "ja") or (node.marker == "と" and not head.gist):
            return "list"
        return "compound" if not (marker or node.comma or node.marks) else ""
    return ""
