# Semantic classes of functional expressions: top, middle and leaf. Model-written.
# A leaf gives its senses their defaults: ROLE ATTACHMENT... [negates] = ENGLISH; ENGLISH...
# Leaf names are unique. docs/expressions.md explains the format.

argument:
  core:
    subject: case noun = NOUN
    object: case noun = NOUN
    recipient: case noun particle = to NOUN; in NOUN; at NOUN
  association:
    possession: adnominal noun particle = of NOUN; NOUN 's
    companion: case noun = with NOUN
    together: case noun = together with NOUN; along with NOUN
  capacity:
    role: case noun = as NOUN
    also-as: case noun = also as NOUN; as NOUN
    centre: case noun = centering on NOUN; mainly NOUN
place:
  position:
    location: case noun = in NOUN; at NOUN
    setting: case noun = in NOUN; at NOUN
    under: case noun = under NOUN
  path:
    source: case noun = from NOUN
    direction: case noun = to NOUN; toward NOUN
    along: case noun = along NOUN; in line with NOUN
  range:
    limit: case noun plain = until NOUN; to NOUN; until CLAUSE
    span: case noun = over NOUN; throughout NOUN
    starting: case noun = starting with NOUN; including NOUN
subject-matter:
  concern:
    about: case noun = about NOUN; on NOUN
    over: case noun = over NOUN; concerning NOUN
    toward: case noun = to NOUN; for NOUN; against NOUN
  standpoint:
    for: case noun = for NOUN; to NOUN
    viewpoint: case noun = from the viewpoint of NOUN; for NOUN
    judging: case noun = judging from NOUN
    considering: case noun plain = for NOUN; considering that CLAUSE
  topic:
    topic: focus noun particle te continuative = NOUN
    speaking-of: focus noun plain = speaking of NOUN; as for NOUN
    when-it-comes: focus noun = when it comes to NOUN
    definition: focus noun = NOUN
    as-for-too: focus noun = even NOUN; NOUN too
ground:
  means:
    instrument: case noun = by NOUN; with NOUN
    agency: case noun = by NOUN
    medium: case noun = through NOUN
    by-doing: conjunctive plain = by VBG
  basis:
    based: case noun = based on NOUN
    following: case noun = according to NOUN; in accordance with NOUN
    informant: case noun = according to NOUN
    depending: case noun = depending on NOUN
    response: case noun = in response to NOUN
    occasion: case noun = on the occasion of NOUN
  purpose:
    in-order: conjunctive plain = to VB; in order to VB; for NOUN
    so-that: conjunctive plain = so that CLAUSE; to VB
    benefit: case noun = for NOUN
cause:
  reason:
    because: conjunctive plain = because CLAUSE; CLAUSE , so; because of NOUN
    due-to: case noun = due to NOUN; because of NOUN
    now-that: conjunctive plain = now that CLAUSE; since CLAUSE
    all-the-more: conjunctive plain noun = precisely because CLAUSE; as expected of NOUN
    perhaps-because: conjunctive plain genitive = perhaps because CLAUSE; perhaps because of NOUN
  credit:
    thanks: conjunctive plain genitive = thanks to NOUN; because CLAUSE
    blame: conjunctive plain genitive = because of NOUN; because CLAUSE
    excess: conjunctive plain genitive = out of NOUN; because CLAUSE
  result:
    outcome: conjunctive plain genitive = after NOUN; after VBG
    therefore: conjunction start = so CLAUSE; therefore , CLAUSE
    explanation: conjunction start = because CLAUSE
condition:
  supposition:
    if: conjunctive plain = if CLAUSE; when CLAUSE
    supposing: conjunctive plain = if CLAUSE; supposing CLAUSE
    in-case: conjunctive plain genitive = if CLAUSE; when CLAUSE; in case of NOUN
    if-so: conjunction start = then CLAUSE; in that case , CLAUSE
  requirement:
    as-long-as: conjunctive plain = as long as CLAUSE; as far as CLAUSE
    unless: conjunctive irrealis continuative negates = unless CLAUSE
    once: conjunctive past = once CLAUSE
    otherwise: conjunction start = otherwise , CLAUSE
concession:
  factual:
    but: conjunctive plain = CLAUSE , but; although CLAUSE
    although: conjunctive plain = although CLAUSE; though CLAUSE; despite NOUN
    despite: conjunctive noun plain = despite NOUN; in spite of NOUN; although CLAUSE; even though CLAUSE
    however: conjunction start = but CLAUSE; however , CLAUSE
    nevertheless: conjunction start = still , CLAUSE; nevertheless , CLAUSE
  hypothetical:
    even-if: conjunctive plain = even if CLAUSE; even though CLAUSE
    just-because: conjunctive plain = just because CLAUSE
  indifference:
    regardless: case noun = regardless of NOUN
    whether: conjunctive plain noun = whether CLAUSE; whether NOUN
    aside: case noun = apart from NOUN; aside from NOUN
time:
  point:
    when: conjunctive plain genitive = when CLAUSE; at the time of NOUN
    upon: conjunctive noun plain = on NOUN; when CLAUSE; in VBG
    whenever: conjunctive plain genitive = every time CLAUSE; whenever CLAUSE; at every NOUN
  overlap:
    while: conjunctive plain genitive = while CLAUSE; during NOUN
    while-doing: conjunctive continuative = while VBG; as CLAUSE
    same-time: conjunctive plain noun = at the same time as NOUN; as CLAUSE
    incidentally: conjunctive plain genitive = while CLAUSE; along with NOUN
    as-changes: conjunctive plain noun = as CLAUSE; with NOUN
  sequence:
    and-then: conjunctive te = CLAUSE and
    after: conjunctive plain genitive = after CLAUSE; after NOUN; after VBG
    since: conjunctive te = since CLAUSE; since NOUN
    as-soon-as: conjunctive plain = as soon as CLAUSE
    before: conjunctive plain = before CLAUSE; before NOUN; before VBG
    by-time: case noun plain = by NOUN; by the time CLAUSE
    then: conjunction start = then CLAUSE; and CLAUSE
manner:
  state:
    as-is: conjunctive plain genitive = with NOUN; while CLAUSE
    without: conjunctive irrealis negates = without VBG; without NOUN
    as-told: conjunctive plain genitive = as CLAUSE; according to NOUN
  likeness:
    like: conjunctive plain genitive = like NOUN; as CLAUSE
    as-if: conjunctive plain = as if CLAUSE
    such-as: adnominal noun plain = like NOUN; such as NOUN; that CLAUSE
  distribution:
    each: case noun = every NOUN; for each NOUN
    per: case noun = per NOUN
    apiece: focus noun = NOUN each
comparison:
  degree:
    than: case noun plain = than NOUN; than CLAUSE
    compared: case noun = compared with NOUN
    extent: focus noun plain = as NOUN; so much that CLAUSE
    approximately: focus noun = about NOUN
  contrast:
    whereas: conjunctive plain = while CLAUSE; whereas CLAUSE
    contrary: case noun = contrary to NOUN; against NOUN
    far-from: conjunctive plain noun = far from VBG; far from NOUN
    other-hand: conjunction start = on the other hand , CLAUSE
  replacement:
    instead: conjunctive plain genitive = instead of NOUN; instead of VBG
    rather: conjunctive plain noun = rather than NOUN; rather than VBG
    not-but: conjunctive noun negates = not NOUN but
    instead-of-that: conjunction start = instead , CLAUSE
focus:
  restriction:
    only: focus noun plain particle = only NOUN; just NOUN; only CLAUSE
    nothing-but: focus noun particle = only NOUN
    except: case noun = except NOUN; except for NOUN
    proviso: conjunction start = however , CLAUSE
  emphasis:
    even: focus noun particle = even NOUN
    precisely: focus noun particle = NOUN
    belittling: focus noun particle plain = NOUN; such as NOUN
  addition:
    also: focus noun particle te continuative = NOUN too; also NOUN
    not-only: conjunctive noun plain = not only NOUN but also; not only CLAUSE but also
    besides: conjunctive noun = in addition to NOUN; besides NOUN; besides VBG
    let-alone: conjunctive noun = not to mention NOUN; let alone NOUN
    moreover: conjunction start = also , CLAUSE; moreover , CLAUSE
coordination:
  listing:
    and: case noun = NOUN and
    and-also: conjunctive plain = CLAUSE and
    and-so-on: focus noun plain particle = NOUN and so on; such as NOUN
  choice:
    or: case noun = NOUN or
    or-else: conjunction start noun = or CLAUSE; or NOUN
  discourse:
    by-the-way: conjunction start = by the way , CLAUSE
    in-short: conjunction start = in other words , CLAUSE; that is , CLAUSE
    anyway: conjunction start = anyway , CLAUSE
embedding:
  quotation:
    quote: case plain imperative volitional final = that CLAUSE
    named: adnominal noun = called NOUN
    content: adnominal plain imperative volitional final = that CLAUSE
    question-clause: nominalizer plain noun = whether CLAUSE; if CLAUSE
  nominalization:
    fact: nominalizer plain = that CLAUSE; VBG; to VB
obligation:
  necessity:
    must: auxiliary irrealis continuative = must VB; have to VB
    need: auxiliary plain = need to VB
    no-choice: auxiliary plain = have to VB; have no choice but to VB
    compelled: auxiliary irrealis = can not help VBG
  advice:
    should: auxiliary plain = should VB; ought to VB
    had-better: auxiliary plain = had better VB; should VB
    suffices: auxiliary hypothetical = should VB; only have to VB
    suggestion: auxiliary past = should VB
  prohibition:
    must-not: auxiliary te negates = must not VB
    should-not: auxiliary plain negates = should not VB
    cannot-afford: auxiliary plain negates = can not VB; can not afford to VB
  freedom:
    may: auxiliary te = may VB; can VB
    need-not: auxiliary irrealis continuative negates = not have to VB; not need to VB
    no-use: auxiliary te negates = need not VB
possibility:
  ability:
    can: auxiliary plain = can VB; be able to VB
    cannot: auxiliary continuative negates = can not VB
    worth: auxiliary plain noun = be worth VBG
  ease:
    easy: auxiliary continuative = be easy to VB
    hard: auxiliary continuative = be hard to VB
    tendency: auxiliary continuative = tend to VB
belief:
  conjecture:
    probably: auxiliary plain noun = will VB; probably _
    might: auxiliary plain noun = may VB; might VB
    risk: auxiliary plain genitive = might VB; be likely to VB
    probably-not: auxiliary plain irrealis negates = will not VB
  conviction:
    surely: auxiliary plain noun = must VB; surely _
    expected: auxiliary plain genitive = should VB; be supposed to VB
    impossible: auxiliary plain genitive negates = can not VB
    nothing-other: auxiliary noun plain = simply _
  evidence:
    seems: auxiliary plain genitive = seem to VB
    looks: auxiliary continuative root = seem to VB; be likely to VB
    hearsay: auxiliary plain = be said to VB; reportedly _
will:
  intention:
    intend: auxiliary plain genitive = be going to VB; intend to VB
    decide: auxiliary plain = decide to VB
    attempt: auxiliary volitional = try to VB; be about to VB
    try-out: auxiliary te = try VBG; try to VB
    make-sure: auxiliary plain = try to VB
  desire:
    want: auxiliary continuative = want to VB; would like to VB
    want-other: auxiliary te = want you to VB
    hope: auxiliary plain = hopefully _
  request:
    please: auxiliary te = please _
    would-you: auxiliary te = would VB; could VB
    command: auxiliary continuative = _
    invitation: auxiliary volitional = let 's VB
aspect:
  phase:
    begin: auxiliary continuative = begin to VB; start VBG
    about-to: auxiliary plain = be about to VB
    progressive: auxiliary te = be VBG; have VBN; _
    continue: auxiliary continuative = keep VBG; continue to VB
    finish: auxiliary continuative = finish VBG
    just-done: auxiliary past = have just VBN
  state:
    completion: auxiliary te = _; have VBN; end up VBG
    resultative: auxiliary te = be VBN; have VBN
    preparation: auxiliary te = _
    past: auxiliary past = _
  change:
    come-to: auxiliary plain = come to VB
    arranged: auxiliary plain = be to VB; be supposed to VB
    going-on: auxiliary te = _
    coming: auxiliary te = _; have VBN
  recurrence:
    experience: auxiliary past = have VBN
    never: auxiliary past negates = have never VBN
    sometimes: auxiliary plain = sometimes _; may VB
    habit: auxiliary plain = always _
    used-to: auxiliary past = used to VB
voice:
  valency:
    passive: auxiliary passive = be VBN; can VB
    causative: auxiliary passive = make VB; let VB
  favour:
    giving: auxiliary te = _
    given: auxiliary te = _; kindly _
    receiving: auxiliary te = _; have VBN
assertion:
  affirmation:
    copula: auxiliary noun particle = _
    polite: auxiliary continuative = _
    explanatory: auxiliary plain = _
    truism: auxiliary plain = _
    merely: auxiliary plain noun = only _; just _
  negation:
    not: auxiliary irrealis continuative negates = not _
    is-not: auxiliary noun particle negates = not _
    not-that: auxiliary plain negates = not _; not necessarily _
    double-negative: auxiliary irrealis continuative = actually _
  intensity:
    too-much: auxiliary continuative root = too _
    unbearably: auxiliary te = really _
attitude:
  inquiry:
    question: sentence-final plain noun volitional = _
    wonder: sentence-final plain noun volitional = _
    confirmation: sentence-final plain noun volitional final particle = _
  feeling:
    insistence: sentence-final plain noun volitional imperative final particle = _
    exclamation: sentence-final plain = _
    refusal: sentence-final plain negates = will never VB
    do-not: sentence-final plain negates = not _
