"""EN 12354-3 in a check. Expected values are worked out here from the standard's formulas."""

import json
from math import log10

import pytest

from checker import check
from checker.acoustics.facades.inlets import position_loss
from checker.acoustics.ratings import adaptation_terms, airborne_rating
from checker.cli.main import main
from checker.jobs.facade import facade_report
from checker.jobs.load import load_building
from checker.model.glazing import GLAZING
from tests.support import FIXTURES, THIRDS, finding, findings, refusal_of, two_rooms

WINDOW = {"id": "o", "kind": "window", "area": 3, "ra_tran": 33}
SEALED = {"id": "o", "kind": "window", "area": 3, "seals": [{"id": "s", "length": 6, "rs": 40}]}
GLASS = [{"id": "g", "area": 3, "glazing": "6-12-4"}]
# What the wall, less 2 dB for flanking, and the window let through, in m².
WALL_AND_WINDOW = 7 * 10**-4.8 + 3 * 10**-3.3
# By (7.10): B = 45 / 6 · 0.8 = 6 m², S = 77 m², and so k = 1.09.
BLIND_WALL = 75 - 50 + 10 * log10(10 / (6 * 1.09))


def vent(dne=30, **inlet):
    return {"id": "v", "kind": "vent", "dne": dict.fromkeys(THIRDS, dne), "inlet": inlet or None}


def bedroom(*openings, mechanical=False, volume=45, **facade):
    element = {"id": "x", "kind": "facade", "space": "a", "area": 10, "ra_tran": 50}
    element |= {"outdoor": {"day": {"laeq": 75}}, "openings": list(openings)}
    return {
        "format": "noisenorm/1",
        "building": {"type": "residential", "category": "Б", "mechanical_ventilation": mechanical},
        "spaces": [{"id": "a", "use": "bedroom", "unit": "1", "area": 16, "volume": volume}],
        "elements": [element | facade],
    }


def indoors(passed, outdoor=75):
    return outdoor + 10 * log10(passed * 3 / 45)


def level(description):
    aired = {"aired_by_windows": ["bedroom"]}
    return facade_report(load_building(description), aired, "a", "en").rooms[0].indoors[0].level


def level_by_the_en(description):
    """What the EN alone gives, where the SN's formulas give more."""
    aired = {"aired_by_windows": ["bedroom"]}
    facades = facade_report(load_building(description), aired, "a", "en").rooms[0].facades
    used = [each.indoors[0].level for each in facades if each.used_by_check]
    return 10 * log10(sum(10 ** (each / 10) for each in used))


def daytime(description):
    return finding(check(description, only="6.3", lang="en"), quantity="laeq", period="day")


def test_a_vent_with_dne_selects_the_method_and_is_the_ventilation():
    found = daytime(bedroom(WINDOW, vent()))
    assert found.actual == round(indoors(WALL_AND_WINDOW + 10 * 10**-3))
    assert (found.status, found.basis) == ("fail", "computed")
    assert "EN 12354-3" in found.detail


def test_single_numbers_alone_keep_the_formula_of_the_sn():
    found = daytime(bedroom(WINDOW, mechanical=True))
    assert found.actual == 75 - 33 - 5
    assert "EN" not in found.detail


def test_with_no_vent_the_window_counts_as_ventilating():
    assert daytime(bedroom(WINDOW, method="en_12354_3")).missing == [
        "openings[o].ra_tran_ventilating"
    ]
    opened = bedroom(WINDOW | {"ra_tran_ventilating": 20}, method="en_12354_3")
    assert level_by_the_en(opened) == pytest.approx(indoors(7 * 10**-4.8 + 3 * 10**-2), abs=0.06)
    assert level(opened) == 75 - 20 - 5


@pytest.mark.parametrize(
    ("opening", "passed"),
    [
        (vent(count=3), 30 * 10**-3),
        (vent(length=2, tested_length=0.5), 40 * 10**-3),
        (vent(position_loss=3), 10 * 10**-2.7),
        ({"id": "v", "kind": "vent", "inlet": {"open_area": 0.02}}, 0.02),
        ({"id": "v", "kind": "vent", "inlet": {"dne_tran": 35}}, 10 * 10**-3.5),
    ],
)
def test_inlets(opening, passed):
    assert level(bedroom(WINDOW, opening)) == pytest.approx(
        indoors(WALL_AND_WINDOW + passed), abs=0.1
    )


@pytest.mark.parametrize(
    ("facade", "passed"),
    [
        ({}, 10 * 10**-4.8),
        ({"rigid": False}, 10 * 10**-5),
        ({"flanking": [{"id": "f", "ra_tran": 45}]}, 10 * 10**-5 + 10 * 10**-4.5),
        ({"room_reverberation": 1}, 20 * 10**-4.8),
        ({"shape": {"delta_lfs": 3}}, 10 * 10**-5.1),
    ],
)
def test_a_blind_wall(facade, passed):
    room = bedroom(method="en_12354_3", **facade)
    assert level_by_the_en(room) == pytest.approx(indoors(passed), abs=0.06)
    assert level(room) == pytest.approx(max(indoors(passed), BLIND_WALL), abs=0.06)


def test_the_sides_of_a_corner_room_add_up():
    room = bedroom(method="en_12354_3")
    room["elements"].append(room["elements"][0] | {"id": "y", "outdoor": {"day": {"laeq": 72}}})
    assert level(room) == pytest.approx(BLIND_WALL + 10 * log10(1 + 10**-0.3), abs=0.06)


def test_one_plane_doubles_the_sound_and_two_quadruple_it():
    assert position_loss([0], 125) == pytest.approx(10 * log10(2))
    assert position_loss([0, 0], 125) == pytest.approx(10 * log10(4))
    assert position_loss([1.5], 2000) == pytest.approx(0, abs=0.1)


BALCONY = {"kind": "closed_balcony", "sight_height": 2, "absorption": 0.75}


def test_stand_ins_are_estimates():
    shaped = bedroom(WINDOW, vent(45), shape=BALCONY)
    by_the_en = indoors(WALL_AND_WINDOW + 10**-3.5) - 3
    assert level_by_the_en(shaped) == pytest.approx(by_the_en, abs=0.1)
    for room in (shaped, bedroom(WINDOW, vent(45, inside=[0.1]))):
        assert (daytime(room).status, daytime(room).basis) == ("unknown", "estimated")


@pytest.mark.parametrize(
    ("room", "missing"),
    [
        (bedroom(WINDOW, vent(50), volume=None), "spaces[a].volume"),
        (bedroom(WINDOW, vent(50), ra_tran=None), "elements[x].ra_tran"),
        (bedroom(WINDOW, vent(50, length=2)), "openings[v].inlet.tested_length"),
        (
            bedroom(WINDOW, vent(50), shape=BALCONY | {"kind": "gallery_5"}),
            "elements[x].shape.delta_lfs",
        ),
        (
            bedroom(
                SEALED | {"parts": GLASS, "seals": None}, vent(50), outdoor={"day": {"laeq": 60}}
            ),
            "openings[o].seals",
        ),
    ],
)
def test_missing_data_is_named(room, missing):
    assert (daytime(room).status, daytime(room).missing) == ("unknown", [missing])


def test_a_bad_vent_fails_the_room_whatever_the_unrated_wall():
    assert daytime(bedroom(WINDOW, vent(25), ra_tran=None)).status == "fail"


def test_the_remedy_is_the_lowest_rating_that_passes():
    remedy = daytime(bedroom(WINDOW, vent(count=2))).remedy
    needed = int(remedy.split("vent v: Dn,e,w + Ctr must be at least ")[1].split()[0])
    assert daytime(bedroom(WINDOW, vent(needed, count=2))).status == "pass"
    assert daytime(bedroom(WINDOW, vent(needed - 3, count=2))).status == "fail"


def test_parts_and_seals_rate_the_window_for_table_9_4():
    found = finding(check(bedroom(SEALED | {"parts": GLASS}), only="9.9"), quantity="ra_tran")
    assert found.actual == round(10 * log10(3 / (3 * 10**-2.8 + 6 * 10**-4)))
    assert (found.status, found.basis) == ("fail", "computed")


def test_the_solid_wall_is_not_asked_about_once_it_is_counted():
    assert findings(check(bedroom(WINDOW, ra_tran=30), only="7.8"), status="review")
    assert not findings(check(bedroom(WINDOW, vent(), ra_tran=30), only="7.8"), status="review")


def test_a_vent_in_an_inner_wall_counts_by_its_dne():
    report = check(two_rooms(rw=55, area=20, openings=[vent(45)]), only="9.7", lang="en")
    found = finding(report, quantity="rw")
    assert found.actual == round(10 * log10(20 / (20 * 10**-5.5 + 10 * 10**-4.5)))
    assert found.status == "fail"
    assert "vent v: Dn,e,w must be at least 51" in found.remedy


@pytest.mark.parametrize("name", GLAZING)
def test_glazing_agrees_with_its_printed_ratings(name):
    """Note 1 to Table B.1 allows octaves to miss the ratings from thirds by 1 dB."""
    row = GLAZING[name]
    rw = airborne_rating(row.r[:5]).value
    c, ctr = adaptation_terms(row.r[:5], rw)
    assert (rw, c, ctr) == pytest.approx((row.rw, row.c, row.ctr), abs=1)
    assert rw + ctr == pytest.approx(row.rw + row.ctr, abs=1)


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ([GLASS[0] | {"area": 2}], "do not add up"),
        ([GLASS[0] | {"glazing": "6-24-4"}], "not in the glazing catalogue"),
        ([GLASS[0] | {"rw": 40}], "either glazing or"),
    ],
)
def test_impossible_parts_are_refused(parts, cause):
    assert cause in refusal_of(bedroom(SEALED | {"parts": parts}))


def test_the_command(capsys):
    command = ["facade", str(FIXTURES / "street_facade.yaml")]
    assert main([*command, "--room", "bedroom", "--format", "json"]) == 0
    (room,) = json.loads(capsys.readouterr().out)["rooms"]
    street = room["facades"][0]
    assert sum(path["share"] for path in street["paths"]) == pytest.approx(100, abs=0.3)
    assert sum(path["shares"]["500"] for path in street["paths"]) == pytest.approx(100, abs=0.3)
    at_500 = {each["quantity"]: each["bands"]["500"] for each in street["results"]}
    assert at_500["r_45"] - at_500["r_tr_s"] == pytest.approx(1)
    assert at_500["d_2m_nt"] - at_500["d_2m_n"] == pytest.approx(10 * log10(0.032 * 37.8), abs=0.1)
    for lang, words in (("ru", "Доля прошедшего звука"), ("en", "standard deviation")):
        assert main([*command, "--lang", lang]) == 0
        assert words in capsys.readouterr().out
    assert main([*command, "--room", "attic"]) == 2
