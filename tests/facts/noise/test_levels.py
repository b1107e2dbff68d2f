"""Section 7, against arithmetic on the printed formulas."""

import pytest

from checker import check
from tests.facts.noise.support import at_1000, flat, heard, outdoor, rooms, source
from tests.support import findings, refusal_of

POINT = [{"id": "p", "space": "a"}]
YARD = [{"id": "t", "use": "near_dwellings", "position": [60, 80, 0]}]
FACADE = {"kind": "facade", "between": None, "r": flat(30)}


def test_the_reflected_field_follows_7_3():
    found = heard(rooms(source()), "a")
    assert (found.actual, found.basis, found.status) == (89, "computed", "fail")  # 90 − 7 + 6


def test_a_level_that_rests_on_the_stand_in_for_psi_is_an_estimate():
    found = heard(rooms(source(), a={"psi": None, "area": 25}), "a")
    assert (found.status, found.likely, found.basis) == ("unknown", "fail", "estimated")


def test_equal_sources_add_by_7_7():
    assert heard(rooms(source(count=4)), "a").actual == 95
    assert heard(rooms(source(), source("z")), "a").actual == 92


def test_each_reference_point_is_judged_with_its_direct_sound():
    paths = [{"to": "p", "distance": 1, "near_field": 1}, {"to": "q", "distance": 9}]
    machine = source(size=0.5, placement="corner", directivity=2, paths=paths)
    points = [*POINT, {"id": "q", "space": "a"}]
    found = at_1000(rooms(machine, reference_points=points), "6.3", "a")
    # 90 + 10 lg (2 / 1.571 + 0.8) = 93.2; the second point rests on the stand-in for λ.
    assert [(f.actual, f.basis) for f in found] == [(93, "computed"), (89, "estimated")]


def test_the_near_field_needs_the_figure_and_ignores_directivity():
    def near(**path):
        machine = source(size=2, directivity=8, paths=[{"to": "p", "distance": 1} | path])
        return heard(rooms(machine, reference_points=POINT), "a")

    assert "sources[s].paths[p].near_field" in near().missing
    assert near(near_field=3, envelope=2.5).actual == 93  # 90 + 10 lg (1.2 + 0.8)


def test_a_flat_room_is_beyond_the_formulas_until_its_level_is_stated():
    hall = {"length": 60, "width": 30, "height": 6, "volume": None}
    assert heard(rooms(source(), a=hall), "b").missing == ["sources[s].paths[e].octaves"]
    stated = source(paths=[{"to": "e", "octaves": flat(80)}])
    assert heard(rooms(stated, a=hall), "b").actual == 25  # 80 − 50 + 10 − 14 − 0.6


def test_the_neighbour_hears_through_wall_and_door():
    assert heard(rooms(source()), "b").actual == 34  # 89 − 50 + 10 − 14 − 0.6
    door = {"id": "d", "kind": "door", "area": 2, "r": flat(30)}
    found = heard(rooms(source(), wall={"openings": [door]}), "b")
    assert found.actual == 48  # R = 36.8
    # 8·10⁻⁵ + 2·10^(−R/10) must fall to 2.08·10⁻³ / 10^1.22.
    assert "door d: R must be at least 47 dB" in found.remedy


@pytest.mark.parametrize(("count", "level"), [(1, 55), (4, 61)])
def test_vents_pass_sound_by_their_dne_and_their_number(count, level):
    """89 + 10 lg (count · 10⁻² + 10⁻⁴) − 14.6 is 54.5 and 60.5."""
    vent = {"id": "v", "kind": "vent", "area": 0.1, "dne": flat(30), "inlet": {"count": count}}
    assert heard(rooms(source(), wall={"openings": [vent]}), "b").actual == level


@pytest.mark.parametrize(
    ("leaks", "level"),
    [
        ({"inlet": {"count": 1}, "dne": flat(60)}, 58),  # τ S: 2 · 10⁻² + 10 · 10⁻⁶
        ({"inlet": {"count": 1}, "dne": flat(20)}, 65),  # 2 · 10⁻² + 10 · 10⁻²
        ({"dne": flat(20)}, 65),
        ({"seals": [{"id": "gap", "length": 10, "rs": 20}]}, 65),
    ],
)
def test_a_door_passes_sound_through_its_leaf_and_its_leaks_together(leaks, level):
    """(7.10) with EN 12354-3 (14) and (B.1): 89 + 10 lg Σ τ S − 14.6 is 57.5 and 65.2."""
    door = {"id": "d", "kind": "door", "area": 2, "r": flat(20)} | leaks
    assert heard(rooms(source(), wall={"openings": [door]}), "b").actual == level


def test_an_inlet_does_not_stand_for_the_door_that_holds_it():
    door = {"id": "d", "kind": "door", "area": 2, "inlet": {"count": 1}, "dne": flat(60)}
    assert heard(rooms(source(), wall={"openings": [door]}), "b").missing == ["openings[d].r"]


@pytest.mark.parametrize(("rw", "level"), [(30, None), (50, 34)])
def test_a_wall_rated_below_its_construction_cannot_borrow_its_spectrum(rw, level):
    types = [{"id": "W", "rw": 50, "r": flat(50)}]
    wall = {"r": None, "rw": rw, "construction": "W"}
    found = heard(rooms(source(), wall=wall, constructions=types), "b")
    assert (found.actual, found.missing) == (level, None if level else ["elements[e].r"])


def test_a_wall_without_a_spectrum_leaves_the_neighbour_unknown():
    quiet = {"id": "l", "at": "b", "period": "day", "character": "steady", "source_kind": "other"}
    description = rooms(source(), wall={"r": None, "rw": 70}, levels=[quiet | {"octaves": flat(5)}])
    assert heard(description, "b").missing == ["elements[e].r"]


@pytest.mark.parametrize(("shape", "level"), [("point", 41), ("extended", 51)])
def test_a_source_outdoors_follows_7_8_and_7_9(shape, level):
    machine = outdoor(shape=shape, position=[0, 0, 0])  # 90 − 40 (or 30) − 0.6 − 8
    assert heard(rooms(outdoor_sources=[machine], territories=YARD), "t").actual == level


@pytest.mark.parametrize("path", [{"distance": 1.5}, {"distance": 30, "obstructed": True}])
def test_outside_their_range_the_outdoor_formulas_give_nothing(path):
    machine = outdoor(paths=[{"to": "t"} | path])
    found = heard(rooms(outdoor_sources=[machine], territories=YARD), "t")
    assert found.missing == ["outdoor_sources[o].paths[t].octaves"]


def test_a_facade_with_no_distance_is_unknown_unless_the_source_is_not_heard_there():
    def room(**fields):
        return rooms(wall=FACADE | {"space": "b"}, outdoor_sources=[outdoor(**fields)])

    assert heard(room(), "b").missing == ["outdoor_sources[o].paths[e].distance"]
    assert heard(room(paths=[{"to": "e", "distance": 10}]), "b").actual == 27  # 62 − 30 − 4.6
    assert not at_1000(room(only_listed=True), "6.3", "b")


def test_noise_from_another_building_follows_7_10():
    paths = [{"to": "f", "distance": 10}, {"to": "t", "distance": 10}]
    description = rooms(
        source(),
        a={"surface_area": 120},
        wall=FACADE | {"space": "a", "r": flat(20)},
        territories=YARD,
        radiating_facades=[{"id": "e", "size": 4, "paths": paths}],
    )
    description["elements"].append(FACADE | {"id": "f", "space": "b", "area": 10})
    assert heard(description, "t").actual == 50  # Lw = 90 − 7 − 0.2 + 10 − 20; − 15 − 8
    assert heard(description, "b").actual == 15  # 49.8 − 30 − 4.6


def test_an_intermittent_source_is_averaged_over_the_period_or_the_shift():
    machine = source(operation={"day": 96, "per_shift": 240, "shift": 480})
    report = check(rooms(machine), only="6.3")
    for place, drop in (("a", 3), ("b", 10)):
        (laeq,), (lamax,) = (findings(report, subject=place, quantity=q) for q in ("laeq", "lamax"))
        assert lamax.actual - laeq.actual == drop


def test_a_fluctuating_source_needs_its_maximum_power():
    def peak(**fields):
        report = check(rooms(source(character="fluctuating", **fields)), only="6.3")
        return [findings(report, subject="b", quantity=q)[0] for q in ("laeq", "lamax")]

    assert peak()[1].missing == ["sources[s].lw_max"]
    laeq, lamax = peak(lw_max=flat(97))
    assert lamax.actual - laeq.actual == 7


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"space": "x"}, "there is no space"),
        ({"paths": [{"to": "b"}]}, "has no point or element"),
        ({"paths": [{"to": "e"}, {"to": "e"}]}, "given twice"),
        ({"character": "steady", "operation": {"day": 5}}, "steady noise does not pause"),
        ({"lw_max": flat(80)}, "below lw"),
    ],
)
def test_a_contradictory_source_is_refused(fields, words):
    assert words in refusal_of(rooms(source(**fields)))


def aired_bedroom(window, lw=90, mechanical=False, more=()):
    """At 1000 Hz the closed window and its wall give 62 − 50 + 10 − 14.6 = 7 dB for Lw 90."""
    openings = [{"id": "w", "kind": "window", "area": 2, "r": flat(50)} | window, *more]
    description = rooms(
        b={"use": "bedroom", "unit": "1"},
        wall=FACADE | {"space": "b", "r": flat(50), "openings": openings},
        outdoor_sources=[outdoor(lw=flat(lw), paths=[{"to": "e", "distance": 10}])],
    )
    description["building"] |= {"type": "residential", "mechanical_ventilation": mechanical}
    return heard(description, "b", "night")


@pytest.mark.parametrize("window", [{}, {"ra_tran_ventilating": 10}])
def test_by_note_2_a_closed_window_passes_no_room_that_it_must_air(window):
    assert aired_bedroom(window).missing == ["openings[w].inlet"]
    assert aired_bedroom(window, mechanical=None).missing == ["building.mechanical_ventilation"]
    assert aired_bedroom(window, mechanical=True).status == "pass"


def test_what_is_too_loud_behind_a_closed_window_fails():
    found = aired_bedroom({}, lw=120)
    assert (found.status, found.actual) == ("fail", 37)


def test_an_inlet_or_a_spectrum_of_the_open_window_settles_it():
    vent = {"id": "v", "kind": "vent", "area": 0.01, "dne": flat(70)}
    assert aired_bedroom({}, more=[vent]).status == "pass"
    assert aired_bedroom({"ra_tran_ventilating": 50}).status == "pass"
