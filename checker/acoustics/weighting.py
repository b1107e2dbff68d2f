"""The A-weighting of IEC 61672-1 in octaves."""

from collections.abc import Sequence

from checker.acoustics.arrays import Floats
from checker.acoustics.decibels import energy_sum

A_WEIGHTING = (-39.4, -26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1)


def a_weighted(octaves: Sequence[float] | Floats) -> float:
    """Return LA in dBA from the levels in dB of the nine octaves from 31.5 Hz (SN 3.39)."""
    return energy_sum([level + weight for level, weight in zip(octaves, A_WEIGHTING, strict=True)])
