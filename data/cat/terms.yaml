# What `terms` takes for a Japanese term. The patterns are of UniDic's parts of speech.

# A run of these is a compound noun.
nouns: '名詞|接頭辞|接尾辞-名詞的|接尾辞-形状詞的|形状詞-一般'
# One that has any of these is a date or an amount.
no_terms: '名詞-数詞'
# These end a compound and are no part of the term.
not_last: [等, ら, たち, 達, さん, 以外, 以降, 以上, 以下, 以前, 自身, 自体]
# Two English words that are parts of one name, whatever the tagger says: FUJIWARA no Teika.
in_a_name: '[A-Z]\w+ no|no [A-Z]\w+'
