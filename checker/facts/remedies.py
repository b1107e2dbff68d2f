"""What would mend a failed comparison."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from checker.model.labels import UNITS, Label
from checker.model.text import Text, as_text, number


class Reduction(NamedTuple):
    """How much quieter one source must be."""

    source: str
    level: float
    needed: float


class Remedy(NamedTuple):
    text: Text
    reductions: Sequence[Reduction] = ()


_BOUNDS = {
    (True, False): Text(" нужно не менее ", " must be at least "),
    (True, True): Text(" нужно больше ", " must be more than "),
    (False, False): Text(" нужно не более ", " must be at most "),
    (False, True): Text(" нужно меньше ", " must be less than "),
}

Advice = Callable[[float, str | None], Remedy | None]
"""Takes the limit that was missed, and the band if there is one."""


def amount(value: float, label: Label) -> Text:
    unit = UNITS.get(label.unit or "")
    return number(value) + (" " + unit if unit else as_text(""))


def must_reach(
    owner: Text, label: Label, value: float, at_least: bool = True, strict: bool = False
) -> Text:
    """Return `door d: Rw must be at least 31 dB`."""
    return (
        owner
        + ": "
        + (label.symbol or label.words)
        + _BOUNDS[at_least, strict]
        + amount(value, label)
    )


def lowest_sufficient(is_enough: Callable[[float], bool]) -> float | None:
    """Return the lowest whole number of dB that is enough, or None if no real rating is."""
    return next((float(value) for value in range(121) if is_enough(value)), None)
