"""Cutting a rule out of a matched example, with a non-terminal at each child bond (section 4.3)."""

from structebmt.grammar.profiles import NOMINAL, Profile, word_set
from structebmt.grammar.word import decode
from structebmt.memory.example import NO_WORD, Example
from structebmt.memory.patterns import edge_of
from structebmt.rules import features as f
from structebmt.rules.checks import is_said_by_marker
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.rules.matching import Match, same_edge
from structebmt.rules.negation import is_said_by_predicate
from structebmt.rules.rule import Item, NonTerminal, Origin, Rule, Terminal
from structebmt.tree import NO_HEAD, Part

_STOPS = frozenset(".?!:。？！：")
_NO_NOUNS = ("FUNCTION", "ADV", "ADJ", "OTHER")
_IN_ITS_PLACE = 3  # what it adds to a fit that two nodes are counterparts


def cut(sentence: Input, match: Match) -> Rule | None:
    """None if the example has nothing to say for the matched nodes alone."""
    example, mapping, _ = match
    n, e = next(iter(mapping.items()))
    node, source = sentence.nodes[n], example.source[e]
    if example.renderings[e].fused:
        return None
    bonds, unplaced, dropped = _bind_children(sentence, match)
    items, gaps = _items(match, bonds)
    if not items:
        return None

    both_have_parents = NO_HEAD not in (node.parent, source.parent)
    heads = (sentence.nodes[node.parent].key, example.source[source.parent].key)
    parent_similarity = sentence.thesaurus.similarity(*heads) if both_have_parents else 0.0
    child_similarity = sum(bond.similarity for bond in bonds.values())
    fits_edge = same_edge(node, source) and (both_have_parents or node.relation == source.relation)
    omitted = _omitted(sentence, match)
    features: Features = {
        f.EXAMPLE: 1,
        f.ALIGNMENT_CONFIDENCE: (example.confidence - 1) * len(mapping),
        f.LARGER: len(mapping) - 1,
        f.MULTIWORD: len(mapping) > 1,
        f.CHILD_SIMILARITY: child_similarity,
        f.PARENT_SIMILARITY: parent_similarity,
        f.SAME_PARENT: parent_similarity == 1,
        f.OTHER_MARKER: not fits_edge,
        f.REATTACHED: sum(
            example.source[m].parent != mapping[sentence.nodes[i].parent]
            for i, m in mapping.items()
            if i != n
        ),
        f.CHILD_BONDS: len(bonds),
        f.WHOLE_BONDS: sum(bond.whole for bond in bonds.values()),
        f.DROPPED: dropped,
        f.GAPS: gaps,
        f.STRAYS: sum(example.renderings[m].strays for m in mapping.values()),
        f.OMITTED: len(omitted),
        f.OTHER_FUNCTION_WORDS: sum(
            sentence.nodes[i].inner != example.source[m].inner for i, m in mapping.items()
        ),
    }
    return Rule(
        tuple(mapping),
        items,
        features,
        Origin("example", example.id),
        edge_of(example, e) if fits_edge and example.anchor(e) != NO_WORD else None,
        len(mapping) + child_similarity + parent_similarity,
        tuple(unplaced),
        omitted,
        tuple(mapping.values()),
    )


def _bind_children(sentence: Input, match: Match) -> tuple[dict[int, NonTerminal], list[int], int]:
    """Non-terminals by the example nodes that they replace, the input's other children, and how
    many of the example's children are left out."""
    example, mapping, counterparts = match
    used = set(mapping.values())
    wanted = [c for i in mapping for c in sentence.children[i] if c not in mapping]
    offered = [
        o
        for m in mapping.values()
        for o in example.children[m]
        if o not in used and example.anchor(o) != NO_WORD
    ]
    options = []
    for c in wanted:
        node = sentence.nodes[c]
        for o in offered:
            other = example.source[o]
            fit = _fit(node, other) if other.parent == mapping[node.parent] else 0
            if counterparts and counterparts.get(c) == o and (fit or node.marker == other.marker):
                fit += _IN_ITS_PLACE
            if fit:
                similarity = sentence.thesaurus.similarity(node.key, other.key)
                options.append((-fit - similarity, c, o, similarity))
    bonds: dict[int, NonTerminal] = {}
    for _, c, o, similarity in sorted(options):
        if c in wanted and o not in bonds:
            wanted.remove(c)
            other, rendering = example.source[o], example.renderings[o]
            # In 下で, "under", and 一人で, "alone", the word that goes also renders the marker.
            gives_marker = rendering.fused or (other.marker and rendering.role in _NO_NOUNS)
            # A faulty link can put an article in the marker, which must not stay.
            has_article = any(
                word.form in ("DT", "PRP$") for word in decode(edge_of(example, o)[1:])
            )
            whole = bool(gives_marker) or has_article or not same_edge(sentence.nodes[c], other)
            place = (example.side(o), "" if whole else edge_of(example, o))
            bonds[o] = NonTerminal(c, whole, rendering.role, *place, example.id, similarity, o)
    return bonds, wanted, len(offered) - len(bonds)


def _fit(child: Profile, other: Profile) -> int:
    """0 if the input's child cannot take the place of the example's."""
    same_relation = child.relation == other.relation
    same_kind = (child.category in NOMINAL) == (other.category in NOMINAL)
    if child.marker and same_edge(child, other):
        return 2 + same_relation + same_kind
    if same_relation and bool(child.marker) == bool(other.marker):
        return 1 + same_kind + (not child.marker)
    return 0


def _items(match: Match, bonds: dict[int, NonTerminal]) -> tuple[tuple[Item, ...], int]:
    """The rule's items in the example's order, and how many foreign words stood among them."""
    example, mapping, _ = match
    inputs = {m: i for i, m in mapping.items()}
    root = next(iter(inputs))
    origin = Origin("example", example.id)
    anchors = {example.anchor(o): bond for o, bond in bonds.items()}
    items: list[Item] = []
    span = example.spans[root]
    if match.counterparts:  # The example's tree may have another root for these nodes.
        span = sorted({w for m in inputs for w in example.spans[m]})
    span = [w for w in span if not _is_outer_of(example, w, root)]
    if span and _is_stray_stop(example, span[-1]):
        span.pop()
    for w in span:
        owner, part = example.owners[w], example.parts[w]
        if w in anchors:
            items.append(anchors[w])
        elif owner in inputs:
            rendering = example.renderings[owner]
            category = rendering.category if w == rendering.main else ""
            items.append(Terminal(example.words[w], inputs[owner], part, origin, category))
        elif part == Part.OUTER and owner in bonds and not bonds[owner].whole:
            items.append(Terminal(example.words[w], bonds[owner].node, part, origin))
    return tuple(items), min(3, span[-1] - span[0] + 1 - len(span)) if span else 0


def _is_stray_stop(example: Example, w: int) -> bool:
    """The sentence's last mark, where it belongs to a node that has none."""
    is_last_mark = w == len(example.words) - 1 and example.words[w].text in _STOPS
    return is_last_mark and not (
        example.parts[w] == Part.OUTER and example.source[example.owners[w]].marks
    )


def _is_outer_of(example: Example, w: int, node: int) -> bool:
    return example.owners[w] == node and example.parts[w] == Part.OUTER


def _omitted(sentence: Input, match: Match) -> dict[int, str]:
    """The matched content words for which the example has no word."""
    example, mapping, _ = match
    harmless = word_set("omissible", sentence.source)
    return {
        i: sentence.tree.surface(sentence.tree.nodes[i].content)
        for i, m in mapping.items()
        if all(example.renderings[t].main == NO_WORD for t in example.ties[m])
        and sentence.nodes[i].key not in harmless
        and not (is_said_by_predicate(sentence, i) or is_said_by_marker(sentence, i))
    }
