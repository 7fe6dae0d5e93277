"""Sparing structebmt's own processes the imports that its libraries make just in case.

Thinc imports PyTorch wherever it is installed, which takes longer than loading GiNZA, and
LemmInflect imports spaCy to add extensions to it. A program that uses structebmt as a library may
need both, so nothing here happens unless the command line or a worker process asks for it.
"""

import sys
from contextlib import suppress

_OPTIONAL = {"torch": "thinc.compat", "spacy": "lemminflect"}  # each with the module that tries it


class _Refusal:
    """Refuses a module only to the one that can do without it. Any other may still import it."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name in _OPTIONAL and _importer() == _OPTIONAL[name]:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)


def _importer() -> str:
    frame = sys._getframe(2)
    while frame.f_back and frame.f_code.co_filename.startswith("<frozen importlib"):
        frame = frame.f_back
    return str(frame.f_globals.get("__name__"))


_REFUSAL = _Refusal()


def skip_optional_imports() -> None:
    if _REFUSAL not in sys.meta_path:
        sys.meta_path.insert(0, _REFUSAL)


def allow_optional_imports() -> None:
    """For a spaCy pipeline that the user chose, which may be built on PyTorch."""
    with suppress(ValueError):
        sys.meta_path.remove(_REFUSAL)
