"""Encodings, directions and the command."""

import io
import json
import os
import sys

import pytest
from fake_translator import Fake, asked, translated, warnings
from office_files import body, text_of, word_file
from office_files import run as word_run

from structebmt import StructebmtError
from structebmt.cli import main
from structebmt.documents import translate_document, translating
from structebmt.formats.arriving import arriving_lines


def test_one_call_in_document_order_and_in_one_direction():
    fake, steps = Fake(), []
    text = "# 猫について\n\nHello\n\n![犬の絵](a.png)\n\n猫について\n\n鳥もいます。\n"
    translate_document(text.encode(), fake, name="a.md", progress=lambda *step: steps.append(step))
    assert fake.calls == [(["猫について", "犬の絵", "鳥もいます。"], "en")]
    assert steps == [("Translating into en", done, 3) for done in (1, 2, 3)]
    assert asked(text, "markdown", to="ja") == ["Hello"]


def test_texts_are_in_order_within_a_page_too():
    assert asked('<p>one</p>\n<img alt="two"><p>three', "html") == ["one", "two", "three"]


def test_plain_text_keeps_its_lines():
    assert translated("a\r\n\r\n b\u2028c \n", "text", {"a": "1\n2"}) == "1 2\r\n\r\n B\u2028C \n"


def test_a_document_with_nothing_to_translate_says_so():
    assert warnings("cat", "markdown", to="en") == [(1, "there is nothing to translate into en")]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp932", "euc_jp"])
def test_the_encoding_is_kept(encoding):
    page = "<!-- これは注です -->\r\n<p>{}</p>"
    fake = Fake({"これは猫です。": "A cat."})
    result = translate_document(page.format("これは猫です。").encode(encoding), fake, name="A.HTM")
    assert result.content == page.format("A cat.").encode(encoding)
    assert result.utf8.decode("utf-8-sig") == page.format("A cat.")


def test_cp932_keeps_the_codes_that_windows_wrote():
    comment = b"<!-- \xfb\xfc\x87\x40 -->"
    content = comment + "これは猫です。".encode("cp932")
    result = translate_document(content, Fake({"これは猫です。": "A cat."}), format="html")
    assert result.content == comment + b"A cat."


@pytest.mark.parametrize(
    ("charset", "answer", "encoding", "named"),
    [
        ("Shift_JIS", "猫", "cp932", "Shift_JIS"),
        ("Shift_JIS", "猫🐈", "utf-8", "UTF-8"),
        ("iso-8859-1", "猫", "utf-8", "UTF-8"),
    ],
)
def test_the_declaration_stays_true(charset, answer, encoding, named):
    page = '<meta charset="{}"><p>{}'
    content = page.format(charset, "cat").encode()
    result = translate_document(content, Fake({"cat": answer}), format="html")
    assert result.content == page.format(named, answer).encode(encoding)
    assert result.utf8 == page.format("UTF-8", answer).encode()


def test_a_page_that_now_needs_a_charset_says_so():
    assert "<meta charset" in warnings("<head></head>cat", "html", {"cat": "猫"})[0][1]


def test_an_unknown_format_and_a_huge_file_are_refused(monkeypatch):
    with pytest.raises(StructebmtError, match=r"a\.xyz is in no known format"):
        translate_document(b"", Fake(), name="a.xyz")
    monkeypatch.setattr(translating, "LARGEST_DOCUMENT", 3)
    with pytest.raises(StructebmtError, match="in parts"):
        translate_document(b"four", Fake(), name="a.md")


def test_the_command_translates_a_document(run, small_memory, tmp_path):
    (tmp_path / "a.MD").write_text(
        "# I read a book.\n\n- He bought a **newspaper**.\n- a zorblat\n"
    )
    arguments = ("translate", "-m", small_memory.path, "-i", tmp_path / "a.MD")
    status, out, err = run(*arguments, "-o", tmp_path / "b.md")
    assert (status, out) == (0, "")
    assert "Line 4: check zorblat (copied)" in err
    result = (tmp_path / "b.md").read_text(encoding="utf-8")
    assert result.startswith("# 私は本を読みました。\n\n- 彼は**新聞**を買いました。\n")
    first = json.loads(run(*arguments, "--json").out.splitlines()[0])
    assert (first["line"], first["source"]) == (1, "I read a book.")
    assert "example 1:" in run(*arguments, "--explain").out


def test_the_format_can_be_named(run, small_memory):
    arguments = ("translate", "-m", small_memory.path, "--format", "html")
    assert run(*arguments, stdin="<p>I read a book.</p>").out == "<p>私は本を読みました。</p>"
    assert run(*arguments, "<p>I read a book.</p>").out == "<p>私は本を読みました。</p>\n"


def test_a_broken_document_leaves_the_output_alone(run, tmp_path):
    (tmp_path / "a.po").write_text('msgid "a"\nmsgstr "\n')
    (tmp_path / "b.po").write_text("mine")
    status, _, err = run("translate", "-i", tmp_path / "a.po", "-o", tmp_path / "b.po")
    assert status == 2
    assert "line 2" in err
    assert sorted(os.listdir(tmp_path)) == ["a.po", "b.po"]
    assert (tmp_path / "b.po").read_text() == "mine"


def test_lines_are_given_while_the_pipe_is_open(monkeypatch):
    reader, writer = os.pipe()
    with open(reader) as stdin, open(writer, "wb", buffering=0) as pipe:
        monkeypatch.setattr(sys, "stdin", stdin)
        batches = arriving_lines()
        pipe.write(b"one\r\n\r\n")
        assert next(batches) == ["one", ""]
        pipe.write("これは猫です。\n".encode("cp932"))
        assert next(batches) == ["これは猫です。"]
        pipe.write(b"\0")
        pipe.close()
        with pytest.raises(StructebmtError, match="line 4"):
            next(batches)


def test_the_command_answers_a_line_before_the_next_has_come(small_memory, monkeypatch):
    reader, writer = os.pipe()
    os.write(writer, b"I read a book.\n")

    class Output(io.StringIO):
        def flush(self):
            if self.getvalue().count("\n") == 1:
                os.write(writer, "\n私は本を読みました。".encode())
                os.close(writer)

    with open(reader) as stdin:
        monkeypatch.setattr(sys, "stdin", stdin)
        monkeypatch.setattr(sys, "stdout", Output())
        os.set_blocking(reader, False)  # To read ahead would find the end, and not hang.
        with pytest.raises(SystemExit):
            main(["translate", "-m", str(small_memory.path)])
    assert sys.stdout.getvalue() == "私は本を読みました。\n\nI read a book.\n"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "iso2022_jp"])
def test_a_pipe_may_be_in_any_encoding(monkeypatch, encoding):
    content = "上です\n\na cat".encode(encoding)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content)))
    assert [line for batch in arriving_lines() for line in batch] == ["上です", "", "a cat"]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.PDF", b"", "a.PDF is a PDF"),
        ("a.odt", b"", "is OpenDocument"),
        ("a.resx", b"<root/>", "is a .NET resource file"),
        ("a.txt", b"%PDF-1.7\n", "a.txt is a PDF"),
        ("report", b"PK\x03\x04\0\0", "an Office file or an archive"),
    ],
)
def test_a_known_type_is_refused_by_name(run, tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    status, out, err = run("translate", "-i", tmp_path / name)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


def test_the_command_translates_a_word_file(run, small_memory, tmp_path):
    path = tmp_path / "a.docx"
    path.write_bytes(word_file(word_run("I read") + word_run(" a book."), word_run("a zorblat")))
    status, _, err = run("translate", "-m", small_memory.path, "-i", path, "-o", path)
    assert status == 0
    assert "Paragraph 2: check zorblat" in err
    assert text_of(body(path.read_bytes())[0]) == "私は本を読みました。"
