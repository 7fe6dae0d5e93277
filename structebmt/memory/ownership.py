"""Making an example from aligned trees, by giving each target word to one source node."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.profiles import category, profiles, word_set
from structebmt.grammar.roles import role_of
from structebmt.grammar.word import Word
from structebmt.memory.example import NO_WORD, Example, Rendering
from structebmt.tree import NO_HEAD, Node, Part, Tree
from structebmt.tree.punctuation import is_comma, is_punctuation

Groups = Sequence[tuple[Sequence[int], Sequence[int]]]


def make_example(
    number: int, source: Tree, target: Tree, links: Iterable[tuple[int, int]], groups: Groups
) -> Example:
    """`links` and `groups`, the correspondences, have the source side first."""
    claims = _Claims(source, target, links, groups)
    numbered = MORPHOLOGY[target.language].words_of(target)
    # A token may give two words, or several tokens one; the first word is the one to inflect.
    first_word = {t: w for w, (t, _) in reversed(list(enumerate(numbered)))}
    words = [word for _, word in numbered]
    owners = [claims.owner[t] for t, _ in numbered]
    parts = [
        int(claims.part[t] or (Part.CONTENT if first_word[t] == w else Part.INNER))
        for w, (t, _) in enumerate(numbered)
    ]
    phrases: list[list[Word]] = [[] for _ in source.nodes]
    for word, owner, part in zip(words, owners, parts, strict=True):
        phrases[owner] += [word] * (part != Part.OUTER)
    renderings = []
    for n, phrase in enumerate(phrases):
        token = next((t for t in claims.by_rank(n) if t in first_word), None)
        main, kind = (NO_WORD, "") if token is None else (first_word[token], claims.category(token))
        doubts = claims.group[n], claims.strays[n], n in claims.fused
        renderings.append(Rendering(main, kind, role_of(phrase, kind, target.language), *doubts))
    return Example(number, profiles(source), renderings, words, owners, parts)


class _Claims:
    """The owner and part of each target token, settled in the order of the steps in __init__."""

    def __init__(
        self, source: Tree, target: Tree, links: Iterable[tuple[int, int]], groups: Groups
    ):
        self.source, self.target = source, target
        self.owner: dict[int, int] = {}
        self.part: dict[int, Part] = {}
        self.group = list(range(len(source.nodes)))
        self.strays = [0] * len(source.nodes)
        self.fused: set[int] = set()
        self._links = defaultdict(list)
        for s, t in links:
            if not (is_punctuation(source.tokens[s].form) or is_punctuation(target.tokens[t].form)):
                self._links[t].append(s)
        self._source_rank = {n: rank for rank, n in enumerate(source.top_down)}
        self._target_rank = {n: rank for rank, n in enumerate(target.top_down)}

        self._follow_content_links()
        self._adopt_unlinked_nodes(groups)
        for n in range(len(target.nodes)):
            self._share_function_words(n)
        self._place_commas()
        self._keep_outer_words_outside()

    def by_rank(self, n: int) -> list[int]:
        """The content tokens that a source node owns, the one to inflect first."""
        target = self.target
        owned = [
            t for t, owner in self.owner.items() if owner == n and self.part[t] == Part.CONTENT
        ]

        def rank(t: int) -> tuple[bool, int, int]:
            node = target.node_of[t]
            within = -t if target.language == "ja" else t != target.nodes[node].head
            return target.part_of[t] != Part.CONTENT, self._target_rank[node], within

        return sorted(owned, key=rank)

    def category(self, t: int) -> str:
        if self.target.part_of[t] != Part.CONTENT:
            return "FUNCTION"
        token, node = self.target.tokens[t], self.target.nodes[self.target.node_of[t]]
        return category(
            token if token.inflection else self.target.tokens[node.head], self.target.language
        )

    def _claim(self, t: int, owner: int, part: Part) -> None:
        self.owner.setdefault(t, owner)
        self.part.setdefault(t, part)

    def _tie(self, nodes: Iterable[int]) -> None:
        merged = {self.group[n] for n in nodes}
        self.group = [min(merged) if group in merged else group for group in self.group]

    def _content_partners(self, tokens: Iterable[int]) -> set[int]:
        linked = (s for t in tokens for s in self._links.get(t, ()))
        return {self.source.node_of[s] for s in linked if self.source.part_of[s] == Part.CONTENT}

    def _follow_content_links(self) -> None:
        source, target = self.source, self.target
        anchored: set[int] = set()
        for node in target.nodes:
            if partners := self._content_partners(node.content):
                self._tie(partners)
                anchored |= partners
                owner, part = min(partners, key=self._source_rank.__getitem__), Part.CONTENT
            elif linked := self._telling_function_words(node):
                owner, part = source.node_of[linked[0]], source.part_of[linked[0]]  # たい, "want"
            else:
                continue
            for t in node.content:
                self._claim(t, owner, part)
        # A content word that has no content word opposite became a function word: 後, "after".
        for t in sorted(self._links):
            if t not in self.owner and (partners := self._content_partners([t]) - anchored):
                self._tie(partners)
                self._claim(t, min(partners, key=self._source_rank.__getitem__), Part.CONTENT)

    def _telling_function_words(self, node: Node) -> list[int]:
        """The source function words linked to a node. A particle such as を renders no content
        word, and nor does "the", though the aligner often links them to their neighbour's."""
        source, head = self.source, self.target.tokens[node.head]
        linked = [s for t in node.content for s in self._links.get(t, ())]
        if head.upos in ("PRON", "DET") or head.lemma in word_set("weak", self.target.language):
            return linked
        vague = word_set("simple_expressions", source.language)
        found = (source.expression_of.get(s) for s in linked)
        names = (
            e.headword if e else source.tokens[s].lemma for s, e in zip(linked, found, strict=True)
        )
        return [s for s, name in zip(linked, names, strict=True) if name not in vague]

    def _adopt_unlinked_nodes(self, groups: Groups) -> None:
        """A node with no partner stays with the correspondence that section 3.4 gave it to."""
        target = self.target
        anchored = self._content_partners(self.owner)
        for source_nodes, target_nodes in groups:
            for n in sorted(target_nodes, key=self._target_rank.__getitem__):
                node = target.nodes[n]
                if node.head in self.owner:
                    continue
                near = [m for m in (node.parent, *target.children[n]) if m in target_nodes]
                owners = (self.owner.get(target.nodes[m].head) for m in near)
                top = min(source_nodes, key=self._source_rank.__getitem__)
                owner = next((o for o in owners if o is not None), top)
                head = target.tokens[node.head]
                implied = head.upos == "PRON" or head.lemma in word_set("implied", target.language)
                for t in node.content:
                    self._claim(t, owner, Part.INNER if implied else Part.CONTENT)
                if not implied and head.lemma not in word_set("weak", target.language):
                    self.strays[owner] += 1
                    # It probably renders the source words that have no partner either: an idiom.
                    lone = (m for m in source_nodes if m not in anchored and self._is_telling(m))
                    self._tie([owner, *lone])

    def _is_telling(self, n: int) -> bool:
        head = self.source.tokens[self.source.nodes[n].head]
        return (head.norm or head.lemma.lower()) not in word_set("omissible", self.source.language)

    def _share_function_words(self, n: int) -> None:
        target, node = self.target, self.target.nodes[n]
        owner = self.owner[node.head]
        is_top = node.parent == NO_HEAD or self.owner[target.nodes[node.parent].head] != owner
        main = self.by_rank(owner)[:1]
        if not is_top and not (main and main[0] in node.content):
            for t in (*node.inner, *node.outer):  # the "a" of "take a bath"
                self._claim(t, owner, self.part[node.head])
            return
        for outward in (
            [t for t in reversed(node.tokens) if t < node.head],
            [t for t in node.tokens if t > node.head],
        ):
            current = owner
            for t in outward:
                if t in self.owner:
                    current = self.owner[t]  # た follows たい to "wanted"
                elif self._is_outer(t, current):
                    self._claim(t, self._highest_inside(current, n), Part.OUTER)
                else:
                    self._claim(t, current, Part.INNER)

    def _is_outer(self, t: int, owner: int) -> bool:
        """By the word it is linked to (たら is outer where it means "if"), else by its own kind."""
        linked = {
            self.source.part_of[s]
            for s in self._links.get(t, ())
            if self.source.node_of[s] == owner
        }
        linked.discard(Part.CONTENT)
        return linked == {Part.OUTER} if len(linked) == 1 else self.target.part_of[t] == Part.OUTER

    def _highest_inside(self, owner: int, n: int) -> int:
        """Where the languages disagree on a phrase's head, its marker goes to the source's head."""
        below = [n]
        for m in below:
            below += self.target.children[m]
        inside = {self.owner[self.target.nodes[m].head] for m in below}
        outside = {
            self.owner[node.head] for m, node in enumerate(self.target.nodes) if m not in below
        }
        while (parent := self.source.nodes[owner].parent) in inside - outside:
            owner = parent
        return owner

    def _place_commas(self) -> None:
        """A comma belongs to the subtree that it sets off from its head."""
        tokens = self.target.tokens
        for t in range(1, len(tokens) - 1):
            if not is_comma(tokens[t].form) or self.target.part_of[t] == Part.CONTENT:
                continue
            left, right = (self._path_to(self.owner[k]) for k in (t - 1, t + 1))
            shared = sum(a == b for a, b in zip(left, right, strict=False))
            head = self.by_rank(left[shared - 1])[:1] if shared else []
            sides = [left[shared:], right[shared:]][:: -1 if head and head[0] < t else 1]
            if branch := sides[0] or sides[1]:
                self.owner[t], self.part[t] = branch[0], Part.OUTER
            else:
                self.owner[t], self.part[t] = left[-1], Part.OUTER

    def _path_to(self, n: int) -> list[int]:
        path = [n]
        while (n := self.source.nodes[n].parent) != NO_HEAD:
            path.append(n)
        return path[::-1]

    def _keep_outer_words_outside(self) -> None:
        """Outer words must wrap the subtree's other words, or they could not be swapped."""
        body = defaultdict(list)
        for t, n in self.owner.items():
            if self.part[t] == Part.OUTER:
                n = self.source.nodes[n].parent
            while n != NO_HEAD:
                body[n].append(t)
                n = self.source.nodes[n].parent
        for t, n in self.owner.items():
            if self.part[t] == Part.OUTER and body[n] and min(body[n]) < t < max(body[n]):
                self.part[t] = Part.INNER
                if any(self.source.part_of[s] == Part.OUTER for s in self._links.get(t, ())):
                    self.fused.add(n)
