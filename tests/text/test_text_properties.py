"""What holds for any text, on seeded random ones."""

import random
import re
from decimal import Decimal

import pytest
from pretend import WORDS, Careless, Search

from structebmt.lexicon.mentions import numbers_in, unmatched
from structebmt.lexicon.numerals import spellings, value_of
from structebmt.text.pieces import GAP

HELD = [
    "%s",
    "%2$d",
    "{name}",
    "{{a.b}}",
    ":func:`len`",
    "https://example.com/a",
    "<x9/>",
    "``x``",
    "``y``",
]
ODD = [
    *' \u3000\t\n\r\u2028\x00\u3099ー〜「」()"。.!?*_&<>{}%`\\:-1３三😀ｶﾞ',
    "\r\n",
    "<b>",
    "</b>",
    "&amp;",
]


def marked_up(chance, language):
    """A few sentences with nested pairs of tags, which may reach over a stop."""
    words = [*(WORDS if language == "en" else WORDS.values()), *HELD]
    parts, stack, tags = [words[0]], [], 0
    for _ in range(chance.randint(1, 14)):
        if chance.random() < 0.25:
            stack.append(tags := tags + 1)
            parts.append(f"<g{tags}>{chance.choice(words)}")
        else:
            parts.append(chance.choice(words))
        if stack and chance.random() < 0.4:
            parts[-1] += f"</g{stack.pop()}>"
    return " ".join(parts) + "".join(f"</g{number}>" for number in reversed(stack))


def odd_text(chance):
    parts = [*ODD, *HELD, *WORDS, *WORDS.values()]
    return "".join(chance.choices(parts, k=chance.randint(0, 16)))


def assert_traced(result):
    rest = result.translation
    for piece in result.pieces:
        assert piece.text in rest
        rest = rest.partition(piece.text)[2] if piece.text else rest
        if piece.spans:
            written = GAP.join(result.source[start:stop] for start, stop in piece.spans)
            assert written.split() == piece.source.split()


@pytest.mark.parametrize(("language", "to"), [("en", "ja"), ("ja", "en")])
@pytest.mark.parametrize("careless", [False, True])
def test_placeholders_and_pairs_survive_any_search(language, to, careless):
    for seed in range(150):
        text = marked_up(random.Random(seed), language)
        result = (Careless(seed) if careless else Search())(text, to)
        output = result.translation
        assert [output.count(each) for each in HELD] == [text.count(each) for each in HELD], text
        assert "%9$s" not in output
        tags = re.findall(r"</?g\d+>", output)
        assert sorted(tags) == sorted(re.findall(r"</?g\d+>", text))
        stack = []
        for tag in tags:
            if tag[1] == "/":
                assert stack.pop() == tag.replace("/", ""), (text, output)
            else:
                stack.append(tag)
        assert_traced(result)


@pytest.mark.parametrize("to", ["en", "ja", None])
def test_any_text_keeps_its_lines(to):
    for seed in range(400):
        text = odd_text(random.Random(seed))
        result = Search()(text, to)
        assert re.findall("[\r\n]", result.translation) == re.findall("[\r\n]", text), text
        assert result.source == text
        assert_traced(result)


def kanji(number):
    text = ""
    for scale, name in ((10**12, "兆"), (10**8, "億"), (10**4, "万"), (1, "")):
        group = f"{number // scale % 10**4:04}"
        digits = ("〇一二三四五六七八九"[int(digit)] for digit in group)
        terms = [d + unit for d, unit in zip(digits, [*"千百十", ""], strict=True) if d != "〇"]
        text += re.sub("一(?=[百十])", "", "".join(terms)) + name * bool(terms)
    return text


def test_every_spelling_of_a_number_is_that_number_and_no_other():
    chance = random.Random(0)
    for _ in range(300):
        number = chance.randint(3, 9999) * 10 ** chance.choice([0, 0, 1, 3, 4, 6, 9])
        wide = str(number).translate({digit: digit + 0xFEE0 for digit in range(48, 58)})
        japanese = [*spellings(Decimal(number), "ja"), kanji(number), wide]
        english = [*spellings(Decimal(number), "en"), f"{number:,}"]
        assert {value_of(text, "ja") for text in japanese} == {number}
        assert {value_of(text, "en") for text in english} == {number}
        wrong = numbers_in(f"It is {number + 1} yen.", "en")
        for ja in japanese:
            given = numbers_in(f"それは{ja}円です。", "ja")
            assert unmatched(wrong, given)
            for en in english:
                made = numbers_in(f"It is {en} yen.", "en")
                assert not unmatched(given, made) + unmatched(made, given), (ja, en)
