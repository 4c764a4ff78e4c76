"""Watches the open documents, so that geometry is read again only after it has changed."""

from __future__ import annotations

from typing import Any, Callable, Hashable, TypeVar

import FreeCAD

from ...core.basics.progress import pause
from .properties import ObjectKind, is_ours

Result = TypeVar("Result")


def _affects_geometry(obj: Any) -> bool:
    if is_ours(obj):
        return is_ours(obj, ObjectKind.GEAR)
    return obj.TypeId != "Spreadsheet::Sheet"


class _GeometryObserver:
    """FreeCAD calls the `slot` methods.

    A change in one document clears the cache of all documents, because a link can point into another file.
    """

    def __init__(self) -> None:
        self.generation = 0
        self.cache: dict[tuple[Any, ...], Any] = {}
        FreeCAD.addDocumentObserver(self)

    def clear_cache(self, _document: Any = None) -> None:
        self.generation += 1
        self.cache.clear()

    def slotChangedObject(self, obj: Any, _property_name: str = "") -> None:
        if _affects_geometry(obj):
            self.clear_cache()

    slotDeletedObject = slotChangedObject
    slotDeletedDocument = clear_cache
    slotUndoDocument = clear_cache
    slotRedoDocument = clear_cache
    slotAbortTransaction = clear_cache


_observer = _GeometryObserver()


def generation() -> int:
    """A counter that goes up whenever the geometry may have changed."""
    return _observer.generation


def until_geometry_changes(document: Any, read: Callable[..., Result], *arguments: Hashable) -> Result:
    """The result of `read(document, *arguments)`, which is cached until the geometry changes."""
    return remembered((document.Name, read, *arguments), lambda: read(document, *arguments))


def remembered(key: tuple[Hashable, ...], read: Callable[[], Result]) -> Result:
    """The result of `read()`, which is cached under this key until the geometry changes."""
    if key not in _observer.cache:
        pause()
        _observer.cache[key] = read()
    return _observer.cache[key]
