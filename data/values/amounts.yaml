# Amounts. See docs/values.md. A value in quotes is a regular expression.

# By group, each unit's English singular and plural, and its Japanese. After these come its other
# English and Japanese spellings.
units:
  length:
    - [meter, meters, メートル, metre, metres]
    - [kilometer, kilometers, キロメートル, kilometre, kilometres]
    - [centimeter, centimeters, センチ, centimetre, centimetres, センチメートル]
    - [millimeter, millimeters, ミリメートル, millimetre, millimetres]
    - [micrometer, micrometers, マイクロメートル, micrometre, micrometres]
    - [nanometer, nanometers, ナノメートル, nanometre, nanometres]
    - [mile, miles, マイル]
    - [yard, yards, ヤード]
    - [foot, feet, フィート]
    - [inch, inches, インチ]
  measure:
    - [gram, grams, グラム]
    - [kilogram, kilograms, キログラム, kilo, kilos]
    - [milligram, milligrams, ミリグラム]
    - [ton, tons, トン, tonne, tonnes]
    - [ounce, ounces, オンス]
    - [liter, liters, リットル, litre, litres]
    - [milliliter, milliliters, ミリリットル, millilitre, millilitres]
    - [gallon, gallons, ガロン]
    - [square meter, square meters, 平方メートル, square metre, square metres, 平米]
    - [square kilometer, square kilometers, 平方キロメートル, square kilometres, 平方キロ]
    - [square mile, square miles, 平方マイル]
    - [square foot, square feet, 平方フィート]
    - [cubic meter, cubic meters, 立方メートル, cubic metre, cubic metres]
    - [hectare, hectares, ヘクタール]
    - [acre, acres, エーカー]
    - [kilobyte, kilobytes, キロバイト]
    - [megabyte, megabytes, メガバイト]
    - [gigabyte, gigabytes, ギガバイト]
    - [terabyte, terabytes, テラバイト]
    - [watt, watts, ワット]
    - [kilowatt, kilowatts, キロワット]
    - [volt, volts, ボルト]
    - [ampere, amperes, アンペア]
    - [hertz, hertz, ヘルツ]
    - [calorie, calories, カロリー]
    - [kilocalorie, kilocalories, キロカロリー]
    - [knot, knots, ノット]
    - [degree, degrees, 度]
    - [degree Celsius, degrees Celsius, ℃, degrees centigrade, 度C]
    - [degree Fahrenheit, degrees Fahrenheit, ℉, 度F]
  money:
    - [yen, yen, 円]
    - [dollar, dollars, ドル]
    - [US dollar, US dollars, 米ドル, U.S. dollars]
    - [euro, euros, ユーロ]
    - [pound, pounds, ポンド]
    - [cent, cents, セント]
    - [yuan, yuan, 人民元]
  share:
    - [percent, percent, パーセント, per cent]
  # From the longest to the shortest.
  duration:
    - [year, years, 年, 年間]
    - [month, months, か月, ヶ月, ヵ月, カ月, ケ月, 箇月, か月間, ヶ月間, ヵ月間, カ月間]
    - [week, weeks, 週間]
    - [day, days, 日, 日間]
    - [hour, hours, 時間]
    - [minute, minutes, 分, 分間]
    - [second, seconds, 秒, 秒間]
    - [millisecond, milliseconds, ミリ秒]
  age:
    - [year old, years old, 歳, years of age, 才]
# The search reads these in place of a rarer unit of the group.
read_as: {length: meter, measure: gram}
# They are the same in both languages.
symbols: '(?:[kcmµμn]?m[23²³]?|[kmµμ]?g|[mµμd][lL]|L|cc|[KMGTP]i?B|kB|[kKMG]?bps|[kMG]?Hz|px|dpi|fps|rpm|ppm|mph|mAh?|[kMG]?Wh?|[km]?V|[mµμn]s|[hkM]?Pa|dB|k?cal|°[CF]?|[℃℉㎏㎎㎞㎝㎜㎡㎥㎖ℓ%])(?:/(?:h|s|min|[km]?[gmL][23²³]?))?'
# For comparing two texts.
same_as: {m: meter, km: kilometer, cm: centimeter, mm: millimeter, g: gram, kg: kilogram, mg: milligram,
          L: liter, mL: milliliter, ml: milliliter, KB: kilobyte, MB: megabyte, GB: gigabyte, "%": percent,
          US dollar: dollar, degree Celsius: degree, degree Fahrenheit: degree}
signs: {US$: US dollar, $: dollar, ¥: yen, ￥: yen, €: euro, £: pound}
# After a sign: $5m.
short_scales: {k: thousand, K: thousand, m: million, M: million, bn: billion, B: billion}
# What Japanese puts before an amount, and English after it.
qualifiers: {時速: per hour, 分速: per minute, 秒速: per second, 摂氏: Celsius, 華氏: Fahrenheit}

# The nearest cue in the sentence chooses the unit. With none, `otherwise` is taken and flagged;
# without that, the word is no unit.
ambiguous:
  キロ:
    otherwise: kilometer
    cues:
      kilogram: '重|太[っりる]|痩|やせ|減量|買|運[びんぶ]|持ち上|荷|(?<![南北欧日])米(?!国)|肉|粉|砂糖|塩|野菜|果物|りんご|収穫|積載'
      kilometer: '[時分秒]速|速度|距離|[走歩泳離]|長さ|全長|延長|半径|直径|[東西南北沖先幅道駅]|地点|圏|渋滞|マラソン|運転|飛|進'
  ミリ:
    otherwise: millimeter
    cues:
      millimeter: '[厚幅雨径]|長さ|高さ|深さ|降水|隙間|フィルム|レンズ'
      milliliter: '水(?![量位])|牛乳|[液油酒汁瓶]|飲|注[ぎいぐ]|容量|ボトル'
      milligram: '[錠薬]|服用|投与|摂取|含有'
  ギガ: {cues: {gigabyte: '容量|メモリ|データ|通信|ファイル|ディスク'}}
  メガ: {cues: {megabyte: '容量|メモリ|データ|ファイル|ディスク'}}
  度: {cues: {degree: '[気体水室高低]温|温度|熱が|[加予]熱|オーブン|角度|[北南]緯|[東西]経|回転|傾|摂氏|華氏|氷点下|零下|マイナス|沸'}}

# What each language puts before or after an amount, and how it is written for a measure, a count
# and an age.
bounds:
  or more:
    ja: {after: '以上', written: '{}以上'}
    en: {after: ' (?:or|and) (?:more|over|above|older|greater|higher|longer)\b(?! than| (?:the|an?) )',
         before: '(?:no|not) (?:less|fewer) than ', written: '{} or more', age: '{} or over'}
  or less:
    ja: {after: '以下', written: '{}以下'}
    en: {after: ' (?:or|and) (?:less|fewer|under|below|younger|lower|shorter)\b(?! than| (?:the|an?) )',
         before: '(?:no|not) more than ', written: '{} or less', count: '{} or fewer', age: '{} or under'}
  less than:
    ja: {after: '未満', written: '{}未満'}
    en: {before: '(?:less|fewer) than |under (?=\S+ years (?:old|of))', written: 'less than {}',
         count: 'fewer than {}', age: 'under {}'}
  more than:
    ja: {after: '超(?![えすしさ過])', written: '{}超'}
    en: {before: 'more than |over (?=\S+ years (?:old|of))', written: 'more than {}', age: 'over {}'}

# Numbers that are not exact. The first Japanese is written.
rough:
  dozens of: [数十, 何十]
  hundreds of: [数百, 何百]
  thousands of: [数千, 何千]
  tens of thousands of: [数万, 何万]
  hundreds of thousands of: [数十万, 何十万]
  millions of: [数百万, 何百万]
  tens of millions of: [数千万, 何千万]
  hundreds of millions of: [数億, 何億]
  billions of: [数十億, 何十億]
  tens of billions of: [数百億, 何百億]
  hundreds of billions of: [数千億, 何千億]
  trillions of: [数兆, 何兆]
  a dozen or so: [十数]

# Other English for some amounts, as it is read.
paraphrases:
  '(?i)(?:several|a few) hundred thousand': hundreds of thousands of
  '(?i)(?:several|a few) hundred(?! thousand| million)': hundreds of
  '(?i)(?:several|a few) thousand': thousands of
  '(?i)(?:several|a few) million': millions of
  '(?i)(?:several|a few) billion': billions of
  '(?i)(?:several|a few) dozen': dozens of
  '(?i)half an hour|a half[ -]hour': 30 minutes
  '(?i)a quarter of an hour': 15 minutes
  '(?i)half a year': 6 months
  '(?i)an? (?=(?:year|month|week|day|hour|minute) and a half)': '1 '
# These read better than the two words.
rough_spans: {dozens of years: decades}

# The search translates these itself, and chooses among them.
counters: '種類|[かヶカ箇][国所]|ページ|バイト|ビット|文字|世帯|[つ人名個本枚冊台軒件通匹頭羽杯回度階歳才倍点行桁社校席票部戸語曲年日]'
# A numeral in kanji is part of a word before any other kanji.
after_kanji: '[前後間以未超程頃半待歩走泳買払休遅早過経働寝来]|[^\u4e00-\u9fff]|\Z'
# These hold no amount.
idioms:
  ja: '十分(?![間後前]|待|遅|かか|ほど|[くぐ]らい)|十二分|五分五分|(?<=五分)五分|[一二三七八九]分(?=[咲袖目丈])|[一万千]円(?=に広)|一[度分日年](?![間半0-9])|[万千百]年|万[一人歳]|[0-9]+分(?=[割類野岐布析散解離子母])|[0-9]+年[生代度]|三日月|十数え|[数何][十百千]年(?=代)'
  en: '(?i)one (?:day|second|minute|year|week|month|hour|foot|degree)\b(?! (?:and|or) )|one(?: or more|[\x27’]s)|two feet\b(?! (?:long|tall|high|wide|deep|of))|\S+ second(?= [a-z])|\w+ degrees? (?:in|from) '
age_groups:
  ja: '(?<![0-9第一二三四五六七八九十百])(?P<age>(?P<tens>[1-9]0|[二三四五六七八九]?十)代)(?![目将天前後半続]|にわた)'
  en: '(?P<copula>\b(?:is|am|are|was|were|be|still) )?\b(?P<age>in (?:his|her|my|your|our|their) (?P<tens>[2-9]0|[a-z]+tie)s)\b'
# An amount of these units is "of" its noun, unless the verb tells of a change.
portions: {units: 'gram|liter|ton|ounce|gallon|^[km]?[gL]$|^ml$|^cc$', change: '.{0,4}[増減上下落太痩超]'}
# Denominators that are no ordinals.
denominators: {half: 2, halves: 2, quarter: 4, quarters: 4}
