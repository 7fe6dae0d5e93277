"""Markdown: CommonMark with tables. Only the text of blocks is replaced, in the source itself."""

import re
from bisect import bisect_right
from collections.abc import Iterator

from markdown_it.token import Token as Markup
from markdown_it.utils import EnvType

from structebmt.documents import html
from structebmt.documents.html_elements import is_kept
from structebmt.documents.html_tokens import Tag, tokens
from structebmt.documents.job import MOST_DEPTH, Job
from structebmt.documents.markdown_inline import Inline
from structebmt.documents.markdown_parser import parser
from structebmt.documents.parts import LINE_END, Edit, edited, line_starts

# After an empty line, only a key tells front matter from a rule. Hugo's may be JSON.
_FRONT_MATTER = re.compile(
    r"""\n*+(---|\+\+\+)[ \t]*\n"""
    r"""(?:(?![ \t]*\n)|(?=(?>(?:[ \t]*(?:#.*)?\n)+)["']?[\w.-]+["']? *[:=]))"""
    r"(?:.*\n)*?(?:\1|\.\.\.)[ \t]*(?:\n|\Z)"
    r'|\{\n\s*+"[^"\n]++"\s*:(?:.*\n)*?\}[ \t]*(?:\n|\Z)'
)
_TABS = re.compile(r"^ {0,3}<Tabs\b", re.MULTILINE)
_MDX_STATEMENT = re.compile(r"import .*['\"];?$|export (?:const|default|function) ", re.MULTILINE)


def rewrite(text: str, job: Job) -> str:
    return edited(text, _edits(text, job))


def _edits(text: str, job: Job) -> Iterator[Edit]:
    starts, position = line_starts(text), 0
    references: EnvType = {}
    for parent, block in _translatable(text, references, job):
        first, end = block.map or (0, 0)
        source = block.content.strip()
        is_cell = parent.type in ("th_open", "td_open")
        lines = (source.replace("|", r"\|") if is_cell else source).split("\n")
        # The parser gives lines, but no columns.
        position = max(position, starts[first])
        if lead := block.meta.get("lead"):
            position = text.find(lead, position) + len(lead)
        start = text.find(lines[0].rstrip(), position, starts[end])
        if block.type == "html_block":
            result = html.rewrite(source, job, first + 1)
        elif block.type == "title":
            result = _title(source, block.markup, Inline(job, first + 1, references))
        else:
            openings = () if is_cell else ("# ",) if "#" in parent.markup else ("", "- ", "* ")
            result = Inline(job, first + 1, references).rewrite(source, openings)
        if start < 0:
            if result != source:
                job.warn(first + 1, "left untranslated, because its markup is unusual")
            continue
        position, margin = start + len(lines[0]), ""
        if len(lines) > 1:
            row = bisect_right(starts, start) - 1
            start = text.rfind(lines[0].rstrip(), start, starts[row + 1])
            last = row + len(lines) - 1
            position = starts[last] + len(text[starts[last] : starts[last + 1]].rstrip())
            margin = _margin(text[starts[row] : starts[row + 2]], lines[1])
        if result != source:
            result = result.replace("|", r"\|") if is_cell else result.replace("\n", margin)
            yield Edit(start, position, result)


def _title(source: str, closer: str, inline: Inline) -> str:
    """A translation must not end its title early."""
    result = inline.rewrite(source)
    if result == source or closer not in ('"', "'"):
        return result
    return result.replace(closer, "”" if closer == '"' else "’")


def _translatable(text: str, references: EnvType, job: Job) -> Iterator[tuple[Markup, Markup]]:
    """Each block of text or of HTML, with the token before it."""
    text = LINE_END.sub("\n", text)
    if front_matter := _FRONT_MATTER.match(text):
        text = "\n" * front_matter[0].count("\n") + text[front_matter.end() :]
    parent = Markup("", "", 0)
    kept: list[str] = []  # HTML elements with translate="no" may hold several blocks.
    is_mdx = job.name.lower().endswith(".mdx") or bool(_TABS.search(text))
    for block in parser(is_mdx).parse(text, references):
        if block.level >= MOST_DEPTH - 1 and block.map:
            problem = f"blocks are nested over {MOST_DEPTH} deep; flatten them"
            raise job.error(block.map[0] + 1, problem)
        is_text = block.type in ("inline", "title") and not _MDX_STATEMENT.match(block.content)
        if (is_text or block.type == "html_block") and block.content.strip() and not kept:
            yield parent, block
        if block.type == "html_block":
            _follow_kept(block.content, kept)
        parent = block


def _follow_kept(source: str, kept: list[str]) -> None:
    for tag in (token for token in tokens(source) if isinstance(token, Tag)):
        if tag.closes and tag.name in kept[:1]:
            kept.pop()
        elif tag.opens and (tag.name in kept[:1] if kept else is_kept(tag)):
            kept.append(tag.name)


def _margin(two_lines: str, content: str) -> str:
    """The line ending, and the indentation and quote marks that the parser took from the second."""
    first, second, *_ = LINE_END.split(two_lines)
    ending = "\r\n" if two_lines.startswith("\r\n", len(first)) else two_lines[len(first)]
    indentation = content.removesuffix(content.lstrip())
    return ending + second[: second.rfind(content.strip())].removesuffix(indentation)
