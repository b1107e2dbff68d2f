"""Levels that are decided by their bounds, tried against buildings whose true level is known."""

from math import log10, pi

import pytest

from checker import check
from checker.acoustics.least import least_insulation
from tests.facts.noise.support import BANDS, flat
from tests.facts.noise.test_paths import CODES, IN_THE_FAN_ROOM, house, room, wall
from tests.support import findings

SN, TKP = CODES
A_WEIGHTS = dict(zip(BANDS, (-39.4, -26.2, -16.1, -8.6, -3.2, 0, 1.2, 1, -1.1), strict=True))


def spectrum(*levels):
    return dict(zip(BANDS, levels, strict=True))


SLAB = spectrum(34, 38, 41, 45, 52, 59, 65, 68, 68)
WINDOW = spectrum(16, 20, 22, 21, 30, 37, 38, 36, 40)
# Two sheets of plasterboard on each side of a stud, Rw 53, with its resonance near 63 Hz.
STUD_WALL = spectrum(12, 14, 30, 44, 53, 60, 62, 52, 55)


def pump(**power):
    return [{"id": "pump", "space": "f", "source_kind": "hvac"} | power]


def behind_a_slab(**power):
    return house([room("a")], [wall("f", "a", r=SLAB)], 90) | {"sources": pump(**power)}


def night(description, code=SN, subject="a", **wanted):
    report = check(description, only="6.3", code=code, lang="en")
    return findings(report, subject=subject, period="night", **wanted)


def statuses(found):
    return {each.status for each in found}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("lwa", "status"), [(45, "pass"), (80, "unknown"), (105, "fail")])
def test_a_power_in_dba_is_bounded_behind_a_slab(code, lwa, status):
    """(7.6) and (7.10) take off 29 dB at 31.5 Hz and 74 dB at 8 kHz. Note 4 allows 25 dBA."""
    description = behind_a_slab(lwa=lwa, lwa_max=lwa + 6)
    (found,) = night(description, code, quantity="laeq")
    assert found.status == status
    assert status != "unknown" or found.missing == ["sources[pump].lw"]


@pytest.mark.parametrize("band", BANDS)
def test_no_spectrum_lies_outside_the_bounds_of_its_power_in_dba(band):
    def level(lwa, in_octaves):
        lw = flat(0) | {band: lwa - A_WEIGHTS[band]}
        description = behind_a_slab(**({"lw": lw} if in_octaves else {"lwa": lwa}))
        return night(description, quantity="laeq")[0].actual

    assert level(45, True) <= level(45, False)
    assert level(105, True) >= level(105, False)


def test_a_catalogue_with_no_lowest_octave_is_completed_by_its_power_in_dba():
    lw = dict.fromkeys(BANDS[1:], 38)
    assert statuses(night(behind_a_slab(lw=lw), band=31.5)) == {"unknown"}
    assert statuses(night(behind_a_slab(lw=lw, lwa=45))) == {"pass"}


def test_a_stated_level_is_not_bounded_by_the_power():
    path = {"to": "fa", "octaves": dict.fromkeys(BANDS[1:], 100)}
    assert "pass" not in statuses(night(behind_a_slab(lwa=45, paths=[path]), quantity="laeq"))


def in_the_yard(distance, window, **power):
    opening = {"id": "w", "kind": "window", "area": 2.5} | window
    facade = {"id": "x", "kind": "facade", "space": "a", "area": 10, "r": SLAB}
    unit = {"id": "o", "source_kind": "hvac", "shape": "point", "placement": "surface", "size": 1}
    return {
        "building": {"type": "residential", "category": "Б", "mechanical_ventilation": True},
        "spaces": [room("a")],
        "elements": [facade | {"openings": [opening]}],
        "outdoor_sources": [unit | power | {"paths": [{"to": "x", "distance": distance}]}],
    }


@pytest.mark.parametrize(("lwa", "distance", "status"), [(60, 20, "pass"), (110, 6, "fail")])
def test_a_power_in_dba_is_bounded_behind_a_window(lwa, distance, status):
    """(7.8) gives 26 and 86 dBA outside; the facade takes off between 22 and 51 dB."""
    description = in_the_yard(distance, {"r": WINDOW}, lwa=lwa)
    assert statuses(night(description, quantity="laeq", max=25)) == {status}


@pytest.mark.parametrize("mechanical", [True, False])
@pytest.mark.parametrize(("power", "status"), [(55, "pass"), (65, "unknown")])
def test_sound_within_the_limit_before_a_window_needs_no_spectrum(power, status, mechanical):
    """(7.8) takes off 42 dB. Note 4 allows 20 dB at 1000 Hz, even through an open window."""
    assert round(20 * log10(50) + 10 * log10(2 * pi)) == 42
    description = in_the_yard(50, {"rw": 33}, lw=flat(power))
    description["building"]["mechanical_ventilation"] = mechanical
    assert statuses(night(description, band=1000)) == {status}


def test_a_stud_wall_does_not_pass_by_its_rating_where_its_spectrum_fails():
    def judged(**insulation):
        walls = [wall("f", "b", r=flat(25)), wall("b", "a", **insulation)]
        return statuses(night(house([room("a"), room("b")], walls, 90), band=63))

    assert IN_THE_FAN_ROOM - 25 - STUD_WALL["63"] > 50
    assert (judged(r=STUD_WALL), judged(rw=53)) == ({"fail"}, {"unknown"})


@pytest.mark.parametrize(
    ("kind", "rw", "real"),
    [
        ("wall", 53, STUD_WALL),
        ("wall", None, spectrum(8, 10, 15, 25, 35, 42, 44, 34, 38)),
        ("floor", None, spectrum(12, 16, 20, 28, 34, 40, 44, 46, 46)),
        # By (7.14): a leaf of 2 m² with 0.17 m² of grille and undercut.
        ("door", None, flat(10 * log10(2 / 0.17)) | {"31.5": 6, "63": 8, "125": 9}),
    ],
)
def test_light_constructions_insulate_no_less_than_the_bound(kind, rw, real):
    assert all(map(lambda least, r: least <= r, least_insulation(kind, rw), real.values()))


@pytest.mark.parametrize(("storey", "status"), [(1, "unknown"), (12, "pass")])
def test_the_storeys_between_two_facades_bound_their_distance(storey, status):
    """It is 41 dB outside the fan room; 27 m off, (7.18) and (7.9) give 16 against 20."""
    window = {"id": "w", "kind": "window", "area": 2, "ra_tran": 30}
    facades = [
        {"id": "xf", "kind": "facade", "space": "f", "area": 12, "r": flat(50)},
        {"id": "xa", "kind": "facade", "space": "a", "area": 12, "openings": [window]},
    ]
    description = house([room("a", storey=storey)], facades, 90)
    description["building"]["mechanical_ventilation"] = False
    next(each for each in description["spaces"] if each["id"] == "f")["storey"] = 0
    assert statuses(night(description, band=1000)) == {status}


@pytest.mark.parametrize(
    ("code", "use", "limit"), [(TKP, "food_shop", 20), (TKP, "workshop", 25), (SN, "food_shop", 25)]
)
def test_the_tkp_lowers_the_limit_for_any_equipment_of_a_built_in_business(code, use, limit):
    """Note 4 to Table 6.1: the SN names only a business's refrigeration, the TKP all of it."""
    description = behind_a_slab(source_kind="other", lw=flat(80))
    next(each for each in description["spaces"] if each["id"] == "f").update(use=use, room_type=3)
    assert [each.max for each in night(description, code, band=1000)] == [limit]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("second", "status"), [([17, 8], "pass"), ([3, 3], "fail")])
def test_points_are_needed_by_the_loudest_and_quietest_in_dba(code, second, status):
    """Clause 7.1: the machines differ by 20 dBA, so each needs a point in its direct sound."""
    shop = {"id": "w", "use": "workshop", "room_type": 1, "psi": flat(1)}
    machine = {"space": "w", "source_kind": "other", "size": 1, "placement": "surface"}
    machine["paths"] = [{"to": id, "near_field": 1} for id in "pq"]
    description = {
        "building": {"type": "industrial"},
        "spaces": [shop | {"length": 20, "width": 10, "height": 5}],
        "sources": [
            machine | {"id": "loud", "lwa": 95, "position": [2, 2, 1]},
            machine | {"id": "quiet", "lwa": 75, "position": [18, 8, 1]},
        ],
        "reference_points": [
            {"id": "p", "space": "w", "position": [3, 2, 1.5]},
            {"id": "q", "space": "w", "position": [*second, 1.5]},
        ],
    }
    report = check(description, only="7.1", code=code)
    assert statuses(findings(report, quantity="points_by_quietest")) == {status}
