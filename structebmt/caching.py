"""Keeping caches out of the garbage collector's way."""

import gc
import weakref
from collections.abc import Callable
from functools import cache
from types import MethodType
from typing import Any, ParamSpec, TypeVar, cast

_P = ParamSpec("_P")
_T = TypeVar("_T")


def cached(method: Callable[_P, _T]) -> Callable[_P, _T]:
    """A cache of a bound method, for its own object to keep.

    `functools.cache` would make a cycle, and collecting those takes a tenth of a search's time.
    """
    bound = cast(MethodType, method)
    function, owner = bound.__func__, weakref.ref(bound.__self__)

    def call(*arguments: Any, **keywords: Any) -> Any:
        return function(owner(), *arguments, **keywords)

    return cast(Callable[_P, _T], cache(call))


def collect_garbage_seldom() -> None:
    """For a command: its caches hold millions of objects, and stay to the end."""
    gc.set_threshold(500_000, 20)
