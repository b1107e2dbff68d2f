"""Which rooms adjoin, and which of them are open to each other."""

from collections import defaultdict

from checker.facts.elements.partitions import Partition
from checker.facts.rooms.room import Room
from checker.facts.survey import Survey

Neighbours = dict[Room, dict[Room, list[Partition]]]


def neighbours(survey: Survey) -> Neighbours:
    """Return the walls and floors between each room and each of its neighbours."""
    return _index(survey.partitions)


def passages(survey: Survey) -> Neighbours:
    """Return the same for the walls and floors that have an open passage."""
    holed = {e.id for e in survey.description.elements for o in e.openings if o.kind == "passage"}
    return _index([each for each in survey.partitions if each.id in holed]) if holed else {}


def open_to(survey: Survey, room: Room) -> list[Room]:
    """Return a room and all that share its volume: those with more passage than wall between."""
    volume = [room]
    for member in volume:
        for other in survey.shared(passages).get(member, ()):
            if other not in volume and _is_open(survey.shared(neighbours)[member][other]):
                volume.append(other)
    return volume


def _is_open(partitions: list[Partition]) -> bool:
    holes = [o for each in partitions for o in each.element.openings if o.kind == "passage"]
    whole = sum(each.element.area or 0 for each in partitions)
    return 2 * sum(hole.area or whole for hole in holes) >= whole


def _index(partitions: list[Partition]) -> Neighbours:
    found: Neighbours = defaultdict(dict)
    # Sorted, so that the order of a description never shows in a result.
    for each in sorted(partitions, key=lambda each: each.id):
        if each.a is not each.b:
            found[each.a].setdefault(each.b, []).append(each)
            found[each.b].setdefault(each.a, []).append(each)
    return dict(found)
