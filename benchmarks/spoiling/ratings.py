"""Good and weak ratings, and where they stand in a model."""

from ifcopenshell.util.element import get_type

from .editing import Entity, Model, property_sets, single, state, withdraw

OWN_SET = "Noisenorm"
GOOD = {
    "IfcWall": {"Rw": 70},
    "IfcSlab": {"Rw": 70, "Lnw": 35, "LnwUpward": 30, "LnwSideways": 30},
    "IfcDoor": {"Rw": 60},
    "IfcWindow": {"Rw": 60, "RaTran": 50, "RaTranVentilating": 50},
}
WEAK = 12
"""dB or dBA: a value that is possible, and meets no limit even as a twentieth of a wall."""
LOUD = 95
"""An impact index that is possible, and meets no limit."""
NAMES = frozenset({"AcousticRating", "Звукоизоляция", "Ударный шум"}).union(*GOOD.values())


def family(part: Entity) -> str | None:
    """Return the class of which the part is one, if it is a wall, slab, door or window."""
    return next((name for name in GOOD if part.is_a(name)), None)


def good(part: Entity) -> dict[str, int]:
    return GOOD[family(part) or ""]


def weak(part: Entity) -> dict[str, int]:
    return {name: value if "Lnw" in name else WEAK for name, value in good(part).items()}


def states_rating(thing: Entity) -> bool:
    return any(p.Name in NAMES for each in property_sets(thing) for p in each.HasProperties)


def is_rated(part: Entity) -> bool:
    return any(states_rating(each) for each in (part, get_type(part)) if each)


def rate(model: Model, thing: Entity, values: dict[str, int]) -> None:
    """Put these in the place of whatever rating the occurrence or the type itself states."""
    withdraw(model, thing, NAMES)
    state(model, thing, OWN_SET, [single(model, *each) for each in values.items()])
