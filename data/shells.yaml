# What the words of a shell mean for matching. Japanese function words go by their
# headwords in expressions/, and content words by their normalised forms.

ja:
  # An example still fits when it differs from the input in these only.
  light: [ます, よ, ね, わ, ぞ, ぜ, さ, な, 御,
          つ, 個, 人, 名, 匹, 頭, 羽, 本, 枚, 冊, 台, 軒, 件, 通, 着, 隻, 機, 脚, 輪, 編, 曲]
  # Runs of words that mean the same, rewritten in order. ¬ marks an expression that negates.
  same: [[です, だ], [である, だ], [¬ぬ, ¬ない], [¬でない, ¬ではない], [¬ではない, だ ¬ない],
         [てる, ている], [¬ない だ, ¬ない], [だ のだ, だ], [のだ, ""], [のか, か], [だ か, か],
         ["か ?", "?"], [か, "?"], ["の ?", "?"], [なければいけない, なければならない]]
  # Expressions that are everywhere and mean many things.
  simple_expressions: [は, が, を, に, で, と, の, も, へ, て, た, だ, です, である, ます, か,
                       こと, ない, ぬ]
  # Markers that join two clauses as "and" does. The first is none at all.
  chaining: ["", て]
  # Markers that always join two nouns so.
  listing: [や, だけでなく, のみならず, ばかりでなく]
  # Markers that make a clause the content of a verb or a noun.
  complementizers: [と, こと, の, か, という, との, ように, ような, かどうか, って, を, に]
  # With these after it, such a clause is a cause or a means.
  causal: [で, から, により, によって, による]
  # Markers of clauses that happen when their head does, and so share its past.
  simultaneous: [と, たら, とき, 間, 間に, うちに, まで, 前に, 際, 際に, たびに, と同時に]
  # Markers whose noun needs a preposition, unless an example shows it together with its verb.
  oblique: [で, から, へ, まで, より]
  cases: [は, も, が, を, に, で, に は, で は]
  # Markers of what may serve a verb as its object.
  objects: [を, と, か, かどうか, よう, ように, も, について, こと を, の を]
  # Markers of clauses that have no topic of their own.
  without_topic: [ので, ため, ために, ながら, つつ, ば, たら, ても, とき, まで, か, かどうか, よう, ように]
  # Markers of indirect requests and questions, and the verbs that address those to a person.
  indirect: [よう, ように, か, かどうか]
  addressing: [言う, 頼む, 聞く, 尋ねる, 命じる, 命ずる, 命令, 勧める, 注意, 忠告, 教える, 伝える, 求める, 要求, 指示, 依頼,
               説得, 警告, 促す, 話す, 告げる, 約束]
  # Verbs whose quotation is about their own subject, if they have no other.
  saying: [言う, 述べる, 話す, 語る, 主張, 発表, 説明, 答える, 約束, 表明, 認める, 報告, 強調]
  # Quantities that may stand behind their noun, with their marker if they have one.
  floating: [多い, 沢山, 多数, 数多い, 幾つ か]
  # Adverbs that only announce the marker of their clause, as もし does たら.
  correlatives: [若し, 若しも, 仮に, 仮令, 例え, 万一]
  # Links of the English verb group (see tense.yaml) for what the lexicon does not list.
  links: {(可能)る: can VB, 出来る: can VB, ない: not _, だ: _, "?": _}
  # Words of a shell that do not make a predicate of its noun.
  noun_suffixes: [達, 等, さん, 様, 君, ちゃん, 氏, 共]
  existence: [無い, 有る, 居る, 存在]
  # Adverbs that only go with a negation, which their English may then say alone.
  needs_negation: [決して, 二度と, 滅多, 少しも, ちっとも, 何一つ]
  object_with_ga: [たい, (可能)る, 出来る, ことができる]
  # A number before one of these names it, and does not count it.
  numbered: [年, 月, 日, 時, 世紀, 番, 号, 位, 階, 代, 章, 条, 丁目, 年度, 歳, 世, 次, 番目, 年代]
  requests: [てください, なさい, /command]
  moods: {/command: imperative, /will: let, なさい: imperative}
  # The attachment by which an expression takes the word before it as part of itself.
  attachments: {た: past, /will: volitional}
  negations: [ない, 無い, ず, ぬ, まい]
  # A regular expression for lemmas that may carry a negation of the English.
  negative_words: "[不無非未]|な[いしく]|ず|ん(?: |$)|だめ|駄目|禁|しか|嫌"
  # Each of these holds a negation and means none: "must", "may".
  false_negations: [ない ば なる ない, ない ば いける ない, ない て は なる ない,
                    ない て は いける ない, ない ば なる ます ぬ, ない ば いける ます ぬ,
                    ない て は なる ます ぬ, ない て は いける ます ぬ, ぬ ば なる ない,
                    しれる ない, しれる ます ぬ, 知れる ない, 知れる ます ぬ, 違い ない,
                    ちがい ない, 違い ある ます ぬ]
  # The last words to give up when no example has the whole shell.
  essential: [た, "?", れる, せる, たい, (可能)る, 出来る, てください]
  # Words that the other language often leaves unsaid.
  omissible: [私, 僕, 貴方, 君, 其れ, 其の, 自分, こと, 事, 物, 方]
  # Voice and aspect, whose English need be no word of its own.
  unflagged: [れる, ている, てある, てくる, ていく, ておく, てやる, てしまう, たものだ]
  # Auxiliaries, by lemma, that add no more than tense, aspect, voice, polarity or politeness.
  tense_only: [ます, です, だ, た, ない, いる, てる, ある, する, なる, れる, くる, 来る, いく, 行く, しまう,
               くれる, おる, くださる, 下さる, なさる]
  # Auxiliaries of voice, by lemma, which stand next to the verb.
  voice: [れる, られる, せる, させる]
  # Besides pronouns, words that belong to a shell when they have no partner.
  implied: [その, 自分]
  # Words that an example may add without adding meaning.
  weak: [する, ある, いる, なる, こと, もの, 事, 物, 人, ところ, 方, ほう, よう, ため, の]
  interrogatives: [何, 誰, 何処, 何時, 何故, どう, 何の, 何れ, どんな, 何方, 幾ら, 幾つ]

en:
  light: [a, an, the]
  simple_expressions: [a, an, the, be, do, of, to, in, "on", at, for, that, and, "'s", "'", with, by,
                       as, which, who, whom, where, when, into, from, up, out]
  same: [[NNS, ""]]
  negations: [not, "n't", never, "no", nothing, nobody, neither, nor, without, cannot, nowhere,
              hardly, unable, unless]
  lower_case_negations: [none]
  negative_words: "\\b(?:un(?!der|i|til|cle|fortunately|pack)|dis(?!c[ou][vsn]|p|t[ari]|[hke])|im[mp]o(?!rt)|inva|inco[rm]|non(?!e\\b)|none of|mis[su]|fail|absent|few|little|only|seldom|rarely|scarcely|refuse|lack|lest|yet)|less\\b"
  # These negate the whole clause from their place in it, except in the phrases below.
  clause_negators: ["no", nothing, nobody, none of, never]
  negates_nothing: [no doubt, no matter, no use, no good, no wonder]
  false_negations: [can not help, could not help, not only, no choice, whether or not]
  essential: [not, "?", VBD]
  omissible: [i, you, it, we, they, me, my, your, his, her, its, our, their, them, one]
  tense_only: [do, be, have, not, will, been, being]
  implied: []
  weak: [never, "no", be, have, do, get, make, go, let, want, used, able, one, there, thing, people]
  # Regular expressions for the Japanese lemmas that can render a modal in a statement.
  modals:
    can: &can "可能|でき|出来|れる|[得え]る|かね|[いよ良]い|かも|はず|だろ|でしょ|[わ分]かる|いける|がたい|にくい"
    could: *can
    may: &may "かも|[し知]れ|[いよ良]い|可能|でき|出来|こと ?[がも]|場合|だろ|でしょ|構|かま|いけ|よろしい|[得え]る|なら"
    might: *may
    must: "な[らる]|いけ|べ[きし]|必要|違い|ちがい|はず|なく|なきゃ|ざる|くださ|下さ|だめ"
    please: "くださ|下さ|なさ|願|ちょうだい|くれ|もら|いただ|頂|どうぞ|どうか|ほし|欲し|[てで]( [ねよ])?$"
    should: "べ[きし]|ほう|方|な[らる]|いけ|はず|必要|[いよ良]い|くださ|下さ|なさ|だろ|でしょ|こと"
  # Tried in their place where no Japanese expression translates these.
  near_modals: {might: may, could: can, would: will, shall: will, ought: should}
  # Subordinators whose clause takes が for its subject.
  binding: [if, when, whenever, unless, before, after, until, till, while, once, whether, soon, long]
  # Prepositions that Japanese says with a noun or a verb: before a predicate, and before a noun.
  prepositions:
    above: [の 上 に, の 上 の]
    across: [を 横切っ て, の 向こう の]
    alongside: [と 並ん で, の そば の]
    amid: [の 中 で, の 中 の]
    among: [の 中 で, の 中 の]
    around: [の 周り に, の 周り の]
    behind: [の 後ろ に, の 後ろ の]
    below: [の 下 に, の 下 の]
    beneath: [の 下 に, の 下 の]
    beside: [の そば に, の そば の]
    beyond: [を 越え て, の 向こう の]
    by means of: [に よっ て, に よる]
    down: [を 下っ て, の 先 の]
    in front of: [の 前 に, の 前 の]
    inside: [の 中 に, の 中 の]
    instead of: [の 代わり に, の 代わり の]
    near: [の 近く に, の 近く の]
    onto: [の 上 に, へ の]
    opposite: [の 向かい に, の 向かい の]
    out: [から, から の]
    outside: [の 外 に, の 外 の]
    over: [の 上 に, の 上 の]
    past: [を 過ぎ て, の 先 の]
    under: [の 下 に, の 下 の]
    underneath: [の 下 に, の 下 の]
    up: [を 上っ て, の 上 の]
    upon: [の 上 に, の 上 の]
  # Supplied, in turn, where the Japanese states no subject.
  implied_subjects: [I, you, it, we]
  interrogatives: [what, who, where, when, why, how, which, whose, whom]
