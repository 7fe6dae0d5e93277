"""What a user can choose about translating."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, get_args

from structebmt.errors import StructebmtError
from structebmt.expressions import Settings as ExpressionSettings
from structebmt.frames.rule_files import rule_book
from structebmt.frames.rules import RuleBook
from structebmt.glossary import Glossary
from structebmt.grammar.style import Style
from structebmt.rules.input import Options
from structebmt.rules.limits import DEFAULT_BEAM, Limits
from structebmt.tense.predictor import METHODS, Method

Search = Literal["beam", "greedy"]


@dataclass(frozen=True)
class Settings:
    style: Style | None = None
    search: Search = "beam"
    beam: int = DEFAULT_BEAM
    expressions: ExpressionSettings = field(default_factory=ExpressionSettings)
    tense_method: Method = "cues"
    english_parser: str | None = None
    glossary: Glossary = field(default_factory=Glossary)
    rules: RuleBook = field(default_factory=rule_book)
    without: frozenset[str] = frozenset()  # parts of the model that are off, for an ablation
    scorer: Path | None = None  # the folder of the neural scorer

    @property
    def options(self) -> Options:
        return Options(Limits.of(self.beam), self.glossary, self.style, self.without, self.scorer)

    def __post_init__(self) -> None:
        if self.search not in get_args(Search):
            raise StructebmtError(f"There is no search '{self.search}'; choose beam or greedy.")
        if self.style not in (None, *get_args(Style)):
            raise StructebmtError(f"There is no style '{self.style}'; choose plain or polite.")
        if self.beam < 1:
            raise StructebmtError(f"The beam is {self.beam}; it must be at least 1.")
        if self.tense_method not in METHODS:
            raise StructebmtError(
                f"There is no tense method '{self.tense_method}'; choose {', '.join(METHODS)}."
            )
