import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from spacy.strings import hash_string

from structebmt.lexicon.thesaurus import default_thesaurus
from structebmt.lexicon.vectors import word_key
from structebmt.parsing.backends import backend


@given(st.text(min_size=1))
def test_a_word_has_the_key_that_spacy_gives_it(word):
    assert word_key(word) == hash_string(word)


def test_the_parser_and_the_thesaurus_see_the_same_vectors():
    for name, language, word in (("ja_ginza", "ja", "犬"), ("bundled", "en", "dog")):
        vector = backend(name).nlp.vocab[word].vector
        unit = default_thesaurus(language).unit_vector(word)
        assert np.allclose(vector / np.linalg.norm(vector), unit)
