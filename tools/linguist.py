"""Writes Qt's translation files, as its programs lupdate and lrelease do."""

from __future__ import annotations

import copy
import struct
from typing import Iterable, Mapping
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr

Messages = Mapping["tuple[str, str]", ElementTree.Element]  # By their context and their English text.

_QM_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
_HASHES, _MESSAGES = 0x42, 0x69  # The sections of a .qm file.
_END, _TRANSLATION, _SOURCE, _CONTEXT, _COMMENT = 1, 3, 6, 7, 8  # The fields of a message.


def messages_of(root: ElementTree.Element) -> Messages:
    return {
        (context.findtext("name", ""), message.findtext("source", "")): message
        for context in root.iterfind("context")
        for message in context.iterfind("message")
    }


def updated(messages: Messages, keys: Iterable[tuple[str, str]]) -> Messages:
    """A message for each key. A translation whose English text is gone stays as "vanished", to be used again."""
    result = {key: _untranslated(key[1]) for key in keys}
    for key, old_message in messages.items():
        message = copy.deepcopy(old_message)
        translation = message.find("translation")
        if translation is None or not translation.text:
            if key in result:
                result[key].extend(message.iterfind("translatorcomment"))
            continue
        was_finished = translation.attrib.pop("type", "") in ("", "vanished")
        if key not in result:
            translation.set("type", "vanished" if was_finished else "obsolete")
        elif not was_finished:
            translation.set("type", "unfinished")
        result[key] = message
    return result


def _untranslated(source: str) -> ElementTree.Element:
    message = ElementTree.Element("message")
    ElementTree.SubElement(message, "source").text = source
    ElementTree.SubElement(message, "translation", type="unfinished")
    return message


def as_ts(messages: Messages, language: str = "") -> bytes:
    """Each message has one line, so that a change is easy to review."""
    attribute = f" language={quoteattr(language)}" if language else ""
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", f'<TS version="2.1"{attribute}>']
    for name in sorted({context for context, _ in messages}):
        lines.append(f"<context><name>{name}</name>")
        lines += [_as_line(messages[key]) for key in sorted(messages) if key[0] == name]
        lines.append("</context>")
    return "\n".join([*lines, "</TS>", ""]).encode()


def _as_line(message: ElementTree.Element) -> str:
    message.text = None
    for element in message.iter():
        element.tail = None
    return ElementTree.tostring(message, encoding="unicode").replace(" />", "/>")


def as_qm(translations: Mapping[tuple[str, str], str]) -> bytes:
    """Qt finds a message by the hash of its English text, in a sorted table of hashes and offsets."""
    offsets, messages = [], b""
    for (context, source), translation in sorted(translations.items()):
        offsets.append((_elf_hash(source.encode()), len(messages)))
        messages += _field(_TRANSLATION, translation.encode("utf-16-be")) + _field(_COMMENT, b"")
        messages += _field(_SOURCE, source.encode()) + _field(_CONTEXT, context.encode()) + bytes([_END])
    hashes = b"".join(struct.pack(">II", *entry) for entry in sorted(offsets))
    return _QM_MAGIC + _field(_HASHES, hashes) + _field(_MESSAGES, messages)


def _field(tag: int, data: bytes) -> bytes:
    return struct.pack(">BI", tag, len(data)) + data


def _elf_hash(data: bytes) -> int:
    value = 0
    for byte in data:
        value = ((value << 4) + byte) & 0xFFFFFFFF
        top = value & 0xF0000000
        value = (value ^ (top >> 24)) & ~top
    return value or 1
