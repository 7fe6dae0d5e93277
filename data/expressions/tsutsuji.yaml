# For reading the official Tsutsuji XML.

# The letter for the grammatical function in an id.
roles: {P: case, Q: conjunctive, D: adnominal, C: conjunction, M: auxiliary, N: nominalizer,
        T: focus, W: focus}

# For an expression that shares no form with the bundled lexicon.
unknown:
  case: {attaches: [noun], english: NOUN}
  conjunctive: {attaches: [plain, te, continuative], english: CLAUSE}
  adnominal: {attaches: [noun, plain], english: of NOUN}
  conjunction: {attaches: [start], english: CLAUSE}
  auxiliary: {attaches: [plain, te, continuative, irrealis], english: _}
  nominalizer: {attaches: [plain], english: that CLAUSE}
  focus: {attaches: [noun, particle], english: NOUN}
