# Expressions that open a sentence or a clause, in the format of particles.yaml. Model-written.

だ|です から: therefore
したがって: therefore = therefore , CLAUSE
それ で: therefore
そこ で: therefore
それ? ゆえ に?: therefore = therefore , CLAUSE
その ため に?: therefore = for that reason , CLAUSE; so CLAUSE
その 結果: therefore = as a result , CLAUSE
よって: therefore = therefore , CLAUSE
な ので: therefore
という わけ|こと で: therefore
だ から こそ: therefore = that is why CLAUSE
ついて は: therefore
おかげ で: therefore = thanks to that , CLAUSE
なぜ なら: explanation
なぜ か と いうと|いえば: explanation
だって: explanation
しかし ながら?: however
だ|です が: however
だ|です? けれど: however
でも: however
が: however
ところ が: however = however , CLAUSE
しかる に: however
それ でも: nevertheless
それ? な のに: nevertheless
それ? に しても: nevertheless
それ に も かかわらず: nevertheless
その くせ: nevertheless
それ で いて: nevertheless
か と いって|言って: nevertheless
だ|です から と|って いって|言って: nevertheless
そう は? いっても|言っても|いうものの: nevertheless
さりとて|されど: nevertheless
だ と しても: nevertheless = even so , CLAUSE
ただし|但し: proviso
もっとも: proviso
なお: proviso = note that CLAUSE
それ? なら: if-so
それ? では: if-so
だったら|でしたら: if-so
だ|そう と すれば|したら|すると: if-so
そう すれば|したら|すると|なると: if-so
すると: then
して みると|みれば: if-so
さもないと|さもなければ|さもなくば|さもなきゃ: otherwise
そう? で なければ: otherwise
そして|そうして: then = and CLAUSE; then CLAUSE
それ から: then
そしたら: then
また: moreover
さらに|更に: moreover
しかも: moreover
その 上 に?: moreover
それ に: moreover
おまけ に: moreover
加えて: moreover
それ ばかり|どころ か: moreover
それ ばかり|だけ で* なく: moreover
と 同時 に: moreover = at the same time , CLAUSE
および|及び|ならびに|並びに|かつ: or-else = and NOUN; and CLAUSE
または|又は|あるいは|或いは|もしくは|ないし: or-else
それ とも: or-else
その かわり に?: instead-of-that
その 一方 で?: other-hand
その 反面: other-hand
他方: other-hand
それ|これ に 対して~: other-hand = in contrast , CLAUSE
ところ で: by-the-way
さて: by-the-way = now , CLAUSE
ちなみ に: by-the-way
それ は そう と: by-the-way
そう いえば: by-the-way
つまり: in-short
すなわち|即ち: in-short
要する に: in-short = in short , CLAUSE
言い換えれば|言い換えると|いいかえれば: in-short
いずれ|どちら|どっち に しても|しろ|せよ: anyway
とにかく|ともかく|ともあれ: anyway
