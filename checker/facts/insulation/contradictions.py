"""A spectrum that is better than the rating stated beside it."""

from collections.abc import Sequence

from checker.facts.fact import Fact, Method, concluded
from checker.model.text import Text, number

_LOWERED = Method(
    "worse_description",
    Text(
        "спектр снижен на столько, на сколько он лучше указанного индекса",
        "the spectrum, lowered by as much as it is better than the stated rating",
    ),
)
# dB. Ratings are whole numbers, and octaves hide the dips that lower a rating from thirds.
_BY_THIRDS, _BY_OCTAVES = 1, 4


def no_better_than_claimed(
    found: Fact, ratings: Sequence[tuple[Fact, Fact | None]], in_thirds: bool
) -> Fact:
    """Return a spectrum, or a rating from it, lowered and in doubt if a stated rating is worse.

    `ratings` pairs each stated rating with the same rating of the spectrum.
    """
    gaps = [
        (rated.value - claim.value, claim)
        for claim, rated in ratings
        if rated and None not in (claim.value, rated.value) and not claim.guesses
    ]
    gap, claim = max(gaps, key=lambda entry: entry[0], default=(0, found))
    if found.value is None or gap < (_BY_THIRDS if in_thirds else _BY_OCTAVES):
        return found
    value: dict[str, float] | float
    if isinstance(found.value, dict):
        value = {band: max(level - gap, 0.0) for band, level in found.value.items()}
    else:
        value = max(found.value - gap, 0.0)
    lowered = concluded(f"{found.address}(lowered)", found.label, value, [found, claim], _LOWERED)
    lowered.source = (
        Text("спектр противоречит индексу, исправьте одно из двух: ", "the spectrum contradicts ")
        + Text("", "the rating, so correct one of them: ")
        + claim.label.words
        + Text(" — указано ", " is stated as ")
        + number(claim.value, 1)
        + Text(", по спектру ", ", and by the spectrum it is ")
        + number(claim.value + gap, 1)
    )
    lowered.owner, lowered.may_fail = found.owner, True
    return lowered.as_guess(doubtful=True)
