import random

import pytest
import shapely

from checker.readers.ifc.geometry.figures import common, figure_of, is_narrower, minus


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
        pair = figure_of(a), figure_of(b)
        for found, expected in ((common(*pair), a & b), (minus(*pair), a - b)):
            assert found.polygon.is_valid
            assert found.area == pytest.approx(expected.area)
            assert (found.polygon - expected.buffer(0)).area == 0
        for shape in (a, (a - b).buffer(0)):
            for width in (0.5, 1.1, 1.5, 2.5):
                is_gone = shape.buffer(-width / 2, quad_segs=1).is_empty
                assert is_narrower(figure_of(shape), width) == is_gone
