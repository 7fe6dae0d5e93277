"""markdown-it, made to keep the source of inline markup and to know the common extensions."""

import re
from collections.abc import Callable
from functools import cache

from markdown_it import MarkdownIt, rules_block, rules_inline
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline

from structebmt.documents.html_tokens import TEMPLATE, template_part
from structebmt.documents.job import MOST_DEPTH
from structebmt.documents.markdown_containers import (
    admonition,
    component_line,
    container_line,
    line_of,
)
from structebmt.documents.parts import Part

InlineRule = Callable[[StateInline, bool], bool]

_EXTENSION = re.compile(
    # At the start of a line: a footnote, an alert, a task's box, a definition.
    r"(?P<wall>(?<![^\n ]):::[^\n]*|(?<![^\n])(?:\[\^[^\]\[\s]++\]:|: )"
    r"|\A\[(?:![A-Za-z]+|[ xX](?=\] )|TOC)\](?![(\[])|\{[#:.][^{}\n]*+\}(?![^\n]))"
    r"|(?P<mark>\[\^[^\]\[\s]++\]|(?<![A-Za-z0-9]):[a-z+][a-z0-9_+-]*+:(?![A-Za-z0-9`]))"
    r"|(?P<word>\$\$[^$]++\$\$|\$(?![\s\d])[^$\n]++(?<!\s)\$(?!\d)|\$\d[ -#%-~]*+(?<! )\$(?!\d)"
    r"|\[\[[^\]\[\n]++\]\](?!\())"
    rf"|(?P<template>{TEMPLATE})"
)
_INTERRUPTED = ["paragraph", "reference", "blockquote", "list"]
_LOCATED = {
    "newline": rules_inline.newline,
    "escape": rules_inline.escape,
    "backticks": rules_inline.backtick,
    "link": rules_inline.link,
    "image": rules_inline.image,
    "autolink": rules_inline.autolink,
    "entity": rules_inline.entity,
}


@cache
def parser(is_mdx: bool = False) -> MarkdownIt:
    """In MDX, indentation makes no block of code."""
    markdown = MarkdownIt("commonmark", {"maxNesting": MOST_DEPTH})
    markdown.enable(["table", "strikethrough"]).disable(["text_join", "inline", *["code"] * is_mdx])
    for name, inline in _LOCATED.items():
        markdown.inline.ruler.at(name, _located(inline))
    markdown.inline.ruler.before("link", "extension", _extension)
    markdown.block.ruler.at("reference", _reference)
    markdown.block.ruler.before("fence", "formula", _formula, {"alt": ["paragraph"]})
    for rule in (admonition, container_line, component_line):
        markdown.block.ruler.before("table", rule.__name__, rule, {"alt": _INTERRUPTED})
    return markdown


def _located(rule: InlineRule) -> InlineRule:
    """Notes on a rule's last token its source, and where the label of a link or an image ends."""

    def located(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        if not silent and len(state.tokens) > count:
            meta = state.tokens[-1].meta
            meta["raw"] = state.src[start : state.pos]
            if rule in (rules_inline.link, rules_inline.image):
                bracket = state.src.index("[", start)
                meta["label_end"] = state.md.helpers.parseLinkLabel(state, bracket) - start
        return True

    return located


def _extension(state: StateInline, silent: bool) -> bool:
    match = _EXTENSION.match(state.src, state.pos, state.posMax)
    # While it looks for the end of a link's label, the parser takes any skipped [ for a link.
    if not match or (silent and match[0].startswith("[")):
        return False
    if not silent:
        part = Part("wall" if match["wall"] else "mark" if match["mark"] else "word", match[0])
        token = state.push("extension", "", 0)
        token.meta["part"] = template_part(match[0]) if match["template"] else part
    state.pos = match.end()
    return True


def _reference(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A footnote of one word, as any Japanese one is, would pass for the address of a link."""
    is_footnote = line_of(state, start).startswith("[^")
    return not is_footnote and rules_block.reference(state, start, end, silent)


def _formula(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """The lines of a displayed formula may look like lists or headings."""
    if line_of(state, start) != "$$":
        return False
    last = next((k for k in range(start + 1, end) if line_of(state, k).endswith("$$")), None)
    if last is not None and not silent:
        state.line = last + 1
    return last is not None
