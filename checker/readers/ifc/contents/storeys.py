"""Storeys numbered by elevation: 1 is the ground floor, and basements are negative."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from math import inf
from typing import TYPE_CHECKING

import ifcopenshell.util.placement

from checker.readers.ifc.entities import ancestor, words
from checker.readers.ifc.meshing.mesher import Mesher
from checker.readers.ifc.opening.source import Entity, IfcFile

if TYPE_CHECKING:
    from checker.readers.ifc.contents.rooms import Room

LOWEST_STOREY = 1.8
"""Levels closer than this many metres mark footings or landings, unless they hold rooms."""


@dataclass(frozen=True)
class Storey:
    entity: Entity
    name: str | None
    number: int
    is_empty_under_rooms: bool
    is_over_all_rooms: bool


def read_storeys(
    model: IfcFile, rooms: list["Room"], bodiless: dict[str, Entity], mesher: Mesher
) -> dict[int, Storey]:
    """Return the storeys by their entity's id, numbered within each building."""
    spaces = [*(room.entity for room in rooms), *bodiless.values()]
    occupied = {s.id() for space in spaces if (s := ancestor(space, "IfcBuildingStorey"))}
    buildings: defaultdict[int, defaultdict[float, list[Entity]]]
    buildings = defaultdict(lambda: defaultdict(list))
    for entity in model.by_type("IfcBuildingStorey"):
        building = ancestor(entity, "IfcBuilding")
        level = round(_elevation(entity) * mesher.metres_of(entity), 2)
        buildings[building.id() if building else 0][level].append(entity)
    return {
        storey.entity.id(): storey
        for levels in buildings.values()
        for storey in _numbered(levels, occupied)
    }


def _elevation(storey: Entity) -> float:
    if storey.Elevation is not None:
        return float(storey.Elevation)
    return float(ifcopenshell.util.placement.get_local_placement(storey.ObjectPlacement)[2, 3])


def _numbered(levels: dict[float, list[Entity]], occupied: set[int]) -> list[Storey]:
    with_rooms = {z for z, storeys in levels.items() if any(s.id() in occupied for s in storeys)}
    counted: list[float] = []
    for level, above in pairwise([*sorted(levels), inf]):
        clearance = min(above - level, level - counted[-1] if counted else inf)
        if level in with_rooms or clearance >= LOWEST_STOREY:
            counted.append(level)
    if not counted:
        return []
    ground = counted.index(min(counted, key=lambda level: (abs(level), -level)))
    top = max(with_rooms, default=-inf)
    return [
        Storey(
            entity,
            words(entity.Name),
            place - ground + (place >= ground),
            level not in with_rooms and level < top,
            bool(with_rooms) and level > top,
        )
        for place, level in enumerate(counted)
        for entity in levels[level]
    ]
