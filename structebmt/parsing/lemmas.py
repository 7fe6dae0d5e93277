"""English lemmas, for pipelines that have no lemmatizer."""

from functools import lru_cache

from structebmt.resources import table
from structebmt.script import fold

_INFLECTED_TAGS = {"NNS", "VBD", "VBG", "VBN", "VBZ", "VBP", "JJR", "JJS", "RBR", "RBS"}


@lru_cache(maxsize=100_000)
def english_lemma(form: str, upos: str, xpos: str) -> str:
    """
    >>> english_lemma("Mice", "NOUN", "NNS"), english_lemma("n't", "PART", "RB")
    ('mouse', 'not')
    """
    import lemminflect  # Imports spaCy, which a cached parse never needs.

    if upos == "PROPN" or form == "I":
        return form
    word = fold(form)
    contractions = table("english")["contractions"]
    if word in contractions and upos in ("AUX", "VERB", "PART") and xpos != "POS":
        return str(contractions[word]["lemma"])
    if xpos not in _INFLECTED_TAGS or not (word.isascii() and word.isalpha()):
        return word
    word_class = {"N": "NOUN", "V": "VERB", "J": "ADJ", "R": "ADV"}[xpos[0]]
    lemmas = lemminflect.getLemma(word, word_class) or (word,)
    # "found" and "lay" are lemmas too, but not under a past-tense tag.
    changed = [lemma for lemma in lemmas if (lemma != word) == (xpos != "VBP")]
    return str((changed or lemmas)[0]) or word
