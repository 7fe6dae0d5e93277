# Regular expressions for the last check, which reads the bare text. A sentence with a `sure`
# negation must have a translation with a sure or a `possible` one. In `idioms` a negation is only
# possible, and in `affirmative` it is none at all.

en:
  sure: \b(?:[Nn]ot|NOT|[Nn]ever|NEVER|[Cc]annot|[Nn]othing|[Nn]obody|[Nn]owhere|[Nn]either|none|[Nn]o(?= [a-z]))\b|n['’]t\b
  affirmative: (?i)not (?:only|just)\b
  idioms: >-
    (?ix) not\ (?:to\ mention|a\ few) | (?:or|if),?\ not | (?:can|could)\ ?(?:not|'t|n't)\ (?:help|but|wait)
    | (?:not|n't|\bno|nothing|never|none)\b[^,.]{0,40}\b(?:until|till|but|without)\b
    | no\ (?:matter|doubt|sooner|wonder|time|less|more\ than) | for\ nothing | no\ (?:sweat|problem|end) | nothing\ beats | not\ so\ much\b | why\ (?:not|do(?:\ not|n't))
    | ,\ \w+n't\ \w+\? | (?:not|n't|never)\ (?:mind|fail|hesitate|long)
  possible: >-
    (?ix) (?<!re)less(?:ly)?\b | \b(?:un(?!der|i[otfqvcx]|fortunately|cle|til|pack|pickl|load|wrap|ary)|dis(?!c[ou][vsn]|p|t[ari]|[hke])|im(?:p[oae][slrt](?!t)|m[oau])|non(?!e\b)|mis[su](?!\.)|irr|illeg
    |in(?:valid|corr|comp|acc|act|app|cap|consis|conven|depen|direct|diff|effi|evit|exp|suff|vis|noc))
    | \b(?:no|(?-i:none)|None\ of|without|hardly|scarcely|barely|seldom|rarely|few|little|yet\ to|instead|rather
    |otherwise|lest|out\ of\ (?:order|the\ question|reach|sight|work|place|\w+\.)|free|far\ from|beyond|too\ \w+\ (?:to|for)|anything\ but|doubt\w*|fail(?!ure)\w*
    |lack\w*|refus\w+|den[yi]\w*|avoid\w*|prevent\w*|stop\w*|keep\ (?:\w+\ )?(?:from|off|out|away)|ignoran\w+|omit\w*|suppress\w*
    |absen\w+|loss|lost|forb[iad]\w+|prohibit\w*|remember\ to|hate\w*|else(?=[ ,])(?<!thing\ else)(?<!one\ else)(?<!body\ else)|ill|poor\ at|at\ a\ loss|last\ (?:person|man|thing)|know\ better|more\ than\ (?:I|he|she|we)\ can|knows\.|quit|give\ up|short\ of|ceas\w+)\b

ja:
  sure: な(?:い|かっ|かろ|く[てなとも、はす]|けれ)|ません|[らかさたなまわれせきえめけ]ず[に、]|無(?:い|かっ|く)|(?<=[るむすく])な[。！!]
  affirmative: >-
    (?x) (?:な(?:ければ|くては|くちゃ|いと|くば)|ねば)(?:な[らり]|いけ|だめ)(?:な.|ません)?
    | (?:かも[し知]れ|に(?:違|ちが)い|だけでは?|ばかりでは?|のみでは?|[間ま]も|す[みい])(?:な.|あ?り?ません)
    | [まは必]ず | ず[つっ] | [行おこ]ない | つな[いが] | ないく[つら] | ないし[はも、]
  idioms: >-
    (?x) (?:違い|ちがい|仕方|しかた|しょう|しよう|申し訳|すま|構[わい]|かま[わい]|差し支え|[てで]たま[らり]
    |[つく][まだ]ら|もったい|とんでも|[少危汚情切幼]|すく|あぶ|きた|[をに][得え]|欠かせ|にすぎ|に過ぎ|までも)
    [がは]?(?:な.|あ?り?ません|ございません|無.)
    | (?:そうで|さも|てきか|損は|落ち着か|に遅れ|忘れ|おかしく|可笑しく|たまら|しれ|知れ|[うれ]しくてなら|といけ|てはいられ|[限極]り|絶え間|
    間違い|どうしようも|くだら|情け|何気|だらし|みっとも|にほかなら|に他なら|いうまでも)(?:な.|あ?り?ません) | ので[はわ]な[いかく] | じゃないの
    | (?<!話)しか(?![しもけるりっ]).{0,20}?(?:な[いかく]|ません) | (?:ない|ません)(?:の|ん|です|でしょう|だろう|でした)*[か？?]
    | ない(?:うち|と(?![思言いき考確判仮見み付保信感分わ])|限り|かぎり) | (?:亡|[がはをもに、]な)くな[っりる] | なくす | ずには.{1,4}(?:な.|ません) | [か変関]わらず | 忘れず
  possible: な[いかくけきしさ]|せん|[^ァ-ヺ]ず|ぬ|まい|[不無非未否禁嫌]|だめ|ダメ|駄目|[るむすくうぐぶつ]な[よ。！!]|[らかわせけ]ん[。だぞよ]|きらい|いや|いいえ|苦手|下手|[初じ]めて|[や止]め|中止|以外|欠|違|異な|にく[いく]|かね|留守|大丈夫|平気|同じこと|嘘|うそ|遠慮|ごめん|御免|まさか|めった|未だ|まだ|も[のん]か
