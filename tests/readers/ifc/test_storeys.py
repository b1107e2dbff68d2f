import pytest

from checker.readers.ifc import read_ifc
from tests.readers.ifc.builder import Sketch, notes_of

DEPTH = (0, 5)
HEIGHTS = {"cellar": -3.3, "ground": 0.0, "upper": 3.3}
NUMBERS = {"cellar": -1, "ground": 1, "upper": 2}


def storeys_of(building):
    return {space.number: space.storey for space in building.spaces}


@pytest.mark.parametrize("site", [0.0, 3.3, 212.0])
@pytest.mark.parametrize("elevation", ["absent", "from the building", "from the sea", "zero"])
def test_heights_are_measured_from_the_building(tmp_path, site, elevation):
    m = Sketch(tmp_path / "a.ifc", millimetres=True, origin=(0, 0, site))
    for name, z in HEIGHTS.items():
        storey = m.storey(name, z) if z else m.building.IsDecomposedBy[0].RelatedObjects[0]
        m.level, storey.ObjectPlacement = storey, m.placement((0, 0, z))
        stated = {"from the building": z, "from the sea": z + site, "zero": 0.0}.get(elevation)
        storey.Elevation = None if stated is None else stated * 1000
        m.room(name, (0, 4), DEPTH, (z, z + 3))
    assert storeys_of(m.read()) == NUMBERS


@pytest.mark.parametrize("is_placed", [True, False])
def test_elevation_serves_where_the_building_lies_at_sea_level_under_its_storeys(m, is_placed):
    m.level.Elevation = 9.9
    for name, z in HEIGHTS.items():
        m.storey(name, z).ObjectPlacement = m.placement((0, 0, z + 212 if is_placed else 0))
        m.room(name, (0, 4), DEPTH, (z + 212, z + 215))
    assert storeys_of(m.read()) == NUMBERS


def test_with_no_zero_at_all_a_cellar_is_told_by_its_name(m):
    m.level.Elevation = 220.0
    for name, z in HEIGHTS.items():
        m.storey("Подвал" if z < 0 else name, z + 212)
        m.room(name, (0, 4), DEPTH, (z + 212, z + 215))
    assert storeys_of(m.read()) == NUMBERS


@pytest.mark.parametrize("has_storeys", [True, False])
def test_rooms_that_hang_on_the_wrong_storey_follow_their_height(m, has_storeys):
    for name, z in HEIGHTS.items():
        m.room(name, (0, 4), DEPTH, (z, z + 3))
    if has_storeys:
        m.storey("Подвал", -3.3)
        m.wall("Wall", (4, 4.2), DEPTH, (-3.3, -0.3))
        m.storey("Этаж 2", 3.3)
    building = m.read()
    assert storeys_of(building) == NUMBERS
    assert building.spaces[0].storey_name == ("Подвал" if has_storeys else None)
    assert "storey_without_rooms" not in notes_of(building)


def test_a_pit_and_a_gallery_stay_on_their_storey(m):
    m.room("hall", (0, 4), DEPTH, (0, 4.5))
    m.room("shaft", (5, 7), DEPTH, (-2, 8))
    m.room("gallery", (8, 12), DEPTH, (2.3, 4.5))
    m.storey("Этаж 2", 4.8)
    m.room("upper", (0, 4), DEPTH, (4.8, 8))
    assert storeys_of(m.read()) == {"hall": 1, "shaft": 1, "gallery": 1, "upper": 2}


@pytest.mark.parametrize("is_same_id", [True, False])
@pytest.mark.parametrize("middle", [True, False])
def test_a_second_file_repeats_the_storeys(tmp_path, is_same_id, middle):
    rooms, frame = Sketch(tmp_path / "a.ifc"), Sketch(tmp_path / "b.ifc")
    for number, z in enumerate((3.3, 6.6, 9.9), start=2):
        rooms.storey(f"Этаж {number}", z)
        if middle or number != 3:
            rooms.room(str(number), (0, 4), DEPTH, (z, z + 3))
        frame.storey(f"Плита {number}", z - 0.1)
        frame.shell((0, 4), DEPTH, (z, z + 3))
    if not is_same_id:
        frame.building.GlobalId = frame.root("IfcGroup", "another id").GlobalId[::-1]
    for sketch in rooms, frame:
        sketch.path.write_text(sketch.text())
    building = read_ifc([rooms.path, frame.path])
    assert all(space.storey == int(space.number) for space in building.spaces)
    assert ("storey_without_rooms" in notes_of(building)) is not middle
