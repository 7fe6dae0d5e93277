"""The search against exhaustive enumeration, and the grammar of everything that it can build."""

import math
from functools import cache
from itertools import islice, product

import pytest
from handmade import en, given, ja, memory
from hypothesis import given as for_all
from hypothesis import settings
from hypothesis import strategies as st

from structebmt.decoder.chart import Chart
from structebmt.decoder.fluency import Fluency
from structebmt.decoder.search import Search, terminals_of
from structebmt.grammar import english
from structebmt.grammar.forms import SUBJECT, fields
from structebmt.rules import features as f
from structebmt.rules.input import Input
from structebmt.rules.limits import Limits
from structebmt.rules.rule import NonTerminal
from structebmt.translator import model_of
from structebmt.tree import Part

VERB = "{}/VERB/0/root/{}/五段-カ行;終止形-一般"
UNPRUNED = Limits(
    partial_rules=2, function_words=2, orders=2, rules=3, markers=2, words=2
)._replace(pops=10**6, beam=10**6, margin=math.inf)


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    def pair(subject, verb, english_subject, english_verb):
        source = ja(f"{subject}/NOUN/3/nsubj が/ADP/1/case " + VERB.format(verb, verb))
        target = f"the/DET/2/det {english_subject}/NOUN/3/nsubj {english_verb}s/VERB/0/root"
        return source, en(f"{target}/{english_verb}/VBZ"), "0-1 2-2"

    pairs = [
        ("犬", "歩く", "dog", "walk"),
        ("犬", "鳴く", "hound", "howl"),
        ("鳥", "鳴く", "bird", "sing"),
    ]
    return memory(tmp_path_factory.mktemp("search") / "m", *(pair(*each) for each in pairs))


def enumerated(sentence, monkeypatch):
    """The search, and the best score of each word string by scoring every derivation whole."""
    rules_of, fill = {}, Chart.fill

    def noting(self, rules, *rest):
        rules_of[cell := fill(self, rules, *rest)] = rules
        return cell

    def government(rule, place, words):
        if not (head := rule.governing(place)):
            return 0.0
        tokens = tuple(map(fluency.token, words))
        fit = fluency.government(head, place.demand.field, tokens, tokens)
        return sentence.weights["government"] * fit

    @cache
    def derivations(cell):
        found = []
        for rule in rules_of[cell]:
            options = [
                [
                    (d[1], d[2] + item.demand.scores[d[0]] + government(rule, item, d[1]))
                    for d in derivations(item.demand.offer)
                    if d[0] in item.demand.scores
                ]
                if isinstance(item, NonTerminal)
                else [((item,), 0.0)]
                for item in rule.items
            ]
            for parts in product(*options):
                words = tuple(word for part, _ in parts for word in part)
                found.append((rule.form, words, rule.score + sum(score for _, score in parts)))
        return found

    monkeypatch.setattr(Chart, "fill", noting)
    search, fluency, scores = Search(sentence), Fluency(sentence), {}
    for _, words, score in derivations(list(rules_of)[-1]):
        score += sentence.score(fluency.features(map(fluency.token, words)))
        text = " ".join(
            word.word.text + word.word.form * bool(word.word.paradigm) for word in words
        )
        scores[text] = max(score, scores.get(text, -math.inf))
    return search, sorted(scores.values(), reverse=True)


@pytest.mark.parametrize(
    "tree",
    [
        ja("犬/NOUN/3/nsubj が/ADP/1/case " + VERB.format("鳴く", "鳴く")),
        ja(
            "鳥/NOUN/3/nmod の/ADP/1/case 犬/NOUN/5/nsubj が/ADP/3/case "
            + VERB.format("歩く", "歩く")
        ),
        en("the/DET/2/det bird/NOUN/3/nsubj walks/VERB/0/root/walk/VBZ"),
    ],
)
def test_the_k_best_list_is_that_of_exhaustive_search(store, tree, monkeypatch):
    sentence = given(tree, store, limits=UNPRUNED)
    search, scores = enumerated(sentence, monkeypatch)
    found = list(islice(search.derivations(), 25))
    assert len(found) == min(len(scores), 25) > 3
    assert [each.score for each in found] == pytest.approx(scores[:25])
    assert [sentence.score(search.features(each)) for each in found] == pytest.approx(scores[:25])


def test_a_misspelt_feature_is_an_error(store):
    with pytest.raises(KeyError):
        given(ja("犬/NOUN/0/root"), store).score({"langauge model": 1.0})


NOUNS = st.sampled_from(
    ["父", "学生たち", "私", "その古い箱", "三匹の猫", "彼女が書いた手紙", "駅の近くの店"]
)
VERBS = st.sampled_from([("開け", "開ける"), ("探し", "探す"), ("調べ", "調べる")])
JAPANESE = st.builds(
    lambda subject, noun, other, first, last, shape: shape.format(
        s=subject, n=noun, o=other, te=first[0] + "て", plain=first[1], past=last[0] + "た"
    ),
    *(NOUNS, NOUNS, NOUNS, VERBS, VERBS),
    st.sampled_from(
        [
            "{s}は{n}を{te}、{o}を{past}。",
            "{n}を{plain}と{s}は言った。",
            "{n}を{plain}{s}が{o}を{past}。",
            "{s}は{n}を{plain}ために{o}を{past}か。",
            "{n}を{te}ください。",
        ]
    ),
)
THINGS = st.sampled_from(
    ["the old box", "my father", "three students", "the letter that she wrote"]
)
ENGLISH = st.builds(
    lambda a, b, shape: shape.format(a, b).capitalize(),
    *(THINGS, THINGS),
    st.sampled_from(
        [
            "{} found {} and went home.",
            "she said that {} was bigger than {}.",
            "the call to remove {} surprised {}.",
            "did the man who saw {} carry {}?",
        ]
    ),
)


def derivations(translator, text, source):
    model = model_of(translator)
    (tree,) = model.parser.forests([text], source)
    with model.reading(source) as (models, weights):
        sentence = Input(tree, models, weights)
        return sentence, list(islice(Search(sentence).derivations(varied=True), 40))


def joins(derivation):
    for part in derivation.parts():
        for place, child in zip(part.rule.nonterminals(), part.children, strict=True):
            yield part.rule, place, child


@settings(max_examples=25)
@for_all(st.one_of(JAPANESE, ENGLISH))
def test_no_derivation_joins_forms_that_the_grammar_keeps_apart(starter, text):
    sentence, found = derivations(starter, text, "en" if text.isascii() else "ja")
    hosts = ("NOUN", "VERB", "ADJ", "PRON", "FUNCTION")
    for rule, place, child in (join for each in found for join in joins(each)):
        assert f.GLUE not in rule.features | place.demand.features[child.form]
        if not rule.nodes:
            at = rule.items.index(place)
            around = (
                tuple(i.word for i in side) for side in (rule.items[:at], rule.items[at + 1 :])
            )
            assert sentence.syntax.marked(child.form, *around)
        elif place.whole and place.replaced is None and child.rule.items and place.demand.field:
            allowed = (fields(sentence.target, h, True, place.side, child.form.kind) for h in hosts)
            assert place.demand.field in {field.name for each in allowed for field in each}


@settings(max_examples=25)
@for_all(JAPANESE)
def test_an_english_clause_has_one_subject_and_its_verb_agrees(starter, text):
    for each in derivations(starter, text, "ja")[1]:
        for rule, place, child in joins(each):
            if place.demand.field != SUBJECT or child.form.kind == "clause and":
                continue
            head = rule.nodes[0] if f.CONVERSION in rule.features else None
            own = [
                t for t in rule.terminals() if t.part == Part.INNER and t.node == (head or t.node)
            ]
            if len(rule.nodes) == 1:
                assert not [t for t in own if t.word.text in ("I", "he", "she", "we", "they")]
                verb = next(t.word for t in rule.terminals() if english.is_finite(t.word))
                subject = [t.word.text for t in terminals_of(child)]
                assert (subject, verb.text) not in [(["I"], "is"), (["I"], "are"), (["I"], "has")]
                assert subject[-1:] != ["students"] or verb.text not in ("is", "was", "has", "does")
