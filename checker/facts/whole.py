"""Facts of the building as a whole."""

from functools import cached_property
from typing import get_args

from checker.facts.fact import Fact
from checker.facts.subject import FLAG, NUMBER, Subject, fact, one_of, stated
from checker.model.building import Building
from checker.model.text import Text
from checker.model.uses import BUILDING_TYPES, LIVING_USES, TRADE_USES
from checker.model.values import CategoryLetter


class Whole(Subject):
    name = "building"

    def __init__(self, description: Building) -> None:
        super().__init__(description.building, "building", Text("здание", "building"), "building")
        self.description = description
        self.building = self

    @cached_property
    def enclosed_rooms(self) -> set[str]:
        elements = (each for each in self.description.elements if each.kind != "stair")
        return {id for element in elements for id in element.space_ids}

    @cached_property
    def rooms_with_points(self) -> set[str | None]:
        return {point.space for point in self.description.reference_points}

    type = stated(one_of(BUILDING_TYPES))
    category = stated(one_of(get_args(CategoryLetter)))
    stars = stated(NUMBER)
    mechanical_ventilation = stated(FLAG)
    resort_area = stated(FLAG)
    existing_situation = stated(FLAG)
    noise_shielding = stated(FLAG)
    lab_margin = stated(NUMBER)

    @fact(FLAG)
    def has_business(self) -> Fact:
        spaces = self.description.spaces
        return self.concluded("has_business", any(space.use in TRADE_USES for space in spaces))

    @fact(FLAG)
    def has_flats(self) -> Fact:
        spaces = self.description.spaces
        return self.concluded("has_flats", any(space.use in LIVING_USES for space in spaces))


Whole.links = {"building": Whole}
