"""The reading of (4) and (19), what a bound decides, and what the conclusion says of a site."""

import pytest

from checker import check
from checker.jobs.load import load_building
from checker.model.problems import InputError
from checker.reports.conclusion import headline, reservations
from checker.reports.maps.words import warnings
from checker.reports.terminal.report import report_lines
from tests.site.test_integration import (
    CODES,
    ROAD,
    bedroom,
    described,
    facades,
    found,
    layer,
    playground,
    saved,
)
from tests.site.test_maps import at, mapped, svg_text

DSTU = "dstu-n-b-v.1.1-33-2013"
WALL = {"id": "s", "path": [[-600, 10], [600, 10]], "height": 6}
LIMITS = {"day": {"laeq": 40, "lamax": 55}, "night": {"laeq": 30, "lamax": 45}}


def on_site(description, **site):
    return description | {"site": description["site"] | site}


def line(laeq, kind="road", **fields):
    levels = {period: {"laeq": laeq, "lamax": laeq} for period in ("day", "night")}
    return {"id": "s", "kind": kind, "path": [[-9000, 0], [9000, 0]], "levels": levels} | fields


def cars_alone(flow):
    return ROAD | {"traffic": {"day": {"cars": {"flow": flow, "speed": 60}}}}


def room(sources, **fields):
    description = bedroom(sources, area=10, **fields)
    description["spaces"][0]["limits"] = LIMITS
    description["elements"][0]["ra_tran"] = 55
    return description


@pytest.mark.parametrize("code", CODES)
def test_the_print_is_an_option_that_the_conclusion_names(code):
    usual = playground(position=[0, 100, 1.5])
    for method, level in ((None, 66), ("consistent", 66), ("as_printed", 57)):
        description = on_site(usual, method=method)
        report = check(description, code=code, lang="en")
        said = [headline(report), " ".join(reservations(report)), report_lines(report)[2].text]
        assert found(description, "p", code=code).actual == level
        assert ["as printed" in words for words in said] == [method == "as_printed"] * 3


def test_a_map_follows_the_method_and_names_the_print():
    for method, level in (("consistent", 65.9), ("as_printed", 57.4)):
        sheet = mapped(on_site(described(), method=method))
        assert at(sheet, sheet.levels.values, 0, 100) == pytest.approx(level, abs=0.3)
        assert ("as printed" in svg_text(sheet)) == (method == "as_printed")


def test_a_layer_may_choose_the_print_and_a_later_file_does_not_undo_it(tmp_path):
    inputs = [saved(tmp_path, layer() | {"method": "as_printed"}, "a.geojson")]
    inputs.append(saved(tmp_path, {"site": {"ground": "hard"}}))
    assert found(described([]), "p", inputs=inputs).actual == 57


def test_an_unknown_method_is_refused():
    with pytest.raises(InputError, match="as_printed"):
        load_building(on_site(described(), method="printed"))


@pytest.mark.parametrize("method", ["consistent", "as_printed"])
@pytest.mark.parametrize(
    ("azimuth", "stated", "gain"),
    [(180, None, 1.5), (90, None, 1.5), (0, None, 0), (180, 0, 1.5), (180, 3, 3)],
)
def test_a_facade_that_faces_a_flow_reflects_with_no_building_drawn(method, azimuth, stated, gain):
    """Table 10, one side built up. Within the contour a flow has its own level."""
    description = bedroom([line(70, "railway", reflection=stated)], azimuth=azimuth)
    (facade,) = facades(on_site(description, method=method))
    assert facade.openings[0].outdoor_day_laeq.value == pytest.approx(70 + gain, abs=0.05)


@pytest.mark.parametrize("code", CODES)
def test_cars_alone_can_fail_a_territory_and_never_pass_it(code):
    quiet, loud = (
        found(on_site(playground(position=[0, 100, 1.5]), sources=[cars_alone(n)]), "p", code=code)
        for n in (1, 1500)
    )
    assert quiet.status == "unknown"
    assert [name.split(".")[-2] for name in quiet.missing] == [
        "light_trucks",
        "medium_trucks",
        "heavy_trucks",
    ]
    # 44 + 15.6 + 10 lg 25 = 73.6 dBA, less 10.4 by (19) and 0.4 for the air.
    assert (loud.status, loud.actual) == ("fail", 63)


@pytest.mark.parametrize("code", [*CODES, DSTU])
@pytest.mark.parametrize(("rating", "status"), [(15, "fail"), (50, "unknown")])
def test_cars_alone_can_fail_a_room_and_its_window(code, rating, status):
    description = room([cars_alone(1500)], ra_tran=rating)
    findings = check(description, code=code).findings
    assert found(description, "a", code=code).status == status
    windows = [f.status for f in findings if (f.subject, f.quantity) == ("low", "ra_tran")]
    assert status in windows
    assert "pass" not in windows
    assert len({f.id for f in findings}) == len(findings)


def test_a_map_of_cars_alone_is_drawn_and_marked_incomplete():
    sheet = mapped(described([cars_alone(1500)]))
    assert at(sheet, sheet.levels.values, 0, 100) == pytest.approx(62.7, abs=0.2)
    assert sheet.incomplete
    assert "INCOMPLETE" in warnings(sheet)[0].en


@pytest.mark.parametrize("code", [*CODES, DSTU])
@pytest.mark.parametrize("ground", ["hard", "soft"])
@pytest.mark.parametrize(("laeq", "rating"), [(50, 25), (66, 40), (76, 45)])
def test_what_passes_in_the_open_passes_behind_a_screen(code, ground, laeq, rating):
    def statuses(description):
        findings = check(description, code=code).findings
        return [(f.id, f.status, f.actual) for f in findings if f.status != "review"]

    in_the_open = on_site(room([line(laeq, width=7)], y=60, ra_tran=rating), ground=ground)
    in_the_open["elements"][0]["openings"].pop()
    assert check(in_the_open, code=code).verdict == "pass"
    assert statuses(on_site(in_the_open, screens=[WALL | {"path": [[-9e3, 9], [9e3, 9]]}])) == (
        statuses(in_the_open)
    )


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("laeq", "status"), [(54, "pass"), (60, "unknown")])
def test_a_territory_needs_the_lost_figure_only_if_it_needs_the_screen(code, laeq, status):
    """10.1 dBA are lost in the open, and a playground allows 45."""
    description = playground(position=[0, 100, 1.5])
    description = on_site(description, sources=[line(laeq, width=14)], screens=[WALL])
    finding = found(description, "p", code=code)
    assert finding.status == status
    if status == "pass":
        assert (finding.actual, finding.basis, finding.missing) == (44, "computed", None)
        assert "no credit" in finding.message
    else:
        assert finding.likely == "pass"


def excess(description, code, **options):
    report = check(description, code=code, lang="en", **options)
    return report, [words for words in reservations(report) if "clause 14.1" in words]


@pytest.mark.parametrize("code", CODES)
def test_an_excess_before_a_facade_stands_in_the_conclusion(code):
    """Table 6.1 allows 55 and 70 dBA by day next to dwellings, and 45 and 60 at night."""
    outdoor = {"day": {"laeq": 72, "lamax": 70}, "night": {"laeq": 45.4, "lamax": 60.5}}
    description = bedroom([], ra_tran=45, outdoor=outdoor)
    quieter = {"id": "y", "kind": "facade", "space": "a", "outdoor": {"day": {"laeq": 56}}}
    description["elements"].insert(0, quieter)
    report, (words,) = excess(description, code)
    assert "LAeq 72 dBA by day against 55, LAmax 61 dBA at night against 60 — facade x" in words
    assert "2 such facades" in words
    assert report_lines(report)[2].text == words


@pytest.mark.parametrize("code", CODES)
def test_a_pass_does_not_hide_the_excess(code):
    for laeq, is_said in ((40, False), (66, True)):
        report, words = excess(bedroom([line(laeq, width=7)], ra_tran=45), code)
        assert report.verdict == "pass"
        assert bool(words) == ("too loud" in headline(report)) == is_said


@pytest.mark.parametrize("code", CODES)
def test_an_excess_says_when_it_is_a_bound_or_an_estimate(code):
    assert "at least" in excess(bedroom([cars_alone(1500)]), code)[1][0]
    with_maximum = cars_alone(1500) | {"category": "district", "lanes": 4}
    assert "LAeq at least" in excess(bedroom([with_maximum]), code)[1][0]
    screened = on_site(bedroom([line(90, width=7)], y=200), screens=[WALL | {"height": 12}])
    assert "(estimated)" in excess(screened, code)[1][0]


@pytest.mark.parametrize(("method", "status"), [("consistent", "fail"), ("as_printed", "unknown")])
def test_a_pack_may_still_name_the_level_by_the_mean_speed(tmp_path, method, status):
    named = {
        "speed_reading": "laeq_by_mean_speed",
        "window": "laeq_by_mean_speed",
        "limited_room_noise": "laeq_by_mean_speed",
        "limited_outdoor_noise": "laeq_by_mean_speed",
        "outer_wall": "required_by_mean_speed",
    }
    rows = [
        {"id": kind, "title": {"ru": kind, "en": kind}, "subject": kind}
        | {"require": [{"quantity": "laeq", "value": name, "max": 1}]}
        for kind, name in named.items()
    ]
    saved(tmp_path, {"id": "own", "extends": CODES[0]}, "pack.yaml")
    saved(tmp_path, {"clause": "99", "title": rows[0]["title"], "rows": rows}, "99.yaml")
    description = on_site(room([ROAD]), method=method)
    description["territories"] = [{"id": "p", "use": "playground", "position": [0, 100, 1.5]}]
    description["spaces"][0] |= {"volume": 40, "room_type": 3}
    findings = check(description, code=str(tmp_path), only="99", accept_estimates=True).findings
    by_day = {(f.title, f.status) for f in findings if f.period != "night"}
    assert by_day == {(kind, status) for kind in named}
