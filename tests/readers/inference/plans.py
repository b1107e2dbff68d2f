"""Small floor plans written as text."""

from checker.model.building import Building, Project, Space
from checker.model.fabric import Element, Opening
from checker.readers.inference.inferring import infer


def plan(names, doors="", type=None, **fields):
    """Build a description. In `doors`, 'a-b' is a door, 'a=b' a passage, 'a^b' a stair opening.

    Further keywords give a field of the spaces, by id.
    """
    spaces = [
        Space(id=id_, name=name, **{f: by_id[id_] for f, by_id in fields.items() if id_ in by_id})
        for id_, name in names.items()
    ]
    return Building(
        building=Project(type=type), spaces=spaces, elements=[_way(way) for way in doors.split()]
    )


def inferred(*args, **kwargs):
    building = plan(*args, **kwargs)
    infer(building)
    return {space.id: space for space in building.spaces}


def flat(tag, hall="Коридор"):
    """Return the names and doors of a flat whose rooms all open off its hall, `<tag>h`."""
    names = {"h": hall, "k": "Кухня", "l": "Гостиная", "b": "Спальня", "w": "С/У"}
    doors = " ".join(f"{tag}h-{tag}{room}" for room in "klbw")
    return {tag + room: name for room, name in names.items()}, doors + " "


def sure(space, field):
    return getattr(space, field) is not None and space.origins[field].certainty == "inferred"


def flats_of(spaces, field="id"):
    units = {space.unit for space in spaces if space.unit}
    return {frozenset(getattr(s, field) for s in spaces if s.unit == unit) for unit in units}


def _way(way):
    sign = next(sign for sign in "-=^" if sign in way)
    first, second = way.split(sign)
    openings = [Opening(id=way + "o", kind="door" if sign == "-" else "passage")]
    if sign == "^":
        return Element(id=way, kind="floor", below=first, above=second, openings=openings)
    return Element(id=way, kind="wall", between=[first, second], openings=openings)
