"""Which elements stand between a room and the street."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.model.building import Building, Space
from checker.model.fabric import Element


class Frontage(NamedTuple):
    element: Element
    room: Space
    azimuth: float | None


def frontages(building: Building) -> Iterator[Frontage]:
    """Yield every facade, and every wall onto a balcony or a loggia but one that is open to it."""
    spaces = {space.id: space for space in building.spaces}
    for element in building.elements:
        rooms = [spaces[id] for id in element.space_ids]
        if element.kind == "facade":
            yield Frontage(element, rooms[0], element.azimuth)
        elif element.kind == "wall" and {o.kind for o in element.openings} != {"passage"}:
            for (room, outside), turn in ((rooms, 0), (rooms[::-1], 180)):
                if outside.use == "balcony" and room.use != "balcony":
                    azimuth = None if element.azimuth is None else (element.azimuth + turn) % 360
                    yield Frontage(element, room, azimuth)
