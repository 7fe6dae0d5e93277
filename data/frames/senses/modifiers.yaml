# The usual English of modifiers and pronouns. Model-written; see docs/case-frames.md.

# A memory of manuals has no example of these, and the dictionary has "that" for 彼 as well.
pronouns: 彼 he, 彼女 she, 彼等 they

# Of the speaker, when they have no subject. For a verb, the state that it leads to.
feelings: >-
  眠い sleepy, 眠たい sleepy, 嬉しい glad, 悲しい sad, 寂しい lonely, 心細い lonely, 恥ずかしい embarrassed,
  悔しい frustrated, 怖い scared, 恐ろしい scared, 羨ましい envious, 忙しい busy, 怠い sluggish, しんどい tired,
  誇らしい proud, 申し訳ない sorry, 幸せ happy, 幸福 happy, 不幸 unhappy, 不安 anxious, 心配 worried, 暇 free,
  元気 fine, 大丈夫 all right, 平気 fine, 無事 safe, 空腹 hungry, 腹ぺこ starving, 満腹 full, 満足 satisfied,
  不満 dissatisfied, 憂鬱 depressed, 孤独 lonely, 独身 single, 健康 healthy, 病気 sick, 多忙 busy,
  寝不足 short of sleep, くたくた exhausted, へとへと exhausted, 光栄 honored, 本気 serious, 疲れる tired,
  くたびれる|草臥れる exhausted, 驚く surprised, びっくり surprised, 困る in trouble, 飽きる bored, 怒る angry,
  焦る impatient, 酔う drunk, 落ち込む depressed, 緊張 nervous, 興奮 excited, わくわく excited, どきどき nervous,
  いらいら|苛々 irritated, がっかり disappointed, 失望 disappointed, 安心 relieved, ほっと relieved, 感動 moved,
  感激 moved, 感心 impressed, 退屈 bored, うんざり fed up, ご機嫌 cheerful, 不機嫌 in a bad mood, 不愉快 displeased,
  切ない sad, 空しい empty, 苦しい in pain, 心強い reassured, 有り難い grateful, 照れ臭い embarrassed,
  二日酔い hung over, 大満足 very satisfied
adjectives: >-
  複数 several, 幾つ some, 多く many, 多数 many, 数多く many, 無数 countless, 少数 few, 様々 various, 種々 various,
  各種 various, 色々 various, 独特 distinctive, 独自 unique, 固有 unique, 特有 characteristic, 一意 unique,
  専用 dedicated, 共通 common, 従来 conventional, 既存 existing, 最新 latest, 新型 new, 旧型 old, 旧式 old,
  小型 small, 大型 large, 市販 commercial, 所定 predetermined, 一定 constant, 特定 specific, 任意 arbitrary,
  未知 unknown, 既知 known, 同様 similar, 天然 natural, 人工 artificial, 重度 severe, 軽度 mild, 慢性 chronic,
  急性 acute, 良性 benign, 悪性 malignant, 陽性 positive, 陰性 negative, 無害 harmless, 有害 harmful, 有毒 toxic,
  無毒 nontoxic, 無色 colorless, 無臭 odorless, 不溶 insoluble, 可溶 soluble, 水溶性 water-soluble, 可燃性 flammable,
  不燃性 nonflammable, 防水 waterproof, 無料 free, 有料 paid, 必須 required, 有効 effective, 無効 invalid,
  正常 normal, 透明 transparent, 不透明 opaque, 簡単 simple, 単純 simple, 複雑 complex, 容易 easy, 困難 difficult,
  豊か rich, 豊富 abundant, 良好 good, 優秀 excellent, 抜群 outstanding, 頑丈 sturdy, 丈夫 durable, 脆い brittle,
  柔軟 flexible, 滑らか smooth, 粗い rough, 均一 uniform, 微細 fine, 細かい fine, 鋭い sharp, 鈍い dull, 鮮やか vivid,
  鮮明 clear, 明確 clear, 正確 accurate, 精密 precise, 安価 inexpensive, 高価 expensive, 軽量 lightweight,
  不安定 unstable, 重大 serious, 深刻 serious, 顕著 marked, 著しい marked, 激しい intense, 急激 rapid, 過度 excessive,
  過剰 excessive, 適度 moderate, 適切 appropriate, 十分 sufficient, 不十分 insufficient, 僅か slight, 膨大 huge,
  巨大 huge, 温暖 mild, 穏やか mild, 肥沃 fertile, 快適 comfortable, 清潔 clean, 新鮮 fresh, 蒸し暑い muggy,
  肌寒い chilly, 眩しい dazzling, 騒がしい noisy, 煩い noisy, 硬い|固い hard, 柔らかい soft, 太い thick, 細い thin,
  厚い thick, 狭い narrow, 浅い shallow, 丸い round, 酸っぱい sour, 塩辛い salty, 苦い bitter, 晴れ sunny, 快晴 clear,
  曇り cloudy, 満員 full, 満席 full, 手遅れ too late, 不要 unnecessary, 有用 useful, 異常 abnormal, 微量 trace,
  少量 small, 規定 specified, 既定 default, 標準 standard, 十字 cross-shaped, 円形 circular, 球形 spherical,
  木製 wooden, 金属製 metal, 電動 electric, 予備 spare, 最大 maximum, 最小 minimum, 高性能 high-performance,
  高級 luxury, 無人 unmanned, 無線 wireless, 無菌 sterile, 中性 neutral, 酸性 acidic, アルカリ性 alkaline,
  安定 stable, 良質 good, 順調 going well, 快調 going well, 有益 beneficial, 無益 useless, 有利 advantageous,
  不利 disadvantageous, 便利 convenient, 不便 inconvenient, 危険 dangerous, 安全 safe, 静か quiet, 賑やか lively,
  真っ暗 pitch-dark, 薄暗い dim, 手頃 reasonable, 割高 expensive, 割安 cheap, 濃厚 rich, 淡白 plain, 独創的 original,
  緻密 dense, 強固 strong, 強力 strong, 堅牢 robust, 迅速 quick, 高速 fast, 低速 slow, 未定 undecided, 不明 unknown,
  非対応 unsupported, 無水 anhydrous, 有機 organic, 無機 inorganic, 未完成 unfinished, 未使用 unused, 最適 ideal,
  不可欠 essential, 不向き unsuitable, 不適切 inappropriate
adverbs: >-
  次 next, 先ず first, 予め in advance, 自動的 automatically, 自動 automatically, 手動 manually, 無作為 randomly,
  ランダム randomly, 同時 simultaneously, 大幅 greatly, 正確 accurately, 簡単 easily, 容易 easily, 手軽 easily,
  瞬時 instantly, 即座 immediately, 直ち immediately, 徐々 gradually, 次第 gradually, 定期的 regularly,
  均一 uniformly, 均等 evenly, 確実 reliably, 迅速 quickly, 急速 rapidly, 急激 sharply, 完全 completely, 自由 freely,
  安全 safely, 効率的 efficiently, 個別 individually, 事前 in advance, 最後 finally, 最初 first, 一度 at once,
  リアルタイム in real time, 短時間 in a short time, 高速 at high speed, 高精度 with high accuracy, 未だ still,
  もう already
# As written, with their particles.
phrases: >-
  その後 then, この後 then, そのあと then, 続いて then, 次いで then, ずっと all along, 少しずつ little by little,
  一つずつ one by one, 一晩 overnight, 室温で at room temperature, 室温まで to room temperature,
  常温で at room temperature, 低温で at a low temperature, 高温で at a high temperature,
  高温でも even at high temperatures, 低温でも even at low temperatures, 減圧下で under reduced pressure,
  真空中で in a vacuum, 暗所で in the dark, 暗所に in a dark place, 地下に underground, 片手で with one hand,
  目視で visually, 遠隔で remotely, 非接触で without contact, 効率よく efficiently, 精度よく accurately,
  素早く quickly, 大きく greatly, 著しく markedly, いつでも at any time, どこでも anywhere,
  どこからでも from anywhere, 一括で at once, 一括して at once, 無料で for free, 低コストで at low cost,
  本研究では in this study, 本稿では in this paper, 本論文では in this paper, 本実験では in this experiment,
  本章では in this chapter, 今日は today, 今夜は tonight, 今朝は this morning, 昨日は yesterday, 昨夜は last night,
  明日は tomorrow, 午後は in the afternoon, 朝は in the morning, 夜は at night, 今は now, 外は outside,
  思ったより than I thought, 予想より than expected, 少しも at all, 早期に early, 海外に abroad, 海外へ abroad,
  水中に in water, 水中で in water, 冬でも even in winter, 夜間でも even at night, 夜でも even at night,
  自宅で at home, 一年中 all year round, ここから from here, 今週は this week, 来週は next week, 毎月 every month,
  毎週 every week, 長期間 for a long time, 長時間 for a long time, 常温では at room temperature,
  室温では at room temperature, 在宅で at home, きれいに beautifully, 最近 these days, 年齢別に by age,
  種類別に by type, 海外でも even abroad
