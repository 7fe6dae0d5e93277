"""Which target words each source node owns."""

from handmade import aligned, en, ja

from structebmt.memory.ownership import make_example
from structebmt.tree import Part


def ownership(japanese, english, pharaoh, source="ja"):
    weighted, groups = aligned(japanese, english, pharaoh)
    sides, links = (japanese, english), [link[:2] for link in weighted]
    if source == "en":
        sides, links, groups = (
            sides[::-1],
            [link[::-1] for link in links],
            [g[::-1] for g in groups],
        )
    example = make_example(1, *sides, links, groups)
    owners = (example.source[n].key for n in example.owners)
    return example, [
        (w.text, o, Part(p).name)
        for w, o, p in zip(example.words, owners, example.parts, strict=True)
    ]


SWIM_JA = ja("泳ぎ/VERB/0/root/泳ぐ/五段-ガ行;連用形-一般 たい/AUX/1/aux/たい/助動詞-タイ")
SWIM_EN = en("I/PRON/2/nsubj want/VERB/0/root/want/VBP to/PART/4/mark swim/VERB/2/xcomp/swim/VB")


def test_an_implied_subject_and_an_auxiliary_verb_are_part_of_the_shell():
    _, words = ownership(SWIM_JA, SWIM_EN, "0-3 1-1")
    assert [part for _, _, part in words] == ["INNER", "INNER", "INNER", "CONTENT"]


def test_a_content_word_may_become_a_function_word():
    example, words = ownership(SWIM_JA, SWIM_EN, "0-3 1-1", source="en")
    assert words == [("泳ぐ", "swim", "CONTENT"), ("たい", "want", "CONTENT")]
    assert [rendering.category for rendering in example.renderings] == ["", "FUNCTION", "VERB"]


def test_markers_belong_to_the_edge_and_articles_to_the_node():
    japanese = ja("湖/NOUN/3/obl で/ADP/1/case 休む/VERB/0/root")
    english = en("rest/VERB/0/root by/ADP/4/case the/DET/4/det lake/NOUN/1/obl")
    example, words = ownership(japanese, english, "0-3 2-0")
    assert words[1:] == [("by", "湖", "OUTER"), ("the", "湖", "INNER"), ("lake", "湖", "CONTENT")]
    assert example.side(0) == ">"


def test_nodes_that_share_a_word_match_only_together():
    japanese = ja("腹/NOUN/3/nsubj が/ADP/1/case 立つ/VERB/0/root")
    example, _ = ownership(japanese, en("angry/ADJ/0/root"), "0-0 2-0")
    assert example.ties == [[0, 1], [0, 1]]
