"""CoNLL-U, out and in."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from structebmt.errors import StructebmtError
from structebmt.tree.model import NO_HEAD, Token, Tree

_ID = re.compile(r"([0-9]{1,6})(?:([-.])([0-9]{1,6}))?")


class Sentence(NamedTuple):
    """One block. Its heads are checked: each token leads up to a root."""

    line: int
    text: str  # from "# text =", or else from the tokens
    tokens: list[Token]
    comments: dict[str, str]  # "# sent_id = 7" and "# newpar", whose value is empty


def to_conllu(sentence: Tree) -> str:
    """One block, with its closing empty line. MISC gives each token's node and part."""
    lines = [f"# text = {' '.join(sentence.text.split())}"]
    for t, token in enumerate(sentence.tokens):
        expression = sentence.expression_of.get(t)
        misc = {
            "Node": sentence.node_of[t] + 1,
            "Part": sentence.part_of[t].name.title(),
            "Expression": expression and expression.headword,
            "Class": expression and expression.semantic_class,
            "Inflection": token.inflection,
            "Reading": token.reading if token.reading.isalpha() else "",
            "SpaceAfter": "" if token.space_after else "No",
        }
        words = (token.form, token.lemma, token.upos, token.xpos, token.feats)
        fields = [str(t + 1), *words, str(token.head + 1), token.deprel, ""]
        fields.append("|".join(f"{name}={value}" for name, value in misc.items() if value))
        lines.append("\t".join(field or "_" for field in fields))
    return "\n".join(lines) + "\n\n"


def read_conllu(lines: Iterable[str], name: str) -> Iterator[Sentence]:
    """Empty nodes (8.1) are passed over, and of a multiword token (1-2) only the words are kept."""
    block: list[tuple[int, str]] = []
    comments: dict[str, str] = {}
    for number, line in enumerate(lines, 1):
        if block and _ends(block, line):
            yield _sentence(block, comments, name)
            block, comments = [], {}
        if line.startswith("#"):
            key, _, value = line[1:].partition("=")
            comments[key.strip()] = value.strip()
        elif line.strip():
            block.append((number, line.rstrip("\r\n")))
    if block:
        yield _sentence(block, comments, name)


def _ends(block: list[tuple[int, str]], line: str) -> bool:
    """An empty line ends a block, and so does the start of the next where files were joined."""
    opens = line.startswith(("#", "1\t", "1-")) and not block[-1][1].startswith(("1-", "0."))
    return opens or not line.strip()


def _sentence(block: list[tuple[int, str]], comments: dict[str, str], name: str) -> Sentence:
    tokens: list[Token] = []
    numbers: list[int] = []
    joined_until, space_after_joined = 0, True
    for number, line in block:
        fields = line.rstrip("\t").split("\t")
        if len(fields) != 10:
            raise _fault(name, number, f"there are {len(fields)} columns, not 10")
        index = _ID.fullmatch(fields[0])
        if not index or (not index[2] and int(index[1]) != len(tokens) + 1):
            raise _fault(name, number, f"the id is {fields[0][:10]!r}, not {len(tokens) + 1}")
        if index[2] == "-":
            joined_until, space_after_joined = int(index[3]), "SpaceAfter=No" not in fields[9]
        elif not index[2]:
            if not re.fullmatch("[0-9]{1,6}", fields[6]) or not fields[1]:
                raise _fault(
                    name, number, "the token has no head" if fields[1] else "it has no form"
                )
            token = _token(fields)
            if int(index[1]) <= joined_until:
                spaced = int(index[1]) == joined_until and space_after_joined
                token = token._replace(space_after=spaced)
            tokens.append(token)
            numbers.append(number)
    if not tokens:
        raise _fault(name, block[0][0], "the sentence has no words")
    if (stray := _unrooted(tokens)) is not None:
        raise _fault(name, numbers[stray], "its heads do not lead to a root")
    text = comments.get("text") or "".join(t.form + " " * t.space_after for t in tokens).strip()
    return Sentence(block[0][0], text, tokens, comments)


def _token(fields: list[str]) -> Token:
    form = fields[1]
    lemma, upos, xpos, feats, _, deprel = ("" if field == "_" else field for field in fields[2:8])
    misc = dict(item.partition("=")[::2] for item in fields[9].split("|"))
    inflection = misc.get("Inflection") or misc.get("Inf", "").replace(",", ";")  # GiNZA's own
    spaced = misc.get("SpaceAfter") != "No"
    extra = misc.get("Norm", ""), misc.get("Reading", ""), inflection
    return Token(form, lemma or form, upos, xpos, int(fields[6]) - 1, deprel, spaced, feats, *extra)


def _unrooted(tokens: list[Token]) -> int | None:
    """A token in a cycle, or one whose head is not there."""
    rooted = {NO_HEAD}
    for t in range(len(tokens)):
        path = set()
        while t not in rooted:
            if t in path or tokens[t].head >= len(tokens):
                return t
            path.add(t)
            t = tokens[t].head
        rooted |= path
    return None


def _fault(name: str, line: int, cause: str) -> StructebmtError:
    return StructebmtError(f"{name}, line {line}: {cause}; give parsed CoNLL-U.")
