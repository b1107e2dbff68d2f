"""Facts of one room, above all whether it belongs to a flat."""

from collections.abc import Collection
from functools import cached_property
from typing import ClassVar

from checker.facts.fact import Fact
from checker.facts.rooms.absorption import Absorption
from checker.facts.subject import FLAG, NUMBER, TEXT, Subject, fact, one_of, stated
from checker.facts.whole import Whole
from checker.model import uses
from checker.model.building import Space
from checker.model.halls import HALL_KINDS
from checker.model.naming import space_title

UNIT_KINDS = ("flat", "hotel", "dormitory", "premises", "none")

_NEVER_IN_A_FLAT = {*uses.LODGING_USES, *uses.TRADE_USES, *uses.PLANT_USES, "balcony"}
_ANCILLARY = {*uses.FLAT_USES, *uses.COMMON_USES, *uses.PLANT_USES, *uses.OTHER_USES, None}


class Room(Subject):
    name = "room"
    links: ClassVar[dict[str, type[Subject]]] = {"building": Whole}

    def __init__(
        self,
        space: Space,
        building: Whole,
        unit_uses: Collection[str | None],
        stair: bool,
        sources: bool,
    ) -> None:
        """`unit_uses` are the uses of all rooms in the same unit."""
        super().__init__(space, f"spaces[{space.id}]", space_title(space), space.id)
        self.space = space
        self.building = building
        self.space_ids = [space.id]
        self.ifc = space.ifc
        self._unit_uses = unit_uses
        self._stair = stair
        self._sources = sources

    unit = stated(TEXT)
    storey = stated(NUMBER)
    area = stated(NUMBER)
    volume = stated(NUMBER)
    room_type = stated(NUMBER)
    activity = stated(one_of(uses.ACTIVITIES))

    @cached_property
    def absorption(self) -> Absorption:
        return Absorption(self, self.space, self.use)

    @fact(one_of(uses.USES))
    def use(self) -> Fact:
        use = self.stated("use")
        use.classifies = True
        return use

    @fact(one_of(uses.BUILDING_TYPES))
    def building_type(self) -> Fact:
        return self.stated("building_type") if self.space.building_type else self.building.type

    @fact(one_of(HALL_KINDS))
    def hall_kind(self) -> Fact:
        return self.stated("hall.kind")

    @fact(FLAG)
    def has_stair(self) -> Fact:
        return self.concluded("has_stair", self._stair)

    @fact(FLAG)
    def has_sources(self) -> Fact:
        return self.concluded("has_sources", self._sources)

    @fact(FLAG)
    def absorbing_treatment(self) -> Fact:
        """Listed linings or absorbers show it, and so does type 4 of Table 7.2."""
        declared = self.stated("absorbing_treatment")
        if self.absorption.treated:
            return self.concluded("absorbing_treatment", True)
        if declared.value is None and self.room_type.value == 4:
            return self.concluded("absorbing_treatment", True, self.room_type)
        return declared

    @fact(FLAG)
    def has_points(self) -> Fact:
        return self.concluded("has_points", self.id in self.building.rooms_with_points)

    @fact(FLAG)
    def is_enclosed(self) -> Fact:
        return self.concluded("is_enclosed", self.id in self.building.enclosed_rooms)

    @fact(one_of(UNIT_KINDS))
    def unit_kind(self) -> Fact:
        use = self.use
        if self.space.common:
            return self.concluded("unit_kind", "none", self.stated("common"))
        if use.value is None:
            return self.concluded("unit_kind", None, use)
        if self.space.unit is not None:
            kind = _kind_of_unit(self._unit_uses)
            # A bedroom is in a flat however doubtful the flat's number is.
            settled = kind == "flat" and use.value in uses.LIVING_USES
            return self.concluded("unit_kind", kind, *([use] if settled else [use, self.unit]))
        if use.value not in uses.FLAT_USES:
            return self.concluded("unit_kind", "none", use)
        if use.value in uses.LIVING_USES or self.building_type.value in ("residential", None):
            return self.concluded("unit_kind", "flat", use)
        # A toilet in a hotel or an office may be common, part of a suite, or in a caretaker's flat.
        return self.concluded("unit_kind", None, use, self.unit)

    @fact(FLAG)
    def in_flat(self) -> Fact:
        if self.use.value in _NEVER_IN_A_FLAT:
            return self.concluded("in_flat", False, self.use)
        return self.computed("in_flat", lambda kind: kind == "flat", [self.unit_kind])


def _kind_of_unit(unit_uses: Collection[str | None]) -> str:
    if "hotel_room" in unit_uses:
        return "hotel"
    if "dormitory_room" in unit_uses:
        return "dormitory"
    lived_in = any(use in uses.LIVING_USES for use in unit_uses)
    return "flat" if lived_in or _ANCILLARY.issuperset(unit_uses) else "premises"
