"""A name is one node, and only what has translated it as a name may do so again."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from structebmt.glossary import with_one_node
from structebmt.grammar.profiles import profiles
from structebmt.lexicon.names import english_name, is_common_english, is_proper, japanese_name
from structebmt.lexicon.transliteration import katakana_for, name_spelling, romanize
from structebmt.memory.patterns import UNUSABLE, Core
from structebmt.rules.model import DirectionModel
from structebmt.rules.name_spans import Name, NamePart, names_in
from structebmt.rules.rule import GENERAL_RULE, Origin
from structebmt.script import KANJI, KATAKANA_WORD
from structebmt.tree import Tree

_COPIED, _DICTIONARY = Origin("copied"), Origin("dictionary")
_TRANSLITERATED = Origin("copied", flag="transliterated")
_TAGS = {True: "名詞-固有名詞-人名-一般", False: "名詞-固有名詞-一般"}


class Spelled(NamedTuple):
    text: str
    origin: Origin


def with_names(
    tree: Tree, terms: Iterable[int], model: DirectionModel
) -> tuple[Tree, dict[int, Name]]:
    """The tree, and the names by their nodes. `terms` has a token of each glossary term.

    Words that an example has together stay apart, so that it matches.
    """
    taken = {t for head in terms for t in tree.nodes[tree.node_of[head]].content}
    names = []
    for name in list(names_in(tree, model.dictionary)):
        tokens = range(name.start, name.stop)
        nodes = [n for n, node in enumerate(tree.nodes) if node.head in tokens]
        if not taken.isdisjoint(tokens) or (len(nodes) > 1 and _is_stored(tree, nodes, model)):
            continue
        if joined := with_one_node(tree, tokens):
            tree = _as_name(joined, name, len(nodes) > 1)
            names.append(name)
    return tree, {tree.node_of[name.head]: name for name in names}


def _is_stored(tree: Tree, nodes: list[int], model: DirectionModel) -> bool:
    described = profiles(tree)
    return all(
        model.names.are_neighbours(*(described[n].key for n in two)) for two in pairwise(nodes)
    )


def _as_name(tree: Tree, name: Name, is_joined: bool) -> Tree:
    """A parser may have taken a part of it for a verb."""
    tokens, nodes, n = list(tree.tokens), list(tree.nodes), tree.node_of[name.head]
    head, node = tokens[name.head], nodes[n]
    if tree.language == "en":
        tokens[name.head] = head._replace(upos="PROPN", xpos="NNP", lemma=head.form)
    elif name.is_person or is_joined:
        tokens[name.head] = head._replace(upos="PROPN", xpos=_TAGS[name.is_person], inflection="")
    is_clause = is_joined and node.relation in ("acl", "fixed") and not node.inner
    relation = ("nmod" if node.outer else "compound") if is_clause else node.relation
    nodes[n] = node._replace(head=name.head, relation=relation)
    return replace(tree, tokens=tokens, nodes=nodes)


def is_ambiguous(name: Name, model: DirectionModel) -> bool:
    """Whether its one word is a common word too, with translations that must not serve here."""
    text = name.parts[0].text
    if not name.is_one_word:
        return False
    if model.memory.source == "en":
        return is_common_english(text) or text.isupper()
    words = [gloss for gloss in model.dictionary.english_for(text) if gloss.ja_category != "NAME"]
    return bool(words) and (name.is_person or not is_proper(words[0]))


def spelled(name: Name, model: DirectionModel) -> list[Spelled]:
    """Its words in the target language, with those of its frame."""
    parts = [_part(part, name, model) for part in name.parts]
    before, after = (
        [Spelled(words.strip(), GENERAL_RULE)] * bool(words) for words in name.frame.split("{}")
    )
    parts = parts[::-1] if name.is_family_first else parts
    return [*before, *(parts if model.memory.target == "en" else _dotted(parts)), *after]


def _dotted(parts: list[Spelled]) -> Iterator[Spelled]:
    """Latin letters keep their spaces, and a name in kanji has nothing between its parts."""
    if all(part.origin == _COPIED for part in parts):
        yield Spelled(" ".join(part.text for part in parts), _COPIED)
        return
    for k, part in enumerate(parts):
        if k and not (KANJI.search(part.text) or KANJI.search(parts[k - 1].text)):
            yield Spelled("・", parts[k - 1].origin)
        yield part._replace(text=part.text.removesuffix("."))


def _part(part: NamePart, name: Name, model: DirectionModel) -> Spelled:
    """A name of one word gets the memory's spellings as any word does."""
    is_initial = len(part.text.rstrip(".")) == 1 and part.text.isascii()
    if not (name.is_one_word or is_initial) and (known := _remembered(part, model)):
        return known
    if model.memory.target == "ja":
        return _japanese(part, name, model)
    if (text := unicodedata.normalize("NFKC", part.text)).isascii():
        return Spelled(f"{text}.", _COPIED)
    if usual := english_name(model.dictionary, part.text, part.reading, name.is_person):
        return Spelled(usual, _DICTIONARY)
    is_kana = KATAKANA_WORD.fullmatch(part.text)
    sounds = romanize(part.text).title() if is_kana else name_spelling(part.reading)
    if sounds.strip() and sounds.isascii():
        return Spelled(sounds, _TRANSLITERATED)
    return Spelled(part.text, Origin("copied", flag="copied"))


def _japanese(part: NamePart, name: Name, model: DirectionModel) -> Spelled:
    text = part.text.title() if name.is_family_first else part.text
    is_initial = len(text.rstrip(".")) == 1
    if is_initial or (model.names.stay_latin and not _is_translated(text, name, model)):
        return Spelled(part.text, _COPIED)
    if usual := japanese_name(model.dictionary, text, name.is_person):
        return Spelled(usual, _COPIED if usual == text else _DICTIONARY)
    if kana := katakana_for(text, name.is_family_first):
        return Spelled(kana, _TRANSLITERATED)
    return Spelled(part.text, Origin("copied", flag="copied"))


def _is_translated(text: str, name: Name, model: DirectionModel) -> bool:
    """Even a manual, which leaves people and products in Latin letters, writes アメリカ."""
    usual = japanese_name(model.dictionary, text)
    glosses = [gloss.ja for gloss in model.dictionary.japanese_for(text) if is_proper(gloss)]
    return not name.is_person and bool(usual) and (text.isupper() or usual in glosses)


def _remembered(part: NamePart, model: DirectionModel) -> Spelled | None:
    """How the memory writes the word as a name: a correction's way, or else the commonest."""
    is_only_name = model.memory.source == "en" and not is_common_english(part.text)
    seen = model.memory.patterns.outcomes(f"core|{part.key}" + "|NAME" * (not is_only_name))
    usable = (outcome for outcome in seen.counts if outcome != UNUSABLE)
    for outcome in sorted(usable, key=lambda o: not model.memory.is_correction(seen.example(o))):
        core, number = Core.decode(outcome), seen.example(outcome)
        if len(core.words) == 1 and _is_name(core, is_only_name):
            return Spelled(core.words[0].text, Origin("example", number))
    return None


def _is_name(core: Core, is_only_name: bool) -> bool:
    is_noun = core.category == "NOUN" and is_only_name
    return core.category == "NAME" or is_noun or bool(KATAKANA_WORD.fullmatch(core.text))
