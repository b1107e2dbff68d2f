import pytest
from pytest import approx

from tests.conformance.site_methods import NARROW, ROADS, WALLS, wall_loss


def references(road):
    return [road.rls_19(), road.crtn(), *filter(None, [road.cnossos])]


def test_the_references_give_what_a_separate_calculation_gave():
    assert [road.rls_19() for road in ROADS[:5]] == approx([72.2, 67.2, 64, 60.6, 56.7], abs=0.3)
    assert [road.crtn() for road in ROADS[:5]] == approx([71, 66.4, 63.6, 60.6, 57.7], abs=0.1)


@pytest.mark.parametrize("road", ROADS, ids=str)
def test_a_road_agrees_with_the_other_methods_and_the_print_is_below_them_all(road):
    level = road.level("consistent")
    assert level > max(references(road)) - 2
    assert level == approx(road.rls_19(), abs=2 if road.speed <= 60 else 3.5)
    assert road.level("as_printed") < min(references(road))


@pytest.mark.parametrize("source", NARROW, ids=str)
def test_a_narrow_source_fades_as_plain_spreading_does(source):
    assert source.level("consistent") == approx(source.spreading(), abs=2)
    assert source.level("as_printed") < source.spreading() - 3


@pytest.mark.parametrize("height", WALLS)
def test_a_long_wall_is_not_overrated(height):
    assert WALLS[height] - 6 < wall_loss(height) < WALLS[height]
