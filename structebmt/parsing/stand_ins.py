"""Showing a parser a plain noun or number in place of each protected span."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from structebmt.parsing.protected import Kind, find_protected
from structebmt.script import Language
from structebmt.tree import Token

# One character each, so that no tokenizer can cut them.
_NOUN, _NUMBER = "X", "7"
_TAGS = {
    ("en", _NOUN): ("PROPN", "NNP"),
    ("en", _NUMBER): ("NUM", "CD"),
    ("ja", _NOUN): ("PROPN", "名詞-固有名詞-一般"),
    ("ja", _NUMBER): ("NUM", "名詞-数詞"),
}
_ACCENTED = re.compile("[À-ÅÇ-ÏÑ-ÖÙ-Ý](?=[a-z])")
_NEVER_JOINS = re.compile(r"[\sぁ-ゖ、。「」（）]|$")


class Masked(NamedTuple):
    sentence: str
    text: str  # what the parser reads
    hidden: dict[int, str]  # by the number of characters before it, without white space

    def restore(self, tokens: Sequence[Token], language: Language) -> Sequence[Token]:
        """The tokens of `text`, as tokens of `sentence`."""
        if not self.hidden:
            return tokens
        sentence = " ".join(self.sentence.split())
        restored, count, position = [], 0, 0
        for token in tokens:
            letters = "".join(token.form.split())
            form = "".join(self.hidden.get(k, c) for k, c in enumerate(letters, count))
            count += len(letters)
            if form != letters:
                upos, xpos = _TAGS.get((language, letters), (token.upos, token.xpos))
                norm = form * (language == "ja")
                token = Token(form, form, upos, xpos, token.head, token.deprel, norm=norm)
            position = sentence.find(token.form, position) + len(token.form)
            restored.append(token._replace(space_after=sentence[position : position + 1] == " "))
        return restored


def mask(sentence: str) -> Masked:
    """
    >>> mask("Copy %d files to {folder}.").text
    'Copy 7 files to X .'
    """
    text, hidden, done, count = "", {}, 0, 0
    for start, stop, kind, _ in find_protected(sentence):
        if written := " ".join(sentence[start:stop].split()):
            text += sentence[done:start]
            count += len("".join(sentence[done:start].split()))
            hidden[count] = written
            text += " " * (not _NEVER_JOINS.match(text[-1:]))
            text += _NUMBER if kind in (Kind.COUNT, Kind.NUMBER) else _NOUN
            text += " " * (not _NEVER_JOINS.match(sentence, stop))
            done, count = stop, count + 1
    text += sentence[done:]
    for found in _ACCENTED.finditer(text):  # The parser takes "Éric" for no name.
        hidden[len("".join(text[: found.start()].split()))] = found[0]
    return Masked(sentence, _ACCENTED.sub(_unaccented, text), hidden)


def _unaccented(letter: re.Match[str]) -> str:
    return unicodedata.normalize("NFD", letter[0])[0]
