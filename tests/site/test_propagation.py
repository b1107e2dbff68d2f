"""Each term of DSTU (18), against values worked from the standard's formulas and tables."""

from dataclasses import replace
from math import hypot, log10, pi, sqrt, tanh

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from checker.acoustics.site.propagation import attenuation
from checker.acoustics.site.scene import Emitter
from checker.facts.site.emission.source import SourceFacts
from checker.facts.site.scene import REASONS, scene_of
from checker.model.site.obstacles import Surroundings
from checker.model.site.sources import SiteSource

ROAD = Emitter("road", "line", ((-500, 0), (500, 0)), width=14)
SPOT = Emitter("spot", "point", ((0, 0),), height=1.5, wavelength=0.21, reflection=0)


def box(x0, y0, x1, y1):
    return [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]


def wall(y, height, x0=-5000, x1=5000, **more):
    return {"id": "wall", "path": [[x0, y], [x1, y]], "height": height, **more}


def block(y0, y1, height, **more):
    return {"id": f"b{y0}", "outline": box(-50, y0, 50, y1), "height": height, **more}


def at(point, emitter=ROAD, **site):
    return attenuation(scene_of(Surroundings(**site)), emitter, point)


def formula_19(r, a, b):
    return 10 * log10((pi * r * (2 * r + a + b) + a * b) / (pi * (2 + a + b) + a * b))


def kurze_anderson(source, edge, receiver, wavelength):
    a, b, c = (
        hypot(*np.subtract(*ends))
        for ends in ((source, edge), (edge, receiver), (source, receiver))
    )
    x = sqrt(2 * pi * 2 * (a + b - c) / wavelength)
    return 5 + 20 * log10(x / tanh(x))


@pytest.mark.parametrize("length", [200, 1000, 5000])
@pytest.mark.parametrize("away", [10, 25, 100, 400])
@pytest.mark.parametrize("as_printed", [False, True])
def test_the_parts_of_a_straight_road_add_up_to_formula_19(length, away, as_printed):
    road = replace(ROAD, vertices=((-length / 2, 0), (length / 2, 0)), as_printed=as_printed)
    terms = at([0, away, 1], road).laeq
    margin = 0 if as_printed else 15
    expected = formula_19(max(away - 7 - 7.5, 1), length + margin, 14 + margin)
    assert terms.distance + terms.view == approx(expected, abs=0.25 if as_printed else 0.5)


@pytest.mark.parametrize(("as_printed", "margin"), [(False, 15), (True, 0)])
def test_distance_from_a_point_and_from_an_area(as_printed, margin):
    spot = replace(SPOT, as_printed=as_printed)
    assert at([0, 57.5, 1.5], spot).laeq.distance == approx(formula_19(50, margin, margin))
    pitch = replace(spot, shape="area", vertices=((0, 0), (32, 24), (20, 40), (-12, 16)))
    beside_the_long_side = [16 + 0.6 * 37.5, 12 - 0.8 * 37.5, 1.5]
    assert at(beside_the_long_side, pitch).laeq.distance == approx(
        formula_19(30, 40 + margin, 20 + margin)
    )
    assert at([10, 20, 1.5], pitch).laeq.total == approx(0, abs=0.01)


def test_air_takes_five_decibels_a_kilometre():
    assert at([0, 414.5, 1]).laeq.air == approx(2.0)


def test_ground_in_the_open():
    sigma = 0.14 * 100 * 10**-0.3 / 1.5
    soft = at([[0, 114.5, 1.5], [0, 114.5, 12]], ground="soft").laeq.ground
    assert soft == approx([6 * log10(sigma**2 / (1 + 0.01 * sigma**2)), 0])
    assert at([0, 114.5, 1.5], ground="hard").laeq.ground == approx(0)


@pytest.mark.parametrize(
    ("ground", "screen", "sigma", "expected"),
    [("soft", 9, 4, 4), ("soft", 15, 0.3, -1.5), ("soft", 10.5, 10, 5), ("hard", 18, 2, -3)],
)
def test_ground_behind_a_screen_follows_tables_15_and_16(ground, screen, sigma, expected):
    away = 7.5 + sigma * 5 / (0.14 * 10**-0.45)
    found = at([0, away, 5], SPOT, ground=ground, screens=[wall(2, 9, reduction=screen)]).laeq
    assert (found.screen[0], found.ground[0]) == approx((screen, expected))
    assert not found.estimated.any()


def test_half_a_road_in_view_is_three_decibels_and_leaves_the_maximum():
    half = at([0, 50, 1], replace(ROAD, vertices=((0, 0), (9e4, 0))))
    assert half.laeq.view == approx(10 * log10(2), abs=0.01)
    assert half.lamax.total == approx(10 * log10((pi * 35.5 + 29) / (pi + 29)) + 0.1775)


def test_screened_and_open_halves_are_summed():
    found = at([0, 50, 1.5], screens=[wall(10, 5, x0=0, reduction=10)])
    assert found.laeq.screen == approx(-10 * log10(0.5 + 0.05))
    assert found.lamax.screen == approx(0)


def test_cells_of_an_area_are_screened_by_their_share():
    yard = replace(SPOT, shape="area", vertices=((-7, -1), (7, -1), (7, 1), (-7, 1)))
    found = at([-1, 50, 1.5], yard, screens=[wall(3, 5, x0=-1, reduction=10)])
    assert found.laeq.screen == approx(-10 * log10(6 / 14 + 0.1 * 8 / 14))
    assert found.lamax.screen == approx(0)


def test_a_wall_before_a_point():
    found = at([[0, 40, 1.5], [0, 40, 30]], SPOT, screens=[wall(10, 3)]).laeq
    assert found.screen == approx([kurze_anderson((0, 1.5), (10, 3), (40, 1.5), 0.21), 0])
    assert list(found.estimated) == [True, False]


def test_a_wall_along_a_road_is_summed_along_it():
    reach = 35.5 + 29 / pi
    energy = weight = 0
    for x in np.arange(0.25, 500, 0.5):
        span = hypot(x, 57)
        worth = kurze_anderson((0, 1), (span * 17 / 57, 4), (span, 1), 0.84)
        energy += 10 ** (-worth / 10) / (x + reach) ** 2
        weight += 1 / (x + reach) ** 2
    found = at([0, 50, 1], screens=[wall(10, 4)]).laeq
    assert found.screen == approx(-10 * log10(energy / weight), abs=0.1)


def test_a_building_seen_from_below_and_from_above():
    # 9.3 a: the source's foot on the line through the far edge, parallel to the near ray.
    ray = np.array([30, 2.5]) / hypot(30, 2.5)
    image = np.array([42, 4]) - ray * np.dot([42, 2.5], ray)
    below = kurze_anderson(image, (42, 4), (90, 1.5), 0.21)
    above = kurze_anderson((0, 1.5), (30, 4), (90, 5), 0.21)
    points = [[0, 90, 1.5], [0, 90, 5]]
    plain = at(points, SPOT, buildings=[block(30, 42, 4)]).laeq
    assert plain.screen == approx([below, above])
    assert plain.left_out["figure_6"].all()
    for emitter, credit in ((SPOT, 9), (replace(SPOT, play=True), 12)):
        wide = at(points, emitter, buildings=[block(30, 42, 4, k=5)]).laeq
        assert wide.screen == approx([below + credit, above + credit])
        assert not wide.left_out["figure_6"].any()


@pytest.mark.parametrize(("angle", "loss"), [(None, 6), (210, 6), (225, 5), (240, 3), (255, 1)])
def test_an_embankment_is_a_building_less_its_slope(angle, loss):
    bank = block(10, 16, 4, angle=angle, reduction=12, k=3)
    assert at([0, 50, 1.5], SPOT, embankments=[bank]).laeq.screen == approx(12 + 4 - loss)


def test_a_cutting_is_a_wall_at_its_edge_less_its_slope():
    cut = {"id": "cut", "source": "road", "depth": 6, "width": 30, "angle": 240}
    found = at([0, 60, 1.5], replace(ROAD, vertices=((-5, 0), (5, 0))), cuttings=[cut]).laeq
    assert found.screen == approx(kurze_anderson((-7, -5), (15, 0), (60, 1.5), 0.84) - 3, abs=0.1)
    assert at([0, 60, 1.5], cuttings=[cut | {"source": "other"}]).laeq.screen == approx(0)


@pytest.mark.parametrize(
    ("belt", "expected"),
    [
        ({"scheme": 1}, 1),
        ({"scheme": 3, "zone": 2, "population": 0.7}, 2),
        ({"scheme": 6, "zone": 3, "population": 0.7}, 4),
        ({"scheme": 7, "zone": 3, "population": 3}, 7.5),
    ],
)
def test_a_green_belt_counts_only_below_its_top(belt, expected):
    found = at([[0, 50, 1.5], [0, 50, 40]], green_belts=[wall(20, 8, **belt)]).laeq
    assert found.greenery == approx([expected, 0])
    assert not found.estimated.any()


@pytest.mark.parametrize(
    ("buildings", "point", "expected"),
    [
        ([], [0, 18, 10], 0),
        ([block(20, 32, 40)], [0, 18, 10], 1.5),
        ([block(20, 32, 40), block(-32, -20, 40)], [0, 18, 10], 2),
        ([block(20, 32, 40), block(-32, -20, 40)], [0, -18, 32], 4),
        ([block(10, 22, 20), block(42, 54, 20)], [0, 24, 2], 3.5),
        ([block(10, 22, 20), block(52, 64, 20)], [0, 24, 2], 2.5),
        ([block(40, 52, 20), block(82, 94, 20)], [0, 67, 1.5], 0.5),
    ],
)
def test_reflections_follow_tables_10_and_11(buildings, point, expected):
    assert at(point, buildings=buildings).laeq.reflection == approx(expected)


def test_a_local_source_among_buildings_needs_figure_3():
    silent, site = replace(SPOT, reflection=None), {"buildings": [block(20, 32, 30)]}
    points = [[0, 18, 2], [0, 18, 15], [0, 10, 15]]
    assert not at(points, silent).unknown.any()
    assert at(points, silent, **site).gaps["figure_3"].all()
    assert list(at(points, silent, ground="soft", **site).unknown) == [False, True, False]
    assert at(points, replace(ROAD, wavelength=0.21), **site).unknown.all()
    stated = at(points, replace(SPOT, reflection=3), **site)
    assert stated.laeq.reflection == approx(3)
    assert not stated.unknown.any()
    terms = stated.laeq.without_stand_ins()
    assert {*stated.gaps, *terms.stand_ins, *terms.left_out} == set(REASONS)


def test_a_building_screens_its_back_and_not_its_front():
    found = at([[0, 28, 5], [0, 44, 5], [0, 35, 5]], buildings=[block(30, 42, 20)])
    for terms in (found.laeq, found.lamax):
        assert terms.screen[0] == approx(0)
        assert terms.screen[1] > 10
        assert list(terms.estimated[:2]) == [False, True]
    assert list(found.gaps["indoors"]) == [False, False, True]


@pytest.mark.parametrize("y", [0, -7, -6.9, -20])
def test_a_wall_between_the_lanes_or_beyond_them_is_no_screen(y):
    assert at([3.3, 47.1, 1.5], screens=[wall(y, 5)]).laeq.screen == approx(0)


def test_a_source_is_not_screened_by_the_building_that_holds_it():
    for house in (block(-5, 5, 4), block(-10, 0, 4)):
        assert at([7, 40, 1.5], SPOT, buildings=[house]).laeq.screen == approx(0)


def test_a_screen_that_changes_nothing_makes_no_estimate():
    found = at([0, 20, 1.5], screens=[wall(10, 3, x0=100, x1=101)])
    assert found.laeq.screen > 0
    assert not (found.laeq.estimated | found.lamax.estimated).any()


def test_a_joint_in_a_wall_lets_nothing_through():
    path = [[-5000, 10], [-3.3, 10], [7.7, 10], [5000, 10]]
    assert at([0, 50, 1.5], screens=[wall(10, 5) | {"path": path}]).lamax.screen > 5


SITE = {
    "screens": [wall(10, 4, -80, 30), {"id": "w", "path": [[40, -9], [70, -60]], "height": 3}],
    "buildings": [
        block(30, 42, 20),
        {"id": "next", "outline": box(52, 30, 120, 42), "height": 9, "k": 4},
        {"id": "across", "outline": box(320, -30, 335, 30), "height": 15},
        {
            "id": "u",
            "outline": [[-150, -20], [-140, -20], [-140, -70], [-90, -70], [-90, -20], [-80, -20],
                        [-80, -80], [-150, -80]],
            "height": 12,
        },
    ],
    "green_belts": [wall(-15, 8, 0, 200, scheme=7)],
}  # fmt: skip
POINTS = np.random.default_rng(5).uniform([-400, -120, 0], [400, 120, 25], (900, 3))
POINTS[:300, 2] = 1.5
POINTS[:20, 1] = 0


@pytest.mark.parametrize("site", [{}, {"ground": "soft"}, SITE, SITE | {"ground": "soft"}])
@pytest.mark.parametrize("cut", [-299, -115, 0, 51, 170.3])
def test_cutting_a_road_changes_nothing(site, cut):
    def totals(*vertices):
        found = at(POINTS, replace(ROAD, vertices=tuple((x, 0) for x in vertices)), **site)
        return np.array([found.laeq.total, found.lamax.total])

    whole, one, other = totals(-300, 300), totals(-300, cut), totals(300, cut)
    assert totals(-300, cut, 300) == approx(whole, abs=0.01)
    summed = -10 * np.log10(10 ** (-one[0] / 10) + 10 ** (-other[0] / 10))
    assert summed == approx(whole[0], abs=0.01)
    assert np.minimum(one[1], other[1]) == approx(whole[1], abs=0.01)


def test_cutting_a_slanting_road_in_map_coordinates_changes_nothing():
    def moved(points):
        x, y = np.asarray(points, dtype=float).T[:2]
        return np.column_stack([0.6 * x - 0.8 * y + 5e5, 0.8 * x + 0.6 * y + 6e6])

    site = {
        kind: [
            {key: moved(v).tolist() if key in ("path", "outline") else v for key, v in each.items()}
            for each in obstacles
        ]
        for kind, obstacles in SITE.items()
    }
    points = np.column_stack([moved(POINTS), POINTS[:, 2]])
    path = tuple(map(tuple, moved([[-300, 0], [33.3, 0], [300, 0]])))
    found = at(points, replace(ROAD, vertices=path), **site)
    expected = at(POINTS, replace(ROAD, vertices=((-300, 0), (300, 0))), **SITE)
    assert found.laeq.total == approx(expected.laeq.total, abs=0.01)
    assert found.lamax.total == approx(expected.lamax.total, abs=0.01)


def test_the_playground_by_a_busy_road():
    flows = {
        "cars": {"flow": 1500, "speed": 60},
        "light_trucks": {"flow": 200, "speed": 55},
        "medium_trucks": {"flow": 100, "speed": 50},
        "heavy_trucks": {"flow": 50, "speed": 45},
    }
    shape = {"path": [[-500, 0], [500, 0]], "width": 14, "surface": "asphalt", "gradient": 0}
    road = SourceFacts(SiteSource(id="road", kind="road", traffic={"day": flows}, **shape))
    lost = at([0, 100, 1.5], road.emitter, ground="hard").laeq.total
    assert road.levels("day")[0].value - lost == approx(65.9, abs=0.3)


def test_shadows_agree_with_a_row_of_point_sources():
    points = POINTS[(np.abs(POINTS[:, 1]) > 16) & ~at(POINTS, **SITE).unknown]
    site = SITE | {"buildings": [each for each in SITE["buildings"] if each["id"] != "across"]}
    x, y, z = points.T
    reach = np.hypot(np.abs(y) - 7, z - 1) - 7.5 + 29 / pi
    scene, energy, weight = scene_of(Surroundings(**site)), 0, 0
    for along in np.arange(-199.5, 200):
        car = Emitter("car", "point", ((along, 0),))
        north, south = (
            attenuation(scene, replace(car, vertices=((along, kerb),)), points).laeq.screen
            for kerb in (-7, 7)
        )
        share = (np.abs(along - x) + reach) ** -2.0
        energy += share * 10 ** (-np.where(y > 0, north, south) / 10)
        weight += share
    found = at(points, replace(ROAD, vertices=((-200, 0), (200, 0))), **site).laeq.screen
    excess = found + 10 * np.log10(energy / weight)
    assert -1 < excess.min() <= excess.max() < 0.5


def test_a_bent_road_is_the_sum_of_its_legs():
    bend = ((-300, 0), (0, 0), (0, 0), (150, -200))
    whole, one, other = (
        at(POINTS, replace(ROAD, vertices=path), **SITE).laeq for path in (bend, bend[:2], bend[2:])
    )
    assert 10 ** (-whole.total / 10) == approx(10 ** (-one.total / 10) + 10 ** (-other.total / 10))
    losses = whole.distance + whole.view + whole.air + whole.screen + whole.ground + whole.greenery
    assert whole.total == approx(losses - whole.reflection)


@pytest.mark.parametrize("emitter", [ROAD, SPOT])
def test_a_point_gets_the_same_alone_as_in_a_crowd(emitter):
    crowd = at(POINTS, emitter, **SITE)
    assert np.isfinite([crowd.laeq.total, crowd.lamax.total]).all()
    for index in range(0, len(POINTS), 60):
        alone = at(POINTS[index], emitter, **SITE)
        assert alone.laeq.total == approx(crowd.laeq.total[index])
        assert alone.lamax.total == approx(crowd.lamax.total[index])
    assert at([], emitter, **SITE).laeq.total.shape == (0,)


@pytest.mark.parametrize(
    "site",
    [
        {"screens": [wall(10, 3, 5, 5)]},
        {"screens": [wall(10, 3000)]},
        {"buildings": [block(10, 10, 9)]},
        {"embankments": [block(10, 16, 4, angle=30)]},
    ],
)
def test_impossible_obstacles_are_refused(site):
    with pytest.raises(ValidationError):
        Surroundings(**site)
