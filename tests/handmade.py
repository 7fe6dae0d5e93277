"""Trees and memories written by hand, so that most tests need no parser.

A token is form/UPOS/head/relation, with heads counted from 1, and may go on with
/lemma/tag (English) or /lemma/inflection (Japanese). All sentences are model-written.
"""

import sqlite3
from contextlib import closing

from structebmt.alignment.remaining import complete
from structebmt.decoder.search import Search
from structebmt.generation.derivation import realize
from structebmt.lexicon.dictionary import open_dictionary
from structebmt.lm.kneser_ney import write_language_model
from structebmt.lm.vocabulary import Passage
from structebmt.memory.extraction import ExampleCounts
from structebmt.memory.general import GeneralModel
from structebmt.memory.store import SCHEMA, Store, sentence_hash
from structebmt.parsing.nodes import build_tree
from structebmt.rules.input import Input, Options
from structebmt.rules.model import DirectionModel
from structebmt.rules.weights import shipped_weights
from structebmt.script import other
from structebmt.tree import Part, Token

UNIDIC = {
    "NOUN": "名詞-普通名詞-一般",
    "PROPN": "名詞-固有名詞-一般",
    "PRON": "代名詞",
    "NUM": "名詞-数詞",
    "VERB": "動詞-一般",
    "ADJ": "形容詞-一般",
    "ADV": "副詞",
    "DET": "連体詞",
    "ADP": "助詞-格助詞",
    "SCONJ": "助詞-接続助詞",
    "AUX": "助動詞",
    "PUNCT": "補助記号-句点",
}
PENN = {"NOUN": "NN", "PROPN": "NNP", "PRON": "PRP", "ADJ": "JJ", "DET": "DT", "ADP": "IN"}


def fields(text):
    for token in text.split():
        form, upos, head, relation, lemma, extra = (*token.split("/"), "", "")[:6]
        yield form, lemma or form, upos, int(head) - 1, relation, extra


def ja(text):
    tokens = [
        Token(form, lemma, upos, UNIDIC[upos], head, relation, norm=lemma, inflection=extra)
        for form, lemma, upos, head, relation, extra in fields(text)
    ]
    return build_tree("ja", "".join(token.form for token in tokens), tokens)


def en(text):
    tokens = [
        Token(form, lemma, upos, extra or PENN.get(upos, upos), head, relation, True)
        for form, lemma, upos, head, relation, extra in fields(text)
    ]
    return build_tree("en", " ".join(token.form for token in tokens), tokens)


def aligned(japanese, english, pharaoh):
    """Links and correspondences for two trees."""
    links = [(*map(int, link.split("-")), 1.0) for link in pharaoh.split()]
    kept = [
        (japanese.node_of[j], english.node_of[e])
        for j, e, _ in links
        if japanese.part_of[j] == english.part_of[e] == Part.CONTENT
    ]
    return links, complete(japanese, english, kept)


def memory(path, *pairs):
    """Each pair is a Japanese tree, an English tree and their links."""
    extracted = ExampleCounts()
    with closing(sqlite3.connect(path)) as database, database:
        database.executescript(SCHEMA)
        for number, (japanese, english, links) in enumerate(pairs, 1):
            texts = (japanese.text, english.text)
            row = (number, *texts, *map(sentence_hash, texts))
            database.execute("INSERT INTO pairs VALUES (?, ?, ?, ?, ?)", row)
            extracted.learn(number, japanese, english, *aligned(japanese, english, links))
        extracted.write(database)
        for side, language in enumerate(("ja", "en")):
            passage = Passage()
            for pair in pairs:
                passage.add_tree(pair[side])
            write_language_model(database, language, [passage])
    return Store(path)


def unrelated_memory(folder):
    """For a test that needs some memory, but none of its examples."""
    return memory(folder / "m", (ja("犬/NOUN/0/root"), en("dog/NOUN/0/root"), "0-0"))


class Thesaurus:
    def __init__(self, **similarities):
        self.similarities = {frozenset(key.split("_")): v for key, v in similarities.items()}

    def similarity(self, first, second):
        return 1.0 if first == second else self.similarities.get(frozenset((first, second)), 0.0)


def given(tree, store, thesaurus=None, dictionary=(), alone=False, **options):
    """`alone` leaves the general model out: the memory stands in for it."""
    general = GeneralModel(store.path, tree.language) if alone else None
    options |= {"without": frozenset(["choice model"])} if alone else {}
    words = open_dictionary(dictionary)
    model = DirectionModel(store, tree.language, words, thesaurus or Thesaurus(), general=general)
    return Input(tree, model, shipped_weights(other(tree.language)), Options(**options))


def best(sentence, search=Search):
    """The text and the pieces of the best derivation."""
    return realize(sentence, next(search(sentence).derivations()))
