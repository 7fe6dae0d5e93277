"""Trees that a user has corrected, from CoNLL-U."""

from collections.abc import Iterable, Iterator

from structebmt.parsing.nodes import build_tree
from structebmt.parsing.parser import Parser
from structebmt.script import detect_language
from structebmt.tree import Token, Tree
from structebmt.tree.conllu import Sentence


def corrected_trees(sentences: Iterable[Sentence], parser: Parser) -> Iterator[Tree]:
    """CoNLL-U has no column for a Japanese word's usual spelling, so the parser supplies it."""
    for sentence in sentences:
        language, tokens = detect_language(sentence.text), sentence.tokens
        if language == "ja":
            parsed = parser.forests([sentence.text], language)[0].tokens
            own = {(token.form, token.lemma): token for token in parsed}
            by_form = {token.form: token for token in parsed}
            tokens = [_filled(t, own.get((t.form, t.lemma)), by_form.get(t.form)) for t in tokens]
        yield build_tree(language, sentence.text, tokens)


def _filled(token: Token, same: Token | None, alike: Token | None) -> Token:
    token = token._replace(norm=token.norm or (same.norm if same else token.lemma))
    if token.xpos or not alike:
        return token
    return token._replace(xpos=alike.xpos, inflection=token.inflection or alike.inflection)
