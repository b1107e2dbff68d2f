import pytest

from checker.model.fabric import Element
from checker.readers.inference.inferring import infer
from tests.readers.inference.plans import flat, plan


def blocking(names, doors, unit):
    building = plan(names, doors, unit=unit)
    infer(building)
    return [(note.kind, note.spaces) for note in building.notes if note.blocking]


@pytest.mark.parametrize("kitchen", ["Кухня", "Кухня-гостиная", "Студия"])
def test_two_flats_of_one_number_block_a_pass_wherever_their_kitchens_are(kitchen):
    names = {"ak": "Кухня-гостиная", "ab": "Спальня", "bk": kitchen, "bb": "Спальня"}
    found = blocking(names, "ak-ab bk-bb", dict.fromkeys(names, "1"))
    assert found == [("flat_with_several_kitchens", ["ak", "bk"])]


@pytest.mark.parametrize("doors", ["s=k", ""])
def test_a_studio_and_its_kitchen_niche_are_one_flat(doors):
    assert blocking({"s": "Студия", "k": "Кухня-ниша"}, doors, {"s": "1", "k": "1"}) == []


@pytest.mark.parametrize("tags", ["a", "ab"])
@pytest.mark.parametrize("number", ["0", "МОП", None])
def test_a_flat_number_on_a_common_corridor_blocks_a_pass(tags, number):
    names, doors, unit = {"c": "Коридор"}, "", {"c": number}
    for tag in tags:
        rooms, inner = flat(tag)
        names, unit = names | rooms, unit | dict.fromkeys(rooms, tag)
        doors += f"{inner} c-{tag}h "
    assert blocking(names, doors, unit) == ([("flat_of_common_rooms", ["c"])] if number else [])


TWO_HOMES = {"ah": "Прихожая", "al": "Гостиная", "bh": "Прихожая", "bl": "Гостиная"}
ONE_NUMBER = dict.fromkeys(TWO_HOMES, "1")


@pytest.mark.parametrize("corridor", ["Межквартирный коридор", "Коридор"])
def test_unjoined_rooms_of_one_number_with_two_entrances_block_a_pass(corridor):
    found = blocking(TWO_HOMES | {"c": corridor}, "ah-al bh-bl c-ah c-bh", ONE_NUMBER)
    assert found == [("flat_in_separate_parts", ["ah", "bh"])]


@pytest.mark.parametrize("doors", ["", "ah-al bh-bl c-ah", "ah-al bh-bl c-ah c-bh al^bl"])
def test_no_doors_one_entrance_or_a_stair_well_leave_one_flat(doors):
    assert blocking(TWO_HOMES | {"c": "Межквартирный коридор"}, doors, ONE_NUMBER) == []


def test_a_stair_with_no_well_joins_the_levels_of_a_duplex():
    names = TWO_HOMES | {"c": "Межквартирный коридор"}
    building = plan(names, "ah-al bh-bl c-ah c-bh", unit=ONE_NUMBER)
    building.elements += [
        Element(id="f", kind="floor", below="al", above="bl"),
        Element(id="s", kind="stair", space="al"),
    ]
    infer(building)
    assert building.notes == []
