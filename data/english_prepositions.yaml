# For the trees of spaCy's en_core_web pipelines; see parsing/clear_labels.py.

# Prepositions of two words, whose second word is `fixed` in Universal Dependencies.
fixed: [according to, as for, as of, as to, because of, due to, instead of, prior to, rather than,
  such as]
# Adverbs that can be the predicate of "be".
predicates: [away, back, here, how, there, where]
