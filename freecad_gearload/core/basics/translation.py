"""The one function through which all text for the user passes, and the language that it uses at the moment."""

from __future__ import annotations

import contextlib
from contextvars import ContextVar
from typing import Callable, Iterator, Mapping, NamedTuple

CONTEXT = "GearLoad"  # The context of these texts in a .ts file.


class Language(NamedTuple):
    code: str  # Such as "de" or "pt-BR".
    translations: Mapping[str, str]  # By their English templates.


ENGLISH = Language("en", {})

_chosen: ContextVar[Language | None] = ContextVar("chosen", default=None)  # Each thread has its own value.
_language_of_window: Callable[[], Language] | None = None


def translate(template: str) -> str:
    """The template in the user's language. One that has no translation stays in English."""
    return active_language().translations.get(template, template)


def active_language() -> Language:
    return _chosen.get() or (_language_of_window() if _language_of_window else ENGLISH)


def follow_window(language_of_window: Callable[[], Language]) -> None:
    """In FreeCAD's window, the texts follow the language that the user has chosen there."""
    global _language_of_window
    _language_of_window = language_of_window


@contextlib.contextmanager
def in_language(language: Language | None) -> Iterator[None]:
    """Shows all text in this language for a while. None stands for the language of the window."""
    token = _chosen.set(language)
    try:
        yield
    finally:
        _chosen.reset(token)


def translated_by(translations: Mapping[str, str]) -> contextlib.AbstractContextManager[None]:
    """Shows all text with these translations for a while. They need not come from a file."""
    return in_language(ENGLISH._replace(translations=translations))
