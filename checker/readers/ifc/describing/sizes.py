"""A room's dimensions, where its shape is plain enough to have them."""

import math

import numpy as np
import shapely

from checker.readers.ifc.geometry.solids import Solid

# The share of its bounding rectangle, or of the prism over its plan, that a room must fill.
_OBLONG = 0.8
_EXACT = 0.98


def sizes_of(solid: Solid) -> dict[str, float]:
    """Return fields of a space. The length is the longer side of the plan."""
    plan, height = solid.footprint, float(np.ptp(solid.box[:, 2]))
    sizes = {"surface_area": solid.surface_area}
    if abs(solid.signed_volume) >= _EXACT * plan.area * height:
        sizes["height"] = height
    corners = shapely.get_coordinates(shapely.oriented_envelope(plan))
    if len(corners) == 5:
        width, length = sorted(math.dist(corners[i], corners[i + 1]) for i in (0, 1))
        if plan.area >= _OBLONG * length * width:
            sizes["length"] = length
        if plan.area >= _EXACT * length * width:
            sizes["width"] = width
    return {name: round(size, 2) for name, size in sizes.items() if 0.01 <= size <= 1e5}
