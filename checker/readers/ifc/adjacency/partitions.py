"""Everything that parts one pair of rooms, or one room from outdoors, gathered in one place."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.readers.ifc.adjacency.layers import SPECK, Cell, Layer, Layering, Patch
from checker.readers.ifc.adjacency.neighbours import Contact
from checker.readers.ifc.contents.parts import Aperture, Part
from checker.readers.ifc.contents.rooms import Room
from checker.readers.ifc.geometry.boxes import BoxIndex
from checker.readers.ifc.geometry.figures import (
    Figure,
    common,
    is_narrower,
    minus,
)
from checker.readers.ifc.geometry.shapes import Floats
from checker.readers.ifc.geometry.solids import View
from checker.readers.ifc.tandem import tandem

Stack = tuple[Part, ...]
"""Parts in series. Across a floor they run from the top down."""
Plane = tuple[View, float]
"""A view and a depth in it."""

_TOUCHING = 0.03
"""Rooms this near, in metres, have no space for a wall between them."""
_SAME_DEPTH = 0.005
_SLIVER = 0.06
_WIDEST_JUNCTION = 0.65
_LARGEST_LAP = 0.4
"""More of a window than this many m² is a room's own, however long the window is."""
ONE_FACADE = 20.0
"""Faces of a room that look within this many degrees of each other are one facade."""


class Spot(NamedTuple):
    """The middle of a piece of a facade's outer face."""

    area: float
    centre: Floats
    outward: Floats


@dataclass
class Partition:
    kind: Literal["wall", "floor", "facade"]
    rooms: tuple[Room, ...]
    bearing: float | None = None
    """Where it looks from its first room, in degrees clockwise from the model's y axis."""
    stacks: defaultdict[Stack, float] = field(default_factory=lambda: defaultdict(float))
    """Solid area by stack. The empty stack is a gap with nothing in it."""
    junctions: defaultdict[Stack, float] = field(default_factory=lambda: defaultdict(float))
    """Narrow strips, such as the end of a wall, that count with the main construction."""
    apertures: defaultdict[Aperture, float] = field(default_factory=lambda: defaultdict(float))
    """The area of each door and window that falls within the partition."""
    passage: float = 0.0
    extents: defaultdict[Stack | Aperture | None, list[tuple[Plane, Figure]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    """Where each stack and aperture lies, for drawing. None is the passage."""
    strips: list[tuple[Plane, Figure]] = field(default_factory=list)
    """Where the junctions lie."""
    spot: Spot | None = None
    """On the largest piece of a facade."""
    is_measured: bool = True
    """False where only boundaries tell of it, so that its areas mean nothing."""

    @property
    def faces_open_air(self) -> bool:
        return self.kind == "facade" or (
            self.kind == "wall" and self.rooms[0].is_open_air != self.rooms[1].is_open_air
        )

    def add(self, cell: Cell, plane: Plane, is_touching: bool = False) -> None:
        stack = _stack(cell.layers)
        is_junction = any(layer.is_junction for layer in cell.layers)
        # Where a wall's end abuts the partition, it looks like one more layer.
        is_abutment = len(stack) > 1 and any(map(_is_stub, cell.layers))
        width = _WIDEST_JUNCTION if is_junction or is_abutment else _SLIVER
        for piece in cell.shape.pieces:
            if is_narrower(piece, width):
                self.junctions[stack] += piece.area
                self.strips.append((plane, piece))
            elif not stack and (is_touching or cell.is_hole):
                self.passage += piece.area
                self.extents[None].append((plane, piece))
            else:
                self.stacks[stack] += piece.area
                self.extents[stack].append((plane, piece))


def is_curtain(stack: Stack) -> bool:
    leaves = [part for part in stack if part.role != "covering"]
    return bool(leaves) and all(part.role == "panel" for part in leaves)


def middle_plane(patch: Patch, thickness: float) -> Plane:
    return patch.view, round(patch.depth + patch.sign * thickness / 2, 3)


def _is_stub(layer: Layer) -> bool:
    return layer.far - layer.near > layer.part.solid.thickness * 1.6 + 0.01


def _stack(layers: tuple[Layer, ...]) -> Stack:
    """Like walls drawn through each other are one leaf, not two."""
    return tuple(
        layer.part
        for layer in layers
        if not any(other.part.id < layer.part.id and _is_twin(other, layer) for other in layers)
    )


def _is_twin(a: Layer, b: Layer) -> bool:
    is_in_place = max(abs(a.near - b.near), abs(a.far - b.far)) < _SAME_DEPTH
    return is_in_place and a.part.traits == b.part.traits


class Apertures:
    """Finds the doors and windows before a patch, and remembers their full sizes."""

    def __init__(self, apertures: list[Aperture]) -> None:
        self._index = BoxIndex((aperture.solid.bounds, aperture) for aperture in apertures)
        self.sizes: dict[Aperture, float] = {}

    def before(self, patch: Patch, gap: float) -> list[tuple[Aperture, Figure]]:
        near, far = min(gap, 0) - 0.15, max(gap, 0) + 0.15
        found = []
        for aperture in self._index.meeting(patch.box(near, far)):
            outline, *depths = aperture.solid.hull(patch.view)
            start, end = patch.distances(*depths)
            if start > far or end < near or not _faces(aperture, outline, patch):
                continue
            if aperture.host and not _is_within(aperture.host, patch, near, far):
                continue  # An opening is often drawn much deeper than its wall.
            if (shape := common(outline, patch.shape)).area > SPECK:
                self.note_size(aperture, outline.area)
                found.append((aperture, shape))
        return found

    def note_size(self, aperture: Aperture, area: float) -> None:
        self.sizes[aperture] = max(area, self.sizes.get(aperture, 0.0))


def _faces(aperture: Aperture, outline: Figure, patch: Patch) -> bool:
    """Tell a door in this wall from one in a wall that meets it, which is seen edge on."""
    if outline.is_empty:
        return False
    u0, _, u1, _ = outline.bounds
    if aperture.host is None:
        is_full_width = bool(aperture.width and abs(u1 - u0 - aperture.width) < 0.1)
        return (is_full_width and not patch.is_level) or aperture.solid.share_facing(
            patch.view
        ) > 0.4
    is_wide_enough = patch.is_level or not aperture.width or u1 - u0 > 0.5 * aperture.width
    return is_wide_enough and aperture.host.solid.share_facing(patch.view) > 0.25


def _is_within(host: Part, patch: Patch, near: float, far: float) -> bool:
    start, end = patch.distances(*host.solid.hull(patch.view)[1:])
    return start <= far and end >= near


def take_apertures(
    partition: Partition, shape: Figure, found: list[tuple[Aperture, Figure]], plane: Plane
) -> Figure:
    """Give a partition the doors and windows that fall on a shape; return the rest of the shape."""
    rest = shape
    for aperture, outline in found:
        if (share := common(outline, shape)).area > SPECK:
            partition.apertures[aperture] += share.area
            partition.extents[aperture].append((plane, share))
            rest = minus(rest, outline)
    return rest


def angle_between(a: float, b: float) -> float:
    return abs((a - b + 180) % 360 - 180)


@contextmanager
def between_rooms(
    contacts: Iterable[Contact], layering: Layering, apertures: Apertures, originals: list[object]
) -> Iterator[Callable[[], list[Partition]]]:
    """Yield what finishes the partitions. `originals` are all that one may refer to."""
    pairs: defaultdict[tuple[Room, Room, bool], list[Contact]] = defaultdict(list)
    for contact in contacts:
        pairs[contact.room, contact.other, contact.patch.is_level].append(contact)

    def of_pair(shared: list[Contact]) -> tuple[list[Partition], dict[Aperture, float]]:
        # Sizes that are noted in another process would be lost, so each answer brings its own.
        own = copy(apertures)
        own.sizes = {}
        return _of_one_pair(shared, layering, own), own.sizes

    def finish() -> list[Partition]:
        answers = answered()
        for _, sizes in answers:
            for aperture, area in sizes.items():
                apertures.note_size(aperture, area)
        return [partition for partitions, _ in answers for partition in partitions]

    with tandem(of_pair, list(pairs.values()), originals) as answered:
        yield finish


def _of_one_pair(
    contacts: list[Contact], layering: Layering, apertures: Apertures
) -> list[Partition]:
    """Return one partition for each way that a pair's windows look, as the noise may differ."""
    rooms, is_level = (contacts[0].room, contacts[0].other), contacts[0].patch.is_level
    found = {contact: apertures.before(contact.patch, contact.gap) for contact in contacts}
    ways: list[Partition] = []
    for contact in () if is_level else sorted(contacts, key=lambda c: -c.patch.shape.area):
        bearing = contact.patch.bearing
        is_new = all(angle_between(way.bearing or 0, bearing) >= ONE_FACADE for way in ways)
        if is_new and _is_glazed(contact, found[contact], layering):
            ways.append(Partition("wall", rooms, bearing))
    ways = ways or [Partition("floor" if is_level else "wall", rooms)]
    # A roof light in a terrace is a window of the room below.
    is_terrace = is_level and rooms[0].is_open_air and not rooms[1].is_open_air
    roof = Partition("facade", rooms[1:])
    for contact in contacts:
        patch, plane = contact.patch, middle_plane(contact.patch, contact.gap)
        lights = [each for each in found[contact] if is_terrace and each[0].kind == "window"]
        rest = take_apertures(roof, patch.shape, lights, plane)
        partition = min(ways, key=lambda way: angle_between(way.bearing or 0, patch.bearing))
        solid = take_apertures(partition, rest, found[contact], plane)
        if solid.area > SPECK:
            known = contact.cells if solid is patch.shape else None
            for cell in known or layering.cells(patch.over(solid), contact.gap):
                partition.add(cell, plane, is_touching=contact.gap < _TOUCHING)
    return [*ways, roof] if roof.apertures else ways


def _is_glazed(contact: Contact, found: list[tuple[Aperture, Figure]], layering: Layering) -> bool:
    if any(aperture.kind == "window" for aperture, _ in found):
        return True
    if contact.room.is_open_air == contact.other.is_open_air:
        return False
    cells = layering.cells(contact.patch, contact.gap)
    return bool(found) or any(layer.part.role == "panel" for c in cells for layer in c.layers)


def settle_apertures(partitions: list[Partition], sizes: dict[Aperture, float]) -> set[Aperture]:
    """Share each door and window among the partitions it really lies in; return those placed.

    An edge that merely laps onto another pair's wall does not put a door between that pair.
    """
    homes: defaultdict[Aperture, list[Partition]] = defaultdict(list)
    for partition in partitions:
        for aperture in partition.apertures:
            homes[aperture].append(partition)
    placed = set()
    for aperture, candidates in homes.items():
        shares = [partition.apertures.pop(aperture) for partition in candidates]
        least = min(sizes[aperture] * 0.15, _LARGEST_LAP)
        kept = sum(share for share in shares if share >= least)
        for partition, share in zip(candidates, shares, strict=True):
            if share >= least:
                # A door is whole even where a room is drawn lower than its head.
                partition.apertures[aperture] = share * max(1.0, sizes[aperture] / kept)
                placed.add(aperture)
            else:
                partition.junctions[(aperture.host,) if aperture.host else ()] += share
    return placed
