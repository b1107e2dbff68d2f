"""Constructions: one for each type of part, and one for each stack of types in series."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from checker.model.fabric import Construction
from checker.model.origins import Origin
from checker.model.text import Text
from checker.readers.ifc.adjacency.partitions import Stack
from checker.readers.ifc.contents.parts import Aperture, Fabric, Part
from checker.readers.ifc.data.materials import Materials
from checker.readers.ifc.data.properties import (
    Fields,
    Properties,
    Stated,
    Values,
    as_arguments,
    overlaid,
    values_of,
)
from checker.readers.ifc.data.relations import Relations
from checker.readers.ifc.data.type_names import TypeName, type_name
from checker.readers.ifc.describing.series import Member, in_series, layers_in_series, thinnest
from checker.readers.ifc.entities import UniqueIds, digest

Thing = Part | Aperture

_LAYERED = ("wall", "slab", "covering")
_OF_TYPE = Text(
    "; это значение типа, а собственное значение элемента не принято: ",
    "; this is the type's value, and the part's own was not taken: ",
)


@dataclass(frozen=True)
class Rating:
    """The construction of a stack, a door or a window, and what its occurrences state besides."""

    construction: str
    own: Fields


class Catalogue:
    def __init__(self, fabric: Fabric, properties: Properties) -> None:
        self._properties = properties
        self._materials = Materials(properties.model, properties.relations)
        self._stacks: defaultdict[str, dict[Stack, None]] = defaultdict(dict)
        self._type_ids: dict[Thing, str] = {}
        self._type_fields: dict[str, Fields] = {}
        self._ids = UniqueIds()
        self._stack_ids: dict[tuple[tuple[str, bool], ...], str] = {}
        self._used: dict[str, Fields] = {}
        self._sort_into_types([*fabric.parts, *fabric.apertures])

    @property
    def constructions(self) -> list[Construction]:
        """The constructions that have been asked for."""
        return [self._construction(name) for name in sorted(self._used)]

    @property
    def part_types(self) -> list[str]:
        """The ids of all types, in use or not."""
        return sorted(self._type_fields)

    def rate_one(self, thing: Thing) -> Rating:
        name = self._type_ids[thing]
        self._used[name] = self._type_fields[name]
        if isinstance(thing, Part) and thing.role in _LAYERED:
            self._stacks[name][(thing,)] = None
        return Rating(name, self._of_occurrence(thing))

    def rate_stack(self, stack: Stack, is_floor: bool) -> Rating:
        if len(stack) == 1:
            return self.rate_one(stack[0])
        if not is_floor:  # A wall is the same construction from either side.
            stack = min(stack, stack[::-1], key=lambda s: [self._type_ids[part] for part in s])
        key = tuple(zip((self._type_ids[part] for part in stack), _leaves(stack), strict=True))
        typed = [Member(name, is_leaf, self._type_fields[name]) for name, is_leaf in key]
        if key not in self._stack_ids:
            self._stack_ids[key] = self._ids.take(" + ".join(name for name, _ in key))
            self._used[self._stack_ids[key]] = in_series(typed, is_floor)
        self._stacks[self._stack_ids[key]][stack] = None
        shared = self._used[self._stack_ids[key]]
        as_built = [
            Member(m.name, m.is_leaf, overlaid(self._of_occurrence(part), m.fields))
            for m, part in zip(typed, stack, strict=True)
        ]
        own = {n: s for n, s in in_series(as_built, is_floor).items() if s != shared.get(n)}
        return Rating(self._stack_ids[key], own)

    def _construction(self, name: str) -> Construction:
        fields = self._used[name]
        if stacks := self._stacks.get(name):
            fields = fields | {"layers": thinnest([self._layers(stack) for stack in stacks])}
        return Construction(id=name, **as_arguments(fields))

    def _layers(self, stack: Stack) -> Stated:
        members = [self._materials.layers(part) for part in stack]
        return members[0] if len(stack) == 1 else layers_in_series(members, stack)

    def _sort_into_types(self, things: list[Thing]) -> None:
        types: defaultdict[tuple[TypeName, Values], list[Thing]] = defaultdict(list)
        for thing in things:
            kind = _type_name(thing, self._properties.relations)
            types[kind, values_of(self._of_type(thing))].append(thing)
        namesakes = Counter(kind.name for kind, _ in types)
        for (kind, _), members in sorted(types.items(), key=lambda t: (t[0][0], t[1][0].id)):
            suffix = f" [{digest(kind.mark, length=4)}]" if namesakes[kind.name] > 1 else ""
            name = self._ids.take(kind.name + suffix)
            self._type_ids |= dict.fromkeys(members, name)
            self._type_fields[name] = overlaid(self._of_type(members[0]), self._unanimous(members))

    def _unanimous(self, members: list[Thing]) -> Fields:
        first, *others = (self._of_occurrence(thing) for thing in members)
        return {
            name: stated
            for name, stated in first.items()
            if all(name in other and other[name].value == stated.value for other in others)
        }

    def _of_occurrence(self, thing: Thing) -> Fields:
        whole = thing.whole if isinstance(thing, Part) else None
        own = self._properties.own
        fields = overlaid(own(thing.entity, "part"), own(whole, "part"))
        unclear = {name: stated for name, stated in fields.items() if stated.is_unclear}
        return overlaid(fields, _in_doubt(self._of_type(thing), unclear)) if unclear else fields

    def _of_type(self, thing: Thing) -> Fields:
        whole = thing.whole if isinstance(thing, Part) else None
        own, type_of = self._properties.own, self._properties.relations.type_of
        return overlaid(own(type_of(thing.entity), "part"), own(whole and type_of(whole), "part"))


def _in_doubt(of_type: Fields, unclear: Fields) -> Fields:
    """Return the ratings of a type that an occurrence may have meant to replace."""
    doubted = {}
    for name, stated in of_type.items():
        # The property for Rw may hold any rating.
        if stated.value is not None and (own := unclear.get(name) or unclear.get("rw")):
            reason = stated.origin.reason + _OF_TYPE + own.origin.reason
            doubted[name] = Stated(stated.value, Origin(reason=reason, certainty="doubtful"))
    return doubted


def _type_name(thing: Thing, relations: Relations) -> TypeName:
    if isinstance(thing, Aperture) or thing.role in ("stair", "frame"):
        return type_name(thing.entity, relations, None)
    if thing.role == "panel" and thing.whole and not relations.type_of(thing.entity):
        return type_name(thing.whole, relations, None)
    return type_name(thing.entity, relations, thing.solid.thickness)


def _leaves(stack: Stack) -> list[bool]:
    """Tell the structural leaves from the finishes. Of equally thin parts, each is a leaf."""
    if not all(part.is_finish for part in stack):
        return [not part.is_finish for part in stack]
    thickest = max((p.solid.thickness for p in stack if p.role != "covering"), default=0.0)
    return [p.role != "covering" and p.solid.thickness > thickest - 0.01 for p in stack]
