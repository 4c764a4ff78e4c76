"""Stores the results of an analysis in plain properties, which users can read even without GearLoad.

A figure is a result that a spreadsheet cell refers to. It keeps its index in the list `Figures` when the model changes.
"""

from __future__ import annotations

import math
from typing import Any, Iterator, Mapping, NamedTuple

from ...core.basics.terms import Question, Status
from ...core.basics.text import name_of, say
from ...core.records.checks import worst_by_part
from ...core.records.results import Analysis, Answer
from ..document.properties import QT_TRANSLATE_NOOP, ObjectKind, hidden_property, objects_of, store
from ..model.model import model_of
from .input_specs import in_group

_NO_RESULT = say("no result")  # The status of an analysis that could not be carried out.
_result = in_group("Results")
RESULT_SPECS = (
    _result(
        "Status",
        "String",
        QT_TRANSLATE_NOOP("App::Property", "The overall result: holds, fails, cannot run, not rated or no result"),
    ),
    _result("Verdict", "String", QT_TRANSLATE_NOOP("App::Property", "The overall result, in a sentence")),
    _result(
        "SafetyFactor",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The safety factor of the governing check. It is 0 if nothing was rated."),
    ),
    _result(
        "Strength",
        "String",
        QT_TRANSLATE_NOOP("App::Property", "Whether it is safe from breaking: holds, fails or not rated"),
    ),
    _result(
        "StrengthPart",
        "String",
        QT_TRANSLATE_NOOP("App::Property", "The part that is nearest to breaking, and its failure mode"),
    ),
    _result(
        "StrengthLoadFactor",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The load that it carries without breaking, divided by the given load"),
    ),
    _result(
        "StrengthLife_h",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The rated life until a part may break. It is 0 if no life can be stated."),
    ),
    _result(
        "Durability",
        "String",
        QT_TRANSLATE_NOOP("App::Property", "Whether it is safe from early wear: holds, fails or not rated"),
    ),
    _result(
        "DurabilityPart",
        "String",
        QT_TRANSLATE_NOOP("App::Property", "The part that is nearest to wearing early, and its failure mode"),
    ),
    _result(
        "DurabilityLoadFactor",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The load that it carries without early wear, divided by the given load"),
    ),
    _result(
        "DurabilityLife_h",
        "Float",
        QT_TRANSLATE_NOOP(
            "App::Property", "The rated life until a part may be worn. It is 0 if no life can be stated."
        ),
    ),
    _result("WearsEarly", "Bool", QT_TRANSLATE_NOOP("App::Property", "Nothing breaks, but a part wears early")),
    _result("Findings", "StringList", QT_TRANSLATE_NOOP("App::Property", "Faults, warnings and notes")),
    _result(
        "GearNames",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The gears, in the same order as their speeds and torques"),
    ),
    _result("GearSpeeds_rpm", "FloatList", QT_TRANSLATE_NOOP("App::Property", "The speed of each gear")),
    _result("GearTorques_Nm", "FloatList", QT_TRANSLATE_NOOP("App::Property", "The torque on each gear")),
    _result(
        "ForceNames",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The names of the mesh forces, in the same order as their values"),
    ),
    _result(
        "TangentialForces_N",
        "FloatList",
        QT_TRANSLATE_NOOP("App::Property", "The tangential force at each pitch point"),
    ),
    _result("RadialForces_N", "FloatList", QT_TRANSLATE_NOOP("App::Property", "The radial force at each pitch point")),
    _result(
        "AxialForces_N",
        "FloatList",
        QT_TRANSLATE_NOOP(
            "App::Property", "The axial force at each pitch point. It is positive in the direction of the gear's axis."
        ),
    ),
    _result(
        "BearingNames",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The bearings, in the same order as their loads and lives"),
    ),
    _result("BearingRadial_N", "FloatList", QT_TRANSLATE_NOOP("App::Property", "The radial load on each bearing")),
    _result("BearingAxial_N", "FloatList", QT_TRANSLATE_NOOP("App::Property", "The thrust on each bearing")),
    _result(
        "BearingLives_h",
        "FloatList",
        QT_TRANSLATE_NOOP(
            "App::Property", "The life of each bearing. It is 0 if the dynamic load rating C is not known."
        ),
    ),
    _result(
        "PartNames",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The rated gears, shafts, keys and bearings. The weakest part comes first."),
    ),
    _result(
        "PartSafetyFactors",
        "FloatList",
        QT_TRANSLATE_NOOP("App::Property", "The safety factor of the worst check of each part"),
    ),
    _result(
        "PartLimits",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The failure mode of the worst check of each part, and its place"),
    ),
)
FIGURE_SPECS = (hidden_property("FigureKeys", "StringList"), hidden_property("Figures", "FloatList"))


def store_results(obj: Any, analysis: Analysis) -> None:
    verdict = analysis.verdict
    forces = [(force, mate) for mesh in analysis.meshes for force, mate in mesh.forces_and_mates]
    worst_checks = worst_by_part(analysis.checks).values()
    store(
        obj,
        Status=verdict.status,
        Verdict=verdict.text,
        SafetyFactor=verdict.check.safety_factor if verdict.check else 0.0,
        **_answer_values("Strength", verdict.strength),
        **_answer_values("Durability", verdict.durability),
        WearsEarly=verdict.wears_early,
        Findings=[f"{finding.severity}: {finding.message}" for finding in analysis.all_findings],
        GearNames=[result.gear.id for result in analysis.gears],
        GearSpeeds_rpm=[abs(result.speed or 0.0) for result in analysis.gears],
        GearTorques_Nm=[result.torque or 0.0 for result in analysis.gears],
        ForceNames=[say("{gear}, from {mate}", gear=force.gear, mate=mate) for force, mate in forces],
        TangentialForces_N=[force.tangential.length for force, _ in forces],
        RadialForces_N=[force.radial.length for force, _ in forces],
        AxialForces_N=[force.thrust for force, _ in forces],
        BearingLives_h=[bearing.life or 0.0 for bearing in analysis.bearings],
        BearingNames=[bearing.id for bearing in analysis.bearings],
        BearingRadial_N=[bearing.radial for bearing in analysis.bearings],
        BearingAxial_N=[bearing.axial for bearing in analysis.bearings],
        PartNames=[f"{check.part.kind}: {check.part.id}" for check in worst_checks],
        PartSafetyFactors=[check.safety_factor for check in worst_checks],
        PartLimits=[", ".join(filter(None, (check.mode, check.where))) for check in worst_checks],
    )


def _answer_values(prefix: str, answer: Answer | None) -> dict[str, Any]:
    if not answer:
        return {prefix: Status.NOT_RATED.value, f"{prefix}Part": "", f"{prefix}LoadFactor": 0.0, f"{prefix}Life_h": 0.0}
    return {
        prefix: (Status.HOLDS if answer.holds else Status.FAILS).value,
        f"{prefix}Part": f"{answer.check.part.kind}: {answer.part}, {answer.mode}",
        f"{prefix}LoadFactor": _load_factor(answer) or 0.0,
        f"{prefix}Life_h": answer.life or 0.0,
    }


def _load_factor(answer: Answer) -> float | None:
    """It is None if no check sets a limit to the load."""
    return answer.load_factor if math.isfinite(answer.load_factor) else None


def store_problem(obj: Any, problem: str) -> None:
    """Clears all the results, and stores the problem as the verdict."""
    empty_lists: dict[str, Any] = {spec.name: [] for spec in RESULT_SPECS if spec.kind.endswith("List")}
    no_answers = {**_answer_values("Strength", None), **_answer_values("Durability", None), "WearsEarly": False}
    store(obj, Status=_NO_RESULT, Verdict=problem, SafetyFactor=0.0, **no_answers, **empty_lists)


class Figure(NamedTuple):
    key: str  # It is made of internal object names, so it stays the same when a label is changed.
    part: str
    name: str
    value: float | None
    unit: str = ""


def figures_of(document: Any, analysis: Analysis) -> Iterator[Figure]:
    keys_by_id = {model_gear.gear.id: model_gear.key for model_gear in model_of(document).gears}
    verdict = analysis.verdict
    yield Figure("holds", "", say("holds"), float(verdict.holds))
    yield Figure("safety", "", say("safety factor"), verdict.check.safety_factor if verdict.check else None)
    yield from _gear_figures(analysis, keys_by_id)
    yield from _force_figures(analysis, keys_by_id)
    yield from _bearing_figures(analysis, document)
    yield from _shaft_figures(analysis, keys_by_id)
    yield from _answer_figures(Question.STRENGTH, say("strength"), verdict.strength)
    yield from _answer_figures(Question.DURABILITY, say("durability"), verdict.durability)


def _answer_figures(question: Question, title: str, answer: Answer | None) -> Iterator[Figure]:
    if answer:
        yield Figure(f"{question}:holds", title, say("holds"), float(answer.holds))
        yield Figure(f"{question}:load_factor", title, say("load factor"), _load_factor(answer))
        yield Figure(f"{question}:life", title, say("life"), answer.life, "h")


def _gear_figures(analysis: Analysis, keys_by_id: Mapping[str, str]) -> Iterator[Figure]:
    utilisations = analysis.utilisations
    for result in analysis.gears:
        gear_id = result.gear.id
        key, part = keys_by_id[gear_id], name_of(gear_id)
        speed = None if result.speed is None else abs(result.speed)
        safety_factor = utilisations[gear_id][0].safety_factor if gear_id in utilisations else None
        yield Figure(f"{key} speed", part, say("speed"), speed, "rpm")
        yield Figure(f"{key} torque", part, say("torque"), result.torque, "N·m")
        yield Figure(f"{key} safety factor", part, say("safety factor"), safety_factor)  # Not shown


def _force_figures(analysis: Analysis, keys_by_id: Mapping[str, str]) -> Iterator[Figure]:
    for mesh in analysis.meshes:
        for force, mate in mesh.forces_and_mates:
            key = f"{keys_by_id[force.gear]} {keys_by_id[mate]}"
            part = name_of(force.gear)
            if len(analysis.meshes) > 1:
                part = say("{gear:name} from {mate:name}", gear=force.gear, mate=mate)
            yield Figure(f"{key} tangential", part, say("tangential"), force.tangential.length, "N")
            yield Figure(f"{key} radial", part, say("radial"), force.radial.length, "N")
            yield Figure(f"{key} axial", part, say("axial"), force.thrust, "N")


def _bearing_figures(analysis: Analysis, document: Any) -> Iterator[Figure]:
    names_by_label = {obj.Label: obj.Name for obj in objects_of(document, ObjectKind.BEARING)}
    for bearing in analysis.bearings:
        key = names_by_label.get(bearing.id, bearing.id)
        yield Figure(f"{key} radial", bearing.id, say("radial"), bearing.radial, "N")
        yield Figure(f"{key} axial", bearing.id, say("axial"), bearing.axial, "N")
        yield Figure(f"{key} life", bearing.id, say("life"), bearing.life, "h")


def _shaft_figures(analysis: Analysis, keys_by_id: Mapping[str, str]) -> Iterator[Figure]:
    for shaft in analysis.shafts:
        if not shaft.checks:
            continue
        key = f"shaft of {keys_by_id[shaft.gears[0]] if shaft.gears else shaft.id}"  # Not shown
        key = key if analysis.gears else "shaft"  # The id of a lone shaft is its label, which may change.
        part = say("Shaft of {gear:name}", gear=shaft.id) if analysis.gears else shaft.id
        fatigue = [section.fatigue_safety for section in shaft.sections if section.fatigue_safety is not None]
        yielding = [section.yield_safety for section in shaft.sections if section.yield_safety is not None]
        key_safeties = [check.safety_factor for parallel_key in shaft.keys for check in parallel_key.checks]
        deflection = max((abs(deflection) for _, deflection in shaft.deflection_line), default=None)
        yield Figure(f"{key} fatigue safety", part, say("fatigue safety"), min(fatigue, default=None))  # Not shown
        yield Figure(f"{key} yield safety", part, say("yield safety"), min(yielding, default=None))  # Not shown
        yield Figure(f"{key} key safety", part, say("key safety"), min(key_safeties, default=None))  # Not shown
        yield Figure(f"{key} deflection", part, say("deflection"), deflection, "mm")
        yield Figure(f"{key} critical speed", part, say("critical speed"), shaft.critical_speed, "rpm")  # Not shown


def store_figures(obj: Any, analysis: Analysis | None) -> None:
    """Updates the figures that spreadsheets use. A figure that no longer exists becomes NaN, so it is never stale."""
    if not obj.FigureKeys:
        return
    figures = figures_of(obj.Document, analysis) if analysis else ()
    values_by_key = {figure.key: figure.value for figure in figures}
    values = [values_by_key.get(key) for key in obj.FigureKeys]
    store(obj, Figures=[math.nan if value is None else value for value in values])
