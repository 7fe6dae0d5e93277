"""Joining links into a chain that English allows: one modal at most, and only in front."""

from collections.abc import Sequence

from structebmt.resources import table
from structebmt.tense.links import Link, parse, rules


def chain(category: str | None, texts: Sequence[str], form: str) -> tuple[list[Link], str]:
    """The category's own links and then the given ones, with the form of the first verb."""
    own: list[str] = []
    if category is not None:
        form, *own = table("tense")["categories"][category]
    outer, inner = ([link for text in group for link in parse(text)] for group in (own, texts))
    if category and inner and inner[0].verb and inner[0].verb.form == "VB":  # Let's has no tense.
        outer, form = [], "VB"
    waiting = _merged(outer, inner)
    links: list[Link] = []
    while waiting:
        link = waiting.pop(0)
        before = next((earlier for earlier in reversed(links) if earlier.verb), None)
        finite = before is None and form in ("VBZ", "VBD")
        leads = finite or (before is None and link.verb is not None and link.verb.form == form)
        if link.is_modal and not finite:
            waiting[:0] = _replaced(link, "nonfinite")
        elif link.is_modal and form == "VBD":
            first, *others = _replaced(link, "past")
            links.append(first)
            waiting[:0] = others
        elif link.name in rules()["finite_only"] and not leads:
            links.append(parse(rules()["finite_only"][link.name])[0]._replace(negated=link.negated))
        elif not (before and _repeats(before, link)):
            links.append(link)
        elif link.negated:
            links += parse("not _")
    return links, form


def _merged(outer: list[Link], inner: list[Link]) -> list[Link]:
    """A category and a link often come from the same Japanese word, and must say it once."""
    said = next((link for link in inner if link.verb), None)
    if not (outer and said and _sense(outer[-1]) == _sense(said)):
        return outer + inner
    if said.negated:  # "must not" is no negated "have to"
        return outer[:-1] + inner
    inner.remove(said)
    return outer + inner


def _sense(link: Link) -> tuple[str, ...]:
    """The same for "can" and "be able to", and for "must" and "have to"."""
    if link.is_modal:
        link = parse(rules()["modals"][link.name]["nonfinite"])[0]
    return (*(word.lemma for word in (link.verb, *link.rest) if word), link.form)


def _repeats(before: Link, link: Link) -> bool:
    """English has no perfect of a perfect, and no progressive of a progressive."""
    aspect = link.is_bare_auxiliary and link.form != "VB"
    return aspect and before._replace(negated=False) == link._replace(negated=False)


def _replaced(link: Link, use: str) -> list[Link]:
    modals = rules()["modals"]
    if link.negated and f"{link.name} not" in modals:
        return list(parse(modals[f"{link.name} not"][use]))
    first, *others = parse(modals[link.name][use])
    if first.verb == link.verb:  # would rather have
        first = first._replace(rest=link.rest)
    return [first._replace(negated=link.negated), *others]
