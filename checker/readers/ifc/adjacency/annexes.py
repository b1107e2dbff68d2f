"""Places with no room in them that are open to one, such as the well of a stair."""

from collections import defaultdict

import numpy as np

from checker.model.text import number
from checker.readers.ifc.adjacency.envelope import Envelope
from checker.readers.ifc.contents.rooms import Room
from checker.readers.ifc.geometry.shapes import Shape
from checker.readers.ifc.geometry.solids import prism
from checker.readers.ifc.notes import Notes

_NARROWEST_WAY = 0.7
_LARGEST_ANNEX = 20.0
"""A larger place, in m², is more likely a room of its own."""
_SEAM = 0.02


def annex_open_voids(rooms: list[Room], envelope: Envelope, notes: Notes) -> bool:
    """Extend rooms over the voids they open onto, so that their neighbours are found too."""
    ways: list[tuple[float, Room, Shape]] = []
    for room in rooms:
        outline = room.solid.footprint.buffer(_SEAM, join_style="mitre")
        for void in envelope.voids_meeting(outline, room.solid.box[0, 2] + 1.2):
            width = void.intersection(outline).area / _SEAM
            if width >= _NARROWEST_WAY and void.area <= _LARGEST_ANNEX:
                ways.append((width, room, void))
    taken: defaultdict[tuple[float, ...], list[float]] = defaultdict(list)
    for _, room, void in sorted(ways, key=lambda way: -round(way[0], 2)):
        bottom, top = room.solid.box[:, 2]
        levels = taken[tuple(np.round(void.centroid.coords[0], 1))]
        if all(abs(level - bottom) > 1.5 for level in levels):
            levels.append(bottom)
            room.annexes.append(prism(void.simplify(0.001), bottom, top))
            notes.add("room_extended", room.label, number(void.area, 1), spaces=[room.id])
    return bool(ways)
