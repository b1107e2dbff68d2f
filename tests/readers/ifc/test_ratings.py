import pytest

from tests.readers.ifc.builder import construction_of, notes_of, parting

GAP, DEPTH = (4, 4.2), (0, 5)


def only(m):
    building = m.read()
    [element] = parting(building, "A", "B")
    return element, construction_of(building, element)


def test_the_type_rates_the_construction_and_the_occurrence_the_element(m):
    m.two_rooms()
    kind = m.wall_type("Кирпич 200", m.wall("W", GAP, DEPTH, rating="49"))
    m.properties(kind, "Pset_WallCommon", AcousticRating="Rw = 52 дБ")
    element, construction = only(m)
    assert (construction.id, construction.rw, element.rw) == ("Кирпич 200", 52, 49)
    assert "Pset_WallCommon.AcousticRating = 'Rw = 52 дБ'" in construction.origins["rw"].reason.en


def test_occurrences_that_agree_rate_their_construction(m):
    m.two_rooms()
    m.wall("W", GAP, (0, 3), rating="50")
    m.wall("W", GAP, (3, 5), rating="50 dB")
    element, construction = only(m)
    assert (element.area, element.rw, construction.rw) == (15, 50, 50)


@pytest.mark.parametrize(("rating", "rw"), [("45", 45), (None, None)])
def test_occurrences_that_differ_both_count(m, rating, rw):
    m.two_rooms()
    m.wall("W", GAP, (0, 3), rating="55")
    m.wall("W", GAP, (3, 5), rating=rating)
    building = m.read()
    elements = parting(building, "A", "B")
    assert [(e.area, e.rw) for e in elements] == [(9, 55), (6, rw)]
    assert construction_of(building, elements[0]).rw is None


def test_two_types_of_one_name_keep_their_own_ratings(m):
    m.two_rooms()
    for y, rw in (((0, 3), 55), ((3, 5), 45)):
        m.properties(m.wall_type("T", m.wall("W", GAP, y)), "Noisenorm", Rw=rw)
    building = m.read()
    assert [construction_of(building, e).rw for e in parting(building, "A", "B")] == [55, 45]


def test_untyped_walls_are_sorted_by_thickness_and_not_by_their_own_names(m):
    m.two_rooms()
    for name, x, y in (("W-1", GAP, (0, 2)), ("W-2", GAP, (2, 4)), ("W-3", (4, 4.1), (4, 5))):
        wall = m.box("IfcWall", name, x, y)
        brick = m.file.create_entity("IfcMaterial", "Кирпич")
        m.root("IfcRelAssociatesMaterial", RelatedObjects=[wall], RelatingMaterial=brick)
    found = [(e.construction, e.area) for e in parting(m.read(), "A", "B")]
    assert found == [("Wall 200 mm, Кирпич", 12), ("Wall 100 mm, Кирпич", 3)]


@pytest.mark.parametrize("text", ["STC 50", "520", "DnT,w 53 dB"])
def test_a_refused_text_leaves_the_field_empty_and_says_why(m, text):
    m.two_rooms()
    m.wall("W", GAP, DEPTH, rating=text)
    element, construction = only(m)
    assert (element.rw, construction.rw) == (None, None)
    assert text in element.origins["rw"].reason.ru
    assert notes_of(m.read()) == {"value_refused": False}


def test_a_requirement_is_not_a_rating(m):
    m.two_rooms()
    m.properties(m.wall("W", GAP, DEPTH), "Pset_Requirements", AcousticRating="52")
    assert [each.rw for each in only(m)] == [None, None]


def test_a_lining_does_not_change_the_rating_of_its_leaf(m):
    m.two_rooms()
    m.wall("Leaf", (4, 4.18), DEPTH, rating="50")
    m.wall("Board", (4.18, 4.2), DEPTH, rating="60")
    _, stack = only(m)
    assert (stack.id, stack.rw, stack.origins["rw"].certainty) == ("Board + Leaf", 50, "stated")


def test_two_leaves_give_only_an_estimate(m):
    m.two_rooms(gap=0.4)
    m.wall("L", (4, 4.15), DEPTH, rating="45")
    m.wall("R", (4.25, 4.4), DEPTH, rating="48")
    _, stack = only(m)
    assert (stack.rw, stack.origins["rw"].certainty) == (48, "estimated")


def test_a_finish_floor_supplies_the_impact_rating_and_a_ceiling_does_not(m):
    m.two_floors(ceiling=2.7)
    m.slab("Slab", (0, 4), DEPTH, (3, 3.22), rating="Rw 54 дБ; Lnw 78 дБ")
    m.wall("Floor", (0, 4), DEPTH, (3.22, 3.3), "Lnw 57", "IfcCovering")
    m.wall("Ceiling", (0, 4), DEPTH, (2.7, 2.72), "Lnw 40", "IfcCovering")
    _, stack = only(m)
    assert (stack.id, stack.rw, stack.lnw) == ("Floor + Slab + Ceiling", 54, 57)


def test_the_noisenorm_set_carries_every_rating(m):
    m.two_floors()
    slab = m.slab("S", (0, 4), DEPTH, (3, 3.3))
    m.properties(slab, "Noisenorm", Rw=54, Lnw="57,5", LnwUpward=43.0, LnwSideways="50 дБ")
    floor, _ = only(m)
    assert (floor.rw, floor.lnw, floor.lnw_upward, floor.lnw_sideways) == (54, 57.5, 43, 50)


def test_a_bare_number_on_a_window_is_rw(m):
    m.two_rooms()
    window = m.window(m.south, (1, 3), (-0.4, 0))
    m.properties(window, "Pset_WindowCommon", AcousticRating="35")
    m.properties(window, "Noisenorm", RaTranVentilating=22)
    [found] = [opening for element in m.read().elements for opening in element.openings]
    assert (found.rw, found.ra_tran, found.ra_tran_ventilating) == (35, None, 22)


def test_the_building_states_its_own_facts(m):
    m.two_rooms()
    facts = {"Category": "б", "Type": "Hotel", "Stars": "4", "MechanicalVentilation": False}
    m.properties(m.building, "Noisenorm", **facts)
    got = m.read().building
    assert (got.category, got.type, got.stars, got.mechanical_ventilation) == (
        "Б",
        "hotel",
        4,
        False,
    )


def test_a_latin_category_is_left_empty(m):
    m.two_rooms(gap=0)
    m.properties(m.building, "Noisenorm", Category="B")
    building = m.read()
    assert building.building.category is None
    assert "ambiguous" in building.building.origins["category"].reason.en
    assert notes_of(building) == {"value_refused": False}
