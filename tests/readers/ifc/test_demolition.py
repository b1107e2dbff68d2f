import pytest

from checker.readers.ifc.data.properties import Properties
from checker.readers.ifc.notes import Notes
from checker.readers.mappings import property_table
from tests.readers.ifc.test_mappings import mapping

GAP, DEPTH = (4, 4.2), (0, 5)


def properties(m, *mappings):
    return Properties(m.file, property_table(mappings), Notes())


@pytest.mark.parametrize(
    ("stated", "fate"),
    [
        ({"Status": "DEMOLISH"}, "demolished"),
        ({"Renovation Status": "To Be Demolished"}, "demolished"),
        ({"Umbau-Status": "Abbruch"}, "demolished"),
        ({"Стадия сноса": "Новая конструкция"}, "demolished"),
        ({"Стадия сноса": "Нет"}, "stays"),
        ({"Phase Demolished": -1}, "stays"),
        ({"Status": "EXISTING"}, "stays"),
        ({"Status": True}, "stays"),
        ({"Status": "TEMPORARY"}, "unclear"),
        ({"Status": "NEW", "Renovation Status": "To Be Demolished"}, "unclear"),
    ],
)
def test_a_status_tells_the_fate_of_a_part_and_of_its_pieces(m, stated, fate):
    wall, other = m.wall("W", GAP, DEPTH), m.wall("V", GAP, DEPTH)
    m.aggregate(wall, layer := m.root("IfcBuildingElementPart"))
    m.properties(wall, "Pset_WallCommon", **stated)
    read = properties(m)
    assert [read.demolition.fate_of(each) for each in (wall, layer, other)] == [fate, fate, "stays"]
    assert read.is_demolished(layer) == (fate == "demolished")


def test_a_user_adds_words_and_properties(m, tmp_path):
    walls = [m.wall("W", GAP, DEPTH) for _ in range(3)]
    stated = [{"Status": "Разобрать"}, {"Status": "DEMOLISH"}, {"Сносится": True}]
    for wall, values in zip(walls, stated, strict=True):
        m.properties(wall, "Бюро", **values)
    text = """hints:
      - {name: Status, field: demolished, values: {Разобрать: yes}}
      - {name: Сносится, field: demolished}"""
    assert all(map(properties(m, mapping(tmp_path, text)).is_demolished, walls))


def test_rated_products_are_of_any_class_and_count_refused_ratings(m):
    proxy, typed = m.root("IfcBuildingElementProxy"), m.wall("W", GAP, DEPTH)
    m.properties(proxy, "Бюро", AcousticRating="около 30")
    m.properties(m.wall_type("T", typed), "Noisenorm", Rw=50)
    m.properties(m.wall("V", GAP, DEPTH), "Pset_Requirements", AcousticRating="52")
    assert {each.id() for each in properties(m).rated_products()} == {proxy.id(), typed.id()}
