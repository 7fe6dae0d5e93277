# Japanese conjugation. A word's form is decided by the word after it, unless it stands free.

# UniDic's conjugation types, by prefix, and the paradigm that each follows.
paradigm_of:
  五段: 五段
  上一段: 一段
  下一段: 一段
  サ行変格: サ行変格
  カ行変格: カ行変格
  形容詞: 形容詞
  助動詞-ナイ: 形容詞
  助動詞-タイ: 形容詞
  助動詞-ラシイ: 形容詞
  助動詞-レル: 一段
  助動詞-マス: ます
  助動詞-ダ: だ
  助動詞-デス: です
  助動詞-タ: た

forms: [irrealis, passive, continuative, te, past, hypothetical, imperative, volitional, potential,
        attributive, root]

# For each ending, what takes its place in each of `forms`. The longest ending wins, and null or
# a short row leaves the plain form.
paradigms:
  五段:
    う: [わ, わ, い, っ, っ, え, え, おう, え]
    く: [か, か, き, い, い, け, け, こう, け]
    ぐ: [が, が, ぎ, い, い, げ, げ, ごう, げ]
    す: [さ, さ, し, し, し, せ, せ, そう, せ]
    つ: [た, た, ち, っ, っ, て, て, とう, て]
    ぬ: [な, な, に, ん, ん, ね, ね, のう, ね]
    ぶ: [ば, ば, び, ん, ん, べ, べ, ぼう, べ]
    む: [ま, ま, み, ん, ん, め, め, もう, め]
    る: [ら, ら, り, っ, っ, れ, れ, ろう, れ]
    行く: [行か, 行か, 行き, 行っ, 行っ, 行け, 行け, 行こう, 行け]
    いく: [いか, いか, いき, いっ, いっ, いけ, いけ, いこう, いけ]
    問う: [問わ, 問わ, 問い, 問う, 問う, 問え, 問え, 問おう, 問え]
    くださる: [くださら, くださら, ください, くださっ, くださっ, くだされ, ください]
    下さる: [下さら, 下さら, 下さい, 下さっ, 下さっ, 下され, 下さい]
    なさる: [なさら, なさら, なさい, なさっ, なさっ, なされ, なさい]
    しゃる: [しゃら, しゃら, しゃい, しゃっ, しゃっ, しゃれ, しゃい]
    ござる: [ござら, ござら, ござい]
  一段:
    る: ["", "", "", "", "", れ, ろ, よう, られ]
    くれる: [くれ, くれ, くれ, くれ, くれ, くれれ, くれ, くれよう]
  サ行変格:
    する: [し, さ, し, し, し, すれ, しろ, しよう, でき]
    ずる: [じ, じら, じ, じ, じ, ずれ, じろ, じよう, じられ]
  カ行変格:
    来る: [来, 来, 来, 来, 来, 来れ, 来い, 来よう, 来られ]
    くる: [こ, こ, き, き, き, くれ, こい, こよう, こられ]
  形容詞:
    い: [く, null, く, く, かっ, けれ, null, かろう, null, null, ""]
    いい: [よく, null, よく, よく, よかっ, よけれ, null, よかろう, null, null, よさ]
    わいい: [わいく, null, わいく, わいく, わいかっ, わいけれ, null, null, null, null, わい]
  ます:
    ます: [ませ, null, null, まし, まし, null, ませ, ましょう]
  だ:
    だ: [では, null, に, で, だっ, なら, null, だろう, null, な]
  です:
    です: [null, null, null, でし, でし, null, null, でしょう]
  た:
    た: [null, null, null, null, null, たら, null, たろう]

# The form that each word, by lemma, asks of the word before it.
asks_for:
  irrealis: [ない, ぬ, ず]
  passive: [れる, せる]
  continuative: [ます, たい, たがる, ながら, つつ, なさる, やすい, にくい, がち]
  te: [て, てる, ちゃう]
  past: [た, たり]
  hypothetical: [ば]
  potential: [(可能)る]
  attributive: [の, ん]

# What stays behind a ない that is put in: 読まなかったのだ, 読まないだろう.
after_negation: [た, だ, の, ん, か, よ, ね]

# After these endings of a 五段 verb, て and た are voiced.
voicing_endings: [ぐ, ぬ, ぶ, む]
voiced: {て: で, た: だ, ち: じ}
# After a 一段 verb or 来る, these take a longer form.
long_forms: {れる: られる, せる: させる}
# ある has no irrealis form: あらない is ない.
vanishes_before_nai: [ある, 有る, 在る]
