# What tells protected text from the words around it. See docs/protected-text.md.

# Elements whose content is never translated.
code_elements: [code, kbd, samp, tt, var, ph, bpt, ept, script, style]
# Elements that end a sentence.
block_elements: [p, div, li, ul, ol, dl, dt, dd, tr, td, th, table, h1, h2, h3, h4, h5, h6, hr,
                 blockquote]
# Without a partner these are still markup. Any other lone tag stands for a noun: <filename>.
inline_elements: [a, b, i, u, s, em, strong, span, font, sub, sup, wbr, g]
# Entities that enclose words.
entity_pairs: {"&quot;": "&quot;", "&ldquo;": "&rdquo;", "&lsquo;": "&rsquo;", "&lt;": "&gt;",
               "&laquo;": "&raquo;"}

# The rest are regular expressions.
# A variable stands for a number if it is written so, or if this follows it.
number_variable: '%[^a-zA-Z]*(?:\(\w+\))?[^a-zA-Z]*[hlLzjt]*[diufg]|.*:[^a-z]*[df]\}|\W+(?:n|num|count|total|\w+_?[cC]ount|num_\w+)\W*'
counted: ' ?(?:[個件人名回枚冊本台通歳円点倍％]|%(?![\w({])|[行日年秒分文](?![ァ-ヺ\u4e00-\u9fff])|[日年秒分][前後間]|時間|週間|[かヶカ]月|文字(?!列)|バイト|ページ|つ(?![いかくけな]))| (?:(?:new|more|unread) )?(?:files|items|messages|users|results|errors|warnings|bytes|lines|pages|times|characters|people|seconds|minutes|hours|days|weeks|months|years|\w+\(s\))(?!\w)'
# It does so too between these two: "bought {0} books", but not "if {0} exists".
before_count: '\b(?:ha(?:ve|s|d)|are|were|[a-z]{2,}ed|bought|sold|sent|got|found|[Ff]ound|contains|of|in|for|after|about|than|least|most|only|[Aa]ll) \Z'
plural: ' (?!(?:is|was|has|as|does|its|this|unless|exists|fails|contains|requires|needs|returns)\b)[a-z]+[^\Wsu]s\b'
# An emoji is a noun if this follows it. Otherwise it is decoration.
after_noun: ' ?(?:[がをはにのも]|と(?!て)|で[すし]|だ[。っ])| (?!and |but )[a-z]|(?<=[a-z] .)[.?]'
# A line break after this, or before that, only wraps a sentence.
before_wrap: '[、，はがをにでとのもてへ]'
after_wrap: ' ?[a-z]'
# In *name*, the stars mark an argument, which is not translated, if this precedes or follows.
before_argument: '(?:\b(?:[Ii]f|[Ww]hen|of|to|in|by|from|with|for|as|than|argument|parameter)|\*,|\*,? (?:and|or)) '
after_argument: ',? (?:(?:and |or )?\*|(?:keyword |optional )?(?:argument|parameter|flag|option)|(?:is|are|must|can|should|may|will|has|defaults|specifies)\b)'
# These are only ever stressed.
stressed: '(?:not|no|never|all|any|every|each|both|very|must|may|should|can|cannot|will|is|are|do|does|and|or|before|after|always|same|this|that|you|one|[a-z]{2,}ly)'

# For placing tags. Particles stay outside them, and the kana that inflect a word go inside.
leading_particle: 'を(?=.)|(?:[はがにのへともで]|から)(?=[^ぁ-ん])'
trailing_particle: '(?:を|(?<=[^ぁ-ん])(?:[はがにのへとも]|で|から|まで)+)[、。]?\Z'
okurigana: '(?![はがをにのへともで]|から)(?:(?!を)[ぁ-ん])+'
# What a phrase gains when it is translated as a sentence of its own.
implied: '(?i)the|an?|i|you|it|we|is|am|are|my|your|[私僕]'
# A quotation that ends so is a sentence.
spoken: '「.*(?:[。！？]|です|ます|ません|ください|[すたるいのだ][かねよぞわさ]|なあ|だ|[っいしきえれ]た|ない|[てで]いる|[だし]ろう|しょう)」|["“][A-Z].* .*[a-z][.!?]["”]'

# What begins an item of a list, a heading or a quotation.
bullet: '(?:[-*+–—>]+|#{1,6}|\[[ xX]\]|[0-9]{1,3}(?:\.[0-9]{1,3})*[.)]|[a-z][.)]|[A-Z]\)|\((?:[0-9]{1,3}|[a-z]|[ivx]+)\))[ \u3000]+|(?:[・•◦‣●○■□◆◇▪▶►★☆※→①-⑳]|[（(][0-9０-９]{1,3}[)）](?![のはをがと])|[0-9０-９]{1,3}[．）](?![0-9０-９])|[0-9]{1,3}[.)](?=[ァ-ヺ\u4e00-\u9fff]))[ \u3000]*'
# What ends a label in place of a full stop.
ending: '(?:[:：]{1,2}|\.{3,}|[…‥]+|・{3,}|[〜～]+|[>»→]+)'
# What shows that a sentence with few Japanese words is English.
english_grammar: '^[^ぁ-ん]*?\b(?:[Tt]he|[Tt]his|is|are|was|an?|of|to|said|means)\b(?:[^。]*[^。ぁ-ん])?$'

# What begins a session at a prompt, and a line of a program without its strings and comment.
prompt: '(?:>>>|In \[\d+\]:) (?:[a-z_#(\[{\d''"]|\S*[.(_]\w|\w+ =)|\$ [a-z./]|Traceback \(most'
statement: >-
  (?x) (?:\.\.\.\ +)? (?: (?:async\ )?(?:def|class)\ \w+(?:\(.*|:)
  | import\ (?:\w+\.[\w.]+|[\w.]+\ as\ \w+|[\w.]+;) | from\ [\w.]+\ import\ [\w*,\ ()]+
  | (?:if|elif|while|for|with|except|match|case)\ (?=.*(?:[=<>(\[_|]|\ in\ \S+:$))(?:\S+\ ){0,7}\S+:
  | (?:try|else|finally): | raise\ [A-Z]\w+(?:\ from\ \w+)? | [a-z].*\)\ ?\{ | \#include\ ?[<"].*
  | (?!.*[)\]]\ [\w(]) (?:(?:let|var|const|return|raise)\ )? [A-Za-z_][\w.]*
  (?: \((?![&_].\)|e?s\)).*(?:\);?|"",) | (?:\[.*\])?\ [-+*/]?=\ (?:\S+|[\w.]*[\[{("].*[\]})"];?) ) )
