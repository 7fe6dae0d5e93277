"""The features of the log-linear model, each declared once. Their weights are in models/.

BLEU hardly minds a lost word or a lost "not". Users do, so tuning leaves the weights of the `fixed`
features as they are set.
"""

from structebmt.grammar.forms import placements
from structebmt.script import LANGUAGES

Features = dict[str, float]

ALL: list[str] = []
FIXED: set[str] = set()


def _declare(name: str, fixed: bool = False) -> str:
    assert name not in ALL, name
    ALL.append(name)
    FIXED.update([name] * fixed)
    return name


# Fluency. The language model's weight sets the scale for the fixed ones and for pruning.
LANGUAGE_MODEL = _declare("language model", fixed=True)
JUNCTIONS = _declare("junctions")  # how well the word classes follow each other in general text
UNSEEN_JUNCTIONS = _declare("unseen junctions", fixed=True)
AVOIDED_PAIRS = _declare("avoided pairs")  # frequent words that the memory never joins
REPEATED_WORD = _declare("repeated word", fixed=True)
WORDS = _declare("words")
RARE_WORDS = _declare("rare words")
# Words, pairs and triples that the most similar stored sentences have too.
ECHOED_WORDS = _declare("echoed words")
ECHOED_PAIRS = _declare("echoed pairs")
ECHOED_TRIPLES = _declare("echoed triples")
SHARED_WORDS = _declare("shared words")  # The same, by the share of those sentences that have them.
SHARED_PAIRS = _declare("shared pairs")
TRIGGERED = _declare("triggered")  # how likely some input word makes each word, in general text
# The posteriors that the neural scorer gives to words, pairs and triples.
EXPECTED_WORDS = _declare("expected words")
EXPECTED_FUNCTION_WORDS = _declare("expected function words")
EXPECTED_PAIRS = _declare("expected pairs")
EXPECTED_TRIPLES = _declare("expected triples")
SCORED_WORDS = _declare("scored words")  # It offsets the scorer's effect on length.
OF_FLUENCY = tuple(ALL)

# How well a head goes with the preposition, particle or object of each child that is placed.
GOVERNMENT = _declare("government")
BARE_VERB = _declare("bare verb")  # the log probability that this verb has no complement

# The neural scorer's view of a whole translation.
NEURAL = _declare("neural")  # its log probability
NEURAL_PIECES = _declare("neural pieces")

# The match with an example. The first five are the paper's size and bond similarity.
LARGER = _declare("larger")
MULTIWORD = _declare("multiword")
CHILD_SIMILARITY = _declare("child similarity")
PARENT_SIMILARITY = _declare("parent similarity")
SAME_PARENT = _declare("same parent")
EXAMPLE = _declare("example")
LIKENESS = _declare("likeness")  # of the example's whole sentence
FREQUENCY = _declare("frequency")  # the share of the matches of these nodes that have these words
SUPPORT = _declare("support")  # and their number
VOTES = _declare("votes")  # of the retrieved examples, for the root's translation
ALIGNMENT_CONFIDENCE = _declare("alignment confidence")
CHILD_BONDS = _declare("child bonds")
WHOLE_BONDS = _declare("whole bonds")  # those whose child brings its own marker
LOOSE_BONDS = _declare("loose bonds")  # given up, because the child has no form that fits
DROPPED = _declare("dropped")  # children of the example that the input lacks
GAPS = _declare("gaps")  # foreign words among the rule's
STRAYS = _declare("strays")  # content words without a link
TIED = _declare("tied")  # nodes that share their words
FRAGMENTS = _declare("fragments")  # further pieces of the example's target tree in the rule
REATTACHED = _declare("reattached")  # nodes that the example's parser hung elsewhere
REPLACED = _declare("replaced")  # words of the example that give way to the input's
OTHER_MARKER = _declare("other marker")  # the example's root stood in another relation
OTHER_FUNCTION_WORDS = _declare("other function words")  # such as another article in the source
NEAR_ROLE = _declare("near role")  # a bond gets a name for a noun, or the like
OTHER_ROLE = _declare("other role")

# Fuzzy matches. A "detail" is a kept function word, marker or place.
MATCH_RATE = _declare("match rate")
NEAR_MATCH = _declare("near match", fixed=True)
CORRECTION = _declare("correction", fixed=True)
DETAIL = {
    name: _declare(f"{name} detail", name in FIXED) for name in (MATCH_RATE, NEAR_MATCH, CORRECTION)
}
STORED_SENTENCE = _declare("stored sentence")  # nodes that one whole stored translation says

# Content words.
WORD = _declare("word")  # log probability of the translation in the memory
REVERSE_WORD = _declare("reverse word")
GENERAL_WORD = _declare("general word")  # and in the general model
CATEGORY = _declare("category")  # log probability of its word class
SEEN_ONCE = _declare("seen once")
ATTESTED = _declare("attested")  # by the dictionary
USUAL = _declare("usual")  # It comes from the memory's counts, not from one example.
CHANGED_WORD = _declare("changed word")  # another case of a pronoun, or "these" for "this"
GENERAL = _declare("general")  # It comes from the general model.
DICTIONARY = _declare("dictionary")
GLOSS_COST = _declare("gloss cost", fixed=True)
GLOSS_USAGE = _declare("gloss usage")
COMPOUND_GLOSS = _declare("compound gloss")
NUMERAL = _declare("numeral")
COPIED_NAME = _declare("copied name")
COPIED_WORD = _declare("copied word", fixed=True)
CAPITALS = _declare("capitals", fixed=True)  # Examples from headings bring them.
UNSAID = _declare("unsaid")  # a pronoun that is left out

# Function words: articles, auxiliaries and inflection.
FUNCTION_WORDS = _declare("function words")  # log probability in the memory
REVERSE_FUNCTION_WORDS = _declare("reverse function words")
GENERAL_FUNCTION_WORDS = _declare("general function words")
FUNCTION_WORD_COUNT = _declare("function word count")
NEW_FUNCTION_WORDS = _declare("new function words")  # They are not the example's own.
CHANGED_FORM = _declare("changed form")  # No pattern has them; a change of form made them.
COMPOSED = _declare("composed")  # from the votes on expressions and tense
EXPRESSION = _declare("expression", fixed=True)
TENSE = _declare("tense")
GAINED_PAST = _declare("gained past")
NOT_FINITE = _declare("not finite")  # where the source has a subject
LOST_SUBJECT = _declare("lost subject", fixed=True)  # It is placed elsewhere, and none is supplied.
SUBJECT_ELSEWHERE = _declare("subject elsewhere")  # and another word is the subject
FILLED_GAP = _declare("filled gap")  # a supplied subject in a relative clause
PASSIVE = _declare("passive")  # for an active source with no subject
LOST_PASSIVE = _declare("lost passive", fixed=True)  # by how often the Japanese verb takes を
OBJECT_AS_SUBJECT = _declare("object as subject", fixed=True)  # of an active verb
SUBJECT_OF_PASSIVE = _declare("subject of passive", fixed=True)  # the source's agent
OBJECT_OF_PASSIVE = _declare("object of passive", fixed=True)
TWO_OBJECTS = _declare("two objects")
OBJECT_TOO_MANY = _declare("object too many", fixed=True)  # a second を; or the verb is no "give"
NO_COMPLEMENT = _declare("no complement", fixed=True)  # a preposition with nothing to govern
SUPPLIED_SUBJECT = _declare("supplied subject")
SUPPLIED_SPEAKER = _declare("supplied speaker")  # "I" or "you", by the sentence's length
ANTECEDENT = _declare("antecedent")  # The supplied subject is the sentence's own topic.
OTHER_ANTECEDENT = _declare("other antecedent", fixed=True)
EARLIER_TOPIC = _declare("earlier topic")  # It is the topic of the lines before.
MISSING_ARTICLE = _declare("missing article", fixed=True)
BARE_NOUN = _declare("bare noun")  # one that may be a mass, but more often is not
OTHER_MENTION = _declare("other mention", fixed=True)  # "a" for a known thing, or the reverse
WRONG_NUMBER = _declare("wrong number", fixed=True)  # "a furniture", "three dog"

# Markers: particles, prepositions, conjunctions and punctuation.
MARKER = _declare("marker")  # log probability in the memory
REVERSE_MARKER = _declare("reverse marker")
GENERAL_MARKER = _declare("general marker")
MARKER_VOTES = _declare("marker votes")  # of the retrieved examples: their parent bonds
TABLED_MARKER = _declare("tabled marker")  # from data/syntax/
COMPOSED_MARKER = _declare("composed marker")  # from the votes on an expression
CHANGED_MARKER = _declare("changed marker")  # nominalized, or made adnominal
ADDED_COMMA = _declare("added comma")
# For a marker with a comma: that the source has one, the phrase's length, and that of the rest.
KEPT_COMMA = _declare("kept comma")
COMMA_BY_LENGTH = _declare("comma by length")
COMMA_BY_REST = _declare("comma by rest")
MISLINKED = _declare("mislinked", fixed=True)  # a kind of phrase that cannot say the source's link
TOPIC_IN_CLAUSE = _declare("topic in clause")
TOPIC_IN_BOUND_CLAUSE = _declare("topic in bound clause", fixed=True)
SUBJECT_AGAIN = _declare("subject again", fixed=True)
MISUSED_MARKER = _declare("misused marker", fixed=True)  # は in a compound, を after a quotation
LIST_WITHOUT_AND = _declare("list without and", fixed=True)
LOST_PREPOSITION = _declare("lost preposition", fixed=True)
LOST_COMMA = _declare("lost comma", fixed=True)
LOST_MARKS = _declare("lost marks", fixed=True)
EARLY_STOP = _declare("early stop", fixed=True)

# Order.
SIDE = _declare("side", fixed=True)
GENERAL_SIDE = _declare("general side")
ORDER = _declare("order")
GENERAL_ORDER = _declare("general order")
BOND_ORDER = _declare("bond order")  # how far the patterns agree with the example's order
INSERTED = _declare("inserted")  # children that have no bond
PASSED = _declare("passed")  # siblings between such a child and its head
HEAVY_INSIDE = _declare("heavy inside")  # a long sibling nearer to the head than a short one
INVERTED_COMPOUND = _declare("inverted compound")
HEAVY_BEFORE = _declare("heavy before")  # the length of what opens a clause or precedes a noun
FRONTED = _declare("fronted", fixed=True)  # in a question or a request
UNFRONTED = _declare("unfronted", fixed=True)  # a question word
DISPLACED = _declare("displaced")  # a child whose head has no word
OTHER_ATTACHMENT = _declare("other attachment")  # than the parser's

# The sentence as a whole.
NO_SUBJECT = _declare("no subject", fixed=True)
MANUAL_STYLE = _declare("manual style")  # "Returns the value."
IMPERATIVE = _declare("imperative")  # for a statement
NO_VERB = _declare("no verb", fixed=True)
NO_FINITE_VERB = _declare("no finite verb")
MOOD = _declare("mood", fixed=True)
OTHER_REGISTER = _declare("other register", fixed=True)  # than most of the memory has
OTHER_STYLE = _declare("other style", fixed=True)  # than the user has chosen
NO_COPULA = _declare("no copula", fixed=True)  # in a Japanese clause that ends in a noun
GLUE = _declare("glue", fixed=True)  # a join that the grammar does not know; the last resort

# Meaning lost or changed.
OMITTED = _declare("omitted", fixed=True)
POLARITY = _declare("polarity", fixed=True)
LOST_FUNCTION_WORDS = _declare("lost function words", fixed=True)
LOST_PAST = _declare("lost past", fixed=True)
INVENTED_AUXILIARY = _declare("invented auxiliary", fixed=True)

# Case frames.
CONVERSION = _declare("conversion")
UNCONVERTED = _declare("unconverted")  # where a conversion is on offer
MISFITS_FRAME = _declare("misfits frame")

_OF_WORD = (WORD, REVERSE_WORD, GENERAL_WORD, CATEGORY, SEEN_ONCE, ATTESTED)
_OF_FUNCTION_WORDS = (
    FUNCTION_WORDS,
    REVERSE_FUNCTION_WORDS,
    GENERAL_FUNCTION_WORDS,
    OTHER_MENTION,
    WRONG_NUMBER,
)
_OF_MARKER = (
    *(MARKER, REVERSE_MARKER, GENERAL_MARKER, EXPRESSION, LOST_FUNCTION_WORDS, LOST_MARKS),
    *(TOPIC_IN_CLAUSE, TOPIC_IN_BOUND_CLAUSE, SUBJECT_AGAIN, MISUSED_MARKER, LIST_WITHOUT_AND),
    *(LOST_PREPOSITION, LOST_COMMA, EARLY_STOP, MISLINKED),
    *(KEPT_COMMA, COMMA_BY_LENGTH, COMMA_BY_REST),
)
_OF_ORDER = (
    *(SIDE, GENERAL_SIDE, ORDER, GENERAL_ORDER, INSERTED, PASSED, HEAVY_INSIDE, HEAVY_BEFORE),
    *(FRONTED, UNFRONTED, INVERTED_COMPOUND),
)
# The same measures below the root of a larger match, and for the marker around a bond.
INSIDE = {
    name: _declare(
        f"{name} inside", name in (SIDE, FRONTED, OTHER_MENTION, WRONG_NUMBER, MISUSED_MARKER)
    )
    for name in (*_OF_WORD, *_OF_FUNCTION_WORDS, *_OF_MARKER, *_OF_ORDER)
}
AT_BOND = {name: _declare(f"{name} at bond", name in FIXED) for name in _OF_MARKER}
# How well each field takes each kind of phrase, such as "ing phrase as front".
PLACEMENT = {
    pair: _declare(" as ".join(pair))
    for pair in sorted({pair for language in LANGUAGES for pair in placements(language)})
}


def add(totals: Features, features: Features, names: dict[str, str] | None = None) -> None:
    """`names` is INSIDE or AT_BOND."""
    for name, value in features.items():
        name = names[name] if names else name
        totals[name] = totals.get(name, 0.0) + value
