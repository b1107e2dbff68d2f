"""Missing data, guesses and gaps never end as a pass or as "not applicable"."""

import itertools

import pytest

from checker import check
from tests.support import finding, findings, refusal_of, section_9, two_rooms

WHY = {"ru": "по названию", "en": "from its name"}


def guessed(field, certainty="doubtful", **space):
    return space | {"origins": {field: {"reason": WHY, "certainty": certainty}}}


def test_an_unknown_use_gives_one_unknown_per_element_and_table():
    report = section_9(two_rooms(b={}, kind="floor", rw=70, lnw=30))
    unknown = [(f.table, f.row, f.missing) for f in findings(report, status="unknown")]
    assert unknown == [("9.2", None, ["spaces[b].use"]), ("9.3", None, ["spaces[b].use"])]


def test_an_unknown_flat_leaves_both_candidate_rows_open():
    report = section_9(two_rooms(b={"use": "bedroom"}, rw=70))
    assert {(f.row, *f.missing) for f in findings(report, status="unknown")} == {
        ("8", "spaces[b].unit"),
        ("11", "spaces[b].unit"),
    }
    assert not findings(report, status="pass")


def test_a_common_room_is_outside_every_flat():
    report = section_9(two_rooms(b={"use": "hallway", "common": True}, rw=51))
    assert finding(report, row="8").status == "fail"


def test_an_office_toilet_is_not_taken_for_a_flat():
    office = two_rooms({"use": "bathroom"}, {"use": "corridor"}, {"type": "office"}, rw=30)
    assert finding(section_9(office), row="8").missing == ["spaces[a].unit"]


def test_a_hotel_rooms_bathroom_is_part_of_it():
    hotel = two_rooms({"use": "bathroom", "unit": "1"}, {"use": "hotel_room"}, rw=49)
    hotel["spaces"].append({"id": "c", "use": "hotel_room", "unit": "1"})
    assert [f.row for f in findings(section_9(hotel), status="fail")] == ["20"]


@pytest.mark.parametrize(("rw", "status"), [(49, "fail"), (50, "unknown"), (60, "unknown")])
def test_with_no_category_only_a_miss_of_every_limit_is_decided(rw, status):
    found = finding(section_9(two_rooms(building={"category": None}, rw=rw)), row="8")
    assert found.status == status
    assert (found.min, found.missing) == ((50, None) if rw == 49 else (None, ["building.category"]))


def test_a_limit_common_to_all_categories_needs_none():
    wards = two_rooms({"use": "ward"}, {"use": "ward"}, {"category": None}, rw=47)
    assert finding(section_9(wards), row="46").status == "pass"


@pytest.mark.parametrize("accept", [False, True])
def test_a_doubtful_use_gives_no_pass(accept):
    description = two_rooms(b=guessed("use", use="bedroom", unit="2"), rw=60)
    report = section_9(description, accept_estimates=accept)
    found = finding(report, status="unknown")
    assert (found.row, found.likely, found.missing) == ("8", "pass", ["spaces[b].use"])


def test_a_doubtful_use_does_not_rule_a_row_out():
    report = section_9(two_rooms(b=guessed("use", use="basement"), rw=20))
    assert finding(report, table="9.2").missing == ["spaces[b].use"]


def test_a_doubtful_flat_does_not_hide_a_party_wall():
    report = section_9(two_rooms(b=guessed("unit", use="storage", unit="1"), rw=20))
    assert finding(report, table="9.2").status == "unknown"


def test_a_sure_inference_decides_and_shows_its_reason():
    report = section_9(two_rooms(b=guessed("use", "inferred", use="bedroom", unit="2"), rw=60))
    found = finding(report, row="8")
    assert found.status == "pass"
    assert ("spaces[b].use", "from its name") in {(i.fact, i.source) for i in found.trace.because}


def test_the_strictest_row_stands_in_for_a_missing_choice():
    floor = two_rooms({"use": "bowling_alley"}, {"use": "lobby"}, kind="floor", lnw=20)
    found = finding(section_9(floor), table="9.2")
    assert (found.max, found.likely, found.missing) == (13, "fail", ["elements[e].bowling_zone"])


def test_a_pair_in_no_row_is_counted_and_is_no_pass():
    report = section_9(two_rooms({"use": "corridor"}, {"use": "basement"}, rw=20))
    assert finding(report, table="9.2").status == "not_applicable"
    assert (report.verdict, report.exit_code) == ("incomplete", 3)


@pytest.mark.parametrize(("blocking", "verdict"), [(False, "pass"), (True, "incomplete")])
def test_an_unread_part_of_the_model_bars_a_pass(blocking, verdict):
    note = {"kind": "room_without_geometry", "text": WHY, "blocking": blocking}
    assert section_9(two_rooms(rw=60) | {"notes": [note]}).verdict == verdict


def test_a_hole_in_a_facade_bars_the_windows_but_not_the_walls_between_rooms():
    note = {"kind": "hole_in_facade", "text": WHY, "blocking": True}
    description = two_rooms(rw=60) | {"notes": [note]}
    assert check(description, only="9.7").verdict == "pass"
    report = section_9(description)
    assert [each.clause for each in findings(report, status="unknown")] == ["9.9"]


def test_a_footnote_asks_once_for_all_its_floors():
    description = two_rooms(kind="floor", rw=60, lnw=50)
    description["elements"].append(description["elements"][0] | {"id": "second"})
    assert len(findings(section_9(description), row="1", status="review")) == 1


USES = ["bedroom", "kitchen", "bathroom", "corridor", "shop", "ward", "work_room", "hotel_room"]


@pytest.mark.parametrize(("a", "b"), list(itertools.combinations_with_replacement(USES, 2)))
def test_blanking_any_fact_never_turns_a_failure_into_a_pass(a, b):
    for kind in ("wall", "floor"):
        rooms = {"use": a, "unit": "1"}, {"use": b, "unit": "2" if b in USES[:3] else None}
        whole = two_rooms(*rooms, kind=kind, rw=44, lnw=62, lnw_upward=44)
        if section_9(whole).verdict != "fail":
            continue
        for record in (whole["building"], *whole["spaces"], *whole["elements"]):
            for field in {"type", "category", "use", "unit", "rw", "lnw", "lnw_upward"} & set(
                record
            ):
                value, record[field] = record[field], None
                assert section_9(whole).verdict != "pass", (kind, field)
                record[field] = value


def test_only_takes_clauses_and_points_a_table_to_its_clause():
    assert "Table 9.2 is clause 9.7" in refusal_of(two_rooms(), only="9.2")
    assert [c.clause for c in section_9(two_rooms()).clauses] == [
        "9.3.5",
        "9.6",
        "9.7",
        "9.8",
        "9.9",
    ]


def test_a_guess_is_not_asked_about_where_nothing_would_be_required():
    level = {"id": "m", "at": "a", "period": "day", "source_kind": "other", "laeq": 45}
    hall = {"spaces": [{"id": "a", "use": "sports_hall"}], "levels": [level]}
    assert findings(check(hall, only="6"), period="night") == []


def test_an_unknown_use_is_asked_for_before_anything_that_depends_on_it():
    report = check(two_rooms(a={}), only="6")
    assert {fact for f in findings(report, subject="a") for fact in f.missing} == {"spaces[a].use"}


def test_rooms_with_no_elements_at_all_are_named_as_unchecked():
    def unbounded(description):
        return [r.spaces for r in check(description).remarks if r.kind == "unbounded_rooms"]

    assert unbounded(two_rooms(rw=60)) == []
    assert unbounded(two_rooms() | {"elements": []}) == [["a", "b"]]
