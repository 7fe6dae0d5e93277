"""BLEU and chrF against references, by sacreBLEU."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, cast

from structebmt.script import Language, fold

_NORM = "|norm:nfkc"


class Score(NamedTuple):
    name: str
    value: float
    signature: str


class Comparison(NamedTuple):
    name: str
    value: float
    interval: float  # half the width of its 95% confidence interval
    baseline: float
    baseline_interval: float
    p: float  # the chance of so large a difference between systems that are equally good
    signature: str


def normal(text: str, language: Language) -> str:
    """Case, character width and spaces in Japanese do not count."""
    return "".join(fold(text).split()) if language == "ja" else fold(text)


def bleu_metric(language: Language, effective_order: bool = False) -> Any:
    from sacrebleu.metrics import BLEU

    tokenizer = "ja-mecab" if language == "ja" else "13a"
    return BLEU(lowercase=True, tokenize=tokenizer, force=True, effective_order=effective_order)


def scores(outputs: Sequence[str], references: Sequence[str], language: Language) -> list[Score]:
    found, wanted = _normal_texts(language, outputs, references)
    return [
        Score(name, metric.corpus_score(found, [wanted]).score, f"{metric.get_signature()}{_NORM}")
        for name, metric in _metrics(language).items()
    ]


def sentence_scores(
    outputs: Sequence[str], references: Sequence[str], language: Language
) -> Iterator[dict[str, float]]:
    """BLEU is smoothed, and counts no longer n-grams than a sentence has."""
    metrics = _metrics(language, effective_order=True)
    for found, wanted in zip(*_normal_texts(language, outputs, references), strict=True):
        yield {name: each.sentence_score(found, [wanted]).score for name, each in metrics.items()}


def compared(
    outputs: Sequence[str], baseline: Sequence[str], references: Sequence[str], language: Language
) -> Iterator[Comparison]:
    """By paired bootstrap resampling (Koehn, 2004)."""
    from sacrebleu.significance import PairedTest

    ours, theirs, wanted = _normal_texts(language, outputs, baseline, references)
    metrics = _metrics(language)
    systems: list[tuple[str, Sequence[str]]] = [("baseline", theirs), ("system", ours)]
    signatures, results = PairedTest(systems, metrics, [wanted], test_type="bs")()
    for name, (key, signature) in zip(metrics, signatures.items(), strict=True):
        old, new = cast(list[Any], results[key])
        # sacreBLEU counts only larger differences, and so finds two equal systems to differ.
        p = 1.0 if new.score == old.score else new.p_value
        figures = map(float, (new.score, new.ci, old.score, old.ci, p))
        yield Comparison._make((name, *figures, f"{signature}{_NORM}"))


def _metrics(language: Language, effective_order: bool = False) -> dict[str, Any]:
    from sacrebleu.metrics import CHRF

    return {"BLEU": bleu_metric(language, effective_order), "chrF": CHRF(lowercase=True)}


def _normal_texts(language: Language, *sides: Sequence[str]) -> list[list[str]]:
    return [[normal(text, language) for text in texts] for texts in sides]
