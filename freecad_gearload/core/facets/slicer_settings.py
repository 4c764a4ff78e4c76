"""What slicers add to a 3MF file: the names of the parts, and which volumes only steer the printing."""

from __future__ import annotations

from dataclasses import dataclass, field

from .limits import too_many_parts

# Those of Bambu Studio and OrcaSlicer, and of PrusaSlicer.
SETTINGS_MEMBERS = ("metadata/model_settings.config", "metadata/slic3r_pe_model.config")
_PRINTED_KINDS = ("normal_part", "ModelPart")
_MOST_ELEMENTS = 1_000_000


@dataclass
class Volume:
    name: str = ""
    is_printed: bool = True
    triangles: slice | None = None  # Its share of the object's triangles.


@dataclass
class SlicerSettings:
    objects: dict[str, Volume] = field(default_factory=dict)
    components: dict[tuple[str, str], Volume] = field(default_factory=dict)  # By the ids of object and component.
    volumes: dict[str, list[Volume]] = field(default_factory=dict)
    _object_id: str = ""
    _described: Volume = field(default_factory=Volume)
    _element_count: int = 0

    def read_element(self, tag: str, values: dict[str, str]) -> None:
        self._element_count += 1
        if self._element_count > _MOST_ELEMENTS:
            raise too_many_parts()
        if tag == "object":
            self._object_id = values["id"]
            self._described = self.objects[self._object_id] = Volume()
        elif tag == "part":
            self._described = Volume(is_printed=values.get("subtype", "normal_part") in _PRINTED_KINDS)
            self.components[self._object_id, values["id"]] = self._described
        elif tag == "volume":
            self._described = Volume(triangles=slice(int(values["firstid"]), int(values["lastid"]) + 1))
            self.volumes.setdefault(self._object_id, []).append(self._described)
        elif tag != "metadata":
            self._described = Volume()
        elif values.get("key") == "name":
            self._described.name = values.get("value", "")
        elif values.get("key") == "volume_type":
            self._described.is_printed = values.get("value") in _PRINTED_KINDS
