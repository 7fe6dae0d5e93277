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

# English words that the dictionary lacks, from a word that it has. Each row has a pattern, the ways
# to spell the base, and by the class of the base's Japanese: what is made of it, and its class.
derivations:
  - ["(.+)ly", ['\1', '\1le', '\1y'], {NA: [_に, ADV]}]
  - ["(.+)ily", ['\1y'], {NA: [_に, ADV]}]
  - ["(.+)iness", ['\1y'], {NA: [_さ, NOUN]}]
  - ["(.+)(?:ness|ity)", ['\1', '\1e'], {NA: [_さ, NOUN], NOUN: [_性, NOUN]}]
  - ["un-?(.+)[ai]ble", ['\1', '\1e'], {SURU: [_不可能, NA]}]
  - ["(.+)[ai]ble", ['\1', '\1e'], {SURU: [_可能, NA]}]
  - ["(?:non-?|un)(.{4,})", ['\1'], {NOUN: &negated [非_, NOUN], NA: *negated, SURU: [未_, NOUN]}]
  - ["anti-?(.+)", ['\1'], {NOUN: [反_, NOUN], SURU: [反_, NOUN]}]
  - ["re-?(.{4,})", ['\1'], {SURU: [再_, SURU]}]
  - ["(?:ex-|former-)(.+)", ['\1'], {NOUN: [元_, NOUN]}]
  - ["pre-?(.{3,})", ['\1'], {NOUN: [_前, NOUN], SURU: [事前_, SURU]}]
  - ["post-?(.{3,})", ['\1'], {NOUN: &after [_後, NOUN], SURU: *after}]
  - ["(.+)-based", ['\1'], {NOUN: [_ベース, NOUN], NAME: [_拠点, NOUN]}]
  - ["(.+)-related", ['\1'], {NOUN: &related [_関連, NOUN], SURU: *related}]
  - ["(.+)-?like", ['\1'], {NOUN: [_状, NOUN]}]
  - ["(.+?)-?(?:free|less)", ['\1'], {NOUN: &without [_なし, NOUN], SURU: *without}]
  - ["(.{4,})[eo]r", ['\1', '\1e'], {SURU: [_者, NOUN]}]
  - ["(.{4,}?)(?:ical|ic|al|ary|ous|ian|an|i|ese|ish|y)", ['\1', '\1e', '\1y', '\1a', '\1ia', '\1ical'],
     {NOUN: &itself [_, NOUN], NAME: *itself, SURU: *itself}]
