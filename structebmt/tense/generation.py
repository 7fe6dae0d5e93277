"""The words around an English predicate's main word: auxiliaries, "do", "not" and inflection."""

from collections.abc import Sequence
from enum import Enum
from functools import lru_cache, reduce
from typing import NamedTuple

from structebmt.grammar.english import inflect
from structebmt.grammar.word import Word
from structebmt.tense.chains import chain
from structebmt.tense.links import Link, parse, rules

_NOT, _DO = Word("not", "not", "", "RB"), Word("do", "do")
_MAIN = Word("")
_NEGATION, _LET_US = "not _", "let 's"


class Main(Enum):
    """What the main word is."""

    VERB = "verb"
    BE = "be"  # the verb of "there is", which needs no "do"
    COMPLEMENT = "complement"  # an adjective or a noun, which needs a copula


class VerbGroup(NamedTuple):
    before: tuple[Word, ...]
    form: str  # of the main word; empty for a complement, which keeps its own
    after: tuple[Word, ...] = ()  # only "be" has words behind it

    def around(self, main: Word) -> tuple[Word, ...]:
        """A shell, if `main` is its hole. The word gets the tag, but is not spelled anew."""
        return (*self.before, main._replace(form=self.form or main.form), *self.after)


def verb_group(
    category: str | None,
    links: Sequence[str] = (),
    *,
    negated: bool = False,
    question: bool = False,
    passive: bool = False,
    main: Main = Main.VERB,
    form: str = "VB",
) -> VerbGroup:
    """Links run from the outermost in. With no category, the first verb takes `form`.

    Verbs agree with "it". In a question, the subject belongs after the first word.

    >>> group = verb_group("past", ["want to VB", "try to VB"], negated=True)
    >>> " ".join(word.text for word in group.before), group.form
    ('did not want to try to', 'VB')
    """
    return _verb_group(category, tuple(links), negated, question, passive, main, form)


@lru_cache(maxsize=20_000)
def _verb_group(
    category: str | None,
    texts: tuple[str, ...],
    negated: bool,
    question: bool,
    passive: bool,
    main: Main,
    form: str,
) -> VerbGroup:
    links, form = chain(category, texts, form)
    if main is Main.COMPLEMENT or (passive and main is Main.VERB):
        links += parse("be VBN")
    links.append(Link(_MAIN, (), ""))
    first, *others = _steps([*parse(_NEGATION) * negated, *links])
    auxiliary = first.link.is_auxiliary or (main is Main.BE and not others)
    if category is None:
        words = _continued([], first, form, None)
    elif form == "VB":
        words = _command(first)
    else:
        words = _finite(first, form, auxiliary, question)
    for before, step in zip([first, *others], others, strict=False):
        words = _continued(words, step, before.link.form, before.verb)
    at = next(k for k, word in enumerate(words) if not word.text)
    tag = "" if main is Main.COMPLEMENT else words[at].form
    return VerbGroup(tuple(words[:at]), tag, tuple(words[at + 1 :]))


class _Step(NamedTuple):
    """A link that has a verb, with the adverbs and the negation that stand by that verb."""

    link: Link
    verb: Word
    negated: bool = False
    adverbs: tuple[Word, ...] = ()  # probably not
    denied: tuple[Word, ...] = ()  # not always

    @property
    def denial(self) -> tuple[Word, ...]:
        return (_NOT,) * self.negated + self.denied

    def inflected(self, form: str) -> Word:
        if self.verb is _MAIN:
            return _MAIN._replace(form=form)
        return self.verb if self.verb.form else inflect(self.verb, form)

    def modified(self, by: Link) -> "_Step":
        """Two negations cancel."""
        if by.negated:
            return self._replace(negated=not self.negated, denied=self.denied + by.rest)
        return self._replace(adverbs=self.adverbs + by.rest)


def _steps(links: Sequence[Link]) -> list[_Step]:
    steps: list[_Step] = []
    modifiers: list[Link] = []
    for link in links:
        if link.verb is None:
            modifiers.append(link)
            continue
        modifiers += parse(_NEGATION) * link.negated
        steps.append(_Step(link, link.verb))
        # Behind a first auxiliary there is one place for them, whichever verb they came with.
        first = steps[0].link
        shared = first.is_modal or first.is_bare_auxiliary or first.name == _LET_US
        at = 0 if len(steps) == 2 and shared else -1
        steps[at] = reduce(_Step.modified, modifiers, steps[at])
        modifiers = []
    return steps


def _finite(step: _Step, form: str, auxiliary: bool, question: bool) -> list[Word]:
    link, verb, negated, adverbs, _ = step
    if link.is_modal and any(word.form.startswith("RB") for word in link.rest):  # had better not
        return [verb, *adverbs, *link.rest, *step.denial]
    if auxiliary:
        return [step.inflected(form), *adverbs, *step.denial, *link.rest]
    if not (negated or question):
        return [*adverbs, *step.denial, step.inflected(form), *link.rest]
    do = inflect(_DO, verb.form or form)
    opening = [do, *adverbs] if question else [*adverbs, do]
    return [*opening, *step.denial, verb._replace(text=verb.lemma, form="VB"), *link.rest]


def _command(step: _Step) -> list[Word]:
    if step.link.name == _LET_US:
        return [step.verb, *step.link.rest, *step.adverbs, *step.denial]
    do = [inflect(_DO, "VB")] * step.negated
    return [*step.adverbs, *do, *step.denial, step.inflected("VB"), *step.link.rest]


def _continued(words: list[Word], step: _Step, form: str, before: Word | None) -> list[Word]:
    """`before` is the verb that governs this one."""
    precedes_to = before and words[-1].form == "TO" and before.lemma not in rules()["keep_to"]
    at = len(words) - bool(precedes_to)
    verb = step.inflected(form)
    return [*words[:at], *step.denial, *words[at:], *step.adverbs, verb, *step.link.rest]
