"""Traffic noise that enters a room from outdoors: by the SN's formulas, or by EN 12354-3."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.acoustics import windows
from checker.acoustics.decibels import energy_of, energy_sum
from checker.facts.elements.facade import Facade, Window
from checker.facts.elements.outdoors import Outside
from checker.facts.facades.cures import weakest_paths
from checker.facts.facades.envelope import Envelope, outdoor_level
from checker.facts.facades.paths import Path
from checker.facts.fact import Fact, Method, concluded
from checker.facts.insulation.composite import combined_single_numbers
from checker.facts.noise.contribution import Contribution, traffic_nature
from checker.facts.noise.sums import ENERGY_SUM, combined
from checker.facts.remedies import lowest_sufficient, must_reach
from checker.facts.rooms.room import Room
from checker.facts.spectra import in_band
from checker.facts.survey import Survey
from checker.model.labels import LABELS
from checker.model.noise import PERIODS, Period
from checker.model.text import Text, join

_TITLE = Text("транспорт через окна", "traffic through the windows")
_BY_ELEMENTS = Text("транспорт через фасад (EN 12354-3)", "traffic through the facade (EN 12354-3)")
_MIXED = Text(
    "транспорт через фасады (EN 12354-3 и формулы СН)",
    "traffic through the facades (EN 12354-3 and the SN's formulas)",
)
_ANY_ROOM = Method("through_window", "L = L2m − RA,tran + 10 lg So − 10 lg B − 10 lg k")
_SMALL_ROOM = Method("into_small_room", "L = L2m − RA,tran − 5")
_POSITION = Method(
    "window_position",
    Text(
        "при принудительной вентиляции окна закрыты, иначе в режиме проветривания",
        "closed with mechanical ventilation, else ventilating",
    ),
)
_VENTED = Method(
    "window_position",
    Text(
        "окна закрыты: помещение проветривается через открытый клапан",
        "windows closed: an open air inlet ventilates the room",
    ),
)


def traffic_indoors(survey: Survey) -> Iterator[Contribution]:
    for _, street in streets(survey):
        yield from map(street.contribution, PERIODS)


def streets(survey: Survey, outside: Outside | None = None) -> Iterator[tuple[Room, "Street"]]:
    aired = survey.sets.get("aired_by_windows", ())
    for facades in survey.facades_by_room.values():
        if exposed := [facade for facade in facades if facade.lets_traffic_in]:
            room = exposed[0].room
            yield room, Street(room, exposed, room.space.use in aired, outside)


class Street:
    """The way from outdoors into one room."""

    def __init__(
        self, room: Room, facades: Sequence[Facade], aired: bool, outside: Outside | None = None
    ) -> None:
        self._aired, self._outside = aired, outside
        self._room = room
        self._facades = facades
        openings = [window for facade in facades for window in facade.openings]
        vents = [window.kind for window in openings if window.inlet]
        mechanical = room.building.mechanical_ventilation
        self._ratings = {window: window_rating(window, aired and not vents) for window in openings}
        # What lets the windows of a room that needs air count as closed.
        self._shut_by = (vents or [mechanical] * bool(mechanical.value)) if aired else []
        self._position = _VENTED if vents else _POSITION
        self.opened = {
            window: rating
            for window, rating in self._ratings.items()
            if rating is not window.ra_tran and not self._shut_by
        }
        """The ratings of the windows that count in their ventilating position."""
        self._envelopes = {
            f: Envelope(f, self.opened, outside) for f in facades if f.by_elements.value
        }

    @property
    def title(self) -> Text:
        if not self._envelopes:
            return _TITLE
        return _BY_ELEMENTS if len(self._envelopes) == len(self._facades) else _MIXED

    def contribution(self, period: Period) -> Contribution:
        room = self._room
        return Contribution(
            "traffic",
            self.title,
            room.id,
            period,
            *traffic_nature(room),
            octaves=Fact(f"{room.address}.traffic.octaves", LABELS["level"]).as_missing(),
            laeq=self.level(period, "laeq"),
            lamax=self.level(period, "lamax"),
            cure=lambda quantity, gain, band: self._cure(period, quantity, gain),
            by_mean_speed=lambda: self._by_mean_speed(period),
        )

    def _by_mean_speed(self, period: Period) -> Fact:
        facades = {facade.id: facade for facade in self._facades}
        outside = Outside(
            "mean speed", lambda id, when, what: facades[id].outside(when, what, True)
        )
        return Street(self._room, self._facades, self._aired, outside).level(period, "laeq")

    def level(self, period: Period, quantity: str) -> Fact:
        levels = [self._through(facade, period, quantity) for facade in self._facades]
        noise = f"outside[{self._outside.name}]" if self._outside else "traffic"
        address = f"{self._room.address}.{noise}.{period}.{quantity}"
        return combined(address, LABELS[quantity], levels, ENERGY_SUM)

    def _through(self, facade: Facade, period: Period, quantity: str) -> Fact:
        if facade in self._envelopes:
            return self._by_elements(self._envelopes[facade], period, quantity)
        ratings = [self._ratings[window] for window in facade.openings]
        level = self._indoors(facade, period, quantity, ratings)
        if level.value is None:
            # An open window is no better than a closed one, so the closed one gives a lower bound.
            closed = [
                each if each.value is not None else w.ra_tran
                for w, each in zip(facade.openings, ratings, strict=True)
            ]
            bound = self._indoors(facade, period, quantity, closed)
            level.at_least = None if bound.guesses else bound.value
        return level

    def _by_elements(self, envelope: Envelope, period: Period, quantity: str) -> Fact:
        level = envelope.indoors(period, quantity)
        if level.value is None:
            level.at_least = envelope.least_indoors(period, quantity)
        elif self._shut_by:
            address, inputs = f"{level.address}(shut)", [level, *self._shut_by]
            return concluded(address, level.label, level.value, inputs, self._position)
        return level

    def _indoors(self, facade: Facade, period: Period, quantity: str, ratings: list[Fact]) -> Fact:
        room, areas = self._room, [window.area for window in facade.openings]
        outdoor, variant = outdoor_level(facade, self._outside, period, quantity)
        rating = combined_single_numbers(facade, "ra_tran", areas, ratings)
        if room.area.value is None or self.is_small():

            def small(outside: float, ra_tran: float, *_: object) -> float:
                return windows.into_small_room(outside, ra_tran)

            return facade.computed(
                quantity, small, [outdoor, rating, room.area], _SMALL_ROOM, variant
            )
        glazing = facade.computed("area", lambda *parts: sum(parts), areas, variant="openings")
        absorption = [
            in_band(f, "500") for f in (room.absorption.constant, room.absorption.diffuseness)
        ]
        inputs = [outdoor, rating, glazing, *absorption]
        return facade.computed(quantity, windows.through_window, inputs, _ANY_ROOM, variant)

    def is_small(self) -> bool:
        small: bool = self._room.area.value <= windows.LARGEST_SMALL_ROOM
        return small and self._room.building_type.value != "industrial"

    def _heard(self, facade: Facade, period: Period, quantity: str) -> list[tuple[Path, float]]:
        """Split the energy that a facade lets in among its paths."""
        if facade in self._envelopes:
            paths = self._envelopes[facade].paths
        else:
            paths = [
                Path(w.id, w.title, w.area, self._ratings[w], w.rw, w.rw) for w in facade.openings
            ]
        # The SN's formula for a small room needs no area of a lone window.
        passed = [path.passed or 1.0 for path in paths]
        energy = energy_of(self._through(facade, period, quantity).value)
        return [
            (path, energy * part / sum(passed)) for path, part in zip(paths, passed, strict=True)
        ]

    def _cure(self, period: Period, quantity: str, gain: float) -> Text | None:
        """Name the rating that, given to every weaker window, lowers the level by `gain`."""
        if quantity == "level" or self.level(period, quantity).value is None:
            return None
        if self._envelopes:
            heard = [each for f in self._facades for each in self._heard(f, period, quantity)]
            return weakest_paths(heard, sum(energy for _, energy in heard) / energy_of(gain))

        def level_with(floor: float) -> float:
            def raised(rating: Fact) -> Fact:
                return replace(rating, value=max(rating.value, floor))

            return energy_sum(
                [
                    self._indoors(
                        f, period, quantity, [raised(self._ratings[w]) for w in f.openings]
                    ).value
                    for f in self._facades
                ]
            )

        needed = lowest_sufficient(lambda floor: level_with(0) - level_with(floor) >= gain - 1e-9)
        weak = [
            (w, rating) for w, rating in self._ratings.items() if needed and rating.value < needed
        ]
        if not (needed and weak):
            return None
        return must_reach(join(window.title for window, _ in weak), weak[0][1].label, needed)


def window_rating(window: Window, aired: bool) -> Fact:
    """Return RA,тран in the position in which the window keeps its room supplied with air."""
    if not aired or not _airs_its_room(window):
        return window.ra_tran
    mechanical = window.building.mechanical_ventilation
    if mechanical.value is None:
        return concluded(f"{window.address}.ra_tran(in use)", LABELS["ra_tran"], None, [mechanical])
    rating = window.ra_tran if mechanical.value else _ventilating(window)
    address = f"{window.address}.ra_tran(in use)"
    return concluded(address, rating.label, rating.value, [rating, mechanical], _POSITION)


def _airs_its_room(opening: Window) -> bool:
    """Any window does; a door or a vent, where it is rated in a ventilating position."""
    kind = opening.opening.kind
    return kind == "window" or (kind != "passage" and opening.ra_tran_ventilating.value is not None)


def _ventilating(window: Window) -> Fact:
    """An open window is no better than a closed one."""
    opened, closed = window.ra_tran_ventilating, window.ra_tran
    is_known = opened.value is not None and closed.value is not None
    return closed if is_known and closed.value < opened.value else opened
