# What the readers of documents know about sentences, HTML and program code.

# Whether a sentence goes on after a line break. Each is a regular expression.
line_breaks:
  sentence_end: >-
    (?:(?<!\bMr)(?<!\bMs)(?<!\bDr)(?<!\bMrs)\.|[!?:。．！？：♪]|です|ます|[でま]した|ません|ください|ましょう|ですか|ますか|[ぁ-ん][ねよ]|こんにちは|こんばんは|おはよう|ありがとう)["'”’」』)）\]]*$
  open_end: >-
    (?:[,、，]|[はがをにでとのもへてばや]|から|\b(?:a|an|the|of|to|in|on|at|for|with|by|from|and|or|but|that|is|are))$
  # A line that starts so is a field of a form, as in "Name: Tanaka".
  field: '(?:[A-Z][a-z]+(?: [A-Z][a-z]+)?|[ァ-ー一-鿿]{1,8}) ?(?:：|:(?![/\\:`]))'
  # Where a translation may be broken, from the best places to the worst.
  places:
    - ' +|(?<=[、。！？])(?![、。！？」』）])|(?<=[ぁ-ぉか-こさ-ん])(?=[ァ-ヺ一-鿿「『（])'
    - '(?<=[ぁ-ヺー一-鿿])(?![ぁぃぅぇぉっゃゅょァィゥェォッャュョ])(?=[ぁ-ヺ一-鿿A-Za-z])'

# A picture that starts a sentence is a noun if this follows it.
particle: 'を|[がはにのでと](?![ぁ-ん])'

html:
  # These end a sentence.
  blocks: [address, article, aside, base, blockquote, body, caption, center, col, colgroup, datalist,
    dd, details, dialog, dir, div, dl, dt, fieldset, figcaption, figure, footer, form, frame, frameset,
    h1, h2, h3, h4, h5, h6, head, header, hgroup, hr, html, legend, li, link, main, menu, meta, nav,
    noscript, ol, optgroup, option, p, pre, script, search, section, select, style, summary, table,
    tbody, td, template, textarea, tfoot, th, thead, title, tr, ul, xmp]
  # These only style words. Any other inline element, such as a link, may be a label of its own.
  styles: [abbr, b, bdi, bdo, big, cite, del, dfn, em, font, i, ins, mark, q, s, small, span, strike,
    strong, sub, sup, u]
  empty: [area, base, br, col, embed, frame, hr, img, input, link, meta, param, source, track, wbr]
  pictures: [embed, img, input]
  # Their contents are not markup.
  raw: [iframe, noembed, noframes, script, style, textarea, xmp]
  # Their contents are text, even where it looks like a tag.
  plain: [title]
  # Their contents are never translated.
  kept: [code, kbd, math, pre, samp, script, style, svg, textarea, tt, var, xmp]
  # They help to read the source, and mean nothing in its translation.
  reading_aids: [rb, rp, rt, ruby, wbr]
  readings: [rp, rt]
  # An element without an end tag ends where one of these starts. A paragraph ends at any block.
  ended_by:
    li: [li]
    dt: [dt, dd]
    dd: [dt, dd]
    td: [td, th, tr, tbody, tfoot]
    th: [td, th, tr, tbody, tfoot]
    tr: [tr, tbody, tfoot]
    thead: [tbody, tfoot]
    option: [option, optgroup]
    rt: [rb, rp, rt]
    rp: [rb, rp, rt]
    head: [body]
  containers: [dl, menu, ol, table, ul]
  attributes: [alt, aria-description, aria-label, label, placeholder, title]
  button_types: [button, reset, submit]
  meta_names: [description, keywords, "og:description", "og:title", "twitter:description",
    "twitter:title"]

# Documentation tools put code blocks into PO and XLIFF files with no mark.
code:
  # A message that starts so is a session at a prompt.
  prompt: '\s*(?:>>>|\$) \S'
  # A message is code if at least half its lines are like these, comments aside.
  comment: '(?<!\S)(?:#|//) .*'
  lines:
    - '(?:async )?(?:def|class|function) \w+ ?(?:\(.*|[:{])'
    - '(?:import [\w.]+(?: as \w+)?|from [\w.]+ import .+)'
    - '(?:(?:if|elif|while|with|for|except) .*[(\[=<>_.].*|for \w+ in \w+|(?:match|except) \w+|case .+|try|else|except|finally):(?: \.\.\.)?'
    - '(?:pass|break|continue|return|(?:return|yield) (?:\w+|.*[(\["''].*)|raise [A-Z]\w+(?: from \w+|\(.*)?)'
    - '[A-Za-z_][\w.\[\]]* [-+*/|]?= (?:\S+|.*[(\[{"''].*)'
    - '[A-Za-z_][\w.]*\((?!e?s\))(?:.*[,(]|.*\);?)'
    - '(?:"[^"]*": .*|[\]\[{}()]+[,;]?)'

# The names in Word, PowerPoint and Excel files, without their prefixes.
office:
  # Properties and attributes by which runs may differ and still look alike.
  unseen: [altLang, bCs, bmk, charset, cs, cstheme, dirty, err, family, hint, iCs, kern, kumimoji,
    lang, noProof, panose, pitchFamily, rtl, smtClean, smtId, snapToGrid, szCs, webHidden]
  # Properties that say nothing with these values.
  defaults: [baseline=0, rFonts=, spacing=0, spc=0, vertAlign=baseline]
  # The look with the fewest of these is a paragraph's own.
  emphasis: [b, baseline, caps, color, dstrike, highlight, hlinkClick, i, rPrChange, rStyle, shd,
    smallCaps, solidFill, strike, u, vertAlign]
  # Word puts these back by itself.
  dropped: [lastRenderedPageBreak, proofErr]
  # These enclose words of the sentence. Deleted text does not, and stays as it is.
  wrappers: [bdo, customXml, dir, hyperlink, ins, moveTo, smartTag]
  # Controls whose content is picked, not typed.
  choices: [checkbox, citation, comboBox, date, dropDownList, equation, picture]
  after_language: [eastAsianLayout, oMath, rPrChange, specVanish]
  worded_fields: [FORMTEXT, HYPERLINK, TOC]
  unseen_fields: [ADVANCE, RD, SET, TA, TC, XE]

# Types of file that are refused by name.
unsupported:
  - {extensions: [.doc, .dot, .ppt, .pps, .xls, .xlsb], is: a binary Office file,
    remedy: "save it as .docx, .pptx or .xlsx"}
  - {extensions: [.odt, .ods, .odp, .odg, .fodt, .fods, .fodp], is: OpenDocument,
    remedy: "save it as .docx, .pptx or .xlsx"}
  - {extensions: [.pages, .key, .numbers], is: an iWork file,
    remedy: "export it as .docx, .pptx or .xlsx"}
  - {extensions: [.rtf], is: RTF, remedy: save it as .docx}
  - {extensions: [.jtd], is: an Ichitaro document, remedy: save it as .docx}
  - {extensions: [.pdf], is: a PDF, remedy: use the file that it was made from}
  - {extensions: [.csv], is: a CSV table, remedy: save it as .xlsx}
  - {extensions: [.idml, .indd, .mif, .vsdx, .dita, .ditamap, .svg], is: a publishing tool's file,
    remedy: export its text as XLIFF}
  - {extensions: [.epub], is: an EPUB book, remedy: unpack it and translate its pages}
  - {extensions: [.eml, .msg], is: an e-mail message, remedy: save its text as .txt or .html}
  - {extensions: [.zip, .gz, .7z, .rar, .tar, .xz], is: an archive, remedy: unpack it first}
  - {extensions: [.sdlppx, .sdlrpx, .mqxlz, .mqout, .xlz, .xcloc], is: a translation package,
    remedy: unpack it and translate the XLIFF files inside}
  - {extensions: [.ttx, .txml], is: an older bilingual file, remedy: export it as XLIFF}
  - {extensions: [.tmx, .tbx, .sdltm, .sdltb], is: a translation memory or a termbase,
    remedy: "give TMX or TBX to build or to --glossary"}
  - {extensions: [.mo, .gmo], is: a compiled catalog, remedy: turn it into PO with msgunfmt}
  - {extensions: [.stringsdict, .plist], is: a property list,
    remedy: migrate it to a string catalog or export it as XLIFF}
  - {extensions: [.resx, .resw], is: a .NET resource file, remedy: convert it to XLIFF}
  - {extensions: [.ts, .qm], is: a Qt catalog or a program, remedy: convert it to PO or XLIFF}
  - {extensions: [.ftl, .toml, .ini, .rc, .json5, .jsonl, .ipynb], is: a structured file,
    remedy: convert its strings to PO or XLIFF}
  - {extensions: [.ass, .ssa, .ttml, .dfxp, .sbv, .stl, .scc], is: another kind of subtitles,
    remedy: convert it to .srt or .vtt}
  - {extensions: [.rst, .adoc, .tex], is: a markup language,
    remedy: "extract its text as PO, or take it line by line with --format text"}
  - {extensions: [.png, .jpg, .jpeg, .gif, .tif, .tiff, .bmp, .webp], is: a picture,
    remedy: type its text}

# What resource files hold besides messages. The patterns are regular expressions.
resources:
  other_keys: ['@@?[\w.-]+', '\$(?:schema|id|ref|comment)', '_+comments?', '//.*', '_.+\.comment']
  # An object with the key `text`, and no keys but those `beside` it, is one message.
  described:
    - {text: message, beside: [description, placeholders]}
    - {text: defaultMessage, beside: [id, description, file, start, end, line, col]}
    - {text: string, beside: [context, developer_comment, character_limit]}
  other_values:
    - '(?:true|false|null|nil)'
    - '(?:[a-z][a-z+.-]*://|mailto:|www\.|\.{0,2}/)[!-~]*|[\w.+-]+@[\w.-]+'
    - '#[0-9A-Fa-f]{3,8}|[0-9A-Fa-f-]{32,}|\d+(?:\.\d+)?(?:px|pt|em|rem|dp|sp|vh|vw|ms|s)'
    # Names in programs, paths, Ruby's symbols, and language tags.
    - '[a-z]\w*_\w+|[A-Z][A-Z\d]*_[A-Z\d_]+|[a-z]+(?:[A-Z][a-z]+)+|\w[\w-]+(?:\.[\w-]{2,})+|[a-z][\w-]*(?:/[\w.+-]+){2,}'
    - ':\w+|(?:en|ja)(?:[-_][A-Z]{2})?|[a-z]{2}[-_][A-Z]{2}|ltr|rtl|(?i:utf-8)'
    # Patterns of dates.
    - '(?=.*(?:yy|YY|MM|dd|DD|HH|hh|mm))(?:(?>y+|Y+|M+|d+|Do|D+|E+|H+|h+|m+|s+|S+|a|A|Z+|z+)(?:[ ,./:T-]+|\Z))+'
    - '(?:%[-_^0]?[A-Za-z][ ,./:-]*)+'

# The forms of a message with a count.
plurals:
  categories: [zero, one, two, few, many, other]
  # CLDR's categories of ordinals, with their endings.
  ordinal:
    en: {one: st, two: nd, few: rd, other: th}
    ja: {other: 番目}
  # These three are regular expressions.
  before_ordinal: 第
  after_ordinal: '(?:st|nd|rd|th)\b|番目'
  counter: '[個件人回枚冊本台通行日年]'
  singular_nouns: {people: person, data: data, news: news}
  singular_verbs: {are: is, were: was, have: has, do: does, Are: Is, Were: Was, like: likes}
  # The noun that is counted comes before any of these.
  after_noun: [and, at, by, for, from, in, of, "on", or, to, with]

# The status of a term in TBX, as regular expressions for lower case.
terms:
  status: '(?:status|normativeauthorization|usage|ステータス|状態)$'
  rejected: 'deprecated|superseded|not[ _-]?recommended|forbidden|obsolete|rejected|prohibited|banned|do not use|非推奨|禁止|使用不可|廃止'
  preferred: 'preferred|推奨|優先'

# Whether a sentence goes on in the next cue. Each is a regular expression.
subtitles:
  stop: '[.!?。]["”’」』)）]*$'
  trailing_off: '(?:\.{3}|…+|[―—]+|--|[→➡])$'
  ellipsis: '\.{3}|…+|[―—]+'
  resuming: '(?:\.{3}|…+|[―—]+)\s*\w|[a-z]'
  # Japanese that has no stops goes on only after these.
  open_end: '(?:、|[はがをにへ]|[^ぁ-ん][のでとも]|ので|けど|たら|れば|ながら)(?<!こんにちは)(?<!こんばんは)$'
  sound: '(?:^|\s)[\[(（].*[\])）]$'
  speaker: '[\[(（]|[A-Z][A-Z .]+:'
  between_sentences: '(?<=[.!?])(?<!\b[MD]r\.)(?<!\bMs\.)(?<!\bMrs\.)(?<!\b[A-Z]\.) +(?=[A-Z])|(?<=[。！？])(?=\w)'
