"""Inputs that were filled before constructions were merged or notes were changed."""

import pytest

from checker import check
from checker.model.origins import Note
from checker.model.text import Text
from tests.readers.ifc.builder import Sketch
from tests.readers.inputs.test_overlay import checked, remarks, walled
from tests.support import finding

# As the first release named the floors of `floors()`.
OF_SLAB, OF_COVERING = "Oak [4b04] + Deck", "Oak [4476] + Deck"


@pytest.fixture
def written(tmp_path):
    def write(text, name="inputs.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def floors(folder, thickness=0.15, covering_rating=None):
    """Two flats, one over the other, whose flooring is exported as a slab and as a covering."""
    m = Sketch(folder / "m.ifc")
    m.two_floors()
    for flat, room in enumerate(m.file.by_type("IfcSpace"), start=1):
        m.properties(room, "Noisenorm", Use="bedroom", Unit=flat)
    m.slab("Deck", (0, 4), (0, 5), (3, 3.15))
    m.slab("Screed", (20, 24), (0, 5), (3, 3.05))
    slab = m.slab("Parquet", (0, 4), (0, 3), (3.15, 3.3))
    z = (3.15, 3.15 + thickness)
    covering = m.wall("Parquet", (0, 4), (3, 5), z, covering_rating, "IfcCovering")
    for part in (slab, covering):
        m.wall_type("Oak", part)
    return m


def test_a_type_exported_as_slab_and_as_covering_is_one_construction(tmp_path):
    [floor] = [each for each in floors(tmp_path).read().constructions if "Deck" in each.id]
    assert (floor.id, set(floor.former_ids)) == ("Oak + Deck", {OF_SLAB, OF_COVERING})


@pytest.mark.parametrize("difference", [{"thickness": 0.14}, {"covering_rating": "Lnw 57"}])
def test_namesakes_that_differ_keep_their_ids(tmp_path, difference):
    ids = {each.id for each in floors(tmp_path, **difference).read().constructions}
    assert ids - {"Outer"} == {OF_SLAB, OF_COVERING}


def floor_report(tmp_path, path):
    (m := floors(tmp_path)).read()
    return check(m.path, inputs=path, category="Б", only="9.7", lang="en")


def test_of_two_rows_that_disagree_the_worse_counts(tmp_path, written):
    path = written(f"Construction;Rw;Lnw\n{OF_SLAB};50;55\n{OF_COVERING};56;64")
    report = floor_report(tmp_path, path)
    assert [finding(report, quantity=each).actual for each in ("rw", "lnw")] == [50, 64]
    assert "its rows disagree (inputs.csv, A2, inputs.csv, A3)" in remarks(report)[0]


@pytest.mark.parametrize(
    ("id", "said"),
    [
        ("Screed + Deck", "no longer needed"),
        ("Deck", "no longer needed"),
        ("Oak + Dek", "matches nothing"),
        ("Deck + Oak", "matches nothing"),
        ("Oak [0000] + Deck", "matches nothing"),
    ],
)
def test_a_construction_out_of_use_is_told_from_a_mistyped_one(tmp_path, written, id, said):
    report = floor_report(tmp_path, written(f"Construction;Rw\n{id};40\nOak + Deck;56"))
    assert finding(report, quantity="rw").actual == 56
    assert [said in each for each in remarks(report)] == [True]


@pytest.mark.parametrize("id", ["f-9068dbd5", "f-c20469a8"])
def test_a_weak_element_stays_weak_when_it_is_merged_with_another(tmp_path, written, id):
    text = f"constructions: [{{id: Oak + Deck, rw: 56}}]\nelements: [{{id: {id}, rw: 45}}]"
    assert finding(floor_report(tmp_path, written(text, "a.yaml")), quantity="rw").actual == 45


def merged(written, rows):
    description = walled(former_ids=["A", "B"]) | {
        "building": {"category": "Б", "type": "residential", "lab_margin": 3}
    }
    return checked(description, written(f"constructions: {rows}", "a.yaml"))


@pytest.mark.parametrize(
    ("rows", "rw"),
    [
        ("[{id: a, rw: 55}]", 55),
        ("[{id: A, rw: 55}, {id: W 200, rw: 53}]", 53),
        ("[{id: A, rw: 55, evidence: {kind: lab_test}}, {id: B, rw: 54}]", 51),
    ],
)
def test_rows_reach_a_merged_construction(written, rows, rw):
    assert finding(merged(written, rows), row="8").actual == rw


def test_one_rows_test_does_not_back_anothers_value(written):
    report = merged(written, "[{id: A, rw: 55, evidence: {kind: field_test}}, {id: B, rw: 54}]")
    assert finding(report, row="8").basis == "declared"


@pytest.mark.parametrize("is_given", [True, False])
def test_a_row_for_a_note_that_is_gone_lifts_no_other(written, is_given):
    note = Note(kind="gap", text=Text("Щель.", "A gap."), blocking=True)
    ids = ["open_side-0c0c0c", *[note.id] * is_given]
    path = written("Gap;Why it hides nothing\n" + "".join(f"{id};a duct\n" for id in ids), "g.csv")
    report = checked(walled(rw=60) | {"notes": [note.model_dump(mode="json")]}, path)
    assert any(need.fact.startswith("notes[") for need in report.needs) != is_given
    [remark] = remarks(report)
    assert "no longer needed" in remark
