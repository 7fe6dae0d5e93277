"""The models for one direction of translation. They cache, and live across sentences."""

from functools import lru_cache, partial

from structebmt.choices import choice_model
from structebmt.expressions import Chooser, ReverseChooser, Settings
from structebmt.expressions.examples import ExpressionExamples
from structebmt.frames.rule_files import rule_book
from structebmt.frames.rules import RuleBook
from structebmt.grammar.style import Style
from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.thesaurus import Similarity
from structebmt.memory.direction import Direction
from structebmt.memory.general import GeneralModel, general_model
from structebmt.memory.layers import Layers
from structebmt.memory.store import Store
from structebmt.memory.usage import NameUsage, NounUsage, VerbUsage, usual_style
from structebmt.rules.target_tree import TargetTree
from structebmt.script import Language
from structebmt.tense.predictor import Method, TensePredictor


class DirectionModel:
    def __init__(
        self,
        store: Store | Layers,
        source: Language,
        dictionary: Dictionary,
        thesaurus: Similarity,
        expression_settings: Settings | None = None,
        tense_method: Method = "cues",
        rules: RuleBook | None = None,
        memory: Direction | None = None,
        general: GeneralModel | None = None,
    ) -> None:
        self.memory = memory or Direction(store, source)
        self.general = general or general_model(source)
        self.choices = choice_model(source)
        self.dictionary, self.thesaurus = dictionary, thesaurus
        examples = ExpressionExamples(self.memory.grammar)
        self.chooser = Chooser(examples, expression_settings)
        self.reverse_chooser = ReverseChooser(examples, expression_settings)
        self.tense = TensePredictor(self.memory.grammar, tense_method)
        self.rules = rules or rule_book()
        self.verbs, self.nouns = VerbUsage(self.memory), NounUsage(self.memory)
        self.names = NameUsage(self.memory)
        self.target_tree = lru_cache(maxsize=500)(partial(TargetTree, self.memory))
        self.style: Style | None = usual_style(self.memory) if source == "en" else None
