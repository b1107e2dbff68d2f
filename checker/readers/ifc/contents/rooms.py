"""Which of a model's spaces are rooms, and the solid of each."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from checker.model.problems import quoted
from checker.model.text import Text, number
from checker.readers.ifc.contents.boundaries import within_boundaries
from checker.readers.ifc.contents.parts import Fabric
from checker.readers.ifc.contents.storeys import LOWEST_STOREY
from checker.readers.ifc.entities import UniqueIds, global_id, in_stable_order, optional, words
from checker.readers.ifc.geometry.boxes import BoxIndex
from checker.readers.ifc.geometry.figures import (
    common,
    is_narrower,
    united,
)
from checker.readers.ifc.geometry.solids import Solid
from checker.readers.ifc.meshing.mesher import Mesher
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.opening.source import Entity
from checker.readers.inference.vocabulary import is_not_a_room

if TYPE_CHECKING:
    from checker.readers.ifc.data.properties import Properties

OVERLAP = 0.15
"""Rooms that overlap by less than this many metres merely touch."""


@dataclass(eq=False)
class Room:
    entity: Entity
    id: str
    solid: Solid
    annexes: list[Solid] = field(default_factory=list)
    """Voids that are open to the room and count as part of it."""
    is_open_air: bool = False
    """It is a balcony, a porch or the like, so what parts it from a room is a facade."""
    is_rebuilt: bool = False
    """It has no solid of its own, and this one was made from its boundaries."""

    @property
    def solids(self) -> list[Solid]:
        return [self.solid, *self.annexes]

    @property
    def label(self) -> Text:
        return space_label(self.entity)


def space_name(space: Entity) -> str | None:
    return words(space.LongName) or words(space.Name)


def space_label(space: Entity) -> Text:
    names = dict.fromkeys(filter(None, (words(space.Name), words(space.LongName))))
    return quoted(" ".join(names) or global_id(space))


def possible_rooms(spaces: list[Entity], notes: Notes) -> list[Entity]:
    """Leave out the spaces whose type or name says that they are no rooms."""
    kept = []
    for space in in_stable_order(spaces):
        if reason := _declared_no_room(space):
            notes.add("not_a_room", space_label(space), reason, ifc=[global_id(space)])
        else:
            kept.append(space)
    return kept


def read_rooms(
    spaces: list[Entity], mesher: Mesher, fabric: Fabric, properties: "Properties", notes: Notes
) -> tuple[list[Room], dict[str, Entity]]:
    """Return the rooms that have a solid, and by id those that have none."""
    rooms, bodiless, ids = [], {}, UniqueIds()
    for space in spaces:
        room_id = ids.take(global_id(space))
        if room_id != space.GlobalId:
            notes.add("duplicate_global_id", space_label(space), room_id, ifc=[global_id(space)])
        solid = mesher.solid(space)
        if solid and solid.plan.area > 0.005 and np.ptp(solid.box[:, 2]) > 0.05:
            rooms.append(Room(space, room_id, solid))
        elif solid := within_boundaries(space, mesher):
            rooms.append(Room(space, room_id, solid, is_rebuilt=True))
            notes.add("room_rebuilt", space_label(space), spaces=[room_id], ifc=[global_id(space)])
        else:
            bodiless[room_id] = space
            notes.add(
                "room_without_geometry",
                space_label(space),
                spaces=[room_id],
                ifc=[global_id(space)],
                blocking=True,
            )
    return _untangled(rooms, notes), bodiless


def _declared_no_room(space: Entity) -> Text | None:
    declared = optional(space, "PredefinedType") or optional(space, "InteriorOrExteriorSpace")
    if declared in ("GFA", "EXTERNAL"):
        return Text(f"его тип — {declared}", f"its type is {declared}")
    if is_not_a_room(space_name(space) or ""):
        return Text("так следует из его названия", "its name says so")
    return None


def _untangled(rooms: list[Room], notes: Notes) -> list[Room]:
    """Set aside spaces that swallow rooms, trim those drawn too high, and note other overlaps."""
    index = BoxIndex((room.solid.bounds, room) for room in rooms)
    overlaps = {
        room: [
            other
            for other in index.meeting(room.solid.bounds, -0.01)
            if other is not room and _overlap(room.solid, other.solid, 0.02)
        ]
        for room in rooms
    }
    outlines = {room for room in rooms if _swallows(room, overlaps[room])}
    for room in outlines:
        reason = Text("оно охватывает несколько помещений", "it encloses several rooms")
        notes.add("not_a_room", room.label, reason, ifc=[global_id(room.entity)])
    kept = {r: [o for o in overlaps[r] if o not in outlines] for r in rooms if r not in outlines}
    for room, others in kept.items():
        _trim(room, others, notes)
    for room, others in kept.items():
        for other in others:
            if room.id < other.id and _overlap(room.solid, other.solid, OVERLAP):
                pair = [room.id, other.id]
                ifc = [global_id(room.entity), global_id(other.entity)]
                labels = room.label, other.label
                notes.add("rooms_overlap", *labels, spaces=pair, ifc=ifc, blocking=True)
    return list(kept)


def _shared_height(a: Solid, b: Solid) -> float:
    return float(min(a.box[1, 2], b.box[1, 2]) - max(a.box[0, 2], b.box[0, 2]))


def _overlap(a: Solid, b: Solid, height: float) -> bool:
    if _shared_height(a, b) <= height:
        return False
    shared = common(a.plan, b.plan)
    if is_narrower(shared, OVERLAP):
        return False
    # Boxes mislead under a sloping or stepped ceiling, so look at one spot of the shared plan.
    spot = shared.polygon.representative_point()
    (a0, a1), (b0, b1) = a.heights_at(spot), b.heights_at(spot)
    return min(a1, b1) - max(a0, b0) > height


def _swallows(room: Room, others: list[Room]) -> bool:
    plan = room.solid.plan
    inside = [
        other.solid.plan
        for other in others
        if common(plan, other.solid.plan).area > 0.8 * other.solid.plan.area
        and other.solid.plan.area < 0.95 * plan.area
        and _shared_height(room.solid, other.solid) > 0.6 * np.ptp(other.solid.box[:, 2])
    ]
    return len(inside) >= 2 and united(inside).area > 0.6 * plan.area


def _trim(room: Room, others: list[Room], notes: Notes) -> None:
    """End a room at the floor of the rooms above: a default room height often overshoots."""
    bottom, top = room.solid.box[:, 2]
    floors = [float(other.solid.box[0, 2]) for other in others]
    floors = [z for z in floors if z - bottom > LOWEST_STOREY > top - z]
    if floors:
        room.solid = Solid(np.minimum(room.solid.triangles, [np.inf, np.inf, min(floors)]))
        if top - min(floors) > OVERLAP:
            notes.add("room_trimmed", room.label, number(top - min(floors)), spaces=[room.id])
