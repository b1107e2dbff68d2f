"""A three-dimensional index whose look-ups cost the same in a building of any size."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from math import floor
from typing import Generic, TypeVar

from checker.readers.ifc.geometry.shapes import Floats

T = TypeVar("T")

_CELL = 4.0
_MOST_CELLS = 20_000


class BoxIndex(Generic[T]):
    """Finds the items whose boxes meet a given box, in the order they were given."""

    def __init__(self, boxed: Iterable[tuple[Floats, T]]) -> None:
        pairs = list(boxed)
        self._items = [item for _, item in pairs]
        self._boxes: list[list[float]] = [box.ravel().tolist() for box, _ in pairs]
        self._cells: defaultdict[tuple[int, ...], list[int]] = defaultdict(list)
        self._oversize: list[int] = []
        for number, box in enumerate(self._boxes):
            cells = _cells(*box)
            if cells is None:
                self._oversize.append(number)
            for cell in cells or ():
                self._cells[cell].append(number)

    def meeting(self, box: Floats, margin: float = 0.0) -> list[T]:
        x0, y0, z0 = [least - margin for least in box[0].tolist()]
        x1, y1, z1 = [most + margin for most in box[1].tolist()]
        cells = _cells(x0, y0, z0, x1, y1, z1)
        near = set(range(len(self._items)) if cells is None else self._oversize)
        for cell in cells or ():
            near.update(self._cells.get(cell, ()))
        met = []
        for number in near:
            west, south, bottom, east, north, top = self._boxes[number]
            meets_in_plan = west <= x1 and east >= x0 and south <= y1 and north >= y0
            if meets_in_plan and bottom <= z1 and top >= z0:
                met.append(number)
        return [self._items[number] for number in sorted(met)]


def _cells(
    x0: float, y0: float, z0: float, x1: float, y1: float, z1: float
) -> Iterator[tuple[int, ...]] | None:
    xs, ys, zs = _span(x0, x1), _span(y0, y1), _span(z0, z1)
    count = (xs.stop - xs.start) * (ys.stop - ys.start) * (zs.stop - zs.start)
    return product(xs, ys, zs) if count <= _MOST_CELLS else None


def _span(low: float, high: float) -> range:
    return range(floor(low / _CELL), floor(high / _CELL) + 1)
