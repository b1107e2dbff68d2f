"""DSTU 6.2. The tables here are a second reading of the standard."""

import pytest
from pytest import approx

from tests.conformance.dstu import TABLE_3
from tests.site.emitting import bases, emitting, lacks, values

AVENUE = {
    "cars": {"flow": 1500, "speed": 60},
    "light_trucks": {"flow": 200, "speed": 55},
    "medium_trucks": {"flow": 100, "speed": 50},
    "heavy_trucks": {"flow": 50, "speed": 45},
}
# V = 108250 / 1850 = 58.514; N = 3300; Vr = (90000 + 12540 + 5900 + 2745) / 1850 = 60.1.
AVENUE_LEVEL = 44 + 15.214 + 17.396
EMPTY = {name: {"flow": 0} for name in AVENUE}


def road(day=AVENUE, **fields):
    return emitting("road", traffic={"day": day}, **fields)


def laeq(source, period="day"):
    return source.levels(period).laeq


def mixed(share):
    return EMPTY | {
        "cars": {"flow": 100 - share, "speed": 50},
        "heavy_trucks": {"flow": share, "speed": 50},
    }


@pytest.mark.parametrize("surface, added", [("asphalt", 0), ("concrete", 3), ("setts", 5)])
def test_formulas_1_to_4(surface, added):
    level = laeq(road(surface=surface))
    assert (level.value, level.basis) == (approx(AVENUE_LEVEL + added, abs=0.002), "computed")


def test_twice_the_traffic_is_3_db_more():
    doubled = {name: each | {"flow": 2 * each["flow"]} for name, each in AVENUE.items()}
    assert laeq(road(doubled)).value == approx(AVENUE_LEVEL + 3.010, abs=0.002)


@pytest.mark.parametrize("trucks", [{"flow": 0}, {"flow": 0, "speed": 120}])
@pytest.mark.parametrize("as_printed, level", [(False, 70.010), (True, 63.440)])
def test_a_class_with_no_traffic_has_no_speed_of_its_own(trucks, as_printed, level):
    # 44 + 13 + 10 lg(1000 / Vr), where Vr is 50, or 50 · 4.54 as printed.
    day = EMPTY | {"cars": {"flow": 1000, "speed": 50}, "heavy_trucks": trucks}
    assert laeq(road(day, as_printed=as_printed)).value == approx(level, abs=0.001)


def test_the_printed_sum_of_4():
    # Vr = 60 + 62.7 + 59 + 54.9 = 236.6.
    assert laeq(road(as_printed=True)).value == approx(44 + 15.214 + 11.445, abs=0.002)


@pytest.mark.parametrize("heavy, field", [(None, "flow"), ({}, "flow"), ({"flow": 9}, "speed")])
def test_a_class_that_is_not_known_leaves_a_lower_bound(heavy, field):
    level = laeq(road(EMPTY | {"cars": {"flow": 1000, "speed": 50}, "heavy_trucks": heavy}))
    assert lacks(level)[0] == f"traffic.day.heavy_trucks.{field}"
    assert level.at_least == approx(70.010, abs=0.001)


def test_an_estimated_count_gives_no_lower_bound():
    origin = {"reason": {"ru": "прогноз", "en": "a forecast"}, "certainty": "estimated"}
    assert laeq(road({"cars": AVENUE["cars"]}, origins={"traffic": origin})).at_least is None


@pytest.mark.parametrize(
    "share, column",
    [
        (0, [0.5, 1, 1, 1.5, 2]),
        (5, [1, 1.5, 2.5, 3.5, 4.5]),
        (20, [1, 2.5, 3.5, 4.5, 6]),
        (40, [1.5, 2.5, 4, 5.5, 7]),
        (100, [1.5, 3, 5, 6.5, 8]),
    ],
)
def test_table_2(share, column):
    flat, *sloping = (laeq(road(mixed(share), gradient=g)).value for g in (0, 2, 4, 6, 8, 10))
    assert [level - flat for level in sloping] == approx(column)


@pytest.mark.parametrize("gradient, added", [(1, 0.625), (5, 3.125), (-5, 3.125)])
def test_table_2_is_interpolated_and_a_descent_is_also_a_climb(gradient, added):
    flat = laeq(road(mixed(30))).value
    assert laeq(road(mixed(30), gradient=gradient)).value - flat == approx(added)


def test_a_road_steeper_than_table_2_has_only_a_lower_bound():
    level = laeq(road(mixed(0), gradient=12))
    assert lacks(level) == ["levels.day.laeq"]
    assert level.at_least == approx(60.010 + 2, abs=0.001)


@pytest.mark.parametrize(
    "source, missing",
    [
        (road(surface=None), ["surface"]),
        (road(gradient=None), ["gradient"]),
        (road(width=None), ["width"]),
        (road(path=None), ["path"]),
        (road({}), ["traffic.day"]),
        (road(None, category="district", lanes=4), ["traffic.day"]),
        (road(EMPTY | {"cars": {"flow": 10}}), ["traffic.day.cars.speed"]),
        (road(AVENUE | {"heavy_trucks": {"speed": 40}}), ["traffic.day.heavy_trucks.flow"]),
    ],
)
def test_what_is_missing_is_named(source, missing):
    assert lacks(laeq(source)) == missing


def test_the_day_says_nothing_of_the_night_nor_the_flow_of_the_maximum():
    assert lacks(laeq(road(), "night")) == ["traffic.night"]
    assert not road().is_silent("night")
    assert lacks(road().levels("day").lamax) == ["category", "lanes"]


def test_a_flow_of_zero_is_silence():
    assert road(EMPTY).is_silent("day")
    assert not road({"cars": {"flow": 0}}).is_silent("day")


@pytest.mark.parametrize("category, lanes", TABLE_3)
def test_table_3(category, lanes):
    street = emitting("road", category=category, lanes=lanes, pre_design=True)
    (day_laeq, day_lamax), (night_laeq, night_lamax) = values(street), values(street, "night")
    assert (day_laeq, night_laeq, day_lamax, night_lamax) == TABLE_3[category, lanes]
    assert bases(street) + bases(street, "night") == ["computed"] * 4


def test_a_street_between_the_rows_of_table_3_is_an_estimate_and_beyond_them_unknown():
    between = road(category="district", lanes=5)
    assert (values(between)[1], bases(between)) == (94, ["computed", "estimated"])
    assert lacks(road(category="district", lanes=8).levels("day").lamax) == ["levels.day.lamax"]


def test_the_damaged_cell_of_table_3_is_an_estimate():
    farm = emitting("road", category="farm", lanes=1, pre_design=True)
    assert values(farm) + values(farm, "night") == [72, 87, 62, 82]
    assert bases(farm) + bases(farm, "night") == ["estimated"] + ["computed"] * 3


def test_a_stated_flow_outranks_table_3():
    source = road(category="district", lanes=4, pre_design=True)
    assert values(source) == approx([AVENUE_LEVEL, 93], abs=0.002)


def test_a_measured_level_replaces_only_its_own_calculation():
    source = road(levels={"day": {"lamax": 88}}, evidence={"kind": "field_test"})
    assert values(source) == approx([AVENUE_LEVEL, 88], abs=0.002)
    assert bases(source) == ["computed", "measured"]
    stated = road(levels={"day": {"laeq": 75}})
    assert (laeq(stated).value, bases(stated)[0]) == (75, "declared")


def test_an_estimated_count_gives_an_estimated_level():
    origin = {"reason": {"ru": "прогноз", "en": "a forecast"}, "certainty": "estimated"}
    assert laeq(road(origins={"traffic": origin})).basis == "estimated"
