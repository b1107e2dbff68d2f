"""Rooms that have space boundaries and no solid."""

import pytest

from checker.model.problems import InputError
from tests.readers.ifc.builder import Sketch, construction_of, notes_of, openings_of, parting

CORNERS = [(4.2, 0), (8.2, 0), (8.2, 5), (4.2, 5)]
SIDES = list(zip(CORNERS, CORNERS[1:] + CORNERS[:1], strict=True))


def bound(m, space, part, side, shift=0.0):
    new = m.file.create_entity
    line = new("IfcPolyline", [m._point((x + shift, y)) for x, y in side])
    profile = new("IfcArbitraryOpenProfileDef", "CURVE", None, line)
    up = new("IfcDirection", (0.0, 0.0, 1.0))
    surface = new("IfcSurfaceOfLinearExtrusion", profile, m._axes(), up, 3.0 * m.scale)
    m.root(
        "IfcRelSpaceBoundary",
        RelatingSpace=space,
        RelatedBuildingElement=part,
        ConnectionGeometry=new("IfcConnectionSurfaceGeometry", surface),
    )


def bounded_room(m, sides=4, shift=0.0):
    m.two_rooms()
    m.b.Representation = None
    walls = [m.south, m.east, m.north, m.wall("W", (4, 4.2), (0, 5))]
    for wall, side in list(zip(walls, SIDES, strict=True))[:sides]:
        bound(m, m.b, wall, side, shift)
    return m.read()


@pytest.mark.parametrize("options", [{}, {"millimetres": True, "turn": 30, "origin": (9, 70, 2)}])
def test_a_room_is_rebuilt_from_its_boundaries(tmp_path, options):
    building = bounded_room(Sketch(tmp_path / "m.ifc", **options))
    room = building.spaces[1]
    assert (room.area, room.volume, room.origins["volume"].certainty) == (20, 60, "estimated")
    assert [wall.area for wall in parting(building, "A", "B")] == [15]
    assert notes_of(building) == {"room_rebuilt": False}


@pytest.mark.parametrize("fault", [{"sides": 3}, {"shift": 20}])
def test_open_or_displaced_boundaries_make_no_room(m, fault):
    assert notes_of(bounded_room(m, **fault))["room_without_geometry"] is True


def test_namesakes_have_a_blocking_note_each(m):
    m.two_rooms(gap=0)
    ids = sorted([m.root("IfcSpace", "C").GlobalId] for _ in range(2))
    assert [note.spaces for note in m.read().notes] == ids


def declare(m, *sides):
    """Add two second-level boundaries, each a room and an element, that name each other."""
    near, far = (
        m.root("IfcRelSpaceBoundary2ndLevel", RelatingSpace=room, RelatedBuildingElement=part)
        for room, part in sides
    )
    near.CorrespondingBoundary = far


def bare_room(m, number):
    room = m.root("IfcSpace", number)
    m.aggregate(m.level, room)
    return room


def test_second_level_boundaries_give_pairs_with_no_geometry_at_all(tmp_path):
    m = Sketch(tmp_path / "m.ifc")
    a, b, c = (bare_room(m, number) for number in "ABC")
    m.storey("Этаж 2", 3.3)
    d = bare_room(m, "D")
    wall, slab, door = (m.root(kind, kind) for kind in ("IfcWall", "IfcSlab", "IfcDoor"))
    m.properties(wall, "Pset_WallCommon", AcousticRating="45")
    for first, second, part in [(a, b, wall), (b, c, wall), (b, c, door), (a, d, slab)]:
        declare(m, (first, part), (second, part))
    building = m.read()
    [plain], [pierced], [floor] = (parting(building, *pair) for pair in ("AB", "BC", "AD"))
    assert (construction_of(building, plain).rw, plain.area, plain.openings) == (45, None, [])
    assert (openings_of(pierced), floor.above) == ([("door", None)], d.GlobalId)
    assert len(building.elements) == 3
    assert notes_of(building)["room_without_geometry"] is True


def test_sharing_a_wall_makes_no_neighbours(m):
    wall = m.root("IfcWall", "W")
    for number in "AB":
        room = bare_room(m, number)
        m.root("IfcRelSpaceBoundary", RelatingSpace=room, RelatedBuildingElement=wall)
    with pytest.raises(InputError, match="IfcSpace"):
        m.read()
