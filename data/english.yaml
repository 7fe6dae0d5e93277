# English morphology that lemminflect does not cover.

# `full` is the uncontracted form.
contractions:
  "n't": {lemma: not, full: not}
  "'m": {lemma: be, full: am}
  "'re": {lemma: be, full: are}
  "'s": {lemma: be, full: is}
  "'ve": {lemma: have, full: have}
  "'ll": {lemma: will, full: will}
  "'d": {lemma: would, full: would}
  ca: {lemma: can, full: can}
  wo: {lemma: will, full: will}
  sha: {lemma: shall, full: shall}
# Words that a contracted verb may lean on.
contraction_hosts: [i, you, he, she, it, we, they, that, there, here, what, who, where, how, when,
                    let, nobody, everybody, something, everything]
# Words that "n't" may lean on.
negation_hosts: [do, does, did, is, are, was, were, have, has, had, ca, wo, sha, could, would,
                 should, must, need, might, ought]

# Forms for "I", for the third person singular, and for all other subjects.
agreement:
  - [am, is, are]
  - ["'m", "'s", "'re"]
  - [was, was, were]
  - [have, has, have]
  - [do, does, do]
subject_pronouns: [i, you, he, she, it, we, they]
# Their subject is "it", whatever an example supplies.
impersonal_verbs: [rain, snow, hail, drizzle, sleet, thunder]
possessives: {i: my, you: your, he: his, she: her, we: our, they: their}
plural_subjects: [you, we, they, these, those, both, many, few, several, people, police]
# Their number depends on words further away.
uncertain_subjects: [who, what, which, that, all, some, most, none, half, any, lot, number, rest,
                     more, majority, couple, percent]

# It makes a verb of a glossary's noun: "perform calibration".
light_verb: perform

# The rule for "an" goes by the first letter, except for words that begin like this.
an_before: [hour, honest, honor, honour, heir]
a_before: [uni, use, usu, uti, uto, eu, one, once, ewe, ura, uri, url]
an_despite: [unin, unim, unid]
