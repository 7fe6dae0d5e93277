"""Reading the official XML of Tsutsuji (Matsuyoshi and Sato) in place of the bundled lexicon."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

from structebmt.errors import StructebmtError
from structebmt.lexicon.expressions.bundled import bundled_lexicon
from structebmt.lexicon.expressions.lexicon import Lexicon
from structebmt.lexicon.expressions.model import Expression, Guard, Sense
from structebmt.lexicon.expressions.variants import verbatim
from structebmt.resources import read_published, table

_REMEDY = "give the tsutsuji1.1.xml of the official release"
_HEADWORD, _FUNCTION = slice(0, 3), slice(4, 5)  # in an id such as 0011P.1xx.01n01
_UNKNOWN = (Guard(doubtful=True),)  # With no known attachment, the parser has to agree.


def load_tsutsuji(path: Path) -> Lexicon:
    """Attachment, guards and English come from the bundled sense that shares a form, if any."""
    headwords: dict[str, str] = {}
    forms: dict[tuple[str, str, str], list[str]] = defaultdict(list)
    for identifier, code, form in _forms(path):
        headword = headwords.setdefault(identifier[_HEADWORD], form)
        forms[headword, code, identifier[_FUNCTION]].append(form)
    if not forms:
        raise StructebmtError(f"{path} has no L9 elements under ENTRIES; {_REMEDY}.")

    names = _class_names(path.with_name("className"))
    ranks: dict[tuple[str, str], int] = defaultdict(int)
    borrowed: dict[tuple[str, str, str], Sense | None] = {}
    for key, variants in forms.items():
        borrowed[key] = _counterpart(variants, _role(key[2]), ranks[key[0], key[2]])
        ranks[key[0], key[2]] += 1
    by_class = {code: sense for (_, code, _), sense in borrowed.items() if sense}

    senses: dict[tuple[str, str], list[Sense]] = defaultdict(list)
    for (headword, code, function), variants in forms.items():
        role = _role(function)
        model = borrowed[headword, code, function] or _stand_in(by_class.get(code), role)
        name = f"{code[:1]}/{code[:2]}/{names.get(code, code).replace('/', '・')}"
        sense = model._replace(headword=headword, semantic_class=name, role=role)
        for form in dict.fromkeys(variants):
            senses[headword, form].append(sense)
    expressions = [Expression(word, (form,), tuple(s)) for (word, form), s in senses.items()]
    return Lexicon(expressions, verbatim)


def _role(function: str) -> str:
    return str(table("expressions/tsutsuji")["roles"].get(function, "auxiliary"))


def _counterpart(variants: list[str], role: str, rank: int) -> Sense | None:
    """Both lexicons list a headword's senses by likelihood, so equal ranks are paired."""
    for variant in variants:
        found = [s for e in bundled_lexicon().lookup(variant) for s in e.senses]
        if found:
            alike = [sense for sense in found if sense.role == role] or found
            return alike[min(rank, len(alike) - 1)]
    return None


def _stand_in(classmate: Sense | None, role: str) -> Sense:
    defaults = table("expressions/tsutsuji")["unknown"][role]
    blank = Sense("", "", role, tuple(defaults["attaches"]), False, (defaults["english"],))
    if classmate and classmate.role == role:
        blank = blank._replace(english=classmate.english, negates=classmate.negates)
    return blank._replace(guards=_UNKNOWN)


def _forms(path: Path) -> Iterator[tuple[str, str, str]]:
    # The XML parser knows no EUC-JP, so it gets decoded text without the declaration.
    text = re.sub(r"^\s*<\?xml[^>]*\?>", "", _read(path))
    try:
        root = ElementTree.fromstring(text)
    except ElementTree.ParseError as error:
        raise StructebmtError(f"{path} is not well-formed XML ({error}); {_REMEDY}.") from error
    waiting: list[tuple[ElementTree.Element, Mapping[str, str]]] = [(root, {})]
    while waiting:
        element, inherited = waiting.pop()
        attributes = {**inherited, **element.attrib}
        waiting += [(child, attributes) for child in reversed(element)]
        if element.tag.rpartition("}")[2] == "L9":
            form = "".join((element.text or "").replace(".", "").split())
            if not (form and attributes.get("ID") and attributes.get("MCLASS")):
                raise StructebmtError(f"{path} has an L9 without form, ID or MCLASS; {_REMEDY}.")
            yield attributes["ID"], attributes["MCLASS"], form


def _class_names(path: Path) -> dict[str, str]:
    rows = (line.partition("\t") for line in _read(path).splitlines()) if path.is_file() else ()
    return {code: name.strip() for code, _, name in rows if name.strip()}


def _read(path: Path) -> str:
    return read_published(path, "euc_jp", "UTF-8 nor EUC-JP", _REMEDY)
