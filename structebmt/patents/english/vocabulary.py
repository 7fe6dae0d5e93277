"""The English for the words of a claim: the user's own, then the patent tables, then JMdict."""

from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.patent_words import predicates, wording
from structebmt.patents.analysis.phrase import Kind, Phrase
from structebmt.patents.english.compounds import compound
from structebmt.patents.english.inflection import adverb, is_verb
from structebmt.patents.english.lookup import best_gloss, listed_term, verb_with
from structebmt.patents.english.segmenting import OwnTerms, Segmenter
from structebmt.patents.english.term import Term

_PLAIN_FORM = str.maketrans("いきぎしちびみり", "うくぐすつぶむる")


class Vocabulary:
    def __init__(self, dictionary: Dictionary, own: OwnTerms) -> None:
        self._dictionary, self._own = dictionary, own
        self._segmenter = Segmenter(dictionary, own)
        self._nouns: dict[tuple[Phrase, int, int, bool], list[Term]] = {}

    def noun(self, phrase: Phrase, start: int, stop: int, describing: bool = False) -> list[Term]:
        """For phrase.text[start:stop]. A noun that is `describing` stands before another."""
        if (key := (phrase, start, stop, describing)) not in self._nouns:
            self._nouns[key] = compound(phrase.text, self._segmenter.cut(*key), self._dictionary)
        return self._nouns[key]

    def predicate(self, phrase: Phrase) -> Term:
        """A verb in its base form, or an adjective. An adjective of ability may give its verb."""
        entry, lemma = phrase.entry, phrase.lemma
        able = phrase.kind is Kind.ADJECTIVE and phrase.has("able")
        if able and (listed := predicates().get(f"{lemma}可能")):
            return Term(listed.english, "adjective")
        kind = "verb" if able or phrase.kind is Kind.VERB else "adjective"
        keys = tuple(key for _, key in phrase.words) or (lemma,)
        own = self._own(lemma, keys, "VERB" if kind == "verb" else "ADJ")
        # "Comprise" and "be located on" are the form of a claim, where examples would mislead.
        if own and (own.origin == "glossary" or phrase.verb_kind not in ("whole", "state")):
            return own._replace(kind=kind)
        if entry:
            return Term(entry.english, "adjective" if entry.kind == "adjective" else "verb")
        return self._unlisted(phrase, kind, "".join(keys))

    def _unlisted(self, phrase: Phrase, kind: str, usual: str) -> Term:
        lemma = phrase.lemma
        wanted = {Kind.ADVERB: ("ADV",), Kind.CONJUNCTION: ("ADV", "FUNCTION", "OTHER")}.get(
            phrase.kind, ("VERB",) if kind == "verb" else ("ADJ", "DET")
        )
        for word in (lemma, usual, f"{lemma}する"):
            if gloss := best_gloss(self._dictionary, word, wanted):
                return Term(gloss.en, kind if gloss.en_category != "ADV" else "adverb")
        if kind == "verb" and (english := self._compound_verb(lemma)):
            return Term(english, kind, flag="guessed")
        length = len(lemma) if phrase.text.startswith(lemma) else len(phrase.text)
        named = self.noun(phrase, 0, length, describing=kind == "adjective")
        english = " ".join(term.english for term in named)
        if kind == "verb" and not is_verb(english):
            english = f"{english.replace(' ', '-')}-process"
        return Term(english, kind, named[-1].origin, flag=named[-1].flag or "guessed")

    def _compound_verb(self, lemma: str) -> str:
        """掻き取る is "scrape off", 加熱乾燥 "heat and dry", and 真空乾燥 "vacuum-dry"."""
        for k in range(1, len(lemma) - 1):
            first, last = lemma[:k], predicates().get(lemma[k:])
            plain = first[:-1] + first[-1].translate(_PLAIN_FORM)
            verb = next(filter(None, map(self._verb, (first, plain, f"{first}る"))), "")
            if verb and (particle := wording("verb_particles").get(lemma[k:])) is not None:
                return f"{verb} {particle}".strip()
            if verb and last and " " not in verb:
                return f"{verb} and {last.english}"
            gloss = best_gloss(self._dictionary, first, ("ADJ", "NOUN"))
            if last and (before := listed_term(first, False) or (gloss and Term(gloss.en))):
                if before.english.endswith(("al", "ic")):
                    return f"{adverb(before.english)} {last.english}"
                return f"{before.english.replace(' ', '-').rstrip('-')}-{last.english}"
        return verb_with(lemma[0]) if lemma[-1] < "ァ" or len(lemma) == 2 else ""

    def _verb(self, word: str) -> str:
        if entry := predicates().get(word):
            return entry.english if entry.kind != "adjective" else ""
        gloss = best_gloss(self._dictionary, word, ("VERB",)) if word[-1] < "ァ" else None
        return gloss.en if gloss else ""
