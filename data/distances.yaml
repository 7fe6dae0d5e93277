# The length of a dependency edge: how loosely a node is tied to its parent.
# The scale follows Figure 4 of Nakazawa and Kurohashi (2008), carried over to UD relations.
# An edge gets the length of its marker if it is a clause with a listed marker, else that of its
# relation, else the default.

between_sentences: 6

ja:
  default: 3
  relations: {compound: 1, nummod: 1, flat: 1, fixed: 1, det: 1, amod: 1, nmod: 2, acl: 4, appos: 2,
              advcl: 4, ccomp: 5, csubj: 5, parataxis: 6}
  # Minami's levels of subordination: C is nearly a sentence, A is nearly an adverb.
  clause_markers: {が: 6, けれど: 6, けれども: 6, し: 6, から: 5, の: 5, ば: 5, と: 5,
                   て: 4, ながら: 3, つつ: 3}

en:
  default: 3
  relations: {compound: 1, nummod: 1, flat: 1, fixed: 1, det: 1, amod: 1, "nmod:poss": 1, goeswith: 1,
              appos: 2, nmod: 2, xcomp: 4, acl: 4, "acl:relcl": 5, advcl: 5, ccomp: 5, csubj: 5,
              parataxis: 6}
  clause_markers: {but: 6, and: 5, to: 4}

# An edge this short or shorter, between nominals, lies inside a base noun phrase.
base_noun_phrase: 1

# The paper's distance-score function (its equation 3), in which
# t = steepness * (|dS - dT| + min(dS, dT) / 2 - midpoint). Learning starts from it.
sigmoid: {a: 2.0, b: 6, steepness: 1.0, midpoint: 3.5}

# Words that nothing else speaks for are paired where each is alone in its role under its head.
roles: {nsubj: subject, obj: object, obl: oblique, iobj: oblique, advcl: clause, csubj: clause}
