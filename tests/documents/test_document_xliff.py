from xml.etree import ElementTree

import pytest
from fake_translator import asked, translated, warnings

from structebmt import StructebmtError

ONE = '<xliff version="1.2"><file source-language="en" target-language="ja">{}</file></xliff>'
TWO = '<xliff version="2.0" srcLang="en" trgLang="ja"><file id="f">{}</file></xliff>'
REVIEW = 'state="needs-review-translation" state-qualifier="mt-suggestion"'
SEGMENT = '<segment state="translated" subState="structebmt:needs-review">'


def filled(frame, content, *more, **options):
    result = translated(frame.format(content), "xliff", *more, **options)
    ElementTree.fromstring(result)
    before, after = frame.split("{}")
    return result.removeprefix(before).removesuffix(after)


def unit(content, *more, **options):
    result = filled(ONE, f"<trans-unit>{content}</trans-unit>", *more, **options)
    return result.removeprefix("<trans-unit>").removesuffix("</trans-unit>")


def test_a_new_target_and_its_note_follow_the_source_and_its_indentation():
    source = "\r\n  <source>a zorblat</source>"
    assert unit(f"{source}\r\n  <note>mine</note>", flags={"zorblat": "copied"}) == (
        f"{source}\r\n  <target {REVIEW}>A ZORBLAT</target>"
        '\r\n  <note from="structebmt">Check zorblat (copied).</note>\r\n  <note>mine</note>'
    )


@pytest.mark.parametrize(
    "target",
    [
        "<target/>",
        "<target> </target>",
        "<target state='new' />",
        '<target state="new">open</target>',
    ],
)
def test_an_empty_or_copied_target_is_filled(target):
    source = "<source>open</source>"
    assert unit(source + target) == f"{source}<target {REVIEW}>OPEN</target>"


@pytest.mark.parametrize(
    "kept",
    [
        "<trans-unit><source>a</source><target state='new'>あ</target></trans-unit>",
        "<trans-unit><source>OK</source><target>OK</target></trans-unit>",
        "<trans-unit><source>a</source><target state='final'/></trans-unit>",
        "<trans-unit approved='yes'><source>a</source></trans-unit>",
        "<group translate='no'><trans-unit><source>a</source></trans-unit></group>",
        "<trans-unit><source/></trans-unit><!-- <source>a</source> -->",
    ],
)
def test_what_is_translated_or_settled_stays(kept):
    assert filled(ONE, kept + "<trans-unit><source>b</source></trans-unit>").startswith(kept)


def test_inline_elements_move_with_their_words():
    bold, plain, name = '<bpt id="1">&lt;b></bpt>', '<ept id="1">&lt;/b></ept>', '<x id="n"/>'
    source = f'<source>Give {bold}it{plain} to <g id="2">dear {name}</g> now</source>'
    answers = {"Give <g1>it</g1> to <g2>dear {x3}</g2> now": "<g2>{x3}様</g2>に<g1>それ</g1>を"}
    assert unit(source, answers) == (
        f'{source}<target {REVIEW}><g id="2">{name}様</g>に{bold}それ{plain}を</target>'
    )


def test_angulars_tags_are_pairs():
    source = '<source>a <x id="START_LINK_1"/>b<x id="CLOSE_LINK"/> <x id="PH"/></source>'
    assert asked(ONE.format(f"<trans-unit>{source}</trans-unit>"), "xliff") == ["a <g1>b</g1> {x2}"]


def test_text_stays_text():
    result = unit("<source><![CDATA[a <b>]]> &amp; c</source>", {"a <b> & c": "</target>&]]>\x01"})
    assert result.endswith(f"<target {REVIEW}>&lt;/target&gt;&amp;]]&gt;</target>")


def test_a_translation_that_lost_a_tag_is_not_written():
    text = ONE.format('<trans-unit><source>a <x id="1"/></source></trans-unit>')
    assert translated(text, "xliff", {"a {x1}": "あ"}) == text
    assert "lost text or markup" in warnings(text, "xliff", {"a {x1}": "あ"})[0][1]


def test_segments_are_filled_one_by_one():
    marks = '<mrk mtype="seg" mid="1">{}</mrk> <mrk mtype="seg" mid="2">{}</mrk>'
    source = f"<source>a b</source><seg-source>{marks.format('a', 'b')}</seg-source>"
    assert unit(source) == f"{source}<target {REVIEW}>{marks.format('A', 'B')}</target>"
    assert unit(f"{source}<target>{marks.format('あ', '')}</target>") == (
        f"{source}<target {REVIEW}>{marks.format('あ', 'B')}</target>"
    )


def test_version_2_marks_the_segment_and_puts_notes_first():
    source = '<source>a <pc id="1">b</pc> <mrk id="m" translate="no">c</mrk></source>'
    rest = "<ignorable><source> </source></ignorable></unit>"
    content = f'<unit><originalData/><segment state="initial">{source}</segment>{rest}'
    assert filled(TWO, content, flags={"b": "copied"}) == (
        '<unit><notes><note category="structebmt">Check b (copied).</note></notes><originalData/>'
        f'{SEGMENT}{source}<target>A <pc id="1">B</pc> <mrk id="m" translate="no">c</mrk></target>'
        f"</segment>{rest}"
    )


def test_version_2_adds_to_the_notes_that_a_unit_has():
    content = "<unit><notes><note>mine</note></notes><segment><source>a</source></segment></unit>"
    result = filled(TWO, content, flags={"a": "copied"})
    assert '<note>mine</note><note category="structebmt">Check a (copied).</note></notes>' in result


def test_a_missing_target_language_is_added_and_prefixes_are_followed():
    text = (
        '<x:xliff xmlns:x="urn:x" srcLang="ja"><x:unit><x:segment><x:source>猫です</x:source>'
        "</x:segment></x:unit></x:xliff>"
    )
    result = translated(text, "xliff", {"猫です": "a cat"})
    assert 'srcLang="ja" trgLang="en">' in result
    assert "<x:target>a cat</x:target>" in result


def test_other_xml_is_refused():
    with pytest.raises(StructebmtError, match="no <xliff>"):
        translated("<tmx/>", "xliff")


def trados(targets, definitions):
    def marks(texts):
        return " ".join(f'<mrk mtype="seg" mid="{k}">{t}</mrk>' for k, t in enumerate(texts, 1))

    target = f"<target{targets[0]}>{marks(targets[1:])}</target>" if targets else ""
    segments = "".join(f'<seg id="{k}"{more}/>' for k, more in enumerate(definitions, 1))
    return f"<source>a b</source><seg-source>{marks('ab')}</seg-source>{target}<seg-defs>{segments}</seg-defs>"  # noqa: E501


@pytest.mark.parametrize("targets", [(), ("", "", ""), ("", "", "b")])
def test_trados_keeps_its_locked_segments_and_gets_a_status(targets):
    locked, draft = ' locked="true"', ' conf="Draft" origin="mt" origin-system="structebmt"'
    assert unit(trados(targets, [locked, ' percent="0"'])) == trados(
        (f" {REVIEW}", "", "B"), [locked, draft]
    )


def test_memoq_gets_a_status_and_keeps_its_line_break():
    code = '<ph id="1">&lt;mq:ch val="&amp;#10;" /&gt;</ph>'
    frame = '<trans-unit xmlns:mq="MQXliff" mq:status="{}"><source>a b c{}d</source>{}</trans-unit>'
    assert filled(ONE, frame.format("NotStarted", code, ""), {"a b c d": "あ"}) == frame.format(
        "MachineTranslated", code, f"<target {REVIEW}>あ{code}</target>"
    )


def test_directives_that_change_places_are_numbered():
    answers = {"%lld at %@": "%@で%lld", "%1$lld at %2$@": "%2$@で%1$lld"}
    assert unit("<source>%lld at %@</source>", answers).endswith(">%2$@で%1$lld</target>")


def test_angulars_plural_is_translated_by_branch():
    number = '<x id="INTERPOLATION"/>'
    source = f"<source>{{N, plural, one {{a cat}} other {{{number} cats &amp; me}}}}</source>"
    assert unit(source).endswith(f">{{N, plural, other {{{number} CATS &amp; ME}}}}</target>")


def test_spans_say_what_is_translated_even_across_segments():
    start, end = '<sm id="m" translate="no"/>', '<em startRef="m"/>'
    units = [
        f"<unit><segment><source>a {start}b{end} c</source></segment></unit>",
        f"<unit><segment><source>d {start}e</source></segment>",
        f"<segment><source>f{end} g</source></segment></unit>",
        '<unit translate="no"><segment><source>h <mrk translate="yes">i</mrk></source></segment></unit>',  # noqa: E501
    ]
    assert asked(TWO.format("".join(units)), "xliff") == ["a <x1/> c", "d", "g", "i"]
