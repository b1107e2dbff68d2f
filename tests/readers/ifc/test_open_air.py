"""Windows in walls between two spaces, one of which may be in the open air."""

import pytest

from checker.readers.inference.inferring import infer
from tests.readers.ifc.builder import notes_of, openings_of, parting

DEPTH = (0, 5)


def looking_from(building, number, wall):
    first = next(space for space in building.spaces if space.id == wall.between[0])
    return (wall.azimuth + (0 if first.number == number else 180)) % 360


@pytest.mark.parametrize(("west", "east"), ["AB", "BA"])
def test_a_wall_with_a_window_looks_from_its_first_room_to_its_second(m, west, east):
    m.room(west, (0, 4), DEPTH)
    m.room(east, (4.2, 6), DEPTH)
    wall = m.wall("W", (4, 4.2), DEPTH)
    assert parting(m.read(), "A", "B")[0].azimuth is None
    m.properties(m.window(wall, (4, 4.2), (1, 3)), "Noisenorm", OutdoorLAeqDay=70)
    building = m.read()
    [element] = parting(building, "A", "B")
    assert (looking_from(building, west, element), element.outdoor.day.laeq) == (90, 70)


def test_windows_onto_a_corner_balcony_keep_their_own_directions(m):
    m.room("A", (0, 4), DEPTH)
    outline = [(4.2, 0), (6, 0), (6, 7), (0, 7), (0, 5.2), (4.2, 5.2)]
    m.prism("IfcSpace", "B", outline, (0, 3), LongName="Балкон")
    m.window(m.wall("W", (4, 4.2), DEPTH), (4, 4.2), (1, 3))
    m.window(m.wall("W", (0, 4.2), (5, 5.2)), (1, 2), (5, 5.2))
    building = m.read()
    walls = parting(building, "A", "B")
    found = [(looking_from(building, "A", w), w.area, openings_of(w)) for w in walls]
    assert found == [(90, 15, [("window", 3)]), (0, 12, [("window", 1.5)])]


@pytest.mark.parametrize(("name", "openings"), [("Лоджия", [("window", 15)]), ("Офис", [])])
def test_a_curtain_wall_is_a_window_only_onto_open_air(m, name, openings):
    m.room("A", (0, 4), DEPTH)
    m.room("B", (4.1, 6), DEPTH, name=name)
    m.wall("Витраж", (4, 4.1), DEPTH, ifc_class="IfcCurtainWall")
    [wall] = parting(m.read(), "A", "B")
    assert (wall.area, openings_of(wall), wall.azimuth is None) == (15, openings, not openings)


@pytest.mark.parametrize("name", ["Крыльцо", "Терраса", "Веранда", "Porch", "Innenhof", "Ганок"])
def test_an_open_air_space_is_a_balcony_and_needs_no_walls(m, name):
    m.room("A", (0, 4), DEPTH, name="Спальня")
    m.room("B", (4.4, 6), DEPTH, name=name)
    m.shell((0, 4), DEPTH)
    building = m.read()
    infer(building)
    assert (building.spaces[1].use, notes_of(building)) == ("balcony", {})


@pytest.mark.parametrize("depth", [0.5, 1.2, 3.0])
@pytest.mark.parametrize("front", [None, "IfcWall", "IfcCurtainWall"])
def test_a_window_into_a_loggia_with_no_space_is_a_facade_window(m, depth, front):
    m.room("A", (0, 4), DEPTH)
    m.window(m.shell((0, 4), DEPTH)[3], (4, 4.4), (1, 3))
    edge = 4.4 + depth
    for y in ((-0.4, 0), (5, 5.4)):
        m.wall("Side", (4.4, edge + 0.1), y)
    for z in ((-0.2, 0), (3, 3.2)):
        m.slab("Slab", (0, edge), DEPTH, z)
    if front:
        m.wall("Front", (edge, edge + 0.1), DEPTH, ifc_class=front)
    facades = [e for e in m.read().elements if e.openings]
    assert [(e.kind, e.azimuth, openings_of(e)) for e in facades] == [
        ("facade", 90, [("window", 3)])
    ]
