"""Shells and markers composed from the choices for their parts, where patterns are few or none.

An unseen expression gets its words from its class or the lexicon (see `Chooser`); here those
words get their place and form: a subordinator before its clause, a modal before a bare verb.
"""

# What stands in for the two probabilities of a pattern.
COMPOSED_PRIOR, COMPOSED_REVERSE = 0.3, -2.0
