"""Flats as a model marks them out, and the holes that do not join them."""

from itertools import product

import pytest

from checker.readers.inference.inferring import infer
from tests.readers.ifc.builder import Sketch, notes_of

NAMES = "Кухня", "Гостиная"


@pytest.fixture
def m(tmp_path):
    return Sketch(tmp_path / "a.ifc")


def flat(m, tag, x):
    """Return a kitchen and a living room, 4 m wide, with a wall and no door between them."""
    m.wall("Partition", (x, x + 4), (3, 3.1))
    depths = (0, 3), (3.1, 7)
    return [
        m.box("IfcSpace", tag + name[0], (x, x + 4), y, LongName=name)
        for name, y in zip(NAMES, depths, strict=True)
    ]


def units(m):
    building = m.read()
    infer(building)
    assert "room_without_geometry" not in notes_of(building)
    assert all(
        space.origins["unit"].certainty != "doubtful" for space in building.spaces if space.unit
    )
    return {space.number: space.unit for space in building.spaces}


def expected(first, second):
    return {"aК": first, "aГ": first, "bК": second, "bГ": second}


@pytest.mark.parametrize(
    ("kind", "tie"),
    [
        ("IfcSpatialZone", "reference"),
        *product(["IfcSpace", "IfcSpatialZone"], ["aggregation", "body", "body and aggregation"]),
    ],
)
@pytest.mark.parametrize("told_by", ["name", "type", "property"])
def test_flats_from_what_holds_the_rooms(m, kind, tie, told_by):
    for number, (tag, x) in enumerate((("a", 0), ("b", 4.2)), start=1):
        rooms = flat(m, tag, x)
        name = f"Квартира {number}" if told_by == "name" else str(number)
        whole = m.box(kind, name, (x, x + 4), (0, 7)) if "body" in tie else m.root(kind, name)
        m.aggregate(m.level, whole)
        m.aggregate(whole if "aggregation" in tie else m.level, *rooms)
        if tie == "reference":
            m.root(
                "IfcRelReferencedInSpatialStructure", RelatedElements=rooms, RelatingStructure=whole
            )
        if told_by == "type":
            whole.ObjectType = "Квартира"
        if told_by == "property":
            m.properties(whole, "Данные", **{"Номер квартиры": f"Квартира {number}"})
    assert units(m) == expected("Квартира 1", "Квартира 2")


@pytest.mark.parametrize("told_by", ["zone", "property"])
@pytest.mark.parametrize(("second", "suffixes"), [("1", (" (Дом)", " (Б)")), ("2", ("", ""))])
def test_each_building_numbers_its_own_flats(m, told_by, second, suffixes):
    for tag, x, number in ("a", 0, "1"), ("b", 4.2, second):
        if tag == "b":
            project, m.building = (
                m.building.Decomposes[0].RelatingObject,
                m.root("IfcBuilding", "Б"),
            )
            m.aggregate(project, m.building)
            m.storey("Этаж 1", 0.0)
        rooms = flat(m, tag, x)
        m.aggregate(m.level, *rooms)
        if told_by == "zone":
            zone = m.root("IfcZone", f"Кв {number}")
            m.root("IfcRelAssignsToGroup", RelatedObjects=rooms, RelatingGroup=zone)
        for room in rooms if told_by == "property" else ():
            m.properties(room, "Данные", **{"Номер квартиры": f"Кв {number}"})
    assert units(m) == expected("Кв 1" + suffixes[0], f"Кв {second}{suffixes[1]}")


def are_joined(m):
    """A third room, a kitchen far away, keeps the two from being taken for the only home."""
    m.room("C", (30, 34), (0, 5), name="Кухня")
    building = m.read()
    infer(building)
    found = {space.number: space.unit for space in building.spaces}
    return found["A"] is not None and found["A"] == found["B"]


@pytest.mark.parametrize(
    ("holes", "joins"),
    [
        ([((1, 1.7), (0, 2))], True),
        ([((1, 1.3), (2, 2.3))], False),
        ([((1, 2.5), (1, 2.5))], False),
        ([((0.2, 4.8), (0, 0.5))], False),
        ([((1, 1.3), (0, 2.9))], False),
        ([((1, 4), (0, 0.3)), ((1, 4), (2, 2.3))], False),
    ],
    ids=["doorway", "service hole", "hatch", "low slot", "tall slot", "two slots"],
)
def test_a_hole_in_a_wall(m, holes, joins):
    m.two_rooms()
    m.a.LongName, m.b.LongName = NAMES
    wall = m.wall("Partition", (4, 4.2), (0, 5))
    for y, z in holes:
        m.hole(wall, (3.9, 4.3), y, z)
    assert are_joined(m) is joins


@pytest.mark.parametrize(("z", "joins"), [((0, 2), True), ((1, 1.7), False)])
def test_an_access_hatch_that_is_drawn_as_a_door(m, z, joins):
    m.two_rooms()
    m.a.LongName, m.b.LongName = NAMES
    m.door(m.wall("Partition", (4, 4.2), (0, 5)), (3.9, 4.3), (1, 1.7), z)
    assert are_joined(m) is joins


def test_a_wall_that_the_model_lacks_joins_nothing(m):
    m.two_rooms()
    m.a.LongName, m.b.LongName = NAMES
    assert not are_joined(m)


@pytest.mark.parametrize(
    ("x", "y", "joins"),
    [((1, 2), (1, 4), True), ((1, 1.7), (1, 2), False), ((1, 1.4), (0.2, 4.8), False)],
)
def test_a_hole_in_a_floor(m, x, y, joins):
    m.two_floors()
    for space, name in zip(m.file.by_type("IfcSpace"), NAMES, strict=True):
        space.LongName = name
    m.hole(m.slab("Slab", (0, 4), (0, 5), (3, 3.3)), x, y, (2.9, 3.4))
    assert are_joined(m) is joins
