"""Which spaces are rooms, and how high they are."""

import pytest

from tests.readers.ifc.builder import notes_of, openings_of, parting

DEPTH = (0, 5)


def numbers(building):
    return [space.number for space in building.spaces]


def closed_room(m, name):
    """Room A, 4 × 5 × 3 m, with a window and two slabs, and a plain room far from it."""
    m.room("B", (20, 24), DEPTH)
    room = m.room("A", (0, 4), DEPTH, name=name)
    m.window(m.shell((0, 4), DEPTH)[0], (1, 3), (-0.4, 0))
    for z in (-0.2, 0), (3, 3.2):
        m.slab("Slab", (-0.4, 4.4), (-0.4, 5.4), z)
    return room


def set_type(m, space, value):
    setattr(
        space, "InteriorOrExteriorSpace" if m.file.schema == "IFC2X3" else "PredefinedType", value
    )


def part_of(m, room, number, x, y, name):
    part = m.box("IfcSpace", number, x, y, LongName=name, CompositionType="PARTIAL")
    m.aggregate(room, part)
    return part


@pytest.mark.parametrize("name", ["Площадь", "Roof", "Помещение"])
def test_a_closed_room_is_kept_whatever_its_name_or_type(m, name):
    room = closed_room(m, name)
    if name == "Помещение":
        set_type(m, room, "EXTERNAL")
    building = m.read()
    assert [openings_of(e) for e in parting(building, "A") if e.openings] == [[("window", 3)]]
    assert notes_of(building)["room_after_all"] is False


def test_an_area_plan_over_a_closed_room_is_set_aside(m):
    closed_room(m, "Спальня")
    m.room("plan", (0, 4), DEPTH, name="Площадь")
    assert numbers(m.read()) == ["A", "B"]


def test_a_bedroom_marked_external_is_kept(m):
    m.room("B", (20, 24), DEPTH)
    set_type(m, m.room("A", (0, 4), DEPTH, name="Спальня"), "EXTERNAL")
    assert numbers(m.read()) == ["A", "B"]


@pytest.mark.parametrize("is_replaced", [True, False])
def test_a_room_marked_for_demolition(m, is_replaced):
    m.properties(closed_room(m, "Спальня"), "Pset_SpaceCommon", Status="DEMOLISH")
    if is_replaced:
        m.room("new", (0, 4), DEPTH)
    building = m.read()
    assert "A" not in numbers(building)
    assert notes_of(building).get("demolished_room_stands", False) is not is_replaced


@pytest.mark.parametrize("drop", [0, 1, 1.5, 3.3, 40])
def test_the_plan_of_a_flat_at_any_height_is_no_room_and_names_its_rooms(m, drop):
    m.two_rooms()
    m.wall("Partition", (4, 4.2), DEPTH)
    m.room("plan", (0, 8.2), DEPTH, (-drop, 3 - drop), "Квартира 7")
    found = [(space.number, space.zones) for space in m.read().spaces]
    assert found == [("A", ["Квартира 7"]), ("B", ["Квартира 7"])]


def test_a_flat_that_is_drawn_as_one_space_is_a_room(m):
    m.room("under", (0, 4), DEPTH, (-3.2, -0.2))
    closed_room(m, "Квартира 7")
    assert "A" in numbers(m.read())


def test_a_flat_with_a_room_missing_bars_a_pass(m):
    m.room("A", (0, 4), DEPTH)
    m.wall("Partition", (4, 4.2), DEPTH)
    m.window(m.shell((0, 8.2), DEPTH)[0], (5, 7), (-0.4, 0))
    m.room("flat", (0, 8.2), DEPTH, name="Квартира 7")
    assert notes_of(m.read())["space_partly_without_rooms"] is True


@pytest.mark.parametrize("split", [2, 2.5])
def test_a_room_keeps_its_window_however_much_of_it_its_parts_cover(m, split):
    room = closed_room(m, "Гостиная")
    part_of(m, room, "sleep", (0, 4), (5 - 2 * split, 5 - split), "Спальная зона")
    part_of(m, room, "work", (0, 4), (5 - split, 5), "Рабочая зона")
    building = m.read()
    assert numbers(building) == ["A", "B"]
    assert any(element.openings for element in parting(building, "A"))


def test_a_part_with_a_stricter_use_is_cut_out_as_a_room(m):
    part_of(m, closed_room(m, "Кухня"), "bed", (0, 4), (0, 2), "Спальная зона")
    building = m.read()
    assert {s.number: s.area for s in building.spaces} == {"A": 12, "B": 20, "bed": 8}
    assert any(element.openings for element in parting(building, "bed"))
    assert "rooms_overlap" not in notes_of(building)


def test_a_room_drawn_over_walled_rooms_is_not_dropped(m):
    closed_room(m, "Спальня")
    m.wall("Partition", (0, 4), (1.4, 1.5))
    m.room("C", (0, 2), (1.5, 5), name="Кладовая")
    m.room("D", (2, 4), (1.5, 5), name="С/У")
    building = m.read()
    assert "A" in numbers(building)
    assert notes_of(building)["rooms_overlap"] is True


@pytest.mark.parametrize("top", [3.2, 4, 9])
def test_a_room_ends_at_the_slab_over_it(m, top):
    m.room("A", (0, 4), DEPTH, (0, top))
    m.slab("Roof", (0, 4), DEPTH, (3, 3.2))
    [space] = m.read().spaces
    assert (space.height, space.volume) == (3, 60)


def test_a_gallery_or_a_slab_with_a_well_cuts_no_room(m):
    m.room("hall", (0, 4), DEPTH, (0, 6))
    m.slab("Gallery", (0, 2), DEPTH, (3, 3.2))
    m.room("well", (10, 14), DEPTH, (0, 6))
    m.hole(m.slab("Slab", (9, 15), (-1, 6), (3, 3.2)), (10, 14), DEPTH, (2.9, 3.3))
    assert [space.height for space in m.read().spaces] == [6, 6]


def test_a_shaft_through_a_slab_with_no_hole_keeps_its_neighbours_upstairs(m):
    m.room("shaft", (0, 2), DEPTH, (0, 6.2))
    m.slab("Slab", (0, 6), DEPTH, (3, 3.2))
    m.storey("Этаж 2", 3.2)
    m.room("A", (2.2, 6), DEPTH, (3.2, 6.2))
    m.wall("Wall", (2, 2.2), DEPTH, (3.2, 6.2))
    assert [element.area for element in parting(m.read(), "A", "shaft")] == [15]


def test_a_room_ends_under_a_gable_roof(m):
    m.room("A", (0, 4), DEPTH, (0, 5))
    for eaves in 0, 4:
        slope = m.prism("IfcSlab", "Roof", [(eaves, 1), (2, 3), (2, 3.3), (eaves, 1.3)], (0, 5))
        m.stand_upright(slope)
    [space] = m.read().spaces
    assert (space.area, space.volume, space.outline.top) == (20, 40, 3)


def test_a_room_marked_external_is_kept_though_it_has_a_part(m):
    room = closed_room(m, "Гостиная")
    set_type(m, room, "EXTERNAL")
    part_of(m, room, "work", (0, 4), (3, 5), "Рабочая зона")
    assert numbers(m.read()) == ["A", "B"]


def test_a_tall_space_is_not_dropped_for_low_ones_that_fill_its_plan(m):
    m.two_rooms(gap=0)
    m.room("tall", (0, 8), DEPTH, (0, 6))
    assert notes_of(m.read())["rooms_overlap"] is True


def test_a_room_that_follows_its_ceiling_keeps_its_light_well(m):
    side = [(0, 0), (10, 0), (10, 4), (9, 4), (9, 3), (0, 3)]
    m.stand_upright(m.prism("IfcSpace", "A", side, (0, 5)))
    m.slab("Roof", (0, 9), DEPTH, (3, 3.2))
    assert m.read().spaces[0].volume == 155
