"""Which Japanese tokens are function words, and whose."""

from collections.abc import Sequence

from structebmt.resources import table
from structebmt.script import JAPANESE
from structebmt.tree import NO_HEAD, Node, Part, Token
from structebmt.tree.punctuation import is_punctuation


def attach(tokens: Sequence[Token]) -> tuple[list[int], list[Part]]:
    """For each token, the content word whose node it joins, and as what part.

    Word order decides, not the parser's heads: a function word follows its content word.
    """
    words = table("function_words")["ja"]
    groups: list[list[int]] = []
    hosts = list(range(len(tokens)))
    parts = [Part.INNER] * len(tokens)
    leading: list[int] = []
    for t, token in enumerate(tokens):
        prefix = token.xpos == "接頭辞" and token.norm in words["prefixes"]
        opens = token.form in table("function_words")["brackets"]
        if t + 1 < len(tokens) and (prefix or opens or (not groups and is_punctuation(token.form))):
            leading.append(t)
        elif groups and _is_function_word(tokens, t):
            groups[-1] += [*leading, t]
            leading = []
        else:
            groups.append([t, *leading])
            leading = []
    for host, *shell in groups:
        parts[host] = Part.CONTENT
        for t in shell:
            hosts[t] = host
        completing = (
            words["pronoun_suffixes"] if tokens[host].xpos == "代名詞" else [words["light_verb"]]
        )
        if host + 1 in shell and tokens[host + 1].norm in completing:
            parts[host + 1] = Part.CONTENT
        for t in _outer(tokens, host, shell):
            parts[t] = Part.OUTER
    return hosts, parts


def _is_function_word(tokens: Sequence[Token], t: int) -> bool:
    words = table("function_words")["ja"]
    token, previous = tokens[t], tokens[t - 1]
    if is_punctuation(token.form) or token.xpos.startswith(tuple(words["tags"])):
        return True
    if not JAPANESE.match(token.form):
        return False
    if token.xpos.startswith("接尾辞-名詞的") and token.norm in words["suffixes"]:
        return True
    if token.norm in words["classifiers"] and previous.xpos == "名詞-数詞":
        return True
    if token.norm in words["nominalizers"] and previous.inflection:
        return True
    if token.norm in words["after_te"] and previous.xpos == "助詞-接続助詞":
        return previous.norm in ("て", "で")
    if token.norm == words["light_verb"] and "サ変" in previous.xpos:
        return True
    hangs_back = NO_HEAD < token.head < t
    if token.xpos.startswith(("名詞", "代名詞")):
        return hangs_back and token.norm in words["formal_nouns"]
    return hangs_back and token.relation in words["relations"]


def _outer(tokens: Sequence[Token], host: int, shell: Sequence[int]) -> list[int]:
    """Opening brackets, and the run of particles and punctuation that ends the node."""
    outer = [t for t in shell if t < host and is_punctuation(tokens[t].form)]
    ends_sentence = bool(shell) and shell[-1] == len(tokens) - 1
    for t in reversed(shell):
        marks_edge = not ends_sentence and _marks_edge(tokens, t)
        if t < host or not (is_punctuation(tokens[t].form) or marks_edge):
            break
        outer.append(t)
    return outer


def _marks_edge(tokens: Sequence[Token], t: int) -> bool:
    token = tokens[t]
    if token.xpos.startswith("助詞"):
        return token.xpos != "助詞-終助詞"
    if token.form == "で" and tokens[t - 1].xpos == "助詞-準体助詞":  # ので
        return True
    in_compound_particle = token.relation == "fixed" and tokens[token.head].relation == "case"
    nominalizer = token.norm in table("function_words")["ja"]["nominalizers"]
    return in_compound_particle or nominalizer or token.relation == "case"


def rehang(tokens: Sequence[Token], nodes: list[Node]) -> None:
    """A count that floats after its noun (本を3冊買う) belongs to the noun, as in English."""
    classifiers = table("function_words")["ja"]["classifiers"]
    for n in range(1, len(nodes)):
        node, noun = nodes[n], nodes[n - 1]
        counts = any(tokens[t].norm in classifiers for t in node.inner) and not node.outer
        marked = [tokens[t].form for t in noun.outer] in (["を"], ["が"])
        if counts and marked and node.parent == noun.parent > n:
            nodes[n] = node._replace(parent=n - 1, relation="nummod")
