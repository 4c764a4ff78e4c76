"""Advice that depends on where the user works. In FreeCAD it names clicks, and on the command line it names flags."""

from __future__ import annotations

import contextlib
import re
from typing import Collection, Iterator, TypeVar

Words = TypeVar("Words", bound=str)

_KEY = re.compile(r"`(\w+)`|\bload\.(\w+)")  # The two ways in which a text marks the key of an input.

_keys_with_flags: Collection[str] | None = None  # It is None in FreeCAD's window and in macros.


def hint(in_freecad: Words, on_command_line: Words) -> Words:
    """Call it when the advice is given, and not when a module is loaded."""
    return in_freecad if _keys_with_flags is None else on_command_line


def with_flags(words: str) -> str:
    """Spells each key of an input as its flag, if the user can give that flag."""

    def spelled(match: re.Match[str]) -> str:
        key = match[1] or match[2]
        return flag_of(key) if key in (_keys_with_flags or ()) else match[0]

    return _KEY.sub(spelled, words) if _keys_with_flags else words


def flag_of(key: str) -> str:
    return "--" + key.replace("_", "-")


@contextlib.contextmanager
def hints_name_flags(keys: Collection[str] = ()) -> Iterator[None]:
    """`keys` are the inputs that have flags. A job file takes none of them."""
    global _keys_with_flags
    before, _keys_with_flags = _keys_with_flags, keys
    try:
        yield
    finally:
        _keys_with_flags = before
