"""Every figure and note of TKP Table 6.1, at the limit and 1 dB past it."""

from itertools import product

import pytest

from tests.tables.levels_support import (
    describe,
    in_order,
    is_judged_as_both,
    judge,
    level,
    outcomes,
    shifted,
)
from tests.tables.sn_levels_reading import OCTAVES
from tests.tables.support import TKP
from tests.tables.test_sn_level_notes import NOISES
from tests.tables.tkp_levels_reading import PLACES, UNNAMED, limits_of

CHARACTERS = ("steady", "fluctuating")
REST_AREAS = ("18", "19")


class Trial:
    """Noises in places of their own, each at its limits and 1 dB past them, checked in one go."""

    def __init__(self):
        self.places, self.levels, self.wanted = {}, [], {}

    def add(self, position, limits, character, period="day", place=None, **fields):
        # By 6.1 the octaves alone decide for steady noise; LA is only a guide.
        columns = tuple(map(float, OCTAVES)) if character == "steady" else ("laeq", "lamax")
        columns += ("laeq", "lamax") * is_judged_as_both(character, fields)
        place = place or PLACES[position].split()[0]
        for excess, status in ((0, "pass"), (1, "fail")):
            id_ = f"{place} {character} {period} {excess} {fields}"
            self.places[f"at {id_}"] = place
            values = shifted(limits, excess)
            self.levels.append(level(id_, f"at {id_}", period, values, character, **fields))
            self.wanted[id_] = in_order((name, position, limits[name], status) for name in columns)

    def misjudged(self, category="Б", first_row=False, **building):
        description = describe(self.places, self.levels, category, **building)
        if building.get("noise_shielding"):
            description["building"]["type"] = "residential"
        for territory in description["territories"]:
            territory["first_row"] = first_row
        findings = judge(description, TKP)
        found = {id_: outcomes(findings, id_) for id_ in self.wanted}
        return {id_: found[id_] for id_ in found if found[id_] != self.wanted[id_]}


@pytest.mark.parametrize("category", "АБВ")
def test_every_figure_binds(category):
    trial = Trial()
    for position, character, period in product(PLACES, CHARACTERS, ("day", "night")):
        if period == "day" or position not in REST_AREAS:
            trial.add(position, limits_of(position, category, period), character, period)
    assert trial.misjudged(category) == {}


def test_a_level_stated_for_a_rest_area_at_night_is_judged():
    # Both copies leave the hours of these positions blank; only the SN confines them to the day.
    trial = Trial()
    for position, character in product(REST_AREAS, CHARACTERS):
        trial.add(position, limits_of(position, "Б", "night"), character, "night")
    assert trial.misjudged() == {}


def test_a_position_binds_every_place_that_it_names():
    trial = Trial()
    for position, names in PLACES.items():
        for place in names.split()[1:]:
            trial.add(position, limits_of(position, "Б", "day"), "fluctuating", place=place)
    assert trial.misjudged() == {}


def test_rooms_that_the_table_does_not_name_have_no_limit():
    names = [*UNNAMED.split(), "residential/bathroom", "residential/corridor"]
    levels = [level(f"in {name}", name, "day", {"laeq": 99, "lamax": 110}) for name in names]
    findings = judge(describe({name: name for name in names}, levels), TKP)
    assert {found.status for found in findings} <= {"not_applicable", "review"}


def test_the_a_level_of_a_steady_noise_fails_nothing():
    # The night octaves at their limits add up to about 36 dBA, against a printed LA of 30.
    noise = level("n", "a", "night", limits_of("1", "Б", "night") | {"laeq": 36}, "steady")
    findings = judge(describe({"a": "residential/bedroom"}, [noise]), TKP)
    assert {found.status for found in findings if found.subject == "n"} - {"review"} == {"pass"}


@pytest.mark.parametrize(("resort", "existing"), [(False, False), (True, False), (True, True)])
def test_notes_1_3_4_and_6_combine(resort, existing):
    trial = Trial()
    for position, noise, character in product(("1", "16"), NOISES, CHARACTERS):
        fields, correction, to_lamax = NOISES[noise]
        general = -5 * resort + 5 * (existing and noise == "traffic")
        limits = shifted(limits_of(position, "Б", "day"), correction + general, to_lamax + general)
        trial.add(position, limits, character, **fields)
    assert trial.misjudged(resort_area=resort, existing_situation=existing) == {}


@pytest.mark.parametrize(
    ("kind", "building", "correction"),
    [
        ("other", {"resort_area": True}, -5),
        ("hvac", {}, -5),
        ("traffic", {"existing_situation": True}, 5),
    ],
)
def test_the_corrections_reach_every_position(kind, building, correction):
    trial = Trial()
    for position in PLACES:
        limits = shifted(limits_of(position, "Б", "day"), correction)
        trial.add(position, limits, "fluctuating", source_kind=kind)
    assert trial.misjudged(**building) == {}


@pytest.mark.parametrize(("shielding", "first_row"), [(True, True), (True, False), (False, True)])
def test_note_5_allows_10_dba_of_traffic_before_a_first_row_shielding_house(shielding, first_row):
    trial = Trial()
    for position, kind in product(("15", "16", "17", "18", "19"), ("traffic", "other")):
        allowed = shielding and first_row and kind == "traffic" and position in ("16", "17")
        printed = limits_of(position, "Б", "day")
        trial.add(position, shifted(printed, 10 * allowed), "fluctuating", source_kind=kind)
        trial.add(position, printed, "steady", source_kind=kind)
    assert trial.misjudged(first_row=first_row, noise_shielding=shielding) == {}


def test_note_6_gives_no_cover_to_another_noise_at_the_same_point():
    levels = [
        level("road", "a", "night", {"laeq": 25, "lamax": 40}, source_kind="traffic"),
        level("yard", "a", "night", {"laeq": 31, "lamax": 40}),
    ]
    findings = judge(describe({"a": "residential/bedroom"}, levels, existing_situation=True), TKP)
    assert ("laeq", "1", 30, "fail") in outcomes(findings, "yard")


@pytest.mark.parametrize(("mechanical", "outcome"), [(True, (30, "pass")), (False, (47, "fail"))])
def test_note_2_opens_the_windows_of_a_dwelling_with_no_other_air(mechanical, outcome):
    # 70 - 35 - 5 with the window closed, 70 - 18 - 5 with it ajar.
    description = describe({"a": "residential/bedroom"}, mechanical_ventilation=mechanical)
    description["spaces"][0] |= {"area": 16, "volume": 43}
    window = {"id": "o", "kind": "window", "area": 3, "ra_tran": 35, "ra_tran_ventilating": 18}
    facade = {"id": "x", "kind": "facade", "space": "a", "area": 10, "ra_tran": 60}
    outdoor = {"day": {"laeq": 70, "lamax": 80}}
    description["elements"] = [facade | {"outdoor": outdoor, "openings": [window]}]
    by_day = [f for f in judge(description, TKP) if (f.quantity, f.period) == ("laeq", "day")]
    assert [(found.actual, found.status) for found in by_day] == [outcome]


def test_note_7_exempts_a_fire_alarm_and_keeps_it_out_of_the_sum():
    alarm = level("alarm", "a", "night", {"laeq": 90, "lamax": 100}, source_kind="alarm")
    other = level("n", "a", "night", {"laeq": 30, "lamax": 45})
    findings = judge(describe({"a": "residential/bedroom"}, [alarm, other]), TKP)
    assert "fail" not in {found.status for found in findings}
    assert outcomes(findings, "n") == [("laeq", "1", 30, "pass"), ("lamax", "1", 45, "pass")]
