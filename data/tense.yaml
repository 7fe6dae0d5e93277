# Tense, aspect and modality. docs/tense.md explains the notation of links.

# The 27 categories of Murata, Ma, Uchimoto and Isahara: the form of the first verb, then links.
# Memories store a category by its position, so the order must not change.
categories:
  present: [VBZ]
  past: [VBD]
  present progressive: [VBZ, be VBG]
  past progressive: [VBD, be VBG]
  present perfect: [VBZ, have VBN]
  past perfect: [VBD, have VBN]
  present perfect progressive: [VBZ, have VBN, be VBG]
  past perfect progressive: [VBD, have VBN, be VBG]
  imperative: [VB]
  is able to: [VBZ, be able to VB]
  was able to: [VBD, be able to VB]
  is going to: [VBZ, be going to VB]
  was going to: [VBD, be going to VB]
  can: [VBZ, can VB]
  could: [VBD, can VB]
  have to: [VBZ, have to VB]
  had to: [VBD, have to VB]
  let: [VB, let 's VB]
  may: [VBZ, may VB]
  might: [VBZ, might VB]
  must: [VBZ, must VB]
  need: [VBZ, need to VB]
  ought: [VBZ, ought to VB]
  shall: [VBZ, shall VB]
  should: [VBZ, should VB]
  will: [VBZ, will VB]
  would: [VBD, will VB]

labelling:
  # How a predicate's verbs begin, as LEMMA, /TAG or both; then its category in the present and in
  # the past. The first that fits decides. Other modals are categories under their own names.
  signs:
    - [have be/VBN /VBG, present perfect progressive, past perfect progressive]
    - [have get to, have to, had to]
    - [have better, should, should]
    - [have /VBN, present perfect, past perfect]
    - [have to, have to, had to]
    - [be able to, is able to, was able to]
    - [be go/VBG to, is going to, was going to]
    - [be /VBG, present progressive, past progressive]
    - [need to, need, past]
    - [need /VB, need, past]
    - [ought, ought, ought]
    # The parser takes every 's for "is" and every 'd for "would".
    - [be be/VBN /VBG, present perfect progressive, past perfect progressive]
    - [be be/VBN, present perfect, past perfect]
    - [would better, should, should]
    - [would /VBN, past perfect, past perfect]
  # Words that count beside the verbs.
  also: [to, able, better, ought]
  # These head a node of their own, and still make one predicate with the verb below them.
  carriers: [have, get, able, go, need, ought, use, let, better]

generation:
  # What stands for a modal in the past, and where no finite verb may stand. A past form that is
  # a modal too is final. An entry with "not" is for the link that holds its own negation.
  modals:
    can: {past: could VB, nonfinite: be able to VB}
    could: {past: could have VBN, nonfinite: be able to VB}
    will: {past: would VB, nonfinite: be going to VB}
    would: {past: would have VBN, nonfinite: _}
    shall: {past: should VB, nonfinite: be going to VB}
    should: {past: should have VBN, nonfinite: be supposed to VB}
    ought: {past: ought to have VBN, nonfinite: be supposed to VB}
    may: {past: may have VBN, nonfinite: possibly _}
    might: {past: might have VBN, nonfinite: possibly _}
    must: {past: have to VB, nonfinite: have to VB}
    must not: {past: not be allowed to VB, nonfinite: not be allowed to VB}
    had better: {past: should have VBN, nonfinite: be supposed to VB}
  # Links whose first word is never inflected.
  fixed: {had better: had/have/VBD, used to: used/use/VBD, let 's: let/let/VB}
  # Other links that must come first, and what stands for them further in.
  finite_only: {used to: once _, let 's: _}
  # Other ways to write a link.
  spellings: {have better: had better, use to: used to, cannot: can not, let us: let 's,
              let's: let 's, need not VB: not need to VB}
  # Adverbs that make one idiom with their modal, and so stand before "not".
  bound_adverbs: [better, rather, well]
  # After these "not" follows "to"; elsewhere it comes first, as in "try not to".
  keep_to: [have, be]
  # The words after the first, as TAG or LEMMA/TAG. Others are tagged by their ending.
  words: {to: TO, "'s": PRP, going: go/VBG, better: well/RBR, up: RP, out: RP, "on": RP, "off": RP,
          about: IN, of: IN, in: IN, for: IN, from: IN, at: IN, with: IN, like: IN, as: RB, but: CC,
          a: DT, the: DT, "no": DT, it: PRP, you: PRP, me: PRP, bound: bind/VBN, meant: mean/VBN,
          made: make/VBN, said: say/VBN, thought: think/VBN, told: tell/VBN}
  adverbs: [please, well, rather, just, already, still, never, always, often, sometimes, perhaps,
            maybe, almost, even, also, once, ever, soon, first, too, so, somehow, as, better, yet,
            again]
  adjectives: [likely, unlikely]

# Japanese words are normalised forms.
prediction:
  # Function words that say nothing of tense, aspect or modality, and spellings of one word.
  light: [ます, よ, ね, わ, ぞ, ぜ, さ, 御]
  same: {です: だ, ず: ない, 無い: ない, てる: て 居る, おる: 居る, ん: の}
  persons: {私: I, 僕: I, 俺: I, 私達: we, 僕達: we, 僕等: we, 我々: we, 貴方: you, 君: you,
            御前: you, 貴方達: you, 君達: you}
  subject_markers: [は, が, も]
  # A cue compares the clauses that share a feature with a wider group: those with the same last
  # function words (suffix), the same past or non-past (tense), all clauses (all), or the
  # neighbours by ending (ending). tools/tune_tense_weights.py prints the weights.
  ending_weight: 0.79
  cues:
    suffix: {predicate: 0.10, subject and predicate: 0.16, politeness: 0.30, marker: 0.16,
             adverb: 0.23, phrase before: 0.30, governor: 0.44, main clause: 0.22}
    tense: {dependent: 0.25, subject: 0.18, marker: 0.11, governor: 0.19, main clause: 0.58}
    all: {predicate: 0.31, function word: 0.23}
    ending: {subject and last word: 0.22, 2 characters: 0.17, 5 characters: 0.20,
             8 characters: 0.16}
  # The votes that the wider group keeps for each category that a cue has been seen with.
  smoothing: {ending: 3, cue: 2}
  # In naming the one best category, all but plain present and past count this many times.
  boldness: 1.5
  # The memory's share beside the general model is most * (n + 0.5) / (n + clauses), where n of its
  # clauses have the same last function words.
  memory_share: {most: 0.8, clauses: 4}
  # With an object and one of these adverbs, ている is an action under way, unless its verb is a
  # state: one that the general model makes progressive less often than `least`. Free translations
  # hide how sure that is.
  ongoing: {adverbs: [今, 只今, 唯今, 目下, 今頃], suffix: て 居る, category: present progressive,
            least: 0.2, factor: 1000}

# The default thesaurus classes. A word takes the row and column of the nearest of these, by word
# vectors.
classes:
  - [人, 私, 彼, 友達, 先生, 母, 子供, 医者, 犬, 政府]
  - [物, 本, 車, 服, 机, 料理, 水, 花, 手, 機械]
  - [場所, 家, 学校, 駅, 町, 山, 日本, 部屋, 会社, 外]
  - [時間, 今日, 昨日, 明日, 朝, 年, 最近, 将来, 毎日, 前]
  - [問題, 意見, 理由, 方法, 計画, 言葉, 経済, 病気, 事故, お金]
  - [作業, 勉強, 仕事, 説明, 使用, 変更, 開始, 成功, 参加, 結婚]
  - [行く, 来る, 帰る, 歩く, 走る, 入る, 出る, 着く, 住む, 待つ]
  - [思う, 知る, 分かる, 考える, 信じる, 忘れる, 感じる, 言う, 聞く, 見る]
  - [作る, 使う, 書く, 読む, 食べる, 買う, 持つ, 置く, 切る, 与える]
  - [変わる, なる, ある, 始まる, 終わる, 増える, 壊れる, 死ぬ, 降る, 似る]
  - [大きい, 良い, 悪い, 高い, 多い, 難しい, 美しい, 寒い, 必要, 簡単]
  - [嬉しい, 好き, 悲しい, 心配, 欲しい, 怒る, 驚く, 疲れる, 親切, 楽しい]
  - [とても, もう, まだ, いつも, すぐ, 少し, 全く, きっと, もし, ずっと]
