# Rewriting the end of a Japanese predicate. A rule is [words, words in their place], and the first
# that fits wins. A name in capitals stands for any word of the paradigms listed under `kinds`,
# and comes first in its rule.

kinds:
  VERB: [五段, 一段, サ行変格, カ行変格]
  ADJECTIVE: [形容詞]
  NOUN: [""]

# Text, lemma and paradigm.
words:
  ます: [ます, ます, ます]
  です: [です, です, です]
  だ: [だ, だ, だ]
  た: [た, た, た]
  ない: [ない, ない, 形容詞]
  ある: [ある, ある, 五段]
  ぬ: [ん, ぬ]
  か: [か, か]
  は: [は, は]

plain:
  - [[VERB, ます/volitional], [VERB/volitional]]
  - [[VERB, ます, た], [VERB, た]]
  - [[VERB, ます, ぬ, です, た], [VERB, ない, た]]
  - [[VERB, ます, ぬ], [VERB, ない]]
  - [[VERB, ます], [VERB]]
  - [[です/volitional], [だ/volitional]]
  - [[ADJECTIVE, です], [ADJECTIVE]]
  - [[た, です], [た]]
  - [[です, か], [か]]
  - [[です], [だ]]

polite:
  - [[だ/te, ある, た], [です, た]]
  - [[だ/te, ある], [です]]
  - [[は, ない, た], [は, ある, ます, ぬ, です, た]]
  - [[は, ない], [は, ある, ます, ぬ]]
  - [[VERB, ない, た], [VERB, ます, ぬ, です, た]]
  - [[VERB, ない], [VERB, ます, ぬ]]
  - [[VERB, た], [VERB, ます, た]]
  - [[VERB/volitional], [VERB, ます/volitional]]
  - [[VERB], [VERB, ます]]
  - [[ADJECTIVE, た], [ADJECTIVE, た, です]]
  - [[ADJECTIVE], [ADJECTIVE, です]]
  - [[だ/volitional], [です/volitional]]
  - [[だ, た], [です, た]]
  - [[だ], [です]]
  - [[NOUN, か], [NOUN, です, か]]

final_particles: [か, ね, よ, わ, が]
