"""Stairs, and the parts, doors and windows that found no place between rooms."""

from collections.abc import Iterator

import numpy as np
import shapely

from checker.model.problems import quoted
from checker.readers.ifc.adjacency.partitions import Partition
from checker.readers.ifc.contents.parts import Aperture, Fabric, Part
from checker.readers.ifc.contents.rooms import Room
from checker.readers.ifc.entities import display_name, global_id
from checker.readers.ifc.geometry.boxes import BoxIndex
from checker.readers.ifc.geometry.figures import (
    united,
)
from checker.readers.ifc.geometry.solids import Solid
from checker.readers.ifc.notes import Notes

_MAY_HIDE_AN_OPENING = ("IfcDoor", "IfcWindow", "IfcOpeningElement", "IfcCurtainWall", "IfcPlate")


def stairs_in_rooms(
    fabric: Fabric, rooms: BoxIndex[Room], notes: Notes
) -> Iterator[tuple[Part, Room]]:
    """Yield each stair with the room that holds most of it."""
    for stair in (part for part in fabric.parts if part.role == "stair"):
        shares = {room: _share_in(stair.solid, room) for room in rooms.meeting(stair.solid.bounds)}
        if shares and max(shares.values()) > 0.1:
            yield stair, max(shares, key=shares.__getitem__)
        else:
            notes.add("stair_outside_rooms", quoted(stair.name), ifc=[stair.id])


def _share_in(solid: Solid, room: Room) -> float:
    x, y, z = solid.triangles.mean(axis=1).T
    bottom, top = room.solid.box[:, 2]
    # Closing the plan takes in the partitions of cubicles, which rooms are drawn around.
    plan = united([each.plan for each in room.solids]).polygon.buffer(0.15).buffer(-0.15)
    inside = shapely.intersects_xy(plan, x, y) & (bottom - 0.2 <= z) & (z <= top)
    return round(float(inside.mean()), 2)


def note_unplaced(apertures: list[Aperture], rooms: BoxIndex[Room], notes: Notes) -> None:
    for aperture in apertures:
        beside = rooms_beside(aperture.solid, rooms, above_by=0.5)
        is_inside = any(_share_in(aperture.solid, room) > 0.9 for room in beside)
        may_matter = bool(beside) and not is_inside
        notes.add(
            "opening_not_placed" if may_matter else "opening_parts_no_rooms",
            quoted(display_name(aperture.entity)),
            spaces=[room.id for room in beside],
            ifc=[aperture.id],
            blocking=may_matter,
        )


def note_plugs(fabric: Fabric, rooms: BoxIndex[Room], notes: Notes) -> None:
    """Such a thing is often a door or a window that was exported as a proxy."""
    for entity, solid in fabric.plugs:
        if beside := rooms_beside(solid, rooms, above_by=0.5):
            name, ids = quoted(display_name(entity)), [room.id for room in beside]
            notes.add("unknown_filling", name, spaces=ids, ifc=[global_id(entity)], blocking=True)


def rooms_beside(solid: Solid, rooms: BoxIndex[Room], above_by: float) -> list[Room]:
    """Return the rooms that a door or window stands next to, or no higher than a distance over."""
    around = solid.box + np.array([[-0.5, -0.5, -above_by], [0.5, 0.5, -0.05]])
    outline = shapely.multipoints(solid.triangles.reshape(-1, 3)[:, :2]).convex_hull
    near = dict.fromkeys(rooms.meeting(around.ravel().tolist()))
    return [r for r in near if any(s.footprint.dwithin(outline, 0.5) for s in r.solids)]


def note_unmeshed(fabric: Fabric, partitions: list[Partition], notes: Notes) -> None:
    """A missing wall or slab hides something only if rooms are left with nothing between them."""
    has_gaps = any(
        partition.passage or () in partition.stacks
        for partition in partitions
        if partition.kind != "facade"
    )
    for entity in fabric.unmeshed:
        parts_rooms = entity.is_a("IfcWall") or entity.is_a("IfcSlab")
        notes.add(
            "part_without_geometry",
            quoted(display_name(entity)),
            ifc=[global_id(entity)],
            blocking=any(map(entity.is_a, _MAY_HIDE_AN_OPENING)) or (parts_rooms and has_gaps),
        )
