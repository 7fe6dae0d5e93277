# Word choice by frame. Model-written. docs/case-frames.md explains the format.
# The first row whose cases or markers have such nouns gives the English. With none, the memory and
# the dictionary choose alone. `object` is what acts or is acted on, whether を or が marks it.

equivalents:
  # Change of an amount.
  増す:
    - {を: 力 勢い 重さ 重量 重み 速度 スピード 体重 自信 人気, english: gain}
    - {を: 収入 権力 資金, english: augment}
    - {を: 健康 食欲, english: promote}
    - {を: 影響力 知識 語彙 勢力, english: extend}
    - {object: attribute, english: increase}
  挙げる: [{に: information 以下, english: list}]
  上げる:
    - {object: 成果 効果 業績, english: achieve}
    - {object: 悲鳴 叫び声, english: let out}
    - {object: 例, english: give}
    - {object: 効率 品質 性能 精度 成績 生産性, english: improve}
    - {object: 速度 スピード 出力, english: increase}
    - {object: 音量 ボリューム, english: turn up}
    - {object: quantity 手, english: raise}
  上がる:
    - {が: 雨, english: stop}
    - {が: 効率 品質 性能 精度 成績 生産性 腕, english: improve}
    - {が: 速度 スピード, english: increase}
    - {が: 温度 気温 圧力 電圧 水位 血圧 湿度 濃度, english: rise}
  下げる: [{object: 音量 ボリューム, english: turn down}, {object: quantity, english: lower}]
  下がる: [{が: 温度 気温 圧力 電圧 水位 血圧 湿度 濃度 効率, english: fall}]
  高める: [{object: 効率 品質 性能 精度, english: improve}, {object: attribute, english: increase}]
  高まる: [{が: attribute mental, english: increase}]
  落とす:
    - {object: 速度 スピード 品質, english: reduce}
    - {object: 汚れ 錆 染み 化粧, english: remove}
    - {object: 命 財布 信用 体重, english: lose}
    - {object: 電源, english: turn off}
  落ちる:
    - {が: 汚れ 錆 染み, english: come off}
    - {が: サーバー システム アプリ プログラム, english: crash}
    - {が: attribute, english: drop}
    - {に: 試験 テスト 入試, english: fail <に>}
  伸ばす: [{object: 才能 能力, english: develop}, {object: 髪 髭, english: grow}, {object: 寿命 期限 期間, english: extend}]
  伸びる 延びる: [{が: 髪 plant 背 爪, english: grow}, {が: 寿命 距離 時間 期間, english: extend}, {が: quantity, english: increase}, {が: substance part, english: stretch}]
  広げる: [{object: 知識 視野 範囲 事業, english: expand}, {object: 道 道路 穴 幅, english: widen}]
  抑える 押さえる: [{object: quantity, english: reduce}, {object: 感情 怒り 振動 反応 増殖, english: suppress}]

  # Verbs with many senses.
  掛ける かける:
    - {object: 電話, english: make}
    - {object: 眼鏡, english: wear}
    - {object: 時間 御金 金 費用, english: spend}
    - {object: 圧力 電圧 力 荷重 負荷 ブレーキ 熱, english: apply}
    - {object: 迷惑 心配, english: cause}
    - {object: エンジン, english: start}
    - {object: 音楽 レコード 曲, english: play}
    - {object: 水 ソース 醤油 湯, english: pour}
    - {object: 絵 コート カーテン 鏡 地図, english: hang}
  掛かる かかる:
    - {に: 病気 風邪 インフルエンザ, english: catch <に>}
    - {が: エンジン, english: start}
  取る とる:
    - {object: 資格 免許 許可 学位 特許, english: obtain}
    - {object: 賞, english: win}
    - {object: 汚れ 埃 錆 蓋, english: remove}
    - {object: 帽子 眼鏡, english: take off}
    - {object: 休暇 休み 休憩 メモ 責任 措置 引数, english: take}
  引く ひく:
    - {object: 風邪, english: catch}
    - {object: 辞書, english: consult}
    - {object: 線, english: draw}
    - {object: 注意 関心 興味, english: attract}
    - {object: number 値, english: subtract}
    - {object: part 紐 綱 ロープ, english: pull}
  切る:
    - {object: 電源 スイッチ エンジン テレビ エアコン, english: turn off}
    - {object: 接続 回線, english: cut off}
    - {object: 水 水気, english: drain}
  切れる:
    - {が: ヒューズ, english: blow}
    - {が: 期限 契約 免許, english: expire}
    - {が: 電池 バッテリー 燃料 在庫 インク, english: run out}
    - {が: 糸 紐 ロープ ワイヤー ベルト 配線 ケーブル, english: break}
  入れる:
    - {object: 電源 スイッチ, english: turn on}
    - {object: 茶 コーヒー 紅茶, english: make}
  付ける 点ける つける:
    - {object: 電気 テレビ ラジオ 明かり エアコン ライト, english: turn on}
    - {object: 日記 記録, english: keep}
    - {object: 名前, english: give}
    - {object: part, english: attach}
  点く 付く つく: [{が: 電気 明かり ランプ ライト 照明 電球 テレビ, english: turn on}]
  消す:
    - {object: 電気 明かり ライト テレビ ラジオ エアコン, english: turn off}
    - {object: 火 火事 蝋燭 煙草, english: put out}
    - {object: ファイル データ メール, english: delete}
    - {object: 文字 字 黒板, english: erase}
  消える: [{が: 火 電気 明かり ランプ 蝋燭, english: go out}, {が: 痛み 汚れ データ 症状, english: disappear}]
  出す:
    - {object: 手紙 メール 葉書, english: send}
    - {object: 宿題 書類 報告書 レポート, english: submit}
    - {object: 命令 警告 指示 声明, english: issue}
    - {object: 熱 光 ガス 煙, english: emit}
    - {object: 結論, english: reach}
  出る: [{に: 会議 授業 式, english: attend <に>}, {に: 電話, english: answer <に>}]
  立てる: [{object: 計画 予定 音, english: make}, {object: 目標, english: set}, {object: 仮説, english: form}]
  受ける:
    - {object: 試験 テスト 授業, english: take}
    - {object: 手術 検査, english: undergo}
    - {object: 被害 損害 損傷, english: suffer}
    - {object: 信号 治療 教育 許可 通知, english: receive}
  与える: [{object: 被害 損害 損傷, english: cause}, {object: 影響 効果, english: have}]
  加える: [{object: 圧力 力 熱 電圧 荷重 衝撃, english: apply}, {object: 変更 修正, english: make}, {object: substance food, english: add}]
  求める: [{object: quantity 解 平均, english: calculate}, {object: 助け 許可 意見 援助, english: ask for}]
  図る: [{object: 向上 改善 効率化 削減, english: aim at}]
  計る 測る 量る: [{object: quantity 時間, english: measure}]
  守る: [{object: 約束 秘密, english: keep}, {object: 規則 法律 ルール, english: obey}, {object: physical 環境, english: protect}]
  破る: [{object: 約束 規則 法律 記録, english: break}, {object: 紙 手紙 布 袋, english: tear}, {object: animate, english: defeat}]
  解く: [{object: 問題 方程式 謎 パズル, english: solve}, {object: 紐 結び目, english: untie}]
  直す: [{object: 誤り 間違い ミス 文 癖, english: correct}, {object: バグ, english: fix}, {object: device vehicle, english: repair}]
  開く: [{を: occasion 会議 展覧会, english: hold}, {object: part ファイル 本 店, english: open}]
  閉じる: [{object: part ファイル 本 目 回路, english: close}]
  打つ: [{object: 注射, english: give}, {object: 文字 メール, english: type}, {object: 釘, english: drive}]
  張る: [{object: テント, english: put up}, {object: ロープ 綱, english: stretch}]
  回す: [{object: ハンドル ねじ 螺子 鍵 つまみ, english: turn}]
  焼く: [{object: パン ケーキ クッキー, english: bake}, {object: 肉 魚, english: grill}, {object: 陶器 煉瓦, english: fire}]
  飲む: [{object: 薬 錠剤 カプセル 抗生物質, english: take}, {object: 要求 条件, english: accept}]
  吸う: [{object: 煙草, english: smoke}, {object: 空気, english: breathe}, {object: 水 水分 湿気, english: absorb}]
  弾く: [{object: ピアノ ギター バイオリン 曲 楽器, english: play}, {object: 水 油, english: repel}]
  見る: [{object: テレビ 試合, english: watch}, {object: 夢, english: have}]
  聞く: [{object: 音楽 ラジオ, english: listen to <object>}, {object: 道 名前 理由, english: ask}]
  乗る: [{に: 自転車 馬 バイク, english: ride <に>}]
  送る: [{を: 生活 人生, english: lead}]
  払う: [{object: 埃, english: brush off}, {object: 努力, english: make}]
  組む: [{object: プログラム, english: write}, {object: 腕 足, english: cross}, {object: チーム, english: form}]
  起こす: [{object: event force, english: cause}, {object: human, english: wake}]
  起きる: [{が: 故障 障害 エラー 停電 反応 現象 爆発, english: occur}]
  通す: [{object: 電気 熱 電流, english: conduct}, {object: 光, english: transmit}]
  伝える: [{object: 熱 電気, english: conduct}, {object: 力 動力 振動 信号 回転, english: transmit}]
  走る: [{が: プログラム スクリプト, english: run}]
  動く: [{が: プログラム アプリ スクリプト, english: run}, {が: part, english: move}]
  倒れる: [{が: plant artifact place, english: fall down}]
  溶ける: [{が: 氷 雪 蝋 ろう バター 金属 氷河 はんだ チョコレート, english: melt}, {が: 塩 砂糖 粉末, english: dissolve}]
  溶かす: [{object: 氷 雪 蝋 バター 金属 はんだ チョコレート, english: melt}, {object: 塩 砂糖 粉末 試料, english: dissolve}]
  示す: [{object: 性質 特性 耐性 毒性 活性, english: exhibit}]
  備える: [{を: artifact, english: include}]
  設ける: [{object: part device, english: provide}, {object: 規則 制限 基準, english: set}]

  # Work on materials, parts and data.
  実装: [{object: part device, english: mount}, {object: method, english: implement}]
  印加: [{object: abstract, english: apply}]
  採取 回収 収集: [{object: physical information, english: collect}]
  発生: [{を: force substance 信号, english: generate}, {が: event force, english: occur}]
  形成: [{object: physical, english: form}]
  設置: [{object: artifact, english: install}, {object: organization, english: establish}]
  配置: [{object: physical, english: place}]
  装着 貼付: [{object: artifact, english: attach}]
  搭載: [{object: artifact, english: mount}]
  固定: [{object: thing, english: fix}]
  締結 締める: [{object: part, english: tighten}, {object: 契約 条約, english: conclude}]
  添加 追加: [{object: thing, english: add}]
  塗布 塗る: [{を: substance, english: apply}]
  注入: [{object: substance, english: inject}]
  投与: [{object: substance, english: administer}]
  投入: [{object: substance food, english: put}]
  供給: [{object: thing, english: supply}]
  排出: [{object: ガス 二酸化炭素 熱, english: emit}, {object: physical, english: discharge}]
  浸漬 浸す: [{object: physical, english: immerse}]
  粉砕 砕く: [{object: physical, english: crush}]
  攪拌 撹拌: [{object: physical, english: stir}]
  混合: [{object: physical, english: mix}]
  洗浄: [{object: physical, english: wash}]
  研磨: [{object: physical, english: polish}]
  切断: [{object: 接続 通信 回線, english: disconnect}, {object: physical, english: cut}]
  焼成: [{object: physical, english: fire}]
  焼結: [{object: physical, english: sinter}]
  精製: [{object: 石油 原油 砂糖, english: refine}, {object: physical, english: purify}]
  濾過: [{object: physical, english: filter}]
  培養: [{object: physical, english: culture}]
  調製: [{object: physical, english: prepare}]
  加工: [{object: physical, english: process}]
  処理: [{object: substance, english: treat}]
  除去: [{object: thing, english: remove}]
  交換: [{object: artifact, english: replace}, {object: information mental, english: exchange}]
  保存: [{object: food substance, english: store}, {object: ファイル 設定 文書 画像, english: save}]
  保管 格納: [{object: thing, english: store}]
  選別: [{object: physical, english: sort}]
  分割: [{object: physical information, english: divide}]
  分解: [{object: artifact, english: disassemble}, {object: substance, english: decompose}]
  算出: [{object: abstract, english: calculate}]
  測定 計測: [{object: thing, english: measure}]
  検査 点検: [{object: artifact, english: inspect}, {object: body human, english: examine}]
  観察 観測: [{object: thing, english: observe}]
  解析: [{object: 構文 文 引数 文字列, english: parse}, {object: physical quantity データ 結果 画像, english: analyze}]
  実施: [{object: action 試験 調査, english: conduct}, {object: 政策 計画 対策, english: implement}]
  送信: [{object: 信号 電波, english: transmit}]
  照射: [{object: force レーザー, english: apply}]
  補正: [{object: thing, english: correct}]
  硬化: [{object: substance, english: harden}]
  回転: [{object: artifact, english: rotate}]
  移動: [{object: artifact, english: move}]
  作動 動作: [{が: artifact, english: operate}]
  停止: [{object: thing, english: stop}]
  上昇: [{が: quantity, english: rise}]
  低下: [{が: attribute, english: decrease}]
  減少 減る: [{が: attribute, english: decrease}]
  増加 増大 増える: [{が: attribute, english: increase}]
  向上 改善: [{object: abstract, english: improve}]
  劣化: [{が: thing, english: deteriorate}]
  変形: [{が: physical, english: deform}]
  変色: [{が: physical, english: discolor}]
  膨張: [{が: physical, english: expand}]
  膨らむ: [{が: 風船 タイヤ エアバッグ, english: inflate}]
  収縮: [{が: body, english: contract}, {が: physical, english: shrink}]
  破損 損傷: [{object: physical, english: damage}]
  倒壊 崩壊: [{が: place artifact, english: collapse}]
  飛ばす: [{object: place artifact, english: blow away}]
  拡大: [{object: 文字 画像 写真 地図 図 画面 像, english: magnify}]
  短縮: [{object: time quantity, english: shorten}]
  取り付ける: [{object: artifact, english: attach}]
  分離: [{object: physical, english: separate}]
  緩む: [{が: part, english: loosen}]
  破裂: [{が: physical, english: burst}]
  流す: [{object: place, english: wash away}]
  変換: [{object: thing, english: convert}]
  冷却: [{object: physical, english: cool}]
  剥がす はがす: [{object: thing, english: peel off}]
  刻む: [{object: food, english: chop}]
  溶解: [{object: substance, english: dissolve}]
  割れる: [{が: physical, english: break}]
  持ち上げる: [{object: physical, english: lift}]

  # Adjectives.
  高い: [{が: 値段 価格 料金 費用 コスト 家賃, english: high}, {が: attribute, english: high}]
  低い: [{が: attribute, english: low}]
  安い: [{が: 値段 価格 料金 費用 コスト 家賃 給料, english: low}]
  大きい: [{が: 音 声, english: loud}, {が: &rates 抵抗 密度 比重 速度 圧力 強度 粘度 硬度 屈折率 導電率 伝導率 電力 効率 リスク コスト 計算コスト 損失 負荷 弾性 剛性 毒性 粘性 消費電力 消費量 熱伝導率 摩擦 摩擦係数 熱容量 比熱 感度 精度 出力 force, english: high}, {が: quantity, english: large}]
  小さい: [{が: 音 声, english: quiet}, {が: *rates, english: low}, {が: quantity, english: small}]
  多い: [{が: 人口 量 数 収入 容量, english: large}, {が: 交通量 通信量, english: heavy}, {が: quantity, english: high}]
  少ない: [{が: 人口 量 数 収入, english: small}, {が: quantity 振動 毒性, english: low}]
  速い 早い: [{が: 速度 スピード, english: high}]
  遅い: [{が: 速度 スピード, english: low}]
  広い: [{が: 面積 部屋 庭, english: large}, {が: 範囲 視野 幅 用途, english: wide}]
  重い: [{が: 病気 症状 怪我 副作用, english: serious}]
  軽い: [{が: 症状 熱 発熱 風邪 痛み, english: mild}, {が: 怪我 傷, english: slight}]
  濃い: [{が: 色, english: dark}, {が: 茶 コーヒー 味, english: strong}, {が: 霧 スープ, english: thick}, {が: 濃度, english: high}]
  薄い: [{が: 色, english: pale}, {が: 茶 コーヒー 味, english: weak}, {が: 濃度 可能性, english: low}]
  強い: [{が: 毒性 粘性, english: high}, {が: 香り 匂い 酸味 磁力, english: strong}, {に: force substance event, english: be resistant}]
  弱い: [{に: force substance, english: be sensitive}]
  古い: [{が: 歴史 伝統, english: long}]
  良い 良好: [{が: attribute, english: good}]
  悪い: [{が: 効率 性能 品質 精度 燃費 視力 画質 音質 感度, english: poor}]
  優れる: [{に: attribute, english: be excellent}, {が: attribute, english: be excellent}]
  富む: [{に: attribute, english: be high}]
  劣る: [{に: attribute, english: be poor}, {が: attribute, english: be poor}]

  # Nouns with an everyday sense and a technical one. `near` asks for another noun in the sentence.
  傷: [{near: human animal body, english: wound}, {near: &things artifact substance vehicle 超音波 表面, english: scratch}]
  熱: [{near: human body 薬 解熱剤 注射 風邪, english: fever}, {near: &technical device part substance, english: heat}, {near: food, english: heat}]
  膜: [{near: 細胞 海水 粘膜, english: membrane}, {near: *technical, english: film}]
  軸: [{near: device part force quantity, english: shaft}]
  機構: [{near: device part, english: mechanism}]
  電源: [{near: device part, english: power supply}]
  本体: [{near: device part, english: main body}]
  刃: [{near: *things, english: blade}]
  弁: [{near: device part substance body, english: valve}]
  管: [{near: *technical, english: pipe}]
  溝: [{near: device part, english: groove}]
  板: [{near: *technical, english: plate}]
  針: [{near: 時計, english: hand}]
  歯: [{near: device part, english: tooth}]
  羽根 羽: [{near: device part, english: blade}]
  芯: [{near: 鉛筆, english: lead}, {near: *technical, english: core}]
  型: [{near: substance, english: mold}]
  炉: [{near: *technical, english: furnace}]
  槽: [{near: *technical, english: tank}]
  液: [{near: *technical, english: liquid}]
  チップ: [{near: device part, english: chip}]
  ファン: [{near: device part, english: fan}]
  振動: [{near: *technical, english: vibration}]
  信号: [{near: device part quantity 信号, english: signal}]
  式: [{near: quantity, english: formula}]
  溶液: [{near: thing, english: solution}]
  油圧: [{near: *technical, english: oil pressure}]
  抵抗: [{near: *technical, english: resistance}]
  強度: [{near: *things, english: strength}]
  負荷: [{near: *technical, english: load}]
  容量: [{near: *things, english: capacity}]
  融点: [{near: physical, english: melting point}]
  試料: [{near: thing, english: sample}]
  工程: [{near: *technical, english: process}]
  金: [{near: substance, english: gold}]
  鉛: [{near: thing, english: lead}]
  種: [{near: food plant 畑 土, english: seed}]
  豆: [{near: thing, english: bean}]
  実: [{near: plant, english: fruit}]
  生地: [{near: food オーブン 酵母, english: dough}]
  衛星: [{near: 火星 木星 土星 惑星, english: moon}]
  便: [{near: 台風 大雪 霧 空港 欠航 悪天候, english: flight}]
  底: [{near: 靴, english: sole}]
  行: [{near: 表 索引 列 行列, english: row}]
