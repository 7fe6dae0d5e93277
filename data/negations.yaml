# Regular expressions for finding negations in bare text. A `sure` negation must be answered in the
# translation. One that is `implied` in a word is usually translated as a negation, and one that is
# `possible` now and then; both can answer. Inside `idioms` a negation is only possible, and inside
# `affirmative` it is none at all.

# Where two texts have both of these, the negations inside answer each other and nothing else.
counterparts:
  - {ja: 'そうで[はも]?な(?:けれ|い場合|いとき|い時)|さもな|それ以外', en: '(?i)\botherwise|\belse\b(?<!thing else)|if not,'}
  - {ja: 'ではなく|でなく|[ずで]に?、?代わりに', en: '(?i)instead|rather'}
  - {ja: '(?:(?<=しか)[^、。]{0,20}?|[すぎ過]ぎ)(?:な[いかく]|ません)', en: '(?i)\b(?:only|just|merely)\b'}
  - {ja: '.ざるを[え得](?:な.|ません)', en: '(?i)(?:cannot|can.t|could ?n.t) (?:help|but)|ha(?:ve|s|d) to|must'}
  - {ja: '(?:ない|ません)(?:の|ん|です|でしょう)*[か？?]', en: '(?i)why (?:not|don.t)|(?:won|don|isn|aren|didn).t (?:you|we|it|he|she)|shall we|would you|how about'}
  - {ja: '(?:申し訳|すみ|済み)(?:あり|ござい)?(?:ません|ない)', en: '(?i)sorry|excuse|afraid|apolog'}
  - {ja: '(?:亡|[がはをもに、]な|無)く[なすし]|失[っいうわ]', en: '\b(?:[Ll]os[st]|lose|late|die[ds]?|death)\b'}
  - {ja: 'までも(?:な.|ありません)', en: '(?i)without saying|needless|not to mention'}
  - {ja: '違法|不法|不正', en: '(?i)illegal|unlawful|illicit'}
  - {ja: '欠席|不在|留守|いない(?:ところ|間)', en: '(?i)absen|(?:was|am|is|were) (?:out|away)\b'}
  - {ja: '無駄|むだ|だめ|駄目', en: '(?i)no (?:use|good)|useless|in vain'}
  - {ja: '変わ[らり](?:は?な.|ません|ず)', en: '(?i)\bremain|\bsame\b|unchanged'}
  - {ja: '無視', en: '(?i)ignor|neglect|disregard'}
  - {ja: '少な', en: '\b(?:less|least|few|little)'}
  - {ja: '間違|違[いうっ]|異な', en: '(?i)wrong|mistak|differ|error'}
  - {ja: '不可欠|欠かせな', en: '(?i)essential|necess|indispens|vital'}
  - {ja: '非推奨', en: '(?i)deprecat'}
  - {ja: '失敗', en: '(?i)fail'}
  - {ja: '初めて|はじめて', en: '(?i)first'}
  - {ja: 'まだ|未だ', en: '(?i)\bstill\b'}
  - {ja: '必ず(?!しも)', en: '(?i)without fail|always|sure'}

# Where two texts have both of these, the English has lost the negation of the Japanese.
reversals:
  - {ja: '(?:だけ|ばかり|のみ)で[はも]?なく', en: '(?i)\A(?!.*(?:not|n.t|more than)\b).*\b(?:only|just)\b'}

en:
  sure: \b(?:[Nn]ot|NOT|[Nn]ever|NEVER|[Cc]annot|[Nn]othing|[Nn]obody|[Nn]owhere|[Nn]either|none|None(?= of)|[Nn]o(?= [a-z]))\b|n['’]t\b
  # The last is the の of a Japanese name.
  affirmative: >-
    (?x) [Nn]ot\ (?:only|just|merely)\b(?=.*\b(?:but|also|too|well)\b) | ,\ not\ (?:only|just)\b | [Nn]o\ matter\ (?=wh|how)
    | more\ or\ less | (?:bus|full)\ stop | nothing\ (?:less|short)
    | \b(?=[A-Z])(?i:(?:(?:[sc]h|ts|[kgszjtdnhfbpmrw])?y?[aeiou]|n)++)(?<!Use)(?<![MT]ake)\ no\ (?!one\b)(?=(?i:(?:(?:[sc]h|ts|[kgszjtdnhfbpmrw])?y?[aeiou]|n)++)\b)
  idioms: >-
    (?ix) not\ (?:to\ mention|a\ few|less\ than) | (?:or|if),?\ not | (?:can|could)\ ?(?:not|'t|n't)\ (?:help\ (?:\w+ing|it)|but|wait)
    | (?:cannot|n't|\bno|nothing|never|none|\bdid\ not|\bdo(?:es)?\ not|\bit\ was\ not)\b[^,.]{0,40}\b(?:until|till|but|without)\b
    | no\ (?:matter|doubt|sooner|wonder|time|less|\w+(?:er|ore)\ than) | for\ nothing | no\ (?:sweat|problem|end) | nothing\ beats | not\ so\ much\b | why\ (?:not|do(?:\ not|n't))
    | ,\ \w+n't\ \w+\? | n't\ it[.!] | (?:\bdo\ not|don't|\bdid\ not|didn't|never|ould\ not|ouldn't)\ (?:mind|fail|hesitate) | not\ long\b
  implied: >-
    (?ix) (?<=\w)(?<!\bre)(?<!the)(?<!\bb)(?<!regard)(?<!stack)(?<!wire)less(?:ly)?\b
    | \b(?:un(?!der|i[otfqvcx]|fortunately|veil|like\b|usual|cle\b|til|pack|pickl|load|wrap|ary|ique|ko|[mr]yu|cho)|im(?:poss|mort|mut)|non(?!e\b)|irr|illeg
    |in(?:valid|corr|comp|acc|act|app|cap|consis|conven|evit|suff|vis))
    | \b(?:without|hardly|scarcely|seldom|rarely|otherwise|lest|fail(?!ure)\w*|lack\w*|missing|absen\w+|free\ (?:from|of)|out\ of\ the\ question)\b
  possible: >-
    (?ix) \b(?:dis(?!c[ou][vsnr]|p|t[ariu]|[hke]|cip|app[eo]|man|ast|adv|ney)|im(?:p[oae][slrt](?![ti])|m[oau])|mis[su](?!\.)|in(?:depen|direct|diff|effi|exp|noc))
    | \b(?:no|(?-i:none)|None\ of|nor|barely|(?<!\ba\ )few|(?<!\ba\ )(?<!his\ )little|less(?!\ than\ \d)|least|unusual|regardless|yet\ to|remains?\ to|instead|rather|other\ than|except\w*(?<!ion)(?<!ions)
    |out\ of\ (?:order|reach|sight|work|place|\w+\.)|free|far\ from|beyond|too\ \w+\ (?:to|for)|anything\ but|doubt\w*|difficult\w*|hard\ (?:to|for|up)
    |refus\w+|reject\w*|den[yi]\w*|avoid\w*|prevent\w*|stop\w*|keep\ (?:\w+\ )?(?:from|off|out|away)|ignor\w+|neglect\w*|omit\w*|suppress\w*|depriv\w+
    |loss|lost|forb[iad]\w+|prohibit\w*|remember\ to|hate\w*|else(?=[ ,])(?<!thing\ else)(?<!one\ else)(?<!body\ else)|ill|blind|deaf|poor\ at|at\ a\ loss|last\ (?:person|man|thing)|know\ better|more\ than\ (?:I|he|she|we)\ can|knows\.|quit|give\ up|short\ of|ceas\w+)\b
  # Implied, but hardly ever translated without a negation of some kind.
  strong: '(?i)un(?:known|certain|\w*able|clear)|impossible|(?:hardly|scarcely)(?! had)|seldom|rarely'
  # A word with a negative prefix, and its rest.
  prefixed: '(?i)(?:un|non-?|i[lmnr])(?P<rest>[a-z]{4,})'
  # These cannot answer for the negation of a main clause.
  subordinate: (?i)instead|rather|otherwise|else|other than|except|lest|regardless
  clause_end: '[,;:.!?](?= )| (?=(?:but|because|so|if|when|while|although|though|since|unless|whereas)\b)| (?=and (?:I|s?he|we|they|you|it)\b)'
  needing: '(?!)'
  # With this, one negation may stand for two.
  coordination: '\b(?:or|nor|either|neither)\b'

ja:
  sure: な(?:い|かっ|かろ|く[てなとも、はす]|けれ)|(?<=こと)なく|ません|[らかさたなまわれせきえめけ]ず[に、]|無(?:い|かっ|く)|(?<=[るむすく])な[。！!]
  affirmative: >-
    (?x) (?:な(?:ければ|くては|くちゃ|いと|くば)|ねば)(?:な[らり]|いけ|だめ)(?:な.|ません|ず|ぬ)?
    | (?:かも[し知]れ|に(?:違|ちが)い|だけでは?(?=なく)|ばかりでは?(?=なく)|のみでは?(?=なく)|[間ま]も|す[みい])(?:な.|あ?り?ません) | のみならず | にも(?:かか|関|拘)わ?らず
    | (?:[まは必]|かなら)ず | ず[つっ] | [行おこ]ない | つな[いが] | (?<=に)ともない | ないく[つら] | ないしは
    | たず[ねさ] | いたずら | わずか | めずらし | ずぶぬ | いずれ | おのず | あずか | [任論生応信感通]ず[るれ] | まぬ[がか] | ぬ[れら] | [見輪]違 | 少なくとも | ほどなく | なくし(?=[たてまな])
    | 非凡 | 無[学事駄線様] | 嫌疑 | (?:突き|受け)止め | (?:間違い|さりげ|油断|こん)なく | すかさず | 間髪を?[入容い]れず | 不[思当] | (?<=[0-9０-９])ないし
  idioms: >-
    (?x) (?:違い|ちがい|仕方|しかた|しょう|しよう|申し訳|申し?分の?|すま|構[わい]|かま[わい]|差し支え|[てで]たま[らり]
    |[つく][まだ]ら|もったい|とんでも|[少危汚情切幼]|すく|あぶ|きた|[をに][得え]|欠かせ|にすぎ|に過ぎ|までも|っ気)
    [がは]?(?:な.|あ?り?ません|ございません|無.)
    | (?:そうで|さも|てきか|損は|落ち着か|に遅れ|忘れ|おかしく|可笑しく|たまら|しれ|知れ|[うれ]しくてなら|といけ|てはいられ|(?<!とは)[限極]り|絶え間|
    間違い|どうしようも|相容れ|くだら|情け|何気|だらし|みっとも|に(?:ほか|他)な[らり]|極まり|いうまでも)(?:な.|あ?り?ません) | ので[はわ]な(?:く|い(?!。)) | じゃないの | たじゃない
    | (?<!話)しか(?![しもけるりっ]).{0,20}?(?:な[いかく]|ません) | (?:ない|ません)(?:の|ん|です|でしょう|だろう|でした)*(?:か(?![、ら]|また)|[？?])
    | ない(?:わけ|訳|こと|\x01\x01)[でが]?[はも]?(?:な.|ありません)
    | ない(?:うち|と(?![思言いき考確判仮見み付保信感分わさ])|限り|かぎり) | (?:亡|[がはをもに、]な)くな[っりる] | なくす | ずには.{1,4}(?:な.|ません) | [か変]わらず | 忘れず
  implied: '[不無非未](?![常来難料])|なし|[らかさたなまわれせきえめけじ](?:ず|ぬ|ざる)'
  possible: (?<![少危])な(?:く|き[ゃに]|けりゃ|さ[そす])|せん[。か]|[^ァ-ヺ]ず|ぬ|まい[。とか]|[否禁嫌]|だめ|ダメ|駄目|[るむすくうぐぶつ]な[よ。！!]|[らかわせ]ん[。だぞよ]|きらい|いや|いいえ|苦手|下手|[初じ]めて|[や止]め|中止|防|以外|欠|違|異な|にく[いく]|かね|留守|大丈夫|平気|同じこと|嘘|うそ|遠慮|ごめん|御免|まさか|未だ|まだ|も[のん]か(?![らで])
  strong: '不(?:明|詳|能|可能|要)'
  prefixed: '[不無非未](?P<rest>[一-鿿]{1,2})(?=(?P<copula>で[あす]|だ|な|。)?)'
  clause_end: '[。！？;；]|(?<=[ぁ-ん])(?<![はもをにのとやへ])[、，]|(?:ので|けれど|けど|のに|(?<=[いただるす])(?:から|が|なら))(?![、，はも])'
  coordination: 'も.{1,12}も|たり'
  # The endings of verbs and adjectives, each with the kana that its forms begin with.
  endings: {う: わいうえおっ, く: かきくけこいっ, ぐ: がぎぐげごい, す: さしすせそ, つ: たちつてとっ, ぬ: なにぬねのん,
            ぶ: ばびぶべぼん, む: まみむめもん, る: らりるれろってたなまよず, い: いくかけさ, しい: し}
  # Words that only go with a negation, and all that follows them in their sentence.
  needing: '(?:(?<![話探出確貸た])しか(?![しもけるりっめになっ])|めったに|決して|必ずしも)[^。]*'
  # What follows the negation of a main clause.
  main: '(?:でした|た|です)?[。:：]?\Z'

# Where the two languages negate different words. These are no regular expressions, but the words'
# keys. See rules/scope.py.
scope:
  # Each negates its predicate, beside this word.
  adverbs: {hardly: ほとんど, scarcely: ほとんど, seldom: めったに, rarely: めったに, no long: もう,
            few: ほとんど, less: あまり, least: 最も}
  # "Not all" negates its predicate in part: すべてが…わけではない.
  universals: {all: すべて, every: すべて, everything: すべて, everyone: みんな, everybody: みんな, both: 両方}
  # What these are under a "not".
  under_not: {always: 必ずしも, necessarily: 必ずしも, entirely: 完全には, completely: 完全には}
  # The other way round: English puts the "not" of these expressions before a universal subject.
  partial: [わけでない, というわけでない, とかぎらない]
  not_all: {全員: not everyone, 皆: not everyone, 皆さん: not everyone, 全て: not all, 全部: not all}
  restricting: [しか, だけしか]
  prefixes: {en: '(?:non-?|un(?!der|i[otfqvcx]|til|cle))(?=[a-z]{4})', ja: '[非不無未](?=.)'}
