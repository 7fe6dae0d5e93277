# Text as it comes out of PDFs, phones and e-books. See docs/pasted-text.md.

# Radicals that Unicode gives no kanji, or a Chinese one.
radicals: {⺟: 母, ⺠: 民, ⻁: 虎, ⻄: 西, ⻆: 角, ⻑: 長, ⻘: 青, ⻝: 食, ⻣: 骨, ⻤: 鬼, ⻨: 麦, ⻩: 黄, ⻫: 斉,
           ⻭: 歯, ⻯: 竜, ⻲: 亀, ⼾: 戸, ⾭: 青, ⿈: 黄, ⿊: 黒}

# Regular expressions, and what is read in their place.
respellings:
  ja:
    '(?<=[ぁ-ヺ])[ー〜～]{2,}': ー
    # A dash for the long vowel. One between two long words is a dash.
    '(?<=[ァ-ヺ])(?:[−‐―─━]|(?<![ァ-ー]{4})[-－](?=[ァ-ヺぁ-ん]))': ー
    '(?<=[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff])[\ufe00-\ufe0f\U000e0100-\U000e01ef]': ''
  en:
    '(?<=[A-Za-z])(?:[´ʼ′‘]|`(?=(?:[stmd]|re|ve|ll)\b))(?=[a-z])': "'"
    '\b((?i:do|does|did|is|are|was|were|has|have|had|could|would|should|must))nt\b': "\\1n't"
    '\b([Cc]a|[Ww]o)nt(?= (?!of|to)[a-z])': "\\1n't"
    '\bI(m|ve)(?= [a-z])': "I'\\1"
    '\b([Yy]ou|[Tt]hey)(re|ve|ll)\b': "\\1'\\2"
