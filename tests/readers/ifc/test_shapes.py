"""Faces that slope or curve, and glazing made of many pieces."""

from math import cos, hypot, radians, sin

import pytest

from tests.readers.ifc.builder import notes_of, openings_of, parting


def section(m, ifc_class, name, outline, length=5.0):
    """Draw an outline of (x, z) and extrude it from y = 0 along y."""
    thing = m.prism(ifc_class, name, outline, (0, length), ObjectType=name)
    new = m.file.create_entity
    back, along = new("IfcDirection", (0.0, -1.0, 0.0)), new("IfcDirection", (1.0, 0.0, 0.0))
    axes = new("IfcAxis2Placement3D", m._point((0, length, 0)), back, along)
    thing.ObjectPlacement = new("IfcLocalPlacement", m.site, axes)
    return thing


def test_a_leaning_wall_has_its_true_area(m):
    section(m, "IfcSpace", "A", [(0, 0), (4, 0), (5, 3), (0, 3)])
    section(m, "IfcWall", "W", [(4, 0), (4.2, 0), (5.2, 3), (5, 3)])
    section(m, "IfcSpace", "B", [(4.2, 0), (9, 0), (9, 3), (5.2, 3)])
    [wall] = parting(m.read(), "A", "B")
    assert (wall.kind, wall.construction) == ("wall", "W")
    assert wall.area == pytest.approx(5 * hypot(1, 3), rel=0.03)


def test_a_raked_floor(m):
    section(m, "IfcSpace", "B", [(0, 0), (8, 0), (8, 5), (0, 3)])
    section(m, "IfcSlab", "S", [(0, 3), (8, 5), (8, 5.3), (0, 3.3)])
    section(m, "IfcSpace", "A", [(0, 3.3), (8, 5.3), (8, 9), (0, 9)])
    building = m.read()
    [floor] = parting(building, "A", "B")
    assert (floor.kind, floor.construction) == ("floor", "S")
    assert floor.area == pytest.approx(5 * hypot(8, 2), rel=0.03)
    assert "rooms_overlap" not in notes_of(building)


def test_a_window_in_a_mansard(m):
    section(m, "IfcSpace", "A", [(0, 0), (4, 0), (3, 3), (0, 3)])
    roof = section(m, "IfcSlab", "Roof", [(4, 0), (4.3, 0), (3.3, 3), (3, 3)])
    m.window(roof, (3, 4.3), (1, 2), (1, 2))
    [facade] = [e for e in parting(m.read(), "A") if e.openings]
    assert (facade.azimuth, facade.construction) == (90, "Roof")
    assert [kind for kind, _ in openings_of(facade)] == ["window"]


def test_a_round_glazed_bay_looks_every_way_it_turns(m):
    def arc(radius):
        return [(radius * sin(radians(a)), radius * cos(radians(a))) for a in range(0, 181, 10)]

    m.prism("IfcSpace", "A", arc(3), (0, 3))
    m.wall("Back", (-0.3, 0), (-3.1, 3.1))
    m.prism("IfcCurtainWall", "Glass", arc(3) + arc(3.1)[::-1], (0, 3))
    glazed = [e for e in parting(m.read(), "A") if e.openings]
    area = sum(opening.area for e in glazed for opening in e.openings)
    assert area == pytest.approx(18 * 3 * 2 * 3 * sin(radians(5)), rel=0.02)
    assert {round(e.azimuth / 90) for e in glazed} == {0, 1, 2}


def test_panels_and_mullions_are_one_window(m):
    m.room("A", (0, 4), (0, 5))
    pieces = [m.box("IfcPlate", "Glass", (4.1, 4.13), y) for y in ((0, 2.47), (2.53, 5))]
    pieces.append(m.box("IfcMember", "Mullion", (4, 4.2), (2.47, 2.53)))
    m.aggregate(m.root("IfcCurtainWall", "Витраж"), *pieces)
    [facade] = [e for e in parting(m.read(), "A") if e.openings]
    assert (facade.azimuth, openings_of(facade)) == (90, [("window", 15)])


def test_a_party_wall_of_two_leaves_with_linings_is_one_element(m):
    m.two_rooms(gap=0.5)
    m.wall("Lining", (4, 4.03), (0, 5), ifc_class="IfcCovering")
    for x in ((4.03, 4.23), (4.3, 4.5)):
        m.properties(m.wall("Leaf", x, (0, 5)), "Pset_WallCommon", IsExternal=True)
    [wall] = parting(m.read(), "A", "B")
    assert (wall.construction, wall.area, len(wall.ifc)) == ("Leaf + Leaf + Lining", 15, 3)


def test_a_roof_light_in_a_terrace_is_a_facade_window(m):
    m.room("A", (0, 4), (0, 5))
    m.room("T", (0, 4), (0, 5), (3.3, 6), name="Терраса")
    m.shell((0, 4), (0, 5))
    m.window(m.slab("S", (0, 4), (0, 5), (3, 3.3)), (1, 2), (1, 3), (3, 3.3))
    building = m.read()
    [roof] = [e for e in building.elements if e.openings]
    assert (roof.kind, roof.space) == ("facade", building.spaces[0].id)
    assert openings_of(roof) == [("window", 2)]
    assert [floor.area for floor in parting(building, "A", "T")] == [18]
