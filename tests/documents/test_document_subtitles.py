import pytest
from fake_translator import asked, translated

from structebmt import StructebmtError


def subrip(*texts, step=2):
    times = (f"00:00:{k * step:02},000 --> 00:00:{k * step + 1:02},900" for k in range(len(texts)))
    return "\n".join(
        f"{k}\n{t}\n{text}\n" for k, (t, text) in enumerate(zip(times, texts, strict=True), 1)
    )


REFUSAL = {"I will not buy the car.": "私はその車を買いません。"}


@pytest.mark.parametrize(
    ("first", "second"),
    [("{}", "{}"), ("<i>{}</i>", "<i>{}</i>"), ("{{\\an8}}{}...", "...{}"), ("<b>{}</b>", "{}")],
)
def test_a_sentence_over_two_cues_is_translated_as_one(first, second):
    source = subrip(first.format("I will not"), second.format("buy the car."))
    expected = subrip(first.format("私はその車を"), second.format("買いません。"))
    assert translated(source, "srt", REFUSAL) == expected


def test_other_sentences_keep_their_cues():
    assert translated(subrip("Wait. I will not", "buy the car. Go."), "srt", REFUSAL) == subrip(
        "WAIT. 私はその車を", "買いません。 GO."
    )


@pytest.mark.parametrize(
    "texts",
    [
        ("I will not.", "buy it"),
        ("I will not", "- buy it."),
        ("[door opens]", "and then."),
        ("Chapter One", "It rained."),
        ("I thought...", "Never mind."),
        ("雨だ", "帰ろう"),
    ],
)
def test_cues_that_end_stay_apart(texts):
    assert len(asked(subrip(*texts), "srt")) == 2


def test_a_long_pause_ends_a_sentence_and_japanese_goes_on_after_a_particle():
    assert len(asked(subrip("I will not", "buy it.", step=9), "srt")) == 2
    assert asked(subrip("私は車を", "買いません"), "srt") == ["私は車を買いません"]


def test_no_cue_is_left_empty():
    source = subrip("Yes, I", "think that", "it is so.")
    assert translated(source, "srt", {"Yes, I think that it is so.": "はい。"}) == subrip(
        *["はい。"] * 3
    )


def test_emphasis_that_comes_to_span_two_cues_is_closed_in_each():
    answers = {"a <g1>b</g1> c d.": "x <g1>yyyyyyyyyyyy zz</g1>"}
    assert translated(subrip("a <i>b</i> c", "d."), "srt", answers) == subrip(
        "x <i>yyyyyyyyyyyy</i>", "<i>zz</i>"
    )


def test_formatting_of_whole_lines_stays_with_the_lines():
    source = subrip('<font color="red">I will not</font>\n<i>buy the car.</i>')
    assert translated(source, "srt", REFUSAL) == subrip(
        '<font color="red">私はその車を</font>\n<i>買いません。</i>'
    )
    both = subrip("<i>I will not</i>\n<i>buy the car.</i>")
    assert translated(both, "srt", {"I will not buy the car.": "嫌"}) == subrip("<i>嫌</i>")


def test_webvtt_keeps_its_blocks_names_settings_and_voices():
    frame = (
        "WEBVTT - demo\nLanguage: {}\n\nSTYLE\n::cue {{ color: red }}\n\nNOTE a cat\n\n"
        "intro\n00:01.000 --> 00:02.000 line:0\n<v Ann>{}\n\n"
        "00:02.000 --> 00:03.000\n<v Ann><c.loud>{}</c>\n\n"
        "00:03.000 --> 00:04.000\n<v Bob>{}\n\n00:04.000 --> 00:05.000\n<v Ann>{}\n"
    )
    source = frame.format("en", "I will not", "buy the car.", "you &amp; <00:03.500>me", "and")
    assert translated(source, "vtt", REFUSAL | {"you & me": "<君> --> &"}) == frame.format(
        "ja", "私はその車を", "買いません。", "&lt;君&gt; --&gt; &amp;", "AND"
    )


def test_webvtt_needs_its_signature():
    with pytest.raises(StructebmtError, match="WEBVTT"):
        translated("hello", "vtt")
