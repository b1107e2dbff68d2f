"""Storeys that have no rooms, and so nothing to check."""

from checker.model.problems import quoted
from checker.readers.ifc.contents.storeys import Storey
from checker.readers.ifc.entities import ancestor, global_id
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.opening.source import Entity


def note_empty_storeys(storeys: dict[int, Storey], stray_doors: list[Entity], notes: Notes) -> None:
    """Over the highest rooms, walls may be parapets: only a door tells of a place indoors."""
    entered = {s.id() for door in stray_doors if (s := ancestor(door, "IfcBuildingStorey"))}
    for storey in storeys.values():
        held = (e for rel in storey.entity.ContainsElements for e in rel.RelatedElements or ())
        is_walled = storey.is_empty_under_rooms and any(each.is_a("IfcWall") for each in held)
        if is_walled or (storey.is_over_all_rooms and storey.entity.id() in entered):
            name = quoted(storey.name or storey.number)
            notes.add("storey_without_rooms", name, ifc=[global_id(storey.entity)], blocking=True)
