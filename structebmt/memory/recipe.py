"""The files that decide what the starter memory holds. When one changes, it is built again."""

import hashlib
from collections.abc import Iterator
from pathlib import Path

from structebmt.resources import DATA, MODELS

# What only reads a memory, by how its path starts.
_READING_CODE = (
    *("__init__.py", "cat/", "lexicon/mentions.py", "lexicon/negations.py"),
    *("cli/", "documents/", "extraction/", "inspection/", "server/", "text/", "patents/"),
    *("frames/", "rules/", "decoder/", "generation/", "tuning/"),
    *(
        f"memory/{name}.py"
        for name in ("usage", "upgrade", "general", "pattern_table", "direction")
    ),
    *(f"grammar/{name}.py" for name in ("repair", "links", "english_syntax", "japanese_syntax")),
    *("claims.py", "glossary.py", "model.py", "pipeline.py", "batches.py", "tuner.py"),
    *("result.py", "settings.py", "translator.py", "watching.py"),
)
_READING_DATA = (
    *("cat/", "negations.yaml", "syntax/", "values/", "pasted.yaml"),
    *("claims/", "documents.yaml", "extraction/", "starter/README.md"),
    *(f"frames/{name}.yaml" for name in ("cases", "conversions", "equivalents")),
    *(f"frames/{name}.yaml" for name in ("nouns", "predicates")),
)


def recipe_digest(dictionary: str) -> str:
    digest = hashlib.sha256(dictionary.encode())
    for file in recipe_files():
        digest.update(file.read_bytes())
    return digest.hexdigest()[:16]


def recipe_files() -> Iterator[Path]:
    yield from _files(Path(__file__).parents[1], "*.py", _READING_CODE)
    yield from _files(DATA, "*.*", _READING_DATA)
    reading = ("weights.json", "translation_confidence.json", "omissions.json")
    yield from _files(MODELS, "*.json*", reading)


def _files(folder: Path, pattern: str, skipped: tuple[str, ...]) -> Iterator[Path]:
    for file in sorted(folder.rglob(pattern)):
        if not file.relative_to(folder).as_posix().startswith(skipped):
            yield file
