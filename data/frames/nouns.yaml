# Noun categories. Model-written. docs/case-frames.md explains the format.
# A noun is looked up among the `words`, then by its UniDic tag, then by its ending. Any other takes
# the category of the nearest words in the thesaurus.

categories:
  thing: {words: 物 もの これ それ あれ どれ 何 何か これら それら}
  physical: {is: thing}
  animate: {is: physical}
  human:
    is: animate
    tags: [名詞-固有名詞-人名]
    endings: 者 員 師 士 客 民 長 婦 ちゃん さん 氏 君 様 達 たち 人 生 医 官 児
    words: >-
      私 僕 俺 我々 私達 僕達 貴方 君 御前 彼 彼女 彼等 誰 誰か 皆 皆さん 自分 人 人々 人間 者 男 女 男性 女性 子 子供
      大人 少年 少女 若者 老人 赤ちゃん 父 母 両親 親 兄 姉 弟 妹 兄弟 姉妹 息子 娘 夫 妻 祖父 祖母 孫 叔父 叔母 家族 友達
      友人 恋人 先生 教授 学生 生徒 医者 患者 客 顧客 社長 部長 上司 同僚 部下 選手 歌手 運転手 助手 作家 画家 専門家 農家
      政治家 警官 警察官 住民 市民 国民 ユーザー オペレーター エンジニア プログラマー スタッフ メンバー ドライバー シェフ
      コーチ 職人 大工 乗客 読者 作業者 利用者 管理者 開発者 初心者 泥棒 犯人 敵 味方 王 首相 大統領 全員 各自 従兄弟
  organization:
    is: animate
    endings: 社 省 庁 党 団 隊 協会 組合 委員会
    words: 会社 企業 政府 警察 チーム 組織 団体 委員会 軍 当局 メーカー 当社 弊社 我が社 議会 クラブ クラス 業者 部署 自治体
  animal:
    is: animate
    words: 動物 犬 猫 鳥 魚 馬 牛 豚 羊 象 猿 兎 熊 虎 ライオン キリン 鼠 蛇 虫 昆虫 蜂 蟻 鯨 鹿 狐 亀 蛙 蝶 鶏 生物
  plant:
    is: physical
    words: 植物 木 花 草 葉 種 根 枝 茎 芽 苗 桜 薔薇 松 竹 稲 作物 品種 樹木 雑草 森林 果実
  body:
    is: physical
    words: >-
      体 身体 頭 顔 目 耳 鼻 口 歯 舌 首 肩 腕 手 指 足 脚 膝 腰 背 背中 胸 腹 御腹 髪 毛 肌 皮膚 骨 筋肉 心臓 肺 胃 脳 血管
      細胞 尾 尻尾 羽 翼 角 爪 喉 牙 瞳 甲羅 嘴
  substance:
    is: physical
    endings: 剤 液 油 材 酸 素 ガス 樹脂 合金 金属 料 薬 鋼 粉 化物 溶液
    words: >-
      物質 材料 素材 金属 合金 鉄 鋼 銅 金 銀 鉛 アルミニウム アルミ チタン ニッケル シリコン セレン 半導体 ガラス 樹脂 ゴム
      プラスチック セラミック コンクリート 木材 繊維 布 生地 紙 水 湯 氷 油 空気 酸素 水素 窒素 ガス 蒸気 液体 気体 流体 溶液
      溶媒 触媒 酵素 薬 薬品 塗料 燃料 インク 砂 土 土壌 石 泥 粉末 結晶 試料 化合物 混合物 不純物 血液 蛋白質 ワクチン 肥料
      洗剤 煙 埃 錆 汚れ ダイヤモンド ポリマー 炭素 ウイルス 細菌 成分 水分
  food:
    is: physical
    words: >-
      食べ物 食品 料理 御飯 パン 米 肉 野菜 果物 林檎 蜜柑 卵 牛乳 茶 コーヒー 酒 ビール ワイン 砂糖 塩 蜂蜜 バター チーズ
      ケーキ スープ 菓子 朝食 昼食 夕食 弁当 寿司 カレー 飲み物 トマト 玉葱
  artifact:
    is: physical
    endings: 品 具 箱 服 袋
    words: >-
      製品 商品 本 辞書 雑誌 新聞 手紙 机 椅子 テーブル ベッド 棚 箱 鞄 袋 傘 服 靴 帽子 時計 眼鏡 皿 カップ 瓶 鍋 容器 鍵 財布
      切符 荷物 家具 玩具 写真 絵 地図 ボール カード 鏡 カーテン ノート 御金 人形
  device:
    is: artifact
    endings: 器 機 装置 計 回路 機構 システム 炉 設備 手段 ユニット センサー
    words: >-
      装置 機械 機器 器具 道具 工具 設備 センサー モーター エンジン ポンプ ロボット コンピューター パソコン サーバー カメラ
      テレビ ラジオ 電話 スマートフォン プリンター 電池 バッテリー 回路 レーザー ヒーター ファン エアコン 冷蔵庫 顕微鏡
      望遠鏡 ナイフ 包丁 鋏 ハンマー ペン 鉛筆 筆 箸 ドリル ランプ 端末 プロセッサー メモリー ディスプレー アンテナ タイマー
      リモコン トランジスター コンデンサー クレーン スピーカー マイク タービン デバイス
  part:
    is: artifact
    endings: 部 層 膜 板 体 軸 管 弁 極 線 材 部材 素子 孔 口 面 片 枠 蓋
    words: >-
      部品 部材 ばね 弁 バルブ 歯車 ギア 軸 シャフト ねじ ボルト ピン レバー ボタン スイッチ ハンドル ペダル ブレーキ 車輪
      タイヤ ピストン シリンダー ベルト ローラー 基板 電極 層 膜 フィルム 配線 端子 ケーブル コイル 磁石 レンズ フィルター
      ノズル パイプ 管 タンク カバー 蓋 筐体 ケース フレーム パネル 扉 ドア 窓 壁 屋根 柱 穴 溝 突起 画面 チップ ウエハー 刃
      引き出し ポケット アーム 羽根 シート 取っ手
  vehicle:
    is: artifact
    endings: 車 船
    words: 車 自動車 電車 列車 バス タクシー トラック 自転車 バイク 船 飛行機 地下鉄 新幹線 車両 ロケット エレベーター 徒歩
  place:
    is: physical
    endings: 場 所 室 館 園 店 駅 港 市 町 村 県 国 島 地 域 院 校 街 道 屋 寺 山 川 湖
    words: >-
      場所 所 此処 其処 彼処 何処 町 村 都市 国 地域 地方 島 山 川 海 湖 森 谷 空 海岸 畑 庭 公園 道 道路 通り 橋 駅 空港 港
      家 部屋 建物 ビル アパート マンション ホテル 旅館 学校 大学 教室 病院 図書館 工場 店 レストラン 銀行 事務所 オフィス
      台所 倉庫 寺 城 世界 地球 宇宙 惑星 月 太陽 火星 外国 海外 現場 領域 位置 階 プール 入り口 入口 出口 交差点 トンネル ダム 池 キャンパス
  region: {is: place, tags: [名詞-固有名詞-地名]}
  position:
    is: place
    words: 上 下 中 内 前 後ろ 横 隣 側 傍 近く 間 奥 裏 表 周り 周囲 内部 外部 表面 中央 端 上部 下部 底 向こう 右 左 付近
  setting: {is: position, words: 外 屋外 室内 屋内 戸外}
  abstract: {is: thing}
  attribute:
    is: abstract
    endings: 性 さ 力 質 感 心
    words: >-
      性質 性能 品質 特性 効率 精度 感度 強度 硬度 純度 能力 価値 効果 色 形 形状 構造 味 香り 匂い 音 声 音質 画質 デザイン
      性格 態度 才能 経験 知識 人気 評判 燃費 寿命 視力 記憶力 影響力 耐性 外観 手触り 切れ味 眺め 景色 日当たり 歴史 気候
      利点 欠点 長所 短所 特徴 健康 栄養 治安 成績 自信 責任 権利 勇気 魅力 弾力 光沢 毒性 剛性 権力 センス
  quantity:
    is: attribute
    endings: 度 率 量 数 値 圧 額 費 価 比 径 幅 長 点 差 積 高
    words: >-
      数 量 値 温度 気温 湿度 圧力 速度 密度 濃度 粘度 重さ 重量 質量 長さ 高さ 厚さ 厚み 幅 深さ 大きさ 面積 体積 容量 距離
      角度 電圧 電流 抵抗 電力 出力 周波数 融点 沸点 比重 価格 値段 費用 コスト 料金 家賃 給料 収入 利益 売り上げ 人口 割合
      誤差 損失 負荷 負担 体重 血圧 解像度 定数 係数 仕事関数 消費電力 エネルギー サイズ スピード カロリー 需要 物価 水位 標高
      騒音 摩擦 リスク 年齢 規模 範囲 含有量 歩留まり 応答 遅延
  force:
    is: abstract
    endings: 風 雨 波 光 熱 震 災 害
    words: >-
      力 熱 光 風 雨 雪 嵐 台風 地震 津波 洪水 雷 火 火事 火災 霧 霜 波 大雨 大雪 強風 日光 紫外線 重力 磁力 遠心力 磁場 電界
      電気 振動 衝撃 衝突 爆発 噴火 干魃 寒さ 暑さ 猛暑 寒波 湿気 高温 低温 水圧 油圧 雪崩 温暖化 放射線 超音波
  event:
    is: abstract
    endings: 症 病
    words: >-
      事故 事件 戦争 病気 風邪 怪我 痛み 熱中症 故障 停電 障害 渋滞 不況 不足 失敗 成功 ミス エラー バグ 例外 疲労 過労 ストレス
      感染 腐食 摩耗 劣化 変化 反応 増加 減少 上昇 低下 発展 普及 試験 約束 予定 用事
      ストライキ 問題 被害 影響 症状 現象 異常 欠陥 傷 亀裂 機会 危険 必要 可能性
  occasion:
    is: event
    endings: 会 式 戦
    words: 会議 試合 授業 祭り パーティー 旅行 選挙 イベント コンサート 大会 学会 段階
  action:
    is: abstract
    endings: 化
    words: >-
      作業 仕事 操作 処理 加工 加熱 冷却 運動 練習 訓練 勉強 研究 調査 検査 実験 測定 分析 計算 制御 治療 手術 工事 修理 改良
      改革 努力 教育 投資 変更 更新 導入 使用 回転 移動 散歩 掃除 宿題 協力 支援 援助 管理 開発 生産 設計
  method:
    is: abstract
    endings: 法 方式 術 策 制度 機能 技術 ツール
    words: >-
      方法 機能 手法 方式 手段 技術 手順 工程 仕組み 構成 制度 政策 法律 規則 計画 対策 アルゴリズム プログラム ソフトウェア ソフト
      アプリ アプリケーション ツール 関数 メソッド モジュール ライブラリー コマンド オプション 設定 サービス インターネット
      ネットワーク システム 発明 工夫 やり方 キャッシュ インターフェース プロトコル
  information:
    is: abstract
    endings: 書 文 信号 情報 データ 図 表 名
    words: >-
      情報 データ 信号 ファイル 文書 資料 記事 論文 報告 小説 物語 話 言葉 単語 語彙 文 文章 文字 文字列 名前 番号 記号 コード
      メール メッセージ ニュース 知らせ 画像 映像 映画 音楽 歌 曲 結果 内容 意味 質問 答え 説明 命令 指示 リスト 表 ページ 章
      引数 変数 オブジェクト パスワード 記録 ログ 例 項目 要素 属性
  language: {is: information, endings: 語, words: 英語 日本語 中国語 言語 外国語 方言}
  mental:
    is: abstract
    words: 考え 意見 気持ち 心 気 気分 感情 愛 夢 希望 興味 関心 記憶 不安 心配 悩み 恐怖 喜び 怒り 理解 理由 目的 意志 趣味 疑問 思想
  time:
    is: abstract
    endings: 曜日 時間 期間 週間 年間 世紀 時代 期
    words: >-
      時間 時 日 年 週 分 秒 今 今日 昨日 明日 今朝 今夜 今晩 昨夜 朝 昼 夜 晩 夕方 午前 午後 今週 先週 来週 今月 先月 来月 今年 去年
      昨年 来年 毎日 毎朝 毎年 週末 春 夏 秋 冬 季節 昔 最近 現在 将来 当時 期間 瞬間 最初 最後 次 後 際 頃 場合 今回 前回 以前 以後
      一日 一晩 長期間 長時間 休日 時期 近年 通常 普段
  manner:
    is: abstract
    words: 自動 手動 全力 無料 大声 小声 高速 低速 順 順番 状態 条件 一緒 本気 笑顔 一定 同時 実際 全部 全体 一部 単位 割り 一般
  number: {is: abstract, tags: [名詞-数詞], words: 円 度 回 倍 パーセント % メートル キロ グラム 歳 多く 半分 多数 少数 複数 沢山 幾つ 数多く 無数 一人 二人}

# Nouns of position, with the English for where they put something.
positions: {上: "on", 表面: "on", 上面: "on", 上部: above, 上方: above, 下: under, 下面: under, 下部: under,
            下方: below, 中: in, 内: in, 内部: in, 内側: inside, 外: outside, 外部: outside,
            外側: outside, 間: between, 前: in front of, 前方: in front of, 後ろ: behind, 後方: behind,
            裏: behind, 横: beside, 隣: next to, 傍: beside, 近く: near, 近傍: near, 付近: near,
            周り: around, 周囲: around}

# Words that only say "the one named before".
anaphors: [前記, 上記, 当該, 該, 前述, 上述]
# Nouns that serve the grammar, and name nothing that a text could mention twice.
never_mentions: 事 物 為 様 方 筈 訳 所 通り 場合 時 前記 上記 当該 前述 上述
# With no modifier these are the speaker's own, whoever was named before.
relatives: 母 父 両親 兄 姉 弟 妹 夫 妻 息子 娘 祖父 祖母
