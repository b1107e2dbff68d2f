"""A site's levels at their highest and their lowest, where the levels themselves are in doubt."""

from collections.abc import Iterable
from typing import Literal

from checker.facts.fact import Fact, Method, ancestry
from checker.model.labels import Label
from checker.model.text import Text

Bound = Literal["upper", "lower"]
"""`upper` gives no credit for estimated screening; `lower` counts only the known traffic."""

SCREENING = Label(
    Text(
        "экранирование оценено: укажите reduction у препятствий или --accept-estimates",
        "screening is estimated: state the obstacles' reduction, or use --accept-estimates",
    )
)
_KNOWN_PART = Method(
    "site_known_part",
    Text("нижняя граница: только известная часть шума", "a lower bound: the known noise alone"),
)


def lower_bound(level: Fact) -> Fact:
    """Return the lower bound of an unknown level as a level. No estimate is part of it."""
    address = f"{level.address}(at least)"
    found = Fact(address, level.label, level.at_least, "computed", owner=level.owner)
    found.method, found.inputs = _KNOWN_PART, (level,)
    return found


def rests_on_lower_bound(facts: Iterable[Fact]) -> bool:
    return any(fact.method is _KNOWN_PART for fact in ancestry(facts))


def awaits_screening(missing: Iterable[Fact]) -> bool:
    return any(fact.label is SCREENING for fact in missing)
