"""Sums of noises, traffic through windows, and what a failure says would mend it."""

import pytest

from checker import check
from tests.support import finding, findings, section_9, two_rooms

OCTAVES = ["31.5", "63", "125", "250", "500", "1000", "2000", "4000", "8000"]


def bedroom(*levels, room=None, ventilated=True, **rest):
    entries = [
        {"id": f"m{n}", "at": "a", "period": "night", "character": "fluctuating"}
        | {"source_kind": "other", "lamax": 35}
        | level
        for n, level in enumerate(levels)
    ]
    description = {
        "building": {"type": "residential", "category": "Б", "mechanical_ventilation": ventilated},
        "spaces": [{"id": "a", "use": "bedroom", "area": 16} | (room or {})],
        "levels": entries,
    }
    return check(description | rest, only=["6", "11.5.6"], lang="en")


def street(id="x", laeq=66, **window):
    opening = {"id": f"{id}-window", "kind": "window", "area": 3, "ra_tran": 30} | window
    outdoor = {"night": {"laeq": laeq, "lamax": 70}}
    return {"id": id, "kind": "facade", "space": "a", "outdoor": outdoor, "openings": [opening]}


def night(report, subject="a"):
    return findings(report, subject=subject, period="night", quantity="laeq", table="6.1")[-1]


def test_levels_that_pass_alone_fail_together_and_each_is_told_its_share():
    total = night(bedroom({"laeq": 30}, {"laeq": 27}))
    assert (total.actual, total.status) == (32, "fail")
    # Formula 8.4: Li − 30 + 10 lg 2.
    assert [(r.source, r.reduction) for r in total.reductions] == [("m0", 3), ("m1", 0)]
    assert total.remedy.startswith("m0: reduce by 3 dBA")


def test_plant_noise_is_summed_against_its_own_limit():
    plant = {"source_kind": "hvac", "laeq": 23}
    report = bedroom(plant, plant, {"laeq": 10})
    sums = findings(report, subject="a", period="night", quantity="laeq")
    assert [(f.actual, f.max, f.status) for f in sums] == [(26, 25, "fail"), (26, 30, "pass")]


@pytest.mark.parametrize(("known", "status"), [(28, "unknown"), (29, "fail")])
def test_the_known_part_of_a_sum_can_fail_it_but_never_pass_it(known, status):
    assert night(bedroom({"laeq": known}, {"laeq": 26}, {})).status == status


def test_a_fire_alarm_is_left_out():
    assert night(bedroom({"source_kind": "alarm", "laeq": 90})).missing == [
        "spaces[a].levels.night"
    ]


def test_octaves_give_the_missing_laeq_and_question_a_stated_one():
    # 20 dB in every octave weighs 27.0 dBA.
    steady = {"character": "steady", "octaves": dict.fromkeys(OCTAVES, 20)}
    assert night(bedroom(steady), "m0").actual == 27
    report = bedroom(steady | {"laeq": 22})
    assert (night(report, "m0").actual, len(findings(report, status="review"))) == (22, 1)


def test_a_missing_octave_is_unknown_by_itself():
    report = bedroom({"character": "steady", "laeq": 20, "octaves": {"63": 50}})
    assert finding(report, band=63).status == "pass"
    assert finding(report, band=125).missing == ["levels[m0].octaves[125]"]


def test_a_large_room_follows_7_16():
    # B = 120 / 6 * 0.8 = 16; S = 80 + 4 * 120 / √40 = 155.9; α = 0.093; k = 1.116.
    # 66 − 30 + 10 lg(3 / (16 * 1.116)) = 28.25
    found = night(bedroom(room={"area": 40, "volume": 120}, elements=[street()]))
    assert found.trace.inputs[0].value == pytest.approx(28.25, abs=0.01)
    assert "(7.16)" in found.trace.inputs[0].formula


def test_both_facades_of_a_corner_room_add_and_the_remedy_names_the_rating():
    found = night(bedroom(elements=[street("x") | {"azimuth": 0}, street("y") | {"azimuth": 90}]))
    assert found.actual == 34
    assert "RA,tran must be at least 34 dBA" in found.remedy
    mended = [street(id, ra_tran=34) | {"azimuth": way} for id, way in (("x", 0), ("y", 90))]
    assert night(bedroom(elements=mended)).status == "pass"


@pytest.mark.parametrize(("laeq", "status"), [(65, "unknown"), (66, "fail")])
def test_with_ventilation_unstated_only_a_closed_window_that_fails_decides(laeq, status):
    assert night(bedroom(ventilated=None, elements=[street(laeq=laeq)])).status == status


def test_lift_noise_by_day_meets_the_night_limit():
    report = bedroom({"period": "day", "source_kind": "lift", "laeq": 35})
    found = finding(report, clause="11.5.6", quantity="laeq")
    assert (found.max, found.status) == (30, "fail")


def test_a_wall_with_a_door_names_the_door_rating_that_passes():
    def entrance(rw):
        door = [{"id": "d", "kind": "door", "area": 2, "rw": rw}]
        wall = two_rooms({"use": "hallway", "unit": "1"}, {"use": "corridor"}, rw=52, openings=door)
        return finding(section_9(wall), row="15")

    # 25 + 10 lg 5 = 32.0, less 0.03 for the wall.
    assert entrance(20).remedy == "door d: Rw must be at least 25 dB"
    assert [entrance(rw).status for rw in (24, 25)] == ["fail", "pass"]


def test_a_plain_rating_is_told_its_limit():
    found = finding(section_9(two_rooms(kind="floor", rw=60, lnw=61)), quantity="lnw")
    assert found.remedy == "floor e: Lnw must be at most 58 dB"
