"""How ratings, spectra, openings and evidence become the value that is compared."""

import pytest

from tests.support import finding, findings, section_9, spectrum_rated, two_rooms

HALLWAY, CORRIDOR = {"use": "hallway", "unit": "1"}, {"use": "corridor"}


def door(**fields):
    return [{"id": "d", "kind": "door", "area": 2} | fields]


def party_wall(building=None, **element):
    return finding(section_9(two_rooms(building=building, **element)), row="8", quantity="rw")


@pytest.mark.parametrize(
    ("rw", "actual", "status"), [(51.5, 52, "pass"), (51.45, 52, "pass"), (51.44, 51, "fail")]
)
def test_values_are_rounded_to_tenths_and_then_half_up(rw, actual, status):
    found = party_wall(rw=rw)
    assert (found.actual, found.status) == (actual, status)


def test_an_elements_own_rating_comes_before_its_constructions():
    description = two_rooms(rw=50, construction="W") | {"constructions": [{"id": "W", "rw": 60}]}
    assert finding(section_9(description), row="8").actual == 50


def test_a_missing_rating_is_asked_of_the_construction():
    report = section_9(two_rooms(construction="W") | {"constructions": [{"id": "W"}]})
    assert finding(report, row="8").missing == ["constructions[W].rw"]
    assert (report.verdict, report.needs[0].findings) == ("incomplete", 1)


@pytest.mark.parametrize(("stated", "rated"), [(55, 50), (50, 55)])
def test_of_a_rating_and_its_spectrum_the_worse_counts(stated, rated):
    report = section_9(two_rooms(rw=stated, r=spectrum_rated(rated)))
    assert finding(report, row="8").actual == 50
    assert any("disagrees" in remark.text for remark in report.remarks) == (stated > rated)


def test_a_spectrum_that_lacks_a_band_is_unknown_and_names_it():
    report = section_9(two_rooms(r=spectrum_rated(60) | {"3150": None}))
    assert finding(report, row="8").status == "unknown"
    assert "3150" in report.needs[0].reason


def test_octaves_give_an_estimate_until_it_is_accepted():
    # The ISO 717-1 octave curve for 60 dB, less 2 dB in each band: the sum is exactly 10.
    wall = two_rooms(r={"125": 42, "250": 51, "500": 58, "1000": 61, "2000": 62})
    found = finding(section_9(wall), row="8")
    assert (found.status, found.likely, found.basis) == ("unknown", "pass", "estimated")
    assert (found.actual, found.missing) == (60, ["elements[e].rw"])
    accepted = finding(section_9(wall, accept_estimates=True), row="8")
    assert (accepted.status, accepted.basis) == ("pass", "estimated")


def test_wall_and_door_combine_by_energy():
    # 10 lg(10 / (8e-5 + 2 * 10^-2.7)) = 33.9
    report = section_9(two_rooms(HALLWAY, CORRIDOR, rw=50, openings=door(rw=27)))
    found = finding(report, row="15")
    assert (found.actual, found.basis, found.status) == (34, "computed", "pass")
    assert "(7.14)" in found.trace.inputs[0].formula
    weak_solid = finding(report, row="8")
    assert (weak_solid.status, weak_solid.actual, weak_solid.min) == ("review", 50, 52)


def test_spectra_combine_band_by_band():
    # Both have the curve's shape, so each band gains 10 lg(1 / (0.8e-3 + 0.2)) = 6.97 on the door.
    wall = two_rooms(HALLWAY, CORRIDOR, r=spectrum_rated(57), openings=door(r=spectrum_rated(27)))
    found = finding(section_9(wall), row="15")
    assert found.actual == 34
    assert found.trace.inputs[1].value["500"] == pytest.approx(31.97, abs=0.01)


def test_a_door_with_no_rating_or_area_is_unknown():
    report = section_9(two_rooms(HALLWAY, CORRIDOR, rw=55, openings=door(area=None)))
    assert set(finding(report, row="15").missing) == {"openings[d].rw", "openings[d].area"}


def test_a_door_that_fills_the_wall_is_judged_alone():
    report = section_9(two_rooms(HALLWAY, CORRIDOR, openings=door(area=10, rw=31)))
    assert (finding(report, row="15").actual, report.verdict) == (31, "fail")


def test_a_door_with_no_row_of_its_own_is_left_to_the_reviewer():
    report = section_9(two_rooms(rw=52, openings=door(rw=20)))
    assert [f.status for f in findings(report, row="8")] == ["review", "review"]


@pytest.mark.parametrize(
    ("opening", "actual"), [({"kind": "window", "rw": 30}, 40), ({"kind": "passage"}, 10)]
)
def test_a_window_or_a_hole_weakens_a_party_wall(opening, actual):
    found = party_wall(rw=70, openings=[{"id": "o", "area": 1} | opening])
    assert (found.actual, found.status) == (actual, "fail")


def test_a_laboratory_value_is_measured_and_warned_of():
    report = section_9(two_rooms(rw=53, evidence={"kind": "lab_test", "reference": "№ 7"}))
    found = finding(report, row="8")
    assert (found.status, found.basis) == ("pass", "measured")
    assert "№ 7" in found.trace.inputs[0].source
    assert any("flanking" in remark.text for remark in report.remarks)


@pytest.mark.parametrize(("kind", "rw", "lnw"), [("lab_test", 51, 59), ("field_test", 53, 57)])
def test_the_margin_worsens_laboratory_values_only(kind, rw, lnw):
    floor = two_rooms(
        None, None, {"lab_margin": 2}, "floor", rw=53, lnw=57, evidence={"kind": kind}
    )
    report = section_9(floor)
    assert [finding(report, quantity=name).actual for name in ("rw", "lnw")] == [rw, lnw]


@pytest.mark.parametrize(
    ("window", "actual"),
    [
        ({"rw": 36, "ctr": -5}, 31),
        ({"r": dict.fromkeys(spectrum_rated(0), 33)}, 33),
        ({"rw": 50}, None),
    ],
)
def test_a_windows_traffic_rating_is_never_its_bare_rw(window, actual):
    facade = {"id": "x", "kind": "facade", "space": "a", "outdoor": {"day": {"laeq": 70}}}
    facade["openings"] = [{"id": "o", "kind": "window"} | window]
    assert finding(section_9(two_rooms() | {"elements": [facade]}), table="9.4").actual == actual


def test_a_window_onto_a_loggia_is_judged_as_a_window():
    window = {"id": "o", "kind": "window", "ra_tran": 29}
    wall = two_rooms(b={"use": "balcony"}, openings=[window], outdoor={"day": {"laeq": 70}})
    found = finding(section_9(wall), table="9.4")
    assert (found.spaces, found.min, found.status) == (["a"], 30, "fail")
