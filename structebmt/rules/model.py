"""Everything that translating from one language draws on. It caches, and lives across sentences."""

from structebmt.expressions import Chooser, ReverseChooser, Settings
from structebmt.expressions.examples import ExpressionExamples
from structebmt.frames.rule_files import rule_book
from structebmt.frames.rules import RuleBook
from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.thesaurus import Similarity
from structebmt.lm.model import LanguageModel
from structebmt.memory.direction import Direction
from structebmt.memory.store import Store
from structebmt.memory.usage import NounUsage, VerbUsage
from structebmt.script import Language
from structebmt.tense.predictor import Method, TensePredictor


class DirectionModel:
    def __init__(
        self,
        store: Store,
        source: Language,
        dictionary: Dictionary,
        thesaurus: Similarity,
        expression_settings: Settings | None = None,
        tense_method: Method = "cues",
        rules: RuleBook | None = None,
        language_model: LanguageModel | None = None,
    ) -> None:
        self.memory = Direction(store, source, language_model)
        self.dictionary, self.thesaurus = dictionary, thesaurus
        examples = ExpressionExamples(store)
        self.chooser = Chooser(examples, expression_settings)
        self.reverse_chooser = ReverseChooser(examples, expression_settings)
        self.tense = TensePredictor(store, tense_method)
        self.rules = rules or rule_book()
        self.verbs, self.nouns = VerbUsage(self.memory), NounUsage(self.memory)
