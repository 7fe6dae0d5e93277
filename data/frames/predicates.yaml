# Predicate categories. Model-written. docs/case-frames.md explains the format.
# `cases` is the category's verb pattern: the deep case that each particle marks, where cases.yaml
# does not say otherwise. An unlisted word takes the category of the nearest in the thesaurus.

categories:
  existence:
    state: true
    cases: {が: object, に: location}
    intransitive: 有る 居る 無い 存在 実在 位置 残る 御座る おる 介在 分布
  attribute:
    state: true
    cases: {が: object, に: participant, と: participant}
    intransitive: 優れる 富む 劣る 欠ける 足りる 不足 目立つ 尖る 適する 役立つ
  identity:
    state: true
    cases: {が: object, と: participant}
  measure:  # a number with its unit, and a copula
    state: true
    cases: {が: object}
  relation:
    state: true
    cases: {が: object, を: participant, に: participant, と: participant, から: source}
    intransitive: >-
      似る 異なる 違う 合う 一致 整合 適合 対応 相当 関係 依存 属する 比例 接する 隣接 対向 面する 基づく 要る 掛かる 当たる
    transitive: 意味 表す 示す 超える 上回る 下回る 要する 占める
  possession:
    state: true
    cases: {が: possessor, を: object, に: location}
    transitive: 持つ 有する 備える 具備 含む 含有 所有 内蔵 飼う 抱える
  feeling:
    state: true
    cases: {が: experiencer, を: object, に: cause}
    # The thing felt takes が, and whoever feels takes は.
    inverted: 好き 大好き 嫌い 大嫌い 欲しい 怖い 得意 苦手 上手 下手 心配 必要 羨ましい 懐かしい 恋しい 分かる 出来る
    intransitive: >-
      驚く 喜ぶ 怒る 悲しむ 困る 疲れる 飽きる 悩む 苦しむ 感動 満足 安心 失望 緊張 興奮 後悔 嬉しい 悲しい 楽しい 寂しい 眠い
      痛い 恥ずかしい 悔しい 退屈 幸せ 不安 残念 忙しい
    transitive: 愛する 好む 嫌う 憎む 恐れる 楽しむ 望む 願う 尊敬 感謝 期待 我慢
  perception:
    cases: {が: experiencer, を: object}
    inverted: 見える 聞こえる
    transitive: 見る 聞く 感じる 眺める 見付ける 見掛ける 味わう 嗅ぐ 探す 見せる
    intransitive: 気付く 見付かる
  thought:
    cases: {が: experiencer, を: object, と: content}
    transitive: >-
      思う 考える 知る 信じる 忘れる 覚える 思い出す 疑う 理解 想像 決める 決心 学ぶ 習う 勉強 練習 読む 選ぶ 間違える 諦める
  examination:
    cases: {が: agent, を: object, と: participant, から: source}
    transitive: >-
      測る 計る 量る 調べる 比べる 数える 求める 確かめる 測定 計測 検出 検知 検査 観察 観測 監視 分析 解析 評価 比較 計算 算出
      推定 予測 判定 判断 確認 検証 調査 検討 特定 識別 認識 診断 点検 試験 検索 分類 決定 選択 発見 記録 撮影 テスト 集計
  communication:
    cases: {が: agent, を: object, に: recipient, へ: recipient, と: content, から: source}
    transitive: >-
      言う 話す 語る 伝える 教える 尋ねる 答える 頼む 知らせる 述べる 呼ぶ 書く 歌う 説明 報告 発表 通知 連絡 紹介 提案 質問 要求
      命令 約束 表示 公開 公表 翻訳 定義 指定 記載 記述
    intransitive: 電話 返事 挨拶 謝る 叫ぶ
  transfer:
    cases: {が: agent, を: object, に: recipient, へ: recipient, から: source}
    transitive: 与える 渡す 贈る 貸す 売る 払う 返す 配る 呉れる 遣る 預ける 提供 販売 配布 支給 提出 付与 投与 支払う 共有
  acquisition:
    cases: {が: agent, を: object, に: source, から: source}
    transitive: 得る 貰う 買う 借りる 受ける 受け取る 取る 盗む 拾う 失う 無くす 稼ぐ 取得 入手 購入 受信 収集 回収 採取 注文 予約
  motion:
    cases: {が: object, を: path, に: goal, へ: goal, から: source, まで: goal}
    intransitive: >-
      行く 来る 帰る 戻る 歩く 走る 飛ぶ 泳ぐ 登る 渡る 通る 進む 向かう 着く 入る 出る 去る 逃げる 乗る 降りる 動く 回る 流れる
      落ちる 倒れる 転がる 滑る 揺れる 沈む 浮く 届く 近付く 離れる 集まる 伝わる 出掛ける 通う 曲がる 傾く 外れる 抜ける 漏れる
      到着 出発 到達 通過 走行 飛行 落下 流入 流出 旅行 散歩 振動 往復 前進 後退 浮上 侵入
    both: 移動 回転 循環 スライド
  movement:
    cases: {が: agent, を: object, に: goal, へ: goal, から: source, まで: goal}
    transitive: >-
      運ぶ 送る 動かす 回す 移す 入れる 出す 流す 落とす 投げる 押す 引く 戻す 注ぐ 集める 取り出す 持ち上げる 倒す 外す 抜く 届ける
      搬送 輸送 送信 転送 伝送 伝達 供給 排出 放出 注入 導入 投入 入力 出力 抽出 駆動 輸出 輸入 出荷 発送 照射 印加 噴射 吸収 押圧
  placement:
    cases: {が: agent, を: object, に: location, へ: goal, と: participant}
    transitive: >-
      置く 載せる 付ける 取り付ける 貼る 塗る 掛ける 並べる 積む 重ねる 設ける 繋ぐ 覆う 包む 挟む 埋める 植える 加える 浸す 巻く
      配置 設置 装着 搭載 固定 接続 連結 接着 接合 溶接 挿入 塗布 積層 堆積 蒸着 被覆 充填 添加 追加 保存 保管 格納 記憶 収容 収納
      登録 保持 支持 浸漬 インストール
  posture:
    cases: {が: object, に: location}
    intransitive: 住む 座る 立つ 泊まる 並ぶ 付く 繋がる 積もる 溜まる 滞在 付着 留まる 暮らす
  production:
    cases: {が: agent, を: object, に: location, から: source}
    transitive: >-
      作る 造る 建てる 描く 生む 組み立てる 掘る 編む 形成 生成 作成 作製 製造 生産 製作 合成 構成 構築 建設 設計 開発 発明 調製
      成形 印刷 出版 発行 栽培 培養 設立 準備 用意 制定
  emergence:
    cases: {が: object, に: location, から: source}
    intransitive: 起こる 起きる 現れる 生まれる 生える 咲く 育つ 出現 誕生 析出 成長 普及 発達 発展 繁殖 増殖 流行
    both: 生じる 生ずる 発生 実現 完成
  change:
    cases: {が: object, に: goal, へ: goal, と: goal, から: source, まで: goal}
    intransitive: >-
      成る 変わる 増える 減る 上がる 下がる 高まる 強まる 弱まる 深まる 広がる 伸びる 縮む 膨らむ 開く 閉まる 壊れる 割れる 折れる 切れる
      破れる 崩れる 潰れる 溶ける 固まる 凍る 乾く 濡れる 冷える 冷める 温まる 暖まる 燃える 焼ける 消える 無くなる 治る 直る 死ぬ 枯れる
      腐る 錆びる 汚れる 緩む 和らぐ 遅れる 沸く 混ざる 詰まる 剥がれる 光る 鳴る 点く 変化 増加 増大 減少 上昇 低下 下降 悪化 劣化 膨張
      収縮 蒸発 凝固 沸騰 倒壊 崩壊 故障 爆発 消滅 消失 安定 反応 進化 摩耗 腐食 死亡 進行 高騰 下落 沈殿 欠航 遅延
    both: 増す 閉じる 向上 改善 拡大 縮小 変形 回復 硬化 軟化 溶解 融解 乾燥 酸化 分解 破損 点灯 点滅 加速 減速 開閉 凍結 燃焼 解消 活性化
  alteration:
    cases: {が: agent, を: object, に: goal, へ: goal, と: participant, から: source, まで: goal}
    transitive: >-
      変える 増やす 減らす 上げる 下げる 高める 強める 弱める 広げる 伸ばす 縮める 開ける 閉める 壊す 割る 折る 切る 削る 破る 曲げる
      溶かす 固める 乾かす 冷やす 冷ます 温める 熱する 燃やす 焼く 煮る 混ぜる 消す 洗う 磨く 直す 治す 除く 取り除く 分ける 防ぐ 抑える
      保つ 締める 砕く 殺す 加熱 冷却 洗浄 研磨 切断 粉砕 混合 攪拌 撹拌 圧縮 濾過 蒸留 精製 濃縮 希釈 焼成 殺菌 消毒 加工 処理 変換 変更
      更新 修正 補正 調整 調節 制御 交換 修理 除去 削除 消去 分離 分割 削減 低減 軽減 短縮 抑制 防止 促進 強化 増幅 破壊 編集 設定
      暗号化 初期化 維持 保護 改良 遮断 密封 解決 治療 エッチング
  phase:
    cases: {が: object, を: object, から: time, まで: time}
    intransitive: 始まる 終わる 続く 止まる 止む 済む 作動 動作 稼働
    transitive: 始める 終える 続ける 止める 中止 延期 中断 開催 実行 実施 行う 繰り返す
    both: 開始 終了 停止 始動 起動 再開 継続 完了 再起動
  use:
    cases: {が: agent, を: object, に: purpose}
    transitive: 使う 用いる 使用 利用 活用 採用 適用 応用 操作 運転 消費
  consumption:
    cases: {が: agent, を: object}
    transitive: 食べる 飲む 吸う 噛む 着る 履く 被る 脱ぐ 浴びる 頂く 服用
  association:
    cases: {が: agent, を: object, に: participant, と: participant}
    intransitive: 会う 出会う 別れる 戦う 争う 勝つ 負ける 従う 結婚 離婚 協力 相談 参加 出席 賛成 反対 競争 喧嘩 衝突 接触 通信
    transitive: 助ける 手伝う 褒める 叱る 誘う 招く 待つ 訪ねる 訪れる 許す 迎える 育てる 雇う 殴る 招待 訪問 案内 逮捕
  activity:
    cases: {が: agent, を: object, に: goal, と: participant}
    intransitive: 働く 遊ぶ 寝る 眠る 休む 泣く 笑う 踊る 生きる 急ぐ 頑張る 生活 努力 行動 成功 失敗 遅刻 卒業 入学 入院 食事 外出
    transitive: 為る 弾く 掃除 洗濯 料理 経験 研究 撮る 打つ
  weather:
    cases: {が: object, に: location}
    intransitive: 降る 吹く 晴れる 曇る 暑い 寒い 暖かい 涼しい 蒸し暑い 肌寒い 晴れ 曇り 快晴

# What an unlisted verb's ending says, the first that fits: 溶かす takes an object, 固まる none.
endings:
  transitive: [す, める, げる, ける, てる, べる, せる]
  intransitive: [まる, がる, かる, わる, たる, ばる, れる, びる, ちる]

# Auxiliaries, by semantic class (see expressions/classes.yaml) or as written.
auxiliaries:
  voice: {passive: passive, られる: passive, causative: causative}
  aspect: {progressive: progressive, resultative: resultative, completion: perfective,
           just-done: perfective, experience: perfective, begin: inceptive, come-to: inceptive,
           about-to: prospective, continue: continuative, finish: terminative}
  modality: {can: ability, cannot: ability, 出来る: ability, (可能)る: ability, /command: command,
             /will: intention, necessity: necessity, advice: advice, prohibition: prohibition,
             freedom: permission, ease: tendency, conjecture: conjecture, conviction: conviction,
             evidence: evidence, intention: intention, desire: desire, request: request,
             favour: favour}
# With られる these are more often able than passive.
potential_passives: 見る 食べる 寝る 出る 来る 起きる 着る 借りる 続ける 調べる 覚える 答える 避ける 受ける
# Modalities that say nothing of the subject, and so stay true when a conversion changes it.
impersonal: [conjecture, conviction, evidence]
# 制御が可能になる and 制御ができる say the same as 制御できる.
possibility: {possible: [可能, 出来る], become: [成る]}
