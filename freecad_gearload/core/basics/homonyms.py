"""English words with a second meaning. An unshown place gives it a template, and so a translation, of its own."""

from __future__ import annotations

from .terms import ShaftRole
from .text import Text, say, term

LOAD_IN_PERCENT = say("Load{in_percent_of_limit:unshown}", in_percent_of_limit="")
FORM_FACTOR_OF_NOTCH = say("form factor{of_notch:unshown}", of_notch="")


def option_term(option: str) -> Text:
    """An option of a condition. Layers that lie flat are not the flat of a shaft."""
    return say("flat{option:unshown}", option=option) if option == "flat" else term(option)


def role_term(role: ShaftRole) -> Text:
    """The input of a drive is not the input of the user."""
    return say("input{shaft_role:unshown}", shaft_role=role) if role == ShaftRole.INPUT else term(role)
