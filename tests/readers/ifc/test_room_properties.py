from checker.readers.inference.inferring import infer


def test_an_authoritys_properties_name_and_number_a_room(m):
    m.two_rooms()
    m.properties(
        m.room("9", (20, 23), (0, 3), name="Room"), "Идентификация", Имя="Кухня", Номер="7"
    )
    assert ("7", "Кухня") in {(space.number, space.name) for space in m.read().spaces}


def test_a_flat_number_that_covers_two_kitchens_bars_a_pass(m):
    for number, x in (("1", (0, 3)), ("2", (3.2, 6))):
        m.properties(m.room(number, x, (0, 3), name="Кухня"), "Any", RUS_Group_Number="1")
    building = m.read()
    infer(building)
    assert "flat_with_several_kitchens" in {note.kind for note in building.notes if note.blocking}
