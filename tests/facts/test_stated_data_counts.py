"""A stated datum that makes things worse must reach the verdict."""

import pytest

from checker import check
from tests.facts.noise.support import flat, heard, rooms, source
from tests.facts.planning.test_neighbours import ROAD, YARD, shielding_flat
from tests.support import finding, findings, two_rooms

SIX = ["125", "250", "500", "1000", "2000", "4000"]


def statuses(description, clause):
    return {each.status for each in check(description, only=clause).findings}


@pytest.mark.parametrize("use", ["sports_hall", "bowling_alley"])
@pytest.mark.parametrize("activity", ["noisy", "listening"])
def test_no_activity_takes_a_sports_hall_out_of_table_6_1(use, activity):
    level = {"id": "n", "at": "a", "period": "day", "source_kind": "other", "laeq": 70}
    hall = {"id": "a", "use": use, "activity": activity}
    report = check({"spaces": [hall], "levels": [level | {"character": "steady"}]}, only="6.3")
    found = finding(report, quantity="laeq")
    assert (found.row, found.max, found.status) == ("15", 50, "fail")


def hall_time(measured, band, **hall):
    hall = {"kind": "conference", "t_opt": 1, "t": dict.fromkeys(SIX, 1)} | hall
    room = {"id": "h", "use": "assembly_hall", "volume": 900, "reverberation": measured}
    found = finding(check({"spaces": [room | {"hall": hall}]}, only="15.5.2"), band=band)
    return found.actual, found.status, found.basis


def test_a_measured_time_prevails_over_a_claimed_one():
    assert hall_time(dict.fromkeys(SIX, 1.8), 500) == (1.8, "fail", "measured")
    assert hall_time({"500": 1.8}, 500)[:2] == (1.8, "fail")
    assert hall_time({"500": 1.8}, 125) == (1, "pass", "declared")
    assert hall_time({"500": 1.8}, 500, evidence={"kind": "field_test"})[:2] == (1, "pass")


@pytest.mark.parametrize(
    "sizes", [{"area": 1600, "volume": None, "height": 4}, {"volume": 6400, "height": 4}]
)
def test_any_two_of_area_volume_and_height_show_a_flat_room(sizes):
    """Even a square plan has sides of 40 m, ten times the height."""
    assert heard(rooms(source(), a=sizes), "b").missing == ["sources[s].paths[e].octaves"]


def test_a_room_that_does_not_fill_its_length_and_width_has_the_volume_of_its_area():
    corner = {"volume": None, "length": 10, "width": 10, "area": 50, "height": 3}
    assert heard(rooms(source(), b=corner), "b").actual == 34  # V = 150: 89 − 50 + 10 − 14 − 0.6


def test_a_level_stated_for_the_room_is_judged_beside_its_reference_points():
    paths = [{"to": "a", "octaves": flat(99)}, {"to": "p", "octaves": flat(60)}]
    described = rooms(source(paths=paths), reference_points=[{"id": "p", "space": "a"}])
    found = findings(check(described, only="6.3"), subject="a", band=1000)
    assert {(each.actual, each.status) for each in found} == {(99, "fail"), (60, "pass")}


@pytest.mark.parametrize(
    ("path", "level"),
    [
        ({"octaves": flat(99)}, 44),  # 99 − 50 + 10 − 14 − 0.6
        ({"octaves": flat(80)}, 34),  # 89 by (7.3)
        ({"octaves": flat(99), "distance": 1}, 34),  # beside the machine, not at the wall
    ],
)
def test_a_louder_level_stated_for_the_reflected_field_is_heard_next_door(path, level):
    assert heard(rooms(source(paths=[{"to": "a"} | path])), "b").actual == level


@pytest.mark.parametrize("to", ["e", "a"])
def test_a_louder_level_stated_before_a_facade_is_heard_outdoors(to):
    def outside(*paths):
        described = rooms(
            source(paths=list(paths)),
            a={"surface_area": 95},
            wall={"kind": "facade", "between": None, "space": "a", "r": flat(30)},
            territories=[{"id": "t", "use": "near_dwellings"}],
            radiating_facades=[{"id": "e", "size": 4, "paths": [{"to": "t", "distance": 10}]}],
        )
        return heard(described, "t").actual

    # 90 − 7 − 0.3 + 10 − 30 − 15 − 8, where the level indoors is 89 by (7.3).
    assert outside() == outside({"to": to, "octaves": flat(80)}) == 40
    assert outside({"to": to, "octaves": flat(109)}) == 60


def test_minutes_stated_for_the_night_count_whatever_the_period():
    machine = source(lw=flat(95), period="day", operation={"day": 960, "night": 48})
    report = check(rooms(machine, b={"use": "bedroom"}), only="6.3")
    day, night = (finding(report, subject="b", quantity="laeq", period=p) for p in ("day", "night"))
    assert (night.actual, night.status) == (day.actual - 10, "fail")


def test_a_fire_alarm_does_not_stand_for_the_sources_of_a_room():
    def questions(use, clause, *sources):
        described = two_rooms(b={"use": use}, kind="floor") | {"sources": list(sources)}
        return [f.message for f in findings(check(described, only=clause), status="review")]

    alarm = source(space="b", source_kind="alarm")
    for use, clause in (("fan_room", "11.5.14"), ("restaurant", "9.7")):
        assert questions(use, clause, alarm) == questions(use, clause) != []


def test_a_study_in_a_flat_is_a_living_room_that_may_face_the_road():
    described = shielding_flat(ROAD, ROAD, YARD, YARD)
    described["spaces"][1]["use"] = "private_office"
    assert statuses(described, "14.8") == {"fail"}


@pytest.mark.parametrize(("level", "status"), [(74, "review"), (65, "pass")])
def test_a_back_nearly_as_loud_as_the_front_is_not_taken_as_shielded(level, status):
    described = shielding_flat(YARD | {"outdoor": {"day": {"laeq": level}}})
    assert statuses(described, "14.8") == {status}
