"""Makes the workbench follow the language that the user has chosen in FreeCAD."""

from __future__ import annotations

import functools

import FreeCADGui

from ..core.basics.translation import ENGLISH, Language, follow_window
from ..paths import RESOURCES


def follow_freecad() -> None:
    """FreeCAD itself translates the commands and the tooltips of properties, from the .qm files."""
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    if FreeCADGui.getLocale() != "English":  # Not shown
        FreeCADGui.updateLocale()
    follow_window(lambda: _language_named(FreeCADGui.getLocale()))


@functools.lru_cache(maxsize=None)
def _language_named(name: str) -> Language:
    from ..api.languages import find_language

    return find_language(FreeCADGui.supportedLocales().get(name, ENGLISH.code)) or ENGLISH
