"""Grouping tokens into nodes: a content word with its function words."""

from collections.abc import Container, Sequence

from structebmt.lexicon.expressions import detect
from structebmt.parsing import coordination, english_shells, japanese_shells
from structebmt.parsing.english_phrases import with_content_words_as_heads
from structebmt.resources import table
from structebmt.script import Language
from structebmt.tree import NO_HEAD, Expression, Node, Part, Token, Tree


def build_tree(
    language: Language, text: str, tokens: Sequence[Token], literal: Container[int] = ()
) -> Tree:
    """`literal` holds the first tokens of what only looks like a functional expression."""
    if language == "en":
        shaped = with_content_words_as_heads(tokens)
        nodes = _nodes(shaped, *english_shells.attach(shaped))
        coordination.rehang(shaped, nodes)
        return Tree(language, text, tokens, nodes)
    found = [occurrence for occurrence in detect(tokens) if occurrence.start not in literal]
    nodes = _nodes(tokens, *japanese_shells.attach(tokens, found))
    japanese_shells.rehang(tokens, nodes)
    expressions = [
        Expression(o.start, o.stop, o.headword, o.senses[0].semantic_class, o.senses[0].negates)
        for o in found
    ]
    return Tree(language, text, tokens, nodes, expressions)


def _nodes(tokens: Sequence[Token], hosts: list[int], parts: list[Part]) -> list[Node]:
    depths = _depths(tokens)
    _pair_brackets(tokens, hosts, parts, depths)
    members: dict[int, list[int]] = {host: [] for host in sorted(set(hosts))}
    for t, host in enumerate(hosts):
        members[host].append(t)
    number = {host: n for n, host in enumerate(members)}

    nodes = []
    for host, group in members.items():
        # The parser may hang the node by a function word. Following the highest token can
        # never make a cycle, because its head is higher still.
        top = tokens[min(group, key=lambda t: (depths[t], t != host))]
        parent = NO_HEAD if top.head == NO_HEAD else number[hosts[top.head]]
        content, inner, outer = ([t for t in group if parts[t] == part] for part in Part)
        nodes.append(Node(host, content, inner, outer, parent, top.deprel))
    return nodes


def _depths(tokens: Sequence[Token]) -> list[int]:
    depths = []
    for token in tokens:
        depth = 0
        while token.head != NO_HEAD:
            token, depth = tokens[token.head], depth + 1
        depths.append(depth)
    return depths


def _pair_brackets(
    tokens: Sequence[Token], hosts: list[int], parts: list[Part], depths: Sequence[int]
) -> None:
    """Give both brackets of a pair to the highest node between them, so that they move as one."""
    closers = {**table("function_words")["brackets"], '"': '"'}
    waiting: list[int] = []
    for t, token in enumerate(tokens):
        if parts[t] == Part.CONTENT:
            continue
        if waiting and token.form == closers[tokens[waiting[-1]].form]:
            start = waiting.pop()
            if inside := [i for i in range(start + 1, t) if start < hosts[i] < t]:
                hosts[start] = hosts[t] = hosts[min(inside, key=lambda i: depths[i])]
                parts[start] = parts[t] = Part.OUTER
        elif token.form in closers:
            waiting.append(t)
