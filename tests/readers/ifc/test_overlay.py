import random

import pytest
import shapely

from checker.readers.ifc.geometry.shapes import common, is_narrower, minus


def some_shape(chance):
    """A rectangle or two on a coarse grid, so that edges often coincide."""
    boxes = []
    for _ in range(chance.choice([1, 1, 2])):
        (u0, u1), (v0, v1) = (sorted(chance.sample(range(5), 2)) for _ in "uv")
        boxes.append(shapely.box(u0, v0, u1, v1))
    return shapely.union_all(boxes)


def test_the_short_cuts_agree_with_a_full_overlay():
    chance = random.Random(1)
    for _ in range(1500):
        a, b = some_shape(chance), some_shape(chance)
        for found, expected in ((common(a, b), a & b), (minus(a, b), a - b)):
            assert found.is_valid
            assert found.area == pytest.approx(expected.area)
            assert (found - expected.buffer(0)).area == 0
        assert is_narrower(a, 1.5) == a.buffer(-0.75, quad_segs=1).is_empty
