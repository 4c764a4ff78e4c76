"""The language of a command. It is English unless the user asks, so that no script changes its output by surprise."""

from __future__ import annotations

import argparse
import contextlib
import os
import sys
from typing import Any, Iterator, Sequence

from ..api.languages import chosen_language, language_codes
from ..core.basics.errors import GearLoadError
from ..core.basics.text import shown, tr
from ..core.basics.translation import ENGLISH, Language, active_language, in_language, translated_by

_FLAG = "--language"
_VARIABLE = "GEARLOAD_LANGUAGE"


class _LiteralHelp(argparse.HelpFormatter):
    def _get_help_string(self, action: argparse.Action) -> str:
        return (action.help or "").replace("%", "%%")


class Parser(argparse.ArgumentParser):
    """Its help may have a percent sign, which argparse would take for the start of a place."""

    def __init__(self, **options: Any) -> None:
        super().__init__(formatter_class=_LiteralHelp, **options)


def add_language_flag(parser: argparse.ArgumentParser) -> None:
    summary = tr(
        "the language of reports and messages: {codes:list or} (default: ${variable}, or English)",
        codes=language_codes(),
        variable=_VARIABLE,
    )
    parser.add_argument(_FLAG, metavar="CODE", help=summary)


def language_of_command(argv: Sequence[str] | None) -> Language:
    """The flag is read before all other arguments, because their help and their errors are translated."""
    parser = argparse.ArgumentParser(add_help=False)
    parser.add_argument(_FLAG, nargs="?")  # The full parser reports a missing value.
    name = parser.parse_known_args(argv)[0].language
    if name is not None:
        return chosen_language(name)
    try:
        return chosen_language(os.environ.get(_VARIABLE) or None)
    except GearLoadError as error:  # The variable may be meant for another version, so the command still runs.
        print(f"gearload: ${_VARIABLE}: {shown(error.text)}", file=sys.stderr)
        return ENGLISH


@contextlib.contextmanager
def speaking(language: Language) -> Iterator[None]:
    """argparse has no setting for its own words. It passes them through two functions, which are replaced here."""
    names = vars(argparse)
    originals = {name: names[name] for name in ("_", "ngettext")}
    with in_language(language):
        if language.code != ENGLISH.code:
            words = _escaped_words_of_argparse()
            names["_"] = lambda message: words.get(message, message)
            names["ngettext"] = lambda one, several, count: names["_"](one if count == 1 else several)
        try:
            yield
        finally:
            names.update(originals)


def _escaped_words_of_argparse() -> dict[str, str]:
    """In a text that argparse fills in, a translator's percent sign has to be doubled."""
    with translated_by(
        {template: text.replace("%", "%%") for template, text in active_language().translations.items()}
    ):
        escaped = _words_of_argparse()
    return {english: escaped[english] if "%" in english else text for english, text in _words_of_argparse().items()}


def _words_of_argparse() -> dict[str, str]:
    """Its texts in all versions of Python. Translators see named places, and argparse gets its own places back."""
    error = tr("{program}: error: {message}", program="%(prog)s", message="%(message)s")
    of_argument = tr("argument {name}: {message}", name="%(argument_name)s", message="%(message)s")
    choice = tr("{value} is not a choice (choose from {choices})", value="%(value)r", choices="%(choices)s")
    ambiguous = tr("{flag} could mean any of {flags}", flag="%(option)s", flags="%(matches)s")
    return {
        "usage: ": tr("usage:") + " ",
        "positional arguments": tr("positional arguments"),
        "options": tr("options"),
        "optional arguments": tr("options"),  # Not shown
        "show this help message and exit": tr("show this help message and exit"),
        "%(prog)s: error: %(message)s\n": f"{error}\n",  # Not shown
        "argument %(argument_name)s: %(message)s": of_argument,  # Not shown
        "invalid choice: %(value)r (choose from %(choices)s)": choice,  # Not shown
        "ambiguous option: %(option)s could match %(matches)s": ambiguous,  # Not shown
        "invalid %(type)s value: %(value)r": tr("{value} is not a valid number", value="%(value)r"),  # Not shown
        "the following arguments are required: %s": tr("these arguments are missing: {names}", names="%s"),  # Not shown
        "unrecognized arguments: %s": tr("these arguments are unknown: {names}", names="%s"),  # Not shown
        "not allowed with argument %s": tr("it cannot be given together with {name}", name="%s"),  # Not shown
        "ignored explicit argument %r": tr("it takes no value, but got {value}", value="%r"),  # Not shown
        "expected one argument": tr("it needs a value"),  # Not shown
        "expected at least one argument": tr("it needs a value"),  # Not shown
        "expected %s arguments": tr("it needs {count} values", count="%s"),  # Not shown
    }
