"""Section 10 and clause 12.2, against arithmetic on the printed formulas."""

import pytest

from checker import check
from tests.facts.noise.support import at_1000, flat, outdoor, rooms, source
from tests.support import finding, findings

BEDROOM = {"use": "bedroom", "unit": "1"}
HALL = {"length": 60, "width": 30, "height": 6, "volume": None}
FACADE = {"kind": "facade", "between": None, "r": flat(30)}


def required(description, clause="10.1.1"):
    return sorted((f.period, f.min) for f in at_1000(description, clause, "e"))


# 90 − 7 − 14 + 10 + 6 = 85, less the limit: 35 dB by day, and 25 dB in a bedroom at night.
@pytest.mark.parametrize(
    ("fields", "room", "expected"),
    [
        ({}, {}, ("day", 50)),
        ({"source_kind": "hvac"}, {}, ("day", 55)),
        ({"source_kind": "hvac", "tonal": True}, {}, ("day", 55)),
        ({"character": "fluctuating"}, {}, ("day", 50)),
        ({}, BEDROOM, ("night", 60)),
        ({"period": "day"}, BEDROOM, ("day", 50)),
    ],
)
def test_the_limit_is_that_of_the_strictest_period_with_its_notes(fields, room, expected):
    assert required(rooms(source(**fields), b=room)) == [expected]


def test_sources_of_the_day_do_not_count_at_night():
    description = rooms(source(), source("z", period="day", lw=flat(110)), b=BEDROOM)
    assert required(description) == [("day", 70), ("night", 60)]


def test_other_noise_does_not_lift_the_limit_on_plant():
    description = rooms(source(source_kind="hvac"), source("z", lw=flat(60)))
    assert required(description) == [("day", 50), ("day", 55)]


def test_each_construction_is_judged_on_its_whole_area():
    doors = [{"id": id, "kind": "door", "area": 1, "r": flat(30)} for id in "xy"]
    found = at_1000(rooms(source(), wall={"openings": doors}), "10.1.1", "e")
    # m = 2, with 8 m² of wall and 2 m² of doors.
    assert sorted((f.min, f.actual, f.status) for f in found) == [
        (46, 30, "fail"),
        (52, 50, "fail"),
    ]
    assert all(f.remedy for f in found)


def test_an_unprotected_neighbour_needs_nothing():
    assert not required(rooms(source(), b={"use": "corridor"}))


def test_a_long_protected_room_has_no_formula():
    (found,) = at_1000(rooms(source(), b=HALL), "10.1.1", "e")
    assert (found.status, found.min) == ("unknown", None)


def test_a_flat_room_follows_10_2():
    description = rooms(source(paths=[{"to": "e", "octaves": flat(80)}]), a=HALL)
    assert not required(description)
    assert required(description, "10.1.2") == [("day", 41)]  # 80 − 14 + 10 − 35


def test_outdoor_sources_follow_10_3_to_10_5():
    machine = outdoor(paths=[{"to": "e", "distance": 10}])
    description = rooms(wall=FACADE | {"space": "b"}, outdoor_sources=[machine])
    assert required(description, "10.1.3") == [("day", 34)]  # 67 + 10 − 14 + 6 − 35


@pytest.mark.parametrize(("room", "expected"), [({}, 33), (HALL, 30)])
def test_a_noisy_room_s_facade_follows_10_6_and_10_7(room, expected):
    description = rooms(
        source(paths=[{"to": "e", "octaves": flat(80)}]),
        a=room,
        wall=FACADE | {"space": "a"},
        territories=[{"id": "t", "use": "near_dwellings"}],
        radiating_facades=[{"id": "e", "paths": [{"to": "t", "distance": 10}]}],
    )
    # 90 − 7 (or 80) + 10 − 15 − 5 − 40
    assert required(description, "10.1.4") == [("night", expected)]


def test_a_cabin_is_judged_under_12_2_and_may_be_of_type_4():
    cabin = {"use": "observation_cabin", "activity": "listening", "room_type": 4}
    description = rooms(source(), b=cabin)
    assert not required(description)
    assert required(description, "12.2") == [("day", 19)]  # 90 − 7 − 20 + 10 + 6 − 60


@pytest.mark.parametrize(
    ("outdoors", "area", "expected"),
    [
        ({"day": {"laeq": 83, "lamax": 90}}, 18, 38),  # 83 − 40 − 5
        ({"day": {"laeq": 83, "lamax": 104}}, 18, 44),  # 104 − 55 − 5
        ({"day": {"laeq": 83}, "night": {"laeq": 77, "lamax": 90}}, 18, 42),  # 77 − 30 − 5
        ({"day": {"laeq": 83}}, None, None),
    ],
)
def test_beyond_table_9_4_the_review_shows_the_value_of_10_2(outdoors, area, expected):
    window = {"id": "w", "kind": "window", "area": 3, "ra_tran": 43}
    facade = FACADE | {"space": "b", "outdoor": outdoors, "openings": [window]}
    report = check(rooms(b=BEDROOM | {"area": area}, wall=facade), only="9.9")
    found = finding(report, subject="w")
    assert (found.status, found.min) == ("review", expected)


@pytest.mark.parametrize(("space", "asked"), [("a", False), ("b", True)])
def test_the_question_on_music_is_dropped_where_the_noisy_room_has_sources(space, asked):
    music = source("music", space=space)
    report = check(rooms(music, a={"use": "restaurant"}, b=BEDROOM), lang="en")
    assert (
        any("music" in f.message for f in findings(report, clause="9.7", status="review")) == asked
    )
