"""Proposed terms as TBX-Basic, the form in which translation tools exchange termbases."""

import re
from collections.abc import Iterable, Iterator
from html import escape

from structebmt.cat.terminology import ProposedTerm

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def tbx_lines(terms: Iterable[ProposedTerm]) -> Iterator[str]:
    """Rivals are in a note, so that no reader takes them for approved synonyms."""
    yield (
        '<?xml version="1.0" encoding="UTF-8"?>\n<martif type="TBX" xml:lang="en">\n'
        "  <martifHeader><fileDesc><sourceDesc><p>Proposed by structebmt</p></sourceDesc>"
        "</fileDesc></martifHeader>\n  <text><body>\n"
    )
    for number, term in enumerate(terms, 1):
        note = f"Count: {term.count}." + f" Rivals: {listed_rivals(term)}." * bool(term.rivals)
        yield f'    <termEntry id="t{number}">\n      <note>{_text(note)}</note>\n'
        sides = ("ja", term.ja, term.example_ja), ("en", term.en, term.example_en)
        for language, text, example in sides:
            yield (
                f'      <langSet xml:lang="{language}"><tig><term>{_text(text)}</term>'
                f'<descrip type="context">{_text(example)}</descrip></tig></langSet>\n'
            )
        yield "    </termEntry>\n"
    yield "  </body></text>\n</martif>\n"


def listed_rivals(term: ProposedTerm) -> str:
    return "; ".join(f"{en} ({count})" for en, count in term.rivals)


def _text(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text), quote=False)
