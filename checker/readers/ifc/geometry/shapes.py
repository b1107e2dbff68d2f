"""The types of shapely's shapes and numpy's arrays, and a shape taken apart."""

from typing import Any, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Shape: TypeAlias = Any
"""A shapely polygon or multipolygon."""


def areal(shape: Shape) -> Shape:
    """Drop the lines and points that an overlay leaves where shapes only touch."""
    if isinstance(shape, shapely.Polygon | shapely.MultiPolygon):
        return shape
    return shapely.MultiPolygon(pieces(shape))


def pieces(shape: Shape) -> list[Shape]:
    if isinstance(shape, shapely.Polygon):
        return [] if shape.is_empty else [shape]
    return [piece for part in getattr(shape, "geoms", ()) for piece in pieces(part)]
