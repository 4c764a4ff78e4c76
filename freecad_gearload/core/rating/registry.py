"""The list of rating methods. The user may choose one for the verdict, or a whole family of standards."""

from __future__ import annotations

from typing import Iterable

from ..basics.tables import data_file
from ..basics.terms import Term
from ..methods.agma2003.method import AGMA2003
from ..methods.agma2101.method import AGMA2101
from ..methods.agma6134.method import AGMA6134
from ..methods.base import Method
from ..methods.bs436.method import BS436
from ..methods.bs545.method import BS545
from ..methods.bs721.method import BS721
from ..methods.din3996.method import DIN3996
from ..methods.iso6336.method import ISO6336
from ..methods.iso6336_21.method import ISO6336_21
from ..methods.iso10300.method import ISO10300
from ..methods.jgma403.method import JGMA403
from ..methods.lewis.method import LEWIS
from ..methods.outline.method import OUTLINE
from ..methods.vdi2736.method import VDI2736

# The most current method comes first, because it gives the verdict unless the user chooses another.
METHODS = (
    ISO6336,
    ISO10300,
    VDI2736,
    AGMA6134,
    AGMA2101,
    AGMA2003,
    JGMA403,
    BS545,
    BS436,
    BS721,
    DIN3996,
    LEWIS,
    OUTLINE,
    ISO6336_21,
)
# These are the first choice for their kind of gears. By default, the others judge only what these cannot rate.
FIRST_CHOICES = (ISO6336.name, ISO10300.name, VDI2736.name, AGMA6134.name)
# These judge only if they are chosen, or if no other method rates the mesh. DIN 3996 is further from the ratings of
# catalogue worm boxes than AGMA 6134, and it covers fewer sizes than BS 721.
SECOND_OPINIONS = (DIN3996.name,)

_BY_NAME = {method.name: method for method in METHODS}
METHOD_NAMES = tuple(_BY_NAME)
SUPPLEMENTS = tuple(method.name for method in METHODS if method.adds_where)  # They add a check to any verdict.


def method_named(name: str) -> Method:
    return _BY_NAME[name]


class Standard(Term):
    ISO = "ISO"  # This is the default order of the methods.
    AGMA = "AGMA"


STANDARDS = tuple(standard.value for standard in Standard)
VERDICT_CHOICES = (*METHOD_NAMES, *STANDARDS)


def is_of_standard(method: str, standard: str) -> bool:
    return bool(data_file(method).get("standard") == standard)


def in_order_of_preference(methods: Iterable[str], chosen: str) -> list[str]:
    """The chosen method, or the methods of the chosen standard, come first. Otherwise the most current one does."""
    return sorted(
        methods, key=lambda name: (name != chosen, not is_of_standard(name, chosen), METHOD_NAMES.index(name))
    )
