"""What is known of a pair besides its two texts."""

from collections.abc import Iterable
from typing import NamedTuple

Named = tuple[tuple[str, str], ...]  # names with their values; a name may repeat


class Provenance(NamedTuple):
    """Dates are as TMX writes them: 20240131T093000Z."""

    context: str = ""  # a msgctxt or a resource key, which tells apart the uses of one text
    file: str = ""  # without its folder
    unit: str = ""  # its id in that file
    author: str = ""
    created: str = ""
    editor: str = ""  # who changed it last
    changed: str = ""
    properties: Named = ()
    notes: tuple[str, ...] = ()
    attributes: Named = ()  # the others of its TMX unit, such as usagecount
    tagged_ja: str = ""  # the text with its inline tags, as the content of a TMX <seg>
    tagged_en: str = ""

    @property
    def has_tags(self) -> bool:
        return bool(self.tagged_ja or self.tagged_en)

    def tagged(self, ja: str, en: str) -> "Provenance":
        return self._replace(tagged_ja=ja, tagged_en=en) if self.has_tags or ja or en else self


UNKNOWN = Provenance()


def filled(named: Iterable[tuple[str, str]]) -> Named:
    return tuple((name, value) for name, value in named if value)
