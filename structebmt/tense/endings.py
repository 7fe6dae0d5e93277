"""The end of a Japanese clause as a string written backwards, in the paper's two ways.

The similarity of two clauses is the length of the prefix that their strings share.
"""

from structebmt.lexicon.word_classes import WordClasses
from structebmt.tense.cues import last_characters, last_token
from structebmt.tree import Tree

# Longer matches are too rare to pay for the room that they take in a memory.
_CHARACTERS, _MORPHEMES = 12, 6
_FUNCTION_TAGS = ("助詞", "助動詞", "補助記号")


def by_characters(tree: Tree, n: int) -> str:
    return last_characters(tree, n, _CHARACTERS)[::-1]


def by_morphemes(tree: Tree, n: int, classes: WordClasses) -> str:
    """For each morpheme: its inflectional form, its class from the top down, its spelling."""
    end = last_token(tree, n) + 1
    return ":".join(
        token.inflection.partition(";")[2][:2]
        + ("" if token.xpos.startswith(_FUNCTION_TAGS) else classes.code(token.lemma))
        + token.form[::-1]
        for token in reversed(tree.tokens[max(0, end - _MORPHEMES) : end])
    )
