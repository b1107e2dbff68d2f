"""Rooms whose row depends on the building or the business around them.

The limits are read from Tables 6.1, 9.2 and 9.3 of each edition.
"""

import pytest

from checker import check
from tests.support import findings
from tests.tables.support import SN, TKP

both_codes = pytest.mark.parametrize("code", [SN, TKP])


def described(type, rooms, kind="wall", building=None, **ratings):
    """`bedroom:1` is in unit 1 and `bedroom:-` is common. The element parts the first two."""
    spaces = []
    for index, room in enumerate(rooms.split()):
        use, _, unit = room.partition(":")
        place = {"common": True} if unit == "-" else {"unit": unit or None}
        spaces.append({"id": str(index), "use": use} | place)
    sides = {"between": ["0", "1"]} if kind == "wall" else {"above": "0", "below": "1"}
    return {
        "format": "noisenorm/1",
        "building": {"type": type, "category": "Б"} | (building or {}),
        "spaces": spaces,
        "elements": [{"id": "e", "kind": kind, "rw": 40} | sides | ratings],
    }


def least_rw(description, code):
    found = findings(check(description, code=code, only="9.7"), subject="e", quantity="rw")
    assert {each.status for each in found} <= {"fail"}
    return max((each.min for each in found), default=None)


@both_codes
@pytest.mark.parametrize(
    ("type", "rooms", "kind", "limit"),
    [
        # Rows 13 and 5 bind between a dormitory's rooms, though their block has a kitchen.
        ("dormitory", "bedroom:1 bedroom:1 kitchen:1", "wall", 50),
        ("dormitory", "bedroom:1 bedroom:1 kitchen:1", "floor", 50),
        ("dormitory", "living_room:1 dormitory_room:2 kitchen:1", "wall", 50),
        # Outside every flat, a bedroom is what its building lets.
        ("dormitory", "bedroom:- bedroom:-", "wall", 50),
        ("hotel", "bedroom:- bedroom:-", "wall", 50),
        ("healthcare", "bedroom:1 bedroom:2", "wall", 47),
        # Rows 3, 4, 6, 9 and 10 name the whole business.
        ("residential", "bedroom:1 storage:M food_shop:M", "floor", 58),
        ("residential", "bedroom:1 corridor:M shop:M", "wall", 58),
        ("residential", "bedroom:1 lobby:M restaurant:M private_office:M", "floor", 64),
        ("residential", "bedroom:1 changing_room:M sports_hall:M", "wall", 64),
        ("residential", "bedroom:1 kitchen:M work_room:M", "floor", 50),
        ("hotel", "hotel_room storage:M restaurant:M", "wall", 59),
        # A corridor that is everyone's, or a school's, stays with row 1.
        ("residential", "bedroom:1 corridor restaurant", "floor", 52),
        ("residential", "bedroom:1 corridor:S canteen:S classroom:S", "floor", 52),
        # A server room holds sources of noise, as a teletype room does.
        ("research", "work_room server_room", "wall", 48),
    ],
)
def test_the_strictest_row_of_a_pair(code, type, rooms, kind, limit):
    assert least_rw(described(type, rooms, kind), code) == limit


@both_codes
def test_a_suite_with_a_kitchen_meets_the_hotels_row_unless_it_is_stated_to_be_a_flat(code):
    suite = described("hotel", "bedroom:1 corridor kitchen:1", building={"stars": 5})
    assert least_rw(suite, code) == 54  # row 21, category А by note 2
    suite["spaces"][0]["building_type"] = "residential"
    assert least_rw(suite, code) == 52  # row 8, category Б


@pytest.mark.parametrize(
    ("type", "rooms", "row", "limit"),
    [
        ("residential", "bedroom:1 storage:M food_shop:M", "2", 38),
        ("dormitory", "dormitory_room storage:M shop:M", "3", 45),
        ("hotel", "bedroom:1 lobby kitchen:1", "7", 43),
        ("hotel", "hotel_room foyer", "7", 43),
        ("healthcare", "ward foyer", "9", 43),
    ],
)
def test_impact_from_below(type, rooms, row, limit):
    report = check(described(type, rooms, "floor", lnw_upward=50), only="9.8")
    assert [(f.row, f.max, f.status) for f in findings(report)] == [(row, limit, "fail")]


def test_a_doubt_about_the_shop_reaches_its_store():
    house = described("residential", "bedroom:1 storage:M shop:M", "floor")
    doubt = {"certainty": "doubtful", "reason": {"ru": "догадка", "en": "a guess"}}
    house["spaces"][2]["origins"] = {"use": doubt}
    (found,) = findings(check(house, only="9.7"), row="3", quantity="rw")
    assert found.status == "unknown"


@both_codes
def test_a_sanatoriums_bedroom_has_a_wards_night_limit(code):
    level = {"id": "l", "at": "0", "period": "night", "character": "fluctuating", "laeq": 28}
    sanatorium = described("healthcare", "bedroom:1 bathroom:1")
    sanatorium["levels"] = [level | {"source_kind": "other", "lamax": 36}]
    (found,) = findings(check(sanatorium, code=code, only="6.3"), subject="l", quantity="laeq")
    assert (found.row, found.max, found.status) == ("6", 25, "fail")


def test_a_basement_keeps_row_1_of_the_tkp_whatever_it_holds():
    pump = {"id": "p", "space": "1", "source_kind": "hvac", "details": {"machine": "pump"}}
    house = described("residential", "bedroom:1 basement", "floor")
    assert least_rw(house | {"sources": [pump]}, TKP) == 52
    house = described("residential", "bedroom:1 garage", "floor")
    assert least_rw(house, TKP) is None
    house["spaces"][1]["storey"] = -1
    assert least_rw(house, TKP) == 52


@both_codes
@pytest.mark.parametrize(
    ("type", "rooms"),
    [
        ("dormitory", "dormitory_room corridor"),
        ("public", "care_home_room stairwell"),
        ("healthcare", "ward laboratory"),
        ("healthcare", "ward break_room"),
        ("education", "bedroom:- classroom"),
        ("public", "bedroom:- bedroom:-"),
    ],
)
def test_a_room_to_sleep_in_with_no_row_gets_a_question(code, type, rooms):
    report = check(described(type, rooms), code=code, only="9.7")
    assert findings(report, clause="10.1", subject="e", status="review")


def test_stating_c_and_ctr_does_not_pass_a_building(tmp_path):
    stores = described("residential", "storage:- garage", c=-1, ctr=-4)
    brief = tmp_path / "brief.yaml"
    brief.write_text(f"id: brief\nextends: {SN}", "utf-8")
    for code in (SN, brief):
        report = check(stores, code=code)
        assert findings(report, clause="9.3.5", status="pass")
        assert report.exit_code == 3
    assert check(stores, only="9.3.5").exit_code == 0


@both_codes
def test_stating_a_lifts_modes_does_not_pass_a_building(code):
    level = {"id": "l", "at": "0", "period": "night", "source_kind": "lift"}
    landing = described("residential", "corridor storage:-")
    landing["levels"] = [level | {"character": "fluctuating", "laeq": 45, "lamax": 58}]
    report = check(landing, code=code)
    assert findings(report, clause="11.5.7" if code == SN else "11.5.6", status="pass")
    assert report.exit_code == 3


@both_codes
def test_a_suite_with_a_kitchen_has_the_hotels_night_limit(code):
    level = {"id": "l", "at": "0", "period": "night", "character": "fluctuating", "laeq": 28}
    suite = described("hotel", "bedroom:1 kitchen:1", building={"stars": 5})
    suite["levels"] = [level | {"source_kind": "other", "lamax": 36}]
    report = check(suite, code=code, only="6.3")
    assert findings(report, subject="l", row="3", max=25, status="fail")
