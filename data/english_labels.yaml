# ClearNLP labels, as in spaCy's en_core_web pipelines, and their Universal Dependencies names.
# Prepositions and copulas also change places with their complements; see parsing/clear_labels.py.
renamed:
  nsubjpass: "nsubj:pass"
  csubjpass: "csubj:pass"
  auxpass: "aux:pass"
  dobj: obj
  dative: iobj
  poss: "nmod:poss"
  relcl: "acl:relcl"
  prt: "compound:prt"
  neg: advmod
  npadvmod: "obl:unmarked"
  quantmod: advmod
  predet: "det:predet"
  preconj: "cc:preconj"
  intj: discourse
  oprd: xcomp
  acomp: xcomp
  attr: nsubj
  prep: obl
  agent: "obl:agent"
  pobj: obj
  pcomp: advcl
  meta: dep
prepositions: [prep, agent, dative]
complements: [pobj, pcomp]
predicates: [attr, acomp]
