import numpy as np
import spacy
from small_corpus import PAIRS

from structebmt.parsing import backends
from structebmt.resources import MODELS

SENTENCES = ["Go", "Go home", *(en for _, en in PAIRS), " ".join(en for _, en in PAIRS)]


def test_the_faster_encoder_gives_what_spacy_gives():
    stock, faster = spacy.load(MODELS / "english"), backends.backend("bundled").nlp
    assert "encoder" in [node.name for node in faster.get_pipe("tok2vec").model.walk()]
    for ours, theirs in zip(faster.pipe(SENTENCES), map(stock, SENTENCES), strict=True):
        assert np.allclose(ours.tensor, theirs.tensor, atol=1e-3)


def test_a_parse_leaves_no_vector_behind_for_later_ones():
    ginza = backends.backend("ja_ginza")
    (tokens,) = ginza.parse(["os.path.join を使う。"])
    assert tokens[0].form == "os.path.join"
    assert not ginza.nlp.vocab.has_vector("os.path.join")
    assert ginza.nlp.vocab.has_vector("犬")


def test_a_parser_that_has_seen_many_words_starts_afresh(monkeypatch):
    monkeypatch.setattr(backends, "_MOST_NEW_STRINGS", 10)
    english = backends.SpacyBackend("bundled")
    first, used = english.parse(SENTENCES), english.nlp
    assert english.parse(SENTENCES) == first
    assert english.nlp is not used
