"""How the user's language writes numbers. Its translation file says so, and a new language therefore needs no code."""

from __future__ import annotations

import re
from typing import Mapping, NamedTuple

from .translation import translate

# It stands for a typed point that may mark thousands. It looks like a point, but no quantity may have it.
DOUBTFUL_POINT = "\N{ONE DOT LEADER}"

_SIGNS_IN_SAMPLE = re.compile(r"12(?P<group>\D?)345(?P<decimal>[.,])6")
_ENGLISH_PIECE = re.compile(r"(?P<decimal>(?<=\d)\.(?=\d))|(?P<group>(?<=\d),(?=\d{3}))|(?P<list>,(?= ))|[a-z]\w+")
_TYPED_PIECE = re.compile(r"[\d.,]*\d|[^\W\d]+")


class Figures(str):
    """Numbers with their units, and no other words. As a string it is English. `shown` writes it in the language."""


class Notation(NamedTuple):
    decimal_sign: str
    group_sign: str
    unit_words: Mapping[str, str]  # The units that are words, by their English names.

    @property
    def list_sign(self) -> str:
        return ";" if self.decimal_sign == "," else ","

    def written(self, figures: str) -> str:
        """For example, "1,450.5 rpm" becomes "1 450,5 1/min". The text must hold no label and no reference."""
        signs = {"decimal": self.decimal_sign, "group": self.group_sign, "list": self.list_sign}

        def rewritten(piece: re.Match[str]) -> str:
            return signs[piece.lastgroup] if piece.lastgroup else self.unit_words.get(piece[0], piece[0])

        return _ENGLISH_PIECE.sub(rewritten, figures)

    def for_field(self, quantity: str) -> str:
        """A quantity of a job, as an input field shows it. `from_field` is the way back."""

        def rewritten(piece: re.Match[str]) -> str:
            if re.fullmatch(r"\d*\.\d+", piece[0]):
                return piece[0].replace(".", self.decimal_sign)
            return self.unit_words.get(piece[0], piece[0])

        return _TYPED_PIECE.sub(rewritten, quantity).replace(DOUBTFUL_POINT, ".")

    def from_field(self, typed: str) -> str:
        """What the user has typed, as a job or a macro has it in every language."""
        english_words = {word.casefold(): english for english, word in self.unit_words.items() if word != english}

        def rewritten(piece: re.Match[str]) -> str:
            if self.decimal_sign == "," and re.fullmatch(r"\d*,\d+", piece[0]):
                return piece[0].replace(",", ".")
            if self.decimal_sign == "," and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", piece[0]):
                return piece[0].replace(".", DOUBTFUL_POINT)
            return english_words.get(piece[0].casefold(), piece[0])

        return _TYPED_PIECE.sub(rewritten, typed)


def active_notation() -> Notation:
    """If the translation of the sample is missing or broken, the signs are the English ones."""
    signs = _SIGNS_IN_SAMPLE.search(translate("Write this number with the signs of your language: 12,345.6"))
    words = {
        "rpm": translate("rpm"),
        "deg": translate("deg"),
        "years": translate("years"),
        "cycles": translate("cycles"),
    }
    if signs and signs["decimal"] != signs["group"]:
        return Notation(signs["decimal"], signs["group"], words)
    return Notation(".", ",", words)


def in_notation(figures: str) -> str:
    """Numbers that are shown at once, as on the axis of a drawing."""
    return active_notation().written(figures)
