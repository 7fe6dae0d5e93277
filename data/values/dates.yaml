# Dates and times of day. See docs/values.md. A value in quotes is a regular expression.

weekdays: {Monday: 月, Tuesday: 火, Wednesday: 水, Thursday: 木, Friday: 金, Saturday: 土, Sunday: 日}
# The first years of the modern eras. The dictionary has the others.
eras: {明治: 1868, 大正: 1912, 昭和: 1926, 平成: 1989, 令和: 2019}
# Of a decade. The first is written.
parts: {early: [初頭, 前半, 初め], mid: [半ば, 中頃], late: [後半, 末]}

ja:
  # After this, or before that, 年 counts years.
  before_duration: '(?:約|過去|およそ|創立|創業|樹齢|築)\Z'
  duration: '[間前後分半]|以上|以内|未満|近く|余|あまり|も(?![、っ])|ほど|[くぐ]らい|かか|続|経|にわた|に[一1]度|ぶり|の歴史'
  # A month or a day before this is no date.
  not_a_date: '[間目生]|あたり|当たり'
  # 日 with no month is a day of one before this.
  after_day: 'に(?![0-9一二三つわ]|な[るっり]|[延短増減])|までに|付'
  lunar: ' ?\(旧暦\)'
  # What leads from a date to another day of its month.
  next_day: '(?:から|と|、|か|または|及び|および) ?'
  range: {before: '', between: 'から、?', after: 'まで(?!に)|にかけて', frame: '{}から'}
en:
  range: {before: '\b[Ff]rom \Z', between: ' (?:to|through|until|till) ', after: '', frame: '{}'}
  # A number is a year after this, unless that follows.
  before_year: '\b(?:[Ii]n|[Ss]ince|[Uu]ntil|[Bb]efore|[Aa]fter|[Dd]uring|(?:spring|summer|autumn|fall|winter|end) of) \Z'
  counted: '[\w%]|[.,]\d| (?!was|is|has|as|his|its|this)[a-z]+s\b| (?:people|yen|feet|B\.?C)'
  before_month: '\b(?:[Ii]n|[Ss]ince|[Uu]ntil) \Z'

# The words that put an hour in one half of the day, and the hours that they go with.
halves:
  a.m.: {ja: {午前: [0, 12], 朝: [3, 11], 早朝: [3, 8]}, en: 'a\.m\.?|am|AM|A\.M\.?|in the morning'}
  p.m.: {ja: {午後: [0, 23], 夕方: [3, 7], 夜: [6, 11], 晩: [6, 11]},
         en: 'p\.m\.?|pm|PM|P\.M\.?|in the (?:afternoon|evening)'}
# Minutes from the hour.
offsets: {half past: 30, quarter past: 15, quarter after: 15, quarter to: -15}
# 時 is no hour before this. 一時 alone is "for a while", unless a particle of time follows.
not_an_hour: '[間代期的点限系]'
after_one: 'に|から|まで|ごろ|頃|です|だ'
