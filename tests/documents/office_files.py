"""Small Office files, made and read by python-docx, python-pptx and openpyxl."""

import io
import zipfile
from xml.etree import ElementTree

import docx
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from fake_translator import Fake

from structebmt.documents import translate_document

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
W = f"{{{WORD}}}"


def saved(document):
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def field(code, result=None):
    def mark(kind):
        return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'

    shown = "" if result is None else mark("separate") + result
    return f"{mark('begin')}<w:r><w:instrText>{code}</w:instrText></w:r>{shown}{mark('end')}"


def word_file(*paragraphs, **stories):
    """From the content of each paragraph. `stories` are other parts, such as footnotes."""
    document = docx.Document()
    for content in paragraphs:
        paragraph = parse_xml(f'<w:p xmlns:w="{WORD}" xmlns:r="{RELATIONS}">{content}</w:p>')
        document.element.body.sectPr.addprevious(paragraph)
    for kind, content in stories.items():
        xml = f'<w:{kind} xmlns:w="{WORD}"><w:p>{content}</w:p></w:{kind}>'.encode()
        part = Part(PackURI(f"/word/{kind}.xml"), "application/xml", xml, document.part.package)
        document.part.relate_to(part, f"{RELATIONS}/{kind}")
    return saved(document)


def parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repacked(content, changes):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in (parts(content) | changes).items():
            archive.writestr(name, data)
    return stream.getvalue()


def translated(content, answers=(), to=None, flags=()):
    return translate_document(content, Fake(answers, flags), format="docx", name="a", to=to)


def sources(content, to=None):
    return [passage.translation.source for passage in translated(content, to=to).passages]


def body(content):
    return ElementTree.fromstring(parts(content)["word/document.xml"])[0]


def text_of(element):
    return "".join(each.text or "" for each in element.iter(f"{W}t"))
