"""Rooms on a street, as designers describe them. Expected levels are worked out in the comments.

A room of 16 m² and 43 m³ has B k = 6.3 m² at 500 Hz. Its limit at night is 30 dBA.
"""

import pytest

from checker import check
from tests.support import finding, findings

SN, TKP, DSTU = CODES = "sn-2.04.01-2020", "tkp-45-2.04-154-2009", "dstu-n-b-v.1.1-33-2013"
LIMITS = {"day": {"laeq": 40, "lamax": 55}, "night": {"laeq": 30, "lamax": 45}}
OPEN_PLAN = [{"id": "p", "kind": "passage", "area": 10}]


def outdoor(night):
    return {
        "day": {"laeq": night + 5, "lamax": night + 15},
        "night": {"laeq": night, "lamax": night + 10},
    }


def window(id, rating, area=2.5, kind="window", **more):
    return {"id": id, "kind": kind, "area": area, "ra_tran": rating} | more


def facade(id, night, *openings, **more):
    wall = {"id": id, "kind": "facade", "space": "a", "area": 10, "ra_tran": 52, "azimuth": 180}
    return wall | {"outdoor": night and outdoor(night), "openings": list(openings)} | more


def wall(other, openings, **more):
    ends = {"id": "e", "kind": "wall", "between": ["a", other]}
    return ends | {"area": 10, "openings": openings} | more


def line(kind, night, **more):
    path = [[-3000, 0], [3000, 0]]
    return {"id": kind, "kind": kind, "path": path, "levels": outdoor(night)} | more


def report(code, *elements, area=16, mechanical=True, sources=(), **options):
    room = {"id": "a", "use": "living_room", "unit": "1", "area": area, "volume": 2.7 * area}
    description = {
        "format": "noisenorm/1",
        "building": {"type": "residential", "category": "Б", "mechanical_ventilation": mechanical},
        "spaces": [
            room | ({"limits": LIMITS} if code == DSTU else {}),
            {"id": "k", "use": "kitchen", "unit": "1", "area": 9, "volume": 24.3},
            {"id": "l", "use": "balcony", "unit": "1", "area": 4},
        ],
        "elements": list(elements),
        "site": {"ground": "hard", "sources": list(sources)} if sources else None,
    }
    return check(description, code=code, lang="en", **options)


def at_night(*arguments, **options):
    return finding(report(*arguments, **options), subject="a", quantity="laeq", period="night")


@pytest.mark.parametrize("code", CODES)
def test_a_balcony_door_airs_a_room_that_has_no_other_opening(code):
    # Note 2 to Table 6.1: the limit holds with the room supplied with air.
    door = window("d", 30, 3, "door")
    found = at_night(code, facade("x", 60, door), mechanical=False)
    assert (found.status, found.missing) == ("unknown", ["openings[d].ra_tran_ventilating"])
    beside = window("w", 34, ra_tran_ventilating=30)
    assert at_night(code, facade("x", 60, door, beside), mechanical=False).status == "pass"


@pytest.mark.parametrize("code", CODES)
def test_a_blind_wall_onto_a_balcony_is_an_outer_wall(code):
    # (7.10): 70 − 25 + 10 lg (10 / 6.3) = 47; (24): 70 − 25 − 3 = 42.
    yard, panel = facade("y", 45, window("v", 30), azimuth=0), wall("l", [], ra_tran=25)
    assert at_night(code, yard, panel).status == "unknown"
    found = at_night(code, yard, panel | {"outdoor": outdoor(70)})
    assert (found.status, found.actual) == ("fail", 42 if code == DSTU else 47)


@pytest.mark.parametrize("code", [SN, TKP])
@pytest.mark.parametrize(("rw", "status"), [(30, "fail"), (38, "unknown"), (52, "pass")])
def test_a_wall_whose_rw_is_below_its_window_counts(code, rw, status):
    # The window gives 65 − 35 − 5 = 25, and the wall at least 65 − Rw + 10 lg (7.5 / 6.3).
    assert at_night(code, facade("x", 65, window("w", 35), ra_tran=None, rw=rw)).status == status


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("door", "status"),
    [({"rw": 15}, "fail"), ({"rw": 25}, "unknown"), ({"rw": 25, "ctr": -2}, "pass")],
)
def test_traffic_comes_through_a_closed_door(code, door, status):
    # The kitchen has 72 − 15 − 5 = 52, and the door takes off RA,тран + 10 lg (6.3 / 1.8).
    # By (24) a wall that is all window gives 72 − 15 − 3 = 54.
    street = facade("y", 72, window("v", 15), space="k", area=2.5)
    leaf = {"id": "d", "kind": "door", "area": 1.8} | door
    yard = facade("x", 42, window("w", 30), azimuth=0)
    assert at_night(code, yard, street, wall("k", [leaf], rw=43)).status == status


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("rating", "status"), [(15, "fail"), (25, "unknown"), (40, "pass")])
def test_a_stated_level_does_not_pass_a_room_against_a_louder_site(code, rating, status):
    # The railway gives about 71 dBA at the facade, where 55 is typed.
    street = facade("x", 55, window("w", rating), area=2.5, centre=[0, 27, 4])
    found = at_night(code, street, sources=[line("railway", 69)], accept_estimates=True)
    assert found.status == status


def test_the_excess_before_a_facade_is_that_of_the_louder_site():
    street = facade("x", 40, window("w", 45), centre=[0, 27, 4])
    assert findings(report(SN, street, sources=[line("railway", 69)]), clause="14.1")


def test_a_stated_level_above_the_sites_is_in_no_doubt():
    street = facade("x", 62, window("w", 28), centre=[0, 27, 4])
    found = at_night(SN, street, sources=[line("railway", 55)])
    assert (found.status, found.actual, found.basis) == ("pass", 29, "computed")


@pytest.mark.parametrize("code", [SN, TKP])
@pytest.mark.parametrize(
    ("category", "railway", "limit"),
    [("district", False, 65), ("residential", False, 55), ("residential", True, 65)],
)
def test_note_5_needs_a_main_street_or_a_railway(code, category, railway, limit):
    sources = [line("road", 60, width=7, category=category)] + [line("railway", 50)] * railway
    front = {"id": "t", "use": "near_dwellings", "first_row": True, "position": [0, 50, 1.5]}
    description = {
        "format": "noisenorm/1",
        "building": {"type": "residential", "category": "Б", "noise_shielding": True},
        "territories": [front],
        "site": {"ground": "hard", "sources": sources},
    }
    assert finding(check(description, code=code), quantity="laeq", period="day").max == limit


@pytest.mark.parametrize(("rating", "status"), [(32, "pass"), (30, "fail")])
def test_a_quiet_second_side_takes_no_half_of_the_limit(rating, status):
    # (7.15): 64 − R + 10 lg (6 / 11.9) ≤ 30 needs 31; the yard adds 7 dBA, which is nothing.
    street = facade("x", 64, window("w", rating, 6), area=16)
    found = report(TKP, street, facade("y", 45, window("v", 32, 3), azimuth=0), area=30)
    needed = finding(found, clause="10.2", subject="w")
    assert (needed.status, needed.min) == (status, 31)
    assert finding(found, clause="10.2", subject="v").status == "pass"


HALVES = [facade(id, 66, window(f"{id}w", 28, 1.25), area=5) for id in "xy"]
PANEL_AND_PIER = [facade("x", 66, window("w", 28), area=2.5), facade("y", 66, area=7.5)]
UNTOLD_PIER = [PANEL_AND_PIER[0], facade("y", None, area=7.5)]


@pytest.mark.parametrize(
    "drawn", [[facade("x", 66, window("w", 28))], HALVES, PANEL_AND_PIER, UNTOLD_PIER]
)
def test_the_dstu_judges_a_wall_however_it_is_drawn(drawn):
    # 8.5: 2.5 m² of 28 and 7.5 m² of 52 make 34.0. (24): 66 − 34 − 3 = 29. (28): 33 is needed.
    found = report(DSTU, *drawn)
    assert found.verdict == "pass"
    assert finding(found, clause="7.12", quantity="laeq", period="night").actual == 29
    assert [(f.actual, f.min) for f in findings(found, clause="8.2", status="pass")] == [(34, 33)]


def test_the_dstu_hears_an_open_kitchen():
    # The kitchen's wall has R′ = 21.0: 72 − 21 − 3 = 48.
    yard, street = facade("x", 42, window("w", 30), azimuth=0), window("v", 15)
    found = at_night(DSTU, yard, facade("y", 72, street, space="k"), wall("k", OPEN_PLAN))
    assert (found.status, found.actual) == ("fail", 48)


def test_the_dstu_counts_once_a_side_that_a_room_shares_with_its_open_kitchen():
    sides = facade("x", 66, window("w", 28)), facade("y", 66, window("v", 28), space="k")
    assert at_night(DSTU, *sides, wall("k", OPEN_PLAN)).actual == 29


def test_an_open_kitchen_does_not_stand_for_a_rooms_own_facades():
    found = report(DSTU, facade("y", 50, window("v", 28), space="k"), wall("k", OPEN_PLAN))
    assert findings(found, clause="7.12", subject="a", status="unknown")


def test_a_window_earns_a_light_wall_no_correction_for_trains():
    # Table 12 is for windows. The wall alone, 7.5 m² of 10, lets in 1.2 dB less than a blind one.
    def level(*windows):
        street = facade("x", None, *windows, ra_tran=32, centre=[0, 52, 4])
        return at_night(DSTU, street, sources=[line("railway", 70)]).actual

    assert level(window("w", 40)) == pytest.approx(level() - 1.25, abs=0.1)
