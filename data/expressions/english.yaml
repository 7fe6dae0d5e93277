# Which of the English words linked to a functional expression can be its translation.

# Never: these belong to a noun phrase, or only carry a question or a negation.
ignored_words: [a, an, the, do, there]
ignored_tags: [PRP, PRP$, WP, WDT, RP]
# Auxiliaries belong to the verb group, so only an auxiliary expression takes them. It takes no
# preposition or subordinator but these.
in_verb_group: [to]
# English with one of these is put into Japanese only by an expression that negates too.
negating: [not, never, "no", unless, without]
# One name for the spellings of a word.
same: {"n't": not, ca: can, wo: will, "'ll": will, "'d": would, till: until, towards: toward}
# These keep their form; other words go by their lemma.
uninflected_tags: [VBG, VBN, POS, JJR, RBR, JJS, RBS, PRP, MD]

# From English to Japanese without an example, these everyday headwords go before the others that
# have the same default.
preferred: [にもかかわらず, べき, なければならない, ので, のせいで, けれど, ても, ため, のため, なら,
            ないかぎり, かもしれない, ことができる, てはいけない, なくてもいい, 必要がある, つもり, ようだ,
            について, によると, とき, 間, の間, たあと, のあと, 前に, まで, までに, た途端, ずに, なしに,
            かわり, のかわり, だけでなく, に加えて, 以外, だけ, さえ, など, にかかわらず, てから, しかし]
