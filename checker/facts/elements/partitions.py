"""Facts of the walls, floors and stairs between rooms."""

from collections.abc import Sequence
from functools import cached_property
from typing import ClassVar, get_args

from checker.facts.elements.pieces import Constructions, Fabric, is_open_well, rating_slot
from checker.facts.fact import Fact
from checker.facts.rooms.room import Room
from checker.facts.subject import (
    FLAG,
    NUMBER,
    Subject,
    fact,
    one_of,
    stated,
)
from checker.facts.whole import Whole
from checker.model.fabric import BowlingZone, Element
from checker.model.text import Text
from checker.model.uses import USES


class Partition(Fabric):
    """A wall, floor or stair with its rooms `a` and `b`. A stair has its own room on both sides."""

    name = "element"
    links: ClassVar[dict[str, type[Subject]]] = {"building": Whole, "a": Room, "b": Room}

    def __init__(
        self, element: Element, rooms: Sequence[Room], constructions: Constructions
    ) -> None:
        super().__init__(element, rooms, constructions)
        self.a, self.b = rooms[0], rooms[-1]

    def views(self) -> Sequence[Subject]:
        return self._both_orders

    @cached_property
    def _both_orders(self) -> Sequence[Subject]:
        if self.a is self.b:
            return (self,)
        flipped = type(self)(self.element, self.rooms, self._constructions)
        flipped.a, flipped.b = self.b, self.a
        flipped._both_orders = flipped, self
        return self, flipped

    def in_words(self) -> Text:
        return _role_of(self.a) + " ↔ " + _role_of(self.b)

    kind = stated(one_of(["wall", "floor", "stair"]))
    lnw = rating_slot("lnw")
    lnw_upward = rating_slot("lnw_upward")
    lnw_sideways = rating_slot("lnw_sideways")
    bowling_zone = stated(one_of(get_args(BowlingZone)))

    @fact(FLAG)
    def same_unit(self) -> Fact:
        units = self.a.unit, self.b.unit
        if all(unit.value is not None for unit in units):
            return self.concluded("same_unit", units[0].value == units[1].value, *units)
        for room in self.rooms:
            if room.unit_kind.value == "none":
                return self.concluded("same_unit", False, room.unit_kind)
        return self.concluded("same_unit", None, *units)

    @fact(FLAG)
    def has_stair_well(self) -> Fact:
        wells = (each for each in self.openings if is_open_well(each.opening))
        found = [each.kind for each in wells if self.element.kind == "floor"]
        return self.concluded("has_stair_well", bool(found), *found)

    @fact(NUMBER)
    def open_share(self) -> Fact:
        """Return the part of its area that open passages take, from 0 to 1."""
        holes = [each.area for each in self.openings if each.opening.kind == "passage"]
        if not holes:
            return self.concluded("open_share", 0.0)
        return self.computed("open_share", lambda whole, *of: sum(of) / whole, [self.area, *holes])

    @fact(NUMBER)
    def rw_with_doors(self) -> Fact:
        """Return its Rw with every opening but a floor's stair wells."""
        if not self.has_stair_well.value:
            return self.rw
        return self._combined("rw_with_doors", lambda opening: not is_open_well(opening))


def _role_of(room: Room) -> Text:
    return USES.get(room.role.value) or room.title


class Wall(Partition):
    name = "wall"


class Floor(Partition):
    name = "floor"
    links: ClassVar[dict[str, type[Subject]]] = Partition.links | {"above": Room, "below": Room}

    @property
    def above(self) -> Room:
        return self.rooms[0]

    @property
    def below(self) -> Room:
        return self.rooms[1]

    def in_words(self) -> Text:
        above = Text("сверху ", "") + _role_of(self.above)
        return above + Text(", снизу ", " over ") + _role_of(self.below)


class Stair(Partition):
    name = "stair"
    links: ClassVar[dict[str, type[Subject]]] = Partition.links | {"room": Room}

    @property
    def room(self) -> Room:
        return self.rooms[0]
