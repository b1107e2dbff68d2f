"""Storeys numbered by elevation: 1 is the ground floor, and basements are negative."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from math import inf

import ifcopenshell.util.placement

from checker.model.problems import quoted
from checker.readers.ifc.entities import ancestor, global_id, words
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.opening.source import Entity, IfcFile

LOWEST_STOREY = 1.8
"""Levels closer than this many metres mark footings or landings, unless they hold rooms."""


@dataclass(frozen=True)
class Storey:
    entity: Entity
    name: str | None
    number: int
    is_empty_under_rooms: bool
    is_over_all_rooms: bool


def read_storeys(model: IfcFile, spaces: list[Entity], metres: float) -> dict[int, Storey]:
    """Return the storeys by their entity's id, numbered within each building."""
    occupied = {s.id() for space in spaces if (s := ancestor(space, "IfcBuildingStorey"))}
    buildings: defaultdict[int, defaultdict[float, list[Entity]]]
    buildings = defaultdict(lambda: defaultdict(list))
    for entity in model.by_type("IfcBuildingStorey"):
        building = ancestor(entity, "IfcBuilding")
        level = round(_elevation(entity) * metres, 2)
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


def note_empty_storeys(storeys: dict[int, Storey], stray_doors: list[Entity], notes: Notes) -> None:
    """Over the highest rooms, walls may be parapets: only a door tells of a place indoors."""
    entered = {s.id() for door in stray_doors if (s := ancestor(door, "IfcBuildingStorey"))}
    for storey in storeys.values():
        held = (e for rel in storey.entity.ContainsElements for e in rel.RelatedElements or ())
        is_walled = storey.is_empty_under_rooms and any(each.is_a("IfcWall") for each in held)
        if is_walled or (storey.is_over_all_rooms and storey.entity.id() in entered):
            name = quoted(storey.name or storey.number)
            notes.add("storey_without_rooms", name, ifc=[global_id(storey.entity)], blocking=True)
