import math
import re

import pytest
import yaml

from checker import check
from checker.acoustics import halls, reflections
from checker.model import handbook
from tests.readers.ifc.builder import Sketch
from tests.support import FIXTURES, ROOT, finding, findings, refusal_of, saved

BANDS = (125, 250, 500, 1000, 2000, 4000)


def flat(value):
    return dict.fromkeys(map(str, BANDS), value)


def described(room=None, **hall):
    space = {"id": "h", "use": "assembly_hall", "volume": 3000, "area": 400} | (room or {})
    return {
        "building": {"type": "public", "category": "Б"},
        "spaces": [space | ({"hall": hall} if hall else {})],
    }


def checked(room=None, only="15", **hall):
    return check(described(room, **hall), only=only, lang="en")


def furnished(alpha=0.1, area=1450, **more):
    hall = {"kind": "drama", "seats": 600, "t_opt": 1.0}
    hall |= {"seat_occupied": flat(0.4), "seat_empty": flat(0.2)}
    return hall | {"surfaces": [{"area": area, "alpha": flat(alpha)}]} | more


def time_in(report, band=500):
    return finding(report, quantity="t", band=band)


@pytest.mark.parametrize(
    ("band", "case", "added", "air"),
    [
        (250, "usual", 0.09, 0),
        (500, "more", 0.065, 0),
        (2000, "less", 0.035, 27),
        (4000, "usual", 0.05, 66),
    ],
)
def test_the_time_follows_formulas_15_2_to_15_5(band, case, added, air):
    alpha = 0.1 + 600 * (0.28 + 0.06) / 1450 + added
    found = time_in(checked(**furnished(added_absorption=case)), band)
    assert found.actual == pytest.approx(489 / (-1450 * math.log(1 - alpha) + air), abs=0.001)
    assert found.basis == "computed"


@pytest.mark.parametrize(("alpha", "verb", "sign"), [(0.02, "add", 1), (0.3, "remove", -1)])
def test_the_remedy_is_just_enough(alpha, verb, sign):
    remedy = time_in(checked(**furnished(alpha))).remedy
    amount = int(re.search(rf"{verb} at least (\d+) m²", remedy)[1])
    for change, status in ((amount, "pass"), (amount - 2, "fail")):
        assert time_in(checked(**furnished(alpha + sign * change / 1450))).status == status


def test_a_partial_list_of_finishes_gives_no_verdict():
    found = time_in(checked(**furnished(area=400)))
    assert (found.status, found.missing) == ("unknown", ["spaces[h].hall.surfaces"])


def test_impossible_absorption_gives_no_time():
    found = time_in(checked(**furnished(0.95)))
    assert (found.status, found.actual) == ("unknown", None)
    assert found.missing


def test_a_missing_band_is_named():
    report = checked(**furnished(seat_empty={"500": 0.2}))
    assert time_in(report, 125).missing == ["spaces[h].hall.seat_empty[125]"]


@pytest.mark.parametrize(("kind", "optimum"), [("lecture", 0.4), ("music_class", 0.6)])
def test_a_small_hall_takes_the_formula_whatever_is_stated(kind, optimum):
    report = checked({"volume": 100, "area": 30}, kind=kind, t_opt=1, t=flat(1))
    found = time_in(report)
    assert (found.status, found.max) == ("fail", pytest.approx(1.1 * optimum))
    assert finding(report, clause="15.5.1").status == "review"


@pytest.mark.parametrize(
    ("kind", "likely"),
    [("drama", "pass"), ("symphonic", "fail"), ("cinema", None), ("organ", None)],
)
def test_a_lost_figure_is_asked_for(kind, likely):
    found = time_in(checked(kind=kind, t=flat(1)))
    assert (found.status, found.likely) == ("unknown", likely)
    assert found.missing == ["spaces[h].hall.t_opt"]


def test_an_arena_has_a_plain_ceiling():
    found = time_in(checked({"use": "sports_hall", "volume": 60000}, kind="sports", t=flat(2.3)))
    assert (found.status, found.min, found.max) == ("fail", None, 2.2)


def test_a_new_time_loses_the_old_test_report(tmp_path):
    hall = described(kind="drama", t_opt=1, t=flat(2), evidence={"kind": "field_test"})
    assert time_in(check(hall, only="15")).basis == "measured"
    inputs = saved(tmp_path, {"spaces": [{"id": "h", "hall": {"t": flat(1)}}]}, "inputs.json")
    found = time_in(check(hall, only="15", inputs=[inputs]))
    assert (found.status, found.basis) == ("pass", "declared")


def test_a_hall_with_no_details_is_unknown():
    unknown = findings(checked(), status="unknown")
    assert {f.clause for f in unknown} >= {"15.2", "15.3", "15.5.2", "15.10"}
    assert all("spaces[h].hall" in f.missing for f in unknown)


def test_the_plain_fields_are_enough_to_pass():
    values = {"c80": 1.2, "lateral_fraction": 0.2, "sti": 0.61, "t_opt": 1, "t": flat(1)}
    assert (
        checked({"volume": 3300}, kind="conference", seats=700, length=25, **values).verdict
        == "pass"
    )


@pytest.mark.parametrize(
    ("kind", "c80", "status"),
    [("pop", 0.3, "pass"), ("symphonic", 3.3, "fail"), ("symphonic", -2, "pass")],
)
def test_clarity_is_not_rounded_like_a_level(kind, c80, status):
    assert finding(checked(kind=kind, c80=c80), quantity="c80").status == status


def test_each_seat_is_judged():
    points = [{"id": "1", "sti": 0.7}, {"id": "2", "sti": 0.5}, {"id": "3", "c80": 2}]
    found = findings(checked(kind="lecture", points=points), quantity="sti", subject="h")
    assert [f.status for f in found] == ["pass", "fail", "unknown"]


def test_a_pure_decay_matches_other_programs():
    assert halls.diffuse_clarity(1.2) == pytest.approx(1.80, abs=0.005)
    assert halls.diffuse_sti(1.2) == pytest.approx(0.55, abs=0.01)


def test_an_implausible_claim_passes_but_is_questioned():
    report = checked(kind="lecture", t=flat(2), sti=0.8)
    assert {f.status for f in findings(report, quantity="sti")} == {"pass", "review"}


@pytest.mark.parametrize(("kind", "row"), [("lecture", "8"), ("opera", "11"), ("cinema", "13")])
def test_the_kind_picks_the_row_of_table_6_1(kind, row):
    level = {"id": "l", "at": "h", "period": "day", "character": "fluctuating", "laeq": 20}
    hall = described(kind=kind) | {"levels": [level | {"source_kind": "other"}]}
    found = finding(check(hall, only="6.3"), quantity="laeq")
    assert (found.row, found.status) == (row, "pass")


def test_delays_in_a_box():
    # Right triangles: 6 m direct, and 10 m by way of a surface 4 m away.
    source, seat = (0, 1, 1), (6, 1, 1)
    for side in ("ceiling", "left"):
        assert reflections.box_delay(side, source, seat, 10, 5) == pytest.approx(4000 / 340)
    right = reflections.box_delay("right", source, seat, 10, 5)
    assert right == pytest.approx((math.hypot(6, 12) - 6) / 0.34)


def test_a_panel_counts_only_where_the_ray_meets_it():
    over = [(2, -1, 5), (4, -1, 5), (4, 1, 5), (2, 1, 5)]
    beside = [(2, -4, 0), (4, -4, 0), (4, -4, 3), (2, -4, 3)]
    for panel, side in ((over, "ceiling"), (over[::-1], "ceiling"), (beside, "right")):
        found = reflections.panel_reflection(panel, (0, 0, 1), (6, 0, 1))
        assert found == (side, pytest.approx(4000 / 340))
        assert reflections.panel_reflection(panel, (0, 0, 1), (9, 0, 1)) is None
    assert reflections.panel_normal([over[i] for i in (0, 2, 1, 3)]) is None


def test_a_seat_outside_the_hall_is_unknown():
    points = [{"id": "a", "position": [5, 9, 1]}]
    box = {"length": 25, "width": 16, "height": 7.5}
    found = findings(checked(box, kind="drama", source=[1, 0, 1], points=points), quantity="delay")
    assert [f.missing for f in found] == [["spaces[h].hall.points[a].position"]] * 3


def test_the_conference_hall_has_its_two_faults():
    report = check(FIXTURES / "conference_hall.yaml")
    failed = {(f.clause, f.band) for f in findings(report, status="fail")}
    assert failed == {("15.5.2", 125), ("15.11", None)}
    assert not findings(report, status="unknown")


def test_the_concert_hall_needs_its_canopy():
    hall = yaml.safe_load((FIXTURES / "concert_hall.yaml").read_text(encoding="utf-8"))
    assert check(hall, only="15").verdict == "pass"
    del hall["spaces"][0]["hall"]["reflectors"]
    assert finding(check(hall, only="15"), status="fail").quantity == "delay"


def test_the_manuals_hall_takes_its_size_from_a_model(tmp_path):
    model = Sketch(tmp_path / "hall.ifc", turn=0.5)
    model.room("101", (0, 8), (0, 12), (0, 4), name="Конференц-зал")
    model.read()
    manual = (ROOT / "docs/reference/halls.md").read_text(encoding="utf-8")
    inputs = tmp_path / "inputs.yaml"
    inputs.write_text(re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1], encoding="utf-8")
    report = check(tmp_path / "hall.ifc", only="15", inputs=[inputs])
    finishes = 96 * 0.03 + 96 * 0.10 + 18 * 0.05 + 142 * 0.02
    absorption = finishes + 90 * 0.495 * (0.7 * 0.83 + 0.3 * 0.67) + 0.05 * 352
    found = time_in(report)
    expected = 0.163 * 384 / (-352 * math.log(1 - absorption / 352))
    assert (found.actual, found.basis) == (pytest.approx(expected, abs=0.001), "estimated")
    assert finding(report, quantity="length_to_width").actual == 1.5
    assert finding(report, clause="15.3", status="review")
    assert all(name in manual for name in handbook.finishes())


def test_a_table_fills_a_hall_and_keeps_the_rest(tmp_path):
    table = tmp_path / "rooms.csv"
    table.write_text("Код помещения;Вид зала;Мест в зале\nh;кинозал;600\n", encoding="utf-8")
    report = check(described(t_opt=1, t=flat(1), sti=0.5), only="15", inputs=[table])
    assert time_in(report).status == "pass"
    assert finding(report, quantity="sti").min == 0.6


def test_a_lining_may_come_from_the_catalogue():
    room = {"length": 25, "width": 16, "height": 7.5}
    room["linings"] = [{"covers": "ceiling", "finish": "Каменная вата 50 мм"}]
    share = finding(checked(room, only="13.1.3"), quantity="lined_share")
    assert share.actual == pytest.approx(100 * 400 / 1415, abs=0.01)


@pytest.mark.parametrize(
    ("hall", "words"),
    [
        ({"surfaces": [{"finish": "linolium"}]}, "did you mean 'linoleum'"),
        ({"sti": 60}, "at most 1"),
        ({"points": [{"id": "a"}, {"id": "a"}]}, "is repeated"),
    ],
)
def test_refusals(hall, words):
    assert words in refusal_of(described(**hall))
