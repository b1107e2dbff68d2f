"""The least that a construction insulates and a room absorbs, where that is not stated.

No standard gives these. They bound a level from above, to show that a path cannot matter.
Spectra are in nine octaves from 31.5 Hz.
"""

from checker.acoustics.rooms import room_constant

LOUDEST_LEVEL = 135.0
"""dB in an octave of which nothing is known."""
LOWEST_CEILING = 2.0
"""m, for a room with an area and no volume."""
SMALLEST_VOLUME = 10.0
"""m³, for a room with neither."""
LARGEST_AREA = 100.0
"""m², for an element with no area."""
BAREST_ROOM = 1
"""The type in Table 7.2 that absorbs least."""

# ISO 717-1's curve in octaves, less Rw and less all of the 10 dB by which a spectrum may fall
# short of it. Below 125 Hz it goes on at 3 dB an octave, and above 2000 Hz it stays level.
_BELOW_RW = (32, 29, 26, 17, 10, 7, 6, 6, 6)
# The mass law 20 lg (m f) − 47: for 100 kg/m² up to 35 dB, 40 kg/m² up to 25, 20 kg/m² up to 15.
_ANY_FLOOR = (23, 29, 35, 35, 35, 35, 35, 35, 35)
_ANY_WALL = (15, 21, 25, 25, 25, 25, 25, 25, 25)
_ANY_LEAF = (9, 15, 15, 15, 15, 15, 15, 15, 15)
_UNRATED = {"floor": _ANY_FLOOR, "wall": _ANY_WALL, "facade": _ANY_WALL}
_UNRATED |= {"door": _ANY_LEAF, "window": _ANY_LEAF}
# The traffic spectrum against the same curve, with the 10 dB spent in its lowest octave.
_TRAFFIC_BELOW_RW = 13.0


def least_insulation(kind: str, rw: float | None) -> list[float]:
    """Return R in dB of a part with no spectrum. An unrated vent insulates nothing."""
    unrated = _UNRATED.get(kind, (0,) * len(_BELOW_RW))
    if rw is None:
        return list(unrated)
    pairs = zip(_BELOW_RW, unrated, strict=True)
    return [max(rw - below, min(usual, rw - 6), 0) for below, usual in pairs]


def least_traffic_insulation(rw: float | None) -> float:
    """Return RA,тран in dBA of a part that is rated by Rw alone, or not at all."""
    return 0.0 if rw is None else max(rw - _TRAFFIC_BELOW_RW, 0.0)


def least_constant(volume: float | None, area: float | None, room_type: int | None) -> list[float]:
    """Return B in m² of a room, from as much as is known of it."""
    volume = volume or (area * LOWEST_CEILING if area else SMALLEST_VOLUME)
    constants: list[float] = room_constant(volume, room_type or BAREST_ROOM).tolist()
    return constants
