"""A room's whole boundary is accounted for, or the model cannot pass."""

import pytest

import checker
from tests.readers.ifc.builder import Sketch, notes_of, openings_of, parting

GAP, DEPTH, SOUTH, WIDTH, SLAB = (4, 4.2), (0, 5), (-0.4, 0), (0, 4), (3, 3.3)


@pytest.fixture
def m(tmp_path):
    return Sketch(tmp_path / "model.ifc")


def pieces(building):
    return [(e.construction, e.area, openings_of(e)) for e in parting(building, "A", "B")]


def checked(m, first, second, **inputs):
    """Return the report for two rooms of these uses, and the kinds of its blocking remarks."""
    for room, use in ((m.a, first), (m.b, second)):
        is_private = use in ("bedroom", "hallway")
        m.properties(room, "Noisenorm", Use=use, **({"Unit": "1"} if is_private else {}))
    m.read()
    report = checker.check(m.path, category="Б", only="9", lang="en", **inputs)
    return report, [remark.kind for remark in report.remarks if remark.blocking]


def virtual_boundary(m, *rooms, element=None):
    for room in rooms:
        m.root(
            "IfcRelSpaceBoundary",
            RelatingSpace=room,
            RelatedBuildingElement=element,
            PhysicalOrVirtualBoundary="VIRTUAL",
        )


@pytest.mark.parametrize("gap", [0.1, 0.2, 0.4, 0.7])
def test_a_lost_wall_of_any_thickness_is_a_gap_and_no_passage(m, gap):
    m.two_rooms(gap)
    assert pieces(m.read()) == [(None, 15, [])]


@pytest.mark.parametrize("gap", [0.8, 1.4])
def test_a_wider_void_between_two_rooms_bars_a_pass(m, gap):
    m.two_rooms(gap)
    building = m.read()
    assert (pieces(building), notes_of(building)) == ([], {"unmodelled_room": True})


@pytest.mark.parametrize(
    ("uses", "blocking", "unknown", "unsettled"),
    [
        (("bedroom", "bedroom"), [], ["w"], 30),  # The finding itself asks for the wall.
        (("bedroom", "hallway"), ["gap_without_element"], [], 30),
        (("lift_shaft", "stairwell"), [], [], 0),
    ],
)
def test_a_gap_bars_a_pass_only_at_a_protected_room(m, uses, blocking, unknown, unsettled):
    m.two_rooms()
    report, kinds = checked(m, *uses)
    walls = [f for f in report.findings if f.status == "unknown" and f.subject_kind == "wall"]
    assert (kinds, [finding.subject[0] for finding in walls]) == (blocking, unknown)
    assert report.accounts.surfaces.unsettled == unsettled


@pytest.mark.parametrize("answer", ["rating", "lift"])
def test_a_gap_is_settled_by_its_rating_or_by_a_reason(m, tmp_path, answer):
    m.two_rooms()
    building = m.read()
    rows = {
        "rating": f"elements: [{{id: {parting(building, 'A', 'B')[0].id}, rw: 45}}]",
        "lift": f"gaps: [{{id: {building.notes[0].id}, reason: open plan}}]",
    }
    (inputs := tmp_path / "inputs.yaml").write_text(rows[answer])
    assert checked(m, "bedroom", "hallway", inputs=inputs)[1] == []


@pytest.mark.parametrize(("is_shown", "found"), [(False, []), (True, [("passage", 14.7)])])
def test_rooms_drawn_to_centre_lines_have_a_passage_only_if_one_is_shown(m, is_shown, found):
    m.two_rooms(gap=0)
    m.room("C", (0, 8), (5, 9))
    m.file.remove(m.north)
    m.wall("W", (0, 8), (4.9, 5.1))
    if is_shown:
        virtual_boundary(m, m.a, m.b)
    assert [(name, holes) for name, _, holes in pieces(m.read())] == [(None, found)]


@pytest.mark.parametrize(("is_shown", "found"), [(False, []), (True, [("passage", 20)])])
def test_rooms_that_touch_at_a_floor_have_a_void_only_if_one_is_shown(m, is_shown, found):
    m.two_floors(ceiling=3.3)
    if is_shown:
        virtual_boundary(m, *m.file.by_type("IfcSpace"), element=m.root("IfcVirtualElement"))
    assert pieces(m.read()) == [(None, 20, found)]


def test_a_stair_does_not_explain_a_whole_missing_floor(m):
    m.two_floors()
    m.box("IfcStair", "Stair", (3, 4), (1, 4), (0, 3.3))
    assert pieces(m.read()) == [(None, 20, [])]


@pytest.mark.parametrize(
    ("ifc_class", "name", "thickness", "is_floor"),
    [
        ("IfcCovering", "F", 0.15, False),
        ("IfcSlab", "F", 0.02, False),
        ("IfcSlab", "Стяжка", 0.1, False),
        ("IfcSlab", "F", 0.1, True),
    ],
)
def test_a_finish_alone_is_no_floor(m, ifc_class, name, thickness, is_floor):
    m.two_floors()
    m.wall(name, WIDTH, DEPTH, (3.3 - thickness, 3.3), "Rw 55", ifc_class)
    assert pieces(m.read()) == [(name if is_floor else None, 20, [])]


def test_a_thick_slab_that_lies_on_another_elsewhere_is_a_finish(m):
    m.two_floors()
    m.slab("Build-up", WIDTH, DEPTH, (3.15, 3.3))
    m.slab("S", (0, 3), DEPTH, (3, 3.15))
    assert pieces(m.read()) == [("Build-up + S", 15, []), (None, 5, [])]


def test_two_linings_around_nothing_are_no_wall(m):
    m.two_rooms()
    for x in ((4, 4.02), (4.18, 4.2)):
        m.wall("Board", x, DEPTH)
    assert pieces(m.read()) == [(None, 15, [])]


def test_a_small_hole_in_a_finish_makes_no_floor_of_its_own(m):
    m.two_floors()
    m.slab("S", WIDTH, DEPTH, (3, 3.25))
    finish = m.wall("F", WIDTH, DEPTH, (3.25, 3.3), ifc_class="IfcCovering")
    m.hole(finish, (1, 1.1), (1, 1.1), (3.25, 3.3))
    assert pieces(m.read()) == [("F + S", 20, [])]


@pytest.mark.parametrize(
    ("slit", "found"), [(0.01, [("W", 15)]), (0.05, [("W", 14.75), (None, 0.25)])]
)
def test_a_slit_over_a_wall_counts_by_its_whole_area(m, slit, found):
    m.two_rooms()
    m.wall("W", GAP, DEPTH, (0, 3 - slit))
    assert [piece[:2] for piece in pieces(m.read())] == found


def test_narrow_holes_count_by_their_whole_area(m):
    m.two_rooms()
    wall = m.wall("W", GAP, DEPTH)
    for y in (1, 2, 3):
        m.hole(wall, GAP, (y, y + 0.05), (0.5, 2.5))
    assert pieces(m.read()) == [("W", 15, [("passage", 0.3)])]


@pytest.mark.parametrize("has_finish", [False, True])
def test_planks_that_are_beams_make_a_floor(m, has_finish):
    m.two_floors()
    m.slab("S", WIDTH, (0, 3.8), (3, 3.25))
    for y in (3.8, 4.4):
        m.wall("Plank", WIDTH, (y, y + 0.6), (3, 3.25), ifc_class="IfcBeam")
    if has_finish:
        m.wall("F", WIDTH, DEPTH, (3.25, 3.3), ifc_class="IfcCovering")
    found = [(name.removeprefix("F + "), area) for name, area, _ in pieces(m.read())]
    assert found == [("S", 15.2), ("Plank", 4.8)]


def test_a_threshold_over_a_wall_joins_no_rooms_two_storeys_apart(m):
    m.room("B", (0, 4.4), DEPTH)
    m.storey("2", 3.3)
    m.room("M", WIDTH, DEPTH, (3.3, 6.3))
    m.wall("W", (4, 4.4), DEPTH, (3.3, 6.3))
    m.storey("3", 6.6)
    m.room("A", (0, 4.4), DEPTH, (6.6, 9))
    m.slab("S", (0, 4.4), DEPTH, (6.3, 6.6))
    assert parting(m.read(), "A", "B") == []


@pytest.mark.parametrize(("size", "notes"), [(0.15, {}), (1.2, {"empty_opening": True})])
def test_an_empty_opening_in_a_facade_insulates_nothing(m, size, notes):
    m.room("A", WIDTH, DEPTH)
    m.hole(m.shell(WIDTH, DEPTH)[0], (1, 1 + size), SOUTH, (1, 1 + size))
    building = m.read()
    holes = [opening for facade in parting(building, "A") for opening in openings_of(facade)]
    assert (holes, notes_of(building)) == ([("passage", round(size**2, 2))], notes)


def test_an_empty_opening_in_a_roof_bars_a_pass(m):
    m.room("A", WIDTH, DEPTH)
    m.shell(WIDTH, DEPTH)
    m.hole(m.slab("Roof", WIDTH, DEPTH, SLAB), (1, 2), (1, 2), SLAB)
    assert notes_of(m.read()) == {"empty_opening": True}


def test_a_room_that_covers_two_bars_a_pass(m):
    m.room("A", (0, 8.2), DEPTH)
    m.shell((0, 8.2), DEPTH)
    m.wall("W", GAP, DEPTH)
    assert notes_of(m.read()) == {"room_cut_by_wall": True}


def test_a_wall_with_a_window_under_a_balcony_is_a_facade_however_it_is_marked(m):
    m.room("A", WIDTH, DEPTH)
    east = m.shell(WIDTH, DEPTH)[3]
    m.properties(east, "Pset_WallCommon", IsExternal=False)
    m.window(east, (4, 4.4), (1, 3))
    for z in ((-0.3, 0), SLAB):
        m.slab("S", (0, 6), DEPTH, z)
    assert notes_of(m.read()) == {}


def test_architecture_alone_says_that_the_structure_is_missing(m):
    for storey, z in (("1", (0, 3)), ("2", (3.3, 6))):
        m.storey(storey, z[0])
        for number, x in enumerate(((0, 4), (4.4, 8), (8.4, 12))):
            room = m.room(f"{storey}{number}", x, DEPTH, z)
            m.properties(room, "Noisenorm", Use="bedroom", Unit=f"{storey}{number}")
    m.shell((0, 12), DEPTH, (0, 6))
    assert notes_of(m.read()) == {"structure_missing": True}
    assert checker.check(m.path, category="Б", only="9").verdict == "incomplete"


@pytest.mark.parametrize(("roof", "notes"), [(True, {"place_without_room": True}), (False, {})])
def test_an_enclosed_place_over_a_room_needs_a_room(m, roof, notes):
    m.room("A", WIDTH, DEPTH)
    m.shell(WIDTH, DEPTH, (0, 6))
    for z in (SLAB, (6, 6.3))[: 1 + roof]:
        m.slab("S", WIDTH, DEPTH, z)
    assert notes_of(m.read()) == notes


@pytest.mark.parametrize(("cellar", "notes"), [(True, {"place_without_room": True}), (False, {})])
def test_foundation_walls_are_a_cellar_only_if_it_has_a_floor(m, cellar, notes):
    m.room("A", WIDTH, DEPTH)
    m.shell(WIDTH, DEPTH, (-2.8, 3))
    for z in ((-0.3, 0), (-3, -2.8))[: 1 + cellar]:
        m.slab("S", WIDTH, DEPTH, z)
    assert notes_of(m.read()) == notes


def test_the_report_says_how_much_was_accounted_for(m):
    m.two_rooms()
    m.door(m.wall("W", GAP, DEPTH, rating="50"), GAP, (1, 2))
    report, _ = checked(m, "bedroom", "hallway")
    # Each room has 2 × 20 m² of floor and ceiling, and 2 × (12 + 15) m² of walls.
    assert (report.accounts.surfaces.used, report.accounts.surfaces.set_aside) == (108, 80)
    assert report.accounted == (
        "Accounted for: 188 of 188 m² of surfaces, 6 of 6 parts, 1 of 1 ratings."
    )
