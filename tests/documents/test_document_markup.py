"""HTML, Markdown and subtitles."""

import html

import pytest
from fake_translator import Fake, asked, translated, warnings
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from structebmt import StructebmtError
from structebmt.documents import translate_html

RENDERER = MarkdownIt("commonmark").enable(["table", "strikethrough"])


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<P CLASS=a>one<p>two</P >", "<P CLASS=a>ONE<p>TWO</P >"),
        (
            "<!-- a --><script>a<b</script><pre>a</pre>b",
            "<!-- a --><script>a<b</script><pre>a</pre>B",
        ),
        ("<img src=\"a\" alt=cat title='a'>", '<img src="a" alt="CAT" title=\'A\'>'),
        (
            '<input value="a"><input type=submit value="a">',
            '<input value="a"><input type=submit value="A">',
        ),
        ('<html lang="en"><title>a</title>', '<html lang="ja"><title>A</title>'),
        (
            '<div translate="no">a<p translate="yes">b</p></div>',
            '<div translate="no">a<p translate="yes">B</p></div>',
        ),
        ('<p class="notranslate">a<p>b', '<p class="notranslate">a<p>B'),
        ("a&nbsp;&copy; b &amp; c", "A&nbsp;&copy; B &amp; C"),
        (
            "{% if a %}hi {{ name }}{% endif %}<?php a ?>",
            "{% if a %}HI {{ name }}{% endif %}<?php a ?>",
        ),
    ],
)
def test_html_keeps_all_but_its_text(source, expected):
    assert translate_html(source, Fake()) == expected


def test_html_sentences_are_whole_and_labels_are_apart():
    page = (
        "<nav><a href=a>Home</a> | <a href=b>News</a></nav><h1><b>Title</b></h1>"
        "<p>Run <code>ls</code>\n  in <i>your</i><!-- c --> shell.<br>Tokyo<br>Japan</p>"
    )
    sentence = "Run <x1/> in <g2>your</g2><g3/> shell."
    assert asked(page, "html") == ["Home", "News", "Title", sentence, "Tokyo", "Japan"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Click <img src=a> now", "Click <x1/> now"),
        ("<img src=a> Home", "Home"),
        ("<img src=a>はじめに", "はじめに"),
        ("<img src=a>を押す", "<x1/>を押す"),
        ("Add H<sub>2</sub>SO<sub>4</sub>, then 5 m<sup>2</sup>.", "Add <x1/>, then 5 <x2/>."),
        ("A book<sup><a href=n>[1]</a></sup> is here", "A book<g1/> is here"),
        ("A book<sup>see below</sup>", "A book<g1>see below</g1>"),
    ],
)
def test_pictures_and_scripts_are_words_or_marks(source, expected):
    assert asked(source, "html") == [expected]
    assert translated(source, "html").lower() == source.lower()


def test_ruby_is_read_as_its_base():
    assert asked("<p><ruby>猫<rp>(</rp><rt>ねこ</rt><rp>)</rp></ruby>です", "html") == ["猫です"]


def test_html_text_stays_text():
    answers = {"a": '"><script>&', "b": "<b>"}
    assert translated('<p title="a">b</p>', "html", answers) == (
        '<p title="&quot;&gt;&lt;script&gt;&amp;">&lt;b&gt;</p>'
    )


def test_text_that_looks_like_our_tags_stays_text():
    assert translated("a &lt;g1&gt; <b>b</b>", "html") == "A &lt;g1&gt; <b>B</b>"


@pytest.mark.parametrize("answer", ["あ", "<g1><g2>あ</g1></g2>", "</g1>あ<g1><g2></g2>", ""])
def test_a_translation_with_broken_tags_is_not_used(answer):
    page, answers = "\n<p><b>a</b> or <i>b</i>", {"<g1>a</g1> or <g2>b</g2>": answer}
    assert translated(page, "html", answers) == page
    assert [line for line, _ in warnings(page, "html", answers)] == [2]


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("---\ntitle: a\n---\n# b #\nc\n===\n", "---\ntitle: a\n---\n# B #\nC\n===\n"),
        ("```sh\na\n```\n\n    b\n\nc `d`\n", "```sh\na\n```\n\n    b\n\nC `d`\n"),
        ("- [x] a\n  1) b\n\n> c.\n> D e\n> f\n", "- [x] A\n  1) B\n\n> C.\n> D E F\n"),
        ("| a | `b\\|c` d |\n|---|:-:|\n| a | a |\n", "| A | `b\\|c` D |\n|---|:-:|\n| A | A |\n"),
        ('see [a](b "c") ![d](e) <http://f>\n', 'SEE [A](b "C") ![D](e) <http://f>\n'),
        ("see [a] and [b][a]\n\n[a]: c\n", "SEE [A][a] AND [B][a]\n\n[a]: c\n"),
        ("a[^n] $x_i$\n\n[^n]: b\n\n$$\n- c\n$$\n", "A[^n] $x_i$\n\n[^n]: B\n\n$$\n- c\n$$\n"),
        (
            "<!-- a -->\n<div>\nb\n</div>\n\nc.  \nD e\n",
            "<!-- a -->\n<div>\nB\n</div>\n\nC.  \nD E\n",
        ),
        ("> [!NOTE]\n> a\n\n## b {#c}\n", "> [!NOTE]\n> A\n\n## B {#c}\n"),
        ("Name: a\nPlace: b\n", "NAME: A\nPLACE: B\n"),
    ],
)
def test_markdown_keeps_all_but_its_text(source, expected, ending):
    assert translated(source.replace("\n", ending), "markdown") == expected.replace("\n", ending)


def test_a_lead_in_is_translated_apart_and_gets_its_space():
    answers = {"注意：": "Note:", "雨です。": "It rains."}
    assert translated("<b>注意：</b>雨です。", "markdown", answers) == "<b>Note:</b> It rains."
    assert translated("<b>a:</b> b", "html", {"a:": "あ:", "b": "い"}) == "<b>あ:</b> い"


def test_japanese_subtitles_are_cut_at_the_speaker_and_at_spaces():
    cue = "1\n00:00:01,000 --> 00:00:02,000\n"
    answers = {"（田中）": "(Tanaka)", "雨だ": "It rains.", "帰ろう": "Let's go."}
    result = translated(cue + "（田中）雨だ\u3000帰ろう", "srt", answers)
    assert result == cue + "(Tanaka) It rains. Let's go."


def test_wrapped_japanese_is_joined_with_no_space():
    assert asked("彼は駅で\n友達に会った。\n猫だ。\n", "markdown") == [
        "彼は駅で友達に会った。",
        "猫だ。",
    ]


@pytest.mark.parametrize(
    ("answer", "expected"),
    [("と<g1>猫</g1>だ", "と*猫*だ"), ("と<g1>「猫」</g1>だ", "と<em>「猫」</em>だ")],
)
def test_emphasis_is_respelled_until_it_works_in_japanese(answer, expected):
    assert translated("a _cat_", "markdown", {"a <g1>cat</g1>": answer}) == expected


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([*"猫a1 *_`[]()<>#-+.!|~&\\=:", "&amp;", "<b>"]), max_size=8))
def test_markdown_text_stays_text(pieces):
    answer = "".join(pieces).strip()
    for frame in ("cat\n", "# cat\n", "- cat\n", "| cat |\n|---|\n"):
        expected = RENDERER.render(frame).replace("cat", html.escape(answer or "cat"))
        assert RENDERER.render(translated(frame, "markdown", {"cat": answer})) == expected


def test_subtitles_keep_their_times_styles_speakers_and_lines():
    cues = (
        "1\r\n00:00:01,000 --> 00:00:02,000 X1:5\r\n{{\\an8}}<i>{}\r\n{}</i>\r\n\r\n"
        "2\r\n00:00:03,000 --> 00:00:04,000\r\n- {}\r\n- {}\r\n"
    )
    source = cues.format("He met a friend", "at the station.", "Who", "Me")
    answers = {"He met a friend at the station.": "彼は駅で友達に会った。", "Who": "誰", "Me": "私"}
    assert translated(source, "srt", answers) == cues.format(
        "彼は駅で", "友達に会った。", "誰", "私"
    )


def test_text_with_no_cue_is_no_subtitle_file():
    with pytest.raises(StructebmtError, match="no cue"):
        translated("hello\n", "srt")


_MARKUP = [
    *"\n\n \t*_`[]|>#-\\",
    "cat",
    "猫",
    "<b>",
    "</b>",
    "<p>",
    "](a)",
    "&amp;",
    "\r\n",
    "<!--",
]


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(_MARKUP), max_size=20).map("".join))
def test_only_the_words_change(source):
    def skeleton(page):
        return "".join(html.unescape(page).lower().split())

    assert skeleton(translated(source, "html", to="ja")) == skeleton(source)
    result = translated(source, "markdown", to="ja")
    assert skeleton(RENDERER.render(result)) == skeleton(RENDERER.render(source))


@pytest.mark.parametrize(
    "frame",
    [
        '!!! note "{}"\n\n    {}\n\n        code\n\n{}\n',
        '???+ tip inline "{}"\n    - {}\n\n    !!! note\n        {}\n',
        '=== "{}"\n\n    ```\n    code\n    ```\n\n=== "{}"\r\n    {}\n',
        "- x1\n\n    !!! note\n\n        {}\n\n        {}\n\n    {}\n".replace("x1", "1"),
        ":::note[{}]{{#id}}\n{}\n:::\n\n::::tip {}\n::::\n",
        "/// note | {}\n{}\n///\n\n::: my.module\n\n{}\n",
        '<Tabs>\n  <TabItem value="note" label="{}">\n    {}\n\n    ```\n    code\n    ```\n'
        "  </TabItem>\n</Tabs>\n\n{}\n",
        "<Tabs\n  values={{[\n    {{label: '{}', value: 'note'}},\n  ]}}>\n{}\n</Tabs>\n{}\n",
    ],
)
def test_admonitions_and_tabs_keep_their_syntax(frame):
    assert translated(frame.format("note", "a *cat*", "tip"), "markdown") == frame.format(
        "NOTE", "A *CAT*", "TIP"
    )


@pytest.mark.parametrize(
    "matter",
    ["---\n\ntitle: a\n---\n", "+++\n\n# a\ntitle = 'a'\n+++\n", '{\n  "title": "a"\n}\n'],
)
def test_front_matter_of_any_kind_stays(matter):
    assert translated(f"{matter}\ncat\n", "markdown") == f"{matter}\nCAT\n"
    assert asked("---\n\na cat\n\n---\n", "markdown") == ["a cat"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            '<option> a "b"<option value="">c',
            '<option value="a &quot;b&quot;"> A "B"<option value="">C',
        ),
        ('<p translate="no">a <b translate="">b</b>', '<p translate="no">a <b translate="">B</b>'),
        ("<p translate=no>a <b translate>b</b>", "<p translate=no>a <b translate>B</b>"),
        ("<p class=notranslate id=x/>a</p>b", "<p class=notranslate id=x/>a</p>B"),
        ('<script src="a"/>a</script>b', '<script src="a"/>a</script>B'),
        ('<script src="a"/>b<script>a</script>', '<script src="a"/>B<script>a</script>'),
        ("<title>a <b> c</title>", "<title>A &lt;b&gt; C</title>"),
    ],
)
def test_html_is_read_as_a_browser_reads_it(source, expected):
    assert translated(source, "html") == expected
