"""`check`. All sentences are model-written."""

import json

import pytest

from structebmt import StructebmtError, check

LONG = "設定を保存してからプログラムを再起動し、新しいパスワードを入力してください。"


def kinds(*pairs, **options):
    return [finding.kind for finding in check(pairs, **options)]


def places(path):
    return [(finding.line, finding.kind) for finding in check(path)]


@pytest.mark.parametrize(
    ("ja", "en"),
    [
        (LONG, "Save the settings, restart the program, and enter the new password."),
        ("平成3年に生まれた。", "I was born in 1991."),
        ("1914年-1918年の戦争。", "The war of 1914-18."),
        ("5キロメートルを30分で走る。", "I run 5 km in 30 minutes."),
        ("保存せずに閉じる。", "Close it without saving."),
        ("それは不可能だ。", "That is not possible."),
        ("珍しくない。", "It is not unusual."),
        ("藤原の道", "The Fujiwara no michi"),
        ("%2$s の %1$d 行目", "Line %1$d of %2$s"),
        ("PDF", "PDF"),
        ("Zorblat", "Zorblat"),
        ("「犬」と書く。", 'Write "犬".'),
        ("os.path.join(a, b)", "os.path.join(a, b)"),
        ("はい", "Yes, please"),
    ],
)
def test_a_sound_pair_passes(ja, en):
    assert not check([(ja, en)])


@pytest.mark.parametrize(
    ("ja", "en", "expected"),
    [
        ("5個のファイルを削除してください。", "Do not delete the 3 files.", ["number", "negation"]),
        ("平成3年に生まれた。", "I was born in 1992.", ["number"]),
        ("5分待つ。", "Wait 5 seconds.", ["number"]),
        ("500円です。", "It is $500.", ["number"]),
        ("彼は来ないし、電話もしない。", "He does not come, and he calls.", ["negation"]),
        ("車を止めない。", "I stop the car.", ["negation"]),
        ("それは不可能だ。", "That is possible.", ["negation"]),
        ("彼は泳げない。", "He is not unable to swim.", ["negation"]),
        ("{name}を開く", "Open {file}", ["placeholder"]),
        ("%s の %d 行目", "Line %d of %s", ["placeholder"]),
        ("<b>今</b>開く", "Open now", ["tag"]),
        ("<b>今</b>開く", "Open </b>now<b>", ["tag"]),
        (LONG, "Save the settings.", ["omission"]),
        (
            "設定を保存します。",
            "Save the settings, restart it, and enter the password.",
            ["addition"],
        ),
        ("Close", "Close", ["untranslated"]),
        ("設定を開く。", "Open the 設定 now.", ["untranslated"]),
        ("開く", "", ["untranslated"]),
        ("開く", "開く", ["untranslated"]),
        ("Open the file.", "Open the file.", ["untranslated"]),
        ("ファイルを開く。", "ファイルを開きます。", ["untranslated"]),
    ],
)
def test_a_fault_is_found(ja, en, expected):
    assert kinds((ja, en)) == expected


def test_the_direction_tells_an_omission_from_an_addition():
    assert kinds((LONG, "Save the settings."), to="ja") == ["addition"]


@pytest.mark.parametrize(
    ("ja", "en", "to", "expected"),
    [
        ("制御装置を取り外した。", "I took off the Control-Units.", "en", []),
        ("制御装置を取り外した。", "I took off the control units.", "ja", []),
        ("制御装置を取り外した。", "I removed the controller.", "en", ["glossary"] * 2),
        ("コントローラを外した。", "I took off the control units.", "ja", ["glossary"] * 2),
        ("猫を保存した。", "I saved the category.", "en", ["glossary"]),
        ("分類を保存した。", "I saved the category.", "ja", []),
        ("それを使う。", "Use it.", "ja", []),
        ("それを使う。", "Use IT.", "ja", ["glossary"]),
    ],
)
def test_terms_are_found_in_any_form(ja, en, to, expected):
    glossary = {
        **{"制御装置": "control unit", "単位": "unit", "取り外す": "to take off"},
        **{"猫": "cat", "保存する": "save", "情報技術": "IT"},
    }
    assert kinds((ja, en), glossary=glossary, to=to) == expected


def test_one_source_is_translated_two_ways(small_memory):
    pairs = [("開く", "Open"), ("開く", "Open"), ("開く", "Unfold"), ("未解決", "Open")]
    assert [finding.line for finding in check(pairs, to="en")] == [3]
    assert [finding.line for finding in check(pairs)] == [3, 4]
    assert not check([("私は本を読みました。", "I read a book.")], small_memory)
    (finding,) = check([("私は本を読みました。", "I read the book.")], small_memory)
    assert finding.kind == "inconsistency" and "pair 1 of" in finding.message


def test_the_command_prints_findings_and_exits_with_1(run, tmp_path):
    (path := tmp_path / "a.csv").write_text("en,ja\n3 cats,猫3匹\n4 dogs,犬5匹\n,鳥\n", "cp932")
    (terms := tmp_path / "terms.tsv").write_text("犬\thound\n", encoding="utf-8")
    result = run("check", path, "--glossary", terms, "--json")
    found = [json.loads(line) for line in result.out.splitlines()]
    assert [(each["line"], each["kind"]) for each in found] == [
        (3, "number"),
        (3, "glossary"),
        (4, "untranslated"),
    ]
    assert found[0]["message"] == 'The Japanese has "5", but the English has "4".'
    assert result.status == 1 and run("check", path).out.startswith(f"{path}:3: number: ")
    assert run("check", "-", stdin="猫3匹\t3 cats\n")[:2] == (0, "")
    assert run("check", "-", stdin="猫3匹\t4 cats\n").out.startswith("Standard input:1: number")


def test_a_catalogue_is_checked_with_its_drafts_and_contexts(tmp_path):
    (path := tmp_path / "ja.po").write_text(
        'msgctxt "verb"\nmsgid "Open"\nmsgstr "開く"\n\n'
        'msgctxt "status"\nmsgid "Open"\nmsgstr "未解決"\n\n'
        '#, fuzzy\nmsgid "%s failed"\nmsgstr "失敗しました"\n\n'
        'msgid "One file"\nmsgid_plural "%d files"\nmsgstr[0] "%d 個のファイル"\n\n'
        'msgid "Close"\nmsgstr ""\n\n#~ msgid "Old"\n#~ msgstr ""\n',
        encoding="utf-8",
    )
    assert places(path) == [(10, "placeholder"), (17, "untranslated")]
    (tmp_path / "more.tsv").write_text("猫3匹\t4 cats\n犬\tdog\n", encoding="utf-8")
    assert places(tmp_path) == [(10, "placeholder"), (17, "untranslated"), (1, "number")]


def test_inline_elements_are_compared(tmp_path):
    (xliff := tmp_path / "a.xlf").write_text(
        """<xliff version="1.2"><file source-language="en" target-language="ja"><body>
        <trans-unit id="1"><source><g id="1">Open</g></source><target><g id="1">開く</g></target>
        </trans-unit><trans-unit id="2"><source>Save<x id="1"/></source>
        <target state="needs-review-translation">保存</target></trans-unit>
        <trans-unit id="3"><source>Close</source></trans-unit>
        <trans-unit id="4" translate="no"><source>Acme</source></trans-unit>
        </body></file></xliff>""",
        encoding="utf-8",
    )
    assert places(xliff) == [(3, "tag"), (5, "untranslated")]
    (tmx := tmp_path / "a.tmx").write_text(
        """<tmx><header srclang="ja"/><body>
        <tu><tuv xml:lang="en"><seg>Open</seg></tuv><tuv xml:lang="ja">
        <seg><bpt i="1">&lt;b></bpt>開く<ept i="1">&lt;/b></ept></seg></tuv></tu></body></tmx>""",
        encoding="utf-8",
    )
    (finding,) = check(tmx)
    assert finding.message.startswith('The Japanese has the tags "<b>" and "</b>"')


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no Japanese and English"),
        ("猫\tcat\n犬 dog\n", "line 2"),
        ('msgid "Open"\nmsgstr "Ouvrir"\n', "no Japanese and English"),
        ('msgid "Open"\nmsgstr "開く\n', "line 2"),
    ],
)
def test_a_file_that_cannot_be_checked_does_not_pass(run, tmp_path, content, cause):
    (path := tmp_path / "a.txt").write_text(content, encoding="utf-8")
    result = run("check", path)
    assert result.status == 2 and cause in result.err


def test_what_is_no_pair_is_refused():
    with pytest.raises(StructebmtError, match="not a pair"):
        check([("猫", "cat", "chat")])
