"""Which Japanese tokens are function words, and whose."""

from collections.abc import Container, Mapping, Sequence

from structebmt.lexicon.expressions import EDGE_ROLES, Occurrence
from structebmt.parsing.verbatim import verbatim_runs
from structebmt.resources import table
from structebmt.script import JAPANESE
from structebmt.tree import NO_HEAD, Node, Part, Token
from structebmt.tree.punctuation import is_punctuation


def attach(
    tokens: Sequence[Token], expressions: Sequence[Occurrence]
) -> tuple[list[int], list[Part]]:
    """For each token, the content word whose node it joins, and as what part.

    Word order decides, not the parser's heads: a function word follows its content word.
    """
    words = table("function_words")["ja"]
    within = {t: found for found in expressions for t in range(found.start, found.stop)}
    continued = {t for run in verbatim_runs(tokens, "ja") for t in run[1:]}
    hosts = list(range(len(tokens)))
    parts = [Part.INNER] * len(tokens)
    for host, *shell in _groups(tokens, within, continued):
        is_pronoun = tokens[host].xpos == "代名詞"
        completing = words["pronoun_suffixes"] if is_pronoun else [words["light_verb"]]
        for t in (host, *shell):
            hosts[t] = host
            completes = t == host + 1 and t not in within and tokens[t].norm in completing
            in_conjunction = host in within and within.get(t) is within[host]
            if t == host or t in continued or completes or in_conjunction:
                parts[t] = Part.CONTENT
        for t in _outer(tokens, host, [t for t in shell if parts[t] != Part.CONTENT], within):
            parts[t] = Part.OUTER
    return hosts, parts


def _groups(
    tokens: Sequence[Token], within: Mapping[int, Occurrence], continued: Container[int]
) -> list[list[int]]:
    """Each content word, followed by the tokens that join it."""
    words = table("function_words")
    groups: list[list[int]] = []
    leading: list[int] = []
    for t, token in enumerate(tokens):
        if t in continued or t + 1 in continued:
            joins = t in continued
        elif found := within.get(t):  # A conjunction such as そのため is a node of its own.
            joins = t > found.start or found.senses[0].role != "conjunction"
        else:
            prefix = token.xpos == "接頭辞" and token.norm in words["ja"]["prefixes"]
            opens = token.form in words["brackets"] or (not groups and is_punctuation(token.form))
            if t + 1 < len(tokens) and (prefix or opens):
                leading.append(t)
                continue
            joins = _is_function_word(tokens, t)
        if groups and joins:
            groups[-1] += [*leading, t]
        else:
            groups.append([t, *leading])
        leading = []
    return groups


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
    if token.norm == words["light_verb"] and "サ変" in previous.xpos:
        return True
    hangs_back = NO_HEAD < token.head < t
    if token.xpos.startswith(("名詞", "代名詞")):
        return hangs_back and token.norm in words["formal_nouns"]
    # A full verb that the lexicon does not know is safer as content: を渡って is no particle.
    is_full = token.xpos.endswith("詞-一般") or previous.xpos == "助詞-格助詞"
    return hangs_back and token.relation in words["relations"] and not is_full


def _outer(
    tokens: Sequence[Token], host: int, shell: Sequence[int], within: Mapping[int, Occurrence]
) -> list[int]:
    """Opening brackets, and the run of particles and punctuation that ends the node."""
    outer = [t for t in shell if t < host and is_punctuation(tokens[t].form)]
    ends_sentence = bool(shell) and shell[-1] == len(tokens) - 1
    for t in reversed(shell):
        marks_edge = not ends_sentence and _marks_edge(tokens, t, within.get(t))
        if t < host or not (is_punctuation(tokens[t].form) or marks_edge):
            break
        outer.append(t)
    return outer


def _marks_edge(tokens: Sequence[Token], t: int, expression: Occurrence | None) -> bool:
    if expression:
        return expression.senses[0].role in EDGE_ROLES
    token = tokens[t]
    if token.xpos.startswith("助詞"):
        return token.xpos != "助詞-終助詞"
    first = tokens[token.head] if token.relation == "fixed" else token
    return first.relation == "case"


def rehang(tokens: Sequence[Token], nodes: list[Node]) -> None:
    _rehang_counts(tokens, nodes)
    _rehang_places(tokens, nodes)


def _rehang_places(tokens: Sequence[Token], nodes: list[Node]) -> None:
    """The place in 部屋に大きい机がある belongs to ある."""
    words = table("function_words")["ja"]
    for n, node in enumerate(nodes):
        above = [node.parent]  # the adjective, its noun and the verb
        while len(above) < 3 and above[-1] != NO_HEAD:
            above.append(nodes[above[-1]].parent)
        if NO_HEAD in above or [tokens[t].form for t in node.outer[:1]] != ["に"]:
            continue
        adjective, _, verb = (tokens[nodes[m].head] for m in above)
        modifies = adjective.upos == "ADJ" and adjective.relation in ("acl", "amod")
        if (
            modifies
            and verb.norm in words["existence_verbs"]
            and adjective.norm not in words["adjectives_with_ni"]
        ):
            nodes[n] = node._replace(parent=above[-1])


def _rehang_counts(tokens: Sequence[Token], nodes: list[Node]) -> None:
    """A count that floats after its noun (本を3冊買う) belongs to the noun, as in English."""
    classifiers = table("function_words")["ja"]["classifiers"]
    for n in range(1, len(nodes)):
        node, noun = nodes[n], nodes[n - 1]
        counts = any(tokens[t].norm in classifiers for t in node.inner) and not node.outer
        marked = [tokens[t].form for t in noun.outer] in (["を"], ["が"])
        if counts and marked and node.parent == noun.parent > n:
            nodes[n] = node._replace(parent=n - 1, relation="nummod")
