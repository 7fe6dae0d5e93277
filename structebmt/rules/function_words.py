"""The function words of a rule's root: article, auxiliaries, negation, a supplied subject.

They come from the rule's own example, from the patterns, from changes of their form, and from the
votes on expressions and tense.
"""

import math
import re
from collections.abc import Container, Iterator, Sequence
from functools import lru_cache
from itertools import combinations, islice
from typing import NamedTuple

from structebmt.caching import cached
from structebmt.frames import noun_category
from structebmt.frames.nouns import noun_sense
from structebmt.frames.predicates import is_predicate
from structebmt.frames.rules import NUMBER
from structebmt.grammar import english, english_syntax
from structebmt.grammar.forms import syntax
from structebmt.grammar.negation import negated
from structebmt.grammar.profiles import (
    NEGATIVE,
    NOMINAL,
    Profile,
    is_past,
    is_question,
    negations,
    word_set,
)
from structebmt.grammar.word import Word, decode, encode
from structebmt.memory.patterns import HOLE, Core, reverse_context, shell_contexts
from structebmt.resources import table
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.form_changes import Place, Words, changed, hole_in, is_reusable
from structebmt.rules.input import Input
from structebmt.rules.negation import may_say_negation
from structebmt.rules.rule import Origin
from structebmt.rules.verb_groups import (
    english_groups,
    inherits_past,
    shares_tense,
    with_japanese_auxiliary,
)
from structebmt.tree import NO_HEAD, Part

_FLOOR, _GENERAL_FLOOR = 1e-4, 2e-3
_COMPOSED_PRIOR, _COMPOSED_REVERSE = 0.3, -2.0  # They stand in for a pattern's probabilities.
_FROM_MEMORY, _FROM_GENERAL = 7, 4
_HOPELESS = 0.02  # of the likeliest's probability
_MOST_GIVEN_UP, _LONGEST = 3, 12
_UP_TO_NINE = re.compile(r"[1-9１-９一二三四五六七八九]")
_TELLING_VERBS = ("be", "have", "do", "let")
_COMPARATIVES = ("more", "less", "better", "worse", "rather", "later", "earlier", "other")
_SPEAKERS = ("I", "you", "we")


class FunctionWords(NamedTuple):
    """One choice for a node. `words` has a hole for the main word, with that word's form."""

    words: Words
    features: Features
    score: float
    origin: Origin
    negates: bool
    lost: tuple[str, ...] = ()  # the input's function words that it does not render
    is_own: bool = False  # It is the example's, word for word.


class _Found(NamedTuple):
    """The patterns that a node has, after giving up the words in `lost`."""

    contexts: list[str]
    lost: tuple[str, ...]


class FunctionWordChooser:
    def __init__(self, sentence: Input) -> None:
        self._sentence = sentence
        self._is_negative = bool(sentence.negators) or any(
            negations(node.key, sentence.source) for node in sentence.nodes
        )
        self._future = _future_cost if sentence.target == "en" else lambda *_: 0.0
        self.choices = cached(self._choices)
        self.inside = cached(self._inside)
        self.is_countable = cached(self._is_countable)
        self._shares = cached(self._find_shares)
        self._place = cached(self._find_place)
        self._judged = cached(self._judge)
        self._composed = cached(self._compose)

    def with_own(
        self, n: int, core: Core, own: str | None, origin: Origin
    ) -> Sequence[FunctionWords]:
        """The choices for a rule whose example has the function words `own`, if any."""
        choices = self.choices(n, core) if core.words else []
        if own is None:
            return choices
        sentence, detail = self._sentence, self._sentence.fuzzy.for_detail(origin, n)
        if not core.words:
            return [
                FunctionWords(
                    decode(own),
                    detail,
                    sentence.score(detail),
                    origin,
                    self._negates(own),
                    (),
                    True,
                )
            ]
        first, *others = changed(own, self._place(n, core), sentence.target)
        made = self._scored(n, core, first[0], own, detail)._replace(origin=origin)
        is_kept = _spelling(made.words) == _spelling(decode(own))
        offered = [made._replace(is_own=is_kept)]
        # A close example keeps its own words in another form too.
        offered += [
            self._scored(n, core, encoded, own, detail | {f.NEW_FUNCTION_WORDS: 1})
            for encoded, share in (others if detail else ())
            if share > 0.1
        ]
        return [*offered, *(each for each in choices if each.words != made.words)]

    def _inside(self, n: int, core: Core, own: str) -> Features:
        """For a node below the root of a match, which keeps its example's function words."""
        sentence, contexts = self._sentence, self._contexts(self._sentence.nodes[n], core)
        memory, general = sentence.distributions(n, contexts)
        reverse = reverse_context(core.category, own)
        features = {
            f.FUNCTION_WORDS: math.log(memory.probability(own, _FLOOR)),
            f.GENERAL_FUNCTION_WORDS: math.log(general.probability(own, 0) + _GENERAL_FLOOR),
            f.REVERSE_FUNCTION_WORDS: sentence.reverse_log_probability(contexts[0], own, reverse),
        }
        is_english_noun = (sentence.target, core.category) == ("en", "NOUN")
        return features | self._of_noun(n, core, decode(own)) if is_english_noun else features

    def _choices(self, n: int, core: Core) -> list[FunctionWords]:
        """The best few, and the best of each kind that some place might ask for."""
        sentence, limits = self._sentence, self._sentence.limits
        shares, found = self._shares(n, core)
        place, link = self._place(n, core), sentence.links[n]
        likelihoods = {
            encoded: (own + general / 2) * math.exp(self._future(encoded, place, link) / 2)
            for encoded, (own, general, _) in shares.items()
        }
        likely = sorted(likelihoods, key=lambda encoded: -likelihoods[encoded])
        firsts = {_kind(encoded): encoded for encoded in reversed(likely)}
        least = likelihoods[likely[0]] * _HOPELESS
        tried = [
            encoded
            for rank, encoded in enumerate(likely)
            if (rank <= limits.function_words and likelihoods[encoded] > least)
            or (firsts[_kind(encoded)] == encoded and likelihoods[encoded] > least / 4)
        ]
        new = {f.NEW_FUNCTION_WORDS: 1.0}
        choices = {
            encoded: self._scored(n, core, encoded, shares[encoded][2], new) for encoded in tried
        }
        for encoded, share in self._composed(
            n, core.category, _telling(core), found.lost, *likely[:2]
        ):
            if encoded not in choices or found.lost or choices[encoded].lost:
                choices[encoded] = self._scored(n, core, encoded, None, new, share)
        whole = {encoded: each for encoded, each in choices.items() if not each.lost} or choices
        length = sentence.weights[f.WORDS] / 4  # The language model takes back the rest.
        worths = {
            encoded: each.score + self._future(encoded, place, link) + length * len(each.words)
            for encoded, each in whole.items()
        }
        kept, seen, best = [], set(), max(worths.values())
        for rank, encoded in enumerate(sorted(worths, key=lambda encoded: -worths[encoded])):
            is_near = rank < limits.function_words and worths[encoded] > best - limits.margin * 0.6
            if is_near or (
                _kind(encoded) not in seen and worths[encoded] > best - limits.margin * 1.2
            ):
                kept.append(whole[encoded])
            seen.add(_kind(encoded))
        return kept

    def _find_shares(
        self, n: int, core: Core
    ) -> tuple[dict[str, tuple[float, float, str]], _Found]:
        """For each choice: its probability in the memory and in the general model, summed over the
        patterns that change into it, and the likeliest of those."""
        sentence, place = self._sentence, self._place(n, core)
        for found in self._patterns(sentence.nodes[n], core):
            may_negate = self._may_negate(n, found.lost)
            shares: dict[str, list[float]] = {}
            patterns: dict[str, str] = {}
            memory, general = sentence.distributions(n, found.contexts)
            sources = (memory.likely, _FROM_MEMORY), (general.likely, _FROM_GENERAL)
            for k, (likely, count) in enumerate(sources):
                for pattern, probability in islice(likely.items(), count):
                    if not is_reusable(pattern, core.category, sentence.target):
                        continue
                    # They may lose a negation to another word ("never"), but may not gain one.
                    if not may_negate and self._negates(pattern):
                        continue
                    made = self._with_raised_negation(n, core, pattern)
                    for encoded, share in changed(made, place, sentence.target):
                        shares.setdefault(encoded, [0.0, 0.0])[k] += probability * share
                        patterns.setdefault(encoded, pattern)
            if shares:
                return {
                    e: (own, general, patterns[e]) for e, (own, general) in shares.items()
                }, found
        plain = encode([Word(HOLE, form=_plain_form(core, sentence.target))])
        found = _Found(
            self._contexts(sentence.nodes[n], core), tuple(sentence.nodes[n].gist.split())
        )
        return {
            e: (0.02 * p, 0.02 * p, plain) for e, p in changed(plain, place, sentence.target)
        }, found

    def _scored(
        self,
        n: int,
        core: Core,
        encoded: str,
        pattern: str | None,
        added: Features,
        share: float = 1.0,
    ) -> FunctionWords:
        """`pattern` is what it was made from; None if it was composed, and then `share` is that
        of its change of form."""
        sentence, (shares, found) = self._sentence, self._shares(n, core)
        is_own = f.NEW_FUNCTION_WORDS not in added
        contexts = self._contexts(sentence.nodes[n], core) if is_own else found.contexts
        memory = sentence.memory.patterns.distribution(tuple(contexts))
        own, general, _ = shares.get(encoded, (0.0, 0.0, ""))
        words, lost = decode(encoded), () if is_own or pattern is None else found.lost
        features = self._judged(n, core.category, _telling(core), encoded) | added
        if pattern is None:
            own = max(own, memory.probability(encoded, _COMPOSED_PRIOR * share))
            general = max(general, _COMPOSED_PRIOR * share / 10)
            features |= {f.REVERSE_FUNCTION_WORDS: _COMPOSED_REVERSE, f.COMPOSED: 1}
        else:
            own = max(own, memory.probability(pattern, 0.0) * (is_own or not own))
            reverse = reverse_context(core.category, pattern)
            features[f.REVERSE_FUNCTION_WORDS] = sentence.reverse_log_probability(
                contexts[0], pattern, reverse
            )
            features[f.CHANGED_FORM] = len(pattern) != len(encoded) and not is_own
        features[f.FUNCTION_WORDS] = math.log(own + general * 0.01 + _FLOOR)
        features[f.GENERAL_FUNCTION_WORDS] = math.log(general + _GENERAL_FLOOR)
        rule = None
        if sentence.target == "ja":
            lost = lost or lost_modals(sentence.nodes[n], (*core.words, *words))
        elif core.category == "NOUN":
            features |= self._of_noun(n, core, words)
            rule = self._rule_of_article(n, words)
        if lost:
            features[f.LOST_FUNCTION_WORDS] = len(lost)
        shown = pattern is not None and _lemmas(words) <= _lemmas(decode(pattern))
        origin = Origin("pattern", memory.example(pattern or "") if shown else None, rule=rule)
        negates = self._negates(encoded) and (
            n not in sentence.negated_in_part or "わけ" in encoded
        )
        return FunctionWords(words, features, sentence.score(features), origin, negates, lost)

    def _judge(self, n: int, category: str, verb: str, encoded: str) -> Features:
        """What the words show whatever the content word is, unless it is one such as "be"."""
        sentence, node = self._sentence, self._sentence.nodes[n]
        main = Word(
            verb or "x", verb or "x", "五段" * (sentence.target == "ja" and category == "VERB")
        )
        words = tuple([Word(*main[:3], w.form) if w.text == HOLE else w for w in decode(encoded)])
        features: Features = {f.FUNCTION_WORD_COUNT: len(words) - 1}
        if "expressions and tense" not in sentence.without:
            features |= sentence.predictions.features(n, Part.INNER, words)
        wants_past, is_root = is_past(node.gist), node.parent == NO_HEAD
        if sentence.target == "ja":
            past, shows_tense = any(word.lemma == "た" for word in words), is_root
            if _invents_auxiliary(node.gist, words, main):
                features[f.INVENTED_AUXILIARY] = 1
        else:
            past = any(w.form in ("VBD", "VBN") or w.lemma in ("could", "would") for w in words)
            shows_tense = is_root or any(map(english.is_finite, words))
            past &= wants_past or any(w.form == "VBD" for w in words) or not shows_tense
            wants_past |= inherits_past(sentence, n) and (past or shares_tense(sentence, n))
            if "S" in node.frame and not any(map(english.is_finite, words)):
                features[f.NOT_FINITE] = 1
            if (subject := english_syntax.own_subject(words)) is not None:
                features |= self._of_subject(n, words[subject].text)
            if english.is_passive(words) and "O" in node.frame and "れる" not in node.gist:
                features[f.PASSIVE] = 1
        if shows_tense and past != wants_past:
            features[f.GAINED_PAST if past else f.LOST_PAST] = 1
        return features

    def _of_subject(self, n: int, pronoun: str) -> Features:
        sentence, discourse = self._sentence, self._sentence.discourse
        if pronoun == "there":
            return {}
        features: Features = {f.SUPPLIED_SUBJECT: 1}
        if sentence.links[n] == "relative":
            features[f.FILLED_GAP] = 1 + 3 * (
                "O" in sentence.nodes[n].frame
                or sentence.nodes[n].category != "VERB"
                or "れる" in sentence.nodes[n].gist
                or sentence.nodes[n].key in syntax("en")["without_object"]
            )
        known = () if "S" in sentence.nodes[n].frame else discourse.antecedent(n)
        if pronoun in known:
            features[f.ANTECEDENT] = 1 / (1 + known.index(pronoun))
            return features
        is_invented = pronoun in ("he", "she") and pronoun not in discourse.earlier_topic
        if (known and pronoun != "it") or is_invented:
            features[f.OTHER_ANTECEDENT] = 1
        elif pronoun in discourse.earlier_topic[:1]:
            features[f.EARLIER_TOPIC] = 1
            return features
        if pronoun in _SPEAKERS:
            features[f.SUPPLIED_SPEAKER] = math.log(max(len(sentence.nodes) / 4, 1))
        return features

    def _of_noun(self, n: int, core: Core, words: Words) -> Features:
        features: Features = {}
        if self._misfits_mention(n, core, words):
            features[f.OTHER_MENTION] = 1
        if NUMBER not in self._sentence.model.rules.disabled:
            hole, main = hole_in(words), core.words[core.main]
            is_plural = english.is_plural(main._replace(form=words[hole].form))
            has_a, countable = _article(words) == "a", self.is_countable(n, main.lemma)
            is_wrong = has_a and (is_plural or countable is False)
            is_wrong |= countable is False and words[hole].form == "NNS"
            is_wrong |= self._place(n, core).is_counted and not is_plural and countable is not False
            features[f.WRONG_NUMBER] = is_wrong
        return features

    def _misfits_mention(self, n: int, core: Core, words: Words) -> bool:
        if not (wanted := self._sentence.discourse.article(n)):
            return _article(words) == "a" and "D" in self._sentence.nodes[n].frame
        if wanted[0] == "a":
            return _article(words) == "the"
        return _article(words) in ("a", "") and not self._place(n, core).may_be_determined

    def _rule_of_article(self, n: int, words: Words) -> str | None:
        wanted = self._sentence.discourse.article(n)
        return wanted[1] if wanted and wanted[0] == _article(words) else None

    def _is_countable(self, n: int, lemma: str) -> bool | None:
        """None if it may be either. "Heat resistance" is a mass, whatever "a resistance" is."""
        tree, nouns, lemma = self._sentence.tree, self._sentence.model.nouns, lemma.lower()
        sense = noun_sense(tree, n)
        *before, last = sense.english.split() if sense else [""]
        if sense and last == lemma and (before or not nouns.is_known(lemma)):
            return not sense.is_mass
        return nouns.is_countable(lemma, noun_category(tree, n))

    def _find_place(self, n: int, core: Core) -> Place:
        sentence, node, main = self._sentence, self._sentence.nodes[n], core.words[core.main]
        is_root = node.parent == NO_HEAD
        if sentence.target == "ja":
            return Place(
                core.category,
                main.paradigm,
                is_root,
                "be" in node.gist.split(),
                node.relation.partition(":")[0],
                style=(sentence.style or sentence.model.style) if is_root else None,
                degree=_degree(sentence, n, core),
                is_above_nine=core.category == "NUM" and not _UP_TO_NINE.fullmatch(main.text),
            )
        place = Place(core.category, "", is_root, relation=node.relation)
        if core.category in ("ADJ", "ADV") and _is_compared(sentence, n, core):
            place = place._replace(degree="JJR" if core.category == "ADJ" else "RBR")
        if is_predicate(node) or is_root:
            discourse, has_subject = sentence.discourse, "S" in node.frame
            subjects = [
                c for c in sentence.children[n] if sentence.nodes[c].relation in ("nsubj", "csubj")
            ]
            is_extraposed = any(sentence.links[child] == "content" for child in subjects)
            place = place._replace(
                is_predicate=True,
                has_subject=has_subject,
                may_lack_subject=not sentence.subjects[n]
                and any(sentence.links[c] != "content" for c in subjects),
                subjects=()
                if has_subject
                else discourse.antecedent(n) or discourse.earlier_topic[:1],
                is_impersonal=main.lemma in table("english")["impersonal_verbs"],
                is_extraposed=is_extraposed,
                is_existential=main.lemma == "be" and node.key in word_set("existence", "ja"),
            )
        if core.category not in NOMINAL:
            return place
        children = [sentence.nodes[child] for child in sentence.children[n]]
        is_placed = n in sentence.in_conversion
        return place._replace(
            owner=sentence.discourse.owner(n),
            may_be_determined="D" in node.frame
            or is_placed
            or any(c.relation == "det" for c in children),
            is_counted=self._sentence.is_counted(n)
            or (is_placed and main.lemma in table("frames/english")["paired"]),
            is_absent=may_say_negation(sentence, n),
            is_title=sentence.has_name(n) or (n in sentence.names and sentence.names[n].is_person),
        )

    def _compose(
        self, n: int, category: str, verb: str, lost: tuple[str, ...], *likeliest: str
    ) -> list[tuple[str, float]]:
        sentence = self._sentence
        if "expressions and tense" in sentence.without:
            return []
        if sentence.target == "ja":
            lost = lost or lost_modals(sentence.nodes[n], decode(likeliest[0]))
            made = (
                with_japanese_auxiliary(sentence, n, decode(e), lost) for e in likeliest if lost
            )
            groups = list(filter(None, made))
        else:
            groups = list(english_groups(sentence, n, category, verb == "be"))
        core = Core(
            category,
            0,
            (Word(verb, verb, "五段" * (sentence.target == "ja" and category == "VERB")),),
        )
        place = self._place(n, core)
        changes = (
            each for words in groups for each in changed(encode(words), place, sentence.target)
        )
        shares: dict[str, float] = {}
        for encoded, share in changes:
            if share > 0.1 or (
                sentence.target == "en" and not _future_cost(encoded, place, sentence.links[n])
            ):
                shares.setdefault(encoded, share)
        return list(shares.items())

    def _contexts(self, node: Profile, core: Core) -> list[str]:
        return shell_contexts(node, core, self._sentence.nodes[node.parent].key)

    def _patterns(self, node: Profile, core: Core) -> Iterator[_Found]:
        """For the node, then for it with ever more function words given up, the essential last."""
        alike = NOMINAL[::-1] if core.category in NOMINAL and node.gist else ()
        for simpler, lost in _simplified(node, word_set("essential", self._sentence.source)):
            for category in (core.category, *alike):
                yield _Found(self._contexts(simpler, Core(category, *core[1:])), lost)

    def _may_negate(self, n: int, lost: Sequence[str]) -> bool:
        gist = " ".join(word for word in self._sentence.nodes[n].gist.split() if word not in lost)
        if n in self._sentence.negated_in_part:  # A plain ない would deny it of all.
            return False
        return self._is_negative or bool(negations(gist, self._sentence.source))

    def _negates(self, encoded: str) -> bool:
        return _negates(encoded, self._sentence.target)

    def _with_raised_negation(self, n: int, core: Core, pattern: str) -> str:
        """Seen from the predicate, "has no money" has the function words of "has money"."""
        if n not in self._sentence.raised.values():
            return pattern
        words, main = decode(pattern), core.words[core.main]
        filled = [Word(*main[:3], w.form) if w.text == HOLE else w for w in words]
        in_part = n in self._sentence.negated_in_part
        if core.category == "NA" and len(words) == 1:
            filled.append(Word("だ", "だ", "だ"))
        if self._negates(encode([*core.words, *words])) or not (made := negated(filled, in_part)):
            return pattern
        stop = hole_in(words) + 1
        return encode([*words[:stop], *made[stop:]])


def lost_modals(node: Profile, japanese: Sequence[Word]) -> tuple[str, ...]:
    """Missed links leave patterns in which "cannot" is a plain ない. But in a question, a modal may
    be only politeness."""
    renderings = table("shells")["en"]["modals"]
    modals = [word for word in node.gist.split() if word in renderings]
    if not modals or is_question(node.gist):
        return ()
    lemmas = " ".join(word.lemma for word in japanese)
    return tuple(modal for modal in modals if not re.search(renderings[modal], lemmas))


def _invents_auxiliary(gist: str, words: Words, main: Word) -> bool:
    """A misaligned example can put 始める or たい beside a plain English tense."""
    if not word_set("tense_only", "en").issuperset(w for w in gist.split() if w.islower()):
        return False
    auxiliaries = (word for word in words if word.paradigm and word.text != main.text)
    return any(word.lemma not in word_set("tense_only", "ja") for word in auxiliaries)


def _degree(sentence: Input, n: int, core: Core) -> str:
    """The 最も for "-est". "-er" needs no word beside a "than", and 最大 holds its own."""
    degrees, text = syntax("ja")["degrees"], core.words[0].text
    word = next((degrees[tag] for tag in sentence.nodes[n].gist.split() if tag in degrees), "")
    has_than = any(sentence.nodes[child].marker == "than" for child in sentence.children[n])
    is_said = (
        has_than
        or text.startswith(("最", "一番", "もっと", "より", "さら"))
        or core.category == "NOUN"
    )
    return (
        ""
        if is_said or sentence.nodes[n].key in ("more", "most", "less", "least", "much", "many")
        else str(word)
    )


def _is_compared(sentence: Input, n: int, core: Core) -> bool:
    """Whether an English adjective needs "-er" for a より, and does not have it yet."""
    main = core.words[core.main]
    is_positive = len(core.words) == 1 and main.text == main.lemma not in _COMPARATIVES
    markers = (sentence.nodes[child].marker for child in sentence.children[n])
    return is_positive and any(marker.startswith("より") for marker in markers)


def _telling(core: Core) -> str:
    lemma = core.words[core.main].lemma
    return lemma if lemma in (*_TELLING_VERBS, *table("english")["impersonal_verbs"]) else ""


def _plain_form(core: Core, language: str) -> str:
    return {"VERB": "VB", "NOUN": "NN", "ADJ": "JJ"}.get(core.category, "") * (language == "en")


def _spelling(words: Words) -> list[tuple[str, bool]]:
    """But for agreement."""
    return [(word.lemma, word.form in ("JJR", "RBR")) for word in words]


def _lemmas(words: Words) -> set[str]:
    return {word.lemma for word in words}


def _article(words: Words) -> str:
    at = english_syntax.own_determiner(words, hole_in(words))
    return "" if at is None else words[at].text


@lru_cache(maxsize=30_000)
def _kind(encoded: str) -> tuple[object, ...]:
    """Roughly, which places these words can serve."""
    words = decode(encoded)
    form, last = words[hole_in(words)].form, words[-1]
    if form.islower() or not encoded.isascii():
        return last.form, last.paradigm in ("", "ます", "です"), last.lemma == "た"
    first = next((word.form for word in words if word.form.startswith(("VB", "MD", "TO"))), "")
    verb = "finite" if english_syntax.finite_verb(words) is not None else first
    subject, article = english_syntax.own_subject(words), _article(words)
    has_subject = subject is not None and (words[subject].text == "there" or "pronoun")
    return (
        verb,
        has_subject,
        english.is_passive(words),
        bool(article),
        article == "no",
        form == "NNS",
    )


@lru_cache(maxsize=50_000)
def _future_cost(encoded: str, place: Place, link: str) -> float:
    """A guess at how badly English function words will suit the node's subject, or its lack."""
    words = decode(encoded)
    if not place.is_predicate:
        return 0.0
    if (verb := english_syntax.finite_verb(words)) is None:
        is_command = any(word.form == "VB" for word in words[:2]) and words[0].form != "TO"
        return -6.0 * (
            place.has_subject or (place.is_root and not is_command and place.category == "VERB")
        )
    if (subject := english_syntax.own_subject(words)) is not None:
        return -3.0 * (
            place.has_subject
            and not place.may_lack_subject
            and words[subject].text not in ("it", "there")
        )
    if place.has_subject or link in ("relative", "chain"):
        return 0.0
    return -3.0 if place.relation == "root" and words[verb].form == "VBZ" else -8.0


@lru_cache(maxsize=50_000)
def _negates(encoded: str, language: str) -> bool:
    return bool(negations(" ".join(word.lemma for word in decode(encoded)), language))


def _simplified(
    node: Profile, essential: Container[str]
) -> Iterator[tuple[Profile, tuple[str, ...]]]:
    yield node, ()
    words = node.gist.split()
    costs = [1 + 9 * (word in essential or word[0] == NEGATIVE) for word in words]
    sizes = range(1, min(len(words), _MOST_GIVEN_UP) + 1)
    places = range(len(words))[-_LONGEST:]
    choices = [choice for size in sizes for choice in combinations(places, size)]
    choices.append(tuple(k for k, cost in enumerate(costs) if cost == 1))
    for choice in sorted(choices, key=lambda choice: sum(costs[k] for k in choice)):
        gist = " ".join(word for k, word in enumerate(words) if k not in choice)
        yield node._replace(gist=gist, inner=gist), tuple(words[k] for k in choice)
    yield node._replace(gist="", inner=""), tuple(words)
