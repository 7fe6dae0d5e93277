"""BLEU and chrF against references, by sacreBLEU."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from structebmt.script import Language, fold


class Score(NamedTuple):
    name: str
    value: float
    signature: str


def normal(text: str, language: Language) -> str:
    """Case, character width and spaces in Japanese do not count."""
    return "".join(fold(text).split()) if language == "ja" else fold(text)


def bleu_metric(language: Language) -> Any:
    from sacrebleu.metrics import BLEU

    return BLEU(lowercase=True, tokenize="ja-mecab" if language == "ja" else "13a", force=True)


def scores(outputs: Sequence[str], references: Sequence[str], language: Language) -> list[Score]:
    from sacrebleu.metrics import CHRF

    found, wanted = ([normal(text, language) for text in texts] for texts in (outputs, references))
    return [
        Score(
            name, metric.corpus_score(found, [wanted]).score, f"{metric.get_signature()}|norm:nfkc"
        )
        for name, metric in (("BLEU", bleu_metric(language)), ("chrF", CHRF(lowercase=True)))
    ]
