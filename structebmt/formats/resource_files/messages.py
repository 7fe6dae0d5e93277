"""Telling a file's messages from its other strings."""

import re
from collections.abc import Iterator
from functools import cache

from structebmt.formats.languages import language_of
from structebmt.formats.resource_files.values import Key, Value
from structebmt.resources import table


def is_text(text: str) -> bool:
    """Not an address, a name in a program or a pattern.

    >>> [is_text(text) for text in ("Open", "yyyy-MM-dd", "ic_home", "#ff0000", "May I?")]
    [True, False, False, False, True]
    """
    return bool(text.strip()) and not _pattern("other_values").fullmatch(text.strip())


def wanted_members(holder: Value) -> list[Value]:
    """Without the notes for translators and the settings that some formats put among them."""
    names = {member.name for member in holder.members}
    for kind in table("documents")["resources"]["described"]:
        if kind["text"] in names and names <= {kind["text"], *kind["beside"]}:
            return [member for member in holder.members if member.name == kind["text"]]
    return [m for m in holder.members if not _pattern("other_keys").fullmatch(m.name)]


def language_root(root: Value) -> Value | None:
    """Rails and others put all the messages under the name of their language."""
    while len(root.members) == 1 and not root.members[0].key:  # a document of YAML
        root = root.members[0]
    only = root.members[0] if len(root.members) == 1 else None
    return only if only and only.members and language_of(only.name) else None


def messages(holder: Value, key: Key = ()) -> Iterator[tuple[Key, Value]]:
    if holder.text is not None and is_text(holder.text):
        yield key, holder
    for number, member in enumerate(wanted_members(holder)):
        yield from messages(member, (*key, member.name or str(number)))


@cache
def _pattern(name: str) -> re.Pattern[str]:
    return re.compile("|".join(table("documents")["resources"][name]), re.ASCII)
