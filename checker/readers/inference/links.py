"""Which rooms one can walk between."""

from collections import defaultdict
from itertools import pairwise
from math import dist, sqrt

from checker.model.fabric import Element, Opening
from checker.model.outlines import Line, PlanOutline
from checker.readers.inference.rooms import Room

# The least that a person walks through, in metres and m². They tell a doorway from a hatch or a
# service hole, and are no limits of a code.
_WIDTH = 0.45
_HEIGHT = 1.4
_DOORWAY = 0.7
_HIGHEST_SILL = 0.65
_STAIR_WIDTH = 0.65
_STAIR_WELL = 1.25


def link_rooms(rooms: list[Room], elements: list[Element]) -> None:
    by_id = {room.space.id: room for room in rooms}
    for element in elements:
        sides = [by_id[id_] for id_ in dict.fromkeys(element.space_ids) if id_ in by_id]
        if len(sides) == 2:
            _link_through(element, *sides)
    _link_stairs(elements, by_id)
    for room in rooms:
        if room.role == "entrance" and _is_upper_landing(room):
            room.role, room.is_private = "passage", True
        elif room.is_private and any(other.role == "public" for other in room.links):
            room.role = "entrance"


def _link(first: Room, second: Room, is_open: bool = False) -> None:
    first.links[second] = second.links[first] = is_open or first.links.get(second, False)


def _link_through(element: Element, first: Room, second: Room) -> None:
    """A wall that the model lacks has no opening, so it joins nothing."""
    ways = [opening for opening in element.openings if opening.kind in ("door", "passage")]
    if element.kind == "wall":
        first.next_door.append(second)
        second.next_door.append(first)
        kinds = {way.kind for way in ways if _is_doorway(way, first, second)}
    else:
        kinds = {way.kind for way in ways if _is_stair_well(way)}
    if kinds:
        _link(first, second, "passage" in kinds)
    elif element.kind == "floor" and first.is_stair and second.is_stair:
        _link(first, second)


def _is_doorway(opening: Opening, *rooms: Room) -> bool:
    outline, area = opening.outline, opening.area
    if outline is None or outline.bottom is None or outline.top is None:
        return area is None or area >= _DOORWAY
    # A room may be drawn lower than a door's head, or meet a stair at half its height.
    drawn = [room.space.outline for room in rooms if room.space.outline]
    floor = max((each.bottom for each in drawn if each.bottom is not None), default=outline.bottom)
    ceiling = min((each.top for each in drawn if each.top is not None), default=outline.top)
    is_clipped = outline.top > ceiling - 0.05 and outline.bottom < floor + 0.05
    is_stepped = opening.kind == "door" or any(room.is_stair for room in rooms)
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


def _is_stair_well(opening: Opening) -> bool:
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


def _link_stairs(elements: list[Element], rooms: dict[str, Room]) -> None:
    """Where the well of a stair is no room, the stair leads to the one hall over its room."""
    over: dict[str, set[Room]] = defaultdict(set)
    for floor in elements:
        if floor.below and floor.above in rooms:
            over[floor.below].add(rooms[floor.above])
    for id_ in dict.fromkeys(stair.space for stair in elements if stair.kind == "stair"):
        if id_ in rooms and over[id_].isdisjoint(rooms[id_].links):
            halls = [room for room in over[id_] if room.role == "passage"]
            if len(halls) == 1:
                _link(rooms[id_], halls[0])


def _is_upper_landing(hall: Room) -> bool:
    """A flat is entered by a door, so a hall open to the stair from below lies within one."""
    if (storey := hall.space.storey) is None:
        return False
    reached = [room for room, is_open in hall.links.items() if is_open]
    reached += [other for room in reached if room.is_stair for other in room.links]
    return any(room.space.storey is not None and room.space.storey < storey for room in reached)
