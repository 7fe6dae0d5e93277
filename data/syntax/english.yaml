# What may join with what in English. Model-written. docs/how-it-works.md explains the three steps:
# a phrase has a kind, a marker makes another kind of it, and a field of its head takes that.

# Names for sets of kinds. A "phrase" has an article, or words behind its head.
groups:
  nominal: [noun, noun phrase, time, time phrase, number, quantity, determiner, accusative,
            quotation, other]
  subject: [noun, noun phrase, time, time phrase, number, quantity, determiner, nominative,
            ing, ing phrase, quotation, other]
  gerund: [ing, ing phrase]
  adjectival: [adjective, adjective phrase, participle, participle phrase]
  adverbial: [adverb, prepositional, of, for]

# By the last of these words before the phrase: what it governs, and the kind that it makes.
before:
  - words: [to]
    makes: {base: infinitive, nominal: prepositional, gerund: prepositional}
  - words: [for]
    makes: {nominal: for, gerund: prepositional}
  - words: [of]
    makes: {nominal: of, gerund: of}
  - words: [about, above, across, against, along, amid, among, around, at, behind, below, beneath,
            beside, besides, between, beyond, by, concerning, despite, down, during, except,
            excluding, following, from, in, including, inside, into, near, "off", "on", onto,
            out, outside, over, past, per, regarding, through, throughout, toward, towards, under,
            unlike, up, upon, using, versus, via, with, within, without]
    makes: {nominal: prepositional, gerund: prepositional}
  - words: [after, before, since, until, till, like]
    makes: {nominal: prepositional, gerund: prepositional, clause: subordinate}
  - words: [as, than]
    makes: {nominal: prepositional, nominative: prepositional, gerund: prepositional,
            adjectival: prepositional, adverbial: prepositional, clause: subordinate}
  - words: [because, whereas, wherever, whenever, lest, provided, time, case, so]
    makes: {clause: subordinate}
  - words: [if, unless, although, though, once]
    makes: {clause: subordinate, adjectival: subordinate}
  - words: [while]
    makes: {clause: subordinate, gerund: subordinate}
  - words: [when]
    makes: {clause: adverbial relative, gerund: subordinate, adjectival: subordinate}
  - words: [where, why]
    makes: {clause: adverbial relative}
  - words: [whether, how]
    makes: {clause: that clause, infinitive: that clause}
  - words: [what]
    makes: {clause: noun phrase, predicate: noun phrase, infinitive: noun phrase}
  - words: [that]
    makes: {clause: that clause, predicate: relative}
  - words: [which, who]
    makes: {clause: relative, predicate: relative}
  - words: [whom, whose]
    makes: {clause: relative}
  - words: &conjunctions [and, or, but, nor]
    makes: {clause: and clause, predicate: and predicate, base: and predicate, nominal: and noun}
# By the last of these words behind it. A comma alone is the last but one.
after:
  - words: ["'s", "'"]
    makes: {noun: possessive, noun phrase: possessive, time: possessive, time phrase: possessive}
  - words: *conjunctions
    makes: &conjuncts
      {clause: clause and, question: clause and, predicate: predicate and, base: verb and,
       gerund: verb and, participle: verb and, participle phrase: verb and, nominal: noun and,
       nominative: noun and, adjective: adjective and, adjective phrase: adjective and,
       adverbial: phrase and, infinitive: phrase and, subordinate: phrase and}
  - words: [so, yet]
    makes: {clause: clause and}
comma_after: {noun: noun comma, noun phrase: noun comma, number: noun comma, other: adverb comma,
              adverb: adverb comma, adjective: adjective and, predicate: predicate comma,
              clause: clause comma, time: adverb comma, time phrase: adverb comma,
              nominative: noun comma, accusative: noun comma, determiner: noun comma,
              quantity: noun comma}
comma_before: {noun: apposition, noun phrase: apposition, number: apposition,
               clause: clause comma}

# The places beside a head, from the head outwards. Each lists what it takes by the head's word
# class. "predicate" is any head of a clause: a verb, or a word with a copula.
fields:
  before:
    - name: modifier
      NOUN: [noun, time, number, quantity, adjective, participle, ing, adjective and, quotation,
             other]
      ADJ: [adverb, intensifier, number]
    - name: determiner
      NOUN: [determiner, possessive]
    - name: conjunct
      NOUN: [noun and, noun comma, adverb, intensifier, predeterminer]
      PRON: [noun and, noun comma, adverb]
      ADJ: [adjective and]
      VERB: [verb and]
      FUNCTION: [adverb, intensifier, phrase and, time, time phrase]
    - name: auxiliary
    - name: adverb
      predicate: [adverb]
    - name: agent  # of an infinitive
      VERB: [for]
    - name: operator
    - name: predicate
      predicate: [predicate and, predicate comma]
    - name: subject
      predicate: [subject, clause and]
    - name: inverted
    - name: interrogative
      predicate: [nominal, adverbial, adjective, adjective phrase]
    - name: front
      predicate: [adverbial, adverb comma, time, time phrase, subordinate, adverbial relative,
                  infinitive, ing phrase, participle phrase, clause and, quotation, aside]
  after:
    - name: late subject
      predicate: [subject]
    - name: object
      VERB: [nominal, gerund, adjective, adjective phrase]
      FUNCTION: [nominal, gerund, clause]
      NOUN: [noun, number, quotation]
    - name: adjunct
      NOUN: [adverbial, infinitive, ing phrase, participle, participle phrase, adjective phrase,
             apposition, aside, time, time phrase]
      PRON: [adverbial, infinitive, ing phrase, adjectival, apposition, aside]
      ADJ: [adverbial, infinitive, aside]
      FUNCTION: [adverbial, aside]
      predicate: [adverbial, infinitive, ing phrase, time, time phrase, aside]
    - name: clause
      NOUN: [relative, adverbial relative, that clause, clause, and noun]
      PRON: [relative, that clause, clause]
      ADJ: [that clause]
      VERB: [clause]
      predicate: [subordinate, adverbial relative, that clause, quotation, and clause,
                  and predicate]
# A head has at most one of each.
unique: [agent, subject, late subject, determiner, interrogative]

# Nouns that can be adverbs with no preposition.
times: [today, yesterday, tomorrow, tonight, now, day, week, month, year, morning, afternoon,
        evening, night, weekend, time, summer, winter, spring, autumn]
undetermined: [today, yesterday, tomorrow, tonight, now]
operators: [be, have, do, can, could, will, would, shall, should, may, might, must, let]
demonstrative_subjects: [this, that, these, those, one]
intensifiers: [very, extremely]
predeterminers: [all, both, half]
singular_determiners: [this, that, each, every, another, much, either, neither]

# The way out at every edge: markers that need no example. "<" stands before its head, ">" behind.
# They go by the Japanese marker, else by its last word, and then by the relation.
markers:
  "": ["< _", "> _"]
  が: ["< _", "> _", "< _ , but"]
  は: ["< _", "> _", "< as for _ ,"]
  も: ["< _", "> _", "> _ too"]
  を: ["> _", "< _", "> that _", "> to _", "> of _"]
  の: ["> of _", "< _", "< _ 's", "> that _"]
  に: ["> to _", "> in _", "> _"]
  へ: ["> to _", "> _"]
  で: ["> in _", "> with _", "> by _", "> _", "< _ and", "< _ , and"]
  と: ["< _ and", "> with _", "> that _", "> _", "< when _ ,"]
  や: ["< _ and", "< _ or"]
  だけでなく: &not_only ["< not only _ but also"]
  のみならず: *not_only
  ばかりでなく: *not_only
  か: ["< _ or", "> whether _"]
  から: ["> from _", "> because _", "> after _"]
  まで: ["> until _", "> to _"]
  より: ["> than _"]
  て: ["< _ and", "< _ , and", "> by _", "> _"]
  し: ["< _ and", "< _ , and"]
  たり: ["< _ and", "< _ or"]
  こと: ["> that _", "> to _", "> _", "< _"]
relations:
  acl: ["> that _", "> who _", "> where _", "> _", "< _"]
  advcl: ["< _ and", "< _ , and", "< _ ,"]
  ccomp: ["> that _"]
  csubj: ["> that _"]
  nmod: ["> of _", "< _ and", "< _ ,"]
  compound: ["> of _", "> that _"]
  obl: ["> in _", "< _ ,"]
  nsubj: ["< for _", "> of _", "> by _"]
  any: ["< _ ,", "> of _", "< _ , and", "> that _", "> _"]
# Verbs that take two bare complements.
two_objects: [ask, award, bring, buy, call, charge, consider, cook, cost, declare, deny, do, drive, elect,
              envy, feed, find, get, give, grant, hand, have, keep, leave, lend, let, make, name, offer,
              owe, paint, pass, pay, promise, read, render, save, sell, send, serve, set, show, take, teach,
              tell, think, turn, wish, write, appoint, be, become]
# A relative clause of these verbs can lack only its subject.
without_object: [来る, 行く, 有る, 居る, 成る, 起きる, 起こる, 着く, 届く, 落ちる, 出る, 入る, 残る, 死ぬ, 生まれる,
                 現れる, 始まる, 終わる, 続く, 変わる, 壊れる, 立つ, 座る, 走る, 眠る]
# The と or に before these marks a complement, which takes no preposition but the ones given.
complements: {成る: [], 呼ぶ: [], 名付ける: [], 称する: [as], 見做す: [as], 称える: [as]}
# Lets these prepositions govern a clause.
nominalizer: the fact that
of_facts: [despite, of, by, about, given, besides]
conjunctions: {and: [及び, 並びに, 且つ, そして], or: [又は, 若しくは, 或いは, 乃至, 其れとも]}
# They stand before a name: トランプ大統領 is "President Trump".
titles: [大統領, 首相, 大臣, 知事, 市長, 議員, 議長, 長官, 博士, 教授, 将軍, 大佐, 警部, 判事, 裁判官, 国王, 女王, 王子,
         王女, 皇帝, 天皇, 法王, 教皇, 社長, 会長, 監督, 船長, 機長, 卿]
# The pronoun for a subject that is said again. Other people are "he" or "they", and things "it".
antecedents:
  I: [私, 僕, 俺, わたし, ぼく]
  we: [我々, 私達, 僕達, 僕等, 当社, 弊社]
  you: [貴方, 君, 御前, あなた]
  he: [彼, 父, 兄, 弟, 息子, 夫, 祖父, 叔父, 男, 男性, 少年, 父親]
  she: [彼女, 母, 姉, 妹, 娘, 妻, 祖母, 叔母, 女, 女性, 少女, 母親, 女王, 女優]
  they: [彼等, 人々, 両親, 警察, 当局]
# The words of the markers above that are no prepositions: text, lemma, paradigm and tag.
words:
  ",": [",", ",", "", ","]
  "'s": ["'s", "'s", "", POS]
  and: [and, and, "", CC]
  or: [or, or, "", CC]
  but: [but, but, "", CC]
  not: [not, not, "", RB]
  only: [only, only, "", RB]
  also: [also, also, "", RB]
  too: [too, too, "", RB]
  who: [who, who, "", WP]
  when: [when, when, "", WRB]
  where: [where, where, "", WRB]
# What each role in a template of a case frame takes.
roles:
  NOUN: [nominal, gerund]
  VBG: [gerund]
  NUM: [number, quantity, determiner, noun, noun phrase, adjective]
  ADJ: [adjectival, adverb]
  ADV: [adverb, intensifier, adjective, time, time phrase, quantity, number]
  CLAUSE: [clause]
  predicate: [predicate]
# The kinds that can say each link of the source. grammar/links.py names the links.
links:
  name: [noun, other, number, adjective, time]
  chain: [clause and, predicate and, predicate comma, verb and, adjective and, noun and,
          subordinate, adverbial relative, gerund, participle phrase, prepositional, for, adverb,
          aside]
  relative: [relative, that clause, clause, adverbial relative, adjectival, gerund, infinitive,
             adverbial, nominal, possessive, apposition, predeterminer, adjective and, aside]
  statement: [that clause, clause, quotation, aside]
  content: [that clause, clause, subordinate, adverbial relative, infinitive, gerund, adverbial,
            adjectival, nominal, aside]
  subordinate: [clause and, predicate and, verb and, adjective and, noun and, subordinate,
                adverbial relative, that clause, relative, infinitive, gerund, participle phrase,
                adverbial, adverb comma, aside]
  manner: [adverbial, intensifier, adverb comma, time, time phrase, participle phrase, aside]
  compound: [noun, time, number, quantity, determiner, possessive, predeterminer, adjective,
             participle, ing, adverbial, quotation, other, aside]
  list: [noun and, noun comma, adjective and, verb and, phrase and, prepositional, and noun, aside]
# What is said with these verbs stays a whole clause: "said that he would go", never "said to go".
reporting: [言う, 述べる, 話す, 語る, 発表, 報告, 説明, 指摘, 付け加える, 答える, 伝える, 報じる, 示唆, 強調]
# A marker that begins with one of these may have a comma before it.
after_commas: [which, who, whom, whose, where, while, because, although, though, including, such, so]
