"""How code, placeholders and markup are written, as one regular expression.

Every repeat is bounded, or is possessive and can start only at the start of its run, so that a
scan takes linear time.
"""

import re
from functools import cache

from structebmt.resources import table

_PRINTF = r"%(?:\d+\$|\([\w.]{1,80}\))?[-+#0]?(?:\d{1,3}|\*)?(?:\.\d{1,3}|\.\*)?"
_BRACES = r"\{(?>(?:[^{}\n\t]|\{(?>(?:[^{}\n\t]|\{[^{}\n\t]{0,80}+\}){0,200})\}){0,300})\}"
_VARIABLE = [
    r"%[A-Za-z_][\w()]{2,40}%(?!\w)",  # %PATH%
    rf"(?<!\d){_PRINTF}(?:(?:hh?|ll?|[Lzjt])?[diuoxXfeEgG]|[A-Za-z@])",
    r"%%|(?<!\d)%L?\d{1,2}(?!\d)",
    rf"[$%#]?{_BRACES}",
    r"\$(?:\(\w{1,80}\)|[A-Za-z_]\w*+\$?)",
    r"<[%?][^\n]{1,300}?[%?]>|\[\[[\w .|-]{1,80}+\]\]|\[[A-Z][A-Z_\d]{2,40}+\](?!\()",
    r"(?<![^\s(ぁ-ん、。「]):[a-z_]\w++:?(?![\w:`])",  # :name
]
_LITERAL = [
    r"``[^\n\t]{1,500}?``(?!`)",
    r"(?:(?::[\w+.-]{1,40}){1,3}:)?`[^`\n\t]{1,500}+`(?:_{1,2}(?!\w))?",
    r"(?<!\w)\|\w(?:[\w .-]{0,40}\w)?\|_{0,2}(?!\w)",  # a reST substitution
    r"\[(?:[#*]|#?[\w-]{1,40})\]_(?!\w)|\[\^\w{1,40}\]",  # footnotes
    r"\$\$[^$\n\t]{1,500}+\$\$|\\\(.{1,300}?\\\)",
    r"\$(?=[^$\n]{0,200}[\\^=+_]|[A-Za-z]\$)(?![\s{(])[^$\n\t]{1,200}+(?<![\s/:])\$(?![\w{(])",
]
_URL_PART = r"(?:[\w~%#&=+@/$-]|\{\w{0,40}\}|\([\w%,.-]{0,80}\)|[.,;:!?*']{1,3}(?=[\w%/#{$]))"
_FILE = r"(?:[\w~%$*@+-]|\{\w{0,40}\}|\.{1,2}(?=[\w*/\\]))"
_ADDRESS = [
    r"<(?:[a-z]{2,10}://|[\w.+-]{1,64}@)[^\s<>]{1,2000}+>",
    rf"(?<![\w.+-])(?:[a-z][a-z+]{{1,15}}://|www\.|mailto:)(?>{_URL_PART}+)",
    r"(?<![\w.+-])[\w.+-]{1,64}+@[\w-]++(?>(?:\.[\w-]++)+)",
    rf"(?<![\w\\])(?:[A-Za-z]:|\\|%\w{{1,40}}%)\\(?>(?:{_FILE}|\\| (?=[A-Z(][\w() ]{{0,30}}\\)"
    r"|\(x86\))*)",
    rf"(?<![\w/.~<*)\]}}%-])(?:~|\.{{1,2}}|[A-Za-z]:)?/(?=[A-Za-z_.]){_FILE}(?>(?:{_FILE}|/)*)",
    r"(?<![\w/\\.-])[\w.-]{1,80}+(?>(?:[/\\][\w-]{1,80}+){1,20})(?>(?:\.[a-z]\w{0,7})+)(?![\w(])",
    r"(?<![\w*-])(?:--[A-Za-z][\w-]*+(?:=[\w/-]++)?|\*\.\w++)",  # --force, *.txt
    r"(?<![\w&@#])[@#][A-Za-z_]\w*+(?>(?:\.\w++)*)",  # @name, #topic
    r"\b(?:Ctrl|Alt|Shift|Cmd)(?>(?:\+\w++)+)",
]
_LETTER = r"[\wα-ωΑ-Ω√∞²³¹⁰⁴-⁹₀-₉]"
_GROUP = r"\((?>(?:[ -'*-~]|\([ -'*-~]{0,60}+\)){0,100})\)"
_TERM = rf"(?>(?:{_LETTER}|\.(?=\w)|!(?= [-+*/=] )|{_GROUP}){{1,60}})"
_SHORT = rf"(?:[\d.]{{1,20}}|[A-Za-z])(?!{_LETTER})"
_OPERATOR = r"(?: ?(?:[-+*/<>!=]?=|[\^×÷±≠≤≥≈]) ?| (?:[+*/]|\*\*) |\+|\*{1,2}(?=[\w(]))"
_WEAK_OPERATOR = r"(?: [-−<>] |[-−/])"
_FORMULA = (
    rf"(?<!{_LETTER})(?<![.*-])-?(?:(?:{_TERM}{_WEAK_OPERATOR}){{0,4}}{_TERM}{_OPERATOR}"
    rf"|{_SHORT} [<>] |{_SHORT} - (?={_SHORT}))"
    rf"-?{_TERM}(?>(?:(?:{_OPERATOR}|{_WEAK_OPERATOR}(?=[\d(]|{_SHORT}))-?{_TERM})*)"
)
# Versions, dates, times, fractions, ranges, telephone numbers and negative numbers.
_NUMBER = (
    r"(?<![\w.:/,-])(?:v?\d++(?>(?:\.(?:\d++|[x*](?!\w))){2,})(?:-?[a-z]++\.?\d++)?|\d++\.x"
    r"|\+?\d++(?>(?:[-/:]\d++){2,})|\d++[-:/]\d++|(?<![)\]])[-−]\d++(?:\.\d++)?)(?![\w-]|[.,]\d)"
)
_PICTURE = r"[\U0001f000-\U0001faff\u2600-\u2604\u2607-\u27bf\u2b50\u2b55\u231a\u231b\u23e9-\u23fa]"
_EMOJI = (
    rf"(?<!\S):-?[()](?!\S)|(?:{_PICTURE}|[0-9#*©®™‼⁉\u2139-\u2bff〰〽㊗㊙](?=[\ufe0f\u20e3]))"
    rf"(?>(?:{_PICTURE}|\u200d[\u2190-\u2bff]?|[\ufe0e\ufe0f\u20e3\U000e0020-\U000e007f])*)"
)
_SPACE = (
    r"(?>(?:\\[nrt]|<[bB][rR] ?/?>|&(?:nbsp|#160|e[mn]sp|thinsp);"
    r"|[\v\f\x1c-\x1e\x85\u2028\u2029])+)"
)
_TAG = r'</?(?:[A-Za-z][\w:.-]{0,40}+|\d{1,3})(?:\s(?>(?:"[^"<]{0,2000}+"|[^<>]){0,300}))?/?>'
_UNSEEN = (
    r"[\x00-\x08\x0e-\x1b\x1f\x7f-\x84\x86-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069"
    r"\ufeff\ud800-\udfff]++|(?<![^\s\u3000])[\u0300-\u036f\u3099\u309a]++"
)


@cache
def notation() -> re.Pattern[str]:
    """The name of the group that matches says what was found. The earlier one wins."""
    elements = "|".join(table("protected")["code_elements"])
    groups = {
        "element": rf"<(?P<name>{elements})(?: [^<>\n]{{0,300}}+)?>[^\n]{{0,500}}?</(?P=name)>",
        "literal": "|".join(_LITERAL),
        "address": "|".join(_ADDRESS),
        "space": _SPACE,
        "point": rf"\x1b\[[\d;]{{0,20}}m|<!--.{{0,500}}?-->|{_UNSEEN}",
        "tag": _TAG,
        "entity": r"&(?:[A-Za-z]\w{1,30}|#\d{1,7}|#[xX][0-9A-Fa-f]{1,6});",
        "link": r"!?\[(?=[^\[\]\n]{1,500}+\]\()|\]\((?>(?:[^()\n]|\([^()\n]{0,80}+\)){0,2000})\)",
        "variable": "|".join(_VARIABLE),
        "escape": r"\\(?:u[0-9A-Fa-f]{4}|x[0-9A-Fa-f]{2}|[\\*_]|\w++)",
        "emoji": _EMOJI,
        "formula": _FORMULA,
        "number": _NUMBER,
        "emphasis": r"\*++|(?<!\w)_++|(?<!_)_++(?!\w)|~~",
    }
    return re.compile("|".join(f"(?P<{k}>{pattern})" for k, pattern in groups.items()), re.ASCII)
