"""Shortens long labels to the words that tell them apart."""

from __future__ import annotations

import collections
import re
from typing import Iterable, Sequence

from .labels import shortened, unescaped

_LONGEST_WHOLE_LABEL = 32  # Characters.
_SEPARATOR = re.compile(r"[\s_;:()\[\]]+|,(?!\d)|(?<=[^\W\d])-|-(?=[^\W\d])")
_ORDER_NUMBER = re.compile(r"\s*\([\d-]{6,}\)$")
# These words say what a part is, or what its number counts.
_KEPT_WORD = re.compile(
    r"(gear|pinion|wheel|worm|rack|sun|planet|ring|shaft|axle|bearing|bush(ing)?|teeth|tooth)s?$"
    r"|(rad|ritzel|welle|lager|buchse|zähne|pignon|roue|arbre|roulement)$"
)


def told_apart(labels: Iterable[str]) -> dict[str, str]:
    """A name for each label. A long label loses the words that its relatives have too. No two names are the same."""
    words_by_label = {label: _words(label) for label in labels}
    long_labels = [label for label, words in words_by_label.items() if len(label) > _LONGEST_WHOLE_LABEL and words]
    names = {label: shortened(label) for label in words_by_label}
    for label in long_labels:
        words = words_by_label[label]
        others = [words_by_label[other] for other in long_labels if other != label]
        own_words = _own_words(words, others)
        fits_another = any(set(own_words) <= set(each) for other, each in words_by_label.items() if other != label)
        if own_words != words and not fits_another and any(map(str.isalpha, "".join(own_words))):
            names[label] = shortened(" ".join(own_words))
        else:
            names[label] = shortened(_ORDER_NUMBER.sub("", label))
    counts = collections.Counter(names.values())
    return {label: name if counts[name] == 1 else label for label, name in names.items()}


def _words(label: str) -> list[str]:
    return [word for word in _SEPARATOR.split(unescaped(label)) if word]


def _own_words(words: list[str], others: Sequence[list[str]]) -> list[str]:
    """The relatives of a label start with the same word, or else they end with the same word."""
    relatives = [each for each in others if each[0] == words[0]] or [each for each in others if each[-1] == words[-1]]
    if not relatives:
        return words
    return [word for word in words if _KEPT_WORD.search(word.casefold()) or not all(word in each for each in relatives)]
