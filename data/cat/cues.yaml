# What shows, without a parser, that two texts say the same.

# Words that a translation often has no counterpart for.
function_words:
  ja: '助詞|助動詞|補助記号|記号|空白|代名詞|連体詞|接続詞|感動詞|名詞-数詞|動詞-非自立可能|形容詞-非自立可能|.*助動詞語幹'
  ja_lemmas: [こと, もの, ため, ところ, いう, よる, おく, つく, 等, ら, たち, 的, 御, お, さん]
  en: [a, an, the, of, to, in, "on", at, by, for, with, from, as, or, and, but, be, have, do, will,
       would, shall, should, can, could, may, might, must, not, "no", that, this, these, those, there,
       which, who, whom, whose, what, it, its, i, me, my, you, your, he, him, his, she, her, we, us,
       our, they, them, their, one, oneself, something, someone, somebody, etc, esp, so, such, than,
       then, also, if, when, into, up, out, get, any, some]

# About how many English letters and spaces one character stands for. The first pattern counts.
sizes:
  - ['[\u3400-\u9fff\uf900-\ufaff々]', 4.1]
  - ['[ァ-ヺーｦ-ﾟ]', 1.9]
  - ['[ぁ-ゖ]', 1.5]

# How a text may end: with a stop, as a whole sentence does, or in the middle of a phrase.
endings:
  stop: '[.!?:。．！？：…][\s"''”’」』)）]*\Z'
  predicate: '(?:[ただるすいうんくむつぶぐかよねわぞさ]|[a-z0-9)"''”](?=[.!?:]))[.!?:。．！？：」』"]*\Z'
  open: '(?:\b(?:[Tt]he|an?|of|to|and|or|but|that|with|by|from|as|is|are|was|were|my|your|his|their)|[,、，はがをにとも])[.。]?\Z'

# Where else an English sentence may end. Pairing joins again what was cut in error.
possible_end: '(?:(?<=[A-Za-z]{4}\.)(?<!pprox\.)(?<![Dd]ept\.)|(?<=[)"''”]\.)|(?<=\.[)"”])|(?<=\d{4}\.)) +(?=[\d*]|[a-z_]+[ _.(])(?<![)"”] (?=[a-z]))|(?<=\betc\.) +(?=[A-Z][a-z])'
