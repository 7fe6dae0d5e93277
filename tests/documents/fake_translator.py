"""A translator that needs no parser."""

import re

from structebmt import Piece, Translation
from structebmt.documents import translate_document

_KEPT_OR_WORD = re.compile(r"(<[^<>]*>|%[\d$]*[a-z]|\{[^{}]*\})|[a-z]+")


def shouted(text):
    return _KEPT_OR_WORD.sub(lambda found: found[1] or found[0].upper(), text)


class Fake:
    """Gives the answer that it has for a text, or else the text in capitals."""

    def __init__(self, answers=(), flags=()):
        self.answers, self.flags, self.calls = dict(answers), dict(flags), []

    def __call__(self, texts, to):
        self.calls.append((list(texts), to))
        for text in texts:
            flagged = [(words, flag) for words, flag in self.flags.items() if words in text]
            pieces = tuple(Piece(words, words, "copied", flag=flag) for words, flag in flagged)
            yield Translation(text, self.answers.get(text, shouted(text)), to, pieces)


def translated(text, format, answers=(), flags=(), to=None):
    fake = Fake(answers, flags)
    return translate_document(text.encode(), fake, format=format, to=to).content.decode()


def asked(text, format, to=None):
    fake = Fake()
    translate_document(text.encode(), fake, format=format, to=to)
    return [text for texts, _ in fake.calls for text in texts]


def warnings(text, format, answers=(), flags=(), to=None):
    return list(
        translate_document(text.encode(), Fake(answers, flags), format=format, to=to).warnings
    )
