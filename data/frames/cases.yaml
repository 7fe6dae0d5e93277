# Deep cases. Model-written. For each marker, or semantic class of markers, the first row that fits
# gives the case. A row may ask for the noun's category, the predicate's, and the voice.
# "pattern" is the case that the predicate's category gives the marker, if it gives one.

markers:
  が: [{case: pattern}, {case: object}]
  を: [{case: pattern}, {case: object}]
  に:
    - {noun: [time], case: time}
    - {noun: [manner], case: manner}
    - {noun: [animate], voice: [passive, causative passive], case: agent}
    - {noun: [force], voice: [passive], case: cause}
    - {noun: [place], predicate: [transfer, communication, acquisition], case: goal}
    - {case: pattern}
    - {noun: [place], case: location}
    - {case: goal}
  で:
    - {noun: [time], case: time}
    - {noun: [manner, number, animate], case: manner}
    - {noun: [place], case: location}
    - {noun: [force, event, mental], case: cause}
    - {noun: [vehicle], predicate: [motion, movement], case: means}
    - {noun: [physical], case: instrument}
    - {noun: [attribute], predicate: [change, emergence, motion, phase], case: cause}
    - {noun: [attribute], case: manner}
    - {case: means}
  agency: &by
    - {noun: [animate], voice: [passive, causative passive], case: agent}
    - {predicate: [attribute, relation, identity], case: condition}
    - {noun: [animate, time], case: condition}
    - {noun: [force, event, attribute, mental], case: cause}
    - {noun: [physical, information], case: instrument}
    - {case: means}
  によって: *by
  のため: [{noun: [force, event, quantity], case: cause}, {case: purpose}]
  へ: [{case: pattern}, {case: goal}]
  と: [{case: pattern}, {case: participant}]
  から: [{noun: [time], case: time}, {case: pattern}, {case: source}]
  まで: [{noun: [time], case: time}, {case: goal}]
  instrument: [{case: instrument}]
  means: [{case: means}]
  position: [{case: location}]
  path: [{case: goal}]
  range: [{case: degree}]
  cause: [{case: cause}]
  purpose: [{case: purpose}]
  basis: [{case: condition}]
  condition: [{case: condition}]
  concession: [{case: concession}]
  time: [{case: time}]
  manner: [{case: manner}]
  comparison: [{case: comparison}]
  capacity: [{case: role}]
  association: [{case: participant}]
  subject-matter: [{case: subject matter}]
  embedding: [{case: content}]

# The same for a clause, where its marker means something else than after a noun.
clause_markers: {が: concession, から: cause, と: condition, に: purpose, には: purpose, ため: purpose,
                 まで: time, て: sequence, "": sequence}
# 「Xを用いて」 names an instrument, as 「Xで」 does.
using:
  - {tool: を, verbs: [使う, 用いる, 使用, 利用, 活用], markers: [て, "", ば, と, たら, ことによって, ことで]}
  - {tool: が, verbs: [有る], markers: [ば, と]}
# Particles that stand with a case particle or hide it. The first ones make a topic.
topic_particles: [は, も, でも]
quoting_topics: [なんて, って, だって, とは, というのは]
# After a clause these nouns give its time: 加熱する前.
time_links: [前, 後, 間, 時]
focus_particles: [こそ, さえ, しか, だけ, のみ, など, ばかり, くらい, すら, ずつ]
# The case that an English preposition in the memory's examples shows.
prepositions: {with: instrument, by: means, in: location, at: location, "on": location, to: goal,
               into: goal, from: source, for: purpose, of: cause}
degree_adverbs: [迚も, 非常, 極めて, 可成, 少し, 一寸, 最も, 一番, 余り, 大変, 随分, 稍, 比較的, もっと, 更に, 凄い, 十分, 特に,
                 本当, 実に, 大分, 結構, 相当, 割と, 割合, 中々, 少々, 若干, 全然, 丁度, 其れ程, そんな]
# English counts without them: 穴が二箇所ある, "has two holes".
silent_counters: [箇所, 基, 点, 棟, 室, 校, 社, 店, 席, 部, 体, 株, 粒, 組, 問, 例]
quantity_adverbs: [沢山, 多い, 多く, 多数, 一杯, 数多く, 複数, 幾つ]
# A clause before one of these says what it is, and has no gap for it.
content_nouns: [事, こと, 為, 筈, 訳, 必要, 可能性, 事実, 予定, 理由, 目的, 方法, 工程, ステップ, 手順, 匂い, 音, 様子,
                場合, 結果, 経験, 機会, 恐れ, 傾向, 効果, 機能, 能力]
# Before these an adjective says what, not how: 赤くなる.
take_a_complement: 成る 為る 有る 無い 見える 聞こえる 感じる 思う 思える 保つ 出来る
