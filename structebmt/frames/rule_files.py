"""Reading rule files. docs/case-frames.md describes their format."""

import re
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from pathlib import Path

from structebmt.frames import rules
from structebmt.frames.cases import known_cases
from structebmt.frames.rules import (
    Condition,
    Conversion,
    Equivalent,
    Kinds,
    RuleBook,
    Template,
    Term,
)
from structebmt.frames.yaml_nodes import Value, read_yaml
from structebmt.resources import DATA, table

_VARIANTS = ("english", "question", "negative", "past")
_CONVERSION = ("name", "predicate", "clause", "arguments", "unless", "yields to", *_VARIANTS)
_PREDICATE = ("is", "is not", "form", "transitive", "tense", "voice", "modality", "keeps", "result")
_CONDITION = ("case", "marker", "is", "is not", "topic", "position", "gap", "optional", "unsaid")
_FORMS = ("verb", "suru", "adjective", "noun")
_ARGUMENT = re.compile(r"<([^<>|]+)(?:\|([^<>|]+))?>")


def rule_book(paths: Iterable[Path] = ()) -> RuleBook:
    """The rules of these files in order, and then the shipped ones."""
    books: list[RuleBook] = []
    for document in reversed([read_yaml(path) for path in paths]):
        books.append(_book(document, [*books, *_shipped()]))
    books = [*reversed(books), *_shipped()]
    disabled = frozenset(name for book in books for name in book.disabled)
    equivalents: dict[str, tuple[Equivalent, ...]] = {}
    for book in books if rules.WORD_CHOICE not in disabled else ():
        for word, found in book.equivalents.items():
            equivalents[word] = equivalents.get(word, ()) + found
    conversions = (c for book in books for c in book.conversions if c.name not in disabled)
    return RuleBook(tuple(conversions), equivalents, disabled)


@cache
def _shipped() -> list[RuleBook]:
    paths = (DATA / "frames" / f"{name}.yaml" for name in ("conversions", "equivalents"))
    return [_book(read_yaml(path), ()) for path in paths]


def _book(document: Value, later: Iterable[RuleBook]) -> RuleBook:
    fields = document.fields(("conversions", "equivalents", "disable"))
    conversions = tuple(map(_conversion, _items(fields, "conversions")))
    equivalents: dict[str, tuple[Equivalent, ...]] = {}
    for words, listed in fields["equivalents"].entries() if "equivalents" in fields else ():
        found = tuple(map(_equivalent, listed.items()))
        for word in words.text().split():
            equivalents[word] = equivalents.get(word, ()) + found
    names = {c.name for book in (*later, RuleBook(conversions, {})) for c in book.conversions}
    disabled = _choices(fields, "disable", {*names, *rules.BUILT_IN}, "rule")
    return RuleBook(conversions, equivalents, disabled)


def _conversion(value: Value) -> Conversion:
    fields = value.fields(_CONVERSION, required=("name", "english"))
    predicate = fields["predicate"].fields(_PREDICATE) if "predicate" in fields else {}
    entries = fields["arguments"].entries() if "arguments" in fields else ()
    arguments = {name.text(): _condition(condition) for name, condition in entries}
    templates = {
        variant: tuple(_clause(text, arguments) for text in fields[variant].items() or [value])
        for variant in _VARIANTS
        if variant in fields
    }
    words = table("frames/predicates")
    modalities = {*words["auxiliaries"]["modality"].values(), rules.BECOMING}
    tense, voice = predicate.get("tense"), predicate.get("voice")
    return Conversion(
        fields["name"].text(),
        arguments,
        templates,
        _kinds(predicate.get("is"), words["categories"]),
        _kinds(predicate.get("is not"), words["categories"]),
        _choices(predicate, "form", _FORMS, "form"),
        _flag(predicate, "transitive"),
        tense.choice(("present", "past"), "tense") if tense else None,
        voice.choice(("active", "passive", "causative"), "voice") if voice else "active",
        _choices(predicate, "modality", modalities, "modality"),
        _choices(predicate, "keeps", modalities, "modality"),
        _choices(fields, "clause", rules.CLAUSE_KINDS, "kind of clause")
        or frozenset(rules.CLAUSE_KINDS) - {rules.RELATIVE},
        tuple(map(_condition, _items(fields, "unless"))),
        fields["yields to"].number() if "yields to" in fields else None,
        bool(_flag(predicate, "result")),
    )


def _condition(value: Value) -> Condition:
    fields = value.fields(_CONDITION)
    return Condition(
        _choices(fields, "case", known_cases(), "case"),
        frozenset(marker.text() for marker in _items(fields, "marker")),
        _kinds(fields.get("is"), _noun_categories()),
        _kinds(fields.get("is not"), _noun_categories()),
        _flag(fields, "topic"),
        _flag(fields, "position"),
        bool(_flag(fields, "gap")),
        bool(_flag(fields, "optional")),
        bool(_flag(fields, "unsaid")),
    )


def _equivalent(value: Value) -> Equivalent:
    """Each key but `english` and `near` is a case or a marker, with what its noun must be."""
    arguments, english, near = {}, None, None
    for key, given in value.entries():
        if (name := key.text()) == "english":
            english = given
        elif name == "near":
            near = _kinds(given, _noun_categories())
        elif name.isascii():
            case = frozenset({key.choice({*known_cases(), "english", "near"}, "case")})
            arguments[name] = Condition(cases=case, kinds=_kinds(given, _noun_categories()))
        else:
            kinds = _kinds(given, _noun_categories())
            arguments[name] = Condition(markers=frozenset({name}), kinds=kinds)
    if english is None:
        value.fail("'english' is missing; add it")
    template = _template(english, arguments)
    if template[0].argument or any(part.form for part in template):
        english.fail("an equivalent begins with its own English word; write it as 'get on <に>'")
    if any(term.argument for term in template) and not template[-1].argument:
        english.fail("nothing may follow the last argument; write it as 'take off <を>'")
    return Equivalent(arguments, template, near)


def _clause(value: Value, arguments: Mapping[str, Condition]) -> Template:
    """The template of a conversion. It must say every argument, so that no word is lost."""
    template = _template(value, arguments)
    used = {part.argument for part in template}
    for name in (
        name
        for name, condition in arguments.items()
        if (condition.gap or condition.unsaid) == (name in used)
    ):
        problem = "stands outside the clause; take it out" if name in used else "is lost; put it in"
        value.fail(f"the argument <{name}> {problem}")
    if sum(bool(part.form) for part in template) > 1:
        value.fail("the predicate is said twice; keep one word in capitals")
    if not any(condition.gap for condition in arguments.values()):
        subject, *rest = template[template[0].word in ("a", "the", "no") :] or [Term()]
        verb = rest[0] if rest else Term(argument="none")
        if subject.form or verb.argument or verb.form not in ("", rules.VERB, rules.TRANSITIVE):
            value.fail("a clause begins with its subject and verb; write it as '<owner> have ...'")
        if subject.argument and arguments[subject.argument].optional and not subject.word:
            value.fail(f"the subject may be absent; give a stand-in, as in <{subject.argument}|it>")
    elif template[0].argument or template[0].form:
        value.fail("a relative clause begins with a plain word; write it as 'with a <thing>'")
    return template


def _template(value: Value, arguments: Collection[str]) -> Template:
    parts: list[Term] = []
    for word in value.text().split():
        if found := _ARGUMENT.fullmatch(word):
            name = value.checked(found[1], arguments or ["(none is declared)"], "argument")
            if any(part.argument == name for part in parts):
                value.fail(f"the argument <{name}> is said twice; keep one")
            parts.append(Term(found[2] or "", name))
        elif "<" in word or ">" in word:
            value.fail(f"'{word}' is no argument; write <name>, with a space on each side")
        elif word in rules.PREDICATE_FORMS:
            parts.append(Term(form=word))
        else:
            parts.append(Term(word))
    return tuple(parts)


def _kinds(value: Value | None, categories: Collection[str]) -> Kinds | None:
    """A name in lower-case Latin letters is a category. Anything else is a word."""
    if value is None or not value.items():
        return None
    names = [(item, name) for item in value.items() for name in item.text().split()]
    latin = {i.checked(n, categories, "category") for i, n in names if re.fullmatch("[a-z]+", n)}
    return Kinds(frozenset(latin), frozenset(name.lower() for _, name in names) - latin)


def _noun_categories() -> list[str]:
    return [*table("frames/nouns")["categories"], "clause", "adverb"]


def _items(fields: Mapping[str, Value], key: str) -> list[Value]:
    return fields[key].items() if key in fields else []


def _choices(
    fields: Mapping[str, Value], key: str, known: Collection[str], what: str
) -> frozenset[str]:
    return frozenset(item.choice(known, what) for item in _items(fields, key))


def _flag(fields: Mapping[str, Value], key: str) -> bool | None:
    return fields[key].flag() if key in fields else None
