"""Keeps what GearLoad did when it put a document together from files, for as long as that document is open."""

from __future__ import annotations

from typing import Any, Sequence

from ...core.basics.findings import Finding

_findings_by_document: dict[str, tuple[Finding, ...]] = {}


def remember_assembly_notes(document: Any, findings: Sequence[Finding]) -> None:
    _findings_by_document[document.Uid] = tuple(findings)


def assembly_notes(document: Any) -> tuple[Finding, ...]:
    return _findings_by_document.get(document.Uid, ())
