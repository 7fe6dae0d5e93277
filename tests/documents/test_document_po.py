import shutil
import subprocess

import pytest
from fake_translator import Fake, asked, translated, warnings

from structebmt import StructebmtError
from structebmt.documents import translate_document

HEADER = r"""msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Language: ja\n"
"Plural-Forms: nplurals=1; plural=0;\n"

"""
TEMPLATE = r"""#, fuzzy
msgid ""
msgstr ""
"Language: \n"
"Content-Type: text/plain; charset=CHARSET\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

"""
PLURAL = '#, c-format\nmsgid "one file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n'


def filled(entries, *more, **options):
    return checked(translated(HEADER + entries, "po", *more, **options)).removeprefix(HEADER)


def checked(text):
    """Fuzzy entries too, which msgfmt would otherwise pass over."""
    if shutil.which("msgfmt"):
        command = ["msgfmt", "-c", "--use-fuzzy", "-o", "-", "-"]
        result = subprocess.run(command, input=text.encode(), capture_output=True, check=False)
        assert result.returncode == 0, result.stderr.decode()
    return text


def test_translations_comments_and_obsolete_entries_stay():
    kept = (
        '# mine\nmsgid "a"\nmsgstr  "あ"\n\n\n#, fuzzy\nmsgid ""\n"b"\nmsgstr "い"\n\n'
        '#~ msgid "old"\n#~ msgstr ""\n\n'
    )
    new = '#. hint\n#: a.c:1\n{}#| msgid "opn"\nmsgctxt "menu"\nmsgid "open"\nmsgstr "{}"\n'
    assert filled(kept + new.format("", "")) == kept + new.format("#, fuzzy\n", "OPEN")


def test_fuzzy_joins_the_flags_once():
    entry = '#, {}\nmsgid "hello %s"\nmsgstr "{}"\n'
    for flags in ("c-format", "fuzzy, c-format"):
        assert filled(entry.format(flags, "")) == entry.format("fuzzy, c-format", "HELLO %s")


def test_flags_become_a_translators_comment():
    entry = '# mine\n{}#: a.c:1\n{}msgid "a zorblat"\nmsgstr "{}"\n'
    assert filled(entry.format("", "", ""), flags={"zorblat": "copied"}) == entry.format(
        "# structebmt: check zorblat (copied)\n", "#, fuzzy\n", "A ZORBLAT"
    )


def test_newlines_and_spaces_at_the_ends_stay_and_quotes_are_escaped():
    result = filled('msgid "\\n  done.\\nnext: \\n"\nmsgstr ""', {"done.": '"完了\\"'})
    assert result.endswith('msgstr ""\n"\\n"\n"  \\"完了\\\\\\"\\n"\n"NEXT: \\n"\n')


def test_the_columns_of_a_usage_message_are_parted():
    entry = 'msgid "  -a, --all     show all\\n"\nmsgstr ""\n'
    assert asked(HEADER + entry, "po") == ["show all"]


def test_a_template_gets_its_language_its_charset_and_one_plural_form():
    result = checked(translated(TEMPLATE + PLURAL, "po", {"%d files": "%d 個のファイル"}))
    assert '"Language: ja\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n' in result
    assert '"Plural-Forms: nplurals=1; plural=0;\\n"' in result
    assert result.endswith('msgid_plural "%d files"\nmsgstr[0] "%d 個のファイル"\n')


def test_english_gets_two_forms_and_a_file_with_no_header_gets_one():
    entry = 'msgid "本"\nmsgid_plural "%d 冊の本"\nmsgstr[0] ""\n'
    result = checked(translated(entry, "po", {"本": "book", "%d 冊の本": "%d books"}))
    assert '"Language: en\\n"' in result
    assert result.endswith('msgstr[0] "book"\nmsgstr[1] "%d books"\n')


def test_a_plural_with_one_form_translated_stays():
    text = HEADER + PLURAL.replace('[0] ""', '[0] "一つ"')
    assert translated(text, "po") == text


@pytest.mark.parametrize(
    ("flag", "source", "answers", "expected"),
    [
        ("c-format", "%s has %d", {}, "%s HAS %d"),
        (
            "c-format",
            "%d in %s",
            {"%d in %s": "%s の %d", "%1$d in %2$s": "%2$s の %1$d"},
            "%2$s の %1$d",
        ),
        ("c-format", "%s of %s", {"%1$s of %2$s": "%2$s の %1$s"}, "%2$s の %1$s"),
        ("python-brace-format", "{} of {}", {"{0} of {1}": "{1} の {0}"}, "{1} の {0}"),
    ],
)
def test_directives_are_numbered_only_if_they_move(flag, source, answers, expected):
    text = f'{HEADER}#, {flag}\nmsgid "{source}"\nmsgstr ""\n'
    result = translated(text, "po", answers, {"%s of %s": "order", "{} of {}": "order"})
    assert result.endswith(f'#, fuzzy, {flag}\nmsgid "{source}"\nmsgstr "{expected}"\n')
    assert "structebmt" not in result


def test_a_translation_that_would_crash_the_program_goes_in_a_comment():
    entry = '#, python-format\nmsgid "%d in %s"\nmsgstr ""\n'
    result = filled(entry, {"%d in %s": "%s の %d"})
    assert result == '# structebmt: the directives do not fit in "%s の %d"\n' + entry
    assert filled(result, {"%d in %s": "%s の %d"}) == result


@pytest.mark.parametrize(
    "code", [r">>> print(x)\nhello", r"def f(x):\n    return x  # the same", "x = open(name)"]
)
def test_code_is_copied(code):
    text = f'{HEADER}msgid "{code}"\nmsgstr ""\n\nmsgid "continue"\nmsgstr ""\n'
    assert asked(text, "po") == ["continue"]
    assert translated(text, "po").replace('"\n"', "").count(code) == 2


def test_sphinx_has_several_lines_only_in_a_block():
    entry = '#: {}:1\nmsgid "first line.\\nSecond line"\nmsgstr ""\n'
    assert asked(HEADER + entry.format("a.rst"), "po") == []
    assert asked(HEADER + entry.format("a.c"), "po") == ["first line.", "Second line"]


@pytest.mark.parametrize(
    ("source", "answer", "expected"),
    [
        ("a *b* c", "あ*い*う", "あ *い* う"),
        ("**a:** :mod:`b`", "**あ:**:mod:`b`", "**あ:** :mod:`b`"),
        ("a ``b`` ``c``", "（``b````c``）", "（``b`` ``c``）"),
        ("a ``b`` ``c``", "``b````c``", "``b`` ``c``"),
        ("a *b and 2*c", "*bと2*c", "*bと2*c"),
    ],
)
def test_rest_markup_gets_the_room_that_it_needs(source, answer, expected):
    result = filled(f'#: a.rst:1\nmsgid "{source}"\nmsgstr ""\n', {source: answer})
    assert result.endswith(f'msgstr "{expected}"\n')


def test_emphasis_goes_by_tags_if_its_stars_came_out_wrong():
    entry = '#: a.rst:1\nmsgid "a *b c* d"\nmsgstr ""\n'
    answers = {"a *b c* d": "あ* い*う", "a <g1>b c</g1> d": "あ<g1> い</g1>う"}
    assert filled(entry, answers).endswith('msgstr "あ *い* う"\n')
    answers["a <g1>b c</g1> d"] = "あ<g1></g1>い"
    assert filled(entry, answers).endswith('msgstr "あい"\n')


def test_the_header_decides_the_direction():
    rest = 'msgid "ひらがな and"\nmsgstr ""\n\nmsgid "a"\nmsgstr "{}"\n'
    assert asked(HEADER + rest.format(""), "po") == ["ひらがな and", "a"]
    assert asked(HEADER + rest.format("あ"), "po") == ["ひらがな and"]


@pytest.mark.parametrize(("language", "cause"), [("fr", "into fr"), ("en_US", "in en already")])
def test_a_file_for_another_language_needs_a_direction(language, cause):
    text = HEADER.replace(": ja", f": {language}") + 'msgid "open"\nmsgstr ""\n'
    with pytest.raises(StructebmtError, match=cause):
        translated(text, "po")
    assert warnings(text, "po", to="ja") == [
        (1, f"the file names {language} as its target language, not ja")
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_gettext_can_read_the_result_however_the_file_was_saved(encoding):
    text = HEADER + '# 確認する\nmsgid "open"\nmsgstr ""\n'
    content = text.replace("\n", "\r\n").encode(encoding)
    result = translate_document(content, Fake(), name="JA.PO").content.decode()
    assert checked(result) == translated(text, "po").replace("\n", "\r\n")
