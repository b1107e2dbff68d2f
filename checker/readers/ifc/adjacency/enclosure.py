"""Everything that encloses the rooms: the partitions between them, and their facades."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from checker.readers.ifc.adjacency.annexes import annex_open_voids
from checker.readers.ifc.adjacency.envelope import Envelope
from checker.readers.ifc.adjacency.facades import Facades
from checker.readers.ifc.adjacency.layers import Layering
from checker.readers.ifc.adjacency.leftovers import (
    note_plugs,
    note_unmeshed,
    note_unplaced,
    rooms_beside,
    stairs_in_rooms,
)
from checker.readers.ifc.adjacency.neighbours import one_side_of_each_wall
from checker.readers.ifc.adjacency.partitions import (
    Apertures,
    Partition,
    between_rooms,
    settle_apertures,
)
from checker.readers.ifc.adjacency.surveys import RoomSurvey, surveying
from checker.readers.ifc.contents.parts import Aperture, Fabric, Part
from checker.readers.ifc.contents.rooms import Room
from checker.readers.ifc.data.properties import Properties
from checker.readers.ifc.geometry.boxes import BoxIndex
from checker.readers.ifc.notes import Notes


class Enclosure(NamedTuple):
    partitions: list[Partition]
    stairs: list[tuple[Part, Room]]
    unplaced: list[Aperture]


class EnclosureFinder:
    def __init__(
        self, rooms: list[Room], fabric: Fabric, properties: Properties, notes: Notes
    ) -> None:
        envelope = Envelope(rooms, fabric)
        if annex_open_voids(rooms, envelope, notes):
            envelope = Envelope(rooms, fabric, earlier=envelope)
        self._rooms, self._fabric, self._notes = rooms, fabric, notes
        self._index = BoxIndex((solid.bounds, room) for room in rooms for solid in room.solids)
        self._layering, self._apertures = Layering(fabric.parts), Apertures(fabric.apertures)
        self._facades = Facades(self._layering, self._apertures, envelope, properties)
        self._originals: list[object] = [*rooms, *fabric.parts, *fabric.apertures]

    @contextmanager
    def started(self) -> Iterator[Callable[[], Enclosure]]:
        """Yield what finishes the search, which goes on in another process during the block."""
        with surveying(self._rooms, self._layering, self._facades, self._originals) as surveys:
            stairs = list(stairs_in_rooms(self._fabric, self._index, self._notes))
            yield lambda: self._finished(surveys(), stairs)

    def _finished(
        self, surveys: dict[Room, RoomSurvey], stairs: list[tuple[Part, Room]]
    ) -> Enclosure:
        rooms, facades = self._rooms, self._facades
        contacts = one_side_of_each_wall(c for room in rooms for c in surveys[room].contacts)
        with between_rooms(contacts, self._layering, self._apertures, self._originals) as inner:
            for room in rooms:
                for region in surveys[room].walls:
                    facades.add_wall(room, region)
            partitions = inner()
        taken: set[Aperture | Part] = {part for p in partitions for s in p.stacks for part in s}
        taken.update(aperture for p in partitions + facades.partitions for aperture in p.apertures)
        for room in rooms:
            for patch in surveys[room].ceilings:
                facades.add_roof(room, patch, taken)
        facades.write_notes(self._notes)
        partitions += facades.partitions
        placed = settle_apertures(partitions, self._apertures.sizes) | facades.accounted
        unplaced = [a for a in self._fabric.apertures if a not in placed and not self._adopted(a)]
        note_unplaced(unplaced, self._index, self._notes)
        note_unmeshed(self._fabric, partitions, self._notes)
        note_plugs(self._fabric, self._index, self._notes)
        return Enclosure(partitions, stairs, unplaced)

    def _adopted(self, aperture: Aperture) -> bool:
        if aperture.kind == "door":
            return False
        under = rooms_beside(aperture.solid, self._index, above_by=2.0)
        under.sort(key=lambda room: -room.solid.box[1, 2])
        return any(self._facades.adopt(aperture, room) for room in under)
