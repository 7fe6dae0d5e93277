# Particles and the compounds that work like them. Model-written.
# PATTERN: SENSE / SENSE..., the likeliest sense first. A sense is a leaf of classes.yaml, and then
# whatever differs from that class. docs/expressions.md explains the format.

# Simple particles
が: subject noun particle / but plain volitional
を: object noun particle
に: recipient / in-order continuative = to VB
へ: direction
で: location / instrument
と: companion / and / quote / if
の: possession / fact
ん: fact
から: source noun particle / because plain volitional
より: than noun plain particle / source
まで: limit / even
までに: by-time
にて: location / instrument
や: and / as-soon-as
やら: and-so-on / wonder
か: question plain noun volitional particle / or / question-clause
は: topic noun particle te continuative adverb
も: also noun particle te continuative adverb / even
こそ: precisely
さえ: even noun particle continuative
すら: even
で さえ|すら: even
でも: even / and-so-on = NOUN or something
だって: even / hearsay sentence-final plain noun
だに: even noun plain
まで も: even
しか: nothing-but
だけ: only
だけ しか: nothing-but
のみ: only
きり|っきり|ぎり: only noun / since plain
ばかり: only / approximately
くらい: approximately / extent
ほど: extent / approximately / as-changes plain
など: and-so-on / belittling
なんか|なんぞ|なぞ: belittling
なんて: belittling / quote
とか: and-so-on = NOUN or; such as NOUN
だの: and-so-on = NOUN and
なり: or / as-soon-as
なり と も?: and-so-on = NOUN or something
ずつ|づつ: apiece
って: quote / definition / named / hearsay sentence-final
ったら|ってば: definition / insistence
こと: fact
という こと: fact plain noun final volitional = that CLAUSE
という の: fact plain noun final = that CLAUSE; NOUN
という: named / content
と いった: such-as
と でも|か いう|いった: named / content
と の: content / companion adnominal
なる: named
たる: role adnominal
か どう か: question-clause
か 否 か: question-clause

# Subject matter and standpoint
に ついて~: about
に つき: per / due-to / about
に 関して~: about = about NOUN; regarding NOUN; concerning NOUN
に 関する: about adnominal
に かかわる|かかる|まつわる: over adnominal = concerning NOUN; related to NOUN
を めぐって~: over
を めぐる: over adnominal
に 対して~: toward / per / whereas noun = in contrast to NOUN
に 対する: toward adnominal
の に 対して~: whereas
に 向けて~: direction = toward NOUN; for NOUN
に 向けた: direction adnominal = toward NOUN; for NOUN
に とって~: for
と して|しまして|しちゃ: role
と して は: role = as NOUN; for NOUN
と しても: even-if / also-as
に して は: considering
に しちゃ: considering
割 に は?: considering conjunctive plain genitive
に したら|すれば: viewpoint
に|から して みれば|みたら|みると|みりゃ: viewpoint
から 見れば|見ると|見たら|見て|見りゃ|見ますと: viewpoint / judging
から 言えば|言うと|言ったら|言って|言や|言いますと: viewpoint / judging
から すると|すれば|したら: judging / viewpoint
から して: judging / even
ところ を|から 見ると|見れば: judging conjunctive plain = judging from the fact that CLAUSE
の 上 で は: viewpoint = in terms of NOUN
と は: definition / quote
という の は: definition noun plain / explanation
という もの は: definition noun plain
と いえば: speaking-of
と いうと|いったら: speaking-of
か と|って いうと|いえば|いったら: speaking-of plain = as to whether CLAUSE
って|て いえば|いうと|いったら: speaking-of
と|っと きたら|きては|きた日には|くると|くれば: speaking-of
と なると|なれば|なったら|なりゃ|なりますと: when-it-comes / supposing / if-so
と も なると|なれば|なりゃ: when-it-comes
に なると|なれば: when-it-comes
に かけて は|も: when-it-comes
に かけちゃ: when-it-comes
に いたって|いたっちゃ は: when-it-comes = as for NOUN
に いたると|いたっても: when-it-comes
なら: if plain noun particle / speaking-of
なら では の?: such-as noun = unique to NOUN
に しても: even-if / as-for-too
に した ところ で|が: as-for-too / even-if
と した ところ で|が: even-if / as-for-too
と は|も? いえど も?: even-if plain noun / as-for-too
と も あろう: role adnominal

# Place, range and capacity
に おいて|おきまして|おいちゃ: setting
に おける: setting adnominal
に あって|あっちゃ: setting
の もと で|に: under
に わたって~: span
に わたる|わたった: span adnominal
に かけて~: span = through NOUN; to NOUN
に いたる まで: limit = down to NOUN; up to NOUN
に いたる: limit adnominal = leading to NOUN
に いたって~: upon = on reaching NOUN; only when CLAUSE
を はじめ: starting
を はじめ と して|する|した: starting
を 皮切り|かわきり に して?: starting = starting with NOUN
を かぎり に: limit noun = as of NOUN
を 中心 に|として|とした|とする|にして: centre
に 沿って|沿い|沿いまして|沿った|沿う: along
に 即して|即し|即した|則して|則って|のっとって|のっとり: following
と とも に: together / as-changes / same-time
と 一緒|いっしょ に: together = with NOUN; together with NOUN
と 相まって|あいまって: together = combined with NOUN
を よそ に: despite noun
を もの とも せず に?: despite noun

# Means, basis and purpose
に よって~: agency / due-to / depending
に よる: agency adnominal / due-to adnominal
に よって は: depending
に よると|よれば|よりますと|よりゃ|よったら: informant
ところ に よると|よれば|よりますと: informant conjunctive plain = according to what CLAUSE
を もって|もちまして|以て|以って: instrument
を もって すれば|しても: instrument
で もって: instrument
を 通じて~: medium / span
を 通して~: medium / span
を 介して~: medium = via NOUN; through NOUN
こと に よって~: by-doing
こと で: by-doing
に 基づいて~: based
に 基づく|基づいた: based adnominal
を もと に して?: based
を 踏まえて~|ふまえて~: based = in light of NOUN
に 照らして~|てらして~: based = in light of NOUN
に 鑑みて~|かんがみて~: based = in view of NOUN
に したがって~: following / as-changes plain
に 応じて~: depending = according to NOUN; depending on NOUN
に 応じた: depending adnominal = according to NOUN
に こたえて~|応えて~: response
次第 で は?: depending
の? いかん|如何 で|によって|により は?: depending
を きっかけ|契機|機 に|として|にして: occasion
ため に?: in-order / because
の ため に?: benefit / due-to
ため の: in-order adnominal plain genitive
には: in-order
よう に: so-that / like
よう: so-that
べく: in-order
ん が ため に?: in-order irrealis
上 で: upon plain = in VBG / after plain genitive
た|だ 上 で: after past

# Cause
ので|んで: because
もの で: because
もの だ|です から: because
こと から: because
ところ から: because
こと だ|です から|し: because plain genitive
こと とて: because plain genitive
こと も あって|あり: because = partly because CLAUSE
と あって: because plain noun
が? ゆえ に?: because plain noun genitive
から こそ: all-the-more plain
ば こそ: all-the-more hypothetical
だけ に: all-the-more
だけ は? あって|あり: all-the-more
だけ の こと は|が あって|あり: all-the-more
ばかり に: blame plain = just because CLAUSE
た ばかり に: blame past = just because CLAUSE
から には: now-that
以上 は?: now-that
上 は: now-that
手前|てまえ: now-that
おかげ で: thanks
せい で: blame
せい|おかげ|ため か: perhaps-because
から か: perhaps-because plain
あまり に?: excess
あげく に?: outcome
た|だ あげく|すえ に?: outcome past
すえ に?: outcome
結果: outcome = as a result of NOUN; as a result of VBG

# Condition
ば: if hypothetical
たら: if past
と すれば|したら|すると: supposing / if-so
と する なら: supposing
と あれば|あっては|あらば|ありゃ|あっちゃ: supposing plain noun
の|ん なら: if
の|ん だったら|であれば|でしたら: if
よう なら|だったら|であれば|だと|でしたら: if
よう では: if
う|よう? もの なら: supposing volitional plain
ては: if te
て|で みると|みれば|みたら: if te = when CLAUSE
場合 に? は?: in-case
かぎり は|では?: as-long-as
分|ぶん には: as-long-as
さえ すれば: as-long-as continuative noun
ない かぎり は?: unless
ない こと には: unless
て|で から で ない と: unless te
た|だ が 最後: once
たら 最後: once
て|で こそ: once te = only when CLAUSE
て|で はじめて: once te = only after CLAUSE
くらい なら: rather plain

# Concession
けれど: but plain volitional
のに: although / in-order
ものの: although
ものを: although
と は いえ|言え: although plain noun / nevertheless
と は 言う ものの: although plain noun / nevertheless
と は? 言い ながら も?: although plain noun / nevertheless
と は? いっても|言っても|いったって: although plain noun / nevertheless
ながら も: although continuative noun plain
つつ も: although continuative
くせ に|して: although plain genitive
に も かかわらず: despite / nevertheless
の に も かかわらず: despite plain
と 思い きや: although = I thought CLAUSE , but
た|だ ところ が: although past
ても: even-if te
たって|ったって: even-if te plain
で あっても|あれ: even-if noun = even NOUN; even if CLAUSE
とも: even-if volitional continuative
う|よう? と も?: even-if volitional
う|よう? が: even-if volitional
う|よう? に も: even-if volitional
まい が|と: even-if plain irrealis negates
ど|ども: although hypothetical
とて: even-if / as-for-too
た|だ ところ で: even-if past
に しろ|せよ: even-if plain noun / whether
ない|ぬ まで も: even-if irrealis continuative negates
から と|って いって|言って: just-because
から って|とて: just-because
に かかわらず|かかわりなく|関係なく|よらず: regardless
を 問わず: regardless
の? いかん|如何 に|を かかわらず|よらず|問わず: regardless
に つけ て? も?: whenever plain noun
は ともかく として?: aside
は さておき|さておいて: aside
は 別 と|に して: aside
なら いざしらず|いざ知らず|まだしも|ともかく: aside

# Time
て|で: and-then
し: and-also plain volitional
たり|だり: and-also past
つ: and-also continuative
ながら: while-doing / although continuative noun plain
つつ: while-doing
とき に?: when
際 に?: when
折 に?: when
に 際して~: upon
に あたって~: upon
に 臨んで|のぞんで|臨み: upon
た|だ ところ: when past
ところ に|へ|を: when plain = just when CLAUSE
矢先 に?: when plain = just when CLAUSE
拍子|ひょうし に: when plain
たび に?: whenever
ごと に: each / whenever plain
おき に: each
あたり: per
間 に|は?: while
うち に|は: while
最中 に?: while
中 を|で: while plain
ない うち に: before irrealis
と 同時 に: same-time
ついで に: incidentally
がてら に?: incidentally continuative noun
かたがた: incidentally noun
かたわら|傍ら: incidentally
に つれて~: as-changes
に ともなって~: as-changes
に ともなう: as-changes adnominal noun = accompanying NOUN
て|で から: after te / since
て|で から という もの: since
て|で 以来|以降|このかた: since
以来: since case noun
あと で|に?: after
た|だ あと で|に?: after past
のち に?: after
前 に: before
に 先立って~: before plain noun = prior to NOUN; before VBG
に 先立つ: before adnominal noun = prior to NOUN
途端 に?: as-soon-as
た|だ 途端 に?: as-soon-as past
と すぐ に?: as-soon-as
た|だ か? と 思うと|思ったら|思えば|思うまもなく: as-soon-as past
た|だ きり|っきり: since past
や 否 や: as-soon-as
が 早い か: as-soon-as
そば から: as-soon-as
か? と 思うと|思ったら|思えば|思いきや: as-soon-as
と 見る や|と: as-soon-as
次第: as-soon-as continuative noun

# Manner and comparison
まま で|に?: as-is
っぱなし で: as-is continuative
なり に|の: as-told noun plain = in the manner of NOUN; as CLAUSE
ない で: without
ず に: without
こと なく|なしに: without plain
こと も なく: without plain
なし に|で は?: without case noun
抜き|ぬき で|に|にして は?: without case noun
を 抜き|ぬき に して? は?: without case noun
とも なく|なしに: without plain = without meaning to VB
とおり に?: as-told
どおり に?: as-told noun
よう な: such-as plain genitive
みたい な: such-as
みたい に: like plain noun
ごとく|如く: like
ごとき|如き: such-as noun plain genitive
か の よう に|な: as-if
か の ごとく|如く|ごとき: as-if
と ばかり に?: as-if plain imperative volitional final
ん|ぬ ばかり に|の: as-if irrealis
より も|は|か: than
に 比べて~: compared
に|と 比べると|比べれば|比べたら: compared
と 比べて~: compared
に も まして|増して: compared = more than NOUN
に ひきかえ|引き換え|引きかえ: contrary = in contrast to NOUN
に 反して~: contrary
に 反する|反した: contrary adnominal
と 違って|違い: contrary = unlike NOUN
と は 裏腹|うらはら|逆|反対 に: contrary
一方 で? は?: whereas / other-hand
反面: whereas / other-hand
どころ か: far-from
かわり に?: instead / instead-of-that
に かわって~: instead case noun = in place of NOUN; on behalf of NOUN
に かえて|代えて: instead case noun
という より も|は?: rather
というか|っていうか|てか: rather / in-short
より むしろ: rather
では なく て?: not-but
の|ん では なく て?: rather plain

# Restriction and addition
に かぎって~: only noun
を 除いて~ は?: except
を 除けば|除くと: except
を おいて: except
以外 に? は?: except noun plain
ほか に? は?: besides plain genitive
だけ で* なく て?: not-only
ばかり で* なく て?: not-only
のみ で* なく て?: not-only
のみ ならず: not-only / moreover
ばかり か: not-only
に かぎらず: not-only
に とどまらず|留まらず|止まらず: not-only
に 加えて~: besides
上 に?: besides plain = in addition to VBG
は もちろん|勿論|もとより|むろん: let-alone
は おろか: let-alone
は 言う まで も なく: let-alone
と いい|いわず: and
と 並んで|ならんで: together
