"""Reads a YAML file into nodes. It accepts the usual encodings, and limits the size and depth of the file."""

from __future__ import annotations

import codecs
import functools
import os
from pathlib import Path
from typing import Any, Iterator, Sequence

import yaml

from ...core.basics.errors import GearLoadError
from ...core.basics.system_errors import reason_of
from ...core.basics.text import Text, say, sentences
from .nodes import Node, key_path

FORMAT = 1
MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_VALUES = 100_000  # They are counted with every alias expanded.

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The signs that matter in a quantity (° · µ) have the same codes in the Windows code pages 1250 to 1257.
_ENCODINGS_WITHOUT_MARK = ("utf-8", "cp1252", "cp1250", "cp1251")
# Text that is pasted from elsewhere may contain no-break spaces and invisible characters.
_INVISIBLE_CHARACTERS = str.maketrans({"\xa0": " ", "\ufeff": None, "\u200b": None})
_DOS_END_OF_FILE = "\x1a"
_MERGE_KEY = "<<"
_NULLS = ("", "~", "null")


def read_yaml(path: str | os.PathLike[str]) -> Node:
    name = Path(path).name
    try:
        with open(path, "rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise GearLoadError("Cannot read {path}: {reason}.", path=path, reason=reason_of(error)) from None
    if len(raw) > MAX_BYTES:
        raise GearLoadError("{name} is larger than the limit of {most} MB.", name=name, most=MAX_BYTES // 1_000_000)
    try:
        return _NodeBuilder(name, _decoded(name, raw)).document()
    except yaml.MarkedYAMLError as error:
        raise GearLoadError(_syntax_error_message(name, raw, error)) from None
    except yaml.YAMLError:
        raise GearLoadError("{name} is not a text file. It contains control characters.", name=name) from None


def _syntax_error_message(name: str, raw: bytes, error: yaml.MarkedYAMLError) -> str:
    mark = error.problem_mark or error.context_mark
    line = mark.line + 1 if mark else 1
    fact = say("{name}, line {line}: this is not valid YAML: {problem}.", name=name, line=line, problem=error.problem)
    tab_hint = say("Indent with spaces, not tabs.") if b"\t" in raw else ""
    fence_hint = say("Remove the lines with ``` around the text.") if b"```" in raw else ""
    return sentences([fact, tab_hint, fence_hint])


def check_format(root: Node) -> Node:
    """Call this before any other key is read, because a newer format may have keys that are unknown here."""
    for key, node in root.entries().items():
        if key.casefold() == "format" and node.integer() != FORMAT:
            node.fail(
                "this GearLoad reads format {known}, not {text}. Update GearLoad to use this file.",
                known=FORMAT,
                text=node.text(),
            )
    return root


def _possible_encodings(raw: bytes) -> Sequence[str]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return [encoding]
    if b"\0" in raw[:2]:  # This is UTF-16 without a byte-order mark.
        return ["utf-16-be" if raw[0] == 0 else "utf-16-le"]
    return _ENCODINGS_WITHOUT_MARK


def _decoded(name: str, raw: bytes) -> str:
    for encoding in _possible_encodings(raw):
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        return text.translate(_INVISIBLE_CHARACTERS).rstrip(_DOS_END_OF_FILE)
    raise GearLoadError("{name} is in an unknown encoding. Save it as UTF-8.", name=name)


class _NodeBuilder:
    """Builds nodes from the events of the YAML parser, which gives the line of each value and guesses no types."""

    def __init__(self, name: str, text: str) -> None:
        self._name = name
        self._events: Iterator[Any] = yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        self._anchors: dict[str | None, tuple[Node, int]] = {}  # Each anchor's node, and the number of values in it.
        self._value_count = 0

    def document(self) -> Node:
        roots = [self._node(event, "", 0) for event in self._events if isinstance(event, yaml.NodeEvent)]
        documents = [root for root in roots if root.content is not None]
        if not documents:
            raise GearLoadError("{name} is empty.", name=self._name)
        if len(documents) > 1:
            raise GearLoadError("{name} contains more than one document.", name=self._name)
        return documents[0]

    def _at(self, event: Any, path: str = "") -> Node:
        """An empty node on the line of this event."""
        return Node(None, path, _place(self._name, event.start_mark.line + 1))

    def _count_values(self, event: Any, count: int, depth: int) -> None:
        self._value_count += count
        if depth > MAX_DEPTH:
            self._at(event).fail("the nesting is deeper than the limit of {most} levels.", most=MAX_DEPTH)
        if self._value_count > MAX_VALUES:
            self._at(event).fail(
                "with its aliases expanded, the file exceeds the limit of {most} values.", most=MAX_VALUES
            )

    def _node(self, event: Any, path: str, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, path, depth)
        count_before = self._value_count
        self._count_values(event, 1, depth)
        if event.tag:
            self._at(event).fail("the tag {tag} has no meaning here. Remove it.", tag=event.tag)
        node = self._at(event, path)
        if isinstance(event, yaml.ScalarEvent):
            is_quoted = bool(event.style)
            if is_quoted or event.value not in _NULLS:
                node.content = event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            node.content = [self._node(item, path, depth + 1) for item in self._events_until_end()]
        else:
            node.content = self._mapping(path, depth)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._value_count - count_before)
        return node

    def _alias(self, event: yaml.AliasEvent, path: str, depth: int) -> Node:
        if event.anchor not in self._anchors:
            self._at(event).fail(
                "the alias *{anchor} must come after the end of the value with that anchor.", anchor=event.anchor
            )
        node, count = self._anchors[event.anchor]
        self._count_values(event, count, depth)
        return Node(node.content, path, self._at(event).place)

    def _events_until_end(self) -> Iterator[Any]:
        """The events up to the end of the present list or mapping."""
        for event in self._events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield event

    def _mapping(self, path: str, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged_entries: dict[str, Node] = {}
        previous_node = Node(None)
        previous_event = None
        for key in self._events_until_end():
            if not isinstance(key, yaml.ScalarEvent):
                self._at(key).fail("a key has to be plain text.")
            event = next(self._events)
            node = self._node(event, key_path(path, key.value), depth + 1)
            node.place = self._at(key).place
            if key.value == _MERGE_KEY:
                merged_entries = {**_entries_to_merge(node), **merged_entries}
            elif node.content is None and _follows_decimal_comma(key, previous_event):
                previous_node.content = f"{previous_node.content},{key.value}"
                event = key
            elif key.value in entries:
                self._at(key).fail("the key '{key}' is repeated.", key=key.value)
            else:
                entries[key.value] = node
                previous_node = node
            previous_event = event
        return {**merged_entries, **entries}


@functools.lru_cache(maxsize=1024)
def _place(name: str, line: int) -> Text:
    return say("{file}, line {line}", file=name, line=line)


def _entries_to_merge(node: Node) -> dict[str, Node]:
    """The value of a merge key is one mapping or a list of mappings. An earlier mapping takes priority."""
    entries = {}
    for mapping in reversed(node.items()):
        entries.update(mapping.entries())
    return entries


def _follows_decimal_comma(key: Any, previous_event: Any) -> bool:
    """Inside braces, YAML reads "2,5 mm" as the value "2" and then a key "5 mm". This recognises such a key."""
    if not isinstance(previous_event, yaml.ScalarEvent) or not key.value[:1].isdigit():
        return False
    end_mark: Any = previous_event.end_mark
    return key.start_mark.index == end_mark.index + len(",")
