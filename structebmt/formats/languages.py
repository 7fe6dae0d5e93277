"""Language tags, as people and programs write them."""

import re
from functools import lru_cache

from structebmt.script import Language, fold

_PRIMARY: dict[str, Language] = {
    **dict.fromkeys(("ja", "jp", "jpn", "jap", "japanese", "日本語"), "ja"),
    **dict.fromkeys(("en", "eng", "enu", "english", "英語"), "en"),
}


@lru_cache(maxsize=256)
def language_of(tag: str) -> Language | None:
    """None for a third language, and for no tag.

    >>> [language_of(tag) for tag in ("JA", "ja_JP.UTF-8", "EN-us", "jv", "ja-Latn", "")]
    ['ja', 'ja', 'en', None, None, None]
    """
    primary, *subtags = re.split(r"[-_.@ (]", fold(tag).strip())
    language = _PRIMARY.get(primary)
    return None if language == "ja" and "latn" in subtags else language
