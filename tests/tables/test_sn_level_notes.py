"""The six notes of Table 6.1, alone and together, against the second reading."""

from itertools import product

import pytest

from tests.tables.levels_support import describe, expected, judge, level, outcomes, shifted
from tests.tables.sn_levels_reading import PLACES, limits_of

# What the noise is, then the correction to the octaves and LAeq, and the one to LAmax.
NOISES = {
    "plain": ({}, 0, 0),
    "lift": ({"source_kind": "lift"}, 0, 0),
    "traffic": ({"source_kind": "traffic"}, 0, 0),
    "tonal": ({"tonal": True}, -5, 0),
    "impulsive": ({"impulsive": True}, -5, 0),
    "tonal and impulsive": ({"tonal": True, "impulsive": True}, -5, 0),
    "plant": ({"source_kind": "hvac"}, -5, -5),
    "tonal plant": ({"source_kind": "hvac", "tonal": True}, -5, 0),
    "impulsive plant": ({"source_kind": "hvac", "impulsive": True}, -5, 0),
}


@pytest.mark.parametrize("resort", [False, True])
@pytest.mark.parametrize(("excess", "status"), [(0, "pass"), (1, "fail")])
def test_notes_1_3_and_4_combine(resort, excess, status):
    places, levels, wanted = {}, [], {}
    note_1 = -5 if resort else 0
    positions = ("1", "8", "21", "23")
    for position, noise, character in product(positions, NOISES, ("steady", "fluctuating")):
        fields, correction, to_lamax = NOISES[noise]
        id_ = f"{position} {noise} {character}"
        limits = shifted(limits_of(position, "Б", "night"), correction + note_1, to_lamax + note_1)
        places[f"at {id_}"] = PLACES[position].split()[0]
        values = shifted(limits, excess)
        levels.append(level(id_, f"at {id_}", "night", values, character, **fields))
        wanted[id_] = expected(position, limits, character, status, **fields)
    findings = judge(describe(places, levels, resort_area=resort))
    assert {id_: outcomes(findings, id_) for id_ in wanted} == wanted


@pytest.mark.parametrize(
    ("noise", "resort"), [("plant", False), ("tonal", False), ("plain", True), ("plant", True)]
)
def test_the_corrections_reach_every_position(noise, resort):
    fields, correction, to_lamax = NOISES[noise]
    note_1 = -5 if resort else 0
    places = {f"at {position}": names.split()[0] for position, names in PLACES.items()}
    quiet = {"laeq": 10, "lamax": 20}
    levels = [level(position, f"at {position}", "day", quiet, **fields) for position in PLACES]
    findings = judge(describe(places, levels, resort_area=resort))
    for position in PLACES:
        limits = shifted(limits_of(position, "Б", "day"), correction + note_1, to_lamax + note_1)
        assert outcomes(findings, position) == expected(position, limits, "fluctuating", "pass")


def behind_a_window(place, mechanical, **ratings):
    description = describe({"a": place}, mechanical_ventilation=mechanical)
    description["spaces"][0] |= {"area": 16, "volume": 43}
    outdoor = {"day": {"laeq": 70, "lamax": 80}, "night": {"laeq": 60, "lamax": 70}}
    window = {"id": "o", "kind": "window", "area": 3, **ratings}
    facade = {"id": "x", "kind": "facade", "space": "a", "area": 10, "ra_tran": 60}
    description["elements"] = [facade | {"outdoor": outdoor, "openings": [window]}]
    by_day = [f for f in judge(description) if (f.quantity, f.period) == ("laeq", "day")]
    return [(f.actual if f.status != "unknown" else None, f.status) for f in by_day]


@pytest.mark.parametrize(
    ("place", "mechanical", "outcome"),
    [
        # (7.17): 70 - 35 - 5 with the window closed, 70 - 18 - 5 with it ajar.
        ("residential/bedroom", True, (30, "pass")),
        ("residential/bedroom", False, (47, "fail")),
        ("residential/living_room", False, (47, "fail")),
        ("dormitory/dormitory_room", False, (47, "fail")),
        ("public/care_home_room", False, (47, "fail")),
        ("residential/bedroom", None, (None, "unknown")),
        ("office/work_room", False, (30, "pass")),
    ],
)
def test_note_2_opens_the_windows_of_a_dwelling_with_no_other_air(place, mechanical, outcome):
    assert behind_a_window(place, mechanical, ra_tran=35, ra_tran_ventilating=18) == [outcome]


def test_note_2_never_takes_the_closed_window_for_the_open_one():
    assert behind_a_window("residential/bedroom", False, ra_tran=35) == [(None, "unknown")]


@pytest.mark.parametrize("resort", [False, True])
@pytest.mark.parametrize("shielding", [False, True])
def test_note_5_allows_10_dba_of_traffic_before_a_first_row_shielding_house(shielding, resort):
    places, levels, wanted, first_row = {}, [], {}, set()
    positions, kinds = ("22", "23", "24", "25", "26"), ("traffic", "other")
    for position, kind, in_front, excess in product(positions, kinds, (False, True), (0, 1)):
        at = f"{position} {kind} {in_front} {excess}"
        places[at] = PLACES[position]
        first_row |= {at} if in_front else set()
        allowed = shielding and in_front and kind == "traffic" and position in ("23", "24")
        for period in ("day", "night"):
            if not (printed := limits_of(position, "Б", period)):
                continue
            id_, limits = f"{at} {period}", shifted(printed, 10 * allowed - 5 * resort)
            levels.append(level(id_, at, period, shifted(limits, excess), source_kind=kind))
            wanted[id_] = expected(position, limits, "fluctuating", "fail" if excess else "pass")
    description = describe(places, levels, noise_shielding=shielding, resort_area=resort)
    description["building"]["type"] = "residential"
    for territory in description["territories"]:
        territory["first_row"] = territory["id"] in first_row
    findings = judge(description)
    assert {id_: outcomes(findings, id_) for id_ in wanted} == wanted


def before_a_shielding_house(*levels):
    description = describe({"t": "residential/near_dwellings"}, levels, noise_shielding=True)
    description["territories"][0]["first_row"] = True
    return judge(description)


def test_note_5_does_not_raise_the_octaves():
    limits = limits_of("23", "Б", "day")
    noise = level("n", "t", "day", limits, "steady", source_kind="traffic")
    allowed = limits | {"laeq": 65}
    assert outcomes(before_a_shielding_house(noise), "n") == expected(
        "23", allowed, "steady", "pass"
    )


def test_note_5_gives_no_cover_to_another_noise_at_the_same_point():
    findings = before_a_shielding_house(
        level("road", "t", "day", {"laeq": 60, "lamax": 70}, source_kind="traffic"),
        level("yard", "t", "day", {"laeq": 56, "lamax": 70}),
    )
    assert ("laeq", "23", 55, "fail") in outcomes(findings, "yard")


def test_note_6_exempts_a_fire_alarm_and_keeps_it_out_of_the_sum():
    alarm = level("alarm", "a", "night", {"laeq": 90, "lamax": 100}, source_kind="alarm")
    other = level("n", "a", "night", {"laeq": 30, "lamax": 45})
    findings = judge(describe({"a": "residential/bedroom"}, [alarm, other]))
    assert "fail" not in {f.status for f in findings}
    assert outcomes(findings, "n") == [("laeq", "1", 30, "pass"), ("lamax", "1", 45, "pass")]


def test_a_fire_alarm_alone_says_nothing_of_the_room():
    alarm = level("alarm", "a", "night", {"laeq": 90, "lamax": 100}, source_kind="alarm")
    findings = judge(describe({"a": "residential/bedroom"}, [alarm]))
    assert {f.status for f in findings if f.subject == "a"} == {"unknown"}


def test_an_existing_situation_earns_no_allowance_in_this_edition():
    noise = level("n", "a", "night", {"laeq": 31, "lamax": 46}, source_kind="traffic")
    findings = judge(describe({"a": "residential/bedroom"}, [noise], existing_situation=True))
    assert outcomes(findings, "n") == [("laeq", "1", 30, "fail"), ("lamax", "1", 45, "fail")]
