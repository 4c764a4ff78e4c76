"""Finds the basic designation of a bearing in the many ways that people write it."""

from __future__ import annotations

import re
from typing import Container

_MAKERS = "SKF|FAG|INA|NSK|NTN|NKE|FBJ|KOYO|NACHI|TIMKEN|NMB|EZO|IKO|SNR|ZKL"
_BEARING_WORDS = "[A-Z]*BEARINGS?|[A-Z]*LAGER|ROULEMENT|RODAMIENTO|CUSCINETTO|ROLAMENTO|BRG"
_KIND_WORDS = r"\b(?:DEEP|GROOVE|BALL|ROLLER|NEEDLE|TAPERED|THRUST|FLANGED)\b"
_STANDARDS = r"\b(?:DIN|ISO|GOST)[ -]?\d+(?:-\d\b| T\d\b)?"  # DIN 625 is a standard, and 625 is also a bearing.
_WORDS = re.compile(f"{_STANDARDS}|{_BEARING_WORDS}|{_KIND_WORDS}|(?<![A-Z])(?:{_MAKERS})")
_BOTH_SIDES = r"2(?:RS|RZ|RU|Z)"
_SEALS = rf"{_BOTH_SIDES}|ZZ|Z|RS|RZ|DDU?|DU|VV|LL[UBH]|UU"
# The codes for seals, clearance, cages and precision. None of them changes the size or the kind of a bearing.
_CODES = rf"(?:{_SEALS})[HLRS1]?|C[2-5MN]|P[0456]|BE|EC|TN9?|TVP|TVH|J2|[EJMNPQRUXY]"
_JOINED_SUFFIX = re.compile(
    rf"(?!MM|NM|RPM)(?:{_CODES})*(?:0\d\d)?(?![A-Z\d])"
)  # FreeCAD adds 001 to the label of a copy.
_SEALED = re.compile(rf"[ /.-]*(?:{_SEALS})")
_OTHER_CONTACT_ANGLE = re.compile(r"[ -]?(?:A[C5]?|B|C|CD|D)(?![A-Z\d])")
_START = re.compile(r"(?<![A-Z\d])(?<!\d[.,/])(?:HR ?)?(?:(NUP|NU|NJ|NK|HK|MR|MF|FR|N|F|R)[ -]?)?(?=\d)")
_LONGEST_NUMBER = 7
_INSERT_SERIES = "(?:S?U[CK]|S[AB])[A-Z]{0,3}|[KU](?:P|FL)|SU|Y(?:AR|AT|ET|EL)|SYJ?|FY[A-Z]{0,3}|P|FL"
_INSERT = re.compile(rf"(?<![A-Z\d])(?:{_INSERT_SERIES})[ -]?\d\d|PILLOW")


def without_words(text: str) -> str:
    """The text in capitals, without the names of makers and standards, and without words such as "bearing"."""
    return _WORDS.sub(" ", re.sub("[–—]", "-", text.upper().replace("_", " "))).strip(" -")


def typed_name(text: str, known: Container[str]) -> str | None:
    """The name of the row for a text that is meant as a designation."""
    text = without_words(text)
    start = _START.match(text)
    return _name_at(start, known) if start else None


def is_insert_bearing(text: str) -> bool:
    """Whether a designation is that of an insert bearing, or of the housed unit that holds one."""
    return _INSERT.search(without_words(text)) is not None


def name_in_label(label: str, known: Container[str]) -> str | None:
    """The name of the first row that a label mentions."""
    text = without_words(label)
    speaks_of_bearing = re.search(_BEARING_WORDS, label.upper()) is not None
    for start in _START.finditer(text):
        name = _name_at(start, known)
        if name is None:
            continue
        # In a longer label, R4 is more often a radius or a revision.
        is_bare_inch_name = name.startswith("R") and not re.search(rf"R[ -]?[\d-]+A?[ -]?(?:{_SEALS})", text)
        if not is_bare_inch_name or speaks_of_bearing or text == name:
            return name
    return None


def _name_at(start: re.Match[str], known: Container[str]) -> str | None:
    prefix = start[1] or ""
    rest = start.string[start.end() :]
    splits = [(rest[:length], rest[length:]) for length in range(min(len(rest), _LONGEST_NUMBER), 0, -1)]
    # 62202RS is a 6220 with two seals, and not a 62202 with one.
    splits.sort(key=lambda split: not re.match(_BOTH_SIDES, split[1]))
    for number, suffix in splits:
        name = prefix + re.sub(r"^61([789]\d\d)$", r"6\1", number)
        if name + "B" in known:  # The table has the angular contact bearings of 40°.
            name += "B"
            suffix = re.sub(r"^[ -]?B(?:E[A-Z]*)?", "", suffix)
        if name in known and _is_suffix_of(name, suffix):
            return name + "ZZ" if _SEALED.match(suffix) and name + "ZZ" in known else name
    return None


def _is_suffix_of(name: str, suffix: str) -> bool:
    if name[0] in "37" and _OTHER_CONTACT_ANGLE.match(suffix):
        return False
    continues_the_number = re.match(rf"(?!.{_BOTH_SIDES})(?:[/,.]\d|-\d\b)", suffix) and not suffix.startswith(".00")
    return not continues_the_number and _JOINED_SUFFIX.match(suffix) is not None
