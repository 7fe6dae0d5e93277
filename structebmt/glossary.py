"""The user's terms, and finding them in a parsed sentence."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from structebmt.errors import StructebmtError
from structebmt.grammar.profiles import headword
from structebmt.script import JAPANESE, KANJI, Language, fold, other
from structebmt.tree import NO_HEAD, Token, Tree

_LONGEST_TERM = 16  # tokens
_MOST_TERMS = 1_000_000
_WORDS = {
    "en": re.compile(r"[^\W_]+|[^\s-]"),
    "ja": re.compile(r"[ァ-ヺー]+|[A-Za-z0-9]+|[^\s・-]"),
}
_ENDINGS = ("", "する", *"うくぐすつぬぶむるいな")
_VERB = re.compile(rf".+する|.*{KANJI.pattern}[ぁ-ん]*[うくぐすつぬぶむる]")
_NA_ADJECTIVE = re.compile(r".*[^ぁ-ん]な")
_PLURAL = re.compile("(.{2,})達")
_LAYOUT = re.compile(r"^[-－・]|[-－・]$|[\t\r\n]| [-－] ")  # which a key would leave out
_PLURALS = (("s", ""), ("es", ""), ("ies", "y"))
_ENGLISH_ENDINGS = (*_PLURALS, ("ed", ""), ("ed", "e"), ("ing", ""), ("ing", "e"))


class Glossary:
    """Of two entries for one term, the first counts that fits the word's use."""

    def __init__(self, terms: Iterable[tuple[str, str]] = ()) -> None:
        self._terms: dict[Language, dict[str, list[str]]] = {"ja": {}, "en": {}}
        pairs = map(_sides, terms.items() if isinstance(terms, Mapping) else terms)
        for count, (ja, en) in enumerate(pairs, 1):
            if count > _MOST_TERMS:
                raise StructebmtError(
                    f"The glossary has over {_MOST_TERMS:,} terms; use a part of it."
                )
            en = en.removeprefix("to ") if ja[-1] in "うくぐすつぬぶむる" else en
            stem = ja[:-1] if _NA_ADJECTIVE.fullmatch(ja) else ja
            self._terms["ja"].setdefault(_key(stem), []).append(en)
            self._terms["en"].setdefault(_key(en, keep_case=en.isupper()), []).append(ja)

    def translation_of(self, text: str, source: Language) -> str | None:
        """For a text that is one term and no more, as a button or a heading is."""
        if not (terms := self._terms[source]) or _LAYOUT.search(text):
            return None
        found = terms.get(_key(text, keep_case=True)) or terms.get(_key(text))
        return found[0] if found else None

    def is_followed(self, text: str, translation: str, source: Language) -> bool:
        """Whether a stored translation has every term that its source seems to ask for."""
        if not (terms := self._terms[source]):
            return True
        asked = [terms[key] for key in _possible_keys(text, source) if key in terms]
        made = _possible_keys(translation, other(source)) if asked else set()
        return all(any(_key(each) in made for each in wanted) for wanted in asked)

    def marked(self, tree: Tree) -> tuple[Tree, dict[int, str]]:
        """The tree with each term as one node, and the translations of those nodes."""
        if not (terms := self._terms[tree.language]):
            return tree, {}
        for t in reversed(range(len(tree.tokens))):
            plural = _PLURAL.fullmatch(tree.tokens[t].norm)
            if plural and _key(plural[1]) in terms and _key(tree.tokens[t].form) not in terms:
                tree = _with_suffix_apart(tree, t, plural[1])
        found: dict[int, str] = {}  # by a token of the term
        for tokens in _spans(tree):
            if entries := [each for key in _keys(tree, tokens) for each in terms.get(key, ())]:
                taken = {tree.node_of[t] for t in found}
                is_free = taken.isdisjoint(tree.node_of[t] for t in tokens)
                merged = with_one_node(tree, tokens) if is_free else None
                if merged and (translation := _fitting(merged, tokens[0], entries)):
                    tree = _with_adjective(merged, tokens[0], translation)
                    found[tokens[0]] = translation
        return tree, {tree.node_of[t]: translation for t, translation in found.items()}


def _sides(term: Sequence[str]) -> tuple[str, str]:
    """Japanese first, whichever way round they were given."""
    if isinstance(term, str) or not isinstance(term, Sequence) or len(term) != 2:
        raise StructebmtError(f"{term!r:.60} is not a term; give a Japanese and an English text.")
    ja, en = (" ".join(side.split()) for side in term)
    if not (ja and en):
        raise StructebmtError(f"The term '{ja or en}' has no translation; give both sides.")
    return (en, ja) if JAPANESE.search(en) and not JAPANESE.search(ja) else (ja, en)


def _fitting(tree: Tree, t: int, entries: Sequence[str]) -> str | None:
    """An English word may be a noun and a verb, and 保存する is not for "the store"."""
    if tree.language == "ja":
        return entries[0]
    node = tree.nodes[tree.node_of[t]]
    is_verb = tree.tokens[node.head].upos == "VERB"
    alike = (entry for entry in entries if bool(_VERB.fullmatch(entry)) == is_verb)
    # The parser takes many a bare verb for a noun, but rarely one that has an article.
    has_article = any(tree.tokens[w].upos == "DET" for w in node.inner)
    return next(alike, None if has_article and not is_verb else entries[0])


def _with_adjective(tree: Tree, t: int, translation: str) -> Tree:
    """The glossary knows better than the parser that "rugged" is no form of a verb."""
    head = tree.nodes[tree.node_of[t]].head
    if tree.tokens[head].upos != "VERB" or not _NA_ADJECTIVE.fullmatch(translation):
        return tree
    tokens = list(tree.tokens)
    tokens[head] = tokens[head]._replace(lemma=tokens[head].form, upos="ADJ", xpos="JJ")
    return replace(tree, tokens=tokens)


def _with_suffix_apart(tree: Tree, t: int, stem: str) -> Tree:
    """The tokenizer has 子供たち as one word, though it cuts 学生たち."""

    def moved(numbers: Sequence[int]) -> list[int]:
        return [k + (k > t) for k in numbers]

    tokens = [token._replace(head=token.head + (token.head > t)) for token in tree.tokens]
    word, cut = tokens[t], -2 if tokens[t].form.endswith("たち") else -1
    suffix = Token(word.form[cut:], word.form[cut:], "NOUN", "接尾辞-名詞的-一般", t, "compound")
    tokens[t : t + 1] = (
        word._replace(form=word.form[:cut], lemma=stem, norm=stem, space_after=False),
        suffix._replace(norm="達", space_after=word.space_after),
    )
    nodes = [
        node._replace(
            head=node.head + (node.head > t),
            content=moved(node.content),
            inner=sorted(moved(node.inner) + [t + 1] * (t in node.content)),
            outer=moved(node.outer),
        )
        for node in tree.nodes
    ]
    return replace(tree, tokens=tokens, nodes=nodes)


def _key(text: str, keep_case: bool = False) -> str:
    """An acronym keeps its case, so that IT is not "it"."""
    text = unicodedata.normalize("NFKC", text) if keep_case else fold(text)
    return "".join(text.replace("-", " ").replace("・", " ").split())


def _possible_keys(text: str, language: Language) -> set[str]:
    """Of every run of whole words in a text that has not been parsed, however it is inflected."""
    words = _WORDS[language].findall(unicodedata.normalize("NFKC", text))
    bases = [_bases(word, language) for word in words]
    keys = set()
    for start, first in enumerate(words):
        for last in range(start, min(len(words), start + _LONGEST_TERM * 2)):
            head, rest = "".join(words[start:last]), "".join(words[start + 1 : last + 1])
            keys.add(_key(head + words[last], keep_case=True))
            keys.update(_key(head + base) for base in bases[last])
            keys.update(_key(base + rest) for base in bases[start] * (language == "en"))
        keys.add(first.removesuffix("s") * first[:-1].isupper())
    return keys


def _bases(word: str, language: Language) -> list[str]:
    """A Japanese word ends where its inflection begins, and may take any ending."""
    import lemminflect

    if language == "ja":
        return [word + ending for ending in _ENDINGS] + [word.removesuffix("ー"), f"{word}ー"]
    known = chain(*lemminflect.getAllLemmas(word.lower()).values())
    guessed = (word.removesuffix(a) + b for a, b in _ENGLISH_ENDINGS if word.endswith(a))
    return [word, *(list(known) or guessed)]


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
        if last.upos == "PROPN" and len(tokens) > 1:  # "Control Units", but not "Windows"
            plural = _key(written)
            yield from (plural.removesuffix(a) + b for a, b in _PLURALS if plural.endswith(a))


def with_one_node(tree: Tree, tokens: Sequence[int]) -> Tree | None:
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
