"""Sound from equipment in its own room and behind a partition (SN 7.2, 7.3, 7.5, 7.12).

Levels are in dB, areas and room constants in m², distances in m. Each function takes one band.
"""

import math

from checker.acoustics.decibels import decibels

SOLID_ANGLES = {"free": 4 * math.pi, "surface": 2 * math.pi, "edge": math.pi, "corner": math.pi / 2}
NEAREST_SOURCES = 5.0
"""Direct sound counts from sources nearer than so many times the nearest one (7.4)."""


def is_far(distance: float, size: float) -> bool:
    """Tell whether a point is at least twice the source's largest dimension away."""
    return distance >= 2 * size


def equal_sources(power: float, count: int) -> float:
    """Return the sound power of `count` equal sources (7.7)."""
    return power + decibels(count)


def direct_share(near_field: float, directivity: float, surface: float) -> float:
    """Return λΦ/S, the direct term of (7.1), (7.2) and (7.4)."""
    return near_field * directivity / surface


def reflected_level(power: float, constant: float, psi: float) -> float:
    """Return the level in the reflected field of a proportionate room (7.3, 7.6)."""
    return power - decibels(constant) + decibels(psi) + 6


def level_in_room(power: float, constant: float, psi: float, direct: float = 0.0) -> float:
    """Return one source's level in its own proportionate room (7.1); (7.4) is the sum of these.

    `direct` is `direct_share` at the point. Without it the point is in the reflected field.
    """
    if not direct:
        return reflected_level(power, constant, psi)
    return power + decibels(direct + 4 * psi / constant)


def behind_partition(
    level: float, r: float, area: float, constant: float, k: float, *passages: float
) -> float:
    """Return the level in a room from the level 2 m before its partition (7.10).

    `passages` are open areas by which sound leaves again; they absorb all that falls on them.
    """
    return level - r + decibels(area / (constant * k + sum(passages)))


def equivalent_level(level: float, running: float, whole: float) -> float:
    """Return the level over `whole` minutes of a source that runs for `running` of them (7.20)."""
    return level + decibels(running / whole)
