"""The least that a construction insulates and a room absorbs, where that is not stated.

No standard gives these. They bound a level from above, to show that a path cannot matter.
Spectra are in nine octaves from 31.5 Hz.
"""

import math

from checker.acoustics.rooms import room_constant

LOUDEST_LEVEL = 135.0
"""dB in an octave of which nothing is known."""
LOWEST_CEILING = 2.0
"""m, for a room with an area and no volume."""
LOWEST_STOREY = 2.5
"""m from floor to floor."""
SMALLEST_VOLUME = 10.0
"""m³, for a room with neither."""
LARGEST_AREA = 100.0
"""m², for an element with no area."""
BAREST_ROOM = 1
"""The type in Table 7.2 that absorbs least."""

# ISO 717-1's curve in octaves, less Rw and less all of the 10 dB by which a spectrum may fall
# short of it. Below 125 Hz it goes on at 3 dB an octave, and above 2000 Hz it stays level.
_BELOW_RW = (32, 29, 26, 17, 10, 7, 6, 6, 6)
# Rw does not cover the two lowest octaves, where a double leaf resonates. For each: its centre, how
# far a stud wall may fall below its Rw, and the most that a part of unknown mass is credited with.
_BELOW_THE_RATING = ((31.5, 42, 14), (63.0, 39, 20))
_BELOW_MASS_LAW = 6.0
# Boards on joists; a sheet of plasterboard on each side of a stud; a light door with a gap under
# it and a grille, open over a tenth of its area; a thin double pane.
_ANY_FLOOR = (10, 14, 18, 22, 26, 30, 30, 30, 30)
_ANY_WALL = (6, 8, 12, 18, 20, 20, 20, 20, 20)
_ANY_DOOR = (3, 6, 8, 9, 10, 10, 10, 10, 10)
_ANY_WINDOW = (6, 10, 12, 12, 15, 15, 15, 15, 15)
_UNRATED = {"floor": _ANY_FLOOR, "wall": _ANY_WALL, "facade": _ANY_WALL}
_UNRATED |= {"door": _ANY_DOOR, "window": _ANY_WINDOW}
# The traffic spectrum against the same curve, with the 10 dB spent in its lowest octave.
_TRAFFIC_BELOW_RW = 13.0


def least_insulation(kind: str, rw: float | None, mass: float | None = None) -> list[float]:
    """Return R in dB of a part with no spectrum. An unrated vent insulates nothing.

    `mass` is that of a single leaf, in kg/m².
    """
    unrated = _UNRATED.get(kind, (0,) * len(_BELOW_RW))
    if rw is None:
        return list(unrated)
    pairs = zip(_BELOW_RW, unrated, strict=True)
    found = [max(rw - below, min(usual, rw - 6), 0) for below, usual in pairs]
    for index, (frequency, below, most) in enumerate(_BELOW_THE_RATING):
        by_mass = 20 * math.log10(mass * frequency) - 47 - _BELOW_MASS_LAW if mass else 0.0
        found[index] = min(found[index], max(unrated[index], min(rw - below, most), by_mass))
    return found


def least_traffic_insulation(rw: float | None) -> float:
    """Return RA,тран in dBA of a part that is rated by Rw alone, or not at all."""
    return 0.0 if rw is None else max(rw - _TRAFFIC_BELOW_RW, 0.0)


def least_constant(volume: float | None, area: float | None, room_type: int | None) -> list[float]:
    """Return B in m² of a room, from as much as is known of it."""
    volume = volume or (area * LOWEST_CEILING if area else SMALLEST_VOLUME)
    constants: list[float] = room_constant(volume, room_type or BAREST_ROOM).tolist()
    return constants
