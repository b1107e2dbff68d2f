"""The band of a partition between the tops of two rooms and the slab or roof over them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import pairwise

import numpy as np
import shapely

from checker.readers.ifc.adjacency.layers import SPECK, Layering, Patch
from checker.readers.ifc.adjacency.neighbours import Contact
from checker.readers.ifc.adjacency.partition import Partition, Stack, middle_plane
from checker.readers.ifc.adjacency.partitions import Apertures, take_apertures
from checker.readers.ifc.adjacency.strips import settle_strips
from checker.readers.ifc.contents.parts import Part
from checker.readers.ifc.contents.rooms import OVERLAP, Room
from checker.readers.ifc.geometry.boxes import BoxIndex
from checker.readers.ifc.geometry.figures import (
    NOTHING,
    Figure,
    common,
    convex_outline,
    is_narrower,
    minus,
    united,
)
from checker.readers.ifc.geometry.solids import PLAN, Face, Solid

_REACH = 6.0
"""How many metres above a room its slab or roof is sought."""
_REACH_UNDER_SKY = 1.5
_CRACK = 0.015
_INSET = 0.1
"""What covers a room is sought this far inside it, clear of what only rests on the wall."""
_PROBE = 0.01
_STEEPEST_ROOF = 0.1
"""The cosine of its pitch."""


class Headroom:
    """Finds what parts two rooms above their tops, where that is worse than what parts them below.

    It makes a partition of its own, so that the pair's other elements keep their ids and areas.
    """

    def __init__(
        self, parts: list[Part], rooms: BoxIndex[Room], layering: Layering, apertures: Apertures
    ) -> None:
        # Sound passes over a suspended ceiling, so a finish closes no room.
        lids = (p.solid for p in parts if p.role in ("slab", "stair") and not p.is_dressing)
        self._lids = BoxIndex((solid.bounds, solid) for solid in lids)
        self._rooms, self._layering, self._apertures = rooms, layering, apertures
        self._undersides: dict[Solid, list[Face]] = {}
        self._closed: dict[Room, bool] = {}

    def partitions(self, contacts: Iterable[Contact], found: list[Partition]) -> list[Partition]:
        """Return the gaps, weaker parts and windows over the walls that were found."""
        below: defaultdict[tuple[Room, ...], list[Partition]] = defaultdict(list)
        for partition in found:
            if partition.kind == "wall" and not all(r.is_open_air for r in partition.rooms):
                below[partition.rooms].append(partition)
        pairs: defaultdict[tuple[Room, ...], list[Contact]] = defaultdict(list)
        for contact in contacts:
            if abs(contact.patch.rise) < 0.01 and (contact.room, contact.other) in below:
                pairs[contact.room, contact.other].append(contact)
        bands = (self._of_pair(shared, below[rooms]) for rooms, shared in pairs.items())
        return [band for band in bands if band.stacks or band.apertures]

    def _of_pair(self, contacts: list[Contact], below: list[Partition]) -> Partition:
        band, worse = Partition("wall", below[0].rooms), Partition("wall", below[0].rooms)
        walls = [stack for p in below for stack in p.stacks if stack]
        walls += [(each.host,) for p in below for each in p.apertures if each.host]
        for contact in contacts if walls else ():
            if self._reaches_slab(contact):
                continue
            shape, is_covered = self._band(contact, contacts, below)
            if is_narrower(shape, _CRACK):
                continue
            patch, plane = contact.patch.over(shape), middle_plane(contact.patch, contact.gap)
            for aperture, outline in self._apertures.before(patch, contact.gap):
                # One that reaches down into the rooms already counts whole.
                is_new = not any(aperture in p.apertures for p in below)
                if is_new and not band.faces_open_air:
                    take_apertures(worse, shape, [(aperture, outline)], plane)
                shape = minus(shape, outline)
            cells = self._layering.cells(patch.over(shape), contact.gap) if shape else []
            for cell in cells:
                if is_covered or cell.is_hole or any(not x.part.is_dressing for x in cell.layers):
                    # Up here a hole is no way through, and may be meant for a duct: it is a gap.
                    band.add(cell._replace(is_hole=False), plane, contact.gap)
        settle_strips(band)
        for stack, area in band.stacks.items():
            if not stack or not any(_is_as_good(stack, wall) for wall in walls):
                worse.stacks[stack], worse.extents[stack] = area, band.extents[stack]
        return worse

    def _reaches_slab(self, contact: Contact) -> bool:
        top = contact.patch.shape.bounds[3]
        rooms = contact.room, contact.other
        return contact.patch.shape.is_box and any(
            abs(room.solid.bounds[5] - top) < _CRACK and self._is_closed(room) for room in rooms
        )

    def _is_closed(self, room: Room) -> bool:
        """Tell whether slabs lie right on the whole of a room."""
        if room not in self._closed:
            x0, y0, _, x1, y1, top = room.solid.bounds
            rest = room.solid.plan
            for lid in self._lids.meeting((x0, y0, top + _CRACK, x1, y1, top + _CRACK)):
                for face in self._undersides_of(lid):
                    if rest and face.depths(face.shape)[1] < top + _CRACK:
                        rest = minus(rest, face.shape)
            self._closed[room] = not room.annexes and rest.area < SPECK
        return self._closed[room]

    def _band(
        self, contact: Contact, contacts: list[Contact], below: list[Partition]
    ) -> tuple[Figure, bool]:
        """Return the band over a contact, and whether a slab, a roof or a room ends it."""
        patch = contact.patch
        tops = list(_upper_edges(patch.shape))
        if not tops:
            return NOTHING, False
        low, sky = min(v for edge in tops for _, v in edge), patch.shape.bounds[3] + _REACH
        shape = united([_above(edge, sky) for edge in tops])
        sides = -_INSET, max(contact.gap, 0.0) + _INSET
        lids = [lid for side in sides for lid in self._covered(patch, side, low, sky)]
        if lids:
            # Beside a lid, as at a stair well, nothing tells how high the wall should be.
            spans = [Figure((lid.bounds[0], low, lid.bounds[2], sky)) for lid in lids]
            shape = reduce(minus, lids, common(shape, united(spans)))
        else:
            u0, _, u1, top = patch.shape.bounds
            shape = common(shape, Figure((u0, low, u1, top + _REACH_UNDER_SKY)))
        for other in contacts:
            if other.patch.view is patch.view and abs(other.patch.depth - patch.depth) < _INSET:
                shape = minus(shape, other.patch.shape)
        # Where the rooms are open to each other up to their tops, no wall is due above.
        plane = middle_plane(patch, contact.gap)
        for p in below:
            for where, piece in (*p.touching, *p.extents.get(None, ()), *p.extents.get((), ())):
                u0, _, u1, top = piece.bounds
                if where == plane and top > low - _CRACK:
                    shape = minus(shape, Figure((u0, low, u1, sky)))
        return shape, bool(lids)

    def _covered(self, patch: Patch, distance: float, low: float, sky: float) -> Iterator[Figure]:
        """Yield all that lies above each slab or room, in a section at a distance from a patch."""
        u0, floor, u1, _ = patch.shape.bounds
        along, across = patch.view.axes[::2, :2]
        depth = patch.depth + patch.sign * distance
        ends = [u * along + (depth + side) * across for u in (u0, u1) for side in (0, _PROBE)]
        probe = convex_outline(np.array(ends))
        x0, y0, x1, y1 = probe.bounds
        box = x0, y0, low, x1, y1, sky
        lids = [(solid, floor) for solid in self._lids.meeting(box)]
        rooms = self._rooms.meeting(box)
        lids += [(s, max(low - OVERLAP, floor)) for r in dict.fromkeys(rooms) for s in r.solids]
        for solid, lowest in lids:
            for face in self._undersides_of(solid):
                if face.depths(face.shape)[1] <= lowest + _CRACK:
                    continue
                for piece in common(face.shape, probe).pieces:
                    corners = np.array(piece.corners)
                    us, zs = corners @ along, corners @ face.slope + face.offset
                    edge = [(float(us[n]), float(zs[n])) for n in (us.argmin(), us.argmax())]
                    if zs.max() > lowest + _CRACK and zs.min() < sky and np.ptp(us) > 0.001:
                        yield _above(edge, max(sky, zs.max()) + 1)

    def _undersides_of(self, solid: Solid) -> list[Face]:
        if solid not in self._undersides:
            self._undersides[solid] = solid.faces(PLAN, -1, _STEEPEST_ROOF)
        return self._undersides[solid]


def _upper_edges(shape: Figure) -> Iterator[list[tuple[float, float]]]:
    """Yield the edges of an outline that have it below them, each from left to right."""
    if shape.is_box:
        u0, _, u1, top = shape.bounds
        yield [(u0, top), (u1, top)]
        return
    for piece in shape.pieces:
        ring = shapely.get_exterior_ring(shapely.orient_polygons(piece.polygon))
        for right, left in pairwise(ring.coords):
            if right[0] - left[0] > _CRACK:
                yield [left, right]


def _above(edge: list[tuple[float, float]], sky: float) -> Figure:
    (u0, v0), (u1, v1) = edge
    if abs(v1 - v0) < 0.001:
        return Figure((u0, v0, u1, sky))
    return convex_outline(np.array([*edge, (u0, sky), (u1, sky)]))


def _is_as_good(stack: Stack, wall: Stack) -> bool:
    """Tell whether judging a wall settles what stands on it: a beam, its like or its better."""
    mine, theirs = _best_ratings(stack), _best_ratings(wall)
    if any(part.role in ("slab", "stair") and not part.is_dressing for part in stack):
        return True
    if not mine and any(part.role == "frame" and not part.is_mullion for part in stack):
        return True
    if theirs:
        return all(name in mine and mine[name] >= value for name, value in theirs.items())
    leaves = [part for part in wall if not part.is_finish] or wall
    return all(any(part.traits == leaf.traits for part in stack) for leaf in leaves)


def _best_ratings(stack: Stack) -> dict[str, float]:
    best: dict[str, float] = {}
    for part in stack:
        for name, value in part.ratings.items():
            best[name] = max(value, best.get(name, value))
    return best
