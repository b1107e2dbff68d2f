"""What a model holds in an unusual form is found, or else bars a pass."""

import pytest

import checker
from tests.readers.ifc.builder import Sketch, notes_of, openings_of, parting

GAP, DEPTH, SOUTH = (4, 4.2), (0, 5), (-0.4, 0)


@pytest.fixture
def m(tmp_path):
    return Sketch(tmp_path / "model.ifc")


def fill(m, opening, part):
    m.root("IfcRelFillsElement", RelatingOpeningElement=opening, RelatedBuildingElement=part)


def facade_openings(building, number):
    return [opening for facade in parting(building, number) for opening in openings_of(facade)]


def parted_rooms(m):
    m.two_rooms()
    return m.wall("W", GAP, DEPTH)


@pytest.mark.parametrize(("x", "notes"), [(GAP, {"unknown_filling": True}), ((4, 4.1), {})])
def test_a_proxy_blocks_a_pass_in_an_opening_but_not_in_a_niche(m, x, notes):
    opening = m.hole(parted_rooms(m), x, (1, 2), (0, 2))
    fill(m, opening, m.root("IfcBuildingElementProxy", "Дверь"))
    assert notes_of(m.read()) == notes


@pytest.mark.parametrize("is_filling", [True, False])
def test_a_curtain_wall_set_in_an_opening_is_a_window_with_its_mullions(m, is_filling):
    parted_rooms(m)
    opening, curtain = m.hole(m.south, (1, 3), SOUTH, (1, 2.5)), m.root("IfcCurtainWall", "Витраж")
    panels = [m.box("IfcPlate", "P", x, (-0.2, -0.17), (1, 2.5)) for x in ((1, 1.96), (2.04, 3))]
    m.aggregate(curtain, *panels, m.box("IfcMember", "M", (1.96, 2.04), (-0.3, -0.1), (1, 2.5)))
    if is_filling:
        fill(m, opening, curtain)
    assert facade_openings(m.read(), "A") == [("window", pytest.approx(2 * 1.5, abs=0.13))]


def test_an_opening_walled_up_has_the_wall_that_fills_it(m):
    opening = m.hole(parted_rooms(m), GAP, (1, 2), (0, 2))
    fill(m, opening, m.wall("Infill", (4, 4.1), (1, 2), (0, 2)))
    found = [(e.construction, e.area) for e in parting(m.read(), "A", "B")]
    assert found == [("W", 13), ("Infill", 2)]


@pytest.mark.parametrize(
    ("south", "notes"),
    [
        ([], {"hole_in_facade": True}),
        ([(0, 0.9), (2.4, 3)], {"hole_in_facade": True}),
        ([(0, 2.4)], {}),
    ],
)
@pytest.mark.parametrize("level", [0.0, 150.0, -2.2, -20.0])
def test_a_room_open_to_outdoors_at_window_height_blocks_a_pass(tmp_path, level, south, notes):
    m = Sketch(tmp_path / "model.ifc", origin=(0.0, 0.0, level))
    m.room("A", (0, 4), DEPTH)
    for x, y in (((-0.4, 0), DEPTH), ((4, 4.4), DEPTH), ((-0.4, 4.4), (5, 5.4))):
        m.wall("Outer", x, y)
    for z in south:
        m.wall("Outer", (-0.4, 4.4), SOUTH, z)
    assert notes_of(m.read()) == notes


@pytest.mark.parametrize("room", [(0, 8), (0.7, 7.3)], ids=["to the walls", "to the headroom"])
@pytest.mark.parametrize("has_porch", [False, True])
@pytest.mark.parametrize("deleted", [None, "knee", "gable"])
def test_a_pitched_roof_stands_for_no_wall_under_it(m, room, has_porch, deleted):
    m.room("A", room, DEPTH, (0, 4))
    m.slab("Floor", (-0.4, 8.4), (-0.4, 5.4), (-0.3, 0))
    east = (12, -2) if has_porch else (8.4, 1.15)
    underside = [(-0.4, 1.15), (4, 5), east]
    outline = underside + [(x, z + 0.3) for x, z in reversed(underside)]
    m.stand_upright(m.prism("IfcRoof", "Roof", outline, (0, 5)))
    m.wall("Knee", (8, 8.4), DEPTH, (0, 1.5))
    if deleted != "knee":
        m.wall("Knee", (-0.4, 0), DEPTH, (0, 1.5))
    gable = [(-0.4, 0), (8.4, 0), (8.4, 1.15), (4, 5), (-0.4, 1.15)]
    for y in (0, 5.4)[deleted == "gable" :]:
        wall = m.stand_upright(m.prism("IfcWall", "Gable", gable, (0, 0.4)))
        wall.ObjectPlacement.RelativePlacement.Location.Coordinates = (0.0, float(y), 0.0)
    blocking = {kind for kind, blocks in notes_of(m.read()).items() if blocks}
    assert blocking == ({"hole_in_facade"} if deleted else set())


def test_the_unwalled_pit_of_a_shaft_blocks_nothing(m):
    m.room("A", (0, 2), (0, 2), (-1.2, 6))
    m.shell((0, 2), (0, 2), (0, 6))
    assert not any(notes_of(m.read()).values())


def test_every_room_keeps_its_share_of_a_ribbon_window(m):
    parted_rooms(m)
    m.window(m.south, (3.3, 8.1), SOUTH)
    building = m.read()
    shares = [facade_openings(building, number)[0][1] for number in "AB"]
    assert shares == pytest.approx([0.7 * 1.5, 3.9 * 1.5], rel=0.05)


@pytest.mark.parametrize(("has_slab", "openings"), [(False, [("window", 20)]), (True, [])])
def test_a_glazed_roof_is_a_window_of_the_room_right_under_it(m, has_slab, openings):
    parted_rooms(m)
    m.aggregate(m.root("IfcRoof", "Фонарь"), m.box("IfcPlate", "P", (0, 4), DEPTH, (3.5, 3.53)))
    if has_slab:
        m.slab("S", (0, 8.2), DEPTH, (3, 3.2))
    building = m.read()
    assert [facade_openings(building, number) for number in "AB"] == [openings, []]


@pytest.mark.parametrize("has_door", [True, False])
def test_a_top_storey_with_a_door_and_no_rooms_blocks_a_pass(m, has_door):
    parted_rooms(m)
    top = m.storey("Этаж 2", 3.6)
    south, *_ = m.shell((0, 8.2), DEPTH, (3.6, 6))
    if has_door:
        door = m.door(south, (1, 2), SOUTH, (3.6, 5.6))
        m.root("IfcRelContainedInSpatialStructure", RelatedElements=[door], RelatingStructure=top)
    assert any(notes_of(m.read()).values()) == has_door


def test_a_loggia_named_only_by_a_property_is_open_air(m):
    m.two_rooms()
    m.properties(m.b, "RusSet_Identification", RUS_Name="Лоджия")
    m.wall("Витраж", GAP, DEPTH, ifc_class="IfcCurtainWall")
    assert openings_of(*parting(m.read(), "A", "B")) == [("window", 15)]


@pytest.mark.parametrize(
    ("own", "status"),
    [
        ("45 дБ (расчёт)", "unknown"),
        ("44-46", "unknown"),
        ("520", "unknown"),
        ("0", "pass"),
        ("≥ 52", "pass"),
    ],
)
@pytest.mark.parametrize("is_lined", [False, True])
def test_a_type_does_not_pass_for_a_part_whose_own_rating_is_unclear(m, own, status, is_lined):
    m.two_rooms()
    for room, flat in ((m.a, "1"), (m.b, "2")):
        m.properties(room, "Noisenorm", Use="bedroom", Unit=flat)
    walls = [
        m.wall("W", (4, 4.18), (0, 2), rating="60"),
        m.wall("W", (4, 4.18), (2, 5), rating=own),
    ]
    m.properties(m.wall_type("T", *walls), "Pset_WallCommon", AcousticRating="60")
    if is_lined:
        m.wall("Board", (4.18, 4.2), DEPTH)
    m.read()
    report = checker.check(m.path, category="Б", only="9.7", accept_estimates=True)
    assert {finding.status for finding in report.findings} - {"review"} == {"pass", status}
