# Numbered things. See docs/values.md. In a form, {n} is a number, {words} the same in words if
# it is small, and {nth} an ordinal. The first form of each language is written.

nouns:
  - {ja: ['図{n}'], en: ['Figure {n}', 'Fig. {n}', 'Fig {n}']}
  - {ja: ['表{n}'], en: ['Table {n}']}
  - {ja: ['式{n}'], en: ['Equation {n}', 'Eq. {n}']}
  - {ja: ['付録{n}'], en: ['Appendix {n}']}
  - {ja: ['第{n}章', '{n}章'], en: ['Chapter {n}', 'Chap. {n}', 'Ch. {n}']}
  - {ja: ['第{n}節'], en: ['Section {n}', 'Sec. {n}']}
  - {ja: ['第{n}部'], en: ['Part {n}']}
  - {ja: ['第{n}巻'], en: ['Volume {n}', 'Vol. {n}']}
  - {ja: ['第{n}条'], en: ['Article {n}', 'Art. {n}']}
  - {ja: ['第{n}項'], en: ['Paragraph {n}', 'Para. {n}']}
  - {ja: ['第{n}課'], en: ['Lesson {n}']}
  - {ja: ['第{n}話'], en: ['Episode {n}']}
  - {ja: ['{n}ページ目'], en: ['page {n}']}
  - {ja: ['{n}ページ'], en: ['page {n}', 'p. {n}', 'pp. {n}'], from: en}
  - {ja: ['{n}行目'], en: ['line {n}'], from: ja}
  - {ja: ['{n}号室'], en: ['room {n}', 'room No. {n}', 'room № {n}', 'room number {n}']}
  - {ja: ['{n}番線'], en: ['platform {n}', 'track No. {n}']}
  - {ja: ['{n}番'], en: ['No. {n}', '№ {n}'], from: en}
  - {ja: ['第{n}号', '第{n}番'], en: ['No. {n}'], from: ja}
  - {ja: ['{n}位', '第{n}位'], en: ['{nth} place']}
  - {ja: ['{n}等賞'], en: ['{nth} prize']}
  - {ja: ['第{n}版'], en: ['the {nth} edition']}
  - {ja: ['{n}周年'], en: ['the {nth} anniversary']}
  - {ja: ['{n}階'], en: ['the {nth} floor'], from: en}
  - {ja: ['第{n}四半期'], en: ['the {nth} quarter']}
  - {ja: ['{n}日目'], en: ['the {nth} day'], from: ja}
  - {ja: ['{n}年目'], en: ['the {nth} year'], from: ja}
  - {ja: ['{n}番目'], en: ['{nth}'], from: ja}
  - {ja: ['{n}倍'], en: ['{words} times'], from: ja}
  - {ja: ['{n}人に1人', '{n}人に一人'], en: ['one in {words} people'], from: ja}
  - {ja: ['{n}人のうちの1人', '{n}人のうちの一人', '{n}人のうち1人', '{n}人のうち一人', '{n}人中1人',
          '{n}つのうちの1つ', '{n}つのうちの一つ'], en: ['one of the {words}'], from: ja}
# These take the prepositions of a year.
periods:
  - {ja: ['{n}世紀'], en: ['the {nth} century']}
  - {ja: ['紀元前{n}世紀'], en: ['the {nth} century BC']}
# These stand before a noun. Japanese has の after them.
ordinals:
  - {ja: ['{n}番目', '第{n}', '{n}つ目', '{n}人目', '{n}回目', '{n}度目', '{n}個目', '{n}冊目', '{n}代目',
          '第{n}回', '第{n}代'],
     en: ['{nth}']}

# The rest are regular expressions.
# After these, a form is no reference.
not_after:
  ja: '[間建置]|以[上下内]|半(?!ば)|[つ人名個本枚冊件回種点年月日%]'
  en: '%| (?:times|percent)\b'
# English ordinals in one word mean too many things to be taken out of the search, and these do too.
idioms: '(?i)(?:the )?first place|[一二三四五六七八九]位|[一半]世紀|第[一二]の|[12一二]倍'
# Names that their stops would scatter. They are copied.
abbreviated:
  - '(?!(?:The|An?|In|At|For|From|To|With|By|And|But|If|When|Ask|Call|Contact|See|Yesterday|Today) )(?:[A-Z][\w&-]*\.? (?:& )?){0,3}[A-Z][\w&-]*\.?,? (?:Co\., ?Ltd|Inc|Ltd|Corp|Co|LLC|GmbH|K\.K)\b\.?'
