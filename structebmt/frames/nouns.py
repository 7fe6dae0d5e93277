"""The semantic category of a noun."""

from functools import cache, lru_cache

from structebmt.frames.neighbours import Neighbours
from structebmt.frames.senses import NounSense, noun_senses
from structebmt.lexicon.patent_words import is_attribute, spelling, terms
from structebmt.resources import table
from structebmt.tree import Tree

ANYTHING = "thing"


def noun_category(tree: Tree, n: int) -> str:
    """A category of data/frames/nouns.yaml, for a node with the compound that it ends."""
    node = tree.nodes[n]
    head = tree.tokens[node.head]
    word = "".join(tree.tokens[t].norm or tree.tokens[t].form for t in node.content)
    if _ends_compound(tree, n):
        before = tree.tokens[tree.nodes[n - 1].head]
        if listed := _listed("words").get(before.norm + word):
            return listed
        if before.xpos == "名詞-数詞":
            counted = _listed("words").get(word)
            return counted if counted in ("time", "place") else "number"  # 三日, 二階
        if len(word) == 1 and word in _listed("endings"):  # 制御|部, 導電|率
            return _listed("endings")[word]
    return word_category(word, head.lemma, head.xpos)


@lru_cache(maxsize=20_000)
def word_category(word: str, lemma: str = "", tag: str = "") -> str:
    """
    >>> word_category("ばね"), word_category("導電率")
    ('part', 'quantity')
    """
    words, endings = _listed("words"), _listed("endings")
    tag = "" if spelling(word) in terms() else tag  # The ヨーク of a motor is not York.
    tagged = (category for prefix, category in _listed("tags").items() if tag.startswith(prefix))
    # One character after another is no suffix: 学生 is a person, but not 発生.
    tails = (word[k:] for k in range(2, len(word)))
    ending = (found for tail in tails if (found := endings.get(tail) or _head_word(tail)))
    return (
        words.get(word)
        or words.get(lemma)
        or next(tagged, None)
        or next(ending, None)
        or ("quantity" if is_attribute(word) else None)
        or _neighbours().label(word)
        or ANYTHING
    )


def noun_sense(tree: Tree, n: int) -> NounSense | None:
    """Of the compound that the node ends, or else of its own word."""
    head = tree.tokens[tree.nodes[n].head]
    return next(
        filter(None, map(noun_senses().get, (compound_of(tree, n), head.norm, head.lemma))), None
    )


def is_a(category: str, *kinds: str) -> bool:
    """
    >>> is_a("device", "physical"), is_a("device", "animate", "abstract")
    (True, False)
    """
    return not lineage(category).isdisjoint(kinds)


@cache
def lineage(category: str) -> frozenset[str]:
    """The category and all above it."""
    above = table("frames/nouns")["categories"].get(category, {}).get("is")
    return frozenset({category, *(lineage(above) if above else ())})


def position_of(tree: Tree, n: int) -> tuple[int, str]:
    """For 基板の上 and 基板上, the node of 基板 and "on". For another noun, itself and ""."""
    position = table("frames/nouns")["positions"].get(tree.tokens[tree.nodes[n].head].norm)
    if position and n - 1 in tree.children[n] and tree.nodes[n - 1].relation not in ("acl", "det"):
        return n - 1, position
    return n, ""


def compound_of(tree: Tree, n: int) -> str:
    """The node's word with the bare nouns before it, as written: 温度センサ for センサ."""
    first = n
    while first and _joins(tree, first - 1, n):
        first -= 1
    return "".join(tree.surface(tree.nodes[m].content) for m in range(first, n + 1)).lower()


def _joins(tree: Tree, m: int, head: int) -> bool:
    node = tree.nodes[m]
    is_noun = tree.tokens[node.head].xpos.startswith(("名詞", "接頭辞", "接尾辞-名詞的", "形状詞"))
    return is_noun and m < node.parent <= head and not (node.inner or node.outer)


def _ends_compound(tree: Tree, n: int) -> bool:
    before = tree.nodes[n - 1]
    return n > 0 and before.parent == n and before.content[-1] + 1 == tree.nodes[n].content[0]


def _head_word(tail: str) -> str | None:
    return _listed("words").get(tail) if len(tail) > 1 else None


@cache
def _listed(field: str) -> dict[str, str]:
    """The category of each word, ending or tag. The first that lists it keeps it."""
    listed: dict[str, str] = {}
    for category, entry in table("frames/nouns")["categories"].items():
        found = entry.get(field, "")
        for word in found.split() if isinstance(found, str) else found:
            listed.setdefault(word, category)
    for word, sense in noun_senses().items() if field == "words" else ():
        listed.setdefault(word, sense.category)
    return listed


@cache
def _neighbours() -> Neighbours:
    closed = (ANYTHING, "position", "manner", "number")
    return Neighbours({w: c for w, c in _listed("words").items() if c not in closed})
