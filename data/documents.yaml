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
  raw: [script, style, textarea, xmp]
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
