"""Finding the names of people, places and organisations among the nodes of a tree."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from structebmt.grammar.forms import syntax
from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.names import is_common_english, is_proper
from structebmt.lexicon.transliteration import to_katakana
from structebmt.resources import table
from structebmt.script import KANJI, KATAKANA_WORD, Language, other
from structebmt.tree import NO_HEAD, Token, Tree

_DOTS = ("・", "=", "＝", "･")
_INITIAL = re.compile(r"[A-ZＡ-Ｚ]\.?")
_CAPITALIZED = re.compile(r"(?:Ma?c|[OD]['’])?[A-ZÀ-Þ][a-zß-ž]+(?:-[A-Z][a-z]+)?")
_ROMAJI = re.compile(r"(?:(?:[SC]H|TS|[KGSZJTDNHFBPMRW])?Y?[AEIOU]|N){3,}")
_FORMAL = "氏"  # English has no word for it. Only after a lone family name can it be "clan".
_IN_NAMES = "山川島海橋城"  # They end many a name of something else.
_LONGEST = 6  # words of a name, or of its frame


class NamePart(NamedTuple):
    text: str
    reading: str = ""  # of a Japanese word
    key: str = ""  # of its node, if it is one


class Name(NamedTuple):
    start: int  # its tokens, with those of the frame
    stop: int
    head: int  # the last token of the name itself
    parts: tuple[NamePart, ...]  # in the source's order
    is_person: bool = False
    frame: str = "{}"  # in the target language
    is_family_first: bool = False  # in Japanese, and last in English

    @property
    def is_one_word(self) -> bool:
        return self.stop == self.start + 1 and self.frame == "{}"


def names_in(tree: Tree, dictionary: Dictionary) -> Iterator[Name]:
    """In order. A word that may as well be a common one here is left out."""
    finder = (_Japanese if tree.language == "ja" else _English)(tree, dictionary)
    t = 0
    while t < len(tree.tokens):
        name = finder.name_at(t)
        yield from [name] if name else ()
        t = name.stop if name else t + 1


class _Finder:
    def __init__(self, tree: Tree, dictionary: Dictionary) -> None:
        self.tree, self.tokens, self.dictionary = tree, tree.tokens, dictionary

    def text(self, start: int, stop: int) -> str:
        return self.tree.surface(range(start, min(stop, len(self.tokens))))

    def frames(self, kind: str, t: int, is_before: bool) -> Iterator[tuple[int, str]]:
        """Those whose words start at a token, the longest first, and where they stop."""
        known = _frames(kind, self.tree.language, is_before)
        for stop in range(min(t + _LONGEST, len(self.tokens)), t, -1):
            if frame := known.get(self.text(t, stop)):
                yield stop, frame

    def with_frame_after(self, name: Name, kind: str) -> Name | None:
        found = self.frames(kind, name.stop, is_before=False)
        return next((name._replace(stop=stop, frame=frame) for stop, frame in found), None)


class _Japanese(_Finder):
    def name_at(self, t: int) -> Name | None:
        token = self.tokens[t]
        if not (_is_tagged(token) or KATAKANA_WORD.fullmatch(token.form)):
            return None
        if name := self._foreign_person(t) or self._japanese_person(t):
            is_formal = self.text(name.stop, name.stop + 1) == _FORMAL
            plain = name._replace(stop=name.stop + is_formal)
            return self.with_frame_after(name, "titles") or plain
        if not (name := self._headword(t) or self._word(t)):
            return None
        if name.frame != "{}":
            return name
        if name.is_person and (titled := self.with_frame_after(name, "titles")):
            return titled
        return self.with_frame_after(name._replace(is_person=False), "kinds") or name

    def _foreign_person(self, t: int) -> Name | None:
        """Or anything else with dots: ローリング・ストーンズ. Not a list: アメリカ・カナダ."""
        stop = t
        while self._is_foreign(stop):
            stop += 1 + (self.text(stop + 1, stop + 2) in _DOTS and self._is_foreign(stop + 2))
        runs = groupby(range(t, stop), lambda k: self.tokens[k].form in _DOTS)
        parts = [self._part(own[0], own[-1] + 1) for own in ([*r] for dot, r in runs if not dot)]
        tokens = [token for token in self.tokens[t:stop] if token.form not in _DOTS]
        if not parts or self.text(t - 1, t) in _DOTS:
            return None
        if len(parts) == 1:
            is_person = self.text(stop, stop + 1) == _FORMAL
        else:
            is_person = any(_is_tagged(token, "人名") for token in tokens) or self._is_titled(stop)
            is_list = all(_is_tagged(token, "地名") for token in tokens)
            if is_list or not (is_person or any(map(_is_tagged, tokens))):
                return None
            if whole := self._listed(t, stop):
                return whole._replace(is_person=is_person)
            return Name(t, stop, stop - 1, tuple(parts), is_person)
        return Name(t, stop, stop - 1, tuple(parts), True) if is_person else None

    def _japanese_person(self, t: int) -> Name | None:
        family, given = self.tokens[t], self.tokens[min(t + 1, len(self.tokens) - 1)]
        if not (_is_tagged(family, "人名-姓") and _is_tagged(given, "人名-名")):
            return None
        parts = self._part(t, t + 1), self._part(t + 1, t + 2)
        return Name(t, t + 2, t + 1, parts, True, is_family_first=True)

    def _headword(self, t: int) -> Name | None:
        """One name that the tokenizer has cut: フェア|バンクス, 建仁|寺."""
        stop = t
        while stop < min(t + _LONGEST, len(self.tokens)) and _is_noun(self.tokens[stop]):
            stop += 1
        return next(filter(None, (self._listed(t, k) for k in range(stop, t + 1, -1))), None)

    def _listed(self, start: int, stop: int) -> Name | None:
        text, tokens = self.text(start, stop), self.tokens[start:stop]
        for word in (text, re.sub(f"[{''.join(_DOTS)}]", "", text)):
            glosses = self.dictionary.english_for(word)
            words = [gloss for gloss in glosses if gloss.ja_category != "NAME"]
            if words:
                is_name = is_proper(words[0])
            else:  # JMnedict would only romanise 日本|政府 or 京都|駅.
                is_suffix = len(tokens[-1].form) == 1 and KANJI.match(tokens[-1].form)
                has_kind = any(self.frames("kinds", stop - 1, is_before=False))
                is_kana = KATAKANA_WORD.fullmatch(word) and any(map(_is_tagged, tokens))
                is_name = bool(glosses and (is_kana or (is_suffix and not has_kind)))
            if is_name:
                return Name(start, stop, stop - 1, (NamePart(word),))
        return None

    def _word(self, t: int) -> Name | None:
        token, part = self.tokens[t], self._part(t, t + 1)
        words = [g for g in self.dictionary.english_for(token.form) if g.ja_category != "NAME"]
        is_listed = any(token.form in table("names")[kind].values() for kind in ("given", "family"))
        if not words and (framed := self._with_frame_inside(t)):
            return framed
        if self._is_titled(t + 1) and (_is_tagged(token, "人名") or is_listed):
            return Name(t, t + 1, t, (part,), True)
        if not _is_tagged(token) or token.form.isascii():
            return None
        if words and not is_proper(words[0]):
            has_kind = any(self.frames("kinds", t + 1, is_before=False))
            return Name(t, t + 1, t, (part,)) if has_kind else None
        return Name(t, t + 1, t, (part,), not words and _is_tagged(token, "人名"))

    def _with_frame_inside(self, t: int) -> Name | None:
        """The tokenizer has some as one word: トランプ大統領, アラスカ州. But 香川 is no river."""
        token = self.tokens[t]
        for cut in range(2, len(token.form)) if _is_tagged(token) else ():
            own, rest = token.form[:cut], token.form[cut:]
            for kind in ("titles", "kinds"):
                frame, is_person = _frames(kind, "ja", False).get(rest), kind == "titles"
                is_apart = is_person or KATAKANA_WORD.fullmatch(own) or rest not in _IN_NAMES
                if frame and is_apart:
                    reading = self._reading_of(own, token.reading)
                    if reading or KATAKANA_WORD.fullmatch(own):
                        return Name(t, t + 1, t, (NamePart(own, reading, own),), is_person, frame)
        return None

    def _reading_of(self, start: str, whole: str) -> str:
        readings = (to_katakana(gloss.reading) for gloss in self.dictionary.english_for(start))
        return max(filter(whole.startswith, readings), key=len, default="")

    def _part(self, start: int, stop: int) -> NamePart:
        token = self.tokens[start]
        if stop > start + 1:
            return NamePart(self.text(start, stop))
        return NamePart(token.form, token.reading, (token.norm or token.form).lower())

    def _is_foreign(self, t: int) -> bool:
        text = self.text(t, t + 1)
        is_initial = _INITIAL.fullmatch(text) and self.text(t + 1, t + 2) in _DOTS
        return bool(KATAKANA_WORD.fullmatch(text) or is_initial)

    def _is_titled(self, t: int) -> bool:
        is_honoured = self.text(t, t + 1) in table("names")["honorifics"]
        return is_honoured or any(self.frames("titles", t, is_before=False))


def _is_tagged(token: Token, kind: str = "") -> bool:
    return token.xpos.startswith(f"名詞-固有名詞-{kind}") and not token.form.isascii()


def _is_noun(token: Token) -> bool:
    return token.xpos.startswith(("名詞", "接尾辞-名詞的")) and token.upos != "NUM"


class _English(_Finder):
    def name_at(self, t: int) -> Name | None:
        for kind in ("titles", "kinds"):
            for start, frame in self.frames(kind, t, is_before=True):
                if name := self._words(start, is_titled=kind == "titles"):
                    whole = self._headword(t) if kind == "kinds" else None
                    is_listed = whole and whole.stop >= name.stop
                    return whole if is_listed else name._replace(start=t, frame=frame)
        if self._is_title(t):
            return None
        name = self._words(t, is_titled=t > 0 and self._is_title(t - 1))
        if name and not name.is_person:
            return self.with_frame_after(name, "kinds") or name
        return name

    def _words(self, t: int, is_titled: bool) -> Name | None:
        """From a word that can only be a name, for as long as the next may be part of one."""
        known = table("names")
        first = None if is_titled else self._headword(t)
        if not (first or (first := self._word(t))):
            return None
        text = first.parts[0].text
        is_given = text in known["given"] and self._may_be_person(t, first.stop)
        is_person = is_titled or is_given or bool(_INITIAL.fullmatch(text))
        is_headword = first.stop > t + 1 or text in known["places"]
        if not (is_person or is_headword or self._is_no_common_word(t, first.stop)):
            return None
        name = first._replace(is_person=is_person)
        while len(name.parts) < _LONGEST and (more := self._next_part(name)):
            name = name._replace(stop=more.stop, head=more.head, parts=name.parts + more.parts)
        last = name.parts[-1].text
        if _INITIAL.fullmatch(last) and len(name.parts) == 1:
            return None
        is_japanese = last.isupper() or KANJI.match(known["family"].get(last, ""))
        is_inverted = bool(is_japanese and len(name.parts) == 2 and not _INITIAL.fullmatch(last))
        return name._replace(is_family_first=is_inverted, is_person=is_person or is_inverted)

    def _next_part(self, name: Name) -> Name | None:
        t, known = name.stop, table("names")
        if not name.is_person and any(self.frames("kinds", t, is_before=False)):
            return None
        text = self.text(t, t + 1)
        if text in known["particles"] and (after := self._word(t + 1)):
            return after._replace(parts=(NamePart(text), *after.parts))
        if _ROMAJI.fullmatch(text) and _ROMAJI.fullmatch(name.parts[-1].text.upper()):
            return Name(t, t + 1, t, (NamePart(text, "", text.lower()),))
        if not (word := self._word(t)) or any(self.frames("titles", t, is_before=True)):
            return word if name.is_person else None
        is_brand = name.parts[-1].text in known["brands"] and text not in known["brands"]
        if name.is_person or _INITIAL.fullmatch(text):
            return word if name.is_person or self._word(t + 1) else None
        if is_brand or name.parts[-1].text in known["places"]:
            return None
        glosses = self.dictionary.japanese_for(text)
        is_surname = any(gloss.ja_category == "NAME" for gloss in glosses)
        return word if is_surname or not is_common_english(text) else None

    def _headword(self, t: int) -> Name | None:
        """A name of the dictionary that has several words, or one of the table."""
        known = table("names")
        if not self.text(t, t + 1)[:1].isupper():
            return None
        for stop in range(min(t + _LONGEST, len(self.tokens)), t, -1):
            if not self.tokens[stop - 1].form[0].isupper():
                continue
            first, *rest = self.text(t, stop).split()
            words = " ".join([known["abbreviations"].get(first, first), *rest])
            glosses = self.dictionary.japanese_for(words) if rest else ()
            if words in known["places"] or any(gloss.en == words for gloss in glosses):
                return Name(t, stop, stop - 1, (NamePart(words, "", words.lower()),))
        return None

    def _word(self, t: int) -> Name | None:
        if t >= len(self.tokens):
            return None
        node = self.tree.nodes[self.tree.node_of[t]]
        text = self.tree.surface(node.content)
        is_initial = _INITIAL.fullmatch(text) and text[-1] == "."
        if node.content[0] != t or not (is_initial or _CAPITALIZED.fullmatch(text)):
            return None
        if self.tokens[node.head].upos in ("PRON", "DET"):
            return None
        return Name(t, node.content[-1] + 1, node.head, (NamePart(text, "", text.lower()),))

    def _is_title(self, t: int) -> bool:
        word = self.tokens[t].form
        return word[0].isupper() and word.lower() in syntax("ja")["titles"]

    def _may_be_person(self, start: int, stop: int) -> bool:
        """Not "the Bill", nor the "Mark" of "Mark as read" and "Mark All"."""
        node, token = self.tree.nodes[self.tree.node_of[start]], self.tokens[start]
        if not is_common_english(token.form):
            return True
        if token.upos not in ("PROPN", "NOUN") or self.text(start - 1, start).lower() == "the":
            return False
        if following := self._word(stop):
            word = following.parts[0].text
            return word in table("names")["family"] or not is_common_english(word)
        has_verb = start == 0 and self.tokens[min(stop, len(self.tokens) - 1)].xpos == "VBD"
        return has_verb or node.relation.startswith("nsubj") or self._is_inside_sentence(start)

    def _is_no_common_word(self, start: int, stop: int) -> bool:
        text, known = self.text(start, stop), table("names")
        node = self.tree.nodes[self.tree.node_of[start]]
        if self.tokens[node.head].upos != "PROPN":
            return False
        glosses = self.dictionary.japanese_for(text)
        is_listed = any(is_proper(gloss) and gloss.en == text for gloss in glosses)
        if not is_common_english(text):
            is_people = text.endswith(("an", "ans", "ese", "ish")) and not text.endswith("stan")
            words = (gloss for gloss in glosses if gloss.ja_category != "NAME")
            is_word = any(words) or (is_people and self.dictionary.japanese_for(text[:-1]))
            return (is_listed and not is_people) or not is_word
        is_known = text in known["brands"] or text in known["family"]
        is_alone = not (self._word(stop) or (start and self._word(start - 1) and start > 1))
        is_subject = node.relation.startswith("nsubj") and node.parent != NO_HEAD
        has_officer = any(self.frames("titles", stop, is_before=True))  # Apple CEO Tim Cook
        is_placed = is_subject or has_officer or self._is_inside_sentence(start)
        return is_known and is_alone and is_placed

    def _is_inside_sentence(self, t: int) -> bool:
        """Where a capital is a sign of a name. In a heading it is none."""
        return t > 0 and _has_small_words(self.tokens)


def _has_small_words(tokens: Sequence[Token]) -> bool:
    return any(token.form.islower() and token.upos in ("VERB", "AUX", "NOUN") for token in tokens)


@cache
def _frames(kind: str, source: Language, is_before: bool) -> dict[str, str]:
    """The frames of the target language, by the words before or after a name in the source."""
    frames = {}
    for row in table("names")[kind]:
        for frame in row[source] * (row.get("from", source) == source):
            if words := frame.split("{}")[not is_before].strip():
                frames[words] = row[other(source)][0]
    if source == "en" and is_before:
        short = table("names")["abbreviations"]
        frames |= {brief: frames[word] for brief, word in short.items() if word in frames}
    return frames
