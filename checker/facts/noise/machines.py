"""What is known of a source by itself: its power, its geometry and its hours."""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import TypeVar

from checker.acoustics import indoors
from checker.acoustics.weighting import a_weighted
from checker.facts.fact import Fact, Method, concluded
from checker.facts.noise.contribution import Contribution
from checker.facts.noise.stated import nature_of
from checker.facts.rooms.room import Room
from checker.facts.spectra import as_octaves, by_octave, through_bounds, weighted_level
from checker.facts.subject import Holder
from checker.facts.survey import Survey
from checker.facts.territories import Ground
from checker.model.labels import LABELS
from checker.model.noise import PERIODS, Period
from checker.model.sources import MINUTES, Equipment, Radiator, SoundPath
from checker.model.spectrum import OCTAVES
from checker.model.text import Text, as_text
from checker.model.uses import WORK_USES

E = TypeVar("E", bound=Equipment)

_EQUAL_SOURCES = Method("equal_sources", "Lw + 10 lg n")
_BETWEEN = Method("between_positions", Text("r = |источник − точка|", "r = |source − point|"))
_UNIFORM = Method("uniform_radiation", Text("Φ = 1, если не указан", "Φ = 1 where none is stated"))
_SOLID_ANGLE = Method("solid_angle", Text("Ω = 4π, 2π, π или π/2", "Ω = 4π, 2π, π or π/2"))
_INTERMITTENT = Method("intermittent", "Leq = L + 10 lg (τ / T)")
_AT_PEAK = Method("at_peak", "Lmax = L + Lw,max − Lw")
_COINCIDE = Text("точка совпадает с центром источника", "the point is at the source's centre")


class Emitter(Holder):
    def __init__(self, radiator: Radiator, address: str, title: Text) -> None:
        super().__init__(radiator, address, title)
        self._position = radiator.position
        self.paths = {path.to: path for path in radiator.paths}

    def path(self, to: str) -> Holder:
        record = self.paths.get(to) or SoundPath(to=to)
        return Holder(record, f"{self.address}.paths[{to}]", self.title + " → " + to)

    def stated_level(self, to: str) -> Fact:
        return as_octaves(self.path(to).stated("octaves"))

    def beyond_range(self, to: str, why: Text) -> Fact:
        """No formula covers this place, so its level has to be stated."""
        level = self.path(to).stated("octaves").as_missing()
        level.source = why
        return level

    def distance(self, to: str, place: Holder | None = None) -> Fact:
        """As stated, else between the positions of the source and the place."""
        path = self.path(to)
        stated = path.stated("distance")
        if stated.value is not None or place is None or self._position is None:
            return stated
        ends = [self.stated("position"), place.stated("position")]
        found = path.computed("distance", math.dist, ends, _BETWEEN, "by position")
        if found.value == 0:
            stated.source = _COINCIDE
        return found if found.value else stated

    @cached_property
    def directivity(self) -> Fact:
        stated = self.stated("directivity")
        if stated.value is not None:
            return stated
        return self.computed("directivity", lambda: 1.0, [], _UNIFORM)

    @cached_property
    def solid_angle(self) -> Fact:
        placement = self.stated("placement")
        return self.computed("solid_angle", indoors.SOLID_ANGLES.get, [placement], _SOLID_ANGLE)


class Machine(Emitter):
    def __init__(self, equipment: Equipment, collection: str) -> None:
        title = as_text(equipment.name or equipment.id)
        super().__init__(equipment, f"{collection}[{equipment.id}]", title)
        self.equipment = equipment
        self.id = equipment.id
        self.periods: list[Period] = [
            period
            for period in PERIODS
            if equipment.period in (None, period) or getattr(equipment.operation, period, None)
        ]

    @cached_property
    def power(self) -> Fact:
        """Of all `count` units together."""
        one = as_octaves(self.stated("lw"))
        if self.equipment.count == 1:
            return one
        inputs = [one, self.stated("count")]
        return by_octave(
            f"{self.address}.lw(all)", "lw", indoors.equal_sources, inputs, _EQUAL_SOURCES
        )

    @cached_property
    def nature(self) -> tuple[Fact, Fact, Fact]:
        kind, steady, tonal = nature_of(self)
        if steady.value is None:
            steady = self.concluded(
                "steady", not (self.equipment.operation or self.equipment.lw_max)
            )
        return kind, steady, tonal

    def heard(self, place: Room | Ground, period: Period, running: Fact) -> Contribution:
        """`running` is the level that it makes there while it runs."""
        octaves = self._averaged(running, place, period)
        return Contribution(
            self.id,
            self.title,
            place.id,
            period,
            *self.nature,
            octaves=octaves,
            laeq=_weighted(octaves),
            lamax=self._peak(running),
            timed=self.equipment.period is not None,
        )

    def _averaged(self, running: Fact, place: Room | Ground, period: Period) -> Fact:
        if self.equipment.operation is None:
            return running
        if _works_in_shifts(place):
            times = [self.stated("operation.per_shift"), self.stated("operation.shift")]
        else:
            whole = concluded(f"minutes.{period}", LABELS["whole_time"], MINUTES[period], [])
            times = [self.stated(f"operation.{period}"), whole]
        address = f"{running.address}({period})"
        inputs = [running, *times]
        return through_bounds(address, indoors.equivalent_level, inputs, _INTERMITTENT)

    def _peak(self, running: Fact) -> Fact:
        equipment, peak = self.equipment, running
        if equipment.lw_max or (equipment.character == "fluctuating" and not equipment.operation):
            inputs = [running, *(as_octaves(self.stated(name)) for name in ("lw_max", "lw"))]
            address = f"{running.address}(max)"
            peak = through_bounds(address, lambda a, b, c: a + b - c, inputs, _AT_PEAK)
        level = _weighted(peak)
        level.address, level.label = f"{running.address}.lamax", LABELS["lamax"]
        return level


def _works_in_shifts(place: Room | Ground) -> bool:
    if isinstance(place, Room):
        return place.role.value in WORK_USES and not place.in_flat.value
    return bool(place.use.value == "works_grounds")


def _weighted(octaves: Fact) -> Fact:
    """The bands that are known still give a lower bound."""
    level = weighted_level(octaves, f"{octaves.address}.laeq")
    if level.value is None or level.guesses:
        floor, ceiling = octaves.floor, octaves.ceiling or {}
        if floor:
            level.at_least = a_weighted([floor.get(band, -math.inf) for band in OCTAVES])
        if len(ceiling) == len(OCTAVES):
            level.at_most = a_weighted([ceiling[band] for band in OCTAVES])
    return level


def machines_by_room(survey: Survey) -> dict[str, list[Machine]]:
    found: dict[str, list[Machine]] = defaultdict(list)
    for source in _regulated(survey, survey.description.sources):
        found[source.space].append(Machine(source, "sources"))
    return dict(found)


def _regulated(survey: Survey, sources: Sequence[E]) -> list[E]:
    exempt = survey.sets.get("exempt_sources", ())
    return sorted((s for s in sources if s.source_kind not in exempt), key=lambda s: s.id)


def machines_outdoors(survey: Survey) -> list[tuple[Machine, bool]]:
    """Each with whether it is heard only at the places that it lists."""
    sources = _regulated(survey, survey.description.outdoor_sources)
    return [(Machine(source, "outdoor_sources"), source.only_listed) for source in sources]
