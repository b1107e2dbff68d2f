import pytest

from tests.readers.ifc.builder import notes_of, openings_of, parting

DEPTH = (0, 5)


def by_azimuth(building, number):
    return {e.azimuth: e for e in parting(building, number) if e.kind == "facade"}


def one_room(m):
    m.room("A", (0, 4), DEPTH)
    return m.shell((0, 4), DEPTH)


def test_facades_with_their_windows_and_doors(m):
    south, _, west, _ = one_room(m)
    m.window(south, (1, 3), (-0.4, 0))
    m.door(west, (-0.4, 0), (1, 2))
    found = {a: (e.area, openings_of(e)) for a, e in by_azimuth(m.read(), "A").items()}
    assert found == {
        0: (12, []),
        90: (15, []),
        180: (12, [("window", 3)]),
        270: (15, [("door", 2)]),
    }


def test_azimuths_follow_true_north(m):
    m.window(one_room(m)[0], (1, 3), (-0.4, 0))
    m.context.TrueNorth = m.file.create_entity("IfcDirection", (1.0, 0.0))
    assert by_azimuth(m.read(), "A")[90].openings


def test_a_window_above_a_room_drawn_too_low_is_still_its_window(m):
    m.room("A", (0, 4), DEPTH, (0, 2))
    m.window(m.shell((0, 4), DEPTH)[0], (1, 3), (-0.4, 0), (2.2, 2.7))
    assert openings_of(by_azimuth(m.read(), "A")[180]) == [("window", 1)]


def test_a_roof_window(m):
    one_room(m)
    m.window(m.slab("Roof", (0, 4), DEPTH, (3, 3.3)), (1, 2), (1, 2), (3, 3.3))
    assert openings_of(by_azimuth(m.read(), "A")[None]) == [("window", 1)]


def test_a_curtain_wall_is_a_window(m):
    m.file.remove(one_room(m)[0])
    curtain = m.root("IfcCurtainWall", "Витраж")
    m.aggregate(curtain, *(m.box("IfcPlate", "Pane", x, (-0.1, -0.07)) for x in ((0, 2), (2, 4))))
    m.properties(curtain, "Noisenorm", RaTran=31)
    [window] = by_azimuth(m.read(), "A")[180].openings
    assert (window.kind, window.area, window.ra_tran) == ("window", 12, 31)


def test_an_unmodelled_room_is_not_outdoors(m):
    m.room("A", (0, 4), DEPTH)
    m.shell((0, 6), DEPTH)
    door = m.door(m.wall("W", (4, 4.2), DEPTH), (4, 4.2), (1, 2))
    building = m.read()
    assert sorted(by_azimuth(building, "A")) == [0, 180, 270]
    assert notes_of(building) == {"unmodelled_room": True}
    assert door.GlobalId in building.notes[0].ifc


def test_an_unmodelled_corridor_does_not_join_the_rooms_across_it(m):
    m.two_rooms(gap=1.4)
    m.wall("W", (4, 4.1), DEPTH)
    m.wall("W", (5.3, 5.4), DEPTH)
    building = m.read()
    assert parting(building, "A", "B") == []
    assert notes_of(building) == {"unmodelled_room": True}


def test_a_window_onto_an_unmodelled_loggia_is_kept(m):
    m.room("A", (0, 4), DEPTH)
    m.shell((0, 6), DEPTH)
    m.window(m.wall("W", (4, 4.2), DEPTH), (4, 4.2), (1, 3))
    assert openings_of(by_azimuth(m.read(), "A")[90]) == [("window", 3)]


def test_a_duct_blocks_a_pass_only_if_a_door_leads_into_it(m):
    m.room("A", (0, 4), DEPTH)
    m.shell((0, 4.7), DEPTH)
    wall = m.wall("W", (4, 4.1), DEPTH)
    assert notes_of(m.read()) == {"duct_behind_wall": False}
    m.door(wall, (4, 4.1), (1, 2))
    assert notes_of(m.read()) == {"unmodelled_room": True}


def test_a_step_down_from_the_next_room_is_not_a_facade(m):
    m.room("A", (0, 4), DEPTH, (-0.45, 3))
    m.room("B", (4.2, 8), DEPTH)
    m.shell((0, 8), DEPTH)
    m.wall("W", (4, 4.2), DEPTH, (-0.45, 3))
    assert sorted(by_azimuth(m.read(), "A")) == [0, 180, 270]


def test_a_courtyard_is_outdoors(m):
    m.room("A", (0, 4), DEPTH)
    m.shell((0, 14), DEPTH)
    m.wall("W", (4, 4.4), DEPTH)
    building = m.read()
    assert (by_azimuth(building, "A")[90].area, building.notes) == (15, [])


@pytest.mark.parametrize(
    ("end", "notes"), [(3.5, {"room_extended": False}), (2, {"open_place_without_room": True})]
)
def test_a_place_open_to_a_room_gives_it_its_neighbours(m, end, notes):
    m.room("A", (0, end), DEPTH)
    m.room("B", (4.2, 8), DEPTH)
    m.shell((0, 8), DEPTH)
    m.wall("W", (4, 4.2), DEPTH)
    building = m.read()
    assert [(e.construction, e.area) for e in parting(building, "A", "B")] == [("W", 15)]
    assert notes_of(building) == notes


def test_an_internal_wall_between_floors_with_nothing_behind_it_blocks_a_pass(m):
    m.properties(one_room(m)[3], "Pset_WallCommon", IsExternal=False)
    assert notes_of(m.read()) == {"internal_wall_outdoors": False}
    for z in ((-0.3, 0), (3, 3.3)):
        m.slab("S", (0, 10), DEPTH, z)
    assert notes_of(m.read()) == {"unmodelled_room": True}


def test_an_internal_wall_to_a_walled_place_blocks_a_pass_though_the_roof_is_missing(m):
    m.room("A", (0, 4), DEPTH)
    m.shell((0, 14), DEPTH)
    m.properties(m.wall("W", (4, 4.2), DEPTH), "Pset_WallCommon", IsExternal=False)
    assert notes_of(m.read()) == {"unmodelled_room": True}


def test_a_facade_takes_the_loudest_outdoor_levels(m):
    south = one_room(m)[0]
    m.properties(south, "Noisenorm", OutdoorLAeqDay=65, OutdoorLAmaxNight="78,5")
    m.properties(m.window(south, (1, 3), (-0.4, 0)), "Noisenorm", OutdoorLAeqDay=70.0)
    facades = by_azimuth(m.read(), "A")
    assert (facades[180].outdoor.day.laeq, facades[180].outdoor.night.lamax) == (70, 78.5)
    assert "OutdoorLAeqDay" in facades[180].origins["outdoor"].reason.en
    assert facades[0].outdoor is None
