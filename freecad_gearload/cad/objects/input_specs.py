"""The definitions of the properties that store the inputs of an analysis."""

from __future__ import annotations

from typing import Callable

from ...core.records.drive import DIRECTIONS, Use
from ...core.records.oil import OilBase
from ..document.properties import QT_TRANSLATE_NOOP, PropertySpec, hidden_property

# The property for each field of a Load. `LoadBy` and `SpeedBy` name the fields that are in use.
AMOUNT_PROPERTIES = {
    "power": "Power_kW",
    "torque": "Torque_Nm",
    "output_power": "OutputPower_kW",
    "output_torque": "OutputTorque_Nm",
    "output_force": "OutputForce_N",
}
SPEED_PROPERTIES = {"speed": "Speed_rpm", "output_speed": "OutputSpeed_rpm", "rack_speed": "RackSpeed_m_s"}
CAPACITY = "capacity"  # The value of `LoadBy` if no amount is given.
BY_MOTOR = "motor"  # The value of `LoadBy` if the motor gives the amount.
NO_USE = NO_OIL_BASE = "not given"  # Not shown
MOTOR_PROPERTIES = {
    "name": "Motor",
    "stall_torque": "MotorStallTorque_Nm",
    "free_speed": "MotorFreeSpeed_rpm",
    "holding_torque": "MotorHoldingTorque_Nm",
    "stall_current": "MotorStallCurrent_A",
    "current_limit": "MotorCurrentLimit_A",
}


def in_group(group: str) -> Callable[..., PropertySpec]:
    """A function that defines the properties of one group of the property editor."""
    return lambda name, kind, tooltip, options=(): PropertySpec(name, kind, group, tooltip, options)


_drive = in_group("Drive")
_load = in_group("Load")
_motor = in_group("Motor")
_oil = in_group("Oil")
_rating = in_group("Rating")
INPUT_SPECS = (
    _drive("Gears", "StringList", QT_TRANSLATE_NOOP("App::Property", "The gears that are rated")),
    _drive(
        "AddedMeshes",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "Pairs of gears that are rated as a mesh, even if they are not positioned"),
    ),
    _drive("RemovedMeshes", "StringList", QT_TRANSLATE_NOOP("App::Property", "Pairs of gears whose mesh is ignored")),
    _drive(
        "WholeTrain",
        "Bool",
        QT_TRANSLATE_NOOP(
            "App::Property", "Rate all the gears that are connected to the driver, and not only the selected pair"
        ),
    ),
    _drive(
        "Shafts",
        "StringList",
        QT_TRANSLATE_NOOP(
            "App::Property",
            "Groups of gears that turn together. They replace the shafts that are inferred from the model.",
        ),
    ),
    _drive(
        "Bought",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The bought parts that are left out. The load enters after them."),
    ),
    _drive("LoneShaft", "String", QT_TRANSLATE_NOOP("App::Property", "The shaft that is rated without gears")),
    _drive(
        "LoneBearings",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The bearings that you have added or corrected on a shaft without gears"),
    ),
    _drive("Held", "StringList", QT_TRANSLATE_NOOP("App::Property", "The gears and planet carriers that do not turn")),
    _drive(
        "Outputs",
        "Map",
        QT_TRANSLATE_NOOP("App::Property", "The outputs of the drive, each with its share of the power"),
    ),
    _load(
        "ShaftLoads",
        "StringList",
        QT_TRANSLATE_NOOP(
            "App::Property", "Constant forces, chains and belts. Each entry names a gear, and a position in mm."
        ),
    ),
    _drive(
        "ShaftData",
        "StringList",
        QT_TRANSLATE_NOOP(
            "App::Property", "Your own data of shafts, such as steps. They replace what is read from the model."
        ),
    ),
    _drive(
        "ShaftMaterials",
        "Map",
        QT_TRANSLATE_NOOP("App::Property", "The material of the shaft of each gear. The key * stands for all shafts."),
    ),
    hidden_property("OwnShaftMaterials", "Map"),  # It does for shafts what OwnMaterials does for gears.
    _drive(
        "Ignore",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The labels of the found shafts and bearings that are not used"),
    ),
    _load(
        "DutyCycle",
        "StringList",
        QT_TRANSLATE_NOOP(
            "App::Property",
            "The load cases, each with its share of the running time. A later change of the load scales them.",
        ),
    ),
    hidden_property("DutyCycleLoad", "Map"),  # The load for which the cases were written.
    _load(
        "Reliability",
        "Float",
        QT_TRANSLATE_NOOP(
            "App::Property", "The required reliability of the bearings, as a fraction. Enter 0 to use 0.9."
        ),
    ),
    _rating(
        "Efficiency",
        "Float",
        QT_TRANSLATE_NOOP(
            "App::Property",
            "The efficiency of each mesh, except worm pairs and crossed helical pairs. Enter 0 for no loss.",
        ),
    ),
    _rating(
        "ComputeEfficiency",
        "Bool",
        QT_TRANSLATE_NOOP("App::Property", "Compute the efficiency of each mesh, and ignore the property Efficiency"),
    ),
    _rating(
        "LoadSharing",
        "Float",
        QT_TRANSLATE_NOOP(
            "App::Property", "The highest load on a planet, divided by the mean load. Enter 0 to use the default."
        ),
    ),
    _drive("Driver", "String", QT_TRANSLATE_NOOP("App::Property", "The gear at which the power enters the drive")),
    _drive(
        "OtherDrivers",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "The gears that share the load equally with the driver"),
    ),
    hidden_property("DriverFromHints", "Bool"),  # It decides what an empty Driver means.
    _drive("Materials", "Map", QT_TRANSLATE_NOOP("App::Property", "The material of each gear")),
    hidden_property("MaterialNotes", "Map"),  # For each name of a material, what a designation was taken for.
    hidden_property("OwnMaterials", "Map"),  # The full data of each material that does not come with GearLoad.
    _load(
        "LoadBy",
        "Enumeration",
        QT_TRANSLATE_NOOP(
            "App::Property", "The amount that gives the load. Choose capacity to find how much the drive can carry."
        ),
        (*AMOUNT_PROPERTIES, CAPACITY, BY_MOTOR),
    ),
    _load("Power_kW", "Float", QT_TRANSLATE_NOOP("App::Property", "Power at the driver, if LoadBy chooses it")),
    _load("Torque_Nm", "Float", QT_TRANSLATE_NOOP("App::Property", "Torque at the driver, if LoadBy chooses it")),
    _load("OutputPower_kW", "Float", QT_TRANSLATE_NOOP("App::Property", "Power at the output, if LoadBy chooses it")),
    _load("OutputTorque_Nm", "Float", QT_TRANSLATE_NOOP("App::Property", "Torque at the output, if LoadBy chooses it")),
    _load(
        "OutputForce_N",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "Force that the rack delivers, if LoadBy chooses it"),
    ),
    hidden_property("LoadUnit", "Map"),  # The unit that the user typed, under the value of `LoadBy`.
    _load(
        "SpeedBy", "Enumeration", QT_TRANSLATE_NOOP("App::Property", "The speed that is given"), tuple(SPEED_PROPERTIES)
    ),
    _load(
        "Speed_rpm",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "Speed of the driver, if SpeedBy chooses it. Enter 0 for standstill."),
    ),
    _load("OutputSpeed_rpm", "Float", QT_TRANSLATE_NOOP("App::Property", "Speed of the output, if SpeedBy chooses it")),
    _load("RackSpeed_m_s", "Float", QT_TRANSLATE_NOOP("App::Property", "Speed of the rack, if SpeedBy chooses it")),
    hidden_property("GuessedSpeed", "Float"),  # The speed is a guess for as long as it has this value.
    hidden_property("ZeroSpeed", "Bool"),  # If this is true, a speed of 0 beside a duty cycle means standstill.
    _motor(
        "Motor",
        "String",
        QT_TRANSLATE_NOOP(
            "App::Property", "The name of the motor. It gives the peak torque, and the amount if LoadBy chooses it."
        ),
    ),
    _motor(
        "MotorStallTorque_Nm",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The stall torque from the data sheet. Enter 0 for none."),
    ),
    _motor(
        "MotorFreeSpeed_rpm",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The speed without load, from the data sheet. Enter 0 for none."),
    ),
    _motor(
        "MotorHoldingTorque_Nm",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The holding torque of a stepper. Enter 0 for none."),
    ),
    _motor(
        "MotorStallCurrent_A",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The stall current, or the rated current of a stepper. Enter 0 for none."),
    ),
    _motor(
        "MotorCurrentLimit_A",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The current limit of the controller. Enter 0 for none."),
    ),
    _load(
        "PeakTorque_Nm",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "Torque of a stall or a shock at the driver. Enter 0 for none."),
    ),
    _load(
        "Swing_deg",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The angle through which the output swings. Enter 0 if it turns fully."),
    ),
    _load(
        "Stroke_mm",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The length over which the rack travels. Enter 0 if it is not known."),
    ),
    _load(
        "Direction",
        "Enumeration",
        QT_TRANSLATE_NOOP(
            "App::Property", "The driver's direction of rotation, seen from the positive end of its axis"
        ),
        DIRECTIONS,
    ),
    _load("Reversing", "Bool", QT_TRANSLATE_NOOP("App::Property", "The drive is loaded in both directions")),
    _load(
        "HoursPerDay",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "Running hours per day. Enter 0 if this is not known."),
    ),
    _load(
        "Use",
        "Enumeration",
        QT_TRANSLATE_NOOP("App::Property", "How much the drive is used. A life replaces the hours of the use."),
        (NO_USE, *(use.value for use in Use)),
    ),
    _load("Life_h", "Float", QT_TRANSLATE_NOOP("App::Property", "The required life. Enter 0 if it is not known.")),
    _load(
        "Life_cycles",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The required life in cycles of the driver, in place of Life_h"),
    ),
    _load("Life_years", "Float", QT_TRANSLATE_NOOP("App::Property", "The required life in years, in place of Life_h")),
    _rating(
        "FrictionAngle_deg",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The friction angle of the teeth. Enter 0 to use the default."),
    ),
    hidden_property("ZeroFriction", "Bool"),  # If this is true, a friction angle of 0 means 0, and not the default.
    _rating(
        "Method",
        "String",
        QT_TRANSLATE_NOOP(
            "App::Property", "The method that gives the verdict. Leave it empty to use the most current method."
        ),
    ),
    _rating(
        "Conditions",
        "Map",
        QT_TRANSLATE_NOOP("App::Property", "Operating conditions, such as shocks, accuracy and stiffness"),
    ),
    _rating(
        "Temperature_C",
        "Float",
        QT_TRANSLATE_NOOP(
            "App::Property",
            "The temperature of the air, in °C. Enter 0 to use the default, or 0.1 for the freezing point.",
        ),
    ),
    hidden_property("ZeroTemperature", "Bool"),  # If this is true, a temperature of 0 means 0, and not the default.
    _oil("OilGrade", "Float", QT_TRANSLATE_NOOP("App::Property", "The ISO viscosity grade. Enter 0 for the default.")),
    _oil(
        "OilBase",
        "Enumeration",
        QT_TRANSLATE_NOOP("App::Property", "What the oil is made from"),
        (NO_OIL_BASE, *(base.value for base in OilBase)),
    ),
    _oil(
        "OilTemperature_C",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The temperature of the oil in running, in °C. Enter 0 for the default."),
    ),
    hidden_property("ZeroOilTemperature", "Bool"),  # It does for the oil what ZeroTemperature does for the air.
    _oil(
        "OilScuffingStage",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The load stage in the test FZG A/8.3/90. Enter 0 for the default."),
    ),
    _rating(
        "Factors",
        "Map",
        QT_TRANSLATE_NOOP(
            "App::Property", "Your own values for factors. Each key has the form method.symbol or method.symbol.gear."
        ),
    ),
    _rating(
        "MeshFactors",
        "StringList",
        QT_TRANSLATE_NOOP("App::Property", "Your own values for the factors of a single mesh"),
    ),
)
