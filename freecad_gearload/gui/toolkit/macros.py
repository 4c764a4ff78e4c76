"""Calls the public API as a line of Python, and shows that line to FreeCAD's console and to its macro recorder."""

from __future__ import annotations

import contextlib
import sys
from typing import Any, Callable, Mapping, NamedTuple, Sequence, TypeVar

import FreeCAD
import FreeCADGui

from .responsive import responsive

Result = TypeVar("Result")

_PACKAGE = "freecad_gearload"
_RESULT = "gearload_result"
_BUILDING_SOLIDS = ("open_example", "apply_cure", "apply_size", "create_gears")  # These may take seconds.


class ResultsOf(NamedTuple):
    """An argument that stands for the results of an analysis object."""

    analysis: Any


class _IdleApi:
    """Stands in for the package. Each of its functions does nothing."""

    def __getattr__(self, name: str) -> Callable[..., None]:
        return lambda *arguments, **keywords: None


def call(function: Callable[..., Result], /, *arguments: Any, **keywords: Any) -> Result:
    """Runs a function of the public API, and returns its result.

    The call is recorded only after it has succeeded. A refused call would stop the macro when it is replayed.
    """
    source = _call_source(function, arguments, keywords)
    with responsive() if function.__name__ in _BUILDING_SOLIDS else contextlib.nullcontext():
        result = eval(source, {_PACKAGE: sys.modules[_PACKAGE], "App": FreeCAD})
    _record(f"{_RESULT} = {source}")
    setattr(sys.modules["__main__"], _RESULT, result)
    return result


def record_import() -> None:
    """`addModule` would write the import only once, which may be before the recording has begun."""
    FreeCADGui.doCommand(f"import {_PACKAGE}")


def record_as_comment(function: Callable[..., object], *arguments: Any) -> None:
    """Writes a call to the console without running it.

    This is for a slow call that changes nothing, and that the GUI has already made with a progress bar.
    """
    FreeCADGui.doCommand(f"# {_call_source(function, arguments, {})}")


def _record(line: str) -> None:
    """FreeCAD 0.20 can only record a line by running it, so the line runs on a stand-in for the package."""
    record_import()
    console = sys.modules["__main__"]
    setattr(console, _PACKAGE, _IdleApi())
    try:
        FreeCADGui.doCommand(line)
    finally:
        setattr(console, _PACKAGE, sys.modules[_PACKAGE])


def _call_source(function: Callable[..., object], arguments: Sequence[Any], keywords: Mapping[str, Any]) -> str:
    parts = [_value_source(argument) for argument in arguments]
    parts += [f"{name}={_value_source(value)}" for name, value in keywords.items()]
    return f"{_PACKAGE}.{function.__name__}({', '.join(parts)})"


def _value_source(value: Any) -> str:
    """The Python source of a value. Text from the user always becomes a literal, so it can never run as code."""
    if isinstance(value, FreeCAD.DocumentObject):
        is_active = value.Document == FreeCAD.ActiveDocument
        document = "App.ActiveDocument" if is_active else f"App.getDocument({value.Document.Name!a})"
        return f"{document}.getObject({value.Name!a})"
    if isinstance(value, ResultsOf):
        return f"{_PACKAGE}.results({_value_source(value.analysis)})"
    if isinstance(value, (list, tuple)):
        return f"[{', '.join(map(_value_source, value))}]"
    return ascii(value)
