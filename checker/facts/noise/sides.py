"""The sides of a room: its facades, taken together where they are one wall."""

from collections import defaultdict
from collections.abc import Hashable, Iterable

from checker.facts.elements.facade import Facade

Side = tuple[Facade, ...]

_IN_ONE_PLANE = 10.0
"""Degrees of azimuth."""


def sides_of(facades: Iterable[Facade]) -> list[Side]:
    """Return together the facades that look one way; with no azimuth, those with equal levels."""
    sides: dict[Hashable, list[Facade]] = defaultdict(list)
    bearings: list[float] = []
    for facade in sorted(facades, key=lambda each: (_azimuth(each) or 0, each.id)):
        if (azimuth := _azimuth(facade)) is None:
            sides[repr(facade.element.outward), repr(facade.element.outdoor)].append(facade)
            continue
        near = (b for b in bearings if abs((azimuth - b + 180) % 360 - 180) <= _IN_ONE_PLANE)
        if (bearing := next(near, None)) is None:
            bearings.append(bearing := azimuth)
        sides[bearing].append(facade)
    return [tuple(side) for side in sides.values()]


def _azimuth(facade: Facade) -> float | None:
    """A wall onto a balcony states the direction from its first room to its second."""
    element = facade.element
    if element.azimuth is None:
        return None
    return (element.azimuth + 180 * (element.space_ids[0] != facade.room.id)) % 360
