"""An input that is louder or worse, and is not applied, bars a pass."""

import pytest

from checker import check
from checker.jobs.load import load_building
from tests.support import two_rooms


@pytest.fixture
def verdict(tmp_path):
    """Two flats that pass: a wall of Rw 55, and good windows to the north and the south."""
    description = two_rooms(
        {"use": "bedroom", "unit": "1", "storey": 1},
        {"use": "bedroom", "unit": "2", "storey": 1},
        construction="W",
    )
    description["constructions"] = [{"id": "W", "rw": 55}]
    description["elements"] += [
        {"id": id, "kind": "facade", "space": id[0], "azimuth": azimuth}
        | {"outdoor": {"day": {"laeq": level}}}
        | {"openings": [{"id": f"w-{id}", "kind": "window", "ra_tran": 40}]}
        for id, azimuth, level in [("a-north", 20, 70), ("b-south", 200, 55)]
    ]

    def with_inputs(text, name="inputs.yaml", **wall):
        description["elements"][0] |= wall
        (tmp_path / name).write_text(text, encoding="utf-8")
        return check(description, inputs=[tmp_path / name], only="9").verdict

    return with_inputs


@pytest.mark.parametrize(
    ("row", "level", "expected"),
    [
        ("direction: ne", 76, "incomplete"),
        ("direction: ne", 65, "pass"),
        ("direction: sw", 65, "incomplete"),
        ("direction: n, from_storey: 5", 76, "incomplete"),
        ("direction: n, from_storey: 5", 68, "pass"),
    ],
)
def test_a_facade_row_that_matches_nothing(verdict, row, level, expected):
    assert verdict(f"facades: [{{{row}, outdoor: {{day: {{laeq: {level}}}}}}}]") == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("constructions: [{id: Wall, rw: 45}]", "incomplete"),
        ("constructions: [{id: Wall, rw: 58}]", "pass"),
        ("constructions: [{id: Gone, rw: 45}, {id: W, rw: 54}]", "pass"),
        ("elements: [{id: e2, rw: 45}]", "incomplete"),
        ("elements: [{id: x, outdoor: {day: {laeq: 80}}}]", "incomplete"),
        ("spaces: [{id: c, use: restaurant}]", "incomplete"),
    ],
)
def test_a_row_that_matches_nothing(verdict, text, expected):
    assert verdict(text) == expected


@pytest.mark.parametrize(("rw", "expected"), [(45, "incomplete"), (58, "pass")])
def test_a_constructions_rating_that_a_parts_own_outranks(verdict, rw, expected):
    assert verdict(f"constructions: [{{id: W, rw: {rw}}}]", rw=56) == expected


@pytest.mark.parametrize(
    ("head", "expected"),
    [("По протоколу, дБ", "incomplete"), ("Измеренный R'w", "incomplete"), ("Лист РД", "pass")],
)
def test_a_column_of_ones_own(verdict, head, expected):
    assert verdict(f"Конструкция;Rw;{head}\nW;55;45", "inputs.csv") == expected


@pytest.mark.parametrize(
    "field",
    [
        {"lnw": 80},
        {"outdoor": {"day": {"laeq": 80}}},
        {"ra_tran_ventilating": 10},
        {"openings": [{"id": "o", "kind": "window", "area": 1, "rw": 55, "lnw": 80}], "area": 10},
    ],
)
def test_a_value_that_nothing_reads(verdict, field):
    assert verdict("{}") == "pass"
    assert verdict("{}", **field) == "incomplete"


def test_a_value_that_nothing_reads_is_named_and_can_be_lifted(tmp_path):
    description = two_rooms(rw=55, lnw=80)
    [note] = load_building(description).notes
    assert "wall e: the value 'impact index Lnw' is not accepted" in note.text.en
    (tmp_path / "gaps.yaml").write_text(f"gaps: [{{id: {note.id}, reason: a slip}}]")
    assert check(description, inputs=[tmp_path / "gaps.yaml"], only="9.7").verdict == "pass"


def test_the_impact_rating_of_a_roof_raises_no_note():
    description = two_rooms(rw=55)
    description["elements"].append({"id": "roof", "kind": "facade", "space": "a", "lnw": 55})
    assert load_building(description).notes == []
