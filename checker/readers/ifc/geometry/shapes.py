"""Flat shapes and their overlay. Most are upright rectangles, which need only their bounds."""

from contextlib import suppress
from math import floor
from typing import Any, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Shape: TypeAlias = Any
"""A shapely polygon or multipolygon."""
_Bounds: TypeAlias = tuple[float, float, float, float]

GRID = 1e-4
"""Outlines snap to this many metres, which keeps their overlay robust."""
NOTHING = shapely.Polygon()
_STEPS = round(1 / GRID)
_SAME_AREA = 1e-9


def areal(shape: Shape) -> Shape:
    """Drop the lines and points that an overlay leaves where shapes only touch."""
    if shape.geom_type in ("Polygon", "MultiPolygon"):
        return shape
    return shapely.MultiPolygon(pieces(shape))


def pieces(shape: Shape) -> list[Shape]:
    if shape.geom_type == "Polygon":
        return [] if shape.is_empty else [shape]
    return [piece for part in getattr(shape, "geoms", ()) for piece in pieces(part)]


def common(a: Shape, b: Shape) -> Shape:
    if a.is_empty or b.is_empty:
        return NOTHING
    of_a, of_b = a.bounds, b.bounds
    shared = _shared(of_a, of_b)
    if shared is None:
        return NOTHING
    is_a_box, is_b_box = _fills(a, of_a), _fills(b, of_b)
    if is_a_box and is_b_box:
        return shapely.box(*shared)
    if is_b_box and shared == _snapped(of_a):
        return a
    if is_a_box and shared == _snapped(of_b):
        return b
    # Predicates cost a small part of an overlay, and settle most of the rest.
    if _least_side(shared) > 3 * GRID:
        u0, v0, u1, v1 = shared
        core = shapely.box(u0 + GRID / 2, v0 + GRID / 2, u1 - GRID / 2, v1 - GRID / 2)
        if not ((is_a_box or core.intersects(a)) and (is_b_box or core.intersects(b))):
            return NOTHING
        if (is_a_box and b.covers(core)) or (is_b_box and a.covers(core)):
            return shapely.box(*shared)
    if not is_a_box and shared == _snapped(of_a) and (a is b or b.covers(a)):
        return a
    return areal(shapely.intersection(a, b, grid_size=GRID))


def minus(a: Shape, b: Shape) -> Shape:
    if a.is_empty or b.is_empty:
        return a
    if a is b:
        return NOTHING
    of_a, of_b = a.bounds, b.bounds
    shared = _shared(of_a, of_b)
    if shared is None:
        return a
    if _fills(b, of_b):
        whole = _snapped(of_a)
        if shared == whole:
            return NOTHING
        if _fills(a, of_a) and (corners := _notched(whole, shared)):
            return shapely.polygons(corners)
    return areal(shapely.difference(a, b, grid_size=GRID))


def united(shapes: list[Shape]) -> Shape:
    if len(shapes) == 1:
        return shapes[0]
    # The two sides of a wall usually have one outline.
    if len(shapes) == 2 and shapely.equals_exact(shapes[0], shapes[1], 0.0):
        return shapes[0]
    return areal(shapely.union_all(shapes, grid_size=GRID))


def is_narrower(shape: Shape, width: float) -> bool:
    if shape.area < width**2 * 0.75:
        return True
    if _fills(shape, bounds := shape.bounds):
        return _least_side(bounds) <= width
    if _least_side(bounds) < width:
        return True
    return bool(shape.buffer(-width / 2, quad_segs=1).is_empty)


def without_strips(shape: Shape, width: float) -> Shape:
    """Remove every part of a shape that is narrower than a width."""
    if shape.is_empty:
        return shape
    if _fills(shape, bounds := shape.bounds):
        return shapely.box(*_snapped(bounds)) if _least_side(bounds) > width else NOTHING
    core = shape.buffer(-width / 2, join_style="mitre")
    return core if core.is_empty else common(shape, core.buffer(width / 2, join_style="mitre"))


def convex_outline(points: Floats) -> Shape:
    return areal(shapely.convex_hull(shapely.linestrings(points)))


def joined(triangles: Floats) -> Shape:
    """Join triangles, by the quickest means that gives their whole area."""
    if len(triangles) <= 2:
        corners = triangles.ravel().tolist()
        us, vs = corners[::2], corners[1::2]
        area = _triangle_area(*corners[:6]) + (_triangle_area(*corners[6:]) if corners[6:] else 0)
        u0, v0, u1, v1 = min(us), min(vs), max(us), max(vs)
        if area > _SAME_AREA and abs((u1 - u0) * (v1 - v0) - area) < _SAME_AREA:
            return shapely.box(u0, v0, u1, v1, ccw=False)
        whole = convex_outline(triangles.reshape(-1, 2))
        if abs(whole.area - area) < _SAME_AREA:
            return whole
    polygons = shapely.polygons(triangles)
    area = shapely.area(polygons).sum()
    with suppress(shapely.errors.GEOSException):
        whole = shapely.coverage_union_all(polygons)
        if whole.geom_type == "Polygon" and whole.is_valid and abs(whole.area - area) < 1e-6:
            return whole
    return areal(shapely.union_all(polygons, grid_size=GRID))


def _triangle_area(u0: float, v0: float, u1: float, v1: float, u2: float, v2: float) -> float:
    return abs((u1 - u0) * (v2 - v0) - (u2 - u0) * (v1 - v0)) / 2


def _fills(shape: Shape, bounds: _Bounds) -> bool:
    """Tell whether a shape is the rectangle of its bounds."""
    u0, v0, u1, v1 = bounds
    return bool((u1 - u0) * (v1 - v0) - shape.area < _SAME_AREA)


def _least_side(bounds: _Bounds) -> float:
    return round(min(bounds[2] - bounds[0], bounds[3] - bounds[1]), 9)


def _snapped(bounds: _Bounds) -> _Bounds:
    u0, v0, u1, v1 = bounds
    return (
        floor(u0 * _STEPS + 0.5) / _STEPS,
        floor(v0 * _STEPS + 0.5) / _STEPS,
        floor(u1 * _STEPS + 0.5) / _STEPS,
        floor(v1 * _STEPS + 0.5) / _STEPS,
    )


def _shared(a: _Bounds, b: _Bounds) -> _Bounds | None:
    shared = _snapped((max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])))
    return shared if shared[0] < shared[2] and shared[1] < shared[3] else None


def _notched(whole: _Bounds, cut: _Bounds) -> list[tuple[float, float]] | None:
    """Return the corners of a rectangle less a cut within it, if one ring is left."""
    outer, inner = _corners(whole), _corners(cut)
    # Side n runs from corner n to the next: the bottom, the right, the top, the left.
    is_reached = [cut[side] == whole[side] for side in (1, 2, 3, 0)]
    firsts = [side for side in range(4) if is_reached[side] and not is_reached[side - 1]]
    if len(firsts) != 1:
        return None
    # Walk from where the cut leaves the rectangle's edge, round, and back along the cut.
    first, reached = firsts[0], sum(is_reached)
    around = [outer[(first + n) % 4] for n in range(reached, 5)]
    back = [inner[(first - n) % 4] for n in range(5 - reached)]
    return around + back


def _corners(bounds: _Bounds) -> list[tuple[float, float]]:
    u0, v0, u1, v1 = bounds
    return [(u0, v0), (u1, v0), (u1, v1), (u0, v1)]
