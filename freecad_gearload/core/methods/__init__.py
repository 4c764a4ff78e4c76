"""The rating methods."""

from __future__ import annotations

import functools
import importlib

from .base import Method

# Each is a module with a METHOD. The most current comes first, as it gives the default verdict.
METHOD_NAMES = ("iso6336", "vdi2736", "jgma403", "bs545", "bs436", "bs721", "lewis")


@functools.lru_cache(maxsize=None)
def method_named(name: str) -> Method:
    return importlib.import_module(f"{__name__}.{name}").METHOD
