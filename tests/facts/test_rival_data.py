"""Where a part is described in two ways, the better description never hides the worse."""

from math import log10

import pytest

from checker import check
from tests.facts.noise.support import flat, heard, rooms, source
from tests.facts.test_facades import WALL_AND_WINDOW, WINDOW, bedroom, daytime, indoors, level
from tests.support import THIRDS, finding, section_9, two_rooms

LAB = {"evidence": {"kind": "lab_test"}}
DOOR = {"id": "d", "kind": "door", "area": 2}
VENT = {"id": "v", "kind": "vent"}


def thirds(value):
    return dict.fromkeys(THIRDS, value)


def made_of(area=2, **ratings):
    return {"parts": [{"id": "leaf", "area": area} | ratings], "seals": []}


def behind(opening, **rest):
    """By (7.10), the level is 89 + 10 lg Σ τ S − 14.6, and the wall's own τ S is about 10⁻⁴."""
    return heard(rooms(source(), wall={"openings": [opening]}, **rest), "b")


def entrance(door, building=None):
    """Row 15 asks 32 dB of 2 m² of door in 10 m²: the door's Rw + 7 dB."""
    sides = {"use": "hallway", "unit": "1"}, {"use": "corridor"}
    wall = two_rooms(*sides, building, rw=70, openings=[DOOR | door])
    return finding(section_9(wall), row="15")


def window(own, typical=None):
    opening = {"id": "o", "kind": "window", "area": 3, "construction": "T"} | own
    description = bedroom(opening) | {"constructions": [{"id": "T"} | (typical or {})]}
    return finding(check(description, only="9.9"), quantity="ra_tran")


@pytest.mark.parametrize(
    "door",
    [
        {"r": flat(40)} | made_of(r=flat(20)),
        {"r": flat(20)} | made_of(r=flat(40)),
        {"r": flat(20)} | made_of(rw=40),
        {"r": flat(40)} | made_of(r=flat(70) | {"1000": 20}),
        {"r": flat(40)} | made_of(r=flat(60)) | {"seals": [{"id": "s", "length": 2, "rs": 20}]},
    ],
)
def test_equipment_noise_takes_the_worse_of_a_door_and_its_parts(door):
    assert behind(DOOR | door).actual == 58  # τ S = 2 · 10⁻² gives 57.5


def test_a_doors_spectrum_does_not_stand_for_parts_rated_below_it():
    found = behind(DOOR | {"r": flat(40)} | made_of(rw=20))
    assert found.missing == ["openings[d].parts[leaf].r"]


@pytest.mark.parametrize("inlet", [None, {"count": 1}])
@pytest.mark.parametrize(("r", "dne"), [(40, 30), (10, 60)])
def test_equipment_noise_takes_the_worse_of_a_vents_r_and_dne(r, dne, inlet):
    vent = VENT | {"area": 0.1, "r": flat(r), "dne": flat(dne), "inlet": inlet}
    assert behind(vent).actual == 55  # τ S = 10⁻² gives 54.5


@pytest.mark.parametrize(
    "door",
    [
        {"rw": 20} | made_of(rw=40),
        {"rw": 20} | made_of(rw=40, ctr=-3),
        {"rw": 20, "ctr": -1} | made_of(rw=26, ctr=-8),
        {"rw": 26, "ctr": -8} | made_of(rw=20, ctr=-1),
    ],
)
def test_a_doors_rw_is_the_worse_of_its_own_and_that_of_its_parts(door):
    assert (entrance(door).actual, entrance(door).status) == (27, "fail")


def test_parts_do_not_stand_for_a_window_rated_below_them():
    parts = made_of(3, rw=42, ctr=-4) | {"construction": None}
    assert window({"rw": 25} | parts).missing == ["openings[o].ra_tran"]
    assert window({"rw": 42} | parts).actual == 38


def test_rw_from_octaves_is_an_estimate_on_a_door_with_seals_too():
    door = {"r": flat(40), "ra_tran": 30, "seals": [{"id": "s", "length": 6, "rs": 60}]}
    assert (entrance(door).status, entrance(door).basis) == ("unknown", "estimated")


@pytest.mark.parametrize("seal", [{"rs": 30}, {"r": thirds(30)}])
def test_the_laboratory_margin_comes_off_seals(seal):
    door = {"rw": 70, "seals": [{"id": "s", "length": 5} | seal]} | LAB
    assert entrance(door, {"lab_margin": 3}).actual == round(10 * log10(10 / (5 * 10**-2.7)))


def test_the_laboratory_margin_comes_off_an_inlets_single_numbers():
    vent = VENT | {"inlet": {"dne_w": 40, "dne_tran": 35}} | LAB
    room = bedroom(WINDOW, vent)
    room["building"]["lab_margin"] = 3
    assert level(room) == pytest.approx(indoors(WALL_AND_WINDOW + 10 * 10**-3.2), abs=0.06)
    wall = two_rooms(building={"lab_margin": 3}, rw=70, openings=[vent])
    assert finding(section_9(wall), quantity="rw").actual == 37


@pytest.mark.parametrize(
    "typical", [{"rw": 42, "ra_tran": 38}, {"rw": 42, "ctr": -4}, {"r": thirds(38)}]
)
def test_a_window_rated_below_its_construction_cannot_borrow_its_traffic_rating(typical):
    assert window({"rw": 25}, typical).missing == ["openings[o].ra_tran"]
    assert window({"rw": 42}, typical).actual == 38


def test_a_lower_traffic_rating_forbids_borrowing_a_spectrum():
    types = [{"id": "T", "r": flat(40)}]
    found = behind(DOOR | {"construction": "T", "ra_tran": 20}, constructions=types)
    assert found.missing == ["openings[d].r"]


def test_an_inlet_rated_below_its_construction_cannot_borrow_its_spectrum():
    vent = VENT | {"area": 0.1, "construction": "T", "inlet": {"dne_w": 30}}
    found = behind(vent, constructions=[{"id": "T", "dne": flat(60)}])
    assert found.missing == ["openings[v].dne"]


def test_a_windows_own_ctr_comes_before_its_constructions():
    assert window({"ctr": -9}, {"rw": 40, "ctr": -3}).actual == 31


@pytest.mark.parametrize("beside", [{"r": thirds(38)}, {"r": flat(38), "ra_tran": 38}])
def test_a_spectrum_does_not_hide_rw_with_ctr(beside):
    assert window({"rw": 38, "ctr": -8} | beside).actual == 30


def test_an_open_window_is_no_better_than_a_closed_one():
    room = bedroom(WINDOW | {"ra_tran": 22, "ra_tran_ventilating": 35})
    assert daytime(room).actual == 75 - 22 - 5


# A door goes by (7.17), and a vent by (7.10): 10 lg(3 / (6 · 1.09)) = −3.4, and the wall adds 0.2.
@pytest.mark.parametrize(("kind", "gain"), [("door", -5), ("vent", -3)])
def test_a_door_or_a_vent_that_airs_the_room_counts_open(kind, gain):
    opening = WINDOW | {"kind": kind, "ra_tran_ventilating": 20}
    assert daytime(bedroom(opening)).actual == 75 - 20 + gain
    assert daytime(bedroom(opening, mechanical=True)).actual == 75 - 33 + gain
    # A door that is the room's only way of airing must stand open; a vent has no other position.
    as_rated = daytime(bedroom(WINDOW | {"kind": kind})).actual
    assert as_rated == (None if kind == "door" else 75 - 33 + gain)


def test_a_rooms_reverberation_time_holds_for_all_its_facades():
    room = bedroom(method="en_12354_3")
    room["elements"].append(room["elements"][0] | {"id": "y", "room_reverberation": 2})
    assert level(room) == pytest.approx(indoors(2 * 4 * 10 * 10**-4.8), abs=0.06)


def test_a_vent_whose_spectrum_lacks_a_band_leaves_its_wall_unknown():
    wall = two_rooms(r=thirds(60), openings=[VENT | {"dne": thirds(60) | {100: None}}])
    assert finding(section_9(wall), quantity="rw").missing == ["openings[v].dne[100]"]
