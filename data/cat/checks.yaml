# What `check` knows about the two languages. Unless it says otherwise, these are regular expressions.

# English that should have been translated, unlike a name or an acronym.
prose: '(?<![\w./-])(?:[A-Za-z][a-z]* [a-z]+|[a-z]+ [A-Z][a-z]+)(?![\w(=/]|\.\w)'
# So should this, if the dictionary has all its words.
label: '[A-Za-z][a-z]+(?: [A-Z][a-z]+)*[.:!?…]*'
# Where English may hold Japanese.
quoted: '"[^"]*"|“[^“”]*”|''[^'']*''|「[^「」]*」|[(（][^()（）]*[)）]'

# What a glossary adds to a word, and a sentence need not have.
citation_forms:
  ja: '(?<=[^ぁ-ん]{2})(?:する|な)\Z'
  en: '\Ato (?=\w)'

# What follows a number. Where one name starts another, the longer comes first.
units:
  percent: {symbol: '[%％]', ja: パーセント, en: 'per ?cent'}
  yen: {ja: 円, en: yen}
  dollars: {ja: '米?ドル', en: 'dollars?'}
  euros: {ja: ユーロ, en: 'euros?'}
  kilometres: {symbol: km, ja: キロメートル, en: 'kilomet(?:er|re)s?'}
  centimetres: {symbol: cm, ja: 'センチ(?:メートル)?', en: 'centimet(?:er|re)s?'}
  millimetres: {symbol: mm, ja: ミリメートル, en: 'millimet(?:er|re)s?'}
  metres: {symbol: m, ja: メートル, en: 'met(?:er|re)s?'}
  miles: {ja: マイル, en: 'miles?'}
  kilograms: {symbol: kg, ja: キログラム, en: 'kilograms?'}
  milligrams: {symbol: mg, ja: ミリグラム, en: 'milligrams?'}
  grams: {symbol: g, ja: グラム, en: 'grams?'}
  millilitres: {symbol: 'm[lL]', ja: ミリリットル, en: 'millilit(?:er|re)s?'}
  litres: {symbol: L, ja: リットル, en: 'lit(?:er|re)s?'}
  kilobytes: {symbol: '[kK]i?B', ja: キロバイト, en: 'kilobytes?'}
  megabytes: {symbol: 'Mi?B', ja: メガバイト, en: 'megabytes?'}
  gigabytes: {symbol: 'Gi?B', ja: ギガバイト, en: 'gigabytes?'}
  bytes: {ja: バイト, en: 'bytes?'}
  bits: {ja: ビット, en: 'bits?'}
  celsius: {symbol: '°C|℃', ja: '度C', en: degrees Celsius}
  fahrenheit: {symbol: '°F|℉', ja: '度F', en: degrees Fahrenheit}
  milliseconds: {symbol: ms, ja: ミリ秒, en: 'milliseconds?'}
  seconds: {ja: 秒, en: 'seconds?'}
  minutes: {ja: '分(?!の)', en: 'minutes?'}
  hours: {ja: 時間, en: 'hours?'}
  days: {ja: '日間', en: 'days?'}
  weeks: {ja: '週間', en: 'weeks?'}
  months: {ja: '[かヶカケ箇]月', en: 'months?'}
  years: {ja: '年間', en: 'years?'}
# Plain characters before a number, each with one of the units above.
currency_signs: {$: dollars, ¥: yen, €: euros}
