# The usual English of verbs, by category and valency. Model-written; see docs/case-frames.md.
# "上がる rise/raise" also gives the verb for a cause as subject. An intransitive with one English
# verb uses it both ways, and one that ends in / has no such verb. に=to gives a preposition.

change:
  intransitive: >-
    変わる change, 増える increase, 減る decrease/reduce, 上がる rise/raise, 下がる fall/lower, 高まる increase,
    強まる strengthen, 弱まる weaken, 弱る weaken, 深まる deepen, 広がる spread, 広まる spread, 狭まる narrow,
    早まる speed up, 速まる|早まる speed up, 薄まる thin/dilute, 薄れる fade, 伸びる stretch, 延びる lengthen/extend,
    縮む shrink, 縮まる shorten, 膨らむ swell, 膨れる swell, 萎む deflate, 開く open, 閉まる close, 締まる tighten,
    壊れる break, 割れる break, 折れる break, 切れる break/cut, 破れる tear, 裂ける tear, 砕ける shatter,
    崩れる collapse/destroy, 潰れる collapse/crush, 凹む dent, 歪む distort, 撓む bend, 反る warp, 捩れる twist,
    溶ける melt, 解ける melt, 固まる harden, 凍る freeze, 乾く dry, 濡れる get wet/wet, 湿る dampen, 潤う moisten,
    冷える cool, 冷める cool, 温まる warm up, 暖まる warm up, 燃える burn, 焼ける burn, 焦げる scorch, 沸く boil,
    消える disappear/remove, 無くなる disappear/eliminate, 治る heal/cure, 直る recover/fix, 癒える heal,
    治まる subside/relieve, 収まる subside/calm, 静まる calm down/calm, 鎮まる|静まる subside/calm,
    落ち着く calm down/calm, 和らぐ ease/relieve, 解れる loosen, 緩む loosen, 死ぬ die/kill, 枯れる wither/kill,
    萎れる wilt, 腐る rot, 傷む spoil/damage, 傷付く get hurt/damage, 荒れる get rough/roughen, 錆びる rust,
    汚れる get dirty/soil, 濁る get cloudy/cloud, 色褪せる fade, 褪せる fade, 黄ばむ yellow, 染まる get dyed/dye,
    熟す|熟する ripen, 遅れる be late/delay, 乱れる be disrupted/disrupt, 狂う go wrong/upset, 混ざる mix,
    詰まる clog, 塞がる close/block, 埋まる fill up/bury, 剥がれる peel off, 剥げる peel off, 取れる come off/remove,
    削れる wear away, 擦り減る wear down, 光る shine/light, 輝く shine/light, 鳴る ring/sound, 点く light up/turn on,
    灯る light up, 切り替わる switch, 入れ替わる switch, 分かれる split, 揃う line up/align, 整う improve/regulate,
    衰える decline/weaken, 鈍る slow down, 目覚める wake up, 覚める wake up, 助かる survive/save, 痩せる lose weight/,
    太る gain weight/, 腫れる swell, 潤む moisten, 途切れる break off/interrupt, 途絶える stop/cut off,
    滞る stall/delay, 捗る progress/speed up, 栄える prosper/, 滅びる perish/destroy, 変化 change,
    変動 fluctuate/change, 増加 increase, 増大 increase, 急増 surge/boost, 倍増 double, 半減 halve,
    減少 decrease/reduce, 激減 plummet/slash, 上昇 rise/raise, 低下 decrease/lower, 下降 fall/lower, 降下 drop/lower,
    高騰 soar/drive up, 急騰 soar/drive up, 値上がり rise in price/, 下落 fall/lower, 暴落 crash, 悪化 worsen,
    好転 improve, 劣化 deteriorate/degrade, 老化 age, 風化 weather, 変質 deteriorate/alter, 変性 denature,
    変色 discolor, 退色 fade, 膨張 expand, 膨潤 swell, 収縮 contract, 伸縮 stretch, 蒸発 evaporate, 気化 vaporize,
    揮発 volatilize, 昇華 sublimate, 液化 liquefy, 凝縮 condense, 凝固 solidify, 凝集 aggregate, 固化 solidify,
    結晶化 crystallize, 沸騰 boil, 沈殿 precipitate, 沈降 settle, 沈下 sink, 陥没 cave in/collapse, 隆起 rise/raise,
    発酵 ferment, 腐敗 rot/spoil, 熟成 mature, 発火 ignite, 着火 ignite, 引火 ignite, 爆発 explode, 破裂 burst,
    破断 break, 断線 break, 溶断 blow, 短絡 short-circuit, ショート short-circuit, 過熱 overheat, 発熱 heat up/heat,
    発光 glow/light, 消灯 go out/turn off, 帯電 charge, 磁化 magnetize, 摩耗 wear/wear down, 腐食 corrode,
    剥離 peel off, 脱落 fall off/dislodge, 座屈|挫屈 buckle, 倒壊 collapse/destroy, 崩壊 collapse/destroy,
    崩落 collapse, 全壊 collapse/destroy, 損壊 break/damage, 焼失 burn down, 全焼 burn down, 決壊 burst,
    氾濫 overflow/flood, 浸水 flood, 冠水 flood, 水没 sink/submerge, 沈没 sink, 転覆 capsize, 脱線 derail,
    横転 overturn, 故障 break down/break, クラッシュ crash, フリーズ freeze, ダウン go down/bring down,
    誤作動 malfunction/, 消滅 disappear/eliminate, 消失 disappear/eliminate, 死滅 die/kill, 死亡 die/kill, 死去 die/, 逝去 die/,
    枯死 die/kill, 絶滅 die out/wipe out, 枯渇 run out/deplete, 消耗 wear out/drain, 治癒 heal/cure, 完治 heal/cure,
    軽快 improve/relieve, 麻痺 be paralyzed/paralyze, 混乱 be confused/disrupt, 安定 stabilize, 進化 evolve/,
    進行 progress/advance, 進歩 advance, 上達 improve, 衰退 decline/weaken, 停滞 stagnate/stall, 鈍化 slow,
    減衰 attenuate, 遅延 be delayed/delay, 欠航 be canceled/cancel, 運休 be suspended/suspend,
    倒産 go bankrupt/bankrupt, 収束 converge/, 飽和 saturate, 反転 reverse, 逆転 reverse, 分裂 divide,
    分化 differentiate, 発芽 germinate, 開花 bloom/, 弛緩 relax, 拡散 diffuse, 屈折 refract, 散乱 scatter,
    飛散 scatter, 湾曲 bend, 屈曲 bend, 軟化 soften, 硬化 harden, 溶融 melt, 融解 melt, 失活 deactivate,
    導通 conduct/turn on, 干上がる dry up, 乾き切る dry out, 凍り付く freeze, 溶け出す melt, 燃え上がる ignite,
    燃え広がる spread, 焼き付く seize, 焼き切れる burn out, 折れ曲がる bend, 千切れる tear, ひび割れる crack,
    擦り切れる wear out, 縮れる curl, 丸まる curl, ふやける soften, 泡立つ foam, 色付く color, 黒ずむ darken,
    透ける show through/, 澄む clear, 冷え切る chill, 煮える cook, 炊ける cook, 引き締まる tighten, 温もる warm,
    和む soften, 安らぐ relax, 休まる rest, 痺れる go numb/numb, 痛む hurt, かぶれる|気触れる get irritated/irritate,
    抜け落ちる fall out/remove, 剥がれ落ちる peel off, 崩れ落ちる collapse, 立ち枯れる wither/kill,
    跳ね上がる jump/drive up, 冷え込む cool, 盛り上がる rise/liven up, 激化 intensify, 深刻化 worsen,
    複雑化 complicate, 多様化 diversify, 長期化 drag on/prolong, 重症化 worsen, 活発化 increase/stimulate,
    弱体化 weaken, 低迷 stagnate/depress, 急落 plunge/drive down, 急上昇 soar/drive up, 減退 decline/reduce,
    増進 improve, 亢進 increase, 萎縮 atrophy/shrink, 肥大 enlarge, 壊死 die/kill, 寛解 remit/relieve,
    消退 subside/relieve, 止血 stop bleeding/, 閉塞 clog/block, 目詰まり clog, 固着 stick, 凍死 freeze to death/kill,
    全滅 be wiped out/wipe out, 壊滅 be destroyed/destroy, 大破 be wrecked/wreck, 破綻 fail/ruin,
    孤立 be isolated/isolate, 増水 swell, 液状化 liquefy, 炭化 carbonize, 脆化 embrittle, 白濁 cloud, 着色 color,
    発色 color, 発泡 foam, 電離 ionize, イオン化 ionize, 解離 dissociate, ゲル化 gel, 変位 shift/displace,
    伸長 extend, 圧壊 collapse/crush, パンク puncture, 炎上 burn, 暴走 run away/, 失速 stall, 停電 lose power/,
    復帰 return/restore, 定着 take root/establish, 緩慢化 slow, 一変 change/transform
  both: >-
    増す increase, 閉じる close, 向上 improve, 改善 improve, 拡大 expand, 拡張 expand, 縮小 shrink/reduce,
    変形 deform, 回復 recover/restore, 復旧 recover/restore, 復活 revive, 溶解 dissolve に=in, 乾燥 dry, 酸化 oxidize,
    還元 reduce, 分解 decompose, 破損 break/damage, 損傷 damage, 点灯 light up/turn on, 点滅 blink/flash,
    加速 accelerate, 減速 slow down, 開閉 open and close, 凍結 freeze, 燃焼 burn, 解消 disappear/eliminate,
    活性化 activate, 安定化 stabilize, 軽減 lessen/reduce, 緩和 ease/relieve, 短縮 shorten, 低減 decrease/reduce,
    解決 solve, 分散 disperse, 重合 polymerize, 乳化 emulsify, 放電 discharge, オン turn on, オフ turn off,
    ロック lock, 解除 release, 開放 open, 閉鎖 close, 同期 synchronize, 増減 vary, 分岐 branch/split, 反射 reflect
motion:
  intransitive: >-
    動く move, 回る turn, 流れる flow/drive, 倒れる fall over/knock down, 転がる roll, 滑る slide, 揺れる shake,
    震える tremble/shake, 沈む sink, 浮く float/lift, 浮かぶ float, 傾く tilt, 曲がる bend, 外れる come off/release,
    抜ける come out/pull out, 漏れる leak/, 溢れる overflow/flood, 零れる spill, 散る scatter, 飛び散る scatter,
    吹き飛ぶ blow away, ずれる shift, 持ち上がる rise/lift, 跳ねる bounce, 集まる gather/attract,
    伝わる travel/transmit, 戻る return, 進む advance, 引っ込む retract, 上下 move up and down, 昇降 move up and down,
    振動 vibrate, 共振 resonate/, 揺動 swing, 往復 reciprocate, 前進 advance, 後退 retract, 浮上 float/levitate,
    落下 fall/drop, 流出 flow out/wash away, 流入 flow in/, 噴出 gush/eject, 転倒 fall over/knock over, 傾斜 tilt,
    旋回 turn, 回動 pivot, 摺動 slide, 伝播 propagate, 逆流 flow back/, 離れる separate, 飛ぶ fly/blow away,
    落ちる fall/drop, 下りる come down/lower, 近付く approach/bring closer, 舞い上がる rise/blow up,
    浮き上がる rise/lift, 飛び出す pop out/eject, 転がり落ちる roll down, 流れ出る flow out/drain, 揺らぐ waver/shake,
    ぐらつく wobble, 突出 protrude/extend, 離脱 detach, 浸透 penetrate/, 対流 circulate, 逆回転 reverse,
    墜落 crash/bring down
  both: >-
    移動 move, 回転 rotate, 循環 circulate, スライド slide, スクロール scroll
emergence:
  intransitive: >-
    起こる occur/cause, 現れる appear/produce, 生まれる be born/create, 生える grow, 育つ grow, 実る ripen,
    出現 appear/produce, 析出 precipitate, 成長 grow, 生育 grow, 普及 spread, 発達 develop, 発展 develop, 繁殖 breed,
    増殖 multiply, 発症 develop/cause, 再発 recur/, 多発 occur frequently/, 蔓延 spread
  both: >-
    生じる arise/cause, 生ずる|生じる arise/cause, 発生 occur/generate, 実現 realize, 完成 complete, 蓄積 accumulate
phase:
  intransitive: >-
    始まる start, 終わる end, 止まる stop, 止む stop, 作動 operate/activate, 動作 operate, 稼働 run,
    立ち上がる start up, 長引く drag on/prolong
  both: >-
    開始 start, 終了 end, 停止 stop, 始動 start, 起動 start, 再開 resume, 継続 continue, 完了 complete,
    再起動 restart, 中断 interrupt
  transitive: >-
    中止 cancel, 延期 postpone, 開催 hold, 実行 execute, 実施 conduct, 行う perform, 繰り返す repeat, 省略 omit,
    省く omit, 廃止 abolish, 施行 enforce, 達成 achieve, 試行 try, 施す apply に=to, 取り消す cancel,
    キャンセル cancel, スキップ skip
alteration:
  transitive: >-
    変える change に=into, 増やす increase に=to, 減らす reduce に=to, 高める increase, 強める strengthen,
    弱める weaken, 縮める shorten, 薄める dilute, 和らげる relieve, 緩める loosen, 削る shave, 曲げる bend,
    折り曲げる bend, 折り畳む fold, 固める harden, 乾かす dry, 冷やす cool に=to, 冷ます cool に=to,
    温める warm に=to, 熱する heat に=to, 凍らす freeze, 煮る simmer, 茹でる boil, 蒸す steam, 炒める stir-fry,
    炊く cook, 沸かす boil, 混ぜる mix に=into と=with, 混ぜ合わせる mix と=with, かき混ぜる|掻き混ぜる stir,
    練る knead, 捏ねる knead, 濯ぐ rinse, 拭き取る wipe off, 取り除く remove, 除く remove, 分ける divide に=into,
    切り替える switch に=to, 置き換える replace に=with, 書き換える|書き替える rewrite, 並べ替える sort,
    切り取る cut out, 切り出す cut out, 切り離す detach, 絞り込む narrow down, 取り替える replace, 防ぐ prevent,
    保つ keep に=at, 潰す crush, 砕く crush, 絞る squeeze, 搾る press, 塞ぐ block, 遮る block, 促す promote,
    妨げる hinder, 整える adjust, 加熱 heat に=to, 予熱 preheat に=to, 加温 warm に=to, 冷却 cool に=to, 急冷 quench,
    冷凍 freeze, 冷蔵 refrigerate, 解凍 thaw, 保温 keep warm, 加圧 pressurize に=to, 減圧 depressurize に=to,
    洗浄 wash, 水洗 rinse, 清掃 clean, 研磨 polish, 研削 grind, 切削 cut, 切断 cut に=into, 裁断 cut に=into,
    切開 incise, 切除 resect, 摘出 remove, 縫合 suture, 粉砕 crush, 破砕 crush, 混合 mix と=with に=with,
    混練|混練り knead, 攪拌 stir, 圧縮 compress, 圧延 roll, 延伸 stretch, 鍛造 forge, 濾過|ろ過 filter, 蒸留 distill,
    留去 distill off, 精製 purify, 濃縮 concentrate, 希釈 dilute, 中和 neutralize, 脱水 dehydrate, 脱気 degas,
    脱脂 degrease, 遠心分離 centrifuge, 遠心 centrifuge, 凍結乾燥 freeze-dry, 真空乾燥 vacuum-dry,
    再結晶 recrystallize, 単離 isolate, 懸濁 suspend に=in, 染色 stain, 漂白 bleach, 塗装 paint, 焼成 fire,
    焼結 sinter, 焼鈍 anneal, 焼き入れ quench, 熱処理 heat-treat, 焙煎 roast, 焼却 incinerate, 殺菌 sterilize,
    滅菌 sterilize, 消毒 disinfect, 浄化 purify, パージ purge, 換気 ventilate, 加工 process に=into, 処理 process,
    前処理 preprocess, 処分 dispose of, 廃棄 discard, 破棄 discard, 変換 convert に=into, 換算 convert に=into,
    置換 replace に=with, 変更 change に=to, 更新 update に=to, 修正 correct, 訂正 correct, 補正 correct,
    校正 calibrate, 調整 adjust に=to, 調節 adjust に=to, 微調整 fine-tune, 制御 control, 管理 manage,
    交換 replace に=with, 修理 repair, 補修 repair, 修復 repair, 復元 restore, 改修 renovate, 改訂 revise,
    改正 revise, 改良 improve, 除去 remove, 撤去 remove, 除外 exclude, 排除 eliminate, 駆除 exterminate, 削除 delete,
    消去 erase, 分離 separate, 分別 sort, 分割 divide に=into, 統合 integrate に=into, 併合 merge,
    マージ merge に=into, ソート sort, 削減 reduce, 節約 save, 節減 save, 抑制 suppress, 阻害 inhibit, 防止 prevent,
    予防 prevent, 回避 avoid, 促進 promote, 強化 strengthen, 補強 reinforce, 増幅 amplify, 増強 enhance, 延長 extend,
    制限 limit に=to, 規制 regulate, 破壊 destroy, 解体 dismantle, 汚染 pollute, 侵食 erode, 寸断 cut off, 遮断 block,
    遮蔽 shield, 絶縁 insulate, 密封 seal, 密閉 seal, 封止 seal, 編集 edit, 設定 set に=to, リセット reset,
    初期化 initialize に=to, 暗号化 encrypt, 復号 decrypt, 符号化 encode, 二値化 binarize, 正規化 normalize,
    標準化 standardize, 最適化 optimize, 自動化 automate, 簡素化 simplify, 簡略化 simplify, 単純化 simplify,
    効率化 streamline, 高速化 speed up, 小型化 miniaturize, 軽量化 lighten, 可視化 visualize, 数値化 quantify,
    定量化 quantify, 量子化 quantize, 平滑化 smooth, 平坦化 flatten, 匿名化 anonymize, 電子化 digitize,
    デジタル化 digitize, 無効化 disable, 有効化 enable, 最小化 minimize, 最大化 maximize, 並列化 parallelize,
    モデル化 model, 均一化 homogenize, 一元化 centralize, 維持 maintain に=at, 保護 protect, 治療 treat,
    麻酔 anesthetize, 刺激 stimulate, 充電 charge, 整流 rectify, 変調 modulate, 励起 excite, エッチング etch,
    露光 expose, 現像 develop, 点火 ignite, 消火 extinguish, 掘削 excavate, 伐採 cut down, 剪定 prune, 耕す plow,
    訓練 train, コンパイル compile, 上書き overwrite, 解放 release, 解錠 unlock, 施錠 lock, カスタマイズ customize,
    アップデート update, 整理 organize, 調理 cook, 引き上げる raise に=to, 引き下げる lower に=to, 寝かせる rest,
    漉す strain, 篩う sift, 挽く grind, 刻む chop, 剥く peel, 揚げる fry, 燻す smoke, 干す dry, 晒す expose に=to,
    磨く polish, 拭く wipe, 洗い流す rinse off, 削り取る scrape off, 剥がす peel off, 剥ぎ取る strip,
    切り分ける cut に=into, 切り捨てる truncate, 丸める round, 均す level, 揃える align, 区切る delimit,
    仕切る partition, 仕上げる finish, 染める dye, 縫う sew, 間引く thin, 刈り取る reap, 振り分ける sort に=into,
    入れ替える swap, 付け替える replace, 纏める|まとめる summarize に=in, 蒸発乾固 evaporate,
    フーリエ変換 Fourier-transform, 加水分解 hydrolyze, 電気分解 electrolyze, 熱分解 pyrolyze,
    電気泳動 electrophorese, 超音波洗浄 sonicate, 減圧濃縮 concentrate, 減圧乾燥 vacuum-dry, 自然乾燥 air-dry,
    風乾 air-dry, 空冷 air-cool, 水冷 water-cool, 放冷 cool に=to, 徐冷 anneal, 昇温 heat に=to, 還流 reflux,
    煮沸 boil, 振盪|振とう shake, 分注 dispense に=into, 分画 fractionate, 分取 collect, 脱色 decolorize, 脱塩 desalt,
    透析 dialyze, 標識 label, 包埋 embed に=in, 薄切 slice, 穿孔 drill, 穿刺 puncture, 結紮 ligate, 面取り chamfer,
    プレス press, 鍍金|めっき|メッキ plate, 舗装 pave, 養生 cure, 締め固める compact, 整形 format, 脱穀 thresh,
    精米 polish, 除草 weed, 灌漑 irrigate, 除湿 dehumidify, 加湿 humidify, 除菌 disinfect, 脱臭 deodorize,
    リサイクル recycle, 是正 correct, 更改 renew, 改変 modify, 改造 modify, 改質 modify, 圧着 crimp,
    フィルタリング filter, クラスタリング cluster, トリミング trim, レンダリング render, エンコード encode,
    デコード decode, ハッシュ化 hash, シリアライズ serialize, キャッシュ cache, ブロック block, クリア clear,
    ロールバック roll back, コミット commit, 展開 expand, 連動 link と=with, 隔離 isolate, 抑止 deter, 阻止 block,
    妨害 disturb, 誘発 induce, 補償 compensate for, 相殺 offset, 補完 complete, 増量 increase, 減量 reduce,
    統一 unify, 共通化 standardize, 侵す attack, 冒す affect, 蝕む erode, 切り落とす cut off, 傷付ける damage,
    汚す soil, 濡らす wet, 湿らす moisten, 焦がす scorch, 壊す break, 歪める distort, 乱す disrupt, 奪う take away,
    損なう impair, 狭める narrow, 早める speed up, 遅らせる delay, 深める deepen
movement:
  transitive: >-
    運ぶ carry に=to, 動かす move に=to, 移す transfer に=to, 注ぐ pour に=into, 流し込む pour に=into,
    取り出す take out, 取り外す remove, 取り込む take in に=into, 引き寄せる attract, 引き付ける attract,
    引き抜く pull out, 引き出す pull out, 引っ張る pull, 押し出す push out, 押し上げる push up, 押し下げる push down,
    押し込む push に=into, 押し付ける press に=against, 押し戻す push back, 押し流す wash away, 吹き飛ばす blow away,
    吹き付ける spray に=onto, 吸い込む suck in, 吸い上げる suck up, 汲み上げる pump up, 送り出す send out に=to,
    送り込む feed に=into, 巻き取る wind up, 巻き上げる wind up, 持ち上げる lift, 吊り上げる lift, 持ち運ぶ carry,
    傾ける tilt, 読み込む read に=into, 読み出す read, 書き込む write に=to, 書き出す export に=to, 呼び出す call,
    搬送 convey に=to, 運搬 carry に=to, 輸送 transport に=to, 移送 transfer に=to, 搬入 carry に=into,
    配送 deliver に=to, 配達 deliver に=to, 配信 distribute に=to, 送信 send に=to, 送付 send に=to, 発送 ship に=to,
    出荷 ship に=to, 転送 transfer に=to, 伝送 transmit に=to, 伝達 transmit に=to, 供給 supply に=to,
    補給 supply に=to, 補充 refill, 排出 discharge に=to, 排気 exhaust, 排水 drain, 放出 release に=into,
    放射 radiate, 分泌 secrete, 注入 inject に=into, 注射 inject に=into, 導入 introduce に=into, 投入 put に=into,
    滴下 drop に=into, 入力 enter に=into, 出力 output に=to, 抽出 extract, 溶出 elute, 駆動 drive, 牽引 tow,
    輸出 export に=to, 輸入 import, 照射 apply に=to, 印加 apply に=to, 噴射 inject に=into, 噴霧 spray に=on,
    散布 spray に=on, 吸収 absorb, 吸着 adsorb, 吸引 suck, 誘導 guide に=to, アップロード upload に=to,
    ダウンロード download に=to, コピー copy に=to, 複製 duplicate, インポート import に=into,
    エクスポート export に=to, バックアップ back up に=to, 送金 send に=to, 移植 transplant に=into,
    移行 migrate に=to, ログイン log in に=to
placement:
  transitive: >-
    載せる place に=on, 取り付ける attach に=to, 貼る stick に=on, 貼り付ける|張り付ける paste に=on,
    貼り合わせる|張り合わせる bond, 塗る apply に=to, 並べる arrange に=on, 積む load に=on, 重ねる stack に=on,
    積み重ねる stack, 設ける provide に=on, 繋ぐ connect に=to, 覆う cover, 包む wrap, 挟む sandwich,
    埋める bury に=in, 埋め込む embed に=in, 植える plant に=in, 蒔く sow に=in, 撒く spread に=on, 加える add に=to,
    足す add に=to, 浸す soak に=in, 漬ける|浸ける soak に=in, 巻く wind に=around, 巻き付ける wind に=around,
    差し込む insert に=into, 嵌める fit に=into, 嵌め込む fit に=into, 組み込む incorporate に=into,
    詰める pack に=into, 敷く lay に=on, 吊るす hang, 支える support, 蓄える store に=in, 貯める|溜める store に=in,
    締め付ける tighten, 割り当てる assign に=to, 割り付ける assign に=to, 組み合わせる combine と=with, 配置 place,
    設置 install, 敷設 lay, 装着 attach に=to, 搭載 mount に=on, 実装 implement, 固定 fix に=to, 位置決め position,
    接続 connect に=to, 連結 connect に=to, 結合 join に=to, 接着 bond に=to, 接合 join に=to, 溶接 weld に=to,
    半田付け|はんだ付け solder に=to, 接地 ground, 挿入 insert に=into, 圧入 press-fit に=into, 塗布 apply に=to,
    積層 laminate に=on, 堆積 deposit に=on, 蒸着 deposit に=on, 被覆 coat, コーティング coat, 充填 fill に=into,
    封入 enclose に=in, 梱包 pack に=in, 包装 wrap, 添加 add に=to, 追加 add に=to, 付加 add に=to,
    配合 blend に=into, 添付 attach に=to, 保存 store に=in, 保管 store に=in, 貯蔵 store に=in, 格納 store に=in,
    記憶 store に=in, 収容 house に=in, 収納 store に=in, 登録 register に=in, 保持 hold に=at, 支持 support,
    浸漬 immerse に=in, 播種 sow に=in, 接種 inoculate に=into, 代入 assign に=to, インストール install に=on,
    セット set に=in, 配備 deploy に=to, デプロイ deploy に=to, 展示 exhibit, 掲載 publish に=in, 放置 leave,
    静置 leave, 確保 secure, プロット plot に=on, 埋設 bury に=in, 打設 pour に=into, 据え付ける install,
    打ち込む drive に=into, 留める fasten に=to, 被せる put に=over, 満たす fill, 添える attach に=to,
    植え付ける plant に=in, 定植 plant に=in, 施用 apply に=to, 貼付 attach に=to, 組み付ける attach に=to,
    装填 load に=into, 積載 load に=on, 係留 moor, 配線 wire, 増設 add に=to, 併設 attach に=to, ドープ dope,
    マウント mount に=on, ロード load に=into, 紐付ける link に=to, 関連付ける associate に=with と=with,
    播く sow に=in
production:
  transitive: >-
    組み立てる assemble, 生み出す produce, 作り出す produce, 引き起こす cause, 形成 form, 生成 generate, 産生 produce,
    作成 create, 作製 fabricate, 製造 manufacture, 生産 produce, 量産 mass-produce, 大量生産 mass-produce,
    試作 prototype, 製作 produce, 制作 produce, 合成 synthesize, 構成 configure, 構築 build, 建設 build, 建造 build,
    設計 design, 開発 develop, 考案 devise, 調製 prepare, 成形|成型 mold に=into, 成型 mold に=into, 鋳造 cast,
    印刷 print に=on, 描画 draw, 発行 issue, 栽培 grow, 飼育 raise, 養殖 farm, 培養 culture, 設立 establish,
    確立 establish, 策定 formulate, 再現 reproduce, 再生 play, 発電 generate, 醸造 brew, ビルド build,
    成膜 deposit に=on
examination:
  transitive: >-
    測る measure, 量る weigh, 調べる examine, 比べる compare と=with, 数える count, 確かめる confirm,
    見積もる estimate, 見分ける distinguish, 読み取る read, 聞き取る hear, 捉える capture, 突き止める identify,
    見直す review, 試す test, 導く derive, 割り出す calculate, 測定 measure, 計測 measure, 計量 weigh, 秤量 weigh,
    測量 survey, 定量 quantify, 滴定 titrate, 検出 detect, 検知 detect, 感知 sense, 探知 detect, 検査 inspect,
    点検 inspect, 観察 observe, 観測 observe, 監視 monitor, 追跡 track, 分析 analyze, 解析 analyze, 評価 evaluate,
    比較 compare と=with, 照合 check と=against, 計算 calculate, 算出 calculate, 演算 compute, 導出 derive,
    積分 integrate, 微分 differentiate, 近似 approximate, 補間 interpolate, 加算 add に=to, 平均 average, 合計 total,
    集計 tabulate, 推定 estimate, 推測 infer, 予測 predict, 判定 determine, 判別 distinguish, 区別 distinguish,
    確認 confirm, チェック check, 検証 verify, 検定 test, 実証 demonstrate, 証明 prove, 調査 investigate,
    検討 examine, 考察 discuss, 解明 elucidate, 把握 grasp, 審査 examine, 特定 identify, 同定 identify, 識別 identify,
    認識 recognize, 認証 authenticate, 診断 diagnose, 試験 test, テスト test, 検索 search for, 探索 search for,
    閲覧 view, 分類 classify に=into, 決定 determine, 選択 select, 選定 select, 選別 sort, 記録 record に=in,
    録音 record, 録画 record, 撮影 photograph, 走査 scan, スキャン scan, サンプリング sample, シミュレート simulate,
    仮定 assume, 想定 assume, 考慮 consider, 無視 ignore, 学習 learn, 解読 decode, デバッグ debug, 照会 query,
    参照 refer to, 見付ける find, 見付け出す find, 発見 discover, 予想 predict, 予知 predict, 試算 estimate,
    概算 estimate, 計数 count, カウント count, 採点 score, 査定 assess, 監査 audit, 校閲 proofread, 検品 inspect,
    診察 examine, 撮像 image, モニタリング monitor, スクリーニング screen, 聴取 hear, 視聴 watch, 目視 inspect,
    分光 disperse, 解釈 interpret, 判読 read, 立証 prove
communication:
  transitive: >-
    述べる describe, 表示 display に=on, 提示 present に=to, 提案 propose, 報告 report に=to, 通知 report に=to,
    公開 publish, 公表 publish, 開示 disclose に=to, 翻訳 translate に=into, 定義 define, 宣言 declare, 指定 specify,
    記載 describe に=in, 記述 describe に=in, 記入 enter に=in, 図示 illustrate, 要約 summarize, 表現 express,
    投稿 post に=to, 放送 broadcast, 承認 approve, 申請 apply for, 推奨 recommend, 通報 report に=to, 周知 announce,
    告知 announce, 警告 warn, 明記 specify に=in, 例示 illustrate, 列挙 list, 引用 cite, 投影 project に=onto,
    発信 send に=to, 中継 relay に=to
transfer:
  transitive: >-
    提供 provide に=to, 販売 sell に=to, 発売 release, 配布 distribute に=to, 分配 distribute に=to, 支給 pay に=to,
    提出 submit に=to, 付与 give に=to, 投与 administer に=to, 処方 prescribe に=for, 共有 share と=with,
    返却 return に=to, 交付 issue に=to, 支払う pay に=to
acquisition:
  transitive: >-
    得る obtain, 取得 obtain, 獲得 acquire, 入手 obtain, 購入 purchase, 調達 procure, 受信 receive, 受理 accept,
    受け付ける accept, 収集 collect, 回収 collect, 採取 collect, 採集 collect, 捕獲 capture, 収穫 harvest, 採掘 mine,
    摂取 take in, 募集 recruit, 徴収 collect
use:
  transitive: >-
    使用 use, 用いる use, 利用 use, 活用 utilize, 採用 adopt, 適用 apply に=to, 応用 apply に=to, 操作 operate,
    運用 operate, 再利用 reuse, 併用 combine と=with
