# What may join with what in Japanese. Model-written. docs/how-it-works.md explains the three steps:
# a phrase has a kind, a marker makes another kind of it, and a field of its head takes that.

# Names for sets of kinds. A "verb" is anything in its plain form that is neither past nor だ.
# A "numeral" is a number without its counter.
groups:
  nominal: [noun, noun phrase, time, number, numeral, na, other]
  plain: [verb, past]
  finite: [verb, past, copula, polite]
  linking: [continuative, te, adverbial, adverb]
  sentence: [verb, past, copula, polite, final, question]

# What a marker can follow, by its first two words or else by its first. Others follow anything
# but an unfinished or a final form.
follows:
  を: [nominal, question]
  に: [nominal, question, adverb]
  へ: [nominal]
  や: [nominal]
  で: [nominal, question, stem]
  は: [nominal, linking, question]
  も: [nominal, linking, question]
  が: [nominal, finite, question]
  から: [nominal, finite, te]
  まで: [nominal, verb]
  より: [nominal, plain, adverb]
  と: [nominal, sentence, adverb]
  と する: [nominal]
  か: [nominal, plain, polite]
  の: [nominal, te, question, adverb, adverbial]
  ・: [nominal]
  だ: [nominal]
  て: [verb, copula, stem]
  たり: [verb, copula]
  た: [verb, copula]
  ば: [verb]
  ながら: [verb]
  つつ: [verb]
  ず: [verb]
  ない: [verb]
  し: [finite]
  けど: [finite]
  けれど: [finite]
  の が: &nominalized [plain, copula]
  の を: *nominalized
  の は: *nominalized
  の も: *nominalized
  の か: *nominalized
  の と: *nominalized
  の より: *nominalized
  の に: [finite]
  の で: [finite]
  の だ: [finite]
# These are nouns, so that a noun before them needs の.
formal_nouns: [こと, 事, もの, 場合, ため, 為, とき, よう, ところ, はず, うち, 際, あと, たび, 限り, かぎり, 代わり, かわり,
               まま, ほう, おかげ, せい, わけ, とおり, 通り]
after_formal_nouns: [plain, adnominal]
otherwise: [nominal, plain, adverb, adverbial, te, question]

# The kind that a marker makes, by its last word. を makes a "wo", and others an adverbial.
adnominal_endings: [の, な, る, べき, いう, 的な]
conjunctions: [や, か, とか, および, 及び, または, 又は, もしくは, あるいは, ・, そして, かつ, ないし, ならびに]
# Particles that end a phrase or a sentence, for the words of one node.
particles: [が, を, に, へ, で, と, は, も, から, まで, より, ば, し, ず, ながら, たり, ので, のに]
# These cannot open a phrase. Alone, they can follow a noun.
bound: [だけ, のみ, さえ, すら, しか, ほど, など, ばかり, くらい, ぐらい, こそ, て, ている, という, といった, よう, ように,
        べし, まで]
after_stems: [て, ている, てください, ます, た, たい, れる, られる, せる, させる]
final_particles: [よ, ね, わ, ぞ, ぜ, さ, かしら, なあ]
times: [今日, 昨日, 明日, 今, 現在, 今朝, 今夜, 今晩, 昨夜, 毎日, 毎朝, 毎週, 毎月, 毎年, 先週, 今週, 来週, 先月, 今月, 来月,
        去年, 昨年, 今年, 来年, 最近, 当時, 以前, 以来, 後, 時, とき, 間, 年, 月, 日, 回, 度, 時間, 分, 週間, 年間, 朝, 夜, 昔,
        将来, 結果, 場合, みんな, すべて, 全て, 全部, 通常, 普段, たくさん, 多く, ほとんど]

# The places beside a head, from the head outwards. Each lists what it takes by the head's word
# class. "predicate" is any head of a clause: a verb, an adjective, or a noun with a copula.
fields:
  before:
    - name: modifier
      NOUN: [noun, time, number, numeral, na, other, quotation]
      FUNCTION: [nominal, plain]
    - name: description
      NOUN: [noun phrase]
    - name: adnominal
      NOUN: [adnominal, numeral of, plain, adverb]
      PRON: [adnominal, plain]
      FUNCTION: [adnominal]
    - name: conjunct
      NOUN: [noun and, with, noun comma]
      PRON: [noun and, with, noun comma]
    - name: adverbial
      ADJ: [linking, wo, with, time, number]
      FUNCTION: [linking, wo, with]
      predicate: [linking, wo, with, time, number, question, aside]
  after:
    - name: suffix
      NOUN: [noun, number, numeral, other, suffix, aside]
      PRON: [suffix, aside]
unique: []

# The way out at every edge: markers that need no example. They go by the English marker, else by
# its last word, and then by the relation. Each is given as it stands before a predicate.
markers:
  about: ["< _ に つい て"]
  above: ["< _ の 上 に"]
  according to: ["< _ に よる と 、"]
  across: ["< _ を 横切っ て", "< _ の 向こう の"]
  after: ["< _ の 後 に"]
  against: ["< _ に 対し て"]
  along: ["< _ に 沿っ て"]
  alongside: ["< _ と 並ん で", "< _ の そば の"]
  amid: ["< _ の 中 で"]
  among: ["< _ の 中 で"]
  and: ["< _ と", "< _ て 、", "< _ 、", "< _ て"]
  around: ["< _ の 周り に"]
  as: ["< _ と し て", "< _ ため 、"]
  at: ["< _ で", "< _ に"]
  because: ["< _ ため 、"]
  before: ["< _ の 前 に"]
  behind: ["< _ の 後ろ に"]
  below: ["< _ の 下 に"]
  beneath: ["< _ の 下 に"]
  beside: ["< _ の そば に"]
  between: ["< _ の 間 に"]
  beyond: ["< _ を 越え て", "< _ の 向こう の"]
  but: ["< _ が 、"]
  by: ["< _ に よっ て", "< _ に よる"]
  by means of: ["< _ に よっ て", "< _ に よる"]
  down: ["< _ を 下っ て", "< _ の 先 の"]
  during: ["< _ の 間 に"]
  for: ["< _ の ため に", "< _ に"]
  from: ["< _ から"]
  if: ["< _ 場合 、"]
  in: ["< _ で", "< _ に"]
  in front of: ["< _ の 前 に"]
  inside: ["< _ の 中 に"]
  instead of: ["< _ の 代わり に"]
  into: ["< _ に"]
  like: ["< _ の よう に"]
  near: ["< _ の 近く に"]
  of: ["< _ の", "< _ を"]
  "on": ["< _ に", "< _ で"]
  onto: ["< _ の 上 に"]
  opposite: ["< _ の 向かい に"]
  or: ["< _ または", "< _ か 、"]
  out: ["< _ から"]
  outside: ["< _ の 外 に"]
  over: ["< _ の 上 に"]
  past: ["< _ を 過ぎ て", "< _ の 先 の"]
  since: ["< _ 以来", "< _ ため 、"]
  than: ["< _ より"]
  that: ["< _ と", "< _"]
  through: ["< _ を 通じ て"]
  to: ["< _ に", "< _ ため に", "< _ こと を"]
  under: ["< _ の 下 に"]
  underneath: ["< _ の 下 に"]
  until: ["< _ まで"]
  up: ["< _ を 上っ て", "< _ の 上 の"]
  upon: ["< _ の 上 に"]
  when: ["< _ とき 、", "< _"]
  whenever: ["< _ たび に"]
  where: ["< _", "< _ ところ で"]
  while: ["< _ 間 に"]
  with: ["< _ と", "< _ で"]
  without: ["< _ なし で"]
  "'s": ["< _ の"]
relations:
  nsubj: ["< _ が", "< _ は"]
  csubj: ["< _ は"]
  obj: ["< _ を"]
  iobj: ["< _ に"]
  ccomp: ["< _ と"]
  xcomp: ["< _", "< _ に", "< _ こと を"]
  advcl: ["< _ て 、", "< _ 、"]
  parataxis: ["< _ て 、", "< _ 、"]
  conj: ["< _ 、", "< _ て 、"]
  acl: ["< _", "< _ の"]
  amod: ["< _", "< _ の"]
  appos: ["< _ の", "< _ と いう"]
  compound: ["< _", "< _ の"]
  flat: ["< _"]
  any: ["< _", "< _ の", "< _ に", "< _ て", "< _ 、"]
# Lets a particle follow a predicate.
nominalizer: こと
after_nouns: [が, を, に, で, は, も, から, より, や, へ, と, など]
# The ending of a marker, and what takes its place before a noun. The first that fits counts.
adnominal:
  - [に よっ て, に よる]
  - [に 対し て, に 対する]
  - [よう に, よう な]
  - [ため に, ため の]
  - [を, の]
  - [が, の]
  - [は, の]
  - [に, の]
  - [と, と いう]
  - [て, て の]
  - [で, で の]
  - [から, から の]
  - [まで, まで の]
  - [へ, へ の]
# They follow a name: "President Trump" is トランプ大統領.
titles: {mr: 氏, mr.: 氏, mrs: 夫人, mrs.: 夫人, ms: 氏, ms.: 氏, miss: さん, dr: 博士, dr.: 博士,
         president: 大統領, minister: 大臣, governor: 知事, mayor: 市長, senator: 上院議員,
         professor: 教授, prof.: 教授, general: 将軍, judge: 判事, king: 国王, queen: 女王, prince: 王子,
         princess: 王女, emperor: 天皇, pope: 教皇, sir: 卿, captain: 船長}
# English nouns that an infinitive completes: "a way to open it".
take_an_infinitive: [ability, attempt, chance, decision, effort, need, opportunity, option, permission, plan,
                     reason, request, right, time, way]
# They take their quotation with と.
speech_verbs: [say, ask, answer, reply, shout, cry, whisper, tell, state, add, write, think, explain,
               comment, announce, declare, warn, note, report]
# The words of the markers above that conjugate: text, lemma, paradigm and form.
words:
  つい: [つく, つく, 五段]
  よっ: [よる, よる, 五段]
  よる: [よる, よる, 五段]
  沿っ: [沿う, 沿う, 五段]
  いう: [いう, いう, 五段]
  し: [する, する, サ行変格]
  対し: [対する, 対する, サ行変格]
  対する: [対する, 対する, サ行変格]
  な: [な, だ, だ, attributive]
# The kinds that can say each link of the source. grammar/links.py names the links.
links:
  argument: [adverbial, wo, with, adnominal, noun, aside]
  chain: [continuative, te, adverbial, wo, adnominal, plain, noun and, noun comma, with, aside]
  list: [noun and, noun comma, with, continuative, te, adverbial, wo, adnominal, aside]
  count: [number, numeral, noun, time, adnominal, adverb, adverbial, wo, aside]
  relative: [plain, adnominal, noun, na, aside]
comparatives: [もっと, より, さらに]
degrees: {JJS: 最も, RBS: 最も, JJR: より, RBR: より}
