from math import cos, pi, sin

import pytest
import shapely
from shapely.affinity import affine_transform

from tests.readers.ifc.builder import Sketch, notes_of, openings_of, parting

GAP, DEPTH = (4, 4.2), (0, 5)


def test_a_wall_with_a_door(m):
    m.two_rooms()
    wall = m.wall("W", GAP, DEPTH)
    door = m.door(wall, GAP, (1, 1.9))
    building = m.read()
    [element] = parting(building, "A", "B")
    assert (element.kind, element.area, element.construction) == ("wall", 15, "W")
    assert openings_of(element) == [("door", 1.8)]
    assert (element.ifc, element.openings[0].ifc) == ([wall.GlobalId], [door.GlobalId])
    assert building.notes == []


@pytest.mark.parametrize("turn", [0, 0.003, 37, 90, 211.5])
def test_units_rotation_and_distance_change_only_azimuths_and_positions(tmp_path, turn):
    def described(**placing):
        m = Sketch(tmp_path / "m.ifc", **placing)
        m.two_rooms()
        m.door(m.wall("W", GAP, DEPTH), GAP, (1, 1.9))
        m.window(m.south, (1, 3), (-0.4, 0))
        return m.read()

    plain, moved = described(), described(millimetres=True, turn=turn, origin=(6e5, 5.9e6, 210))
    for element in moved.elements:
        if element.azimuth is not None:
            element.azimuth = round((element.azimuth + turn) / 90) * 90 % 360
    c, s = cos(turn * pi / 180), sin(turn * pi / 180)
    parts = [[p for e in b.elements for p in (e, *e.openings)] for b in (plain, moved)]
    for before, after in zip(plain.spaces + parts[0], moved.spaces + parts[1], strict=True):
        was, now = (shapely.MultiLineString(each.outline.lines) for each in (before, after))
        assert affine_transform(was, [c, -s, s, c, 6e5, 5.9e6]).hausdorff_distance(now) < 0.02
        assert after.outline.top == pytest.approx(before.outline.top + 210)
        after.outline = before.outline
    for before, after in zip(*parts, strict=True):
        if before.centre:
            x, y, z = before.centre
            expected = [6e5 + x * c - y * s, 5.9e6 + x * s + y * c, 210 + z]
            assert after.centre == pytest.approx(expected, abs=0.02)
        after.centre, after.outward = before.centre, before.outward
    assert moved.geometry.ground_level == pytest.approx(plain.geometry.ground_level + 210)
    moved.geometry = plain.geometry
    assert moved == plain


def test_a_door_near_a_corner_belongs_to_one_pair(m):
    m.room("A", (0, 4), DEPTH)
    m.room("B", (4.2, 8), (0, 2.4))
    m.room("C", (4.2, 8), (2.5, 5))
    m.shell((0, 8), DEPTH)
    m.door(m.wall("W", GAP, DEPTH), (3.5, 4.7), (1.55, 2.55))
    m.door(m.wall("P", (4, 8), (2.4, 2.5)), (4.2, 5), (1.8, 3.1))
    building = m.read()
    found = [[openings_of(e) for e in parting(building, *pair)] for pair in ("AB", "AC", "BC")]
    assert found == [[[("door", 2)]], [[]], [[("door", 1.6)]]]
    assert parting(building, "A", "C")[0].area == 7.5


def test_a_door_with_only_a_placement_and_a_size(m):
    m.two_rooms()
    m.wall("W", GAP, DEPTH)
    m.root("IfcDoor", ObjectPlacement=m.placement((4.1, 1, 0), 90), OverallWidth=1, OverallHeight=2)
    assert openings_of(parting(m.read(), "A", "B")[0]) == [("door", 2)]


def test_a_door_that_is_nowhere_blocks_a_pass(m):
    m.two_rooms()
    m.wall("W", GAP, DEPTH)
    m.root("IfcDoor")
    assert notes_of(m.read()) == {"part_without_geometry": True}


def test_a_door_in_one_leaf_of_a_double_wall(m):
    m.two_rooms(gap=0.6)
    m.wall("L", (4, 4.25), DEPTH)
    m.door(m.wall("R", (4.35, 4.6), DEPTH), (4.35, 4.6), (1, 2))
    [element] = parting(m.read(), "A", "B")
    assert (element.construction, openings_of(element)) == ("L + R", [("door", 2)])


def test_two_constructions_side_by_side_both_count(m):
    m.two_rooms()
    m.wall("Heavy", GAP, (0, 4.6))
    m.wall("Light", GAP, (4.6, 5))
    found = [(e.construction, e.area) for e in parting(m.read(), "A", "B")]
    assert found == [("Heavy", 13.8), ("Light", 1.2)]


def test_a_column_in_a_wall_counts_with_the_wall(m):
    m.two_rooms()
    m.wall("W", GAP, (0, 2))
    m.box("IfcColumn", "C", GAP, (2, 2.4))
    m.wall("W", GAP, (2.4, 5))
    assert [(e.construction, e.area) for e in parting(m.read(), "A", "B")] == [("W", 15)]


def test_rooms_that_touch_have_a_passage(m):
    m.two_rooms(gap=0)
    [element] = parting(m.read(), "A", "B")
    assert (element.construction, openings_of(element)) == (None, [("passage", 15)])


def test_rooms_drawn_to_the_centre_line_still_have_their_wall(m):
    m.two_rooms(gap=0)
    m.wall("W", (3.8, 4.2), DEPTH)
    assert [(e.construction, e.openings) for e in parting(m.read(), "A", "B")] == [("W", [])]


def test_an_empty_opening_is_a_passage_and_a_niche_is_not(m):
    m.two_rooms()
    wall = m.wall("W", GAP, DEPTH)
    m.hole(wall, GAP, (1, 2), (0, 2))
    m.hole(wall, (4, 4.1), (3, 4), (1, 2))
    [element] = parting(m.read(), "A", "B")
    assert (element.area, openings_of(element)) == (15, [("passage", 2)])


def test_a_gap_with_nothing_in_it_has_no_construction(m):
    m.two_rooms()
    m.wall("W", GAP, DEPTH, (0, 2.5))
    building = m.read()
    found = [(e.construction, e.area) for e in parting(building, "A", "B")]
    assert found == [("W", 12.5), (None, 2.5)]
    assert notes_of(building) == {"gap_without_element": False}


def test_a_wall_that_cannot_be_meshed_blocks_a_pass(m):
    m.two_rooms()
    m.wall("W", GAP, DEPTH).Representation.Representations[0].Items[0].Depth = 0.0
    assert notes_of(m.read())["part_without_geometry"] is True


def test_a_very_thick_wall_still_joins_its_rooms(m):
    m.two_rooms(gap=1.2)
    m.wall("W", (4, 5.2), DEPTH)
    assert parting(m.read(), "A", "B")[0].area == 15


def test_a_narrow_room_hides_the_one_behind_it(m):
    m.two_rooms(gap=0.7)
    m.room("S", (4.1, 4.6), DEPTH)
    m.wall("W", (4, 4.1), DEPTH)
    m.wall("W", (4.6, 4.7), DEPTH)
    building = m.read()
    assert [len(parting(building, *pair)) for pair in ("AS", "SB", "AB")] == [1, 1, 0]


def test_a_curved_wall(m):
    def arc(radius, steps):
        angles = [pi / 2 * step / steps for step in range(steps + 1)]
        return [(radius * cos(angle), radius * sin(angle)) for angle in angles]

    m.prism("IfcSpace", "A", [(0, 0), *arc(4, 9)], (0, 3))
    m.prism("IfcSpace", "B", [*arc(4.2, 13)[::-1], (7, 0), (7, 7), (0, 7)], (0, 3))
    m.prism("IfcWall", "W", arc(4, 11)[::-1] + arc(4.2, 11), (0, 3), ObjectType="W")
    [element] = parting(m.read(), "A", "B")
    assert (element.construction, element.area) == ("W", pytest.approx(pi / 2 * 4.1 * 3, rel=0.04))


def test_a_wall_pasted_twice_counts_once(m):
    m.two_rooms()
    for x in (GAP, (4.002, 4.202)):
        m.door(m.wall("W", x, DEPTH), x, (1, 2))
    building = m.read()
    [element] = parting(building, "A", "B")
    assert (element.construction, openings_of(element)) == ("W", [("door", 2)])
    assert notes_of(building) == {"duplicate_part": False}


@pytest.mark.parametrize("ceiling", [3.0, 1.9, 3.3, 4.0])
def test_a_floor_is_found_wherever_the_lower_room_ends(m, ceiling):
    m.two_floors(ceiling)
    m.slab("S", (0, 4), DEPTH, (3, 3.3))
    building = m.read()
    [floor] = parting(building, "A", "B")
    number = {space.id: space.number for space in building.spaces}
    assert (number[floor.above], floor.area, floor.construction) == ("A", 20, "S")
    assert not any(note.blocking for note in building.notes)


def test_a_missing_slab_does_not_lose_its_pair(m):
    m.two_floors(ceiling=1.2)
    assert [(e.construction, e.area) for e in parting(m.read(), "A", "B")] == [(None, 20)]


def test_a_storey_without_rooms_joins_no_rooms_and_blocks_a_pass(m):
    m.room("B", (0, 4), DEPTH)
    m.storey("2", 3.3)
    m.shell((0, 4), DEPTH, (0, 9))
    m.storey("3", 6.6)
    m.room("A", (0, 4), DEPTH, (6.6, 9))
    for z in ((3, 3.3), (6.3, 6.6)):
        m.slab("S", (0, 4), DEPTH, z)
    building = m.read()
    assert parting(building, "A", "B") == []
    assert notes_of(building) == {"storey_without_rooms": True}


def test_a_stair_and_its_well(m):
    m.two_floors()
    m.slab("S", (0, 3), DEPTH, (3, 3.3))
    stair = m.root("IfcStair", "Stair")
    m.aggregate(stair, m.box("IfcStairFlight", "Flight", (3, 4), (1, 4), (0, 3.3)))
    building = m.read()
    assert [e.ifc for e in parting(building, "B") if e.kind == "stair"] == [[stair.GlobalId]]
    assert [openings_of(e) for e in parting(building, "A", "B")] == [[("passage", 5)]]


def test_ids_are_unique_and_survive_a_change_elsewhere(m):
    m.two_rooms()
    m.door(m.wall("W", GAP, DEPTH), GAP, (1, 2))

    def ids():
        return [part.id for e in m.read().elements for part in (e, *e.openings)]

    before = ids()
    m.room("Z", (20, 24), DEPTH)
    assert len(set(before)) == len(before) == 8
    assert set(before) < set(ids())


def test_like_walls_drawn_through_each_other_are_one_leaf(m):
    m.two_rooms()
    m.wall("W", (4, 4.2), (0, 5))
    m.wall("W", (4, 4.2), (1, 5.3))
    assert [(e.construction, e.area) for e in parting(m.read(), "A", "B")] == [("W", 15)]
