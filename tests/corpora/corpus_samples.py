"""The same model-written pairs, in every format."""

import csv
import io
import json
import zipfile
from html import escape

import openpyxl

from structebmt.formats.corpus import read_pairs
from structebmt.formats.po import quote

PAIRS = [
    ("これは私の傘です。", "This is my umbrella."),
    ("彼は「はい」と言った。", 'He said "yes", and left.'),
    ("研究開発の費用は%s円です。", "R&D costs %s yen."),
]


def tsv(pairs=PAIRS):
    return "".join("\t".join(row) + "\n" for row in pairs)


def csv_text(rows=PAIRS, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return stream.getvalue()


def jsonl(pairs=PAIRS):
    return "".join(json.dumps({"ja": j, "en": e}, ensure_ascii=False) + "\n" for j, e in pairs)


def tuv(language, markup):
    return f'<tuv xml:lang="{language}"><seg>{markup}</seg></tuv>'


def tmx_of(*units):
    body = "".join(f"<tu>{unit}</tu>\n" for unit in units)
    return f'<?xml version="1.0"?>\n<tmx version="1.4"><header/><body>\n{body}</body></tmx>\n'


def tmx(pairs=PAIRS):
    return tmx_of(*(tuv("en", escape(e)) + tuv("ja", escape(j)) for j, e in pairs))


def xliff1_of(*units):
    body = "".join(f'<trans-unit id="u">{unit}</trans-unit>\n' for unit in units)
    file = f'<file source-language="en" target-language="ja"><body>\n{body}</body></file>'
    return f'<?xml version="1.0"?>\n<xliff version="1.2">{file}</xliff>\n'


def xliff1(pairs=PAIRS):
    return xliff1_of(
        *(f"<source>{escape(e)}</source><target>{escape(j)}</target>" for j, e in pairs)
    )


def xliff2_of(*units):
    body = "".join(f'<unit id="u">{unit}</unit>\n' for unit in units)
    root = '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="ja" trgLang="en">'
    return f'<?xml version="1.0"?>\n{root}<file id="f">\n{body}</file></xliff>\n'


def xliff2(pairs=PAIRS):
    sides = (f"<source>{escape(j)}</source><target>{escape(e)}</target>" for j, e in pairs)
    return xliff2_of(*(f"<segment>{both}</segment>" for both in sides))


def tbx(pairs=PAIRS):
    def terms(language, text):
        return f'<langSet xml:lang="{language}"><tig><term>{escape(text)}</term></tig></langSet>'

    body = "".join(f"<termEntry>{terms('en', e)}{terms('ja', j)}</termEntry>\n" for j, e in pairs)
    return f'<?xml version="1.0"?>\n<martif><text><body>\n{body}</body></text></martif>\n'


def po(pairs=PAIRS, language="ja"):
    entries = "".join(f"\nmsgid {quote(e)}\nmsgstr {quote(j)}\n" for j, e in pairs)
    return f'msgid ""\nmsgstr "Language: {language}\\n"\n{entries}'


def tanaka(pairs=PAIRS):
    return "# comment\n" + "".join(f"A: {j}\t{e}#ID=1_2\nB: 私 の{{の}}\n" for j, e in pairs)


def block(text, *comments):
    """A sentence whose first word heads the rest."""
    words = enumerate(text.split(" "), 1)
    lines = [f"{i}\t{w}\t{w}\tX\t_\t_\t{min(i - 1, 1)}\tdep\t_\t_" for i, w in words]
    return "\n".join([*(f"# {c}" for c in comments), f"# text = {text}", *lines, "\n"])


def conllu(pairs=PAIRS):
    return "".join(block(j) + block(e) for j, e in pairs)


TEXT_FORMATS = {
    "a.tsv": tsv,
    "a.csv": csv_text,
    "a.txt": lambda pairs=PAIRS: "".join(f"{j} ||| {e}\n" for j, e in pairs),
    "a.jsonl": jsonl,
    "a.tmx": tmx,
    "a.xlf": xliff1,
    "a.xliff": xliff2,
    "a.tbx": tbx,
    "a.po": po,
    "a.utf": tanaka,
    "a.conllu": conllu,
}


def xlsx(*sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def saved(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def read(path, content):
    return list(read_pairs(saved(path, content)))
