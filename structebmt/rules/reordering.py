"""The order of a head's children. A child without a bond takes a field that its form allows, and
within that field the place that the patterns prefer. The best few orders go on to the search."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from structebmt.caching import cached
from structebmt.frames import is_a, noun_category
from structebmt.grammar.forms import (
    AFTER,
    ANYONE,
    BEFORE,
    LATE_SUBJECT,
    SUBJECT,
    Field,
    host_of,
    syntax,
)
from structebmt.grammar.profiles import NOMINAL, is_question, word_set
from structebmt.memory.patterns import Label, child_label, order_contexts, side_contexts, word_label
from structebmt.rules import features as f
from structebmt.rules.demands import NOTED_KINDS, Demands, Head, Place
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.rules.rule import Item, NonTerminal, Rule, Terminal
from structebmt.rules.target_tree import Attachment
from structebmt.tree import NO_HEAD, Part

OWN_WORD = -1
_OBJECTS = frozenset(["object", "wo"])
_PARTICLE = Field("", 2)  # A verb lets its object in: "pick it up".


class Block(NamedTuple):
    """One child with all below it, or one of the head's own words."""

    child: int
    label: Label
    field: Field
    run: int  # its items among those of the layout; -1 for a child that is being placed
    placed: NonTerminal | None = None
    is_bond: bool = False
    person: int = ANYONE  # of a subject that has its words already
    kind: str = ""


class Shape(NamedTuple):
    """All that the orders of a layout depend on. Many rules share one."""

    head: Head
    category: str
    before: tuple[Block, ...]  # both from the head outwards
    after: tuple[Block, ...]
    unplaced: tuple[int, ...]


class Layout(NamedTuple):
    """A rule's items as seen from one head."""

    shape: Shape
    center: Sequence[Item]  # the head's content words
    runs: Sequence[Sequence[Item]]
    start: int  # the extent of all of them in the rule
    stop: int


class Order(NamedTuple):
    before: tuple[Block, ...]
    after: tuple[Block, ...]
    filled: frozenset[str]  # the names of the fields that are taken
    features: Features
    score: float
    future: float  # the scores of the placed children's translations
    objects: int = 0  # counted only once one has been placed: an example may have any number

    def block_in(self, *names: str) -> Block | None:
        if self.filled.isdisjoint(names):
            return None
        return next(block for block in (*self.before, *self.after) if block.field.name in names)

    def items(self, layout: Layout, center: Sequence[Item]) -> list[Item]:
        blocks = (*reversed(self.before), None, *self.after)
        return [
            item
            for block in blocks
            for item in (center if block is None else run_of(block, layout))
        ]


def run_of(block: Block, layout: Layout) -> Sequence[Item]:
    return (block.placed,) if block.placed else layout.runs[block.run]


class Reorderer:
    def __init__(self, sentence: Input, demands: Demands) -> None:
        self._sentence, self._demands = sentence, demands
        self._labels = [child_label(node) for node in sentence.nodes]
        self._unique = frozenset(syntax(sentence.target)["unique"])
        self.orders = cached(self._orders)
        self._side = cached(self._score_side)
        self._pair = cached(self._score_pair)
        self._branch = cached(self._find_branch)

    def prepared(self, rule: Rule) -> Rule | None:
        """With a demand at each bond, and a place for the children of all nodes but the root.
        None if one of those can have no place."""
        sentence, root = self._sentence, rule.nodes[0]
        if len(rule.nodes) == 1 and not any(isinstance(i, NonTerminal) for i in rule.items):
            return rule
        mains = {i.node: i.category for i in rule.items if isinstance(i, Terminal) and i.category}
        items: list[Item] = []
        loose: list[int] = []
        for item in rule.items:
            if isinstance(item, NonTerminal) and not item.demand:
                if item.replaced is None:
                    bond = self._demands.by_role(item)
                else:
                    parent = sentence.nodes[item.node].parent
                    head = self._head(parent, mains.get(parent, ""))
                    bond = self._demands.bond(item, self._shown(rule, item.node, item), head)
                loose += [] if bond else [item.node]
                item = bond or item
            items.append(item)
        made = rule.varied(tuple([i for i in items if i.node not in loose]), {})
        made.features[f.LOOSE_BONDS] = len(loose)
        by_host: dict[int, list[int]] = {}
        for child in sorted([*rule.unplaced, *loose]):
            host = sentence.nodes[child].parent
            while host not in mains and host != root:
                host = sentence.nodes[host].parent
                made.features[f.DISPLACED] = made.features.get(f.DISPLACED, 0) + 1
            by_host.setdefault(host, []).append(child)
        made.unplaced = tuple(by_host.pop(root, ()))
        for host, children in by_host.items():
            if not self.place(made, host, tuple(children)):
                return None
        return made if made.items else None

    def place(self, rule: Rule, host: int, children: tuple[int, ...]) -> bool:
        """Put children in their best places around a head that keeps its function words."""
        layout = self.layout(rule, host, children, with_function_words=True)
        words = tuple(i.word for i in rule.terminals() if i.node == host and i.part != Part.OUTER)
        main = next(i for i in rule.terminals() if i.node == host and i.category)
        is_attributive = self._is_attributive(rule, main)
        for order in self.orders(layout.shape):
            if is_attributive and any(block.placed for block in order.after):
                continue
            described = (
                words,
                words.index(main.word),
                main.category,
                order.filled,
                bool(order.after),
            )
            if self._sentence.syntax.form_of(*described):
                items = order.items(layout, layout.center)
                rule.items = (*rule.items[: layout.start], *items, *rule.items[layout.stop :])
                inside = {k: v for k, v in order.features.items() if k in f.INSIDE}
                f.add(rule.features, inside, f.INSIDE)
                return True
        return False

    def _is_attributive(self, rule: Rule, main: Terminal) -> bool:
        """Before an English noun, a word has nothing behind it: "a hard for me question"."""
        parent = self._sentence.nodes[main.node].parent
        later = rule.items[rule.items.index(main) :]
        words = [item for item in later if isinstance(item, Terminal)]
        is_marked = any(word.node == main.node and word.part == Part.OUTER for word in words)
        has_noun = any(word.node == parent and word.category in NOMINAL for word in words)
        return self._sentence.target == "en" and has_noun and not is_marked

    def layout(
        self, rule: Rule, host: int, unplaced: tuple[int, ...], with_function_words: bool = False
    ) -> Layout:
        """The host must have a main word."""
        items = rule.items
        own = [k for k, i in enumerate(items) if i.node == host and isinstance(i, Terminal)]
        main, category = next((k, c) for k in own if (c := getattr(items[k], "category", "")))
        head = self._head(host, category)
        start, stop = main, main + 1
        while start - 1 in own and items[start - 1][2] == Part.CONTENT:
            start -= 1
        is_split = category == "VERB" and self._sentence.target == "en"
        while stop in own and items[stop][2] == Part.CONTENT and not is_split:
            stop += 1
        runs: list[Sequence[Item]] = []
        sides: list[tuple[Block, ...]] = []
        extent = [start, stop]
        for step, k in ((-1, start - 1), (1, stop)):
            blocks: list[Block] = []
            while 0 <= k < len(items):
                item, end = items[k], k
                child = OWN_WORD if k in own else self._branch(item.node, host)
                if child is None or (k in own and item[2] == Part.OUTER):
                    if host != rule.nodes[0]:
                        break
                    child = item.node
                while child != OWN_WORD and 0 <= end + step < len(items):
                    if self._branch(items[end + step].node, host) != child:
                        break
                    end += step
                run = items[min(k, end) : max(k, end) + 1]
                k, extent[step > 0] = end + step, end + (step > 0)
                if child != OWN_WORD or item[2] == Part.CONTENT or with_function_words:
                    least = blocks[-1].field.rank if blocks else 0
                    blocks.append(
                        self._block(rule, child, run, len(runs), least, step > 0, category)
                    )
                    runs.append(run)
            sides.append(tuple(blocks))
        shape = Shape(head, category, sides[0], sides[1], unplaced)
        return Layout(shape, items[start:stop], runs, *extent)

    def _head(self, n: int, category: str) -> Head:
        return Head(n, host_of(category), self._sentence.is_predicate(n))

    def _shown(self, rule: Rule, child: int, bond: NonTerminal | None) -> Attachment:
        """How the rule's example joins what stands for this child."""
        model = self._sentence.model
        tree = model.target_tree(model.memory.example(rule.origin.example or 0))
        is_bond = bond and bond.replaced is not None
        return tree.attachment(
            bond.replaced or 0 if bond and is_bond else rule.matched[rule.nodes.index(child)]
        )

    def _block(
        self,
        rule: Rule,
        child: int,
        run: Sequence[Item],
        number: int,
        least: int,
        follows: bool,
        category: str,
    ) -> Block:
        """Ranks never fall outwards, even where the example has an order of its own."""
        first = run[0]
        if child == OWN_WORD:
            assert isinstance(first, Terminal)
            rank = (
                _PARTICLE.rank
                if follows
                else self._sentence.syntax.ranks((first.word,), category, False)[0]
            )
            rank = rank if follows or first.part == Part.INNER else 1
            return Block(child, word_label(first.word), Field("", max(rank, least)), number)
        top = next((i for i in run if i.node == child and isinstance(i, NonTerminal)), None)
        is_shown = rule.matched and (top.replaced is not None if top else child in rule.nodes)
        if is_shown:
            form, marked, field = self._shown(rule, child, top)
            person, kind = form.person, marked.kind if marked else "other"
        else:
            name = top.demand.field if top and top.demand else ""
            field, person, kind = Field(name, 2 * follows), ANYONE, ""
        name, rank = field or ("", 1)
        field = Field(name, max(rank, least))
        return Block(child, self._labels[child], field, number, None, top is not None, person, kind)

    def _orders(self, shape: Shape) -> list[Order]:
        sentence, limits = self._sentence, self._sentence.limits
        features = {f.BOND_ORDER: self._score_bonds(shape)} if shape.before or shape.after else {}
        blocks = (*shape.before, *shape.after)
        listed = (block.kind for block in blocks if block.kind in NOTED_KINDS)
        filled = frozenset([*(block.field.name for block in blocks), *listed])
        orders = [Order(shape.before, shape.after, filled, features, sentence.score(features), 0.0)]
        for child in shape.unplaced:
            places = self._demands.places(child, shape.head)
            tried = [
                each for order in orders for each in self._insertions(shape, order, child, places)
            ]
            tried.sort(key=lambda each: -each[0])
            orders, kinds = [], set()
            for rank, (worth, order, place, passed, added) in enumerate(tried):
                # Function words may need a subject or a determiner, or may bring their own.
                kind = (
                    self._unique & (order.filled | place.fills),
                    "front" in order.filled | place.fills,
                )
                is_near = rank < limits.orders and worth > tried[0][0] - limits.margin * 0.7
                if is_near or (kind not in kinds and worth > tried[0][0] - limits.margin * 2):
                    orders.append(self._inserted(order, child, place, passed, added, worth))
                kinds.add(kind)
        return orders

    def _insertions(
        self, shape: Shape, order: Order, child: int, places: Sequence[Place]
    ) -> Iterator[tuple[float, Order, Place, int, list[Features]]]:
        host, label, so_far = shape.head.node, self._labels[child], order.score + order.future
        for place in places:
            name, rank = place.field
            if not place.side:
                yield so_far + place.best, order, place, 0, []
                continue
            is_second_subject = name in (SUBJECT, LATE_SUBJECT) and not order.filled.isdisjoint(
                (SUBJECT, LATE_SUBJECT)
            )
            if is_second_subject or (name in self._unique and name in order.filled):
                continue
            blocks = order.before if place.side == BEFORE else order.after
            score, features = self._side(host, shape.category, child, place.side, name)
            added = [features]
            if not _OBJECTS.isdisjoint(place.fills & order.filled):
                added.append({f.TWO_OBJECTS: 1})
                score += self._sentence.weights[f.TWO_OBJECTS]
            pairs = [self._pair(host, place.side, child, label, b.child, b.label) for b in blocks]
            score += sum([nearer[0] for nearer, _ in pairs]) + so_far + place.best
            for passed in range(len(blocks) + 1):
                if passed and blocks[passed - 1].field.rank > rank:
                    break
                if passed:
                    score += pairs[passed - 1][1][0] - pairs[passed - 1][0][0]
                if passed == len(blocks) or blocks[passed].field.rank >= rank:
                    ordered = [pair[k < passed][1] for k, pair in enumerate(pairs)]
                    yield score, order, place, passed, added + ordered

    def _inserted(
        self,
        order: Order,
        child: int,
        place: Place,
        passed: int,
        added: list[Features],
        worth: float,
    ) -> Order:
        block = Block(child, self._labels[child], place.field, -1, place.nonterminal)
        before, after = order.before, order.after
        if place.side == AFTER:
            after = (*after[:passed], block, *after[passed:])
        else:
            before = (*before[:passed], block, *before[passed:])
        features = dict(order.features)
        for each in added:
            f.add(features, each)
        future = order.future + place.best
        objects = order.objects
        if not _OBJECTS.isdisjoint(place.fills):
            objects = max(objects, not _OBJECTS.isdisjoint(order.filled)) + 1
        filled = order.filled | place.fills
        return Order(before, after, filled, features, worth - future, future, objects)

    def _score_bonds(self, shape: Shape) -> float:
        host, total = shape.head.node, 0.0
        for side, blocks in ((BEFORE, shape.before), (AFTER, shape.after)):
            for k, block in enumerate(blocks):
                if not block.is_bond:
                    continue
                total += self._side(host, shape.category, block.child, side, "")[1][f.SIDE]
                for j, other in enumerate(blocks):
                    if j < k or (j > k and not other.is_bond):
                        pair = self._pair(
                            host, side, block.child, block.label, other.child, other.label
                        )
                        total += pair[j < k][1].get(f.ORDER, 0.0)
        return total

    def _score_pair(
        self, host: int, side: str, a: int, a_label: Label, b: int, b_label: Label
    ) -> tuple[tuple[float, Features], ...]:
        """For `a` nearer to the head than `b`, and for `a` farther from it."""
        sentence = self._sentence
        if a == b or not b_label[0]:
            return (0.0, {}), (0.0, {})
        swapped = b != OWN_WORD and b < a
        labels = (b_label, a_label) if swapped else (a_label, b_label)
        first, second = (b, a) if swapped else (a, None if b == OWN_WORD else b)
        contexts = order_contexts(sentence.nodes[host], side, *labels)
        distributions = sentence.distributions(first, contexts, second)
        general = distributions[1].probability(BEFORE, 0.5)
        firsts = distributions[0].probability(BEFORE, general), general
        own, usual = (p if swapped == (side == BEFORE) else 1 - p for p in firsts)
        heavier = 0.0 if b == OWN_WORD else math.log(sentence.sizes[a] / sentence.sizes[b])
        nearer = {
            f.ORDER: math.log(own + 1e-3),
            f.GENERAL_ORDER: math.log(usual + 1e-2),
            f.HEAVY_INSIDE: max(heavier, 0.0),
        }
        farther = {
            f.ORDER: math.log(1 - own + 1e-3),
            f.GENERAL_ORDER: math.log(1 - usual + 1e-2),
            f.HEAVY_INSIDE: max(-heavier, 0.0),
            f.PASSED: 1.0,
        }
        if (
            side == BEFORE
            and b != OWN_WORD
            and max(a, b) < host
            and self._in_compound(a)
            and self._in_compound(b)
        ):
            (nearer if a < b else farther)[f.INVERTED_COMPOUND] = 1
        return (sentence.score(nearer), nearer), (sentence.score(farther), farther)

    def _in_compound(self, n: int) -> bool:
        node = self._sentence.nodes[n]
        return node.relation in ("compound", "flat", "nmod") and not (node.marker or node.comma)

    def _score_side(
        self, host: int, category: str, child: int, side: str, field: str
    ) -> tuple[float, Features]:
        sentence = self._sentence
        contexts = side_contexts(sentence.nodes[host], category, self._labels[child], child < host)
        memory, general = sentence.distributions(child, contexts)
        usual = general.probability(side, 0.5)
        features = {
            f.INSERTED: 1.0,
            f.SIDE: math.log(memory.probability(side, usual) + 1e-3),
            f.GENERAL_SIDE: math.log(usual + 1e-2),
        }
        if sentence.is_title(child):
            features |= {f.SIDE: 0.0, f.GENERAL_SIDE: 0.0}
        if sentence.target == "en":
            features |= self.field_faults(host, child, field)
        return sentence.score(features), features

    def field_faults(self, host: int, child: int, field: str) -> Features:
        sentence, features = self._sentence, {}
        node, head = sentence.nodes[child], sentence.nodes[host]
        if field in ("modifier", "determiner", "adverb"):
            marked = (m for m in sentence.subtree(child)[1:] if sentence.nodes[m].marker)
            features[f.HEAVY_BEFORE] = float(len(list(marked)))
        if is_question(head.gist) and field not in ("interrogative", SUBJECT):
            if sentence.asks(child):
                features[f.UNFRONTED] = 1
            elif field == "front" and node.marker in word_set("oblique", "ja"):
                features[f.FRONTED] = 1
        is_request = not word_set("requests", "ja").isdisjoint(head.gist.split())
        if (
            is_request
            and field in (SUBJECT, "front")
            and node.marker == "は"
            and "O" not in head.frame
        ):
            kind = noun_category(
                sentence.tree, child
            )  # In この薬は飲んでください, it is the object.
            features[f.FRONTED] = not is_a(kind, "animate", "time", "place")
        return features

    def _find_branch(self, node: int, host: int) -> int | None:
        """The child of `host` under which `node` lies."""
        nodes = self._sentence.nodes
        while node != NO_HEAD and nodes[node].parent != host:
            node = nodes[node].parent
        return None if node == NO_HEAD else node
