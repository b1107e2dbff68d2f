"""What the data of a noise say of its character (SN 3.24, 3.28, 3.35)."""

from collections.abc import Sequence

STEADY_RANGE = 5.0
"""dBA: the most by which a steady noise changes."""
_TONE = 10.0
"""dB by which a third with a tone stands over its neighbours."""
_DIGITS = 6


def is_beyond_steady(rise: float) -> bool:
    """Tell whether a noise whose maximum is `rise` dBA over its usual level must fluctuate."""
    return round(rise, 1) > STEADY_RANGE


def is_level(rise: float) -> bool:
    """Tell whether a noise never rises over its equivalent level, and so never falls below it."""
    return round(rise, 1) <= 0


def has_tone(thirds: Sequence[float | None]) -> bool:
    """Tell whether one of consecutive thirds stands out from both of its neighbours."""
    return any(
        round(level - max(below, above), _DIGITS) >= _TONE
        for below, level, above in zip(thirds, thirds[1:], thirds[2:], strict=False)
        if below is not None and level is not None and above is not None
    )
