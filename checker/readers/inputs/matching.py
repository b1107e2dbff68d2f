"""Finds the record that a row is about, also after the model was exported again."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Generic, TypeVar

from checker.model.building import Space
from checker.model.compass import direction_of
from checker.model.exposure import Frontage
from checker.model.inputs import FacadeInput, SpaceInput

T = TypeVar("T")


def _folded(name: str | None) -> str:
    return " ".join((name or "").casefold().split())


class ById(Generic[T]):
    """Looks up by id; letter case and spacing count only where they tell two records apart."""

    def __init__(self, records: Iterable[tuple[str, T]]) -> None:
        self.exact = dict(records)
        self._loose: dict[str, list[T]] = defaultdict(list)
        for id, record in self.exact.items():
            self._loose[_folded(id)].append(record)

    def find(self, id: str) -> list[T]:
        return [self.exact[id]] if id in self.exact else self._loose.get(_folded(id), [])


class Rooms:
    def __init__(self, spaces: Iterable[Space]) -> None:
        self._by_id = {space.id: space for space in spaces}
        self._by_label: dict[str, list[Space]] = defaultdict(list)
        for space in self._by_id.values():
            for label in {_folded(space.number), _folded(space.name)}:
                self._by_label[label].append(space)

    def find(self, wanted: SpaceInput) -> list[Space]:
        """A new export may change GlobalIds, so number, name and storey together serve as well."""
        if wanted.id in self._by_id:
            return [self._by_id[wanted.id]]
        if not (wanted.number or wanted.name):
            return []
        return [
            space
            for space in self._by_label.get(_folded(wanted.number or wanted.name), [])
            if _folded(wanted.number) in ("", _folded(space.number))
            and _folded(wanted.name) in ("", _folded(space.name))
            and wanted.storey in (None, space.storey)
        ]


def covers(row: FacadeInput, frontage: Frontage) -> bool:
    if row.direction not in ("all", direction_of(frontage.azimuth)):
        return False
    if row.from_storey is None and row.to_storey is None:
        return True
    storey = frontage.room.storey
    if storey is None:
        return False
    above = row.from_storey is None or storey >= row.from_storey
    return above and (row.to_storey is None or storey <= row.to_storey)


def may_cover(row: FacadeInput, frontage: Frontage) -> bool:
    """Tell whether the row would cover a facade for some direction or storey that it lacks."""
    unasked: dict[str, object] = {}
    if frontage.azimuth is None:
        unasked["direction"] = "all"
    if frontage.room.storey is None:
        unasked |= {"from_storey": None, "to_storey": None}
    return covers(row.model_copy(update=unasked), frontage)


def narrowness(row: FacadeInput) -> tuple[bool, bool]:
    return row.direction != "all", (row.from_storey, row.to_storey) != (None, None)
