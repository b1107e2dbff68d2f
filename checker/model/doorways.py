"""Tells the openings that a person walks through from hatches and service holes."""

from collections.abc import Sequence
from itertools import pairwise
from math import dist, sqrt

from checker.model.building import Space
from checker.model.fabric import Opening
from checker.model.outlines import Line, PlanOutline

# The least that a person walks through, in metres and m². They tell a doorway from a hatch or a
# service hole, and are no limits of a code.
_WIDTH = 0.45
_HEIGHT = 1.4
_DOORWAY = 0.7
_HIGHEST_SILL = 0.65
_STAIR_WIDTH = 0.65
_STAIR_WELL = 1.25


def is_doorway(opening: Opening, rooms: Sequence[Space], is_at_stair: bool) -> bool:
    """Tell whether a person can walk through an opening in a wall."""
    outline, area = opening.outline, opening.area
    if outline is None or outline.bottom is None or outline.top is None:
        return area is None or area >= _DOORWAY
    # A room may be drawn lower than a door's head, or meet a stair at half its height.
    drawn = [room.outline for room in rooms if room.outline]
    floor = max((each.bottom for each in drawn if each.bottom is not None), default=outline.bottom)
    ceiling = min((each.top for each in drawn if each.top is not None), default=outline.top)
    is_clipped = outline.top > ceiling - 0.05 and outline.bottom < floor + 0.05
    is_stepped = opening.kind == "door" or is_at_stair
    height, widths = outline.top - outline.bottom, [_length(line) for line in outline.lines]
    if area is not None and area < _DOORWAY:
        return False
    if height < _HEIGHT and not (is_clipped and is_stepped):
        return False
    if opening.kind == "door":
        return True
    # Several slots, one over another, span the height of a doorway but not its area.
    is_whole = area is None or area >= min(_HEIGHT, height) * 0.7 * max(widths)
    is_low_enough = is_stepped or outline.bottom - floor <= _HIGHEST_SILL
    return is_whole and is_low_enough and max(widths) >= _WIDTH


def is_stair_well(opening: Opening) -> bool:
    """Tell whether a stair fits through an opening in a floor."""
    if opening.area is not None and opening.area < _STAIR_WELL:
        return False
    return opening.outline is None or _has_room_for_a_stair(opening.outline)


def _has_room_for_a_stair(holes: PlanOutline) -> bool:
    for ring in holes.lines:
        area = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise(ring))) / 2
        # The shorter side of the rectangle that has this area and perimeter.
        quarter = _length(ring) / 4
        width = quarter - sqrt(max(quarter**2 - area, 0))
        if area >= _STAIR_WELL and width >= _STAIR_WIDTH:
            return True
    return False


def _length(line: Line) -> float:
    return sum(dist(*ends) for ends in pairwise(line))
