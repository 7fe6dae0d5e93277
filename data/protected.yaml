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
# Notation of particular programs, which is looked for before that of parsing/notation.py.
directives:
  directive:
    - '%(?:\d+\$)?#@\w{1,80}@|%arg\b'  # Xcode
    - '%(?:\d+\$)?[-+#0]?\d{0,3}<PRI\w{1,20}>'  # gettext's integers
    - '%[-+#0]?\d{0,3}(?:\.\d{1,3})?<\w{1,80}>[-+#0]?\d{0,3}(?:\.\d{1,3})?[A-Za-z]'  # Ruby
    - '(?<!\d)%(?:\d+\$)?(?:[,\x27]\d{0,3}(?:\.\d{1,3})?(?:ll?)?[duf]|q[dux]|l[sc]\b|I(?:32|64)[dux]|\[\d\][a-z])'
    - '\$t\((?:[^()\n]|\([^()\n]{0,80}\)){1,200}\)'  # i18next
    - '(?<!\w)@(?:\.[a-z]{1,12})?:(?:\w{1,80}(?:[.-]\w{1,80}){0,9}|\{[^{}\n]{1,80}\}|\([\w.-]{1,200}\))'  # vue-i18n
  inflection: ['\^\[(?=[^\[\]\n]{1,500}\]\([a-z]+: )']  # Apple's ^[%lld book](inflect: true)
  opaque: ['\[X\d{1,6}X\]']  # Weblate writes tags and variables alike.
# Such a mark can open a pair if this follows it, and close one if that precedes it.
after_opener: '(?:\[X\d+X\])*(?:[A-Za-z0-9"“「『ァ-ヺ\u4e00-\u9fff]|(?![はがをにのへともでや]|から|まで|さん)[ぁ-ん])(?<!様)'
before_closer: '(?:[A-Za-z0-9.!?:)"”。！？」』）ァ-ー\u4e00-\u9fff]|(?![はがをにのへともでや])[ぁ-ん]|(?<= )(?=\[))(?:\[X\d+X\])*\Z'
# A variable stands for a number if it is written so, or if this follows it.
number_variable: '%[^a-zA-Z]*(?:\(\w+\)|<\w+>)?[^a-zA-Z]*[hlLqzjt]*[diufg]|%arg|%[^<]*<PRI[diu]\w+>|\{\w+, ?number(?:,.*)?\}|.*:[^a-z]*[df]\}|\W+(?:n|num|count|total|\w+_?[cC]ount|num_\w+)\W*'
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
# A tag is a noun if this follows it.
markup_noun: ' (?:tags?|elements?)\b| ?(?:タグ|要素)'
# A placeholder between this and a noun modifies the noun.
determiner: '\b(?:[Tt]he|[Aa]n?|[Tt]his|[Yy]our) \Z'

# Below, \x01 and the \x05 after it stand for anything protected.
# Brackets are a noun if a particle follows them and no noun precedes. Otherwise they are an aside,
# which stays with the last word, or after a function word with the next.
particle: ' ?(?:[をがはにのとへやも]|で|から|ボタン|タブ|メニュー)'
function_word: '(?:\b(?:[Tt]he|[Aa]n?|of|to|in|on|for|with|by|as|and|or|is|are|be)|[はがをにのとでやへも、,])\Z'
# At the end of an English sentence, only such an aside belongs to the last word.
gloss: '\((?:(?:the|an?|or|defaults?) [^,;]+|(?![Ss]ee |e\.g|i\.e|\d+\)|if )[^ ]+(?: [^ ]+)?)\)'
last_word: '(?:[!-~]+|[^ -~ぁ-ん、]+[ぁ-ん]*)\Z'
next_word: '[!-~]*[A-Za-z0-9}`]|[^ -~ぁ-ん、。]+'
tuple: '(?!e\.g|i\.e)[\w.*\x27"-]+(?:, ?(?!etc)[\w.*\x27"-]+)+'

# Each of these is one word of its sentence.
en_list: >-
  (?x) (?<![\w.\x27-]) (?:\x01\x05*+|\x27[^\s\x27]++\x27|(?!e\.g|i\.e)(?=[\w.]*?(?:[\d_]|\.\w|[A-Za-z][A-Z]))\w++(?>(?:\.\w++)*)(?:\(\))?)
  (?:,\ (?:\x01\x05*+|\x27[^\s\x27]++\x27|(?!e\.g|i\.e)(?=[\w.]*?(?:[\d_]|\.\w|[A-Za-z][A-Z]))\w++(?>(?:\.\w++)*)(?:\(\))?)(?![(\[\x27%-]))+
ja_list: >-
  (?x) (?<![\w.\x27-]) (?<![A-Za-z]\ ) (?:\x01\x05*+|\x27[^\s\x27]++\x27|\w++(?>(?:\.\w++)*)(?:\(\))?)
  (?:\ ?[,、，]\ ?(?:\x01\x05*+|\x27[^\s\x27]++\x27|\w++(?>(?:\.\w++)*)(?:\(\))?)(?![(\[\x27%-]|\ [A-Za-z]))+
last_item: ',? (?:and|or|etc)\b|[,、，]? ?(?:または|もしくは|あるいは|および|及び|そして|など|等|の?いずれ|や|と )'
menu_path: '(?:(?<=[a-z] )[A-Z][a-z]+(?>(?: [A-Z][a-z]+)*)|(?<![ァ-ー\u4e00-\u9fff])[ァ-ー\u4e00-\u9fff]{2,}+)(?: ?[>＞] ?(?:[A-Z][a-z]+(?>(?: [A-Z][a-z]+)*)|[ァ-ー\u4e00-\u9fff]{2,}+))+'

# A sentence is cut here, and what matches is kept between the parts.
divider: '(?<=[^\s:]:)(?= )(?!(?<=\d:) \d)|(?<=[^0-9０-９]：)|(?<=：)(?![0-9０-９])|(?<=[^ -~\x05]:)(?!:)|(?<=[\w)\x05];)(?<!&amp;)(?!.*; (?:and|or) )(?= (?!and |or )\S+ \S+ \S)|(?<=[a-z]\.\.\.)(?= )|(?<=[ぁ-ん][;；])'
# A dash does so if it is the only one, and these do in a text with no final stop.
dash: ' (?:[–—]|---?) |(?<=[a-z])—(?=[a-z])'
label_divider: ' [->|→] |(?<![ -~]) ?[>＞] ?(?![ -~])|(?<=[A-Za-z][a-z])/(?=[A-Z][a-z]+(?:/|\Z))|(?<=[ァ-ー\u4e00-\u9fff])[/／](?=[^ -~をがはの]{2,6}\Z)'
# So it is at the last comma of a greeting with a name.
address: >-
  (?x) \A(?:Hello|Hi|Hey|Welcome(?:\ back)?|Thanks|Thank\ you(?:\ very\ much)?|Sorry|Congratulations|Goodbye|Bye
  |Good\ (?:morning|afternoon|evening|night|luck)|Well\ done|Happy\ birthday|こんにちは|こんばんは|ようこそ|おかえりなさい
  |(?:おはよう|ありがとう|おめでとう)(?:ございます)?)[,、](?=\ ?(?:\x01\x05*|(?:M[rs]s?\.\ )?[A-Z][a-z]+|[^ぁ-ん]+(?=さん|様))(?:さん|様)?[.!。！]?\Z)
  | \A\x01\x05*\ ?(?:さん|様)、
# After a comma or a semicolon, these lose their capital.
never_a_name: '(?:The|An?|It|Th(?:is|at|ese|ey|ere)|You|We|He|She|If|When|In|For|Otherwise|Please|See|Use|Hello|Hi|Welcome|Thanks?|Good|Congratulations)\b'

# Only the input is searched for these, and each is one word: keys, options, and names in <>.
literals:
  - '(?:<kbd>[^<>]{1,20}</kbd> ?[+＋-] ?){1,4}<kbd>[^<>]{1,20}</kbd>'
  - '(?<![\w+-])(?:(?:Ctrl|CTRL|Control|Alt|ALT|Shift|SHIFT|Cmd|Command|Option|Win|Meta|Fn|[⌘⌥⇧⌃])(?: ?[+＋] ?|-(?=[A-Z]))){1,4}(?:[A-Z]\w{0,11}|[a-z0-9])(?!\w)'
  - '[⌘⌥⇧⌃]{1,4}[A-Z0-9](?!\w)'
  - '(?<![!-~])(?:(?:-[A-Za-z]|--[A-Za-z][\w-]*+)(?![\w-])(?:(?:=|\[=| (?=[A-Z]{2}|<))[\w<>-]++\]?)?, (?=-))*(?:-[A-Za-z](?![\w-])(?: [A-Z]{2,}\b)?|(?<=, )--[A-Za-z][\w-]*+(?:(?:=|\[=| (?=[A-Z]{2}|<))[\w<>-]++\]?)?)(?![\[=(])'
  - '<(?=[\w-]{0,20}[ぁ-んァ-ー\u4e00-\u9fff])[\wァ-ー\u4e00-\u9fffぁ-ん-]{1,20}>'
  - '&lt;/?[\w:-]{1,40}(?: [\w-]+=[^\s&]+)* ?/?&gt;'
  - '\b[A-Z]\w{0,20}&amp;\w{1,20}'
# The tags that steer a template. What they enclose is translated on its own.
control: '\{%-? ?(?:if|elif|else|for|block|with|unless|when|case|(?:block)?trans(?:late)?(?= ?-?%)|plural|end\w+)\b[^{}\n]{0,200}%\}|\{\{ ?(?:[#/^][^{}\n]{1,200}|else ?)\}\}|<%-? ?(?:if|els|end|unless)[^%\n]{0,200}%>'
# An entity that is a word of the sentence.
conjunction: '(?<=[a-z] )&amp;(?= [a-z])'

# A line is cut into cells at tabs, and after the options of a usage line.
usage: ' {0,20}-{1,2}[A-Za-z0-9?](?:\S| (?! )){0,80}(?= {2,}\S)'
# Before a number, a stop after one of these ends no sentence. Nor does one before a firm's suffix.
numbered: '(?i)\b(?:[a-z]|nos?|pp|ca|ch|chap|sec|art|para|eq|figs?|vols?|ver|ext|tel|est|op|min|max|rs|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)\Z|\d\Z'
firm: ' (?:Co|Corp|Inc|Ltd)\b'
# These abbreviations often end a sentence.
final_abbreviation: '(?i)[ap]\.m|u\.[sk]|etc|inc|ltd|corp'
# Japanese with no punctuation is cut after these, unless it has spaces between all its phrases.
unpunctuated_end: >-
  (?x) (?:です|ます|ません|ください|[ぁ-ん見来]た|たい|ない|[てで]い?る|だ|しょう|こんにちは|ありがとう)[かねよ]?(?=[\ \u3000]+[^\ -~\u3000])
  | (?:です|でした|(?<!ます)(?<!いただき)(?<!いたし)ま(?:す|した|せん(?:でした)?)|ください)[かねよ]?
  (?=(?![場時際事為様方旨点故])[ァ-ヺ\u4e00-\u9fff].{0,60}(?:です|ます|ません|した|ください|たい|ない)[かねよ]?\Z)
spaced_phrases: '[はがをにのでと][ \u3000]'
# A text with no final stop is a question if it has this.
ja_question: '(?:です|ます|ません|でした|ました|しょう|だろう|[るたい]の)か\Z|(?:何|なに|どこ|いつ|誰|だれ|なぜ|どうして|どう)(?![かもで]).*[るたいな]の\Z'
en_question: >-
  (?x) \A(?: (?:Wh(?:at|ere|en|o|y|ich)|How(?:\ (?:many|much|long|old|often|far))?)(?:\ time)?
  \ (?:is|are|was|were|do|does|did|can|could|will|would|should)\ (?!not\b)
  | (?:Is|Are|Am|Was|Were|Does|Did|Can|Could|Will|Would|Should|Shall|May|Has)\ (?:I|you|s?he|it|we|they|there|this|that)\ (?!not\b)
  | (?:Do|Have)\ (?:I|you|we|they)\ ) [^,]*\w\Z
# Japanese with no final stop is still a sentence if it has this. Otherwise it is a label.
sentence: >-
  (?x) (?:です|ます|ません|くださ[い]|下さい|なさい|[すたるいのだなて][かねよぞわさ]|なあ|だ|[ぁ-ん見来]た|[なた]い|[てで]い?る(?<!.[立建捨当育]てる)
  |[おこごそとぼもろよょ]う|こんにちは|こんばんは|さようなら)\Z | [^なら上下][はが](?!して).*[ぁ-ん]\Z | 、.*[ぁ-ん]\Z
# A text with no stop that has one of these, or many words, is a message and no label.
clause: '(?i)\b(?:i|you|s?he|it|we|they|please|thanks?|is|are|was|were|has|have|will|can|must|should|may)\b|(?:\S+ ){7}|\A\S+[a-z]s (?:the|an?) |(?:[私僕君]|あなた|我々)(?:たち|達)?[はが]'
# What a label gains when it is translated as a sentence.
opening: '(?:(?:The|An?|Please|(?:It|This) is(?: an?| the)?)|(?:I|We|You)(?:\x27ll| will)?(?! (?:am|are|was|were|have|had|do|did|can|[a-z]+ed)\b)) (?=[a-z])'
needless_ending: '(?<=[a-zァ-ー\u4e00-\u9fff]{2})(?:する|します|しなさい|して(?:くだ|下)さい|です|[はが])\Z|(?<=[\u4e00-\u9fff])は\Z'
abbreviation: '(?:\b[A-Za-z]\.[A-Za-z]|\b(?:etc|Inc|Ltd|Co|Jr))\.\Z'
leading_mark: '(?:[、。，：；！？,;!?]|:(?![\w`]))+ ?'

# How the search reads some words.
rewordings:
  en: {'(?<=[a-z]{2})\((e?s)\)': '\1', '(?<=\b1 second)\b(?!-)': s, '(?<=[a-z] )&amp;(?= [a-z])': and,
       '\bnothing but\b': only}
  ja: {'(?<=\d)：(?=\d)': ':', '(?<=\x05) ?(?:さん|様)(?=[、！。!]|\Z)': ''}
# How the output is mended where stops and quotations meet.
joints:
  en: {'(?:(?<=[Dd]ozens)|(?<=[Hh]undreds)|(?<=[Tt]housands)|(?<=illions)) of(?=[.,!?]|\Z| (?:of|is|are|was|were|in|at|on) )': '',
       '(?<=[A-Za-z)]\.)\.(?!\.)': '', '(?<=[!?]")[.,]': '', '(?<=\.["\x27])\.(?!\.)': '', '\.(?:",|"(?= [a-z]))': ',"', '\.(?=\)(?:[.,]| [a-z]))': ''}
  ja: {'(?<=[。！？])。': '', '。(?=」|[)）]。)': '', '(?<=」) (?=「)': '', '(?<=[ァ-ー])は(?=。\Z)': '', '」(?=言[いっわう]|尋ね|答え|叫[びんぶ]|聞[きい]|思[いっう])': '」と'}

# What begins an item of a list, a heading or a quotation.
bullet: '(?:[-*+–—>]+|#{1,6}|\[[ xX]\]|[0-9]{1,3}(?:\.[0-9]{1,3})*[.)]|[a-z][.)]|[A-Z]\)|\((?:[0-9]{1,3}|[a-z]|[ivx]+)\))[ \u3000]+|(?:[・•◦‣●○■□◆◇▪▶►★☆※→①-⑳]|[（(][0-9０-９]{1,3}[)）](?![のはをがと])|[0-9０-９]{1,3}[．）](?![0-9０-９])|[0-9]{1,3}[.)](?=[ァ-ヺ\u4e00-\u9fff]))[ \u3000]*'
# Words of labels that the tables of inflection lack.
small_word: '(?:a[st]|about|al?l|and|by|for|from|i[nt]|into|no|o[fnr]|off|out|to|up|with|without|yes)'
# What ends a label in place of a full stop.
ending: '(?:[:：]{1,2}|\.{3,}|[…‥]+|・{3,}|[〜～]+|[>»→]+|[,、;；＊]| \*)'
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
