"""Finds the texts that a user reads, in the source and in the data files.

Run it with folders or files, and it lists the prose in them that bypasses the translation.
"""

from __future__ import annotations

import ast
import collections
import re
import sys
from pathlib import Path
from typing import Iterator

from data_texts import data_texts

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "freecad_gearload"
CONTEXT = "GearLoad"
# The functions that take a template, each with the position of that argument.
TEMPLATE_ARGUMENTS = {
    **dict.fromkeys(("say", "cited", "tr", "translate", "Phrase", "fail", "mark_unused"), 0),
    **dict.fromkeys(("GearLoadError", "NotApplicable", "DamagedOutline"), 0),
    **dict.fromkeys(("require", "warn_of_range", "assume"), 1),
    **dict.fromkeys(("warn", "inform"), 2),
}
NOT_SHOWN = "# Not shown"  # It marks a line whose prose is a pattern, a key or code.
ENUMS_NOT_SHOWN = ("Anchor",)  # Its values are those of SVG.
ALL_STORED = "\n# Never translated:"  # It marks a file whose texts are all stored in documents.
_PLACE = re.compile(r"\{[^{}]*\}")
# An HTML tag, a style sheet, or a regular expression.
_MARKUP = re.compile(r"<[^>]*(>|$)|^.*(\{ [\w-]+: |\\[bdsw]).*", re.DOTALL)
_PROSE = re.compile(r"[A-Za-z]{2,} [a-z]{2,}|^[A-Z][a-z]{3,}( |[.:](?![\w:]))| [a-z]{2,} ")


def marked_literals(tree: ast.AST) -> Iterator[tuple[str, ast.Constant]]:
    """Each literal that is translated, with its context."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            function = getattr(node.func, "attr", getattr(node.func, "id", ""))
            if function == "QT_TRANSLATE_NOOP" and isinstance(node.args[0], ast.Constant):
                yield from ((node.args[0].value, literal) for literal in _literals(node.args[1]))
            elif function == "PropertySpec" and len(node.args) > 3:  # FreeCAD translates the tooltip.
                yield from (("App::Property", literal) for literal in _literals(node.args[3]))
            elif len(node.args) > TEMPLATE_ARGUMENTS.get(function, len(node.args)):
                yield from ((CONTEXT, literal) for literal in _literals(node.args[TEMPLATE_ARGUMENTS[function]]))
        elif isinstance(node, ast.ClassDef) and _is_shown_enum(node):
            members = (member.value for member in node.body if isinstance(member, ast.Assign))
            yield from ((CONTEXT, literal) for member in members for literal in _literals(member))


def _is_shown_enum(node: ast.ClassDef) -> bool:
    return node.name not in ENUMS_NOT_SHOWN and any(getattr(base, "id", "") == "Term" for base in node.bases)


def _literals(node: ast.AST) -> list[ast.Constant]:
    if isinstance(node, ast.IfExp):
        return [*_literals(node.body), *_literals(node.orelse)]
    return [node] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def all_texts() -> dict[str, set[str]]:
    """The texts by their contexts. A template that has only places needs no translation."""
    contexts = collections.defaultdict(set)
    for path in PACKAGE.rglob("*.py"):
        for context, literal in marked_literals(ast.parse(path.read_text(encoding="utf-8"))):
            if re.search("[A-Za-z]", _PLACE.sub("", literal.value)):
                contexts[context].add(literal.value)
    contexts[CONTEXT].update(data_texts(PACKAGE))
    return contexts


def unmarked_prose(path: Path) -> Iterator[str]:
    source = path.read_text(encoding="utf-8")
    if ALL_STORED in source:
        return
    tree, lines = ast.parse(source), source.splitlines()
    marked = [literal for _, literal in marked_literals(tree)]
    known = {literal.value for literal in marked}
    exempt = {id(literal) for literal in marked}
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr):  # A docstring.
            exempt.add(id(node.value))
        elif isinstance(node, ast.FormattedValue) and node.format_spec:
            exempt.update(map(id, ast.walk(node.format_spec)))
    for node in ast.walk(tree):
        for literal in _literals(node) if id(node) not in exempt and not isinstance(node, ast.IfExp) else ():
            is_excused = literal.value in known or NOT_SHOWN in lines[literal.lineno - 1]
            if _PROSE.search(_MARKUP.sub("", literal.value)) and not is_excused:
                yield f"{path.relative_to(ROOT)}:{literal.lineno}: {literal.value[:70]!r}"


if __name__ == "__main__":
    for argument in map(Path, sys.argv[1:]):
        for file in sorted(argument.rglob("*.py")) if argument.is_dir() else [argument]:
            for line in unmarked_prose(file.resolve()):
                print(line)
