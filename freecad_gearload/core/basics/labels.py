"""Reads what the label of a part says about its role in a drive, in the common languages."""

from __future__ import annotations

import enum
import re
import unicodedata
from typing import Sequence


class Meaning(enum.Enum):
    INPUT = "input"
    OUTPUT = "output"
    IDLER = "idler"


class Says(enum.Enum):
    NOTHING = enum.auto()
    BEARING = enum.auto()
    OTHER_PART = enum.auto()
    EITHER = enum.auto()  # "Bearing cover" may be a cover, or the bearing in the cover. The size decides.


# These patterns are matched against a label in lower case.
_SHAFT = re.compile(r"shaft|spindle|welle|arbre|albero")
_PIN = re.compile(r"(?<![a-z])(pin|stud|dowel|bolt|screw|post|fixed|stationary)(?![a-z])|bolzen|stift|schraube")
_BEARING = re.compile(
    r"bearing|\bbrg\b|bush|lager|buchse|roulement|rodamiento|rolamento|cuscinetto|[lł]o[zż]ysk|lo[zž]isk|laakeri"
    r"|подшипник|轴承|軸受|ベアリング|베어링|\d[ -]?(zz|2z|2rs)"
)
_BUSH = re.compile(r"bush|buchse|gleitlager|(plain|sleeve) bearing")
# These parts may have the very size of a bearing.
_LOOKALIKE = re.compile(
    r"spacer|washer|\b(oil|shaft)?seals?\b|\bshims?\b|circlip|(snap|retaining|\bo) ring|distanz|abstand|scheibe"
    r"|dicht|simmerring|entretoise|rondelle|\bjoint\b|arandela|\bret[eé]n\b|distanziale|rondella|paraolio"
)
# A bearing may be named after one of these parts.
_NEIGHBOUR = re.compile(
    r"cover|housing|holder|retainer|collar|pulley|coupling|shaft|axle|spindle|carrier|gear|sleeve(?! bearing)"
    r"|\b(cap|lid|hub|nut|pin|block|mount|seat|plate)s?\b|deckel|geh(ä|ae)use|nabe|welle|bock|h(ü|ue)lse"
    r"|couvercle|moyeu|\btapa\b|coperchio"
)
_REMARK = re.compile(r" (with|for|of|in|on|mit|für|pour|avec|para|con) .*")
# These patterns are matched against words in lower case and without accents.
_MOTOR = re.compile(
    r"motor|moteur|\bnema\b|stepper|servo|\bbldc\b|\bengine\b|silnik|\bbyj\b|мотор|двигател|电机|電機|马达|モータ|모터"
)
_ACCESSORY = re.compile(
    r"mount|bracket|holder|plate|frame|cover|screw|bolt|clamp|halter|platte|support|soporte|\bbase\b"
)
_BOUGHT = re.compile(
    r"gear ?head|bought|purchased|vendor|off the shelf|\bcots\b|kaufteil|zukauf|achete|comprad[oa]|acquistat|покупн"
    r"|motor[ei]?duc|motoridut|pololu|maxon|faulhaber|dynamixel|\b(n ?20|sg ?90|mg ?9\d+|j?g[ab] ?(12|25|37))(?!\d)"
)
# A label may join one of these words to the word that gives the role, as "Drivegear" does.
_PART_NOUN = re.compile(
    r"gears?|pinion|wheel|shaft|cog|spur|bevel|main|zahnrad|ritzel|pignone?|engrenage|roue|pinon|engranaje|rueda"
    r"|ingranaggio|ruota|tandwiel"
)
_PLANET = re.compile(r"planet(?!a[ir]|engetr)|satel+it|сателлит|行星轮")
_CENTRAL = re.compile(r"\b(sun|ring|sol|sole)\b|sonne|hohlrad|soleil|couronne|corona")
_STRUCTURE = re.compile(
    r"plates?\b|\barms?\b|bracket|carrier|lever|frame|housing|chassis|holder|\b(mount|base|cover|lid|case|wall)\b"
    r"|platte|hebel|halter|trager|\bsteg\b|gehause|rahmen|plaque|\bbras\b|levier|support|porte satel|carter"
    r"|placa|brazo|soporte|portasatel|piastra|braccio|staffa"
)
_ROD = re.compile(r"shaft|spindle|axle|\b(axis|rod|pivot)\b|welle|achse")
_ROD_FIRST = re.compile(r"(arbre|axe|albero|eje)\b")  # In these languages, the first word says what the part is.
_IDLER = re.compile(
    r"\b(idler?|intermedi\w*|zwischen\w*|tussen\w*|loc[oa]|fou|folle|ozios[ao])\b|паразит|промежуточ|惰轮"
)
_OUTPUT = re.compile(
    r"\b(driven|output|follower|final ?drive|abtrieb\w*|ausgang\w*|(an)?getrieben\w*|sortie|menee?|salida|conducid[oa]"
    r"|uscita|condott[oa]|saida|movida)\b|ведом|выход|从动|输出|従動|出力"
)
_INPUT = re.compile(
    r"\b(drive|driver|driving|input|antrieb\w*|eingang\w*|treibend\w*|entree|menante?|entrada|motriz|conductora?"
    r"|ingresso|motrice|aandrijf\w*|drijf\w*|treibrad|triebrad|motora|napedow\w*|hnaci)\b|ведущ|вход|主动|输入|駆動|入力"
)
# The words of which FreeCAD, its addons and STEP translators make their default labels.
_DEFAULT_WORDS = re.compile(
    r"(involute|internal|external|cycloid|spur|helical|herringbone|double|bevel|crown|gears?|rack|body|bodies|parts?|solid"
    r"|compound|shape|feature|base|cut|fusion|fuse|union|common|boolean|pad|pocket|hole|extrude|extrusion|revolution"
    r"|revolve|groove|loft|sweep|additive|subtractive|helix|pipe|fillet|chamfer|mirrored|mirror|clone|copy|link|array"
    r"|polar|linear|pattern|multi|transform|sketch|cylinder|group|assembly|component|unnamed|model|object|refined?"
    r"|slice|child|open|cascade|step|translator|korper|corps|cuerpo|corpo|bauteil|piece|pieza|тело|деталь"
    r"|of|i\b|\s)*"
)
_DEFAULT_WORM = re.compile(r"worm ?gear\d*", re.IGNORECASE)
_LONGEST_NAME = 40  # Characters.
_LATIN_ACCENTS = re.compile("[\u0300-\u036f]")
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])|[\W\d_]+")
# STEP writes "ö" as \X\F6, or as \X2\00F6\X0\. Some programs then turn the backslashes into underscores.
_STEP_LETTERS = re.compile(r"[\\_]X2[\\_]((?:(?!D[89A-F])[0-9A-F]{4})+)[\\_]X0[\\_]|\\X\\([A-F][0-9A-F])")
# Only common letters within a word count, because "RAIL_X_CARRIAGE" and "MOTOR_X_E0" are plain names.
_MANGLED_LETTER = re.compile(
    r"_X_(E[0-24-9]|F[13468C]|DF)(?=[A-Za-z])|(?<![A-Za-z0-9])_X_(C[459]|D[68C])(?=[A-Za-z])|(?<=[A-Za-z])_X_(DF)"
)


def unescaped(label: str) -> str:
    """The label with the letters that a STEP file has escaped. "K_X_F6RPER" becomes "KÖRPER"."""

    def letters(escape: re.Match[str]) -> str:
        digits = escape[escape.lastindex or 0]
        text = bytes.fromhex(digits).decode("latin-1" if len(digits) == 2 else "utf-16-be")
        return text.upper() if label.isupper() and escape.re is _MANGLED_LETTER else text

    return _MANGLED_LETTER.sub(letters, _STEP_LETTERS.sub(letters, label))


def _words(label: str) -> str:
    """For example, "NEMA17_Entrée" becomes "nema entree", and "DriveGear" becomes "drive gear"."""
    plain = unicodedata.normalize("NFC", _LATIN_ACCENTS.sub("", unicodedata.normalize("NFD", unescaped(label))))
    return _WORD_BREAK.sub(" ", plain).casefold()


def _words_apart(label: str) -> str:
    """For example, "Drivegear" becomes "drive gear"."""
    return " ".join(_PART_NOUN.sub(r" \g<0> ", _words(label)).split())


def mentions_a_motor(label: str) -> bool:
    return bool(_MOTOR.search(_words(label)))


def names_a_motor(label: str) -> bool:
    """A motor plate is no motor. It may have a hole for every shaft of the drive."""
    return mentions_a_motor(label) and not _ACCESSORY.search(_words(label))


def suggests_a_bought_part(label: str) -> bool:
    """Some motors are known by their numbers, so the label is also read with its digits."""
    if _ACCESSORY.search(_words(label)):
        return False
    return mentions_a_motor(label) or any(map(_BOUGHT.search, (_words(label), _without_remark(label))))


def names_a_planet(label: str) -> bool:
    words = _words_apart(label)
    return bool(_PLANET.search(words)) and not _CENTRAL.search(words)


def names_a_structure(label: str) -> bool:
    """Whether the part is a plate, an arm or the like. A "shaft bracket" is one, and an "arm shaft" is not."""
    words = _words(_without_remark(label))
    found = list(_STRUCTURE.finditer(words))
    return bool(found) and not _ROD.search(words, found[-1].end()) and not _ROD_FIRST.match(words)


def mentions_a_shaft(label: str) -> bool:
    return bool(_SHAFT.search(label.casefold()))


def names_a_shaft_or_axle(label: str) -> bool:
    """A "shaft bearing" is neither."""
    return (mentions_a_shaft(label) or "axle" in label.casefold()) and label_says(label) != Says.BEARING


def mentions_a_pin(label: str) -> bool:
    return bool(_PIN.search(label.casefold()))


def mentions_a_bearing(label: str) -> bool:
    return bool(_BEARING.search(label.casefold()))


def _without_remark(label: str) -> str:
    """The label in lower case, with spaces between its words, and without a remark such as "with two seals"."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z]{3})(?=\d)|[_.\-]+", " ", label)
    return _REMARK.sub("", spaced.casefold())


def label_says(label: str) -> Says:
    words = _without_remark(label)
    bearing_words = list(_BEARING.finditer(words))
    if not bearing_words:
        return Says.OTHER_PART if _LOOKALIKE.search(words) or _NEIGHBOUR.search(words) else Says.NOTHING
    if lookalike := _LOOKALIKE.search(words):
        # In "ball bearing 608, rubber seal", the seal only describes the bearing.
        is_description = re.search(r"\d.*[a-z]", words[bearing_words[0].end() : lookalike.start()])
        return Says.EITHER if is_description else Says.OTHER_PART
    return Says.EITHER if _NEIGHBOUR.search(words, bearing_words[-1].end()) else Says.BEARING


def names_a_bush(labels: Sequence[str]) -> bool:
    return any(_BUSH.search(_without_remark(label)) for label in labels)


def meaning_of(gear_label: str) -> Meaning | None:
    words = _words_apart(gear_label)
    if _IDLER.search(words):
        return Meaning.IDLER
    if _OUTPUT.search(words):
        return Meaning.OUTPUT
    return Meaning.INPUT if _INPUT.search(words) or _MOTOR.search(words) else None


def says_nothing(label: str) -> bool:
    """Whether this is a label that a program gave, such as "InvoluteGear001", "Cut" or "Part 12"."""
    return bool(_DEFAULT_WORDS.fullmatch(_words(label)) or _DEFAULT_WORM.fullmatch(label))


def shortened(label: str) -> str:
    """A very long label loses its middle, because labels of one model often differ only at their ends."""
    label = " ".join(unescaped(label).split())
    if len(label) <= _LONGEST_NAME:
        return label
    end = _LONGEST_NAME // 3
    return f"{label[: _LONGEST_NAME - end - 1].rstrip()}…{label[-end:].lstrip()}"
