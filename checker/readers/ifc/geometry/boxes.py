"""A three-dimensional index whose look-ups cost the same in a building of any size."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product
from typing import Generic, TypeVar

T = TypeVar("T")

Box = Sequence[float]
"""The least x, y and z, and then the greatest."""

_CELL = 4.0
_MOST_CELLS = 20_000


class BoxIndex(Generic[T]):
    """Finds the items whose boxes meet a given box, in the order they were given."""

    def __init__(self, boxed: Iterable[tuple[Box, T]]) -> None:
        self._items: list[T] = []
        self._boxes: list[tuple[float, ...]] = []
        self._cells: defaultdict[tuple[int, ...], list[int]] = defaultdict(list)
        self._oversize: list[int] = []
        for number, (box, item) in enumerate(boxed):
            self._items.append(item)
            self._boxes.append(tuple(box))
            cells = _cells(*box)
            if cells is None:
                self._oversize.append(number)
            for cell in cells or ():
                self._cells[cell].append(number)

    def meeting(self, box: Box, margin: float = 0.0) -> list[T]:
        x0, y0, z0, x1, y1, z1 = box
        if margin:
            x0, y0, z0 = x0 - margin, y0 - margin, z0 - margin
            x1, y1, z1 = x1 + margin, y1 + margin, z1 + margin
        cells = _cells(x0, y0, z0, x1, y1, z1)
        near = set(range(len(self._items)) if cells is None else self._oversize)
        for cell in cells or ():
            near.update(self._cells.get(cell, ()))
        met, boxes = [], self._boxes
        for number in near:
            west, south, bottom, east, north, top = boxes[number]
            if west <= x1 and east >= x0 and south <= y1 and north >= y0:  # noqa: SIM102
                if bottom <= z1 and top >= z0:
                    met.append(number)
        return [self._items[number] for number in sorted(met)]


def box_distance(a: Box, b: Box) -> float:
    """Return the widest gap between two boxes along any axis; zero or less if they meet."""
    return max(a[0] - b[3], b[0] - a[3], a[1] - b[4], b[1] - a[4], a[2] - b[5], b[2] - a[5])


def _cells(
    x0: float, y0: float, z0: float, x1: float, y1: float, z1: float
) -> Iterable[tuple[int, ...]] | None:
    west, south, bottom = int(x0 // _CELL), int(y0 // _CELL), int(z0 // _CELL)
    east, north, top = int(x1 // _CELL) + 1, int(y1 // _CELL) + 1, int(z1 // _CELL) + 1
    if (east - west) * (north - south) * (top - bottom) > _MOST_CELLS:
        return None
    return product(range(west, east), range(south, north), range(bottom, top))
