"""Finds the texts of the data files: titles, names of quantities and materials, options and sources."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any, Iterator

import yaml

_WORD = re.compile(r"(?<![\w.])[A-Za-z][a-z]+(?![\w(])")
_CITED_FIGURE = re.compile(r": \d+\.\d")  # As in "ISO 10300-1: 0.85 b", whose decimal sign changes.
# What stands under these keys only serves to recognise what the user types.
_NOT_SHOWN = {"aliases", "also", "family_patterns", "ignored_words", "neutral_words", "other_names"}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def data_texts(package: Path) -> set[str]:
    """A symbol or a formula has no word. Keys are listed too, because a material or an option is named by its key."""
    files = (yaml.load(path.read_text(encoding="utf-8"), _LOADER) for path in package.rglob("*.yaml"))
    return {text for file in files for text in _strings(file) if _needs_translation(text)}


def _needs_translation(text: str) -> bool:
    return " * " not in text and bool(_WORD.search(text) or _CITED_FIGURE.search(text))


def _strings(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    elif isinstance(node, dict):
        yield from _strings([[key, value] for key, value in node.items() if key not in _NOT_SHOWN])
    elif isinstance(node, list):
        for child in node:
            yield from _strings(child)
