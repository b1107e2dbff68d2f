"""Statements that cannot both be true bar a pass."""

import pytest

import checker
from tests.readers.ifc.builder import Sketch

GAP, DEPTH = (4, 4.2), (0, 5)


@pytest.mark.parametrize(
    ("own", "typed", "status"),
    [
        ("Rw 42", "RAтран 36", "pass"),
        ("Rw 36", "RAтран 36", "pass"),
        ("Rw 20", "RAтран 36", "unknown"),
        ("RAтран 36", "Rw 20", "unknown"),
        ("Rw 30; RAтран 36", "-", "unknown"),
        ("Rw 37", "Rw 42; RAтран 36", "unknown"),
    ],
)
def test_a_windows_traffic_rating_must_fit_its_rw(m, own, typed, status):
    m.properties(m.room("1", (0, 4), DEPTH), "Noisenorm", Use="bedroom", Unit="1")
    south, *_ = m.shell((0, 4), DEPTH)
    m.properties(south, "Noisenorm", Rw=56.0, OutdoorLAeqDay=70.0, OutdoorLAeqNight=60.0)
    window = m.wall("Окно", (1, 2.5), (-0.23, -0.17), (1, 2.5), None, "IfcWindow")
    opening = m.hole(south, (1, 2.5), (-0.5, 0.1), (1, 2.5))
    m.root("IfcRelFillsElement", RelatingOpeningElement=opening, RelatedBuildingElement=window)
    kind = m.root("IfcWindowStyle" if m.file.schema == "IFC2X3" else "IfcWindowType", "Окно")
    m.root("IfcRelDefinesByType", RelatedObjects=[window], RelatingType=kind)
    for owner, text in ((window, own), (kind, typed)):
        m.properties(owner, "Pset_WindowCommon", AcousticRating=text)
    m.read()
    report = checker.check(m.path, category="Б", building_type="residential", only="9.9")
    assert {each.status for each in report.findings if each.row == "1"} == {status}


@pytest.mark.parametrize(
    ("x", "y", "other", "rebuilt", "is_unclear"),
    [
        (GAP, DEPTH, None, False, True),
        (GAP, DEPTH, "EXISTING", False, True),
        ((4.01, 4.19), (0, 7), None, False, True),
        (GAP, DEPTH, "NEW", False, False),
        (GAP, DEPTH, None, True, False),
        ((0, 8.2), (2, 2.2), None, False, False),
    ],
)
def test_a_demolished_wall_does_not_live_on_in_another_file(
    m, tmp_path, x, y, other, rebuilt, is_unclear
):
    m.two_rooms()
    m.properties(m.wall("Старая", GAP, DEPTH), "Pset_WallCommon", Status="DEMOLISH")
    if rebuilt:
        m.properties(m.wall("Новая", GAP, DEPTH), "Pset_WallCommon", Status="NEW")
    structure = Sketch(tmp_path / "structure.ifc")
    wall = structure.wall("Монолит", x, y)
    if other:
        structure.properties(wall, "Pset_WallCommon", Status=other)
    for each in (m, structure):
        each.path.write_text(each.text())
    report = checker.check([m.path, structure.path], category="Б", only="9.7")
    blocking = {note.kind for note in report.remarks if note.blocking}
    assert ("status_unclear" in blocking) == is_unclear
