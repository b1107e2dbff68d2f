"""IFC's placements as 4 × 4 matrices, in the file's units."""

from collections.abc import Sequence
from math import hypot

import numpy as np

from checker.readers.ifc.geometry.shapes import Floats
from checker.readers.ifc.opening.source import Entity

Vector = tuple[float, float, float]

_IDENTITY = np.eye(4)


class NeedsKernel(Exception):
    """The geometry is not of a kind that is read directly."""


class Placements:
    def __init__(self) -> None:
        self._matrices: dict[int, Floats | None] = {}

    def matrix(self, placement: Entity | None) -> Floats:
        if placement is None:
            return _IDENTITY
        key = placement.id()
        if key not in self._matrices:
            self._matrices[key] = None  # Also ends a chain that loops.
            if placement.is_a() == "IfcLocalPlacement":
                parent, axes = placement[0], placement[1]
                self._matrices[key] = self.matrix(parent) @ axes_matrix(axes)
        if (matrix := self._matrices[key]) is None:
            raise NeedsKernel
        return matrix


def axes_matrix(axes: Entity | None) -> Floats:
    if axes is None:
        return _IDENTITY
    if axes.is_a() == "IfcAxis2Placement3D":
        return _frame(origin=axes[0], up=axes[1], along=axes[2])
    if axes.is_a() == "IfcAxis2Placement2D":
        return _frame(origin=axes[0], up=None, along=axes[1])
    raise NeedsKernel


def operator_matrix(operator: Entity) -> Floats:
    """Return where a mapped item puts its shape, if it neither scales nor mirrors it."""
    if operator.is_a() != "IfcCartesianTransformationOperator3D":
        raise NeedsKernel
    along, across, origin, scale, up = (operator[number] for number in range(5))
    matrix = _frame(origin, up, along)
    is_right_handed = matrix[:3, 1] @ (unit(across[0]) if across else (0, 1, 0)) > 0.5
    if scale not in (None, 1) or not is_right_handed:
        raise NeedsKernel
    return matrix


def moved(points: Floats, matrix: Floats) -> Floats:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def unit(ratios: Sequence[float]) -> Vector:
    x, y, z = (*ratios, 0.0)[:3]
    if not (length := hypot(x, y, z)):
        raise ValueError("a direction has no length")
    return x / length, y / length, z / length


def _frame(origin: Entity, up: Entity | None, along: Entity | None) -> Floats:
    z0, z1, z2 = unit(up[0]) if up else (0.0, 0.0, 1.0)
    x0, x1, x2 = unit(along[0] if along else (1, 0, 0) if abs(z0) < 0.999999 else (0, 1, 0))
    lean = x0 * z0 + x1 * z1 + x2 * z2
    x0, x1, x2 = unit((x0 - lean * z0, x1 - lean * z1, x2 - lean * z2))
    at = (*origin[0], 0.0)
    return np.array(
        [
            (x0, z1 * x2 - z2 * x1, z0, at[0]),
            (x1, z2 * x0 - z0 * x2, z1, at[1]),
            (x2, z0 * x1 - z1 * x0, z2, at[2]),
            (0.0, 0.0, 0.0, 1.0),
        ]
    )
