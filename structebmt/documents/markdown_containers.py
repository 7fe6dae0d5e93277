"""The admonitions and the tabs of MkDocs, Docusaurus and their kin, as rules of markdown-it.

Each gives a token for a title, whose `lead` is what stands before it on its line.
"""

import re

from markdown_it.rules_block import StateBlock

_INDENTED = re.compile(
    r'(?:!!!|\?\?\?\+?) ?[\w-]++(?>(?: ++[\w-]++)*)(?: ++"(?P<title>.*)")?'
    r'|===[!+]{0,2} ++"(?P<label>.*)"'
)
_FENCED = re.compile(
    r":{3,}+ *+[\w-]++(?:\[(?P<bracketed>.*)\](?:\{[^{}]*\})?| ++(?![{])(?P<title>.+))"
    r"|/{3,}+ *+[\w-]++ *+\| *+(?P<label>.+)"
    r'|:{3,}+.*?\btitle="(?P<attribute>[^"]*+)".*|:{3,}+.*|/{3,}+(?: *+[\w-]++)?'
)
_EXPRESSION = r"\{(?>(?:[^{}]++|\{(?>(?:[^{}]++|\{[^{}]*+\})*)\})*)\}"
_COMPONENTS = re.compile(
    rf"""(?>(?:[ \t]*+</?[A-Z][a-z]\w*+(?>(?:[^<>"'{{]++|"[^"]*+"|'[^']*+'|{_EXPRESSION})*)>)+)"""
    r"[ \t]*+(?=\n|\Z)"
)
_LABEL = re.compile(r"""\b(?:label|title)(?:=|: *+)(["'])(?P<title>(?>(?:(?!\1)[^\\\n])+))\1""")
_LONGEST_TAG = 5000


def line_of(state: StateBlock, number: int) -> str:
    return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]].rstrip()


def admonition(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """!!! note "Title", ??? tip and === "Tab", whose content is indented by four."""
    found = not state.is_code_block(start) and _INDENTED.fullmatch(line_of(state, start))
    if not found or silent:
        return bool(found)
    _push_title(state, found, start)
    indent, stop = state.sCount[start] + 4, start + 1
    while stop < end and (state.isEmpty(stop) or state.sCount[stop] >= indent):
        stop += 1
    outer = state.blkIndent, state.lineMax, state.parentType
    state.blkIndent, state.lineMax, state.parentType = indent, stop, "admonition"
    state.push("admonition_open", "div", 1)
    state.md.block.tokenize(state, start + 1, stop)
    state.push("admonition_close", "div", -1)
    state.blkIndent, state.lineMax, state.parentType = outer
    state.line = stop
    return True


def container_line(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """:::tip[Title], /// note | Title, and the lines that close them."""
    found = not state.is_code_block(start) and _FENCED.fullmatch(line_of(state, start))
    if found and not silent:
        _push_title(state, found, start)
        state.line = start + 1
    return bool(found)


def component_line(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """MDX's <Tabs> and <TabItem>. Unlike after HTML, Markdown goes on in the very next line."""
    first = state.bMarks[start] + state.tShift[start]
    found = _COMPONENTS.match(state.src, first, min(first + _LONGEST_TAG, state.eMarks[end - 1]))
    if not found or state.is_code_block(start):
        return False
    if not silent:
        state.line = start + found[0].count("\n") + 1
        for number in range(start, state.line):
            for label in _LABEL.finditer(line_of(state, number)):
                _push_title(state, label, number)
    return True


def _push_title(state: StateBlock, found: re.Match[str], line: int) -> None:
    for group, title in found.groupdict().items():
        if title:
            token = state.push("title", "", 0)
            token.content, token.map = title, [line, line + 1]
            token.markup = found.string[found.end(group) : found.end(group) + 1]
            token.meta["lead"] = found.string[found.start() : found.start(group)]
