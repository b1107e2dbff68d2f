"""From the traffic on the example avenue to its windows, under the SN and under the DSTU."""

import contextlib
import io
import json

import pytest
import yaml

from checker.cli.main import main
from tests.support import ROOT

SN, DSTU = "sn-2.04.01-2020", "dstu-n-b-v.1.1-33-2013"
LEVELS = {SN: ("6.3",), DSTU: ("7.12", "8.1")}
WINDOWS = {SN: "9.9", DSTU: "8.5"}


def avenue():
    return yaml.safe_load((ROOT / "fixtures" / "avenue.yaml").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def findings(tmp_path_factory):
    def check(description, code):
        path = tmp_path_factory.mktemp("avenue") / "avenue.json"
        path.write_text(json.dumps(description))
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            main(["check", str(path), "--code", code, "--format", "json", "--accept-estimates"])
        return json.loads(printed.getvalue())["findings"]

    return check


@pytest.fixture(scope="module", params=[SN, DSTU])
def code(request):
    return request.param


@pytest.fixture(scope="module")
def as_drawn(findings, code):
    return findings(avenue(), code)


def by_day(found, code):
    return {
        f["subject"]: f["actual"]
        for f in found
        if f["clause"] in LEVELS[code] and (f.get("quantity"), f.get("period")) == ("laeq", "day")
    }


def test_only_the_playground_fails(as_drawn):
    open_ = [f for f in as_drawn if f["status"] in ("fail", "unknown")]
    assert [(f["subject"], f["quantity"], f["status"]) for f in open_] == [
        ("playground", "laeq", "fail"),
        ("playground", "lamax", "fail"),
    ]


def test_doubling_the_traffic_adds_3_db(findings, as_drawn, code):
    doubled = avenue()
    road, tram = doubled["site"]["sources"]
    for stream in road["traffic"]["day"].values():
        stream["flow"] *= 2
    tram["trams"]["day"] *= 2
    before, after = by_day(as_drawn, code), by_day(findings(doubled, code), code)
    assert len(before) == 7
    assert {place: after[place] - before[place] for place in before} == pytest.approx(
        dict.fromkeys(before, 3), abs=0.11
    )


def test_the_courtyard_is_quieter_than_the_street(as_drawn, code):
    levels = by_day(as_drawn, code)
    # In spite of weaker windows.
    assert all(levels[f"yard-{storey}"] < levels[f"street-{storey}"] for storey in (1, 5, 9))


def test_windows_need_different_ratings_by_facade_and_storey(as_drawn, code):
    needed = {f["subject"]: f.get("min", 0) for f in as_drawn if f["clause"] == WINDOWS[code]}
    assert needed["street-window-5"] > needed.get("yard-window-5", 0)
    # The screen shields the lowest storey, and the top one is further from the road.
    assert needed["street-window-5"] > needed.get("street-window-1", 0)
    assert needed["street-window-5"] > needed["street-window-9"]


def wall_needs(found):
    return next(f["min"] for f in found if (f["clause"], f["subject"]) == ("8.2", "street-5"))


def test_trams_alone_earn_the_correction_of_table_12(findings):
    trams, as_road = avenue(), avenue()
    line = {"id": "s", "path": [[-150, 0], [150, 0]], "width": 3.5}
    line["levels"] = {period: {"laeq": 70, "lamax": 70} for period in ("day", "night")}
    for description, kind in ((trams, "tram"), (as_road, "road")):
        description["site"] = {"ground": "hard", "sources": [line | {"kind": kind}]}
    gain = wall_needs(findings(as_road, DSTU)) - wall_needs(findings(trams, DSTU))
    assert gain == pytest.approx(3, abs=0.11)


DISCO = {"id": "disco", "kind": "local", "position": [0, 20]}


def test_a_local_source_raises_what_a_facade_needs(findings):
    # With no buildings, the lost figure for reflections is not needed.
    open_field = avenue() | {"geometry": None}
    open_field["site"]["buildings"] = []
    before = wall_needs(findings(open_field, DSTU))
    levels = {period: {"laeq": 95, "lamax": 105} for period in ("day", "night")}
    disco = DISCO | {"activity": "open_disco", "levels": levels}
    open_field["site"]["sources"].append(disco)
    assert wall_needs(findings(open_field, DSTU)) > before


def test_a_source_of_unknown_level_does_not_hide_a_weak_window(findings):
    weak = avenue()
    weak["site"]["sources"].append(DISCO)
    weak["constructions"][1]["ra_tran"] = 20
    found = findings(weak, DSTU)
    assert {f["status"] for f in found if f["subject"] == "street-window-5"} == {"fail", "unknown"}
