"""Every part ends as used, set aside for a harmless reason, or blocking."""

import pytest

from tests.readers.ifc.builder import Sketch, between, fill, notes_of, openings_of, parting

GAP, DEPTH, SOUTH = (4, 4.2), (0, 5), (-0.4, 0)
DOORWAY = (1, 2), (0, 2)


@pytest.fixture
def m(tmp_path):
    sketch = Sketch(tmp_path / "model.ifc")
    sketch.two_rooms()
    return sketch


@pytest.mark.parametrize("x", [(2, 2.2), (900, 900.2)])
def test_a_door_is_found_by_its_body_when_its_opening_is_elsewhere(m, x):
    fill(m, m.hole(m.wall("W", GAP, DEPTH), x, *DOORWAY), m.box("IfcDoor", "D", GAP, *DOORWAY))
    building = m.read()
    assert (between(building), notes_of(building)) == ([("door", 2)], {})


@pytest.mark.parametrize("x", [(2, 2.2), (900, 900.2)])
@pytest.mark.parametrize("what", ["door", "hole"])
def test_a_door_or_an_opening_away_from_its_wall_bars_a_pass(m, what, x):
    getattr(m, what)(m.wall("W", GAP, DEPTH), x, *DOORWAY)
    building = m.read()
    assert notes_of(building) == {"opening_displaced": True}
    assert building.accounts.parts.unsettled == 1


def test_a_door_away_from_its_opening_bars_a_pass(m):
    opening = m.hole(m.wall("W", GAP, DEPTH), GAP, *DOORWAY)
    fill(m, opening, m.box("IfcDoor", "D", (2, 2.2), *DOORWAY))
    assert notes_of(m.read()) == {"opening_displaced": True}


@pytest.mark.parametrize(
    ("start", "end", "is_displaced"),
    [(1, 3, False), (0.6, 3.4, False), (1.1, 2.9, False), (1.6, 3.6, True), (2.6, 4.6, True)],
)
def test_a_door_that_has_slid_along_its_wall_bars_a_pass(m, start, end, is_displaced):
    door = m.box("IfcDoor", "D", (0, end - start), (-0.2, 0), (0, 2))
    door.ObjectPlacement = m.placement((4, start, 0), turn=90)
    fill(m, m.hole(m.wall("W", GAP, DEPTH), GAP, (1, 3), (0, 2)), door)
    assert notes_of(m.read()) == ({"opening_displaced": True} if is_displaced else {})


def test_an_opening_in_a_wall_that_is_not_tied_to_it_bars_a_pass(m):
    m.wall("W", GAP, DEPTH)
    m.box("IfcOpeningElement", None, GAP, *DOORWAY)
    assert notes_of(m.read()) == {"opening_displaced": True}


def test_an_opening_in_an_assembly_voids_its_wall(m):
    assembly = m.root("IfcElementAssembly")
    m.aggregate(assembly, m.wall("W", GAP, DEPTH))
    m.hole(assembly, GAP, *DOORWAY)
    assert between(m.read()) == [("passage", 2)]


@pytest.mark.parametrize(("voided", "found"), [(2, [("passage", 2)]), (1, [])])
def test_openings_in_all_the_layers_of_a_wall_make_a_hole(m, voided, found):
    wall, spans = m.root("IfcWall", "W"), ((4, 4.1), (4.1, 4.2))
    layers = [m.box("IfcBuildingElementPart", "L", x, DEPTH) for x in spans]
    m.aggregate(wall, *layers)
    for layer, x in list(zip(layers, spans, strict=True))[:voided]:
        m.hole(layer, x, *DOORWAY)
    assert between(m.read()) == found


def test_a_niche_through_nearly_the_whole_wall_bars_a_pass(m):
    m.hole(m.wall("W", GAP, DEPTH), (4, 4.16), *DOORWAY)
    assert notes_of(m.read()) == {"deep_niche": True}


@pytest.mark.parametrize(
    ("ifc_class", "name", "x", "rating", "notes"),
    [
        ("IfcBuildingElementProxy", "X", (4.05, 4.1), "20", {"rated_part_unused": True}),
        ("IfcMember", "X", (4.05, 4.1), "20", {"rated_part_unused": True}),
        ("IfcBuildingElementProxy", "Дверь", (4.05, 4.1), None, {"proxy_in_wall": True}),
        ("IfcBuildingElementProxy", "Дверь шкафа", (3.4, 3.45), None, {}),
        ("IfcFurnishingElement", "Screen", (2, 2.1), "20", {}),
        ("IfcBuildingElementProxy", "Barrier", (50, 50.1), "20", {}),
    ],
)
def test_a_thing_of_another_class_bars_a_pass_where_it_could_part_rooms(
    m, ifc_class, name, x, rating, notes
):
    m.wall("W", GAP, DEPTH)
    thing = m.box(ifc_class, name, x, *DOORWAY)
    if rating:
        m.properties(thing, "Noisenorm", Rw=rating)
    assert notes_of(m.read()) == notes


def test_a_demolished_wall_insulates_nothing(m):
    m.properties(m.wall("Old", (4, 4.15), DEPTH), "Pset_WallCommon", Status="DEMOLISH")
    m.wall("New", (4.15, 4.2), DEPTH)
    building = m.read()
    assert [element.construction for element in parting(building, "A", "B")] == ["New"]
    assert notes_of(building) == {"part_demolished": False}


def test_a_demolished_door_leaves_its_opening_empty(m):
    door = m.door(m.wall("W", GAP, DEPTH), GAP, *DOORWAY)
    m.properties(door, "Pset_DoorCommon", Status="DEMOLISH")
    assert between(m.read()) == [("passage", 2)]


def test_a_window_made_of_windows_is_one(m):
    m.wall("W", GAP, DEPTH)
    panes = [m.box("IfcWindow", "Pane", (x, x + 0.5), (-0.2, -0.15), (1, 2)) for x in (1, 1.5, 2)]
    m.aggregate(m.root("IfcWindow", "Skylight"), *panes)
    building = m.read()
    found = [opening for facade in parting(building, "A") for opening in openings_of(facade)]
    assert (found, notes_of(building)) == ([("window", 1.5)], {})


@pytest.mark.parametrize(
    ("what", "notes"),
    [("window", {"opening_not_placed": True}), ("door", {"opening_parts_no_rooms": False})],
)
def test_a_window_of_no_room_bars_a_pass_and_a_garage_door_does_not(m, what, notes):
    m.wall("W", GAP, DEPTH)
    getattr(m, what)(m.shell((20, 24), DEPTH)[0], (21, 22), SOUTH)
    assert notes_of(m.read()) == notes


@pytest.mark.parametrize("sign", ["IfcWindow", "IfcStair"])
def test_a_top_storey_with_a_window_or_a_stair_and_no_rooms_bars_a_pass(m, sign):
    m.wall("W", GAP, DEPTH)
    top = m.storey("Этаж 2", 3.6)
    thing = m.box(sign, "X", (1, 2), SOUTH, (4.6, 5.6))
    m.root("IfcRelContainedInSpatialStructure", RelatedElements=[thing], RelatingStructure=top)
    assert notes_of(m.read()) == {"storey_without_rooms": True}


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_rated_walls_in_one_place_the_weaker_counts(m, order):
    for name, rating in (("Strong", "60"), ("Weak", "30"))[::order]:
        m.wall(name, GAP, DEPTH, rating=rating)
    assert [element.construction for element in parting(m.read(), "A", "B")] == ["Weak"]


@pytest.mark.parametrize("name", ["Rw", "Индекс изоляции воздушного шума"])
@pytest.mark.parametrize(("holder", "rw"), [("Акустика", 40), ("Требования", 53)])
def test_a_property_named_for_its_quantity_is_read_in_any_set(m, name, holder, rw):
    m.properties(m.wall("W", GAP, DEPTH, rating="53"), holder, **{name: 40})
    assert [each.rw for each in m.read().constructions if each.id == "W"] == [rw]


def test_glazing_within_an_uncut_facade_is_a_window(m):
    m.wall("W", GAP, DEPTH)
    m.wall("Витраж", (1, 3), (-0.2, -0.15), (1, 2), ifc_class="IfcCurtainWall")
    facades = parting(m.read(), "A")
    assert [opening for facade in facades for opening in openings_of(facade)] == [("window", 2)]
