"""The nature of a noise follows from its data, under both editions."""

import pytest

from checker import check
from checker.model.spectrum import THIRDS
from tests.facts.noise.support import flat, outdoor, rooms, source
from tests.support import findings

HOUSE = {"type": "residential", "category": "Б", "mechanical_ventilation": True}
BEDROOM = {"id": "b", "use": "bedroom", "unit": "1", "area": 16, "volume": 43}
YARD = {"id": "t", "use": "near_dwellings"}
TO_YARD = [{"to": "t", "distance": 20}]


@pytest.fixture(params=["sn-2.04.01-2020", "tkp-45-2.04-154-2009"])
def judged(request):
    def run(description, only="6.3", inputs=(), **wanted):
        report = check(description, code=request.param, only=only, lang="en", inputs=inputs)
        return findings(report, **wanted)

    return run


def statuses(found):
    return {each.status for each in found}


def stated(**fields):
    level = {"id": "n", "at": "b", "period": "night", "source_kind": "other"} | fields
    return {"building": HOUSE, "spaces": [BEDROOM], "levels": [level]}


def in_yard(**fields):
    machine = outdoor(paths=TO_YARD, **fields)
    return {"building": HOUSE, "territories": [YARD], "outdoor_sources": [machine]}


@pytest.mark.parametrize(("step", "limit"), [(10, 39), (9.9, 44)])
def test_a_third_10_db_over_both_neighbours_is_a_tone(judged, step, limit):
    thirds = dict.fromkeys(THIRDS, 5) | {"125": 5 + step}
    (found,) = judged(stated(character="steady", octaves=thirds), subject="n", band=125)
    assert found.max == limit


def test_a_tone_in_the_power_of_a_source(judged):
    description = in_yard(lw=dict.fromkeys(THIRDS, 50) | {"125": 60})
    (found,) = judged(description, subject="t", period="night", band=125)
    assert found.max == 57 - 5


def test_a_level_called_steady_with_a_high_maximum_is_judged_as_both(judged):
    description = stated(character="steady", octaves=flat(5) | {"63": 56}, lamax=46)
    failed = {(f.quantity, f.band) for f in judged(description, subject="n", status="fail")}
    assert failed == {("level", 63), ("lamax", None)}


def test_a_small_rise_in_a_noise_called_fluctuating_raises_a_question(judged):
    description = stated(character="fluctuating", octaves=flat(5) | {"63": 56}, lamax=33)
    assert statuses(judged(description, subject="n", band=63)) == {"review"}


@pytest.mark.parametrize(("lamax", "status"), [(55, "fail"), (None, "unknown")])
def test_the_maximum_of_a_steady_lift(judged, lamax, status):
    description = stated(source_kind="lift", character="steady", laeq=24, lamax=lamax, period="day")
    found = judged(description, "11.5", subject="n", quantity="lamax")
    assert statuses(found) == {status}


@pytest.mark.parametrize(
    ("fields", "in_octaves"),
    [
        ({"operation": {"day": 100, "night": 480}}, True),
        ({"operation": {"day": 960, "night": 479}}, False),
        ({"operation": {"day": 960, "night": 480}, "character": "fluctuating"}, True),
        ({"lw_max": flat(95)}, True),
        ({"lw_max": flat(96)}, False),
        ({"lw_max": flat(96), "character": "steady"}, True),
    ],
)
def test_a_machine_is_steady_by_its_data(judged, fields, in_octaves):
    assert bool(judged(in_yard(**fields), subject="t", period="night", band=63)) == in_octaves


@pytest.mark.parametrize(
    ("use", "kind", "counts"),
    [
        ("restaurant", "other", False),
        ("restaurant", "hvac", True),
        ("work_room", "other", False),
        ("workshop", "other", True),
    ],
)
def test_own_noise_counts_for_plant_and_at_workplaces(judged, use, kind, counts):
    description = rooms(source(source_kind=kind, lw=flat(100)), a={"use": use})
    assert bool(judged(description, subject="a", status="fail")) == counts
    assert judged(description, subject="b", status="fail")


@pytest.mark.parametrize(("type", "limit"), [("residential", 65), ("education", 55)])
def test_note_5_names_its_buildings(judged, type, limit):
    description = stated(at="t", period="day", source_kind="traffic", character="fluctuating")
    description["building"] = HOUSE | {"type": type, "noise_shielding": True}
    description["territories"] = [YARD | {"first_row": True}]
    assert [each.max for each in judged(description, subject="n", quantity="laeq")] == [limit]


@pytest.mark.parametrize(("aircraft", "fails"), [(55, False), (56, True)])
def test_a_road_earns_aircraft_no_allowance(judged, aircraft, fails):
    description = stated(
        at="t", period="day", source_kind="traffic", character="fluctuating", laeq=62, lamax=75
    )
    description["building"] = HOUSE | {"noise_shielding": True}
    description["territories"] = [YARD | {"first_row": True, "position": [0, 36, 1.5]}]
    flights = {"id": "s", "kind": "aircraft", "levels": {"day": {"laeq": aircraft, "lamax": 68}}}
    description["site"] = {"ground": "hard", "sources": [flights]}
    assert bool(judged(description, period="day", status="fail")) == fails


def test_power_in_dba_outdoors(judged):
    """90 − 20 lg 20 − 10 lg 2π = 56."""
    found = judged(in_yard(lw=None, lwa=90, lwa_max=100), subject="t", period="night")
    assert {f.quantity: (f.actual, f.status) for f in found} == {
        "laeq": (56, "fail"),
        "lamax": (66, "fail"),
    }


def test_power_in_dba_indoors(judged):
    """B = 5 × 0.75 m² at 500 Hz, so 90 − 5.7 + 6 = 90."""
    description = rooms(source(lw=None, lwa=90, lwa_max=100))
    own = judged(description, subject="a", period="day")
    assert {f.quantity: f.actual for f in own} == {"laeq": 90, "lamax": 100}
    behind = judged(description, subject="b", period="day")
    # The wall stops 50 dB of any spectrum, so the level behind it is at most 40 dBA.
    assert statuses(behind) == {"pass"}


def test_a_louder_power_in_dba_prevails_over_its_octaves(judged):
    description = in_yard(lw=flat(50), lwa=90, lwa_max=100)
    (found,) = judged(description, subject="t", period="night", quantity="laeq")
    assert found.actual == 56


def test_outdoor_equipment_from_a_table(judged, tmp_path):
    table = tmp_path / "inputs.csv"
    table.write_text(
        "Outdoor source;To territory or facade;Distance, m;Source;Shape;Placement;"
        "Largest dimension, m;LwA, dBA;LwA max, dBA\n"
        "fan;t;20;other;point;on a surface;1;90;100\n"
        "fan;u;40;;;;;;\n",
        encoding="utf-8",
    )
    description = {"building": HOUSE, "territories": [YARD, YARD | {"id": "u"}]}
    found = judged(description, inputs=[table], quantity="laeq", period="night")
    assert {each.subject: each.actual for each in found} == {"t": 56, "u": 50}


def louvre(power, **radiator):
    quiet = {"character": "fluctuating", "source_kind": "other", "laeq": 10, "lamax": 20}
    return {
        "building": HOUSE,
        "spaces": [{"id": "a", "use": "fan_room", "volume": 100, "psi": flat(1)}, BEDROOM],
        "elements": [
            {"id": "x", "kind": "facade", "space": "a", "area": 4, "r": flat(3)},
            {"id": "y", "kind": "facade", "space": "b", "area": 10, "r": flat(30)},
        ],
        "sources": [source(source_kind="hvac", lw=flat(power))],
        "radiating_facades": [{"id": "x", "size": 1} | radiator],
        "levels": [quiet | {"id": p, "at": "b", "period": p} for p in ("day", "night")],
    }


def test_a_louvre_asks_for_its_distance_to_a_bedroom(judged):
    found = judged(louvre(95), subject="b", period="night", band=1000)
    assert statuses(found) == {"unknown"}
    assert "radiating_facades[x].paths[y].distance" in found[0].missing
    assert not judged(louvre(95, only_listed=True), subject="b", band=1000)


def test_a_pass_by_an_assumed_bound_says_so(judged):
    (found,) = judged(louvre(35), subject="b", period="night", band=1000)
    assert found.status == "pass"
    assert "no standard gives" in found.message
    assert any("no standard gives" in (each.source or "") for each in found.trace.inputs)
