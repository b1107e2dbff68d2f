from checker.model.building import Space
from checker.readers.inference.buildings import number_flats_by_building


def test_a_plain_number_finds_the_flat_of_its_own_building():
    given = [("1 (А)", "А"), ("1 (Б)", "Б"), ("1", "Б"), ("2", "Б"), ("~6", "А"), ("~6", "Б")]
    spaces = [Space(id=str(n), unit=unit, building=name) for n, (unit, name) in enumerate(given)]
    number_flats_by_building(spaces)
    assert [space.unit for space in spaces] == ["1 (А)", "1 (Б)", "1 (Б)", "2", "~6", "~6"]
