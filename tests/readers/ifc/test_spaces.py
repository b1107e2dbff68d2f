import numpy as np
import pytest
import shapely

from checker.readers.ifc.geometry.solids import prism
from checker.readers.ifc.meshing.orientation import wound_outwards
from tests.readers.ifc.builder import notes_of

DEPTH = (0, 5)


def test_a_room(m):
    room = m.room("12", (0, 4), DEPTH, name="Спальня")
    zone, outer = m.root("IfcZone", "Квартира 3"), m.root("IfcZone", "Секция 1")
    m.root("IfcRelAssignsToGroup", RelatedObjects=[room], RelatingGroup=zone)
    m.root("IfcRelAssignsToGroup", RelatedObjects=[zone], RelatingGroup=outer)
    assert m.read().spaces[0].model_dump(exclude_defaults=True) == {
        "id": room.GlobalId,
        "ifc": [room.GlobalId],
        "name": "Спальня",
        "number": "12",
        "storey": 1,
        "storey_name": "Этаж 1",
        "area": 20,
        "volume": 60,
        "length": 5,
        "width": 4,
        "height": 3,
        "surface_area": 94,
        "zones": ["Квартира 3", "Секция 1"],
        "outline": {"lines": [[[0, 0], [0, 5], [4, 5], [4, 0], [0, 0]]], "bottom": 0, "top": 3},
    }


def test_storeys_count_from_the_ground_floor_and_skip_mere_levels(m):
    m.room("ground", (0, 4), DEPTH)
    m.storey("footings", -1.2)
    m.storey("landing", 1.6)
    for name, z in (("upper", 3.3), ("cellar", -3.3), ("deep", -6.6)):
        m.storey(name, z)
        m.room(name, (0, 4), DEPTH, (z, z + 3))
    found = {space.number: space.storey for space in m.read().spaces}
    assert found == {"deep": -2, "cellar": -1, "ground": 1, "upper": 2}


@pytest.mark.parametrize("name", ["ADSK_Номер квартиры", "Номер квартиры", "RUS_Group_Number"])
def test_a_stated_flat(m, name):
    m.properties(m.room("1", (0, 4), DEPTH), "Данные", **{name: 12})
    [space] = m.read().spaces
    assert space.unit == "12"
    assert name in space.origins["unit"].reason.ru


def test_stated_uses(m):
    m.two_rooms()
    m.properties(m.a, "Noisenorm", Use="Corridor", Common=True)
    m.properties(m.b, "Noisenorm", Use="ballroom", Unit="7")
    a, b = m.read().spaces
    assert (a.use, a.common, b.use, b.unit) == ("corridor", True, None, "7")
    assert "ballroom" in b.origins["use"].reason.en


def test_spaces_that_are_not_rooms_are_set_aside(m):
    m.two_rooms(gap=0)
    m.room("plan", (0, 4), DEPTH, name="Площадь")
    m.room("flat", (0, 8), DEPTH, name="Без имени")
    kind = "InteriorOrExteriorSpace" if m.file.schema == "IFC2X3" else "PredefinedType"
    setattr(m.room("yard", (9, 12), DEPTH), kind, "EXTERNAL")
    building = m.read()
    assert [space.number for space in building.spaces] == ["A", "B"]
    assert [note.kind for note in building.notes] == ["not_a_room"] * 3


def test_a_room_without_geometry_is_kept_and_blocks_a_pass(m):
    m.two_rooms(gap=0)
    m.root("IfcSpace", "C")
    building = m.read()
    assert len(building.spaces) == 3
    assert notes_of(building) == {"room_without_geometry": True}


def test_overlapping_rooms_block_a_pass(m):
    m.two_rooms(gap=-1)
    assert notes_of(m.read())["rooms_overlap"] is True


def test_a_repeated_global_id_is_made_unique(m):
    m.two_rooms(gap=0)
    m.b.GlobalId = m.a.GlobalId
    assert [space.id for space in m.read().spaces] == [m.a.GlobalId, m.a.GlobalId + "-2"]


def test_a_mesh_wound_at_random_is_turned_outwards():
    right = prism(shapely.box(0, 0, 4, 4).difference(shapely.box(1, 1, 4, 3)), 0, 3)
    mixed = right.triangles.copy()
    mixed[::3] = mixed[::3, ::-1]
    assert right.signed_volume == pytest.approx(30)
    assert np.array_equal(wound_outwards(mixed), right.triangles)
