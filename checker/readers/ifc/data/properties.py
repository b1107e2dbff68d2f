"""Property sets to description fields, by the table of the mapping files."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import ValidationError

from checker.model.mapping import Entry, PartEntry, PartKind, TranslatedEntry, names_requirement
from checker.model.origins import Origin
from checker.model.problems import quoted
from checker.model.text import Text
from checker.model.values import RefusedValue
from checker.readers.ifc.data.relations import Relations
from checker.readers.ifc.entities import global_id, words
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.opening.source import Entity, IfcFile
from checker.readers.mappings import Table, checked_value
from checker.readers.rating_text import parse_ratings

_RELATING_DEFINITION = 5
"""Read by position, which is several times quicker than by name."""
_BLANKS = {"", "-", "–", "—", "n/a", "unknown", "н/н", "н/д"}
# By the start of the class name, which an occurrence shares with its type or style.
_KINDS: dict[str, PartKind] = {
    "IfcWall": "wall",
    "IfcCurtainWall": "curtain_wall",
    "IfcPlate": "curtain_wall",
    "IfcSlab": "slab",
    "IfcRoof": "slab",
    "IfcCovering": "covering",
    "IfcStair": "stair",
    "IfcDoor": "door",
    "IfcWindow": "window",
}
# Makers of floorings quote the improvement ΔLw, which would read as a superb Lnw.
_LEAST_BARE_LNW = 40
_MAY_BE_IMPROVEMENT = Text(
    ": такое число может быть снижением ΔLw; если это индекс перекрытия, допишите «Lnw»",
    ": so low a number may be the improvement ΔLw; if it is the floor's index, label it 'Lnw'",
)


@dataclass(frozen=True)
class Stated:
    """A field's value and its origin. With no value, the origin says why."""

    value: Any
    origin: Origin
    is_unclear: bool = False
    """It has no value, though the model seems to state one."""

    @property
    def key(self) -> str:
        return repr(self.value) + ("?" if self.origin.certainty == "doubtful" else "")


Fields = dict[str, Stated]
Values = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class _Property:
    set: str
    name: str
    value: Any

    @property
    def named(self) -> Text:
        return Text("свойство IFC ", "IFC property ") + f"{self.set}.{self.name}"

    @property
    def cited(self) -> Text:
        return self.named + " = " + quoted(self.value, 120)


def as_arguments(fields: Fields) -> dict[str, Any]:
    """Return the arguments that put fields and their origins on a record."""
    values = {name: stated.value for name, stated in fields.items()}
    return values | {"origins": {name: fields[name].origin for name in sorted(fields)}}


def values_of(fields: Fields) -> Values:
    """Return a key that is equal for fields with equal values, wherever they came from."""
    return tuple(sorted((name, stated.key) for name, stated in fields.items()))


def overlaid(first: Fields, second: Fields) -> Fields:
    """Return the fields of `first`, with those that it leaves empty taken from `second`."""
    result = dict(first)
    has_rw = "rw" in first and first["rw"].value is not None
    for name, stated in second.items():
        if has_rw and name in ("c", "ctr"):
            continue  # Adaptation terms belong to the Rw that they were stated with.
        if name not in first or (first[name].value is None and stated.value is not None):
            result[name] = stated
    return result


class Properties:
    def __init__(self, model: IfcFile, table: Table, notes: Notes) -> None:
        self.model = model
        self.relations = Relations(model)
        self._lines = {
            section: [(_folded(line.name), line) for line in lines]
            for section, lines in table.items()
        }
        self._notes = notes
        self._read: dict[tuple[int, str], Fields] = {}
        self._by_set: defaultdict[int, list[_Property]] = defaultdict(list)
        self._by_product: defaultdict[int, list[_Property]] = defaultdict(list)
        self._index(model)

    def own(self, entity: Entity | None, section: str) -> Fields:
        """Return what an occurrence or a type states itself."""
        if entity is None:
            return {}
        key = entity.id(), section
        if key not in self._read:
            self._read[key] = self._fields(entity, section)
        return self._read[key]

    def with_type(self, entity: Entity, section: str) -> Fields:
        kind = self.relations.type_of(entity)
        return overlaid(self.own(entity, section), self.own(kind, section))

    def _index(self, model: IfcFile) -> None:
        wanted = {name for lines in self._lines.values() for name, _ in lines}
        for kind in ("IfcPropertySingleValue", "IfcPropertyEnumeratedValue"):
            for prop in model.by_type(kind):
                if (
                    _folded(name := prop.get_argument(0)) in wanted
                    and (value := _value(prop)) is not None
                ):
                    for holder in model.get_inverse(prop):
                        if holder.is_a("IfcPropertySet"):
                            found = _Property(words(holder.Name) or "", name, value)
                            self._by_set[holder.id()].append(found)
        for relation in model.by_type("IfcRelDefinesByProperties"):
            for holder in _property_sets(relation.get_argument(_RELATING_DEFINITION)):
                if held := self._by_set.get(holder.id()):
                    for product in relation.RelatedObjects or ():
                        self._by_product[product.id()] += held
        for type_object in model.by_type("IfcTypeObject"):
            for holder in type_object.HasPropertySets or ():
                self._by_product[type_object.id()] += self._by_set.get(holder.id(), [])

    def _fields(self, entity: Entity, section: str) -> Fields:
        held = sorted(self._by_product.get(entity.id(), ()), key=lambda p: (p.set, str(p.value)))
        fields: Fields = {}
        names = {_folded(prop.name) for prop in held}
        lines = [line for name, line in self._lines[section] if name in names] if held else ()
        kind = _kind(entity) if lines else None
        for line in lines:
            matched = [prop for prop in held if _matches(line, prop, kind)]
            # A property has one meaning: the first entry that names it takes it from the rest.
            held = [prop for prop in held if prop not in matched]
            found: Fields = {}
            for prop in matched if line.field != "ignore" else ():
                for name, stated in _interpreted(prop, line, section):
                    found[name] = _agreed(found.get(name), stated)
            for stated in found.values():
                if stated.value is None and section != "hints":
                    self._notes.add("value_refused", stated.origin.reason, ifc=[global_id(entity)])
            fields = overlaid(fields, found)
        return fields


@cache
def _folded(name: object) -> str:
    return "".join(str(name).split()).casefold()


def _value(prop: Entity) -> Any:
    if prop.is_a("IfcPropertySingleValue"):
        value = getattr(prop.NominalValue, "wrappedValue", None)
    else:
        value = "; ".join(str(each.wrappedValue) for each in prop.EnumerationValues or ())
    return None if isinstance(value, str) and _folded(value) in _BLANKS else value


def _property_sets(definition: Any) -> tuple[Entity, ...]:
    """IFC4 lets one relation carry several sets."""
    if definition is None or isinstance(definition, tuple):
        return definition or ()
    return definition[0] if definition.is_a() == "IfcPropertySetDefinitionSet" else (definition,)


def _kind(entity: Entity) -> PartKind | None:
    return next((kind for start, kind in _KINDS.items() if entity.is_a().startswith(start)), None)


def _matches(line: Entry, prop: _Property, kind: PartKind | None) -> bool:
    if _folded(prop.name) != _folded(line.name):
        return False
    if isinstance(line, PartEntry) and line.parts and kind not in line.parts:
        return False
    return _folded(line.set) == _folded(prop.set) if line.set else not names_requirement(prop.set)


def _interpreted(prop: _Property, line: Entry, section: str) -> Iterator[tuple[str, Stated]]:
    if isinstance(line, PartEntry):
        yield from _ratings(prop, line)
        return
    meanings = line.values if isinstance(line, TranslatedEntry) else {}
    meant = (value for word, value in meanings.items() if _folded(word) == _folded(str(prop.value)))
    yield line.field, _validated(section, line.field, next(meant, prop.value), prop.cited)


def _ratings(prop: _Property, line: PartEntry) -> Iterator[tuple[str, Stated]]:
    text = f"{prop.value:.6g}" if isinstance(prop.value, float) else str(prop.value)
    parsed = parse_ratings(text, line.field, line.labelled_only)
    cited = prop.named + " = " + parsed.refusal if parsed.refusal else prop.cited
    for name, value in parsed.values.items():
        is_low = name == "lnw" and value < _LEAST_BARE_LNW and "covering" in line.parts
        if is_low and name not in parse_ratings(text, name, labelled_only=True).values:
            yield name, Stated(None, Origin(reason=cited + _MAY_BE_IMPROVEMENT))
        else:
            yield name, _validated("part", name, value, cited)
    if parsed.refusal and line.field not in parsed.values:
        yield line.field, Stated(None, Origin(reason=cited), parsed.is_unclear)


def _validated(section: str, field: str, value: Any, cited: Text) -> Stated:
    try:
        checked = checked_value(section, field, value)
    except ValidationError as error:
        raised = error.errors()[0].get("ctx", {}).get("error")
        impossible = Text("недопустимое значение", "not a possible value")
        cause = raised.cause if isinstance(raised, RefusedValue) else impossible
        return Stated(None, Origin(reason=cited + ": " + cause))
    return Stated(checked, Origin(reason=cited))


def _agreed(earlier: Stated | None, later: Stated) -> Stated:
    """Take neither of two properties of one name that disagree."""
    if earlier is None or earlier.value == later.value:
        return earlier or later
    clash = Text(" противоречит другому: ", " contradicts another: ")
    reason = earlier.origin.reason + clash + later.origin.reason
    return Stated(None, Origin(reason=reason), is_unclear=True)
