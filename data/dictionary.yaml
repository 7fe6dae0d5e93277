# How to read JMdict. Its XML and EDICT use codes; jamdict-data spells them out.

# Patterns for a part of speech, the first match winning, with its category and conjugation.
parts_of_speech:
  - ["^(vs|noun or participle which takes)($| )", SURU, ""]
  - ["^(vs-[is]|suru verb)", VERB, サ行変格]
  - ["^(vk|Kuru verb)", VERB, カ行変格]
  - ["^(v1|Ichidan verb($| - kureru))", VERB, 一段]
  - ["^(v5|Godan verb)", VERB, 五段]
  - ["^(adj-ix?$|adjective \\(keiyoushi)", ADJ, 形容詞]
  - ["^(adj-na$|adjectival nouns)", NA, ""]
  - ["^(adj-pn$|pre-noun adjectival)", DET, ""]
  - ["^(pn$|pronoun)", PRON, ""]
  - ["^(adv|n-adv|n-t$|noun \\(temporal)", ADV, ""]
  - ["^(n$|n-|noun|adj-no|adj-f|ctr|counter|suf|pref|num)", NOUN, ""]
  - ["^(prt|particle|conj|aux)", FUNCTION, ""]
  - ["^(int|exp)", OTHER, ""]

# Senses and spellings that nobody wants as a translation.
rare: "^(arch|obs|rare|sl$|slang|vulg|derog|chn|children|[ior][kK]$|io$|irregular|word containing|out-dated)"
# Senses that are right only in some company.
marked: "^(hon|hum|pol|col|abbr|fam|m-sl|net-sl|male|fem|joc|poet)"
usually_kana: "^(uk$|word usually written using kana)"

# JMdict glosses 出発 as "departure" only. These endings turn such a noun into its verb;
# the first result that is a known verb wins.
noun_to_verb:
  - ["", ""]
  - [ification, ify]
  - [ication, y]
  - [ization, ize]
  - [ation, ate]
  - [ation, e]
  - [ation, ""]
  - [anation, ain]
  - [ition, e]
  - [ition, ""]
  - [uction, uce]
  - [ption, be]
  - [ption, b]
  - [mption, me]
  - [ission, it]
  - [ision, ide]
  - [usion, ude]
  - [osion, ode]
  - [nsion, nd]
  - [ution, ve]
  - [ion, e]
  - [ion, ""]
  - [ment, ""]
  - [ance, ""]
  - [ance, e]
  - [ence, ""]
  - [ure, ""]
  - [ure, e]
  - [al, e]
  - [al, ""]
  - [sis, ze]
  - [age, ""]
  - [iage, y]
  - [ery, er]
  - [th, ""]

# A gloss that begins like this describes its word and does not translate it.
descriptions: [indicates, "counter for", expresses, "used to", "used as", "used for", "used when",
               "used after", "used in", particle, prefix, suffix, honorific]

# Words of a gloss that say nothing about which English word is meant.
empty_words: [a, an, the, of, to, in, "on", at, by, for, with, from, be, as, or, and, one, "one's",
              oneself, something, someone, somebody, etc, e.g, esp, is, that, it, "'s"]
