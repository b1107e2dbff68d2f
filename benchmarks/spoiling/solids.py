"""What lies on a line through a part. The meshes are IfcOpenShell's, not the reader's."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import ifcopenshell.geom
import numpy as np
from numpy.typing import NDArray

from .editing import Array, Entity, pieces

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Solid:
    triangles: Array
    """In metres, by triangle, corner and coordinate."""

    @cached_property
    def box(self) -> Array:
        return np.array([self.triangles.min(axis=(0, 1)), self.triangles.max(axis=(0, 1))])

    @cached_property
    def _areas(self) -> Array:
        """Each triangle's normal, as long as its area."""
        a, b, c = self.triangles.transpose(1, 0, 2)
        return np.asarray(np.cross(b - a, c - a) / 2, float)

    @cached_property
    def axes(self) -> Array:
        """The direction in which it shows most area, then two across it; the first one level."""
        sizes = np.linalg.norm(self._areas, axis=1)
        largest = np.argsort(-sizes, kind="stable")[:50]
        largest = largest[sizes[largest] > 0]
        normals = self._areas[largest] / sizes[largest, None]
        normal = normals[((normals @ self._areas.T) ** 2 / (sizes + 1e-12)).sum(axis=1).argmax()]
        along = np.cross(normal, (0, 0, 1) if abs(normal[2]) < 0.9 else (0, 1, 0))
        along /= np.linalg.norm(along)
        return np.array([normal, along, np.cross(normal, along)])

    @cached_property
    def thickness(self) -> float:
        points, _ = self.samples(9)
        return float(np.median(np.subtract(*self.faces(points, self.axes)[::-1])))

    def samples(self, count: int) -> tuple[Array, float]:
        """Return points spread over one side, and the area that each stands for."""
        random = np.random.default_rng(0)
        shown = np.maximum(self._areas @ self.axes[0], 0)
        chosen = self.triangles[random.choice(len(shown), count, p=shown / shown.sum())]
        weights = random.dirichlet((1, 1, 1), count)
        return np.einsum("pc,pcx->px", weights, chosen), float(shown.sum() / count)

    def is_near(self, other: "Solid", reach: float) -> bool:
        return bool((self.box[0] - reach < other.box[1]).all()) and bool(
            (other.box[0] < self.box[1] + reach).all()
        )

    def crossings(self, points: Array, axes: Array) -> Array:
        """Return how far along `axes[0]` from each point each triangle is met; NaN if it is not."""
        corners, at = self.triangles @ axes.T, points @ axes.T
        first, u, v = corners[:, 0], corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
        area = u[:, 1] * v[:, 2] - u[:, 2] * v[:, 1]
        first, u, v, area = (each[abs(area) > 1e-9] for each in (first, u, v, area))
        depth, x, y = (at[:, None, axis] - first[:, axis] for axis in range(3))
        s, t = (x * v[:, 2] - y * v[:, 1]) / area, (y * u[:, 1] - x * u[:, 2]) / area
        is_met = (s >= 0) & (t >= 0) & (s + t <= 1)
        return np.where(is_met, s * u[:, 0] + t * v[:, 0] - depth, np.nan)

    def faces(self, points: Array, axes: Array) -> tuple[Array, Array]:
        """Return the first and the last crossing from each point; NaN if there is none."""
        met = self.crossings(points, axes)
        return np.fmin.reduce(met, axis=1), np.fmax.reduce(met, axis=1)

    def lies_between(self, points: Array, axes: Array, start: Array, end: Array) -> Mask:
        met = self.crossings(points, axes)
        return np.asarray(((met > start[:, None]) & (met < end[:, None])).any(axis=1))


def solid_of(part: Entity, *, with_holes: bool = True) -> Solid | None:
    """Return the body of a room or part, else that of its pieces; None if there is neither."""
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("disable-opening-subtractions", not with_holes)
    settings.set("no-normals", True)
    found = []
    for piece in pieces(part):
        with suppress(RuntimeError):
            if piece.Representation:
                shape = ifcopenshell.geom.create_shape(settings, piece)
                corners = np.reshape(shape.geometry.verts, (-1, 3))
                if shape.geometry.faces:
                    found.append(corners[np.reshape(shape.geometry.faces, (-1, 3))])
        if found and piece == part:
            break
    return Solid(np.concatenate(found)) if found else None
