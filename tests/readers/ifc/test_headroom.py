"""The wall between two low rooms is accounted for up to the slab or roof."""

import pytest

import checker
from tests.readers.ifc.builder import Sketch, notes_of, openings_of, parting

GAP, DEPTH, WIDTH, SLAB = (4, 4.2), (0, 5), (-0.4, 8.6), (3, 3.3)
MAIN = ("Стена", 12.5, [])


def low_rooms(path, wall=2.5, heights=(2.5, 2.5), slab=True, rating="Rw 53", **options):
    """Return rooms 5 m deep under a slab at 3 m, with a wall of some height between them."""
    m = Sketch(path / "model.ifc", **options)
    m.a = m.room("A", (0, 4), DEPTH, (0, heights[0]))
    m.b = m.room("B", (4.2, 8.2), DEPTH, (0, heights[1]))
    m.shell((0, 8.2), DEPTH)
    m.party = m.wall("Стена", GAP, DEPTH, (0, wall), rating)
    if slab:
        m.slab("Плита", WIDTH, (-0.4, 5.4), SLAB)
    return m


def pieces(m):
    return [(e.construction, e.area, openings_of(e)) for e in parting(m.read(), "A", "B")]


@pytest.mark.parametrize("turn", [0, 30, 90, 180])
@pytest.mark.parametrize(("wall", "gap"), [(2.5, [2.5]), (2.9, [0.5]), (2.99, []), (3, [])])
def test_a_wall_short_of_the_slab_leaves_a_gap(tmp_path, turn, wall, gap):
    assert pieces(low_rooms(tmp_path, wall, turn=turn)) == [MAIN, *((None, a, []) for a in gap)]


@pytest.mark.parametrize(
    ("ifc_class", "rating", "counts"),
    [
        ("IfcWall", "Rw 25", True),
        ("IfcWall", None, True),
        ("IfcWall", "Rw 53", False),
        ("IfcWall", "Rw 60", False),
        ("IfcBeam", None, False),
        ("IfcBeam", "Rw 25", True),
    ],
)
def test_what_stands_on_the_wall_counts_if_it_may_be_weaker(tmp_path, ifc_class, rating, counts):
    m = low_rooms(tmp_path)
    m.wall("Верх", GAP, DEPTH, (2.5, 3), rating, ifc_class)
    assert pieces(m) == [MAIN] + [("Верх", 2.5, [])] * counts


def test_an_unrated_wall_may_go_on_as_another_of_its_type(tmp_path):
    m = low_rooms(tmp_path, rating=None)
    m.wall("Стена", GAP, DEPTH, (2.5, 3))
    assert pieces(m) == [MAIN]


def test_the_wall_below_keeps_its_id(tmp_path):
    whole, short = (parting(low_rooms(tmp_path, top).read(), "A", "B")[0] for top in (3, 2.5))
    assert whole.id == short.id


@pytest.mark.parametrize(("duct", "gap"), [(None, [0.3]), ((1, 1.3), [0.3]), ((1.02, 1.98), [])])
def test_a_hole_is_a_gap_unless_a_duct_fills_it(tmp_path, duct, gap):
    m = low_rooms(tmp_path, wall=3)
    m.hole(m.party, (3.9, 4.3), (1, 2), (2.6, 2.9))
    if duct:
        m.box("IfcDuctSegment", "Воздуховод", (1, 7), duct, (2.62, 2.88))
    assert pieces(m) == [MAIN, *((None, area, []) for area in gap)]


def test_a_window_above_the_rooms_is_theirs(tmp_path):
    m = low_rooms(tmp_path, wall=3)
    m.window(m.party, (3.9, 4.3), (1, 3), (2.6, 2.9))
    assert pieces(m) == [MAIN, ("Стена", 0.6, [("window", 0.6)])]


def test_the_band_starts_at_the_lower_room(tmp_path):
    assert pieces(low_rooms(tmp_path, heights=(2.5, 2.8))) == [MAIN, (None, 2.5, [])]


@pytest.mark.parametrize(("ifc_class", "gap"), [("IfcCovering", [2.5]), ("IfcSlab", [])])
def test_a_slab_over_one_room_closes_it_and_a_ceiling_does_not(tmp_path, ifc_class, gap):
    m = low_rooms(tmp_path)
    m.wall("Крышка", (4.2, 8.2), DEPTH, (2.5, 2.7), ifc_class=ifc_class)
    assert pieces(m) == [MAIN, *((None, area, []) for area in gap)]


def test_the_band_ends_at_a_pitched_roof(tmp_path):
    m = low_rooms(tmp_path, wall=3, slab=False)
    section = [(-1, 3), (9, 5), (9, 5.3), (-1, 3.3)]
    m.stand_upright(m.prism("IfcRoof", "Крыша", section, (0, 5)))
    # The roof is at 3.98 m just inside the room on its lower side.
    assert pieces(m) == [MAIN, (None, pytest.approx(4.9, abs=0.05), [])]


def test_with_nothing_above_only_parts_count(tmp_path):
    m = low_rooms(tmp_path, slab=False)
    assert pieces(m) == [MAIN]
    m.wall("Верх", GAP, DEPTH, (2.5, 3), "Rw 25")
    assert pieces(m) == [MAIN, ("Верх", 2.5, [])]


def test_a_missing_slab_is_no_gap_in_the_wall(tmp_path):
    m = low_rooms(tmp_path, wall=3, slab=False)
    m.storey("Этаж 2", 3.3)
    m.room("C", (0, 8.2), DEPTH, (3.3, 6))
    assert pieces(m) == [MAIN]


@pytest.mark.parametrize(("use", "unit", "unknown"), [("bedroom", "2", 1), ("hallway", "1", 0)])
def test_a_gap_is_asked_about_only_where_a_rule_judges_the_pair(tmp_path, use, unit, unknown):
    m = low_rooms(tmp_path)
    m.properties(m.a, "Noisenorm", Use="bedroom", Unit="1")
    m.properties(m.b, "Noisenorm", Use=use, Unit=unit)
    assert notes_of(m.read()) == {"gap_above_rooms": False}
    report = checker.check(m.path, category="Б", only="9", lang="en")
    walls = [f.status for f in report.findings if f.subject_kind == "wall"]
    assert (walls.count("unknown"), walls.count("fail")) == (unknown, 0)
    assert not any(remark.blocking for remark in report.remarks)
