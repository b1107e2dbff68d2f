"""A facade as one resulting insulation, and the level that it lets in (DSTU 7.12, 8.5)."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from checker.acoustics.facades.transmission import apparent_insulation
from checker.acoustics.site import indoors
from checker.facts.elements.facade import Facade, Window
from checker.facts.fact import Fact, Method
from checker.facts.insulation.composite import composite_rating
from checker.facts.noise.contribution import Contribution, traffic_nature
from checker.facts.noise.sums import ENERGY_SUM, LOUDEST, combined
from checker.facts.noise.traffic import window_rating
from checker.facts.rooms.room import Room
from checker.facts.site.noises import plant_before
from checker.facts.spectra import in_band
from checker.facts.survey import Survey
from checker.model.labels import LABELS
from checker.model.noise import PERIODS, Period
from checker.model.site.sources import SiteSource
from checker.model.text import Text

QUANTITIES = ("laeq", "lamax")

_TITLE = Text("внешний шум через фасад", "outdoor noise through the facade")
_BY_ROOM_TYPE = Text(
    "оценка по объёму и типу помещения; укажите reverberation или surfaces",
    "estimated from the room's volume and type; state reverberation or surfaces",
)
_ANY_ROOM = Method("shell_gain", "K = 10 lg (S / A) + 2")
_DWELLING = Method("dwelling_gain", "K = −3")
_INDOORS = Method("behind_shell", "L = L2m − R′A,tran − ΔR′ + K")
_ABSORPTION = Method(
    "shell_absorption",
    Text(
        "A = B S / (B + S), среднее по 125–1000 Гц", "A = B S / (B + S), the mean over 125–1000 Hz"
    ),
)
_CORRECTION = Method(
    "spectrum_correction",
    Text(
        "наименьшая ΔR′ из всех источников; 0, если они неизвестны",
        "the least ΔR′ of the sources; 0 if they are not known",
    ),
)


class ShellPart(NamedTuple):
    """The m² of one part of a facade, and its RA,тран."""

    size: Fact
    rating: Fact


class Shell:
    """The outer wall of a room together with its openings, as they stand when it is lived in."""

    def __init__(self, facade: Facade, survey: Survey) -> None:
        self.facade = facade
        self.room = facade.room
        self._survey = survey

    @cached_property
    def panes(self) -> dict[Window, ShellPart]:
        """The openings that have an area. They are open only where nothing else brings air."""
        openings = self.facade.openings
        aired = (
            self._has_use("aired_by_windows")
            and self.room.building.mechanical_ventilation.value is False
            and not any(window.inlet for each in self._facades for window in each.openings)
        )
        return {w: ShellPart(w.area, window_rating(w, aired)) for w in openings if not w.is_small}

    @cached_property
    def inlets(self) -> list[ShellPart]:
        return [ShellPart(w.inlet.size, w.inlet.traffic) for w in self.facade.openings if w.inlet]

    @cached_property
    def wall(self) -> list[ShellPart]:
        facade = self.facade
        return [ShellPart(facade.solid_area, facade.ra_tran)] if facade.has_solid.value else []

    @cached_property
    def insulation(self) -> Fact:
        facade = self.facade
        parts = [*self.wall, *self.panes.values()] or [ShellPart(facade.area, facade.ra_tran)]
        return composite_rating(facade, "ra_tran", parts, self.inlets)

    @cached_property
    def gain(self) -> Fact:
        room, facade = self.room, self.facade
        if room.role.value is None or (self._has_use("like_dwellings") and not _has_finishes(room)):
            gain = indoors.DWELLING_GAIN
            return facade.computed("shell_gain", lambda _: gain, [room.role], _DWELLING)
        inputs = [facade.area, _absorption(room)]
        return facade.computed("shell_gain", indoors.room_gain, inputs, _ANY_ROOM)

    def outdoor(self, period: Period, quantity: str) -> Fact:
        """Traffic and the site's other sources together, 2 m from the facade."""
        others = plant_before(self._survey, self.facade.id, period)
        levels = [self.facade.outside(period, quantity)]
        levels += [noise.laeq if quantity == "laeq" else noise.peak for noise in others]
        address = f"{self.facade.address}.outside({period}, {quantity})"
        method = ENERGY_SUM if quantity == "laeq" else LOUDEST
        return combined(address, LABELS[f"outdoor_{period}_{quantity}"], levels, method)

    def correction(self, period: Period, quantity: str) -> Fact:
        """ΔR′ of Table 12. A level that is typed in does not say what it comes from."""
        site = self._survey.description.site
        typed = self.facade.stated(f"outdoor.{period}.{quantity}").value is not None
        sources = site.sources if site and self.panes and not typed else []
        kinds = [_row_of(each, period) for each in sources if period not in each.silent]
        value = indoors.spectrum_correction(kinds, self._state)
        variant = f"{period}, {quantity}"
        return self.facade.computed("spectrum_correction", lambda: value, [], _CORRECTION, variant)

    def level(self, period: Period, quantity: str) -> Fact:
        outdoor = self.outdoor(period, quantity)
        correction = self.correction(period, quantity)
        inputs = [outdoor, self.insulation, correction, self.gain]
        variant = f"indoors, {period}, {quantity}"
        level = self.facade.computed(quantity, indoors.indoor_level, inputs, _INDOORS, variant)
        if level.value is None:
            level.at_least = self._least(outdoor, correction)
        return level

    def _least(self, outdoor: Fact, correction: Fact) -> float | None:
        """What the known parts let in, were all the others to let in nothing."""
        outside = outdoor.value if outdoor.value is not None else outdoor.at_least
        area, parts = self.facade.area, [*self.wall, *self.panes.values(), *self.inlets]
        sure = [part for part in parts if all(map(_is_sure, part))]
        if outside is None or outdoor.guesses or not (sure and _is_sure(area)):
            return None
        if not _is_sure(self.gain):
            return None
        sizes, ratings = zip(*((size.value, rating.value) for size, rating in sure), strict=True)
        best = apparent_insulation(area.value, sizes, ratings)
        return indoors.indoor_level(outside, best, correction.value, self.gain.value)

    @property
    def _state(self) -> indoors.WindowState:
        if any(part.rating is not window.ra_tran for window, part in self.panes.items()):
            return "open"
        vented = any(window.opening.kind == "vent" for window in self.facade.openings)
        return "ventilator" if vented or self.inlets else "closed"

    @property
    def _facades(self) -> list[Facade]:
        return self._survey.facades_by_room[self.room.id]

    def _has_use(self, uses: str) -> bool:
        return self.room.role.value in self._survey.sets.get(uses, ())


def shells(survey: Survey) -> dict[str, list[Shell]]:
    """By room."""
    return {
        room: [Shell(facade, survey) for facade in facades]
        for room, facades in survey.facades_by_room.items()
    }


def noise_through_shells(survey: Survey) -> Iterator[Contribution]:
    for walls in survey.shared(shells).values():
        room = walls[0].room
        for period in PERIODS:
            yield Contribution(
                "traffic",
                _TITLE,
                room.id,
                period,
                *traffic_nature(room),
                octaves=room.concluded("octaves", None),
                laeq=_let_in(walls, period, "laeq"),
                lamax=_let_in(walls, period, "lamax"),
            )


def _let_in(walls: list[Shell], period: Period, quantity: str) -> Fact:
    address = f"{walls[0].room.address}.from_outside({period}, {quantity})"
    levels = [wall.level(period, quantity) for wall in walls]
    return combined(address, LABELS[quantity], levels, ENERGY_SUM)


def _is_sure(fact: Fact) -> bool:
    return fact.value is not None and not fact.guesses


def _row_of(source: SiteSource, period: Period) -> str:
    flights = getattr(source.flights, period, None)
    return "jet" if flights and all(each.engine == "jet" for each in flights) else source.kind


def _has_finishes(room: Room) -> bool:
    space = room.space
    return bool(space.reverberation or space.reverberation_untreated or space.surfaces)


def _absorption(room: Room) -> Fact:
    def mean(surface: float, *constants: float) -> float:
        return indoors.mean_absorption_area(constants, surface)

    constants = [in_band(room.absorption.constant, band) for band in indoors.ABSORPTION_BANDS]
    inputs = [room.absorption.surface, *constants]
    area = room.computed("absorption_area", mean, inputs, _ABSORPTION, "mean")
    if _has_finishes(room):
        return area
    # The DSTU has no table of rooms, so the SN's only stands in.
    area.source = _BY_ROOM_TYPE
    return area.as_guess()
