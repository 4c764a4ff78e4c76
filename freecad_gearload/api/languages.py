"""Finds and reads the translations. They are FreeCAD's usual .ts files, and reading them needs no Qt."""

from __future__ import annotations

import functools
import re
from pathlib import Path
from xml.etree import ElementTree

from ..core.basics.errors import GearLoadError
from ..core.basics.text import Place, places_in
from ..core.basics.translation import CONTEXT, ENGLISH, Language, active_language
from ..paths import RESOURCES

FOLDER = RESOURCES / "translations"
_PREFIX = "GearLoad_"


def language_codes() -> list[str]:
    return [ENGLISH.code, *sorted(path.stem[len(_PREFIX) :] for path in FOLDER.glob(f"{_PREFIX}*.ts"))]


def chosen_language(name: str | None) -> Language:
    """The language that the user asks for. Without a name, it is the one that is in use."""
    if name is None:
        return active_language()
    language = find_language(name) if isinstance(name, str) else None
    if language is None:
        raise GearLoadError(
            "GearLoad does not have the language '{name}'. Choose {codes:list or}.",
            name=str(name),
            codes=language_codes(),
        )
    return language


@functools.lru_cache(maxsize=None)
def find_language(name: str) -> Language | None:
    """It takes a code such as "de", or a locale such as "de_AT.UTF-8". Another region's translation will do."""
    wanted = re.split(r"[.@]", name.strip())[0].replace("_", "-").lower()
    codes = language_codes()
    exact = [code for code in codes if code.replace("_", "-").lower() == wanted]
    related = [code for code in codes if re.split("[-_]", code)[0].lower() == wanted.split("-")[0]]
    code = next(iter(exact + related), None)
    if code is None:
        return None
    return ENGLISH if code == ENGLISH.code else Language(code, read_translations(FOLDER / f"{_PREFIX}{code}.ts"))


def read_translations(path: Path) -> dict[str, str]:
    """The usable translations of a .ts file, by their English templates. A damaged file has none."""
    try:
        messages = ElementTree.parse(path).iterfind(f"context[name='{CONTEXT}']/message")
    except (OSError, ElementTree.ParseError):
        return {}
    translations = {}
    for message in messages:
        template, translation = message.findtext("source", ""), finished_translation(message)
        if translation and has_same_places(template, translation):
            translations[template] = translation
    return translations


def finished_translation(message: ElementTree.Element) -> str:
    """Qt gives a type only to a translation that is unfinished or outdated."""
    translation = message.find("translation")
    return "" if translation is None or translation.get("type") else translation.text or ""


def has_same_places(template: str, translation: str) -> bool:
    """A place may move, and one that names a part may gain or lose the capital that begins a sentence.

    Beside `{use:term}`, a translation may have `{use}`, which shows the English word that the user must type.
    """
    wanted, found = _places(template), _places(translation)
    if wanted is None or found is None:
        return wanted == found
    untranslated = {place._replace(kind="") for place in wanted if place.kind == "term"}
    return wanted <= found <= wanted | untranslated


def _places(text: str) -> set[Place] | None:
    """It is None if the braces do not form places."""
    if "{" not in text and "}" not in text:
        return set()
    try:
        return {place._replace(kind=place.kind.lower()) if place.is_about_parts else place for place in places_in(text)}
    except ValueError:
        return None
