# Case conversions, after Nishida and Takamatsu (1982). docs/case-frames.md explains the format.
# For each clause, the first that fits and can be worded is offered to the search.

conversions:
  # Rule 1. この村には寺が三つある: This village has three temples.
  - name: existence as possession
    predicate: {is: 有る 無い 存在 御座る}
    arguments:
      owner:
        case: location
        topic: true
        is not: time position number clause region 此処 其処 彼処 世の中 其れ 近所 斜面 世界 問題
        position: false
      thing: &thing {marker: が, is not: clause 事 こと 必要 仕方 余地 予定 関係 筈 訳 気}
      count: &count {case: quantity, optional: true}
    english: &has <owner> have a <count> <thing>
    negative: &has-no <owner> have no <count> <thing>

  # Of a country or a city English says "there is" as readily, so a large memory may have its way.
  - name: existence as possession
    predicate: {is: 有る 無い 存在}
    arguments:
      owner: {case: location, topic: true, position: false, is: region}
      thing: *thing
      count: *count
    yields to: 10
    english: *has
    negative: *has-no

  # A person or a body of people has people. A park only has birds in it.
  - name: existence as possession
    predicate: {is: 居る}
    arguments:
      owner: {case: location, topic: true, position: false, is: animate 学校 大学 病院 店 工場 家}
      thing: {marker: が, is not: clause 人 者}
      count: *count
    english: *has
    negative: *has-no

  # A part of something has what is on it, also without は. 歯車の表面に傷がある.
  - name: existence as possession
    predicate: {is: 有る 無い 存在}
    arguments:
      owner: {case: location, is: part device 表面 内部 側面 先端, is not: 引き出し ポケット 棚}
      thing: {marker: が, is: event part attribute, is not: clause, topic: false}
      count: *count
    english: *has
    negative: *has-no

  - name: existence as possession
    predicate: {is: 有る 無い 存在}
    arguments:
      owner: {case: location, topic: true, is: 底 端 上部 下部 内側 外側 背面 上面 底面 裏面 内部 表面}
      thing: {marker: が, is: event part attribute, is not: clause}
      count: *count
    english: *has
    negative: *has-no

  # この装置は三つの部品からなる. With a goal it is a change: 学生から先生になる.
  - name: existence as possession
    predicate: {is: 成る}
    arguments: {whole: {marker: が}, parts: {marker: から, is not: time clause}}
    unless: [{marker: [に, と]}, {is: adverb}]
    english: <whole> consist of <parts>

  # Rule 2. この樹脂は耐熱性が高い: This resin has high heat resistance.
  - name: attribute as possession
    predicate: &quality
      is: attribute
      form: adjective
      is not: &no-quality 完全 同じ 必要 大切 重要 大事 大変 無理 駄目 不要 可能 不可能 得意 苦手 上手い 上手 下手
        難しい 易しい 簡単 便利 有名 不明 一番 欠かせない 可笑しい 近い 遠い 美味しい 面白い 詰まらない
    arguments:
      owner: &owner {case: location, topic: true, position: false, is not: time clause 此処 其処}
      attribute: &attribute
        marker: が
        is not: animate clause number action region 場合 番目 此れ 其れ 背 気 頭 仲 都合 具合 調子 機嫌 気分 腹 御腹 運 格好 気味 方 事 物 人気 口数
      degree: &degree {case: degree, optional: true}
    english: &has-such <owner> have a <degree> ADJECTIVE <attribute>

  # Of a true attribute, more adjectives can be said: この回路は構造が簡単だ.
  - name: attribute as possession
    predicate: {is: 簡単 便利 美味しい 面白い 近い 難しい 易しい 同じ, form: adjective}
    arguments:
      owner: *owner
      attribute: {marker: が, is: 構造 構成 仕組み 形 形状 デザイン 色 味 機能 立地}
      degree: *degree
    english: *has-such

  - name: attribute as possession
    predicate: {is: 速い 早い 遅い 良い 悪い 高い 低い 良好, form: adjective}
    arguments:
      owner: *owner
      attribute: {marker: が, is: 吸収 成長 増殖 処理 計算 印刷 検索 動き 代謝 血行 乾燥 消化 換気 断熱 洗浄}
      degree: *degree
    english: *has-such

  - name: attribute as possession
    predicate: {is: 多い 少ない}
    arguments:
      owner: *owner
      attribute: {marker: が, is: animate}
      degree: *degree
    english: *has-such

  - name: attribute as possession
    predicate: {is: 優れる 劣る 安定}
    arguments:
      owner: *owner
      attribute: {marker: が, is: attribute}
      degree: *degree
    english: *has-such

  - name: attribute as possession
    predicate: {is: 優れる 劣る 富む}
    arguments:
      owner: {marker: が}
      attribute: {marker: に, is: attribute}
      degree: *degree
    english: *has-such

  # この棒は直径が5ミリだ: This rod has a diameter of 5 millimeters.
  - name: attribute as possession
    predicate: {form: noun, is: measure}
    arguments:
      owner: *owner
      attribute: {marker: が, is: quantity}
    english: <owner> have a <attribute> of COMPLEMENT

  # 融点の低い金属: a metal with a low melting point.
  - name: attribute as possession
    clause: relative
    predicate: *quality
    arguments:
      owner: {case: location, gap: true}
      attribute: {marker: が, is: attribute body, is not: 背 頭 人気 腹 御腹}
      degree: *degree
    english: with a <degree> ADJECTIVE <attribute>

  # Rule 4. この工具で管を曲げられる: This tool enables you to bend pipes.
  - name: means as enabler
    predicate: {modality: ability, transitive: true, is not: use}
    arguments:
      means: &means
        case: [instrument, means, cause]
        is not: &no-means >-
          animate clause language 車 電車 バス タクシー 自転車 徒歩 地下鉄 新幹線 飛行機 船 列車 場合 状況 条件 種類 環境 理由 意味 点 形 順序 目的 名前 形式
          電話 メール 現金 手
      agent: {case: [agent, experiencer], is: animate device, optional: true}
      thing: &done-to {case: [object, participant, path], marker: [を, が], optional: true}
    unless: &speaker [{is: 私 僕 俺, topic: true}]
    english: <means> enable <agent|you> to VERB <thing>
    past: <means> enable <agent|us> to VERB <thing>

  - name: means as enabler
    predicate: {modality: ability, transitive: false}
    arguments:
      means: *means
      agent: {marker: が, optional: true}
    unless: *speaker
    english: <means> enable <agent|you> to VERB
    past: <means> enable <agent|us> to VERB

  # この構成によれば、部品を交換できる.
  - name: means as enabler
    predicate: {modality: ability, transitive: true}
    arguments:
      means: {marker: によると, is: method artifact}
      agent: {case: agent, optional: true}
      thing: *done-to
    english: <means> enable <agent|you> to VERB <thing>

  # この方法で工期を短くできる.
  - name: means as enabler
    predicate: {is: 出来る}
    arguments: &made {means: *means, thing: {marker: を}, how: {case: goal, is: adverb}}
    english: <means> enable you to make <thing> <how>
    past: <means> enable us to make <thing> <how>

  - name: means as enabler
    predicate: {is: 為る, modality: ability}
    arguments: *made
    english: <means> enable you to make <thing> <how>
    past: <means> enable us to make <thing> <how>

  # These verbs hold their "can" themselves.
  - name: means as enabler
    predicate: {is: 見える 聞こえる 分かる}
    arguments:
      means: {case: [instrument, means], is: device method artifact}
      thing: {marker: が, case: object, is not: clause}
    english: <means> enable you to VERB <thing>
    past: <means> enable us to VERB <thing>

  # Rule 3. この熱により樹脂が固まる: This heat hardens the resin.
  - name: cause as agent
    predicate: &changes
      is: change motion phase emergence posture
      is not: 住む 座る 立つ 泊まる 滞在 暮らす 成る 行く 来る 帰る 着く 届く 歩く 走る 出る 入る 済む 続く 生まれる 出発 到着 旅行
      transitive: false
    arguments:
      cause: &cause
        case: [instrument, means, cause]
        marker: [によって, のおかげで, のせいで, のため]
        is not: *no-means
      thing: &changed {marker: が, is not: clause 私 僕 私達 我々}
      amount: &amount {case: quantity, is: number, optional: true}
    english: &causes
      - <cause> TRANSITIVE the <thing> by <amount>
      - <cause> cause the <thing> to VERB by <amount>

  # で is a cause or a tool only with the right kind of noun.
  - name: cause as agent
    predicate: *changes
    arguments:
      cause: &plain-cause
        marker: で
        case: [instrument, means, cause]
        is: force event artifact substance food attribute action method 信号 命令 指令
        is not: occasion number vehicle 形 速度 速さ スピード 勢い 割合 程度
      thing: *changed
      amount: *amount
    unless: [{is: occasion, marker: が}]
    english: *causes

  # レバーを引くことにより弁が開く: Pulling the lever opens the valve.
  - name: cause as agent
    predicate: *changes
    arguments:
      cause: &doing {marker: [ことによって, ことで, で], is: clause}
      thing: *changed
      amount: *amount
    english: *causes

  # この技術により遠隔操作が可能になる: This technology enables remote control.
  - name: means as enabler
    predicate: {modality: becoming, is: 可能}
    arguments: {means: *means, thing: {marker: が, is not: clause}}
    english: <means> enable <thing>

  # 触媒により反応が速くなる: The catalyst accelerates the reaction.
  - name: cause as agent
    predicate: {modality: becoming}
    clause: [main, joined]
    arguments: {cause: *cause, thing: *changed}
    english: &makes
      - <cause> TRANSITIVE the <thing>
      - <cause> make the <thing> ADJECTIVE

  - name: cause as agent
    predicate: {modality: becoming}
    arguments: {cause: *plain-cause, thing: *changed}
    english: *makes

  - name: cause as agent
    predicate: {voice: passive}
    arguments:
      cause: {case: [instrument, means, cause], marker: [によって, のおかげで, のせいで], is not: *no-means}
      thing: {marker: が, case: object, is not: clause}
      amount: *amount
    english: <cause> TRANSITIVE the <thing> by <amount>

  - name: cause as agent
    predicate: {voice: passive}
    arguments:
      cause: {marker: で, is: force}
      thing: {marker: が, case: object, is not: clause}
      amount: *amount
    english: <cause> TRANSITIVE the <thing> by <amount>

  - name: cause as agent
    predicate: {voice: passive}
    arguments:
      cause: *doing
      thing: {marker: が, case: object, is not: clause}
      amount: *amount
    english: <cause> TRANSITIVE the <thing> by <amount>

  # 基板を洗浄した: The substrate was washed. A speaker's own action keeps its "I".
  - name: agentless action as passive
    clause: [main, joined]
    predicate:
      form: suru
      is not: >-
        feeling possession relation association consumption 予約 注文 約束 質問 紹介 運転 用意 準備 連絡 掃除 洗濯 料理 勉強
        練習 復習 予習 経験 体験 理解 想像 決心 卒業 散歩 旅行 見学 見物 応援 節約 貯金 プレゼント 御願い 願う 失礼 説明 希望 購入 覚悟 堪能
    arguments:
      thing: {marker: を, is not: clause 私 僕 貴方 君 彼 彼女 其れ 此れ}
    unless: &everyday
      - &personal {is: 毎朝 毎晩 今朝 昨夜 今夜 後程 一緒 私 僕 貴方 君 友達 彼 彼女 母 父 妹 弟 姉 兄 妻 夫 家族}
      - {is: 昨日 一昨日 今日 明日 週末 先週 今週 来週 先月 来月 去年 先日 毎日 家 自宅, case: [time, location]}
    yields to: 8
    english: &done <thing> be PARTICIPLE

  - name: agentless action as passive
    clause: [main, joined]
    predicate: {is: examination production placement alteration movement use transfer communication activity acquisition, is not: 買う 貰う 借りる 拾う 無くす 失う 盗む 取る 受ける}
    arguments:
      thing:
        marker: を
        is: substance part device quantity position plant body 被験者 患者 参加者 マウス ラット 試料 データ 信号 結果 値 画像 配列 文字列 モデル
        is not: 手 顔 歯 目 髪 口 頭 足 窓 ドア 電話 テレビ ラジオ 電気 木 花 体 肌 水 湯 薬 パソコン
    unless: [*personal]
    yields to: 40
    english: *done

  # The steps of a procedure are in the present.
  - name: agentless action as passive
    clause: [main, joined]
    predicate: {is: examination production placement alteration movement, is not: 用意 準備 送る, tense: present}
    arguments:
      thing: {marker: を, is not: animate clause action mental body 其れ 此れ 窓 ドア テレビ ラジオ 電気 服}
    unless: *everyday
    yields to: 8
    english: *done

  # What a paper does: 結果を図に示す.
  - name: agentless action as passive
    clause: [main, joined]
    predicate: {is: 示す 表す 纏める 述べる 論じる 用いる 行う 求める 得る 設ける 施す 定める}
    arguments:
      thing: {marker: を, is not: animate clause mental 其れ 此れ 助け 許可}
    unless: *everyday
    yields to: 40
    english: *done

  # 眠い: I am sleepy. 寒い: It is cold.
  - name: state with a pronoun
    clause: main
    predicate:
      is: feeling
      is not: 必要 好き 大好き 嫌い 大嫌い 欲しい 痛い 上手 下手 楽しい 残念 退屈
      form: [adjective, noun]
    arguments:
      degree: *degree
    # Such a clause is often the real subject: 会えて嬉しい, 行っても無駄だ.
    unless: &subject-clause [{is: clause, case: [sequence, concession, content, other]}]
    yields to: 3
    english: [I be <degree> FEELING, I be <degree> COMPLEMENT]
    question: [you be <degree> FEELING, you be <degree> COMPLEMENT]

  # 疲れた: I am tired. 驚いた: I was surprised.
  - name: state with a pronoun
    clause: main
    predicate: {is: 疲れる くたびれる 飽きる 困る, result: true, tense: past}
    arguments: {degree: *degree}
    english: I be <degree> FEELING
    question: you be <degree> FEELING

  - name: state with a pronoun
    clause: main
    predicate: {is: feeling, form: [verb, suru]}
    arguments: {degree: *degree}
    unless: *subject-clause
    yields to: 20
    english: I be <degree> FEELING
    question: you be <degree> FEELING

  - name: state with a pronoun
    clause: main
    predicate: {is: 空く すく 減る ぺこぺこ, result: true}
    arguments: {belly: &belly {marker: が, is: 腹 御腹 おなか, unsaid: true}, degree: *degree}
    english: I be <degree> hungry
    question: you be <degree> hungry

  - name: state with a pronoun
    clause: main
    predicate: {is: 一杯}
    arguments: {belly: *belly}
    english: I be full
    question: you be full

  - name: state with a pronoun
    clause: main
    predicate: {is: 渇く 乾く からから, result: true}
    arguments: {throat: {marker: が, is: 喉, unsaid: true}, degree: *degree}
    english: I be <degree> thirsty
    question: you be <degree> thirsty

  - name: state with a pronoun
    clause: main
    predicate: {is: 居る}
    english: I be
    question: you be

  - name: state with a pronoun
    clause: main
    predicate:
      is: attribute weather measure 必要 楽しい 退屈
      is not: 半 多い 少ない 若い 優しい 親切 元気 賢い 偉い 勇敢 正直 真面目
      form: [adjective, noun]
    arguments:
      degree: *degree
    unless: *subject-clause
    yields to: 3
    english: &it-is it be <degree> COMPLEMENT

  # Before a noun any topic is the subject, also a time: 明日は祝日だ.
  - name: state with a pronoun
    clause: main
    predicate: {is: identity, is not: 物 事 訳 為 気持ち}
    arguments:
      degree: *degree
    unless: [{is: clause}, {is: time, topic: true}]
    yields to: 3
    english: *it-is

  - name: state with a pronoun
    clause: main
    predicate: {is: 晴れる 曇る}
    arguments:
      degree: *degree
    english: *it-is

  - name: state with a pronoun
    clause: main
    predicate: {is: 冷える 冷え込む}
    arguments: {degree: *degree}
    english: it be <degree> cold

  - name: state with a pronoun
    clause: main
    predicate: {is: 雪, form: noun}
    yields to: 3
    english: it be snowy

  - name: state with a pronoun
    clause: main
    predicate: {is: 雨, form: noun}
    yields to: 3
    english: it be rainy

  - name: state with a pronoun
    clause: main
    predicate: {is: 降る}
    arguments: {rain: {marker: が, is: 雨, unsaid: true}}
    yields to: 20
    english: it rain

  - name: state with a pronoun
    clause: main
    predicate: {is: 降る}
    arguments: {snow: {marker: が, is: 雪, unsaid: true}}
    yields to: 20
    english: it snow
