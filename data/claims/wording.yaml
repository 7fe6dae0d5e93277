# The function words of patent claims. Japanese is written as regular expressions, over text
# whose full-width letters and digits have been narrowed. Where several match, the longest wins.

# What frames a claim.
label: '[【\[]\s*請求項\s*(?P<number>\d+)\s*[】\]]|請求項\s*(?P<bare>\d+)(?:[.:]\s*|\s+)(?![にの記~〜]|又は|または|から)|(?P<listed>\d+)\.\s*(?!\d)'
citation: '(?:前記|上記)?請求項\s*(?P<claims>\d+\s*(?:(?:[~〜\-−,、]|から|ないし|乃至|又は|または|若しくは|もしくは|及び|および|請求項|まで|\s)+\d+\s*)*)(?:まで)?(?:の?うち|の中)?の?[、,]?(?P<any>(?:いずれ|何れ)か(?:の?[1一](?:項|つ)|[1一]|の請求項|の項)?)?(?:に?記載(?:の|された|される)|に係る|の|(?P<opening>において))'
characterized: 'ことを?[、,]?特徴と(?:する|した)|[、,]?\s*ことを[、,]?特徴と(?:する|した)'
preamble: 'であって|において|に於いて'
# A claim ends in `last_noun`, and has one of `signs`.
last_noun: '(?:[るたのいなむすつくぐぶう、,]|^)\s*[^\s、,。ぁ-ゖ](?:[^、,。ぁ-ゖ]|[ぁ-ゖ]{1,3}(?=[^、,。ぁ-ゖ]))*(?<![?!」』:])[。.]?\s*$|(?:する|える|載の|含む|なる|[、,])\s*(?:ばね|ねじ|おむつ|はさみ|いす|かばん|ふた|めがね|ろうそく|おもちゃ|[^、,。]+(?:ばね|ねじ|おむつ|入れ|受け|立て|止め|掛け|付け|回し))[。.]?\s*$'
signs: '請求項\s*\d|こと[、,]?を[、,]?特徴と(?:する|した)|[^午以直事]前記(?![録事憶述載者号入念])|であって[、,].*(?:備え|具備|有す|含む|からなる)|と[、,]?\s*(?:を[、,]?\s*(?:さらに|更に|少なくとも)?(?:備え|具備|有[すし]|含[むみん有]|実行)|から(?:なる|なり|構成され))|(?:質量|重量)[%部].*(?:含[むみ有]|からなる)|^前記|[、,].*を(?:さらに|更に)?(?:具備|含有)する|(?:工程|ステップ)を(?:含む|有する|備える)|と[、,].*[^こ]と[、,]?(?:を|から|が)|下記の?(?:化学|構造)?式|一般式|配列番号|からなり[、,]|薬学的に許容|有効成分と|(?:[と、]|及び|および).*を(?:備える|備えた|含有する|有する|含む)[、,]?[^ぁ-ゖ]*(?:装置|機構|組成物|素子|構造体|積層体|電池|[機器具剤材])[。.]?$'
# Of a claim that is set out in lines: the end of one that goes on, and the start of a later one.
open_line: '[、,;]\s*$|(?:備え|有し|含み|であって|において|[^ぁ-ゖ]と)$|^[【\[]\s*請求項\s*\d+\s*[】\]]$'
later_line: 'ことを|を[、,]?(?:さらに|更に)?(?:備え|具備|有[すし]|含|実行|特徴)|とを|から(?:な|構成)|請求項.*記載の[^、,]+$'
methods: '(?:方法|製法|製造法)$'
activities: '(?:方法|製法|製造法|工程|ステップ|段階|手順|処理|こと|動作|制御|機能)$'
lists_parts: '備える|具える|具備'
doses: '.*(?:有効|所定|少|微|適|過剰)量'
pronouns: 'その|この|それ|これ'
locating: 'ある|存在|位置|介在'
ingredient_links: 'mainly composed of|made of'
performs: '実行|行う|実施'
sides: '[表裏上下側底前背主内外端両片全]面|[内外]周面?|[一他両先基上下前後]端[部側面]?|端部|[上下底頂]部|底|中央部?|周縁部?'
shares: '残部|一部|全部|全体|少なくとも一[部方]|一方|他方|両方|双方|それぞれ|各々|いずれか(?:一方)?|少なくとも[1一](?:[つ枚本個]|種類?)'

surroundings: '.*(?:雰囲気|真空|状態|条件|範囲|工程|ステップ|領域|順|形態|[質重]量%)'
amounts: '%|部|ppm|mol|モル|[mk]?g$|m?L$'
techniques: '.*(?:ング|法|力|圧|波|溶射|分離|誘導|分解|成形|摩擦|グラフィー?)'
durations: '[時分秒日]'

# The deep case that a marker gives, by its Japanese or by its English below. A predicate's entry
# and the kind of noun refine these.
deep_cases: {を: object, に: goal, へ: goal, へと: goal, up to: goal, toward: goal, から: source,
             と: participant, で: instrument, にて: instrument, by: instrument, using: instrument,
             via: instrument, through: instrument, in: location, compared with: compared}
places: ['on', above, under, below, in, inside, outside, between, around, near, in front of, behind,
         upstream of, downstream of]
# Verbs of placing whose に is a goal all the same.
directed: '接続|連結|結合|挿入|挿通|圧入|溶解|分散|浸漬|配合|混合|接合|押圧|押し付ける|案内'

plain_verbs: {成る: なる, 有る: ある, 在る: ある, 為る: する}  # as the tables spell them

# Before a noun.
definite: '前記|上記|当該|該(?!当)|この|その|[こそ]れらの(?!間|うち|少なくとも|いずれ)'
quantifiers:
  a plurality of: 複数(?:個|本|枚|段|層|列|種類?)?の
  a large number of: 多数の
  a pair of: '[一1]対の'
  at least one: 少なくとも[1一ひと]{1,2}(?:つ|個|本|枚|種類?)?の
  one or more: '[1一](?:つ|個|種)?(?:又は|または)複数の|[1一](?:つ|個|種類?)?以上の'
  each: 各(?!々|種)|それぞれの|各々の
  all: (?:全て|すべて)の
  another: 他の
  one: 一方の
  the other: 他方の
counters: 'つ|個|本|枚|台|組|層|種類|種'
ordinals: [first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth]
counts: [one, two, three, four, five, six, seven, eight, nine, ten]

# After a number.
units:
  質量%: mass%
  重量%: wt%
  モル%: mol%
  体積%: vol%
  原子%: at%
  質量部: parts by mass
  重量部: parts by weight
  質量ppm: ppm by mass
  パーセント: percent
  ミリメートル: millimeters
  マイクロメートル: micrometers
  ナノメートル: nanometers
  メートル: meters
  モル: mol
  日間: days
  時間: hours
  分間: minutes
  分: minutes
  秒間: seconds
  ミリ秒: milliseconds
  秒: seconds
  度: degrees
  倍: times
  回: times
  気圧: atm
bounds:  # with a number, and with a noun
  以上: ['{} or more', equal to or greater than]
  以下: ['{} or less', equal to or less than]
  未満: ['less than {}', less than]
  以内: ['within {}', within]
  超: ['more than {}', more than]
  を超え: ['more than {}', more than]
  を超えて: ['more than {}', more than]
  より大きく: ['more than {}', more than]

# After a noun: a place beside it, which gives the preposition.
positions:
  'on': 'の?上'
  above: の?(?:上方|直上)
  under: の?下
  below: の?(?:下方|直下)
  in: の?(?:内|中)|の内部
  inside: の内側
  outside: の?外|の(?:外側|外部)
  between: (?:と?の|同士の)?間
  around: の?(?:周り|回り|まわり)|の周囲
  near: の?(?:近傍|付近)
  in front of: の前方
  behind: の後方
  upstream of: (?:の|よりも?)上流側?
  downstream of: (?:の|よりも?)下流側?
  after: の?後
  before: の前
  at the time of: 時
  for each: ごと|毎
  among: のうち
  other than: 以外
# After a noun: words that go before it in English.
selectors:
  each of: の(?:それぞれ|各々)
  only: のみ|だけ
  '': 同士|どうし
# After a noun: what it is to a predicate, where the predicate's own entry does not say.
cases:
  '': が|を|は|も
  to: に|へ|へと
  with: と|で|とともに|と共に|を伴って
  from: から
  up to: まで|までに|に至るまで
  than: より
  by: により|によって
  based on: に基づ(?:いて|き)|を(?:基|もと)に(?:して)?
  according to: に(?:応じて?|従って|したがって|従い)
  in response to: に応答して
  via: を(?:介して?|経由して)
  through: を通(?:して|じて)
  using: を(?:用いて|使用して|利用して|使って)
  with respect to: に(?:対して?|関して)
  for: について|のために?
  along: に沿(?:って|い)
  toward: に向(?:けて|かって)
  over: に(?:わたって|わたり|亘って|亘り|渡って)
  in: において|に於いて|にて
  as: として
  about: を中心(?:に|として)
  leaving: を(?:空|あ|お)けて
  triggered by: を契機(?:に|として)
  across: を(?:挟んで|隔てて)
  compared with: '[にと](?:比べて?|比較して)'
# After a noun: what it is to another noun.
links:
  of: の
  to: への|までの
  from: からの|由来の
  with: との
  at: (?<=[℃度z])(?:における|での)
  in: での|における|に於ける
  by: による
  for: のための|用の|についての|に対する
  based on: に基づ(?:く|いた)
  according to: に応じた
  along: に沿(?:った|う)
  using: を用いた
  via: を介した
  relating to: に関する
  as: としての
  made of: 製の
  such as: (?:等|など)の
  mainly composed of: を主成分と(?:する|した)
coordinators:
  and: と|や|及び|および|並びに|ならびに|・
  or: 又は|または|若しくは|もしくは|あるいは|或いは
  and/or: (?:及び|および)/(?:又は|または)
copula: 'で(?:ある|あり|あって|あった|す|は?な[いく])|だ|と(?:され(?:る|た|ている|ており|て)?)|の(?=場合|とき|時に)|で(?=[、,]\s*(?:かつ|且つ))'

# After a predicate: how its clause joins another. `finite`, `gerund` and `infinitive` are its form.
subordinators:
  finite:
    when: (?:場合|とき|時|際)(?:に[はも]?|は|(?=[、,]))|(?<=[るいうくすつむ])と(?![をのはもしす]|から|いう|とも|判|推|決)|たら|ば(?!ね)|ならば?
    only when: (?:場合|とき|時)に(?:のみ|限り)
    after: 後(?:に|で|(?=[、,]))|てから
    before: 前に
    until: まで
    while: 間(?:に|は|(?=[、,]))|状態で|状態において
    each time: (?:たび|度|ごと|毎)に
    because: ので
    as: に(?:つれて?|従って|したがって)|ほど
    in response to the fact that: ことに(?:応じて|応答して)
    whether: か(?:否か|どうか)?を?
    that: こと[をが](?![、,]?(?:さらに|更に)?(?:含|備|有|包含))|旨を|と(?=[、,]?(?:判定|判断|推定|決定))
  gerund:
    by: こと(?:により|によって|で)
    while: ながら|つつ
    without: ことなく|ずに|ないで
    for: ための|ためのものであって
  infinitive:
    so as: ように?
    in order: ために?
alongside: 'とともに|と共に|ものであって|一方で?(?=[、,])'  # as good as "and"
# Inside a predicate.
able: 'ことが(?:でき|出来|可能)'
configured: 'ように?[、,]?(?:構成され|構成し|なっ|なる|され|し(?=た))'
made: 'もの(?=であ)|て(?:なる|なり|得られ[るた])'
auxiliaries: 'もの(?=であ|とす)'
empty_words: 'て|で|居る|おる|有る|置く|だ|です|ます|為る|し|の|は|も|が|に|と|を|ぬ'  # by usual spelling
potential: '可能|自在'

# Words that stand alone.
adverbs:
  further: さらに|更に
  each: それぞれ|各々|夫々
  in this order: この順(?:番|序)?[にで]?
  sequentially: 順次|順に
  mutually: 互いに|相互に
  from each other: 互いから
  alternately: 交互に
  simultaneously: 同時に
  in advance: 予め|あらかじめ
  directly: 直接
  at least: 少なくとも
  substantially: ほぼ
  most: 最も
  at equal intervals: 等間隔[にで]
  then: その後|次いで|次に
conjunctions: 'かつ|且つ|また(?=[、,])|そして|しかも|ただし|但し|ここで|式中'

# English.
units_of: '通信|発光|発電|給電|電源|測位|測距|センサ|フィルタ|カメラ|光源|.*処理'  # Their 部 is a unit too.
counted_endings: 剤材液物料体品薬  # Claims count these substances.
form_words: '方法|工程|ステップ|手段'  # A memory's ordinary sentences do not decide these.
singular_quantifiers: '(?:at least )?one|another|the other'
with_a_subject: {so as: such that, in order: so that, by: as, while: while, without: unless}
conjunction_words: {ただし: provided that, 但し: provided that}
irregular_forms: {input: {VBN: input}, output: {VBN: output}, wind: {VBN: wound}, fit: {VBN: fitted},
                  bear: {VBN: borne}, means: {NNS: means}, antenna: {NNS: antennas}, bias: {VBZ: biases},
                  be: {VB: be, VBG: being}, learn: {VBN: learned}, light: {VBN: lit}}
before_the_verb: [further, each, mutually, directly, then, substantially, most]
irregular_adverbs: {parallel: in parallel, serial: in series, fast: quickly, large: greatly, high: high, low: low, long: long}
# The second half of a compound verb that the dictionary lacks.
verb_particles: {取る: 'off', 込む: in, 入れる: in, 出す: out, 出る: out, 上げる: up, 上がる: up, 下げる: down,
                 下ろす: down, 合わせる: together, 合う: together, 付ける: '', 戻す: back, 返す: back,
                 抜く: out, 落とす: 'off', 通す: through, 回す: around, 直す: again}
