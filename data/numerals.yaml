ja:
  digits: {〇: 0, 零: 0, 一: 1, 二: 2, 三: 3, 四: 4, 五: 5, 六: 6, 七: 7, 八: 8, 九: 9,
           壱: 1, 弐: 2}
  first_year: [元, 元年]
  units: {十: 10, 拾: 10, 百: 100, 千: 1000}
  scales: {万: 10000, 億: 100000000, 兆: 1000000000000}
en:
  # In order of value, from 0 to 19.
  small: [zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen,
          fourteen, fifteen, sixteen, seventeen, eighteen, nineteen]
  tens: {twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80,
         ninety: 90}
  units: {hundred: 100, dozen: 12}
  scales: {thousand: 1000, million: 1000000, billion: 1000000000, trillion: 1000000000000}
  ordinals: {first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6, seventh: 7, eighth: 8,
             ninth: 9, tenth: 10, eleventh: 11, twelfth: 12, thirteenth: 13, fourteenth: 14,
             fifteenth: 15, sixteenth: 16, seventeenth: 17, eighteenth: 18, nineteenth: 19,
             twentieth: 20, thirtieth: 30, once: 1, twice: 2}
  months: [january, february, march, april, may, june, july, august, september, october, november,
           december]
weekdays: {Thursday: 木曜日, Tuesday: 火曜日, Wednesday: 水曜日, Friday: 金曜日, Monday: 月曜日}

# For finding the numbers of running text. A number that is sure must be in the translation too.
# One that is only possible can answer for a sure one, and is never missed.
mentions:
  ja:
    # Kanji are sure to be a number before one of these, unless they begin an idiom.
    counters: '[つ人名個本枚冊台軒件通匹頭羽杯回度階番歳才円年月日時分秒週倍割点章行桁%]|[かヶカ箇]月|[ァ-ヺ]{2}'
    idioms: '(?<=[数何幾])|十分|十二分|二人|二度と|二度目|三日月|万[年歳人]|[百千]人力|二階'
    minus: 'マイナス|零下|氷点下'
    possible: {両: [2], 双: [2], ふた: [2], 対: [2], ペア: [2], 再: [2], 倍: [2], 隔: [2], 次: [2],
               半: [2, 6, 30, 50], ダブ: [2], みっ: [3], トリプル: [3], ひと: [1], 単: [1], 初: [1],
               先頭: [1], 元: [1], 正月: [1], ついたち: [1], ゼロ: [0], 空: [0], ダース: [12],
               正午: [12], はたち: [20], 世紀: [100], サード: [3], 四半: [15, 25]}
  en:
    # "Second" and "May" are more often something else.
    unsure: [zero, one, first, second, once, twice, may, dozen]
    # These only look like the plural of one.
    no_numbers: [seconds]
    minus: 'minus |negative '
    possible: {a: [1], an: [1], single: [1], each: [1], every: [1], per: [1], all: [1],
               whole: [1], entire: [1], another: [1, 2], secondary: [2],
               alone: [1], only: [1], most: [1], best: [1], daily: [1], oneself: [1],
               both: [2], couple: [2, 3], pair: [2], double: [2], twin: [2], again: [2],
               binary: [2], upstairs: [2], square: [2], few: [2, 3], several: [2, 3, 4, 5],
               half: [1, 2, 6, 30, 50], quarter: [1, 3, 4, 15, 25, 45], triple: [3], cube: [3],
               octal: [8], decimal: [10], decade: [10], teen: [10], teenager: [10], hex: [16],
               hexadecimal: [16], noon: [12], midnight: [0, 12], fortnight: [2, 14],
               century: [100], "no": [0], nonzero: [0], thirtie: [30], twentie: [20],
               fortie: [40], fiftie: [50], sixtie: [60], seventie: [70], eightie: [80],
               ninetie: [90], jan: [1], feb: [2], mar: [3], apr: [4], jun: [6], jul: [7], aug: [8],
               sep: [9], sept: [9], oct: [10], nov: [11], dec: [12]}
