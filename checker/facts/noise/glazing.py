"""What a window needs in order to keep traffic noise within its room's limits (SN 10.2)."""

from functools import cached_property
from typing import ClassVar, get_args

from checker.acoustics import windows
from checker.acoustics.decibels import decibels
from checker.facts.elements.facade import Facade, Window
from checker.facts.elements.pieces import Constructions
from checker.facts.fact import Fact, Method
from checker.facts.noise.exposures import RoomExposure
from checker.facts.noise.frontage import is_small
from checker.facts.noise.sides import is_one_wall, sides_of
from checker.facts.noise.traffic import Street
from checker.facts.spectra import in_band
from checker.facts.subject import NUMBER, Subject, fact, one_of, stated
from checker.facts.survey import Survey
from checker.model.fabric import Opening
from checker.model.noise import Period
from checker.model.text import Text
from checker.model.values import WindowClass

_SMALL_ROOM = Method(
    "into_small_room",
    Text("−5 + 10 lg n, где n — число сторон с окнами", "−5 + 10 lg n, for n glazed sides"),
)
_ANY_ROOM = Method(
    "through_window",
    Text(
        "10 lg So − 10 lg B − 10 lg k + 10 lg n, где n — число сторон с окнами",
        "10 lg So − 10 lg B − 10 lg k + 10 lg n, for n glazed sides",
    ),
)


class StreetWindow(Window):
    links: ClassVar[dict[str, type[Subject]]] = Window.links | {
        "by_day": RoomExposure,
        "at_night": RoomExposure,
    }

    def __init__(
        self, opening: Opening, facade: Facade, constructions: Constructions, glazed: list[Facade]
    ) -> None:
        """`glazed` are all the facades of the room that have openings."""
        super().__init__(opening, facade, constructions)
        self._glazed = glazed

    sound_class = stated(one_of(get_args(WindowClass)))

    @cached_property
    def by_day(self) -> RoomExposure:
        return self._traffic("day")

    @cached_property
    def at_night(self) -> RoomExposure:
        return self._traffic("night")

    @fact(NUMBER)
    def room_gain(self) -> Fact:
        """The indoor level less the outdoor one, were RA,тран zero. Facades share the limit."""
        found = sides_of(self._glazed)
        sides = [s for each in found for s in ([each] if is_one_wall(each) else zip(each))]
        room, shared = self.room, decibels(len(sides))
        if room.area.value is None or is_small(room):
            small = windows.into_small_room(shared, 0)
            return self.computed("room_gain", lambda _: small, [room.area], _SMALL_ROOM)

        def gain(constant: float, k: float, *areas: float) -> float:
            return windows.through_window(shared, 0, sum(areas), constant, k)

        inputs = [
            in_band(f, "500") for f in (room.absorption.constant, room.absorption.diffuseness)
        ]
        side = next(each for each in sides if self.facade in each)
        inputs += [window.area for facade in side for window in facade.openings]
        return self.computed("room_gain", gain, inputs, _ANY_ROOM)

    @cached_property
    def _street(self) -> Street:
        return Street(self.room, self._glazed, aired=False)

    def _traffic(self, period: Period) -> RoomExposure:
        return RoomExposure(self.room, period, [self._street.contribution(period)])


def street_windows(survey: Survey) -> list[StreetWindow]:
    glazed = {
        id: [f for f in facades if f.openings] for id, facades in survey.facades_by_room.items()
    }
    return [
        StreetWindow(opening, facade, survey.constructions, glazed[facade.room.id])
        for facade in survey.facades
        for opening in facade.element.openings
    ]
