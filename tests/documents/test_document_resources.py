import json
from xml.etree import ElementTree

import pytest
import yaml
from fake_translator import asked, translated, warnings
from hypothesis import given, settings
from hypothesis import strategies as st

from structebmt import StructebmtError
from structebmt.documents.plurals import Form, inflected
from structebmt.formats.resource_files.android import read_android
from structebmt.formats.resource_files.apple import read_strings
from structebmt.formats.resource_files.properties import read_properties


def counted(variable):
    return {f"{variable}冊あります": f"There are {variable} books"}


def test_json_keeps_all_but_its_messages():
    frame = (
        '{{\r\n\t// note\r\n\t"z": {{"open": "{}", "n": 1.50, "on": true}},\r\n\t"a": ["{}", null],'
        '"url": "https://example.org/a", "icon": "ic_home", "date": "yyyy-MM-dd", "e": "",}}'
    )
    assert translated(frame.format("open", 'a \\"cat\\"'), "json") == frame.format(
        "OPEN", 'A \\"CAT\\"'
    )


def test_notes_for_translators_stay_and_the_locale_follows():
    arb = {"@@locale": "en", "hi": "hello", "@hi": {"description": "a greeting"}}
    assert json.loads(translated(json.dumps(arb), "json")) == arb | {
        "@@locale": "ja",
        "hi": "HELLO",
    }
    extension = {"name": {"message": "cat", "description": "a pet"}}
    assert asked(json.dumps(extension), "json") == ["cat"]


def test_json_in_escapes_stays_in_escapes():
    assert translated('["caf\\u00e9"]', "json", {"café": "猫"}) == '["\\u732b"]'


def test_english_gets_the_singular_that_japanese_lacks():
    source = '{\n  "book_other": "{{count}}冊あります",\n  "other": "他です"\n}'
    result = translated(source, "json", counted("{{count}}") | {"他です": "Other"})
    assert result == (
        '{\n  "book_one": "There is {{count}} book",\n'
        '  "book_other": "There are {{count}} books",\n  "other": "Other"\n}'
    )
    rails = "ja:\n  books:\n    other: '%{count}冊あります'\n"
    assert yaml.safe_load(translated(rails, "yaml", counted("%{count}"))) == {
        "en": {"books": {"one": "There is %{count} book", "other": "There are %{count} books"}}
    }


def test_yaml_keeps_its_comments_styles_anchors_and_other_values():
    frame = (
        "# top\n{}:\n  a: &x {}  # why\n  b: '{}'\n  c: *x\n  d: [{}, no, 3, :day]\n"
        "  e: |  # block\n    {}\n\n    {}\n\n  f: >-\n    {}\n  g: !env secret\n"
    )
    source = frame.format("en", "cat", "it''s", "dog", "one.", "two.", "red\n    fish")
    assert translated(source, "yaml") == frame.format(
        "ja", "CAT", "IT''S", "DOG", "ONE.", "TWO.", "RED FISH"
    )


def test_properties_keep_their_keys_and_java_gets_its_escapes():
    source = "# a = b\nmy\\ key : red \\\n    cat\n!c\nd=don''t see {0}\nn 5\n"
    answers = {"red cat": "赤\\猫", "don't see {0}": "{0}'"}
    assert translated(source, "properties", answers) == (
        "# a = b\nmy\\ key : \\u8d64\\\\\\u732b\n!c\nd={0}''\nn 5\n"
    )
    assert translated("# 注\na=cat", "properties", {"cat": "猫"}, to="ja") == "# 注\na=猫"


def test_apples_strings_keep_their_keys_and_number_their_directives():
    source = '/* "a" = "b"; */\n"in" = "%@ in %@";\nopen;\n'
    answers = {"%@ in %@": "%@の%@", "%1$@ in %2$@": "%2$@の%1$@"}
    assert translated(source, "strings", answers, {"%@": "order"}) == (
        '/* "a" = "b"; */\n"in" = "%2$@の%1$@";\nopen = "OPEN";\n'
    )


def android(content, *more):
    frame = '<resources xmlns:xliff="urn:x">{}</resources>'
    result = translated(frame.format(content), "android", *more)
    ElementTree.fromstring(result)
    return result.removeprefix(frame.split("{}")[0]).removesuffix("</resources>")


def test_android_keeps_markup_references_and_what_is_not_for_translation():
    kept = '<string name="a" translatable="false">cat</string><string name="b">@string/a</string>'
    kept += '<color name="c">red</color><!-- cat -->'
    frame = kept + '<string name="d">{}</string><string-array><item>{}</item></string-array>'
    name = '<xliff:g id="n">%1$s</xliff:g>'
    source = frame.format(f"\n  it\\'s  <b>for</b> {name}\n", "<![CDATA[a <i>cat</i>]]>")
    answers = {"it's <g1>for</g1> {x2}": "{x2}の<g1>'用'</g1>&"}
    assert android(source, answers) == frame.format(
        f"{name}の<b>\\'用\\'</b>&amp;", "<![CDATA[A <i>CAT</i>]]>"
    )


def test_android_plurals_get_the_targets_quantities():
    def plurals(**items):
        lines = (f'\n  <item quantity="{key}">{text}</item>' for key, text in items.items())
        return f"<plurals>{''.join(lines)}\n</plurals>"

    assert android(plurals(one="a cat", other="%d cats")) == plurals(other="%d CATS")
    assert android(plurals(other="%d冊あります"), counted("%d")) == plurals(
        one="There is %d book", other="There are %d books"
    )


def test_a_string_catalog_gains_the_target_as_xcode_would_write_it():
    def unit(text, state="translated"):
        return {"stringUnit": {"state": state, "value": text}}

    def catalog(strings):
        whole = {"sourceLanguage": "en", "strings": strings, "version": "1.0"}
        return json.dumps(whole, ensure_ascii=False, indent=2, separators=(",", " : "))

    english = {"variations": {"plural": {"one": unit("a cat"), "other": unit("%d cats")}}}
    japanese = {"variations": {"plural": {"other": unit("%d CATS", "needs_review")}}}
    kept = {"done": {"localizations": {"ja": unit("済")}}, "id": {"shouldTranslate": False}}
    source = {"cats": {"localizations": {"en": english, "ko": unit("?")}}, "open": {}, **kept}
    expected = {
        "cats": {"localizations": {"en": english, "ja": japanese, "ko": unit("?")}},
        "open": {"localizations": {"ja": unit("OPEN", "needs_review")}},
    }
    assert translated(catalog(source), "xcstrings") == catalog(expected | kept)


def test_a_translation_that_the_program_could_not_fill_in_is_not_written():
    source, answers = '["%s has %d"]', {"%s has %d": "%d", "%1$s has %2$d": "%2$d"}
    assert translated(source, "json", answers) == source
    assert "could not fill in" in warnings(source, "json", answers)[0][1]
    assert translated('["50% off"]', "json", {"50% off": "50%引き"}) == '["50%引き"]'


def first_text(read):
    return lambda text: read(text, "").members[0].text


READERS = {
    "json": ('{"k": "cat"}', lambda text: json.loads(text)["k"]),
    "properties": ("k=cat\n", first_text(read_properties)),
    "strings": ('k = "cat";', first_text(read_strings)),
    "android": ("<resources><string>cat</string></resources>", first_text(read_android)),
}
YAML = ("k: cat", "k: 'cat'", 'k: "cat"', "{k: cat}", "k: |-\n  cat\n", "k: >-\n  cat\n")
PIECES = [*"猫a1 \"'\\:#,&<>[]{}@!*-=|😀\x85", "no", "]]>", "  "]


@settings(max_examples=100)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=6).map("".join).map(str.strip))
def test_any_translation_reads_back_as_itself(answer):
    for format, (source, read) in READERS.items():
        is_reference = format == "android" and answer.startswith("@")  # Only its escape shows.
        result = translated(source, format, {"cat": answer})
        assert "\\@" in result if is_reference else read(result) == (answer or "cat")
    for source in YAML:
        assert yaml.safe_load(translated(source, "yaml", {"cat": answer})) == {"k": answer or "cat"}


@pytest.mark.parametrize(
    ("format", "text", "message"),
    [
        ("json", '{\n"a": "b"\n"c": "d"}', "line 3: JSON needs a comma"),
        ("json", '{"a": "b"} x', "more after the end"),
        ("json", '["\\ud800"]', "half a character"),
        ("json", "[" * 5000, "nested over 100 deep"),
        ("yaml", "a: b\n c: d", "line 2: this is not YAML"),
        ("yaml", "[" * 5000, "nested over 100 deep"),
        ("strings", '"a" = "b";\n"c" = "d"', "line 2: .*semicolon"),
        ("android", "<project/>", "<project>, not Android"),
        ("xcstrings", "{}", "no sourceLanguage"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(format, text, message):
    with pytest.raises(StructebmtError, match=message):
        translated(text, format)


def message(text, answers=(), to=None):
    return json.loads(translated(json.dumps([text]), "json", answers, to=to))[0]


def test_each_branch_is_a_whole_sentence_and_japanese_has_one_form():
    source = "You have {n, plural, =0 {no mail} one {# mail} other {# mails}} from {who}."
    assert asked(json.dumps([source]), "json") == [
        "You have no mail from {who}.",
        "You have {count} mails from {who}.",
    ]
    assert message(source) == (
        "{n, plural, =0 {YOU HAVE NO MAIL FROM {who}.} other {YOU HAVE # MAILS FROM {who}.}}"
    )


@pytest.mark.parametrize("count", ["#", "{n}"])
def test_english_gets_a_branch_for_one(count):
    assert message(f"{{n, plural, other {{{count}冊}}}}あります", counted("{count}")) == (
        f"{{n, plural, one {{There is {count} book}} other {{There are {count} books}}}}"
    )


def test_ordinals_get_their_own_categories():
    english = "{n, selectordinal, one {#st day} two {#nd day} few {#rd day} other {#th day}}"
    assert (
        message("{n, selectordinal, other {#番目の日}}", {"{count}の日": "{count} days"}) == english
    )
    assert (
        message(english, {"{count} day": "{count}の日"}) == "{n, selectordinal, other {#番目の日}}"
    )
    assert message(english, {"{count} day": "{count}日"}) == "{n, selectordinal, other {#日目}}"


@pytest.mark.parametrize(
    ("plural", "singular"),
    [
        ("# new files were found.", "# new file was found."),
        ("# people remain.", "# person remains."),
        ("# results found", "# result found"),
        ("# messages read", "# message read"),
        ("Are there # boxes of matches?", "Is there # box of matches?"),
        ("Page # of books", "Page # of books"),
        ("I saw # children cry.", "I saw # child cry."),
    ],
)
def test_the_singular_agrees_with_its_count(plural, singular):
    assert inflected(plural, "#", Form("other", is_singular=True)) == singular


def test_a_count_keeps_its_meaning_inside_another_selector():
    source = (
        "{n, plural, offset:1 other {# x}} {g, select, a {it} other {{m, plural, other {# y}}}}"
    )
    assert "offset" in warnings(json.dumps([source]), "json")[0][1]
    assert message(source.replace("offset:1 ", "")) == (
        "{n, plural, other {{g, select, a {{n, number} X IT} "
        "other {{m, plural, other {{n, number} X # Y}}}}}}"
    )


def test_signs_of_the_syntax_stay_text():
    source = "no. #1 {n, plural, other {it's '{'# l'}'}}"
    assert message(source) == "{n, plural, other {NO. '#'1 IT'S '{'# L'}'}}"


def test_a_quoted_argument_keeps_its_spelling():
    assert message("{n, plural, other {drop '{a}'}}") == "{n, plural, other {DROP '{a}'}}"
    assert translated("k=type '{1}' for {0}", "properties") == "k=TYPE '{1}' FOR {0}"


def test_javas_choices_are_branches_too():
    source = "k=see {0,choice,0#no cat|1<{0} cats}"
    assert translated(source, "properties") == "k={0,choice,0#SEE NO CAT|1<SEE {0} CATS}"


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{n, plural, one {a}}", "no branch for other"),
        ("{n, plural, other {a}", "not closed"),
        ("{n, select, a {x} b {x} other {y}}" * 6, "over 200 sentences"),
        ("{n, select, other {" * 900, "over 8 selectors"),
        ("{n, plural, other {lost # {x}}}", "lost a variable"),
    ],
)
def test_a_message_that_cannot_be_done_stays_and_says_why(source, cause):
    answers = {"lost {count} {x}": "{count}"}
    assert message(source, answers) == source
    assert cause in warnings(json.dumps([source]), "json", answers)[0][1]
