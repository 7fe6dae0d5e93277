# What the case conversions and the articles need to know of English words. Model-written.

# Verbs.
transitive_too: >-
  accelerate, accumulate, activate, adjust, advance, age, alter, bake, bend, block, blow, blur,
  boil, bounce, break, brighten, burn, burst, cancel, change, char, charge, chill, circulate, clear,
  clog, close, coagulate, collapse, combine, complete, compress, condense, connect, continue,
  contract, cool, cool down, corrode, crack, crash, crumble, crush, crystallize, cure, cut, darken,
  decelerate, decompose, decrease, deepen, deflate, deflect, deform, degrade, delay, dent, destroy,
  detach, develop, diffuse, dilate, dim, diminish, discharge, discolor, disconnect, disperse,
  displace, dissolve, distort, divide, double, drain, drop, dry, ease, empty, end, engage, enlarge,
  erode, evaporate, expand, extend, fade, ferment, fill, finish, flash, flatten, flood, fold, form,
  fracture, freeze, generate, grow, halt, halve, harden, heal, heat, heighten, ignite, improve,
  increase, inflate, intensify, interrupt, lengthen, lessen, lift, light, lighten, lock, loosen,
  lower, melt, mix, move, multiply, narrow, open, oxidize, pivot, precipitate, propagate, reduce,
  reflect, relax, restart, resume, retract, reverse, revolve, ring, ripen, rock, roll, rot, rotate,
  rupture, rust, scatter, scorch, separate, shake, sharpen, shatter, shift, shorten, shrink, shut,
  sink, slide, slow, slow down, smash, snap, soak, soften, solidify, solve, sound, speed up, spill,
  spin, split, spoil, spread, stabilize, stain, start, stiffen, stop, strengthen, stretch, suspend,
  swell, swing, switch, tear, terminate, thaw, thicken, thin, tighten, tilt, topple, transform, turn,
  turn off, turn on, twist, unlock, vaporize, vary, vibrate, wake, warm, warm up, warp, weaken, wet,
  widen, wither, worsen, wrinkle, agitate, align, assemble, awaken, balance, blacken, bleach, blend,
  bruise, buckle, burn out, calm, chip, clot, cloud, coarsen, color, concentrate, congeal, convert,
  crease, curdle, curl, curve, dampen, defrost, dehydrate, deplete, derail, disengage, disintegrate,
  dislocate, diversify, dry out, dry up, dull, elongate, emit, escalate, evolve, fatten, flex, flip,
  float, fog, fragment, fray, fuse, gather, heat up, hydrate, jam, kindle, level, liquefy, magnify,
  mature, mend, merge, moderate, moisten, mutate, neutralize, normalize, overheat, overturn, parch,
  pause, peel, pile up, pop, quiet, rattle, redden, regenerate, release, reopen, reset, revive, rip,
  roughen, round, settle, shrivel, shut down, slacken, smooth, splinter, sprout, stall, steady,
  straighten, submerge, sweeten, tangle, tip over, toughen, trip, triple, unfold, unravel, vaporise,
  wear away, whiten, wilt, yellow
transitive_of: {
  rise: raise, go up: raise, ascend: raise, soar: drive up, fall: lower, come down: bring down, go down: lower,
  descend: lower, decline: reduce, fall down: knock down, fall over: knock over, die: kill,
  disappear: remove, vanish: remove, come off: remove, peel off: peel off, go out: put out,
  occur: cause, happen: cause, arise: cause, result: cause, break out: cause, appear: produce,
  emerge: produce, begin: start, cease: stop, operate: operate, work: operate, run: run,
  deteriorate: degrade, worse: worsen, better: improve, recover: restore, progress: advance,
  proceed: advance, abate: ease, subside: ease, calm down: calm, late: delay, wear: wear down,
  wear out: wear out, break down: break, fail: break, explode: blow up, fly: blow away, sway: sway,
  tremble: shake, shine: light, glow: light, light up: light up, dirty: soil, cold: chill, hot: heat,
  stable: stabilize, loose: loosen, hard: harden, soft: soften, weak: weaken, strong: strengthen,
  lean: tilt, incline: tilt, lie: lay, return: return, flow: drive, wake up: wake up,
  awake: wake up, come loose: loosen, quicken: speed up, short: shorten, long: lengthen, fast: accelerate,
  quick: accelerate, high: raise, low: lower, large: increase, big: increase, small: reduce, good: improve,
  bad: worsen, poor: worsen, wide: widen, narrow: narrow, deep: deepen, warm: warm, bright: brighten}
adverb_endings: [[y, ily], [le, ly], [ic, ically], [ll, lly], [ue, uly], ["", ly]]
adverbs: {good: well, fast: fast, hard: hard, early: early, late: late, high: high, low: low,
          long: long, near: near, straight: straight, big: "", large: greatly}
# These take no progressive, and their present says what ている says.
stative_verbs: [be, have, enable, allow, consist, contain, lack, need, require]
never_passive: [look, go, come, become, fall, rise, listen, happen, occur, appear, work, deal, get, die]
# What these verbs act on was there before, and so is "the" as the subject of their passive.
presupposing: [examination, alteration, movement, phase]
empty_verbs: [be, do, have, can, will]
particles: [up, down, "on", "off", in, out, away, back, over, for, to, at, with, together]
# The words that a template may hold.
tags:
  PRP: I you he she it we they me him her us them
  IN: of by with in on at for from into through
  TO: to

# Degrees and amounts, as they stand before an adjective or a noun.
degrees: {迚も: very, 非常: very, 大変: very, 余り: very, 随分: very, 極めて: extremely, 可成: fairly,
          比較的: relatively, 稍: somewhat, 少し: slightly, 特に: particularly, 十分: sufficiently,
          沢山: many, 多い: many, 多く: many, 多数: many, 一杯: many, 数多く: many, 複数: several,
          幾つ: several, 丁度: exactly, 全然: at all, 本当: really, 実に: really, 一寸: a little, 少々: a little, 若干: slightly,
          大分: quite, 結構: quite, 相当: quite, 中々: quite, 割と: fairly, 凄い: very, 其れ程: very, そんな: very}
before_a_noun: {多い: many, 少ない: few, 高い: high, 安い: low, 乏しい: poor}

# Prepositions in a converted clause, where neither the examples nor the verb's sense give one.
prepositions:
  cases: {instrument: with, means: with}
  で: {action: by, quantity: at, 冷蔵庫: in, 冷凍庫: in, 炉: in, 電気炉: in, オーブン: in, 恒温槽: in, 容器: in, 鍋: in, 形式: in}
  に: {motion: to, movement: to, placement: "on", transfer: to}  # by the verb's category
  adjectives: {弱い: to, 強い: to, 無害: to, 有害: to, 敏感: to, 不溶: in, 可溶: in, 難しい: for, 安全: for, 危険: for, 有効: for,
               必要: for, 便利: for, 最適: for, 不可欠: for, 不向き: for, 十分: for, 簡単: for, 良い: for, 悪い: for}

# Where a converted clause puts the dependants that its template does not name.
middle_adverbs: [もう, 未だ, 既に, 常に, 時々, 屡, 多分, 恐らく, 必ず, 通常, 決して]
opening_adverbs: [next, then, first, finally]
clauses_at_the_end: [comparison, purpose, time, degree, manner, content]

# Noun phrases. A row of `pronouns` is subject, object and possessive.
pronouns: [[I, me, my], [he, him, his], [she, her], [we, us, our], [they, them, their],
           [you, you, your], [it, it, its]]
determiners: [the, a, this, that, these, those, each, every, "no", any, some, another, such, which, what,
              whose, either, neither, my, your, his, her, its, our, their]
paired: [eye, ear, leg, arm, wing, tooth, horn, fang, claw, feather, petal, leaf]
always_plural: [scissors, pants, trousers, clothes, pliers, tweezers, goods, binoculars, ceramics, savings]
before_a_plural: {this: these, that: those, much: many}
before_a_mass: {these: this, those: that, many: much, few: little}
plural_quantifiers: [these, those, many, several, few, both, various, multiple, numerous]
quantifiers: [many, several, few, both, various, multiple, numerous, much, little,
              all, more, most, enough, lot, lots, plenty]

# Countability, where the memory has too few examples and lemminflect allows both.
uncountable_endings: [ity, ness, ance, ence, cy, ics, ing, ism, ware, ium, gen]
uncountable_categories: [substance, food]
uncountable: >-
  access advice air attention baggage blood bread carbon clothing cold corrosion courage damage data
  dirt dust education electricity energy equipment evidence experience fat fatigue fog friction
  frost fuel fun fur furniture gas grass gravity hair health heat help homework humor hunger ice
  information insulation knowledge labor laundry light lightning luck luggage machinery mail
  maintenance moisture money music nature news noise nutrition oil oxidation pain paper peace
  pollution power precision pressure progress radiation rain research rust safety sand scenery skin
  sleep smoke snow space steam strength stress sunlight sunshine support surgery talent technology
  tension thunder torque traffic transparency trouble vibration water wealth weather wear wind work
  eyesight vision nutrition absorption adhesion consumption conduction expansion inflation
countable: >-
  ability activity appearance bearing building capacity cavity city coating community density
  difference distance drawing ending entrance facility fragrance frequency heading impurity instance
  meaning meeting opening opportunity painting personality policy possibility priority property
  quantity reading reference ring sentence sequence setting side slide spring string substance
  tendency thickness university velocity warning wing guide symbol tool protocol control mechanism
  egg apple cake drug medicine solution compound sample crystal catalyst enzyme vaccine virus alloy
  material product bean grape vegetable tomato onion pore particle plate reagent
