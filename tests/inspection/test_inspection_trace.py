import pytest

from structebmt import Translator
from structebmt.inspection.trace.tracer import trace
from structebmt.translator import model_of


@pytest.fixture(scope="module")
def translator(small_memory):
    return Translator(small_memory)


def sentence_of(translator, text):
    (sentence,) = trace(model_of(translator), text).sentences
    return sentence


def cut(text, spans):
    return [text[start:stop] for start, stop in spans]


def test_an_example_shows_its_matched_part_and_its_bond(translator):
    sentence = sentence_of(translator, "彼は駅で医者に会いました。")
    assert sentence.translation == "He met a doctor at the station."
    met = next(piece for piece in sentence.pieces if "met" in piece.text)
    use = sentence.examples[met.use]
    assert (use.id, use.kind, use.source.text) == (5, "subtree", "彼は駅で友達に会いました。")
    for side, replaced, kept in (
        (use.source, "友達", "に会いました"),
        (use.target, "a friend", "met"),
    ):
        assert replaced in cut(side.text, side.bonds)
        assert kept in " ".join(cut(side.text, side.matched))
        assert replaced not in " ".join(cut(side.text, side.matched))
        (bond,) = (node for node in side.nodes if replaced in node.text)
        assert (bond.role, sentence.input[bond.input].text) == ("bond", "医者に")


def test_the_output_tree_mirrors_the_input_tree(translator):
    sentence = sentence_of(translator, "彼は駅で医者に会いました。")
    doctor = next(node for node in sentence.output if "doctor" in node.text)
    assert sentence.input[doctor.input].text == "医者に"
    assert sentence.output[doctor.parent].text.startswith("met")
    assert sentence.examples[doctor.use].id == 6


def test_a_stored_sentence_is_one_whole_example(translator):
    sentence = sentence_of(translator, "I read a book.")
    (use,) = sentence.examples
    assert (use.kind, cut(use.target.text, use.target.matched)) == ("whole", [sentence.translation])
    assert [node.text for node in sentence.output] == ["私は", "本を", "読みました。"]


def test_a_piece_has_other_words_each_in_a_sentence(translator):
    sentence = sentence_of(translator, "彼は辞書を買いました。")
    piece = next(piece for piece in sentence.pieces if "辞書" in piece.source)
    texts = [each.text for each in piece.alternatives]
    assert len({piece.text, *texts}) == len(texts) + 1
    assert "He bought a lexicon." in [each.sentence for each in piece.alternatives]


def test_a_stand_in_is_shown_as_what_it_stands_for(translator):
    sentence = sentence_of(translator, "彼は<b>%(title)s</b>を買いました。")
    for nodes in (sentence.input, sentence.output):
        assert any("%(title)s" in node.text for node in nodes)


@pytest.mark.parametrize(
    "text",
    [
        "",
        " \n",
        "- 彼女は本を読みました。私は本を読みました。\n\n1. 𠮷田は猫を<i>買いました</i>。\t123",
        "He bought a fish. He bought a fish.<br>He bought a <b>red</b> fish!\r\nHELLO THERE",
        "彼は「猫は本を読みません。兄は傘を買いました。」と言った。",
        "本と、傘と、を備え、前記本は前記傘に接続されることを特徴とする装置。",
    ],
)
def test_every_span_and_index_is_true(translator, text):
    traced = trace(model_of(translator), text)
    assert traced.translation == translator.translate(text).translation
    assert bool(traced.sentences) == bool(text.strip())
    for sentence in traced.sentences:
        assert cut(text, [sentence.span]) == [sentence.source]
        assert cut(traced.translation, [sentence.place]) == [sentence.translation]
        for piece in sentence.pieces:
            assert cut(sentence.translation, [piece.place]) == [piece.text]
            assert all(each.text in each.sentence for each in piece.alternatives)
            if piece.example and piece.text:
                assert sentence.examples[piece.use].id == piece.example
        for nodes in (sentence.input, sentence.output):
            assert all(node.parent in (None, *range(len(nodes))) and node.text for node in nodes)
            assert all(node.use in (None, *range(len(sentence.examples))) for node in nodes)


def test_a_bond_names_the_examples_word_as_it_is_written(translator):
    sentence = sentence_of(translator, "The doctor read a book.")
    assert [p.bond.replaces for p in sentence.pieces if "doctor" in p.source] == ["I"]


@pytest.mark.parametrize(
    "text", ["注意：彼は駅で医者に会いました。", "彼（私の友達）は駅で医者に会いました。"]
)
def test_each_part_of_a_divided_sentence_has_its_trees(translator, text):
    sentences = trace(model_of(translator), text).sentences
    for sentence in sentences:
        read = {k for node in sentence.input for span in node.spans for k in range(*span)}
        assert all(k in read for k, letter in enumerate(sentence.source) if letter.isalpha())
        assert all(
            piece.use is not None for piece in sentence.pieces if piece.text and piece.example
        )
