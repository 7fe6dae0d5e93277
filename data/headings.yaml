# Words that head the columns of a table, or name the keys of JSON. A cell is a heading if it has
# no other words. Where it has several, the first list that holds one says what the column is.
other: [
  id, "no", num, number, index, key, note, notes, comment, comments, remarks, context, status, lang,
  language, locale, code, date, author, score, file, url, definition, reading, kana, romaji, pos,
  番号, キー, 備考, 注, 注記, メモ, コメント, 状態, 言語, 日付, 定義, 読み, よみ, ふりがな, 品詞, 出典,
  chinese, korean, french, german, spanish, italian, portuguese, russian, zh, ko, fr, de, es, pt, ru,
  中国語, 韓国語, フランス語, ドイツ語, スペイン語,
]
ja: [ja, jp, jpn, jap, japanese, 日本語, 和文, 和訳, 邦訳, 日文, 和名, 日本文]
en: [en, eng, enu, english, 英語, 英文, 英訳, 英名]
source: [source, src, original, input, msgid, 原文, 原語, ソース, 翻訳元]
target: [target, tgt, trg, translation, translated, reference, output, msgstr, 訳文, 訳語, 翻訳, 訳, 対訳, ターゲット, 翻訳先]
text: [
  text, sentence, sentences, segment, string, term, terms, word, phrase, message, column, col,
  文, 文章, 例文, 本文, テキスト, 用語, 単語, 表記,
]
region: [us, gb, uk, au, ca, cn, tw, kr, japan, united, states, kingdom, 日本, 米国, 英国]
