"""Which parts are marked for demolition."""

from typing import Literal

from pydantic import ValidationError

from checker.model.mapping import HintEntry
from checker.readers.ifc.data.property_sets import Property, by_owner, folded, value_of
from checker.readers.ifc.data.relations import Relations, wholes_of
from checker.readers.ifc.opening.source import Entity, IfcFile
from checker.readers.mappings import checked_value

Fate = Literal["stays", "demolished", "unclear"]

_FATES: dict[object, Fate] = {False: "stays", True: "demolished", "maybe": "unclear"}


class Demolition:
    def __init__(
        self, model: IfcFile, relations: Relations, lines: list[HintEntry], statuses: list[Entity]
    ) -> None:
        self._relations = relations
        self._lines = lines
        # Most models give every part a status and demolish none, and then no owner is looked up.
        said = {(folded(prop.get_argument(0)), value_of(prop)) for prop in statuses}
        is_any_marked = any(
            _meant(line, value) - {"stays"}
            for name, value in said
            for line in lines
            if value is not None and folded(line.name) == name
        )
        self._held = by_owner(model, statuses) if is_any_marked else {}

    def fate_of(self, entity: Entity) -> Fate:
        """Return what becomes of a part. It is unclear where its statuses disagree."""
        if not self._held:
            return "stays"
        fates = self._stated(entity)
        for whole in wholes_of(entity):
            if (of_whole := self._stated(whole)) != {"stays"}:  # It may stay and lose a piece.
                fates |= of_whole
        return "unclear" if len(fates) > 1 else next(iter(fates), "stays")

    def _stated(self, entity: Entity) -> set[Fate]:
        return self._own([entity]) or self._own(self._relations.types_of(entity))

    def _own(self, owners: list[Entity]) -> set[Fate]:
        held = (self._held[owner.id()] for owner in owners if owner.id() in self._held)
        return {fate for each in held for prop in each.properties for fate in self._read(prop)}

    def _read(self, prop: Property) -> set[Fate]:
        """A user's entry may add words to a shipped one, so the first that knows the word tells."""
        for line in self._lines:
            if prop.is_named_by(line) and (
                (fates := _meant(line, prop.value)) or line.field == "ignore"
            ):
                return fates
        return set()


def _meant(line: HintEntry, value: object) -> set[Fate]:
    if line.field == "ignore":
        return set()
    meanings = {folded(word): meant for word, meant in line.values.items()}
    fates: set[Fate] = set()
    for word in str(value).split(";"):
        meant = meanings.get(folded(word), line.otherwise) if meanings or line.otherwise else word
        try:
            if fate := _FATES.get(checked_value("hints", "demolished", meant)):
                fates.add(fate)
        except ValidationError:
            fates.add("unclear")
    return fates
