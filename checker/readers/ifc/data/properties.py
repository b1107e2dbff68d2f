"""Property sets to description fields, by the table of the mapping files."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from checker.model.mapping import Entry, HintEntry, PartEntry, PartKind, TranslatedEntry
from checker.model.origins import Origin
from checker.model.text import Text
from checker.model.values import RefusedValue
from checker.readers.ifc.data.demolition import Demolition
from checker.readers.ifc.data.property_sets import (
    Property,
    as_words,
    by_owner,
    folded,
    properties_named,
)
from checker.readers.ifc.data.relations import Relations
from checker.readers.ifc.entities import global_id
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.opening.source import Entity, IfcFile
from checker.readers.mappings import Table, checked_value
from checker.readers.rating_text import parse_ratings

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
            section: [(folded(line.name), line) for line in lines]
            for section, lines in table.items()
        }
        self._notes = notes
        self._read: dict[tuple[int, str], Fields] = {}
        hints = [line for line in table["hints"] if isinstance(line, HintEntry)]
        statuses = {folded(line.name) for line in hints if line.field == "demolished"}
        self._lines["hints"] = [each for each in self._lines["hints"] if each[0] not in statuses]
        wanted = {name for lines in self._lines.values() for name, _ in lines}
        named = properties_named(model, wanted | statuses)
        self._by_product = by_owner(model, (p for name in sorted(wanted) for p in named[name]))
        self.demolition = Demolition(
            model,
            self.relations,
            [line for line in hints if folded(line.name) in statuses],
            [prop for name in statuses for prop in named[name]],
        )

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

    def is_demolished(self, entity: Entity) -> bool:
        """Tell whether a part, or a whole that it is a piece of, is surely to be demolished."""
        return self.demolition.fate_of(entity) == "demolished"

    def rated_products(self) -> list[Entity]:
        """Return the products that state a rating, read or refused, themselves or by a type."""
        names = {name for name, _ in self._lines["part"]}
        owners = {
            owner
            for owner, held in self._by_product.items()
            if any(folded(prop.name) in names for prop in held)
        }
        return [
            product
            for product in (self.model.by_type("IfcProduct") if owners else ())
            if any(
                each.id() in owners and self.own(each, "part")
                for each in (product, *self.relations.types_of(product))
            )
        ]

    def _fields(self, entity: Entity, section: str) -> Fields:
        held = sorted(self._by_product.get(entity.id(), ()), key=lambda p: (p.sets, str(p.value)))
        fields: Fields = {}
        names = {folded(prop.name) for prop in held}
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


def _kind(entity: Entity) -> PartKind | None:
    return next((kind for start, kind in _KINDS.items() if entity.is_a().startswith(start)), None)


def _matches(line: Entry, prop: Property, kind: PartKind | None) -> bool:
    is_for_others = isinstance(line, PartEntry) and line.parts and kind not in line.parts
    return not is_for_others and prop.is_named_by(line)


def _interpreted(prop: Property, line: Entry, section: str) -> Iterator[tuple[str, Stated]]:
    if isinstance(line, PartEntry):
        yield from _ratings(prop, line)
        return
    meanings = line.values if isinstance(line, TranslatedEntry) else {}
    meant = (value for word, value in meanings.items() if folded(word) == folded(str(prop.value)))
    yield line.field, _validated(section, line.field, next(meant, prop.value), prop.cited)


def _ratings(prop: Property, line: PartEntry) -> Iterator[tuple[str, Stated]]:
    text = as_words(prop.value)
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
