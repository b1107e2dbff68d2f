"""Sound through passages, chains of rooms and blind walls. Levels are worked out here."""

from itertools import pairwise
from math import log10

import pytest

from checker import check
from checker.facts.fact import Fact
from checker.facts.noise.sums import ENERGY_SUM, combined, combined_spectra
from checker.model.labels import LABELS
from tests.facts.noise.support import flat
from tests.support import finding, findings, section_9, spectrum_rated, two_rooms

CODES = ["sn-2.04.01-2020", "tkp-45-2.04-154-2009"]
# A bedroom has B = 60 / 6 = 10 m² at 1000 Hz and 8 m² at 500 Hz. With 90 m² of surface, k is:
K_1000, K_500 = 1 + 1.25 * 10 / 100, 1 + 1.25 * 8 / 98
# 90 dB of power in a fan room with B = 60 / 20 = 3 m², by (7.6).
IN_THE_FAN_ROOM = 90 - 10 * log10(3) + 6


def room(id, use="bedroom", **fields):
    sizes = {"area": 20, "volume": 60, "surface_area": 90, "psi": flat(1)}
    return {"id": id, "use": use} | sizes | ({"unit": "1"} if use != "fan_room" else {}) | fields


def wall(one, other, passage=None, **fields):
    holes = [{"id": f"{one}{other} hole", "kind": "passage", "area": passage}] if passage else []
    element = {"id": one + other, "kind": "wall", "between": [one, other], "area": 12}
    return element | {"openings": holes} | fields


def facade(id, space, night, *windows, **fields):
    outdoor = {period: {"laeq": night, "lamax": night} for period in ("day", "night")}
    holes = [
        {"id": f"{id}{n}", "kind": "window", "area": 2, "ra_tran": rating}
        for n, rating in enumerate(windows)
    ]
    element = {"id": id, "kind": "facade", "space": space, "area": 12, "outdoor": outdoor}
    return element | {"openings": holes} | fields


def house(spaces, elements, power=None, **rest):
    fan = {"id": "fan", "space": "f", "source_kind": "hvac", "lw": flat(power)}
    return {
        "building": {"type": "residential", "category": "Б", "mechanical_ventilation": True},
        "spaces": [room("f", "fan_room"), *spaces] if power else spaces,
        "elements": elements,
        "sources": [fan] if power else [],
    } | rest


def at_night(description, subject="a", code=CODES[0], **wanted):
    report = check(description, only="6.3", lang="en", code=code)
    return findings(report, subject=subject, period="night", **(wanted or {"quantity": "laeq"}))


def behind(level, r):
    return level - r + 10 * log10(12 / (10 * K_1000))


@pytest.mark.parametrize("code", CODES)
def test_a_fan_beyond_a_passage_is_in_the_same_volume(code):
    rooms = [room("s", "fan_room"), room("a")]
    building = house(rooms, [wall("f", "s", passage=12), wall("s", "a", r=flat(50))], 90)
    (found,) = at_night(building, code=code, band=1000)
    assert (found.actual, found.status) == (round(behind(IN_THE_FAN_ROOM, 50)), "fail")


def test_the_walls_of_the_whole_volume_need_their_insulation():
    rooms = [room("s", "fan_room"), room("a")]
    building = house(rooms, [wall("f", "s", passage=12), wall("s", "a", r=flat(50))], 90)
    found = finding(check(building, only="10.1.1"), subject="sa", band=1000)
    assert found.min == round(90 + 10 * log10(12 / (3 * 10)) + 6 - 20)


def test_sound_is_followed_through_a_chain_of_rooms():
    walls = [wall(*pair, r=flat(20)) for pair in ("fb", "bc", "ca")]
    (found,) = at_night(house([room(id) for id in "abc"], walls, 90), band=1000)
    assert found.actual == round(behind(behind(behind(IN_THE_FAN_ROOM, 20), 20), 20))


def test_two_ways_to_a_room_add_up():
    walls = [wall(*pair, r=flat(30)) for pair in ("fb", "fc", "ba", "ca")]
    (found,) = at_night(house([room(id) for id in "abc"], walls, 90), band=1000)
    assert found.actual == round(behind(behind(IN_THE_FAN_ROOM, 30), 30) + 10 * log10(2))


def test_a_link_that_cannot_be_computed_is_named():
    walls = [wall("f", "b", r=flat(20)), wall("b", "a")]
    (found,) = at_night(house([room("a"), room("b")], walls, 90), band=1000)
    assert (found.status, found.missing) == ("unknown", ["elements[ba].r"])


@pytest.mark.parametrize(
    ("rating", "reach"), [({}, "bcdeghi"), ({"rw": 52}, "bcde"), ({"construction": "RC"}, "bc")]
)
def test_a_path_that_cannot_matter_raises_no_unknown(rating, reach):
    ids = ["f", *"bcdeghijklm", "a"]
    walls = [wall(one, other, **rating) for one, other in pairwise(ids)]
    street = [facade(f"{id} street", id, 50, 30) for id in ids[1:]]
    concrete = [{"id": "RC", "rw": 52, "surface_mass": 400}]
    description = house([room(id) for id in ids[1:]], walls + street, 90, constructions=concrete)
    report = check(description, only="6.3")
    in_doubt = {f.subject for f in findings(report, status="unknown")}
    assert {"b"} <= in_doubt <= set(reach)


def test_distant_sound_does_not_stand_for_a_rooms_own_level():
    walls = [wall(*pair, r=flat(40)) for pair in ("fb", "ba")]
    found = at_night(house([room("a"), room("b")], walls, 90))
    assert [(f.status, f.missing or None) for f in found] == [
        ("pass", None),
        ("unknown", ["spaces[a].levels.night"]),
    ]


def test_sound_leaves_by_the_facade_of_a_room_open_to_the_source():
    louvre = {"id": "x", "kind": "facade", "space": "s", "area": 10, "r": flat(20)}
    building = house(
        [room("s", "fan_room")],
        [wall("f", "s", passage=12), louvre],
        90,
        territories=[{"id": "t", "use": "near_dwellings"}],
        radiating_facades=[{"id": "x", "size": 4, "paths": [{"to": "t", "distance": 10}]}],
    )
    power = 90 + 10 * log10(10 / (3 * (1 + 1.25 * 3 / 93))) - 20
    (found,) = at_night(building, "t", band=1000)
    assert found.actual == round(power - 15 - 10 * log10(6.283))


def test_outdoor_equipment_goes_on_beyond_the_room_behind_the_facade():
    unit = {"id": "u", "source_kind": "hvac", "paths": [{"to": "x", "octaves": flat(80)}]}
    blind = {"id": "x", "kind": "facade", "space": "b", "area": 12, "r": flat(25)}
    elements = [blind, wall("a", "b", r=flat(10))]
    (found,) = at_night(house([room("a"), room("b")], elements, outdoor_sources=[unit]), band=1000)
    assert found.actual == round(behind(behind(80, 25), 10))


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("windows", [(), (45,)])
def test_a_light_wall_lets_traffic_in(code, windows):
    (found,) = at_night(house([room("a")], [facade("x", "a", 68, *windows, ra_tran=22)]), code=code)
    solid = 12 - 2 * len(windows)
    assert (found.actual, found.status) == (round(46 + 10 * log10(solid / (8 * K_500))), "fail")


@pytest.mark.parametrize(
    ("gable", "level", "status"),
    [({}, 62, "unknown"), ({}, 25, "pass"), ({"rw": 55}, 62, "pass"), ({"rw": 38}, 62, "unknown")],
)
def test_an_unrated_blind_wall_is_unknown_only_where_it_may_matter(gable, level, status):
    sides = [facade("x", "a", 60, 30, azimuth=0), facade("y", "a", level, azimuth=90, **gable)]
    (found,) = at_night(house([room("a")], sides))
    assert (found.status, found.missing or []) == (
        status,
        ["elements[y].ra_tran"] * (status == "unknown"),
    )


def test_the_wall_around_a_window_needs_no_rating_however_it_is_drawn():
    pieces = [facade("x", "a", 60, 30, azimuth=0), facade("y", "a", 60, azimuth=0)]
    assert [(f.actual, f.status) for f in at_night(house([room("a")], pieces))] == [(25, "pass")]


@pytest.mark.parametrize(
    ("azimuths", "level", "status"),
    [
        ((0, 0), 63, "pass"),
        ((358, 2), 63, "pass"),
        ((0, 90), 63, "fail"),
        ((None, None), 60, "pass"),
        ((None, None), 63, "unknown"),
        ((None, None), 64, "fail"),
    ],
)
def test_only_different_sides_add_up(azimuths, level, status):
    sides = [facade(id, "a", level, 28, azimuth=a) for id, a in zip("xy", azimuths, strict=True)]
    assert [f.status for f in at_night(house([room("a")], sides))] == [status]


def test_a_better_window_does_not_hide_a_worse_one():
    (found,) = at_night(house([room("a")], [facade("x", "a", 65, 28, 45)]))
    assert found.actual == 65 - 28 - 5


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("passage", "loss"), [(12, 0), (2, 10 * log10(8 * K_500 / 2))])
def test_the_window_of_an_open_kitchen_is_heard_in_the_living_room(code, passage, loss):
    elements = [facade("x", "a", 40, 30), facade("y", "k", 72, 15), wall("a", "k", passage)]
    (found,) = at_night(house([room("a"), room("k", "kitchen")], elements), code=code)
    assert (found.actual, found.status) == (round(72 - 15 - 5 - loss), "fail")
    assert "y0" in found.remedy


def test_a_spectrum_beside_a_worse_rating_gives_no_pass():
    building = house([room("a")], [wall("f", "a", rw=25, r=flat(70))], 60)
    judged = [f for f in check(building).findings if f.band and f.subject in ("a", "fa")]
    assert judged
    assert "pass" not in {f.status for f in judged}


def test_a_traffic_rating_from_such_a_spectrum_gives_no_pass():
    street = facade("x", "a", 50, 0)
    street["openings"][0] |= {"ra_tran": None, "rw": 36, "r": spectrum_rated(40)}
    assert [f.status for f in at_night(house([room("a")], [street]))] == ["unknown"]


def test_a_claim_one_decibel_above_its_spectrum_does_not_win():
    found = finding(section_9(two_rooms(rw=52, r=spectrum_rated(51))), table="9.2", quantity="rw")
    assert (found.actual, found.status) == (51, "fail")


def test_an_estimate_is_no_part_of_the_bound_that_fails_a_design():
    def parts(loud, quiet):
        label = LABELS["level"]
        unknown = Fact("unknown", label).as_missing()
        return label, [Fact("guess", label, loud).as_guess(), Fact("sure", label, quiet), unknown]

    assert combined("sum", *parts(80, 20), ENERGY_SUM).at_least == pytest.approx(20)
    assert combined_spectra("sum", *parts(flat(80), flat(20))).at_least == pytest.approx(flat(20))


def test_an_estimated_level_beside_an_unknown_one_fails_nothing():
    building = house([room("a")], [wall("f", "a", r=flat(20))], 90)
    del building["spaces"][0]["psi"]
    building["sources"].append({"id": "pump", "space": "f", "source_kind": "hvac"})
    assert {f.status for f in check(building, only="6.3").findings} == {"unknown"}
