import pytest
from handmade import en, ja
from hypothesis import given, settings
from hypothesis import strategies as st

from structebmt.parsing import Parser, backends
from structebmt.parsing.clear_labels import to_universal
from structebmt.parsing.nodes import build_tree
from structebmt.parsing.sentences import MAX_CHARACTERS, split_sentences
from structebmt.parsing.user_tokens import fit
from structebmt.tree import NO_HEAD, Token


def nodes(tree):
    return [tuple(map(tree.surface, (n.content, n.inner, n.outer))) for n in tree.nodes]


def test_english_function_words_are_inner_or_outer():
    tree = en(
        "we/PRON/4/nsubj did/AUX/4/aux not/PART/4/advmod give/VERB/0/root up/ADP/4/compound:prt "
        "because/ADP/9/case of/ADP/6/fixed the/DET/9/det rain/NOUN/4/obl"
    )
    assert nodes(tree) == [
        ("we", "", ""),
        ("give up", "did not", ""),
        ("rain", "the", "because of"),
    ]
    assert [node.parent for node in tree.nodes] == [1, NO_HEAD, 1]


def test_a_node_that_hangs_by_its_function_word_keeps_its_parent():
    tree = ja(
        "泳ぐ/VERB/2/acl/泳ぐ/五段-ガ行;連体形-一般 こと/NOUN/4/obj を/ADP/2/case 好む/VERB/0/root"
    )
    assert nodes(tree) == [("泳ぐ", "", "ことを"), ("好む", "", "")]
    assert (tree.nodes[0].parent, tree.nodes[0].relation) == (1, "obj")


def test_the_last_conjunct_heads_a_coordination_and_takes_what_is_shared():
    tree = en(
        "we/PRON/3/nsubj can/AUX/3/aux/can/MD sing/VERB/0/root/sing/VB and/CCONJ/5/cc "
        "dance/VERB/3/conj/dance/VB with/ADP/7/case Ann/PROPN/5/obl and/CCONJ/9/cc Bo/PROPN/7/conj"
    )
    assert nodes(tree)[1:] == [
        ("sing", "", "and"),
        ("dance", "can", ""),
        ("Ann", "", "and"),
        ("Bo", "", "with"),
    ]
    assert [node.parent for node in tree.nodes] == [2, 2, NO_HEAD, 4, 2]


def test_a_preposition_after_the_copula_belongs_to_the_predicate():
    tree = en("it/PRON/4/nsubj is/AUX/4/cop/be/VBZ in/ADP/4/case Nara/PROPN/0/root")
    assert nodes(tree)[1] == ("Nara", "is in", "")


def test_have_to_is_an_auxiliary_but_the_tokens_keep_their_heads():
    tree = en(
        "we/PRON/2/nsubj had/VERB/0/root/have/VBD to/PART/4/mark/to/TO run/VERB/2/xcomp/run/VB"
    )
    assert nodes(tree) == [("we", "", ""), ("run", "had to", "")]
    assert tree.tokens[3].head == 1


def test_a_compound_expression_joins_one_node_though_the_parser_sees_a_verb():
    (tree,) = Parser().forests(["雨にもかかわらず出かけざるをえない。"], "ja")
    assert nodes(tree) == [("雨", "", "にもかかわらず"), ("出かけ", "ざるをえない", "。")]
    literal = build_tree("ja", tree.text, tree.tokens, literal=[e.start for e in tree.expressions])
    assert not literal.expressions


FORMS = ["の", "本", "(", ")", "「", "」", '"', "-", "the", "two", "3", "冊", "を", "that", ","]
FORMS += ["have", "to", "let", "'s", "and"]
TAGS = ["名詞-普通名詞", "名詞-数詞", "助詞-格助詞", "助動詞", "CD", "WDT", "TO"]
RELATIONS = ["obj", "case", "aux", "fixed", "punct", "compound:prt", "acl:relcl", "det"]
RELATIONS += ["conj", "flat", "cc", "xcomp", "nsubj"]


@st.composite
def any_parse(draw):
    order = draw(st.permutations(range(draw(st.integers(1, 9)))))
    heads = {t: draw(st.sampled_from(order[:k])) if k else NO_HEAD for k, t in enumerate(order)}
    tokens = []
    for t in range(len(order)):
        form, tag, relation = (draw(st.sampled_from(c)) for c in (FORMS, TAGS, RELATIONS))
        tokens.append(
            Token(form, form, "ADP", tag, heads[t], relation, draw(st.booleans()), norm=form)
        )
    return tokens


@settings(max_examples=600)
@given(any_parse(), st.sampled_from(["ja", "en"]))
def test_any_parse_gives_one_tree_with_every_token_once(tokens, language):
    tree = build_tree(language, "", tokens)
    assert sorted(t for node in tree.nodes for t in node.tokens) == list(range(len(tokens)))
    assert len(tree.roots) == 1
    assert sorted(tree.top_down) == list(range(len(tree.nodes)))
    assert all(node.head in node.content for node in tree.nodes)


@given(st.text('あA。.!「」" \n'), st.sampled_from(["ja", "en"]))
def test_splitting_sentences_loses_nothing(text, language):
    assert "".join("".join(split_sentences(text, language)).split()) == "".join(text.split())


def test_an_endless_sentence_is_cut_to_a_size_that_parsers_take():
    parts = split_sentences("長い、" * 9000, "ja")
    assert max(map(len, parts)) <= MAX_CHARACTERS
    assert "".join(parts) == "長い、" * 9000


def test_clear_style_trees_become_universal():
    tokens = en(
        "she/PRON/2/nsubj is/AUX/0/root/be happy/ADJ/2/acomp in/ADP/2/prep Nara/PROPN/4/pobj"
    ).tokens
    arcs = [(token.head, token.deprel) for token in to_universal(tokens)]
    assert arcs == [(2, "nsubj"), (2, "cop"), (NO_HEAD, "root"), (4, "case"), (2, "obl")]


@pytest.mark.parametrize(
    ("clear", "universal"),
    [
        (
            "it/PRON/2/nsubj is/AUX/0/root/be on/ADP/2/prep top/NOUN/3/pobj",
            "4/nsubj 4/cop 4/case 0/root",
        ),
        ("it/PRON/2/nsubj is/AUX/0/root/be here/ADV/2/advmod", "3/nsubj 3/cop 0/root"),
        (
            "ran/VERB/0/root out/ADP/1/prep of/ADP/2/prep it/PRON/3/pobj",
            "0/root 4/case 4/case 1/obl",
        ),
        (
            "ran/VERB/0/root because/SCONJ/1/prep of/ADP/2/pcomp it/PRON/2/pobj",
            "0/root 4/case 2/fixed 1/obl",
        ),
        (
            "tea/NOUN/0/root instead/ADV/3/advmod of/ADP/1/cc it/PRON/3/pobj",
            "0/root 4/case 2/fixed 1/nmod",
        ),
    ],
)
def test_prepositions_of_spacys_pipelines_hang_as_in_ud(clear, universal):
    tokens = to_universal(en(clear).tokens)
    assert " ".join(f"{token.head + 1}/{token.deprel}" for token in tokens) == universal


def test_compounds_are_cut_where_the_user_cut_them_and_verbs_are_not():
    tree = ja("図書館員/NOUN/3/nsubj が/ADP/1/case 走る/VERB/0/root/走る/五段-ラ行")
    fitted, covers = fit(tree, ["図書館", "員が", "走", "る"])
    assert [token.form for token in fitted.tokens] == ["図書館", "員", "が", "走る"]
    assert covers == [[0], [1], [1], [2, 3]]
    assert [node.parent for node in fitted.nodes] == [1, 2, NO_HEAD]


def test_the_stanza_adapter_reads_a_stanza_document():
    conll = pytest.importorskip("stanza.utils.conll", reason="needs the stanza extra")
    rows = [
        "1 We we PRON PRP _ 4 nsubj _ _",
        "2-3 don't _ _ _ _ _ _ _ _",
        "2 do do AUX VBP _ 4 aux _ _",
        "3 n't not PART RB _ 4 advmod _ _",
        "4 ski ski VERB VB VerbForm=Inf 0 root _ SpaceAfter=No",
        "5 . . PUNCT . _ 4 punct _ _",
    ]
    document = conll.CoNLL.conll2doc(
        input_str="\n".join(row.replace(" ", "\t") for row in rows) + "\n\n"
    )
    tree = build_tree("en", "We don't ski.", backends.read_stanza(document))
    assert nodes(tree) == [("We", "", ""), ("ski", "don't", ".")]
    assert tree.surface(range(5)) == "We don't ski."
    assert tree.tokens[3].feats == "VerbForm=Inf"


class Fussy:
    version = "fussy 1"

    def __init__(self):
        self.parsed = []

    def parse(self, sentences):
        if "bad" in sentences:
            raise RuntimeError("no")
        self.parsed += sentences
        return [[Token(text, text, "NOUN", "NN", NO_HEAD, "root")] for text in sentences]


@pytest.fixture
def fussy(monkeypatch, tmp_path):
    monkeypatch.setenv("STRUCTEBMT_CACHE", str(tmp_path))
    monkeypatch.setattr("structebmt.parsing.parser.backend", lambda name: engine)
    engine = Fussy()
    return engine


def test_parses_are_cached_by_text_and_version(fussy):
    assert Parser().forests(["one"], "en") == Parser().forests(["one"], "en")
    assert fussy.parsed == ["one"]
    fussy.version = "fussy 2"
    Parser().forests(["one"], "en")
    assert fussy.parsed == ["one", "one"]


def test_a_damaged_cache_does_not_stop_parsing(fussy, tmp_path):
    (tmp_path / "parses.db").write_text("not a database" * 20)
    assert Parser().forests(["one"], "en")[0].tokens[0].form == "one"


def test_one_failing_sentence_does_not_spoil_its_batch(fussy):
    assert [len(tree.nodes) for tree in Parser().forests(["one", "bad", "two"], "en")] == [1, 0, 1]


def test_real_japanese_parse():
    (tree,) = Parser().forests(["弟は　図書館で本を3冊読みませんでした。"], "ja")
    assert nodes(tree) == [
        ("弟", "", "は"),
        ("図書館", "", "で"),
        ("本", "", "を"),
        ("3", "冊", ""),
        ("読み", "ませんでした", "。"),
    ]
    assert [node.parent for node in tree.nodes] == [4, 4, 4, 2, NO_HEAD]


def test_a_place_belongs_to_the_verb_unless_the_adjective_takes_one():
    trees = Parser().forests(["部屋に大きい机があります。", "駅に近い家があります。"], "ja")
    assert [tree.nodes[0].parent for tree in trees] == [3, 1]


def test_real_english_parse():
    (tree,) = Parser().forests(["The well-known author didn't call os.getcwd()."], "en")
    assert [content for content, _, _ in nodes(tree)] == [
        "well-known",
        "author",
        "call",
        "os.getcwd()",
    ]
