"""Levels of several noises together, and the reduction that each of them owes."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.acoustics.decibels import energy_sum, round_half_up, whole_decibels
from checker.acoustics.reduction import required_reduction
from checker.facts.fact import Fact, Method, concluded
from checker.facts.noise.contribution import Contribution
from checker.facts.remedies import Advice, Reduction, Remedy, amount
from checker.model.labels import Label
from checker.model.spectrum import OCTAVES
from checker.model.text import Text, number

ENERGY_SUM = Method("energy_sum", "L = 10 lg Σ 10^(0.1 Li)")
LOUDEST = Method("loudest", "L = max Li")
# The most by which a level may exceed a whole number and still be rounded to it.
_ROUNDS_DOWN = 0.44


def combined(address: str, label: Label, levels: Sequence[Fact], method: Method) -> Fact:
    """Add levels or take the loudest. Those that are known still give a lower bound."""
    if len(levels) == 1:
        return replace(levels[0])
    merge: Callable[[list[float]], float] = max if method is LOUDEST else energy_sum
    known = [fact.value for fact in levels if fact.value is not None]
    whole = merge(known) if len(known) == len(levels) else None
    total = concluded(address, label, whole, levels, method)
    # A bound fails a design outright, which no estimate may do.
    bounds = [fact.value for fact in levels if fact.value is not None and not fact.guesses]
    bounds += [f.at_least for f in levels if f.value is None and f.at_least is not None]
    total.at_least = merge(bounds) if whole is None and bounds else None
    return total


def combined_spectra(address: str, label: Label, spectra: Sequence[Fact]) -> Fact:
    if len(spectra) == 1:
        return replace(spectra[0])
    known = {b: [f.value[b] for f in spectra if f.value and b in f.value] for b in OCTAVES}
    sums = {band: energy_sum(levels) for band, levels in known.items() if levels}
    whole = {band: level for band, level in sums.items() if len(known[band]) == len(spectra)}
    total = concluded(address, label, whole, spectra, ENERGY_SUM)
    total.at_least = sums
    return total


def no_quieter_than(found: Fact, other: Fact) -> Fact:
    """Raise a spectrum in the bands where another route to it gives more."""
    levels, others = found.value or {}, other.value or {}
    louder = {band: level for band, level in others.items() if level > levels.get(band, level)}
    if not louder:
        return found
    address = f"{found.address}(raised)"
    return concluded(address, found.label, levels | louder, [found, other], LOUDEST)


def reduction_advice(
    quantity: str, label: Label, noises: Sequence[Contribution], levels: Sequence[Fact]
) -> Advice:
    def advise(limit: float, band: str | None) -> Remedy | None:
        found = ((noise, _at(fact, band)) for noise, fact in zip(noises, levels, strict=True))
        heard = sorted(((n, v) for n, v in found if v is not None), key=lambda entry: -entry[1])
        if not heard:
            return None
        # Maxima do not add up, so each source has the whole limit to itself.
        count = 1 if quantity == "lamax" else len(heard)
        reductions = [
            Reduction(
                noise.id,
                round_half_up(level, 0.1),
                whole_decibels(required_reduction(level, limit, count)),
            )
            for noise, level in heard
        ]
        loudest, level = heard[0]
        needed = max(reductions[0].needed, 1.0)
        text = loudest.title + Text(": снизить на ", ": reduce by ") + amount(needed, label)
        text += Text(" — с ", ", from ") + number(whole_decibels(level))
        text += Text(" до ", " to ") + number(whole_decibels(level) - needed)
        if others := sum(each.needed > 0 for each in reductions[1:]):
            text += Text(
                f"; снижения требуют ещё источников: {others}", f"; {others} more must fall"
            )
        gain = level - (whole_decibels(level) - needed + _ROUNDS_DOWN)
        if cure := loudest.cure and loudest.cure(quantity, gain, band):
            text += ". " + cure
        return Remedy(text, reductions)

    return advise


def _at(level: Fact, band: str | None) -> float | None:
    known = level.value if level.value is not None else level.at_least
    return known.get(band) if isinstance(known, dict) else known
