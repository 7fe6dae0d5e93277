# What the search reads in place of a value. See docs/values.md.

# Words with the grammar of a kind of value, each with a regular expression for its translations.
words:
  day:
    - {en: Thursday, ja: 木曜日, made: 'Thursdays?|木曜日?'}
    - {en: Tuesday, ja: 火曜日, made: 'Tuesdays?|火曜日?'}
    - {en: Wednesday, ja: 水曜日, made: 'Wednesdays?|水曜日?'}
    - {en: Friday, ja: 金曜日, made: 'Fridays?|金曜日?'}
    - {en: Monday, ja: 月曜日, made: 'Mondays?|月曜日?'}
  ordinal:
    - {en: new, ja: 新しい, made: '(?<![A-Za-z])[Nn]ew(?![A-Za-z])|新しい|新たな|新規の?'}
    - {en: red, ja: 赤い, made: '(?<![A-Za-z])[Rr]ed(?![A-Za-z])|赤い|赤色?の'}
# Other kinds are a number in this form. `made` is what may follow the number in a translation.
numbers:
  year: {en: '{}', ja: '{}年', made: 'years?\b|年(?:間|代)?'}
  time: {en: "{} o'clock", ja: '{}時', made: "o'clock(?: [ap]\\.m\\.)?|:00(?: [ap]\\.m\\.)?|[ap]\\.m\\.|hours?\\b|時間?"}

prepositions: {day: "on", year: in, time: at}
# The rest are regular expressions.
# These need none. The examples know whether to say "at six" or "at 6 o'clock".
plain: '(?:[2-9二三四五六七八九十]|1[0-2]|十[一二])時'
short_time: '(?:[2-9]|10)(?:時間|分間?|週間|[かヶヵカ]月間?|[日年]間)'
# What an example may put before a date or a name, and the value brings for itself if it needs it.
article: '(?:\b(?:[Tt]he year|[Tt]he|[Aa]n?|A\.D\.) ?)?'
# An ordinal needs "the" unless it follows this.
determined: '(?i)(?:\b(?:the|my|your|his|her|its|our|their|this|that)|\x27s) \Z'
indefinite: '\b[Aa]n? \Z'
# A noun with nothing that modifies it, and its particle.
bare_noun: '(?:\A|[はがにで、])(?:[ァ-ー]+|[\u4e00-\u9fff]{1,2})[をの]\Z'
# A length of time and a share are no objects, unless the verb spends or takes them.
false_object: 'を(?=待|歩|走|働|寝|眠|休|滞在|[上下]が|増え|減っ|減り|[増減][加少]|上昇)'
# What a search makes of the "from" of a range.
from: 'から|より|以[来降]|[にへ]|で(?![すしあ])'
since: '\b(?:[Ss]ince|[Aa]fter|[Ff]rom|[Ii]n|[Oo]n|[Aa]t|[Ff]or) \Z'
# A date says when something happens if this follows it, or if it opens its sentence before that.
adverbial: 'に(?!つい|関|対|おけ|基|よ[るっり]|かけ|至|な[るっりれら]|変[更え]|延[期ば]|す[るれ]|し[たまよて]|[間近]|決め|設定)'
opening: '[、, \u3000](?! ?[0-9０-９(（-])'
# Before these it keeps the search's preposition.
topical: 'に(?:つい|関|基)'
# Prepositions of time, those that a search mistakes for them, and words that need none after them.
of_time: '\b(?:[Ii]n|[Oo]n|[Aa]t) \Z'
mistaken: '\b(?:[Tt]o|[Ff]or|[Ww]ith|[Ii]nto|[Bb]y) \Z'
governing: '(?i)\b(?:of|from|since|until|till|before|after|around|about|between|and|or|during|next|last|this|every|early|late)\b \Z'
