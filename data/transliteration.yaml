# Hepburn romanisation. The longest match wins; ッ and ー are handled in code.
kana: {
  ア: a, イ: i, ウ: u, エ: e, オ: o, カ: ka, キ: ki, ク: ku, ケ: ke, コ: ko,
  サ: sa, シ: shi, ス: su, セ: se, ソ: so, タ: ta, チ: chi, ツ: tsu, テ: te, ト: to,
  ナ: na, ニ: ni, ヌ: nu, ネ: ne, ノ: "no", ハ: ha, ヒ: hi, フ: fu, ヘ: he, ホ: ho,
  マ: ma, ミ: mi, ム: mu, メ: me, モ: mo, ヤ: ya, ユ: yu, ヨ: yo,
  ラ: ra, リ: ri, ル: ru, レ: re, ロ: ro, ワ: wa, ヰ: i, ヱ: e, ヲ: o, ン: "n",
  ガ: ga, ギ: gi, グ: gu, ゲ: ge, ゴ: go, ザ: za, ジ: ji, ズ: zu, ゼ: ze, ゾ: zo,
  ダ: da, ヂ: ji, ヅ: zu, デ: de, ド: do, バ: ba, ビ: bi, ブ: bu, ベ: be, ボ: bo,
  パ: pa, ピ: pi, プ: pu, ペ: pe, ポ: po, ヴ: vu,
  ァ: a, ィ: i, ゥ: u, ェ: e, ォ: o, ャ: ya, ュ: yu, ョ: yo, ヮ: wa, ヵ: ka, ヶ: ga, ・: " ",
  キャ: kya, キュ: kyu, キョ: kyo, シャ: sha, シュ: shu, ショ: sho, シェ: she,
  チャ: cha, チュ: chu, チョ: cho, チェ: che, ニャ: nya, ニュ: nyu, ニョ: nyo,
  ヒャ: hya, ヒュ: hyu, ヒョ: hyo, ミャ: mya, ミュ: myu, ミョ: myo, リャ: rya, リュ: ryu, リョ: ryo,
  ギャ: gya, ギュ: gyu, ギョ: gyo, ジャ: ja, ジュ: ju, ジョ: jo, ジェ: je,
  ヂャ: ja, ヂュ: ju, ヂョ: jo, ビャ: bya, ビュ: byu, ビョ: byo, ピャ: pya, ピュ: pyu, ピョ: pyo,
  ファ: fa, フィ: fi, フェ: fe, フォ: fo, フュ: fyu, ティ: ti, トゥ: tu, テュ: tyu,
  ディ: di, ドゥ: du, デュ: dyu, ウィ: wi, ウェ: we, ウォ: wo, イェ: ye, クァ: kwa, クォ: kwo,
  ツァ: tsa, ツィ: tsi, ツェ: tse, ツォ: tso, ヴァ: va, ヴィ: vi, ヴェ: ve, ヴォ: vo, ヴュ: vyu,
}

# Each list holds [regular expression, replacement] pairs, applied in order.

# Makes the usual spellings of one Japanese word equal: Kyōto, Kyouto, Kyohto, Kyoto.
spellings:
  - ["o[ou]+|oh(?![aeiouy])", o]
  - ["uu+", u]
  - ["ii+", i]
  - ["aa+", a]
  - ["ee+", e]
  - ["m(?=[bpm])", "n"]
  - ["tch|cch", ch]
  - ["[jz]y", j]
  - [sy, sh]
  - ["ty(?=[auo])", ch]
  - ["nn(?![aeiouy])", "n"]

# Brings an English word near to how it sounds in katakana.
english_sounds:
  - ["[ts]ion", shon]
  - [ture, cha]
  - [ph, f]
  - [th, s]
  - [wh, ho]
  - [igh, ai]
  - ["ch(?=[rln])", k]
  - ["ck|qu?", k]
  - ["c(?=[eiy])", s]
  - ["c(?!h)", k]
  - [x, ks]
  - ["dg|g(?=e)", j]
  - ["(?<=[aeiou])r(?![aeiouy])", ""]
  - ["(?<=..[^aeiou])e\\b", ""]
  - ["(?<=[^aeiou])y", i]
  - ["e[ea]", i]
  - [oo, u]

# Drops the vowels that katakana adds after consonants.
katakana_sounds:
  - ["(?<=[kgszfbpmrv])u(?=[^aeiou]|$)", ""]
  - ["(?<=[td])o(?=[^aeioun]|$)", ""]
  - ["(?<=ch)i$|(?<=j)i$|(?<=sh)u$", ""]
  - ["tsu?", t]

# Differences that katakana cannot show. Applied to both sides last.
merged_sounds:
  - [l, r]
  - [v, b]
  - [z, s]
  - ["m(?=[bp])", "n"]
  - ["(.)\\1+", "\\1"]

# Sound changes at the start of a kanji inside a compound.
voicing: {k: g, s: z, sh: j, t: d, ts: z, ch: j, h: b, f: b}
