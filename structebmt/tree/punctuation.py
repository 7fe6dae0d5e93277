"""Punctuation, by its characters: taggers also give its tag to symbols that carry meaning."""

from structebmt.resources import table


def is_punctuation(text: str) -> bool:
    return not text.strip(table("function_words")["punctuation"])


def is_comma(text: str) -> bool:
    return not text.strip(table("function_words")["commas"])
