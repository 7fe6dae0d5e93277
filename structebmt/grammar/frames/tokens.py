"""Mending the words that the parser has cut or tagged wrongly, and that a frame depends on."""

import re
from collections.abc import Callable, Sequence

from structebmt.grammar.frames.senses import modifier_senses, verb_senses
from structebmt.lexicon.numerals import value_of
from structebmt.parsing.nodes import build_tree
from structebmt.tree import NO_HEAD, Token, Tree

_NUMERAL, _VERBAL_NOUN = "名詞-数詞", "名詞-普通名詞-サ変可能"
_COUNTED = re.compile("([一二三四五六七八九十百千万]+)([人日分歳])")
_LIGHT_VERBS = ("為る", "出来る")
_LONGEST_VERB = 4  # tokens
_WELL_KNOWN = 10  # pairs


Seen = Callable[[Sequence[str]], int]  # how many of the memory's pairs have all these words


def with_words_mended(tree: Tree, seen: Seen) -> Tree:
    """Words stay as they are where the memory's examples, cut in the same way, can match them."""
    tokens = list(tree.tokens)
    for t in reversed(range(1, len(tokens))):
        if t < len(tokens):
            _recut_count(tokens, t)
            _retag_noun(tokens, t)
            _retag_adjective(tokens, t, seen)
            tokens = _with_verb_joined(tokens, t, seen)
    return tree if tokens == list(tree.tokens) else build_tree(tree.language, tree.text, tokens)


def _recut_count(tokens: list[Token], t: int) -> None:
    """五|十人 is 五十|人."""
    first, second = tokens[t - 1], tokens[t]
    if first.xpos != _NUMERAL or not (found := _COUNTED.fullmatch(second.form)):
        return
    number, counter = first.form + found[1], found[2]
    if value_of(number, "ja") is None:
        return
    tokens[t - 1] = first._replace(form=number, lemma=number, norm=number, reading="")
    tokens[t] = second._replace(
        form=counter, lemma=counter, norm=counter, xpos="接尾辞-名詞的-一般"
    )


def _retag_noun(tokens: list[Token], t: int) -> None:
    """No verb is a number, or stands bare before a case particle or a noun."""
    token, following = tokens[t - 1], tokens[t]
    if token.upos == "VERB" and token.xpos == _NUMERAL:
        tokens[t - 1] = token._replace(upos="NUM")
    elif (
        token.upos == "VERB"
        and token.xpos.startswith("名詞")
        and (following.form in "がをの" or following.upos == "NOUN")
    ):
        tokens[t - 1] = token._replace(upos="NOUN")


def _retag_adjective(tokens: list[Token], t: int, seen: Seen) -> None:
    """The の of 複数の and 旧型の does the work of な, and is no "of"."""
    word, particle = tokens[t - 1], tokens[t]
    if (particle.form, particle.xpos) != ("の", "助詞-格助詞") or word.norm not in modifier_senses(
        "adjectives"
    ):
        return
    is_bare = all(token.head != t - 1 for token in tokens[: t - 1])
    if is_bare and word.head > t and seen([word.norm]) < _WELL_KNOWN:
        tokens[t - 1] = word._replace(upos="ADJ", xpos="形状詞-一般", deprel="acl")
        copula = Token("の", "だ", "AUX", "助動詞", t - 1, "aux", norm="だ")
        tokens[t] = copula._replace(inflection="助動詞-ダ;連体形-一般")


def _with_verb_joined(tokens: list[Token], stop: int, seen: Seen) -> list[Token]:
    """遠心|分離|する is one verb, if the tables have it."""
    if tokens[stop].norm not in _LIGHT_VERBS:
        return tokens
    for start in range(max(stop - _LONGEST_VERB, 0), stop - 1):
        word = "".join(token.form for token in tokens[start:stop])
        is_new = word in verb_senses() and not seen([tokens[start].norm, tokens[stop - 1].norm])
        if is_new and (joined := _joined(tokens, start, stop, word)):
            return joined
    return tokens


def _joined(tokens: Sequence[Token], start: int, stop: int, word: str) -> list[Token] | None:
    """The verb takes the head and the dependants of its parts and of its する."""

    def depth(t: int) -> int:
        steps = 0
        while (t := tokens[t].head) != NO_HEAD:
            steps += 1
        return steps

    def moved(t: int) -> int:
        return t if t < start else start if t <= stop else t - (stop - start - 1)

    if any(token.space_after for token in tokens[start:stop]):
        return None
    top = tokens[min(range(start, stop + 1), key=depth)]
    verb = Token(word, word, "VERB", _VERBAL_NOUN, top.head, top.deprel, norm=word)
    light = tokens[stop]._replace(upos="AUX", head=start, deprel="aux")
    joined = [*tokens[:start], verb, light, *tokens[stop + 1 :]]
    return [token._replace(head=moved(token.head)) for token in joined]
