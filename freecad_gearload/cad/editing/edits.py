"""Makes a change to a model all or nothing. It needs no undo, so it also works inside a caller's transaction."""

from __future__ import annotations

import contextlib
from typing import Any, Iterator

from ...core.basics.errors import GearLoadError
from ...core.basics.text import say, sentences


class Edits:
    """Changes properties of a document, and remembers how to restore them."""

    def __init__(self, document: Any) -> None:
        self.document = document
        objects = document.Objects
        self._old_values: list[tuple[Any, str, Any]] = []
        self._valid = [obj for obj in objects if "Invalid" not in obj.State]
        self._up_to_date = [obj for obj in self._valid if "Touched" not in obj.State]
        # A recompute or the solver of an assembly can change any shape and any placement.
        self._shapes = {obj.Name: obj.Shape for obj in objects if obj.isDerivedFrom("Part::Feature")}
        self._placements = [(obj, obj.Placement) for obj in objects if "Placement" in obj.PropertiesList]

    def remember(self, obj: Any, *names: str) -> None:
        """Call this before other code changes these properties."""
        self._old_values += [(obj, name, getattr(obj, name)) for name in names]

    def set(self, obj: Any, name: str, value: Any) -> None:
        self.remember(obj, name)
        setattr(obj, name, value)

    def recompute(self) -> None:
        """It raises an error if FreeCAD can no longer build an object that it could build before."""
        self.document.recompute()
        broken = [obj for obj in self._valid if "Invalid" in obj.State]
        if broken:
            texts = [say("After the change, FreeCAD cannot build {labels:list}.", labels=[obj.Label for obj in broken])]
            if any("module" in obj.PropertiesList for obj in broken):
                texts.append(
                    say("If a gear comes from an older version of FCGear, make it again with the installed version.")
                )
            raise GearLoadError(sentences(texts))

    def has_old_shape(self, obj: Any) -> bool:
        return obj.Name in self._shapes and obj.Shape.isPartner(self._shapes[obj.Name])

    def restore(self) -> None:
        for obj, name, value in reversed(self._old_values):
            setattr(obj, name, value)
        self._restore_placements()
        self.document.recompute()
        # A shape that did not match its properties before must not be replaced by one that does.
        for name, shape in self._shapes.items():
            obj = self.document.getObject(name)
            if not shape.isNull() and not self.has_old_shape(obj):
                obj.Shape = shape
        self._restore_placements()
        for obj in self._up_to_date:
            obj.purgeTouched()

    def _restore_placements(self) -> None:
        for obj, placement in self._placements:
            if obj.Placement != placement:
                obj.Placement = placement


@contextlib.contextmanager
def new_objects_removed_on_error(document: Any) -> Iterator[None]:
    """Within a caller's transaction, nothing else would remove them."""
    old_names = {obj.Name for obj in document.Objects}
    try:
        yield
    except BaseException:
        for name in {obj.Name for obj in document.Objects} - old_names:
            document.removeObject(name)
        raise


@contextlib.contextmanager
def all_or_nothing(document: Any) -> Iterator[Edits]:
    """Any error in the block restores the document. A GearLoadError then also says that nothing was changed."""
    edits = Edits(document)
    try:
        yield edits
    except BaseException as error:
        edits.restore()
        if isinstance(error, GearLoadError):
            raise GearLoadError(sentences([error.text, say("Nothing was changed.")])) from error
        raise
