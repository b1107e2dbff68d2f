"""What Table 9.2 leaves open: pairs in no row, doors with no row, music and open plans."""

import pytest

from tests.support import finding, findings, section_9, two_rooms

SN, TKP = "sn-2.04.01-2020", "tkp-45-2.04-154-2009"
both_codes = pytest.mark.parametrize("code", [SN, TKP])


def pair(a, b, kind="wall", type="residential", **element):
    """`bedroom:1` is a bedroom in unit 1."""
    rooms = (dict(zip(("use", "unit"), each.split(":"), strict=False)) for each in (a, b))
    return two_rooms(*rooms, {"type": type}, kind, **element)


def opening(kind, area, **more):
    return [{"id": "o", "kind": kind, "area": area} | more]


def statuses(report, quantity="rw"):
    return [each.status for each in findings(report, table="9.2", quantity=quantity)]


@both_codes
@pytest.mark.parametrize(
    ("a", "b", "kind", "type", "is_asked"),
    [
        ("bedroom:1", "garage", "floor", "residential", True),
        ("restaurant", "bedroom:1", "floor", "residential", True),
        ("sports_hall", "bedroom:1", "floor", "residential", True),
        ("bowling_alley", "bedroom:1", "floor", "residential", True),
        ("work_room", "bedroom:1", "wall", "residential", True),
        ("bedroom:1", "pump_room", "wall", "residential", True),
        ("bedroom:1", "doctor_office:C", "wall", "residential", True),
        ("bedroom:1", "hotel_room", "wall", "residential", True),
        ("care_home_room", "care_home_room", "wall", "public", True),
        ("hotel_room", "sports_hall", "wall", "hotel", True),
        ("classroom", "sports_hall", "floor", "education", True),
        ("work_room:A", "classroom:B", "wall", "office", True),
        ("doctor_office", "music_classroom", "wall", "preschool", True),
        ("music_classroom", "corridor", "wall", "preschool", False),
        ("bedroom:1", "restaurant", "floor", "residential", False),
        ("bedroom:1", "bedroom:2", "floor", "residential", False),
        ("bedroom:1", "hallway:1", "wall", "residential", False),
        ("bedroom:1", "balcony:1", "wall", "residential", False),
        ("hotel_room:1", "bathroom:1", "wall", "hotel", False),
        ("staff_room", "private_office", "wall", "education", False),
        ("corridor", "corridor", "wall", "residential", False),
        ("corridor", "garage", "floor", "residential", False),
    ],
)
def test_a_pair_in_no_row_is_a_question_where_it_matters(code, a, b, kind, type, is_asked):
    report = section_9(pair(a, b, kind, type, rw=35), code=code)
    asked = [(each.subject, each.status) for each in findings(report, clause="10.1")]
    assert asked == [("e", "review")] * is_asked
    assert ("10.1" in [each.clause for each in report.clauses]) == is_asked


def test_the_question_names_the_pair_and_its_ratings():
    report = section_9(pair("bedroom:1", "garage", "floor", rw=35, lnw=80))
    assert finding(report, clause="10.1").message.startswith(
        "Bedroom over garage: Rw 35 dB; Lnw 80 dB; Lnw upward not known. "
    )


@pytest.mark.parametrize(("code", "asks_impact"), [(SN, False), (TKP, True)])
def test_impact_is_asked_about_unless_a_table_limits_it(code, asks_impact):
    report = section_9(pair("dormitory_room", "shop", "floor", "dormitory", rw=50), code=code)
    assert ("impact" in finding(report, clause="10.1").message) == asks_impact


@both_codes
@pytest.mark.parametrize(
    ("wall", "door", "status", "actual"),
    # 10 lg (10 / (8 · 10^-6.4 + 2 · 10^-1.5)) = 22.0
    [
        (64, 15, "review", 22),
        (64, None, "review", None),
        (64, 64, "pass", 64),
        (63, 15, "fail", 63),
    ],
)
def test_a_wall_passes_only_together_with_its_door(code, wall, door, status, actual):
    description = pair("bedroom:1", "restaurant", rw=wall, openings=opening("door", 2, rw=door))
    found = finding(section_9(description, code=code), row="10", quantity="rw")
    assert (found.status, found.actual, found.min) == (status, actual, 64)


@both_codes
@pytest.mark.parametrize("below", ["bedroom:2", "kitchen:1"])
def test_a_floor_passes_only_together_with_its_hatch(code, below):
    description = pair("bedroom:1", below, "floor", rw=60, openings=opening("door", 1, rw=20))
    assert statuses(section_9(description, code=code)) == ["review"]


@pytest.mark.parametrize(
    ("source", "is_asked"),
    [
        ({"id": "fridge", "source_kind": "hvac"}, True),
        ({"id": "dishwasher", "source_kind": "other", "character": "fluctuating"}, True),
        ({"id": "music room fan", "source_kind": "hvac"}, True),
        ({"id": "music", "lw": None}, True),
        ({"id": "music", "source_kind": "other"}, False),
        ({"id": "s", "name": "Фоновая музыка"}, False),
    ],
)
def test_only_music_answers_the_question_about_music(source, is_asked):
    description = pair("bedroom:1", "restaurant", rw=64)
    description["sources"] = [{"space": "b", "lw": {"500": 85}} | source]
    assert bool(findings(section_9(description), row="10", status="review")) == is_asked


@both_codes
@pytest.mark.parametrize(
    ("a", "b", "type", "expected"),
    [
        ("work_room", "work_room", "office", []),
        ("work_room:A", "corridor:A", "office", []),
        ("living_room:1", "bathroom:1", "residential", []),
        ("work_room:A", "work_room:B", "office", ["fail"]),
        ("hallway:1", "corridor", "residential", ["fail"]),
        ("hotel_room", "corridor", "hotel", ["fail"]),
        ("ward:A", "ward:A", "healthcare", ["fail"]),
    ],
)
def test_an_open_side_fails_only_where_rooms_must_be_closed(code, a, b, type, expected):
    description = pair(a, b, type=type, openings=opening("passage", 10))
    assert statuses(section_9(description, code=code)) == expected


@both_codes
@pytest.mark.parametrize(("well", "impact"), [(4, ["fail"]), (10, [])])
def test_a_stair_well_leaves_only_the_slabs_impact_to_judge(code, well, impact):
    holes = opening("passage", well)
    description = pair("work_room", "work_room", "floor", "office", rw=55, lnw=80, openings=holes)
    report = section_9(description, code=code)
    assert (statuses(report), statuses(report, "lnw")) == ([], impact)


@both_codes
def test_an_office_open_to_a_workshop_is_a_question(code):
    description = pair("work_room", "workshop", type="industrial", openings=opening("passage", 10))
    assert "Rw 0 dB" in finding(section_9(description, code=code), clause="10.1").message
