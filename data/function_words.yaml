# Which tokens are function words, and so join the node of a content word.
# Inner words belong to the node itself; outer words belong to the edge to its parent.

punctuation: ",.;:!?…、。，．：；！？・—–-‐―\"'“”‘’()（）[]［］{}「」『』【】〈〉《》"
commas: ",、，"
brackets: {"(": ")", "（": "）", "[": "]", "［": "］", "{": "}", "「": "」", "『": "』",
           "【": "】", "〈": "〉", "《": "》", "“": "”", "‘": "’"}

ja:
  # The lexicon in expressions/ decides first. These rules take what it does not know.
  # UniDic tags, by prefix.
  tags: [助詞, 助動詞, 形状詞-助動詞語幹, 名詞-助動詞語幹]
  relations: [aux, cop, mark, case, fixed]
  # The lists below hold normalised forms.
  prefixes: [御]
  suffixes: [達, 等, さん, 様, 君, ちゃん, 氏, 共]
  # After a pronoun these make another word: 彼ら is "they".
  pronoun_suffixes: [達, 等, 方, 共]
  # Counters that only classify what is counted, unlike units such as 円 and 年.
  classifiers: [つ, 個, 人, 名, 匹, 頭, 羽, 本, 枚, 冊, 台, 軒, 件, 通, 着, 隻, 機, 脚, 輪, 編, 曲]
  # Nouns that count as function words where the parser hangs them on an earlier word.
  formal_nouns: [こと, 事, 物, 為, 訳, 筈, 所, 方, 積もり, 様, 違い, 上, 度]
  # In 部屋に大きい机がある, the parser often hangs 部屋に on the adjective. Only these take a に.
  existence_verbs: [有る, 居る]
  adjectives_with_ni: [近い, 遠い, 良い, 悪い, 強い, 弱い, 詳しい, 優しい, 厳しい, 等しい, 相応しい, 親しい,
                       多い, 少ない, 無い, 必要, 便利, 有利, 不利, 親切, 重要, 大切, 特有, 共通, 有効, 最適]
  light_verb: 為る

en:
  inner_relations: [aux, cop, expl]
  inner_words: [a, an, the, not, "n't", please]
  outer_relations: [case, mark, cc]
  # These count as auxiliaries where "to" and a verb follow at once. Lemmas, or forms after "=".
  catenatives: [have, ought, need, want, seem, able, =going, =used, =supposed, =about, =got]
  # The same, but only after "would".
  wishes: [like, love]
  # Prepositions and subordinators of several words, which the parser gives a content word.
  markers: [in spite of, regardless of, thanks to, contrary to, in addition to, in case of,
            on account of, owing to, in terms of, with regard to, with respect to, by means of,
            for the sake of, in accordance with, on behalf of, in place of, apart from, as long as,
            so long as, as soon as, as far as, even if, even though, now that, prior to]
  adverbial_subordinators: [when, whenever]
  relative_pronoun_tags: [WDT, WP, WRB]
  content_relations: ["compound:prt"]
  # A word with one of these tags keeps its own node, whatever relation the parser gives it.
  content_tags: [NOUN, PROPN, NUM, SYM, X]
  # A full stop after one of these does not end a sentence.
  abbreviations: [mr, mrs, ms, dr, prof, st, mt, jr, sr, vs, etc, inc, ltd, co, corp, fig, "no",
                  e.g, i.e, cf, a.m, p.m, u.s, u.k, approx, dept, gen, gov, sen, rev, vol, mfg,
                  bros, assn, intl, univ, ave, blvd]
