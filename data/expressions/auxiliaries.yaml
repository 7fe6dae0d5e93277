# Auxiliaries and sentence-final particles, in the format of particles.yaml. Model-written.

# Assertion, negation and voice
だ~: copula noun particle adverb
です|でし: polite plain
で* ある~: copula
で ござる~|ござい: copula
ます~: polite
た|だ|たろう|だろう: past
ない|NAI: not
ぬ~: not irrealis
は|も ない~: not continuative
では ない~: is-not
で も? ない~: is-not
れる~|られる~: passive
せる~|させる~: causative
しめる~: causative
さ|ささ れる~: causative = be made to VB
せて|させて もらう~|いただく~: receiving passive = _
の|ん だ~: explanatory
わけ だ~: explanatory
という こと だ~: hearsay plain noun / explanatory
という わけ だ~: explanatory plain noun
という もの だ~: truism plain noun
次第 だ~: explanatory
から だ~: explanatory
もの だ~: truism / should
こと だ~: should / exclamation
だけ だ~: merely
のみ だ~: merely
まで だ~: merely plain
まで の こと だ~: merely plain
に* すぎない~: merely
で しか ない~: merely noun
に とどまる~: merely
に ほか ならない~: nothing-other
の|ん では ない~: not-that = not _
わけ で* ない~: not-that
という わけ で* ない~: not-that plain noun
という もの で* ない~: not-that plain noun
と* かぎらない~: not-that plain noun = not always _; not necessarily _
と は|も 言えない~: not-that plain noun
どころ で* ない~: cannot-afford plain noun
どころ の 話|はなし|騒ぎ で* ない~: cannot-afford plain noun
ない こと は|も ない~: double-negative
ない で|では も? ない~: double-negative
なく は|も ない~: double-negative
ない もの で も ない~: double-negative
ない わけ で* ない~: double-negative
ない と も かぎらない~: might irrealis continuative
すぎる~: too-much
て* たまらない~: unbearably
て* ならない~: unbearably
て* しかた|しよう|しょう が* ない~: unbearably
て|で やまない~: unbearably
て* かなわない~: unbearably
て* いけない~: unbearably
と? ったら|いったら ない~|ありゃしない: unbearably plain noun
こと この 上 ない~: unbearably plain
かぎり だ~: unbearably plain
きわまりない~|極まりない~: unbearably plain noun

# Obligation and permission
なければ ならない~: must
で なければ ならない~|いけない~: must noun particle
なければ いけない~: must = have to VB; must VB
なければ だめだ~: must = have to VB; must VB
なきゃ|なくちゃ|なくっちゃ: must = have to VB
ざる を* 得ない~: no-choice irrealis
ない|ぬ わけ に* いかない~|ゆかない~: no-choice irrealis
しか ない~: no-choice
ほか は? ない~: no-choice
より ほか? に? は? ない~: no-choice
より|ほか|しか ほか? に? は? しかた が* ない~: no-choice
以外 に? は? ない~: no-choice
こと? を 余儀 なく される~: no-choice plain noun = be forced to VB
必要 が|は|も|の ある~: need
こと を 要する: need
ずに|ないで FOCUS? いられない~|おれない~|おられない~: compelled
ずに|ないで は? おかない~: surely irrealis = be sure to VB
ずに|ないで は? 済まない~: no-choice irrealis
を 禁じ 得ない~: compelled noun
べき だ~?: should
べし: should
ほう が いい~: had-better
ほう が まし だ~?: had-better = would rather VB
に 越した こと は ない~: had-better
に かぎる: had-better
が いい~: had-better
ば いい~: suffices / hope hypothetical
たら いい~: suffices past / hope past
と いい~: hope / suffices plain
ば よかった|良かった: should hypothetical = should have VBN
たら どう|いかが です|だ? か?: suggestion
ては どう|いかが です|だ? か?: suggestion te
ては いけない~: must-not
ては ならない~: must-not
ては だめだ~: must-not
たら だめだ~|いけない~: must-not past
こと が* ならない~|いけない~: must-not plain
べき で* ない~: should-not
べからず|べからざる: must-not plain
まじき: should-not
もの では ない~: should-not
た|だ もの では ない~: cannot past
わけ に* いかない~|ゆかない~: cannot-afford
て* いられない~|おれない~|おられない~|られない~: cannot-afford te
ても いい~: may
て|で いい~: may
ても かまわない~: may
て* かまわない~: may
ても|て|で さしつかえ ない~: may
ても 結構|けっこう|大丈夫 だ~?: may
なくても いい~: need-not
なくても かまわない~: need-not
なくても さしつかえ ない~: need-not
なくても 結構|けっこう|大丈夫 だ~?: need-not
なくて|ないで|ずに 済む~: need-not
必要 が* ない~: need-not plain = not need to VB; not have to VB
こと は ない~: need-not plain / not plain = never _
まで も ない~: need-not plain
まで の こと は|も|でも ない~: need-not plain
に* 及ばない~: need-not plain noun
に は あたらない~: need-not plain
ても しかた|しよう|しょう が* ない~: no-use
ても はじまらない~|始まらない~: no-use

# Possibility
こと が* できる~: can
こと が|は|も 可能 だ~: can
得る~|うる|うれ: can continuative
かねる~: cannot
きれない~|切れない~: cannot
よう が|も|は|の ない~: cannot
べく も ない~: cannot plain
に たえない~|堪えない~: cannot plain noun
に* 足りない~|足らない~: worth negates = not be worth VBG
に 足る|足りる~|値する|たえる: worth
やすい~: easy
にくい~|づらい~: hard
がたい~: hard
がち だ~?: tendency continuative noun
ぎみ|気味 だ~?: tendency continuative noun
きらい|嫌い|傾向 が* ある~: tendency plain genitive
っぽい~: tendency / seems noun plain

# Belief
だろう: probably
の|ん だろう: probably
こと だろう: probably / exclamation
かも しれない~: might
かも わからない~|分からない~: might
かも: might
やも しれない~: might
の|ん では ない~ だろう? か: might = probably _; might VB
かねない~: risk continuative
おそれ が* ある~: risk
可能性 が* ある~: might plain
まい: probably-not
に* 違い ない~: surely
に* 相違 ない~: surely
に 決まって いる~|る: surely
はず だ~?: expected
だけ の こと が* ある~: worth plain
はず が* ない~: impossible
ない はず が* ない~: surely irrealis continuative
ない わけ が* ない~: surely irrealis continuative
はず では ない~: expected negates = not be supposed to VB
わけ が* ない~: impossible
っこ ない~: impossible continuative
よう だ~: seems
みたい だ~?: seems plain noun
らしい~: seems plain noun / hearsay
よう に 見える~|思える~|思われる~: seems
と 見える~: seems plain
か の よう だ~: seems plain
ごとし: seems
そう だ~|に?: looks
そう だ|です|である|で: hearsay
そう に|も も? ない~: looks negates = not be likely to VB
げ だ~|に?: looks
と の こと だ~?: hearsay plain noun
と いわれて|言われて|されて いる~: hearsay
ん だって|ですって: hearsay

# Will
つもり だ~?: intend
つもり が|は|も ない~: intend negates = not intend to VB
予定 だ~: intend = be going to VB; plan to VB
う|よう? と* 思う~: intend volitional
う|よう? と* する~: attempt
まい と する~: attempt plain irrealis negates = try not to VB
ん と する~: attempt irrealis
こと に* する~: decide
こと と する~: decide
よう に* する~: make-sure
て* みる~: try-out
て* みせる~: intend te = will VB
て|で ごらん|御覧|ご覧 なさい?: try-out
たい~: want
たがる~: want = want to VB
たい もの だ~: want = would like to VB
て* ほしい~: want-other
て* もらいたい~|いただきたい~: want-other = would like you to VB; want you to VB
ない もの だろう? か: hope irrealis
て* ください: please
て|で くれ|ちょうだい|おくれ|くださいませ: please
ください: please continuative
て* くれない~|くださらない~|もらえない~|いただけない~ だろう|です? か: would-you
て* くれる|くれます|くださる|くださいます|もらえる|もらえます|いただける|いただけます だろう? か: would-you
ねがいたい~|願いたい~: please continuative noun
ねがえない~|願えない~|ねがえる|願えます だろう? か: would-you continuative noun
なさい|たまえ|給え: command
う|よう? では ない~ か: invitation

# Aspect
て* いる~: progressive
てる~|でる~: progressive
て* おる~: progressive
とる~|どる~: progressive
て* いらっしゃる~|らっしゃる~: progressive
て|で ばかり いる~: habit te
つつ FOCUS? ある~: progressive continuative = be VBG
て* いる|る ところ だ~: progressive = be VBG
て* いた|た ところ だ~?: progressive = have been VBG
最中 だ~: progressive plain genitive = be VBG
一方 だ~: continue plain
ばかり だ~: continue plain
っぱなし だ~?: continue
つづける~: continue
はじめる~: begin
だす~|出す~: begin
かける~: about-to continuative
ところ だ~: about-to
ばかり に なって いる~: about-to
おわる~|おえる~: finish
きる~: finish = completely _
た|だ ばかり だ~?: just-done
た|だ ところ だ~: just-done
て* しまう~: completion
ちゃう~|じゃう~|ちまう~|じまう~: completion
ず じまい だ~?: never irrealis = never _
て* ある~: resultative
て* おく~: preparation
とく~|どく~: preparation
て* いく~|ゆく~: going-on
てく|でく|てっ|てき: going-on
て* くる~: coming
て* まいる~: coming
ずに|ないで FOCUS? いる~|おる~|おく~|しまう~: not irrealis
よう に* なる~: come-to
なく なる~: come-to irrealis negates = no longer _
こと に* なる~: arranged = will VB; end up VBG
こと と* なる~: arranged = will VB
こと に* なって FOCUS? いる~|る|おる~: arranged
に* いたる~: come-to
こと に* して FOCUS? いる~|る|おる~: habit = make it a rule to VB
た|だ こと が* ある~: experience
た|だ こと が* ない~: never
た|だ ためし が* ない~: never
こと が* ある~: sometimes
こと が|も ない~: not plain = never _
場合 が|も ある~: sometimes
た|だ もの だ~: used-to

# Favours
て* あげる~: giving
て* やる~: giving
て* さしあげる~: giving
たげる~|だげる~: giving
て* くれる~: given
て* くださる~: given
て* もらう~: receiving
て* いただく~: receiving
て* もらえる~|いただける~: receiving = can VB

# Sentence-final particles
の か: question plain
かい|だい: question
かな|かなあ|かなぁ|かしら: wonder
っけ|け: wonder
こと か: exclamation
もの か|ですか: refusal
もの: explanatory sentence-final
ね|ねえ|ねぇ: confirmation
な|なあ|なぁ: confirmation / do-not
では ない~ か: confirmation
じゃん: confirmation
よ: insistence
わ|わい: insistence
ぞ|ぜ|さ: insistence
と も さ|よ: insistence plain
