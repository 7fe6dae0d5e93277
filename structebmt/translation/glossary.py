"""The user's terms, and finding them in a parsed sentence."""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from structebmt.errors import StructebmtError
from structebmt.grammar.profiles import headword
from structebmt.script import Language, fold
from structebmt.tree import NO_HEAD, Tree

_LONGEST_TERM = 16  # tokens
_INFLECTION = 2  # letters at the end of a word that inflection may change


class Glossary:
    """Of two entries for one term, the first counts."""

    def __init__(self, terms: Iterable[tuple[str, str]] = ()) -> None:
        self._terms: dict[Language, dict[str, str]] = {"ja": {}, "en": {}}
        for ja, en in terms:
            ja, en = " ".join(ja.split()), " ".join(en.split())
            if not (ja and en):
                raise StructebmtError(f"The term '{ja or en}' has no translation; give both sides.")
            en = en.removeprefix("to ") if ja[-1] in "うくぐすつぬぶむる" else en
            self._terms["ja"].setdefault(_key(ja), en)
            self._terms["en"].setdefault(_key(en, keep_case=en.isupper()), ja)

    def english_for(self, term: str) -> str | None:
        """For a Japanese term as a whole."""
        return self._terms["ja"].get(_key(term))

    def is_followed(self, text: str, translation: str, source: Language) -> bool:
        """Whether a stored translation has every term that its source seems to ask for."""
        given, exact, made = _key(text), _key(text, keep_case=True), _key(translation)
        return all(
            _has_stem(made, _key(wanted))
            for term, wanted in self._terms[source].items()
            if term in exact or _has_stem(given, term)
        )

    def marked(self, tree: Tree) -> tuple[Tree, dict[int, str]]:
        """The tree with each term as one node, and the translations of those nodes."""
        if not (terms := self._terms[tree.language]):
            return tree, {}
        found: dict[int, str] = {}  # by a token of the term
        for tokens in _spans(tree):
            if translation := next(filter(None, map(terms.get, _keys(tree, tokens))), None):
                taken = {tree.node_of[t] for t in found}
                is_free = taken.isdisjoint(tree.node_of[t] for t in tokens)
                if is_free and (merged := _merged(tree, tokens)):
                    tree, found[tokens[0]] = merged, translation
        return tree, {tree.node_of[t]: translation for t, translation in found.items()}


def _key(text: str, keep_case: bool = False) -> str:
    """An acronym keeps its case, so that IT is not "it"."""
    text = unicodedata.normalize("NFKC", text) if keep_case else fold(text)
    return "".join(text.replace("-", " ").replace("・", " ").split())


def _has_stem(text: str, word: str) -> bool:
    return word[: max(len(word) - _INFLECTION, _INFLECTION + 1)] in text


def _spans(tree: Tree) -> Iterator[Sequence[int]]:
    """The longest first. A node's content need not be a span: "log the user out"."""
    size = len(tree.tokens)
    for length in range(min(size, _LONGEST_TERM), 0, -1):
        yield from (range(start, start + length) for start in range(size - length + 1))
        yield from (node.content for node in tree.nodes if len(node.content) == length > 1)


def _keys(tree: Tree, tokens: Sequence[int]) -> Iterator[str]:
    """As written, and with the last word or the first uninflected."""
    forms = [tree.tokens[t].form for t in tokens]
    first, last = tree.tokens[tokens[0]], tree.tokens[tokens[-1]]
    if not all(_key(form) for form in (first.form, last.form)):
        return
    written = "".join(forms)
    if (acronym := written.removesuffix("s")).isupper():
        yield _key(acronym, keep_case=True)
    yield _key(written)
    yield _key("".join([*forms[:-1], last.lemma]))
    if last.norm[:1] == last.form[0]:  # サーバ is also written サーバー.
        yield _key("".join([*forms[:-1], last.norm]))
    if tree.language == "en":
        yield _key("".join([first.lemma, *forms[1:]]))


def _merged(tree: Tree, tokens: Sequence[int]) -> Tree | None:
    """None unless the tokens hold whole content words."""
    span = set(tokens)
    members = [n for n, node in enumerate(tree.nodes) if not span.isdisjoint(node.content)]
    for node in map(tree.nodes.__getitem__, members):
        needed = len(headword(tree, node)) if tree.language == "ja" else len(node.content)
        if not span.issuperset(node.content[:needed]):
            return None
        span.update(node.content)
    if not members:
        return None
    top = min(members, key=tree.top_down.index)
    kept = [n for n in range(len(tree.nodes)) if n == top or n not in members]
    numbers = {n: k for k, n in enumerate(kept)}
    numbers |= dict.fromkeys(members, numbers[top]) | {NO_HEAD: NO_HEAD}
    nodes = []
    for n in kept:
        joined = [tree.nodes[m] for m in (members if n == top else [n])]
        inner = sorted(t for node in joined for t in node.inner if t not in span)
        outer = sorted(t for node in joined for t in node.outer if t not in span)
        node = tree.nodes[n]._replace(
            inner=inner, outer=outer, parent=numbers[tree.nodes[n].parent]
        )
        nodes.append(node._replace(content=sorted(span)) if n == top else node)
    return replace(tree, nodes=nodes)
