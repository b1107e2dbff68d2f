"""Rooms and parts in plan, in the model's own coordinates, to the centimetre."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
import shapely

from checker.model.outlines import PlanOutline
from checker.readers.ifc.adjacency.partitions import Plane
from checker.readers.ifc.geometry.shapes import Floats, Shape, pieces, united
from checker.readers.ifc.geometry.solids import Solid

_TOLERANCE = 0.03
"""m. A smaller step or gap does not show on a plan."""
_LEAST_AREA = 0.02


class Outlines:
    def __init__(self, origin: Floats) -> None:
        self._origin = origin

    def of_solid(self, solid: Solid) -> PlanOutline | None:
        return self._outline(_rings(solid.footprint), solid.box[:, 2])

    def of_hull(self, solid: Solid) -> PlanOutline | None:
        """A stair's true footprint is slow to find, tread by tread."""
        hull = shapely.convex_hull(shapely.linestrings(solid.triangles.reshape(-1, 3)[:, :2]))
        return self._outline(_rings(hull), solid.box[:, 2])

    def of_extent(self, extent: Iterable[tuple[Plane, Shape]]) -> PlanOutline | None:
        """Draw upright shapes as lines and level ones as rings."""
        planes: defaultdict[Plane, list[Shape]] = defaultdict(list)
        for plane, shape in extent:
            planes[plane].append(shape)
        lines: list[Floats] = []
        heights: list[float] = []
        for (view, depth), shapes in planes.items():
            flat = _rings(united(shapes)) if abs(view.direction[2]) > 0.5 else _runs(shapes)
            lines += [line @ view.axes[:2, :2] + depth * view.direction[:2] for line in flat]
            rises = shapely.get_coordinates(shapes) @ view.axes[:2, 2] + depth * view.direction[2]
            heights += rises.tolist()
        return self._outline(lines, heights)

    def _outline(self, lines: list[Floats], heights: Iterable[float]) -> PlanOutline | None:
        if not lines:
            return None
        levels = sorted(round(float(z + self._origin[2]), 2) + 0.0 for z in heights)
        placed = sorted(((line + self._origin[:2]).round(2) + 0.0).tolist() for line in lines)
        return PlanOutline(lines=placed, bottom=levels[0], top=levels[-1])


def _rings(shape: Shape) -> list[Floats]:
    kept = [piece for piece in pieces(shape.simplify(_TOLERANCE)) if piece.area > _LEAST_AREA]
    rings = shapely.get_rings(shapely.normalize(kept)) if kept else ()
    return [shapely.get_coordinates(ring) for ring in rings]


def _runs(shapes: list[Shape]) -> list[Floats]:
    """Return the stretches of one upright plane that the shapes cover, at their middle height."""
    boxes = sorted(piece.bounds for shape in shapes for piece in pieces(shape))
    if not boxes:
        return []
    runs = [[boxes[0][0], boxes[0][2]]]
    for start, _, end, _ in boxes:
        if start > runs[-1][1] + _TOLERANCE:
            runs.append([start, end])
        runs[-1][1] = max(runs[-1][1], end)
    middle = (min(box[1] for box in boxes) + max(box[3] for box in boxes)) / 2
    return [np.array([[start, middle], [end, middle]]) for start, end in runs]
