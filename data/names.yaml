# Names of people, places and organisations. See docs/names.md. Model-written.

# JMnedict lists many spellings of a name, and does not say which is usual. These are, for common
# names. Of two with the same Japanese, the first is written in English.
given: {
  Adam: アダム, Al: アル, Alan: アラン, Albert: アルバート, Alex: アレックス, Alexander: アレクサンダー,
  Ali: アリ, Alice: アリス, Amy: エイミー, Andrew: アンドリュー, Andy: アンディ, Ann: アン, Anne: アン,
  Anna: アンナ, Anthony: アンソニー, Arthur: アーサー, Barbara: バーバラ, Ben: ベン, Benjamin: ベンジャミン,
  Betty: ベティ, Bill: ビル, Billy: ビリー, Bob: ボブ, Brian: ブライアン, Bruce: ブルース, Carl: カール,
  Carol: キャロル, Catherine: キャサリン, Charles: チャールズ, Charlie: チャーリー, Chris: クリス,
  Christopher: クリストファー, Daisy: デイジー, Dan: ダン, Daniel: ダニエル, Dave: デイブ, David: デイビッド,
  Dick: ディック, Don: ドン, Donald: ドナルド, Edward: エドワード, Elizabeth: エリザベス, Emily: エミリー,
  Emma: エマ, Eric: エリック, Frank: フランク, Fred: フレッド, Gary: ゲイリー, George: ジョージ,
  Grace: グレース, Harry: ハリー, Helen: ヘレン, Henry: ヘンリー, Jack: ジャック, James: ジェームズ,
  Jane: ジェーン, Jason: ジェイソン, Jeff: ジェフ, Jennifer: ジェニファー, Jim: ジム, Jimmy: ジミー,
  Joe: ジョー, John: ジョン, Jonathan: ジョナサン, Joseph: ジョセフ, Judy: ジュディ, Julia: ジュリア,
  Kate: ケイト, Ken: ケン, Kevin: ケビン, Laura: ローラ, Lily: リリー, Linda: リンダ, Lisa: リサ,
  Louis: ルイ, Lucy: ルーシー, Margaret: マーガレット, Maria: マリア, Mark: マーク, Martin: マーティン,
  Mary: メアリー, Matt: マット, Matthew: マシュー, Max: マックス, Meg: メグ, Michael: マイケル, Mike: マイク,
  Nancy: ナンシー, Nick: ニック, Pat: パット, Patrick: パトリック, Paul: ポール, Peter: ピーター,
  Philip: フィリップ, Ray: レイ, Richard: リチャード, Rob: ロブ, Robert: ロバート, Robin: ロビン,
  Roger: ロジャー, Rose: ローズ, Sally: サリー, Sam: サム, Sarah: サラ, Scott: スコット, Simon: サイモン,
  Stephen: スティーブン, Steven: スティーブン, Steve: スティーブ, Sue: スー, Susan: スーザン, Ted: テッド,
  Thomas: トーマス, Tim: ティム, Tom: トム, Tommy: トミー, Tony: トニー, Will: ウィル, William: ウィリアム,
  Hanako: 花子, Ichiro: 一郎, Jiro: 次郎, Taro: 太郎,
}
family: {
  Adams: アダムズ, Allen: アレン, Anderson: アンダーソン, Baker: ベイカー, Bell: ベル, Black: ブラック,
  Brown: ブラウン, Bush: ブッシュ, Campbell: キャンベル, Carter: カーター, Clark: クラーク, Cook: クック,
  Cooper: クーパー, Davis: デイビス, Edwards: エドワーズ, Evans: エバンス, Ford: フォード, Gates: ゲイツ,
  Gray: グレイ, Green: グリーン, Hall: ホール, Harris: ハリス, Hill: ヒル, Howard: ハワード,
  Hughes: ヒューズ, Jackson: ジャクソン, Johnson: ジョンソン, Jones: ジョーンズ, King: キング, Lee: リー,
  Lewis: ルイス, Miller: ミラー, Moore: ムーア, Morgan: モーガン, Murphy: マーフィー, Parker: パーカー,
  Reed: リード, Reid: リード, Roberts: ロバーツ, Robinson: ロビンソン, Smith: スミス, Stewart: スチュワート,
  Stone: ストーン, Taylor: テイラー, Thompson: トンプソン, Turner: ターナー, Walker: ウォーカー,
  White: ホワイト, Williams: ウィリアムズ, Wilson: ウィルソン, Wood: ウッド, Wright: ライト, Young: ヤング,
  Hayashi: 林, Ikeda: 池田, Inoue: 井上, Ito: 伊藤, Kato: 加藤, Kimura: 木村, Kobayashi: 小林,
  Matsumoto: 松本, Mori: 森, Nakamura: 中村, Ogawa: 小川, Sasaki: 佐々木, Sato: 佐藤, Shimizu: 清水,
  Suzuki: 鈴木, Takahashi: 高橋, Tanaka: 田中, Watanabe: 渡辺, Yamada: 山田, Yamamoto: 山本, Yoshida: 吉田,
}
# What JMdict lacks, or has under a rare spelling first. They are read from English only.
places: {
  US: アメリカ, U.S.: アメリカ, USA: アメリカ, U.S.A.: アメリカ, United States: アメリカ,
  United States of America: アメリカ合衆国, UK: イギリス, U.K.: イギリス, United Kingdom: イギリス, UN: 国連,
  U.N.: 国連, Korea: 韓国, Atlantic: 大西洋, Pacific: 太平洋,
}
# Japanese writes these in Latin letters, and they are no common nouns inside a sentence.
brands: [Adobe, Amazon, Android, Apache, Apple, Chrome, Debian, Docker, Excel, Facebook, Firefox, Git, Google,
         Instagram, Intel, Java, Linux, Mac, Microsoft, Netflix, Oracle, Outlook, Python, Ruby, Safari, Skype,
         Slack, Twitter, Ubuntu, Unicode, Unix, Wikipedia, Windows, Zoom]
# Small words inside a name.
particles: {al: アル, bin: ビン, da: ダ, de: デ, del: デル, der: デア, di: ディ, du: デュ, ibn: イブン, la: ラ,
            le: ル, van: ヴァン, von: フォン}
linking_words: {オブ: of, ザ: the, アンド: and, ヴァン: van, フォン: von, デ: de, ド: de}
abbreviations: {St.: Saint, St: Saint, Mt.: Mount, Mt: Mount, Ft.: Fort}

# A frame has a place for the name. The first of each language is written.
# Titles of people. Those of data/syntax/ that are not here are left to the search.
titles:
  - {ja: ['{}夫妻'], en: ['Mr. and Mrs. {}', 'Mr and Mrs {}']}
  - {ja: ['{}大統領'], en: ['President {}']}
  - {ja: ['{}副大統領'], en: ['Vice President {}']}
  - {ja: ['{}元大統領', '{}前大統領'], en: ['former President {}']}
  - {ja: ['{}首相', '{}総理', '{}総理大臣'], en: ['Prime Minister {}']}
  - {ja: ['{}元首相', '{}前首相'], en: ['former Prime Minister {}']}
  - {ja: ['{}外相', '{}外務大臣'], en: ['Foreign Minister {}']}
  - {ja: ['{}財務相', '{}財務大臣'], en: ['Finance Minister {}']}
  - {ja: ['{}大臣'], en: ['Minister {}']}
  - {ja: ['{}国務長官'], en: ['Secretary of State {}']}
  - {ja: ['{}事務総長'], en: ['Secretary-General {}', 'Secretary General {}']}
  - {ja: ['{}大使'], en: ['Ambassador {}']}
  - {ja: ['{}知事'], en: ['Governor {}', 'Gov. {}']}
  - {ja: ['{}市長'], en: ['Mayor {}']}
  - {ja: ['{}上院議員'], en: ['Senator {}', 'Sen. {}']}
  - {ja: ['{}会長'], en: ['Chairman {}']}
  - {ja: ['{}CEO', '{}最高経営責任者'], en: ['CEO {}']}
  - {ja: ['{}教授'], en: ['Professor {}', 'Prof. {}', 'Prof {}']}
  - {ja: ['{}博士', '{}医師'], en: ['Dr. {}', 'Dr {}', 'Doctor {}']}
  - {ja: ['{}判事', '{}裁判官'], en: ['Judge {}', 'Justice {}']}
  - {ja: ['{}将軍'], en: ['General {}', 'Gen. {}']}
  - {ja: ['{}大佐'], en: ['Colonel {}', 'Col. {}']}
  - {ja: ['{}船長', '{}機長'], en: ['Captain {}', 'Capt. {}']}
  - {ja: ['{}国王'], en: ['King {}']}
  - {ja: ['{}女王'], en: ['Queen {}']}
  - {ja: ['{}王子', '{}親王'], en: ['Prince {}']}
  - {ja: ['{}王女', '{}内親王'], en: ['Princess {}']}
  - {ja: ['{}天皇', '{}皇帝'], en: ['Emperor {}']}
  - {ja: ['{}教皇', '{}法王'], en: ['Pope {}']}
  - {ja: ['{}卿'], en: ['Sir {}', 'Lord {}']}
  - {ja: ['{}夫人'], en: ['Mrs. {}', 'Mrs {}']}
  - {ja: ['{}先生'], en: ['Mr. {}'], from: ja}
# Kinds of places and organisations.
kinds:
  - {ja: ['{}大学'], en: ['{} University', 'University of {}', '{} College']}
  - {ja: ['{}高校', '{}高等学校'], en: ['{} High School']}
  - {ja: ['{}病院'], en: ['{} Hospital']}
  - {ja: ['{}博物館', '{}美術館'], en: ['{} Museum']}
  - {ja: ['{}銀行'], en: ['{} Bank', 'Bank of {}']}
  - {ja: ['{}警察'], en: ['{} Police', '{} Police Department']}
  - {ja: ['{}市役所'], en: ['{} City Hall']}
  - {ja: ['{}ホテル'], en: ['{} Hotel', 'Hotel {}']}
  - {ja: ['{}空港'], en: ['{} Airport']}
  - {ja: ['{}国際空港'], en: ['{} International Airport']}
  - {ja: ['{}駅'], en: ['{} Station']}
  - {ja: ['{}公園'], en: ['{} Park']}
  - {ja: ['{}国立公園'], en: ['{} National Park']}
  - {ja: ['{}広場'], en: ['{} Square']}
  - {ja: ['{}通り'], en: ['{} Street', '{} Avenue', '{} Road']}
  - {ja: ['{}橋'], en: ['{} Bridge']}
  - {ja: ['{}城'], en: ['{} Castle']}
  - {ja: ['{}宮殿'], en: ['{} Palace']}
  - {ja: ['{}大聖堂'], en: ['{} Cathedral']}
  - {ja: ['{}神社', '{}神宮'], en: ['{} Shrine']}
  - {ja: ['{}県'], en: ['{} Prefecture']}
  - {ja: ['{}州'], en: ['{} State', 'State of {}', '{} Province']}
  - {ja: ['{}郡'], en: ['{} County']}
  - {ja: ['{}市'], en: ['{} City', 'City of {}']}
  - {ja: ['{}区'], en: ['{} Ward']}
  - {ja: ['{}島'], en: ['{} Island', 'Isle of {}']}
  - {ja: ['{}諸島'], en: ['{} Islands']}
  - {ja: ['{}半島'], en: ['{} Peninsula']}
  - {ja: ['{}山'], en: ['Mount {}', '{} Mountain']}
  - {ja: ['{}山脈'], en: ['{} Mountains']}
  - {ja: ['{}渓谷'], en: ['{} Valley']}
  - {ja: ['{}砂漠'], en: ['{} Desert']}
  - {ja: ['{}川'], en: ['{} River', 'River {}']}
  - {ja: ['{}湖'], en: ['Lake {}', '{} Lake']}
  - {ja: ['{}湾'], en: ['{} Bay', 'Gulf of {}', 'Bay of {}']}
  - {ja: ['{}海峡'], en: ['{} Strait', 'Strait of {}']}
  - {ja: ['{}海'], en: ['{} Sea', 'Sea of {}']}

# The words after a Japanese name that show a person.
honorifics: [氏, さん, 様, 君, ちゃん, 選手, 容疑者, 被告, 社長, 部長, 課長, 監督, 議員, 長官]
