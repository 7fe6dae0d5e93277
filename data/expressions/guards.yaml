# What keeps literal words from being taken for functional expressions. Model-written.
# `for` lists headwords, or single senses as HEADWORD:LEAF. Neighbours are named by their form,
# their normalised form or the first parts of their UniDic tag; END is the end of the text.
#
#   after, before          the neighbour must be one of these
#   not_after, not_before  it must be none of these
#   tag, not_tag           the same for the expression's first token
#   content                it may be a single token that is tagged as a content word
#   literal                a literal use remains possible
#   doubtful               literal, and taken only before a comma or where the parser agrees

# Tags that make a single token a function word.
function_tags: [助詞, 助動詞, 形状詞-助動詞語幹, 名詞-助動詞語幹, 接尾辞, 接続詞]
function_relations: [aux, cop, mark, case, fixed, cc]
# Before one of these, a て belongs to a verb: としている is not として.
after_te: [居る, 有る, 仕舞う, おく, 置く, 呉れる, 下さる, 貰う, 頂く, 上げる, 欲しい, おる, みる, いく, くる, いっ, いき, き, こ, こい, から]

# What a token offers to the expression after it, by its conjugation form or else by its tag.
offers:
  未然形: [irrealis, passive]
  連用形: [continuative, te, past]
  終止形: [plain]
  連体形: [plain, attributive]
  仮定形: [hypothetical]
  已然形: [hypothetical]
  命令形: [imperative]
  意志推量形: [volitional]
  語幹: [root]
  名詞: [noun]
  代名詞: [noun]
  記号: [noun]
  接尾辞: [noun]
  形状詞: [noun, root]
  接尾辞-形状詞的: [noun, root]
  名詞-普通名詞-形状詞可能: [noun, root]
  名詞-普通名詞-サ変形状詞可能: [noun, root]
  副詞: [adverb]
  助詞: [particle]
  助詞-準体助詞: [noun]
  助詞-副助詞: [noun, particle]
  助詞-終助詞: [final, noun]
  補助記号: [noun]
  補助記号-括弧閉: [noun, final]
  補助記号-括弧開: [start]
  補助記号-句点: [start]
  補助記号-読点: [start]
  接続詞: [start]

guards:
  # Simple particles that share a spelling.
  - {for: [で], tag: [助詞-格助詞]}
  - {for: [て], tag: [助詞-接続助詞]}
  - {for: [と:if, が:but, から:because, し, や:as-soon-as, なり:as-soon-as, ど, つ], tag: [助詞-接続助詞]}
  - {for: [の:possession, と:quote, から:source], not_tag: [助詞-準体助詞, 助詞-接続助詞]}
  - {for: [の:fact, ん], tag: [助詞-準体助詞, 助詞-終助詞]}
  - {for: [だ, た, ぬ, ます, れる, せる, たい, てる, とる, とく, ちゃう, てく, たげる, たる, なる, しめる, される], tag: [助動詞]}
  - {for: [ね, な, よ, わ, ぞ, っけ, かい, もの], tag: [助詞-終助詞]}
  - {for: [な:do-not], after: [動詞]}
  - {for: [か:or], not_before: [END, 補助記号, 助詞]}
  - {for: [か:question-clause], not_before: [END, 補助記号-句点, 助詞-終助詞]}
  - {for: [か:question], before: &final [END, 補助記号, 助詞-終助詞, と, って]}
  - for: [かも, かな, ことか, ものか, のか, なきゃ, ではないか, のではないか, たらどう, てはどう, ないものか,
          とのこと, ともさ, だって:hearsay, って:hearsay, んだって, ったら:insistence, てくれないか, てくれるか]
    before: *final
  - {for: [でも:even, でも:and-so-on, だって:even, とは, には, のに, とも, ては], literal: true}
  - {for: [とは:definition], before: [補助記号-読点, 名詞, 代名詞]}
  - {for: [とか, としても], not_after: [何]}
  - {for: [など], not_after: [彼, 彼女, 我, 其れ, 此れ]}
  - {for: [のに], not_before: [気づく, 気付く, 気, 驚く, 慣れる, 飽きる, 疲れる, 耐える, は, も]}
  - {for: [ので], not_before: [は, も, 有る]}
  - {for: [と:even-if], before: [補助記号-読点]}
  - {for: [が:even-if], not_after: [助動詞]}

  # Words that the tagger calls nouns, verbs or adjectives.
  - for: [ない, こと, ため, とき, 際, 折, たび, 間, あと, のち, まま, とおり, 途端, 場合, かぎり, 以上, 以来,
          以外, 反面, 一方, あげく, 矢先, 最中, かわり, かたわら, ゆえ, はず, つもり, すぎる, やすい, にくい,
          がたい, かねる, つづける, はじめる, おわる, きる, だす, なさい, ください, 得る, 次第, あまり, 結果,
          すえ, 上, 手前, ほか, どおり, かたがた, がてら, よう]
    content: true
  - {for: [あまり, 結果, すえ, 上, 手前, ほか, 折, 以上, よう, 一方:whereas, かわり, かたわら, たところ,
           のあまり, の結果, のすえ, のほか, の折], doubtful: true}
  - for: [とき, のとき, 際, の際, 間, の間, あと, のあと, のち, ののち, 場合, の場合, ため, のため, たび, のたび,
          最中, の最中, まま, のまま, とおり, のとおり, どおり, かぎり, 以外, 以来, 矢先, 途端, あげく, のかわり,
          次第, のかたわら, のゆえ, ゆえ]
    not_before: [の, が, を, と, だ, です, で, 接尾辞, から, まで, より, へ]
  - {for: [ない], not_before: [成る]}
  - {for: [つもり, はず, のつもり, のはず], not_before: [助詞-格助詞, 助詞-係助詞]}
  - {for: [すぎる, つづける, はじめる, おわる, きる, だす, かねる, 得る, ください, なさい, きれない, かねない],
     tag: [動詞, 接尾辞-動詞的], not_after: [形容詞-非自立可能, に, で], literal: true}
  - {for: [つづける, はじめる, おわる, きる, だす, かねる, 得る, ください, きれない, やすい, にくい, がたい, ようがない],
     after: [動詞, れる, られる, せる, させる]}
  - {for: [次第], not_after: [代名詞], doubtful: true}

  # Nouns of place and thing.
  - {for: [間], not_after: [長い, 短い], not_before: [も]}
  - {for: [どおり], not_after: [名詞-固有名詞, 名詞-数詞, パーク]}
  - {for: [こと, ことがある, ことがない], literal: true}
  - {for: [ことだ, ものだ, ということだ, ものではない, たものではない, たところで, だけに, 一方:other-hand], doubtful: true}
  - {for: [たものだ], not_after: [れる, られる]}
  - {for: [その結果], not_before: [助詞]}
  - {for: [の間], after: [名詞-普通名詞-副詞可能, 名詞-普通名詞-助数詞可能, 休み, 夏休み, 留守, 休暇, 滞在, 旅行, 戦争, 会議, 食事, 授業, 実行], literal: true}
  - {for: [の上で], after: [名詞-普通名詞-サ変可能], literal: true}
  - {for: [の上では], after: [暦, 理論, 計算, 数字, 法律, 形式, 書類, データ, 統計], literal: true}
  - {for: [のうちに], after: [名詞-普通名詞-副詞可能], literal: true}
  - {for: [のあと, 前に, 上で, うちに, のもとで, ことで, ことから, 中を], literal: true}
  - {for: [のほか], not_after: [思い, 殊]}
  - for: [ものの, ものを, もので, ところに, ところから, 中を, そばから, ことで, ことから, たところが, のもとで,
          にあって, になると, となると:when-it-comes, にしたら, からして, をおいて, にいたって, とあって,
          といい, 上は, にかけて, につけ, こともあって, と見るや, と思うと, にかえて, と並んで, ようでは]
    doubtful: true
  - {for: [ものだ, ことだ, たものだ, ものではない, ところだ, ということだ, からだ, というものだ, ことはない], literal: true}
  - {for: [ものだ, ことだ, たものだ, ところだ, からだ, ばかりだ, だけだ, のみだ, までだ, かぎりだ, 一方だ, 次第だ], not_before: [名詞, 代名詞, 動詞, 形容詞, 形状詞, 副詞, は, も]}
  - {for: [ものだ, ことだ, ものではない, ところだ, ことがある, ことがない, ことはない, ことか, ことにする],
     not_after: [形容詞, な, たい, 言う]}
  - {for: [ものだ, ことだ], not_after: [た]}

  # Verbs that keep their meaning.
  - {for: [について, につき], not_before: [行く, 来る, 回る, 歩く], not_after: [後, 席, 位置, 床, 職, 眠り], literal: true}
  - {for: [によって, による, として, において, に対して, をもって, を通して, を通じて, に沿って, にわたって,
           にあたって, にしたがって, に応じて, に加えて, に向けて, に向けた, にかわって, にかかわる, をめぐって, を除いて,
           に反して, にこたえて, にしては, にしても, としても, といえば, というと, という, といった, から見れば, とすれば], literal: true}
  - {for: [をもって], not_before: [行く, 来る, 帰る], not_after: [傘, 鞄, 荷物, 金, 本]}
  - {for: [として], not_after: [副詞, 形状詞-タリ, 一人, 一つ, 依然]}
  - {for: [にあたって], after: [名詞-普通名詞-サ変可能, 動詞]}
  - {for: [をはじめ], not_before: [助動詞, 助詞]}
  - {for: [という, といった], not_before: [END, 補助記号-句点, 助動詞, 助詞-接続助詞, 助詞-終助詞]}
  - {for: [にかかわる, にいたる:limit, にわたる, をめぐる, による, に反する, にともなう, に基づく, に先立つ, に向けた, に応じた, に足る],
     before: [名詞, 代名詞, 接頭辞, 形状詞, 形容詞, 連体詞, 補助記号-括弧開, 記号]}
  - {for: [にかかわる], not_tag: [助動詞], doubtful: true}
  - {for: [にしろ], not_before: [END, 補助記号-句点, 助詞-終助詞, と]}
  - {for: [にしても:as-for-too, にしては, にしちゃ], not_before: [いけ, 成る, 良い, 駄目], not_tag: [助動詞]}
  - {for: [にたえない, に足りない, に及ばない, にとどまる, に足る, と見える, にかぎる], after: [動詞, 形容詞, 助動詞], literal: true}
  - {for: [ていく, てくる], not_after: [持つ, 連れる, 歩く, 走る, 遣る, 付く, つく, つい, 飛ぶ, 乗る, 泳ぐ, 取る], literal: true}
  - {for: [てやる, てみる, てあげる, ておく, てある, てみせる, ていい, といい, がいい, てはじめて, てみると], literal: true}
  - {for: [また], before: [補助記号-読点]}
  - {for: [ないで], not_before: [有る]}
  - {for: [ものなら], not_after: [た]}
  - {for: [ところに], after: [居る, てる]}
  - {for: [までも], not_after: [代名詞]}
  - {for: [のに:although], before: [補助記号, END, 助詞-終助詞, 助詞-格助詞, 代名詞, なぜ, まだ]}
  - {for: [がいい], not_tag: [助詞-接続助詞]}
  - {for: [てみると], not_before: [良い, どう, いかが]}
  - {for: [になると], after: [こと, 事]}
  - {for: [に沿って], not_before: [よう, 物, もの]}
  - {for: [とすぐ], tag: [助詞-接続助詞]}
  - {for: [ていけない], after: [形容詞]}
  - {for: [てならない], not_after: [為る]}
  - {for: [ようがない, っこない, きらいがある], not_tag: [形状詞]}
  - {for: [あたり], tag: [接尾辞]}
  - {for: [また, さらに, なお, もっとも, よって, 加えて, 他方, それに, それで, そこで, それから, その上, が:however, ついては, とにかく],
     doubtful: true}
