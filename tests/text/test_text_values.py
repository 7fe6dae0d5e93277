"""Dates, times, amounts and references. All sentences are model-written."""

import random
import re
from decimal import Decimal

import pytest
from pretend import Careless, Search, drafted, flags

from structebmt.result import Piece, Translation
from structebmt.script import detect_language, other
from structebmt.text.audit import faults
from structebmt.text.values import values_in
from structebmt.text.values.amounts import Amount
from structebmt.text.values.dates import Date
from structebmt.text.values.fractions import Fraction
from structebmt.text.values.numbers import Number
from structebmt.text.values.times import Time
from structebmt.text.values.units import unit_named

BOTH_WAYS = [
    ("2031年7月9日（水）", "Wednesday, July 9, 2031"),
    ("1860年代", "the 1860s"),
    ("1970年代後半", "the late 1970s"),
    ("2019年度", "fiscal 2019"),
    ("紀元前221年", "221 BC"),
    ("8月2日〜4日", "August 2-4"),
    ("午前7時5分", "7:05 a.m."),
    ("午後0時", "12 p.m."),
    ("4時間15分", "4 hours and 15 minutes"),
    ("3年半", "three and a half years"),
    ("5分の3", "three fifths"),
    ("12.50%", "12.50%"),
    ("730万ユーロ", "7.3 million euros"),
    ("時速80キロメートル", "80 kilometers per hour"),
    ("-4℃", "-4℃"),
    ("2〜4リットル", "2-4 liters"),
    ("40グラム以上", "40 grams or more"),
    ("6マイル未満", "less than 6 miles"),
    ("数千ドル", "thousands of dollars"),
    ("図2.1", "Figure 2.1"),
    ("第9条", "Article 9"),
    ("12位", "12th place"),
    ("18世紀", "the 18th century"),
]
ONE_WAY = [
    ("十一月二十三日", "November 23"),
    ("二〇〇八年八月", "August 2008"),
    ("大正十二年九月一日", "September 1, 1923"),
    ("令和元年", "2019"),
    ("平成７年（１９９５年）１月", "January 1995"),
    ("慶長5年9月15日 (旧暦)（1600年10月21日）", "October 21, 1600"),
    ("昭和40年代", "1965-1974"),
    ("1603年～1867年", "1603-1867"),
    ("夜の9時半", "9:30 p.m."),
    ("8時10分前", "7:50"),
    ("17時", "17:00"),
    ("2割5分", "25%"),
    ("四、五週間", "four or five weeks"),
    ("3〜5万円", "30,000-50,000 yen"),
    ("千二百円", "1,200 yen"),
    ("20kg以下", "20 kg or less"),
    ("第三章", "Chapter 3"),
    ("5倍", "five times"),
    ("40代", "40 to 49"),
    ("四人に一人", "one in four people"),
    ("several thousand dollars", "数千ドル"),
    ("half an hour", "30分"),
    ("a year and a half", "1年半"),
    ("in their sixties", "60代"),
    ("the '70s", "70年代"),
    ("the twenty-second of June", "6月22日"),
    ("Mon., Sept. 4", "9月4日（月）"),
    ("a quarter to five", "4時45分"),
    ("11:20 PM", "午後11時20分"),
    ("a hundred and six thousand yen", "10万6000円"),
    ("$3bn", "30億ドル"),
    ("£40", "40ポンド"),
    ("Fig. 12b", "図12b"),
    ("room no. 8", "8号室"),
    ("the 4th floor", "4階"),
    ("Kato & Sons, Inc.", "Kato & Sons, Inc."),
    ("Hartley Mfg. Co.", "Hartley Mfg. Co."),
]


def sentence(value, language):
    return f"猫は{value}を食べる。" if language == "ja" else f"cat eats {value} fish."


def answered(text, read, *pieces):
    """The result if the search reads `read`, and gives these (output, source) pieces."""
    search = Search(answers={read: drafted(read, detect_language(text), *pieces)})
    result = search(text)
    assert search.asked == [[read]]
    assert not flags(result)
    return result.translation


@pytest.mark.parametrize(
    ("given", "wanted", "source"),
    [
        *((ja, en, "ja") for ja, en in BOTH_WAYS),
        *((en, ja, "en") for ja, en in BOTH_WAYS),
        *((a, b, "en" if re.search("[A-Z]|[a-z]{3}|[$£]", a) else "ja") for a, b in ONE_WAY),
    ],
)
def test_a_value_is_one_piece_in_the_conventions_of_the_target(given, wanted, source):
    result = Search()(sentence(given, source), other(source))
    assert (wanted, given) in [(piece.text, piece.source) for piece in result.pieces]
    assert not flags(result)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "十分に休んだ。",
            "一時は危なかった。",
            "一日中寝た。",
            "八百屋と五十嵐さん。",
            "何百人来た？",
        ),
        *(
            "3度行った。",
            "3年生です。",
            "従五位に叙された。",
            "発表3件。",
            "猫が3匹いる。",
            "五分五分だ。",
        ),
        *("A third party came.", "One day it rained.", "You may go.", "The score was 3-2."),
        *("It has 1500 rooms.", "Use one or more keys.", "Run `sleep 5ms` now.", "In May's room."),
    ],
)
def test_what_only_looks_like_a_value_is_left_to_the_search(text):
    assert not values_in(text, detect_language(text))


def test_an_ambiguous_unit_is_chosen_by_its_context_or_flagged():
    assert "8 kilograms" in Search()("荷物は8キロだ。").translation
    assert "8 kilometers" in Search()("駅まで8キロだ。").translation
    assert "200 milliliters" in Search()("牛乳を200ミリ入れる。").translation
    assert "38 degrees" in Search()("体温は38度だ。").translation
    assert flags(Search()("猫は8キロだ。")) == [("guessed", "8キロ")]


@pytest.mark.parametrize(
    ("text", "read", "pieces", "expected"),
    [
        ("六月に来た。", "1873年に来た。", ["came", "for the 1873 years."], "came in June."),
        ("9時半に来た。", "613時に来た。", ["came", "613 hours."], "came at 9:30."),
        ("1980年代、来た。", "1980年、来た。", ["1980,", "came."], "In the 1980s, came."),
        (
            "猫の6月2日から4日まで。",
            "猫の木曜日から。",
            ["since Thursday."],
            "from June 2 to 4.",
        ),
        ("22日に来た。", "木曜日に来た。", ["came", "at Thursday."], "came on the 22nd."),
        ("1割減った。", "613パーセント減った。", ["fell", "for 613%."], "fell by 10%."),
        ("Wait two hours.", "Wait 613 hours.", ["613時間を待つ。"], "2時間待つ。"),
        ("7番目の猫。", "新しい猫。", ["A new cat."], "The seventh cat."),
        ("猫は30匹未満。", "猫は613匹。", ["613 cats."], "Fewer than 30 cats."),
        ("猫は数百だ。", "猫は613だ。", ["Cats are 613."], "Cats are hundreds."),
        ("Buy 12 or more cats.", "Buy 613 cats.", ["613匹の猫を買う。"], "12匹以上の猫を買う。"),
        (
            "Go from 2 p.m. to 4 p.m.",
            "Go from 613 o'clock.",
            ["613時から行く。"],
            "午後2時から午後4時まで行く。",
        ),
        ("Men aged 65 or over.", "Men of {v1}.", ["{v1}の男性。"], "65歳以上の男性。"),
    ],
)
def test_the_search_reads_a_stand_in_of_the_same_kind(text, read, pieces, expected):
    assert answered(text, read, *((each, "") for each in pieces)) == expected


def test_a_unit_that_the_search_mistakes_or_moves_is_taken_out():
    pieces = ("time", "時間"), ("waited", "待った"), ("613", "613"), (".", "。")
    assert answered("50時間待った。", "613時間待った。", *pieces) == "waited 50 hours."
    pieces = ("waited", "待った"), ("5", "５"), ("time", "時間"), (".", "。")
    assert answered("５時間待った。", "５時間待った。", *pieces) == "waited five hours."


def test_a_portion_is_of_its_noun():
    pieces = ("ate", "食べた"), ("the", ""), ("meat", "肉"), ("613 grams", "613グラム")
    assert answered("肉を2キロ食べた", "肉を613グラム食べた", *pieces) == "ate 2 kilograms of meat."


def test_an_age_follows_its_noun():
    pieces = ("613 years old", "613歳"), ("men", "男"), (".", "。")
    assert answered("65歳以上の男。", "613歳の男。", *pieces) == "Men aged 65 or over."


def test_a_term_of_the_glossary_is_not_taken_apart():
    class WithTerms(Search):
        def stored(self, text, source):
            if text in ("24時間窓口", "Kato Elec. Works"):
                return Translation(text, "x", other(source), (Piece("x", text, "glossary"),))
            return None

    search = WithTerms()
    search("猫は24時間窓口だ。")
    search("Open Kato Elec. Works today.")
    assert search.asked == [["猫は24時間窓口だ。"], ["Open Kato Elec. Works today."]]


@pytest.mark.parametrize(
    ("ja", "en", "is_sound"),
    [
        ("平成10年2月6日に来た。", "He came on February 6, 1998.", True),
        ("2月6日に来た。", "He came on June 2.", False),
        ("午後8時に来た。", "He came at 20:00.", True),
        ("午後8時に来た。", "He came at 8 a.m.", False),
        ("3分の2だ。", "It is two thirds.", True),
        ("7キログラムだ。", "It is 7 kg.", True),
        ("7キログラムだ。", "It is 7 km.", False),
        ("7円以上だ。", "It is 7 yen or less.", False),
    ],
)
def test_the_last_check_compares_what_values_mean(ja, en, is_sound):
    assert {fault.flag for fault in faults(ja, en, "en")} == (set() if is_sound else {"number"})


def random_value(chance):
    number = Number(Decimal(chance.randint(2, 999) * 10 ** chance.choice([0, 0, 2, 4, 6])))
    unit = unit_named(chance.choice(["yen", "dollar", "meter", "kg", "%", "liter", "hour", "week"]))
    month, day, hour = chance.randint(1, 12), chance.randint(1, 28), chance.randint(0, 11)
    minutes = Amount(Number(Decimal(chance.randint(1, 59))), unit_named("minute"))
    return chance.choice(
        [
            Date(chance.choice([None, chance.randint(1000, 2099)]), month, day),
            Date(chance.randint(1000, 2099), month),
            Date(chance.randrange(1000, 2090, 10), period="decade"),
            Time(hour, chance.choice([0, 30, day]), half=chance.choice(["a.m.", "p.m."])),
            Amount(number, unit, bound=chance.choice([None, "or more", "or less", "less than"])),
            Amount(Number(Decimal(hour + 1)), unit_named("hour"), rest=minutes),
            Fraction(chance.randint(1, 2), chance.randint(3, 10)),
        ]
    )


@pytest.mark.parametrize("source", ["ja", "en"])
@pytest.mark.parametrize("careless", [False, True])
def test_the_value_that_is_read_back_from_the_output_is_the_inputs(source, careless):
    for seed in range(250):
        value = random_value(random.Random(seed))
        text = sentence(value.written(source), source)
        output = (Careless(seed) if careless else Search())(text, other(source)).translation
        assert [each.meaning for each in values_in(text, source)] == [value], text
        assert [each.meaning for each in values_in(output, other(source))] == [value], output
