"""The properties of each occurrence, type and material, whatever kind of property they are."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from checker.model.mapping import Entry, names_requirement
from checker.model.problems import quoted
from checker.model.text import Text
from checker.readers.ifc.entities import optional, words
from checker.readers.ifc.opening.source import Entity, IfcFile

_RELATING_DEFINITION = 5
"""Read by position, which is several times quicker than by name."""
_BLANKS = {"", "-", "–", "—", "n/a", "unknown", "н/н", "н/д"}


@dataclass(frozen=True)
class Property:
    id: int
    sets: tuple[str, ...]
    """Its set, then the complex properties that it lies in."""
    name: str
    value: Any

    @property
    def named(self) -> Text:
        return Text("свойство IFC ", "IFC property ") + ".".join((*self.sets, self.name))

    @property
    def cited(self) -> Text:
        return self.named + " = " + quoted(self.value, 120)

    def is_named_by(self, line: Entry) -> bool:
        if folded(self.name) != folded(line.name):
            return False
        if not line.set:
            return not any(map(names_requirement, self.sets))
        others = [name for name in self.sets if folded(name) != folded(line.set)]
        return len(others) < len(self.sets) and not any(map(names_requirement, others))


class Owned(NamedTuple):
    owner: Entity
    properties: list[Property]


@cache
def folded(name: object) -> str:
    return "".join(str(name).split()).casefold()


def properties_named(model: IfcFile, names: Container[str]) -> defaultdict[str, list[Entity]]:
    """Return the model's properties that have one of some folded names, by that name."""
    found = defaultdict(list)
    for prop in model.by_type("IfcProperty"):
        if (name := folded(prop.get_argument(0))) in names:
            found[name].append(prop)
    return found


def by_owner(model: IfcFile, properties: Iterable[Entity]) -> dict[int, Owned]:
    """Return the properties that have a value, by the id of each thing that they describe."""
    by_set: defaultdict[int, list[Property]] = defaultdict(list)
    pairs: list[tuple[Entity, list[Property]]] = []
    for prop in properties:
        value = value_of(prop)
        for holder, sets in _holders(model, prop) if value is not None else ():
            found = Property(prop.id(), sets, prop.get_argument(0), value)
            if holder.is_a("IfcPropertySet"):
                by_set[holder.id()].append(found)
            else:
                pairs += [(owner, [found]) for owner in _described_by(holder)]
    pairs += _assignments(model, by_set) if by_set else ()
    owned: dict[int, Owned] = {}
    for owner, held in pairs:
        owned.setdefault(owner.id(), Owned(owner, [])).properties.extend(held)
    return owned


def _assignments(
    model: IfcFile, by_set: dict[int, list[Property]]
) -> Iterator[tuple[Entity, list[Property]]]:
    """Yield each occurrence or type that has one of some sets, with what the set holds."""
    for relation in model.by_type("IfcRelDefinesByProperties"):
        for holder in _property_sets(relation.get_argument(_RELATING_DEFINITION)):
            if held := by_set.get(holder.id()):
                yield from ((owner, held) for owner in relation.RelatedObjects or ())
    for kind in model.by_type("IfcTypeObject"):
        for holder in kind.HasPropertySets or ():
            if held := by_set.get(holder.id()):
                yield kind, held


def value_of(prop: Entity, seen: set[int] | None = None) -> Any:
    """Return a property's value, or None. Several values are given as one text."""
    if prop.is_a("IfcPropertySingleValue"):
        value = getattr(prop.NominalValue, "wrappedValue", None)
    elif prop.is_a("IfcPropertyEnumeratedValue"):
        value = _listed(_texts(prop.EnumerationValues))
    elif prop.is_a("IfcPropertyListValue"):
        value = _listed(_texts(prop.ListValues))
    elif prop.is_a("IfcPropertyBoundedValue"):
        value = _bounded(prop)
    elif prop.is_a("IfcPropertyTableValue"):
        keys, values = _texts(prop.DefiningValues), _texts(prop.DefinedValues)
        keys += [""] * len(values)
        value = _listed(_labelled(*row) for row in zip(keys, values, strict=False))
    elif prop.is_a("IfcComplexProperty"):
        seen = seen or {prop.id()}  # Complex properties may hold each other in a ring.
        members = [each for each in prop.HasProperties or () if each.id() not in seen]
        seen.update(each.id() for each in members)
        rows = ((each.Name, value_of(each, seen)) for each in members)
        value = _listed(sorted(_labelled(n, as_words(v)) for n, v in rows if v is not None))
    else:  # A reference to a table or a document, which is not followed.
        value = prop.PropertyReference and f"→ {prop.PropertyReference.is_a()}"
    return None if isinstance(value, str) and folded(value) in _BLANKS else value


def as_words(value: object) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def _texts(values: Iterable[Entity | None] | None) -> list[str]:
    return [as_words(each.wrappedValue) for each in values or () if each is not None]


def _listed(texts: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(text for text in texts if folded(text) not in _BLANKS))


def _labelled(label: str | None, value: str) -> str:
    is_plain = folded(label or "") in ("", "value", "значение", "wert", "acousticrating")
    return value if is_plain or folded(value) in _BLANKS else f"{label} = {value}"


def _bounded(prop: Entity) -> str:
    lower, upper, point = (
        prop.LowerBoundValue,
        prop.UpperBoundValue,
        optional(prop, "SetPointValue"),
    )
    texts = _texts([lower, point, upper])
    if len(texts) == 1 and point is None:
        return f"{texts[0]}...∞" if upper is None else f"-∞...{texts[0]}"
    return "...".join(dict.fromkeys(texts))


def _holders(model: IfcFile, prop: Entity) -> Iterator[tuple[Entity, tuple[str, ...]]]:
    """Yield each set that holds a property at any depth, with the names on the way to it."""
    waiting: list[tuple[Entity, tuple[str, ...]]] = [(prop, ())]
    seen = set()
    for held, within in waiting:
        for holder in model.get_inverse(held):
            sets = (words(optional(holder, "Name")) or "", *within)
            if not holder.is_a("IfcComplexProperty"):
                yield holder, sets
            elif (key := (holder.id(), any(map(names_requirement, sets)))) not in seen:
                seen.add(key)
                waiting.append((holder, sets))


def _described_by(holder: Entity) -> list[Entity]:
    if holder.is_a("IfcMaterialProperties"):
        return [holder.Material] if holder.Material else []
    return list(holder.RelatedObjects or ()) if holder.is_a("IfcRelOverridesProperties") else []


def _property_sets(definition: Any) -> tuple[Entity, ...]:
    """IFC4 lets one relation carry several sets."""
    if definition is None or isinstance(definition, tuple):
        return definition or ()
    return definition[0] if definition.is_a() == "IfcPropertySetDefinitionSet" else (definition,)
