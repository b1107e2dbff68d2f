import pytest

from checker.model.building import Building
from checker.model.fabric import Element
from checker.readers.inference.inferring import infer
from tests.readers.inference.plans import flat, flats_of, inferred, plan, sure

A, A_DOORS = flat("a")
B, B_DOORS = flat("b")
BOTH = {frozenset(A), frozenset(B)}
LANDING = A_DOORS + B_DOORS + "c-ah c-bh "


@pytest.mark.parametrize("landing", ["Коридор", "Холл", "Лестница", "Помещение", "Лифтовой холл"])
def test_a_landing_does_not_join_the_flats_on_it(landing):
    rooms = inferred(A | B | {"c": landing}, LANDING)
    assert flats_of(rooms.values()) == BOTH
    assert all(sure(rooms[id_], "unit") and sure(rooms[id_], "use") for id_ in A | B)
    assert rooms["ah"].use == "hallway"


def test_a_toilet_off_the_common_corridor_is_common():
    rooms = inferred(A | B | {"c": "Коридор", "t": "С/У"}, LANDING + "c-t")
    assert (rooms["c"].use, sure(rooms["c"], "use")) == ("corridor", True)
    assert sure(rooms["t"], "common")


def test_a_flat_with_no_bathroom_does_not_reach_for_the_common_one():
    rooms = inferred(A | B | {"c": "Коридор", "t": "С/У", "aw": "Кладовая"}, LANDING + "c-t")
    assert flats_of(rooms.values()) == BOTH


def test_a_lobby_before_one_flat_is_in_doubt():
    names = A | B | {"c": "Коридор", "v": "Тамбур"}
    rooms = inferred(names, A_DOORS + B_DOORS + "c-v v-ah c-bh")
    assert not sure(rooms["v"], "use")


def test_an_upper_floor_joins_through_the_stair():
    upstairs = {"s": "Лестница", "u": "Холл", "ub": "Спальня", "uw": "Ванная"}
    storeys = dict.fromkeys(A | B | {"s": ""}, 1) | {"u": 2, "ub": 2, "uw": 2}
    rooms = inferred(
        A | B | upstairs | {"c": "Коридор"}, LANDING + "ah=s s^u u-ub u-uw", storey=storeys
    )
    assert flats_of(rooms.values()) == {frozenset(A | upstairs), frozenset(B)}
    assert (rooms["s"].use, sure(rooms["s"], "unit")) == ("stairwell", True)


def test_a_flat_with_an_unnamed_kitchen_is_never_surely_merged_into_its_neighbour():
    for hall in ("Коридор", "Прихожая"):
        names = A | B | {"bk": "Помещение", "bh": hall, "c": "Коридор", "s": "Лестница"}
        rooms = inferred(names, LANDING + "c-s")
        assert not sure(rooms["bb"], "unit")


def test_flats_that_run_into_each_other_are_left_unknown():
    names = A | B | {"ah": "Прихожая", "bh": "Прихожая"}
    rooms = inferred(names, A_DOORS + B_DOORS + "ab=bb")
    assert flats_of(rooms.values()) == set()
    assert "several kitchens" in rooms["ab"].origins["unit"].reason.en


def test_a_shared_balcony_does_not_join_flats():
    rooms = inferred(A | B | {"x": "Балкон", "y": "Лоджия"}, A_DOORS + B_DOORS + "x-al x-bl y-ab")
    assert flats_of(rooms.values()) == {frozenset(A) | {"y"}, frozenset(B)}


def test_zones_named_as_flats():
    zones = {id_: ["Этаж 1", "Квартиры", f"Квартира {id_[0]}"] for id_ in A | B}
    rooms = inferred(A | B, zones=zones)
    assert (rooms["ab"].unit, sure(rooms["ab"], "unit")) == ("Квартира a", True)
    assert flats_of(rooms.values()) == BOTH


def test_a_zone_with_two_kitchens_is_no_flat():
    rooms = inferred(A | B, zones={id_: ["Дом 1"] for id_ in A | B})
    assert flats_of(rooms.values()) == set()


def test_a_zone_of_another_name_is_only_a_guess():
    rooms = inferred(A | B, zones={id_: [f"Отопление {id_[0]}"] for id_ in A | B})
    assert flats_of(rooms.values()) == BOTH
    assert not sure(rooms["ab"], "unit")


@pytest.mark.parametrize("style", ["{letter}10{room}", "{flat}.{room}", "3-{flat}-{room}"])
def test_number_prefixes(style):
    numbers = {
        id_: style.format(letter=id_[0].upper(), flat=1 + (id_ in B), room=room)
        for room, id_ in enumerate(A | B)
    }
    assert flats_of(inferred(A | B, number=numbers).values()) == BOTH


def test_storey_prefixes_are_not_flats():
    storeys = {id_: 1 + (id_ in B) for id_ in A | B}
    numbers = {id_: f"{storeys[id_]}.{room}" for room, id_ in enumerate(A | B)}
    assert flats_of(inferred(A | B, number=numbers, storey=storeys).values()) == set()


def test_stated_values_are_kept_and_spread():
    rooms = inferred(A | B | {"c": "Коридор"}, LANDING, unit={"ab": "12"}, use={"al": "bedroom"})
    assert {rooms[id_].unit for id_ in A} == {"12"}
    assert rooms["al"].use == "bedroom"
    assert "use" not in rooms["al"].origins
    assert "unit" not in rooms["ab"].origins


def test_a_flat_number_used_twice_is_pointed_out():
    building = plan(A | B, unit=dict.fromkeys(A | B, "1"))
    infer(building)
    assert [note.spaces for note in building.notes] == [["ak", "bk"]]


@pytest.mark.parametrize("hall", ["Прихожая", "Коридор"])
def test_a_hotel_room_shares_its_unit_with_its_bathroom_and_hall(hall):
    names = {"c": "Коридор"}
    for tag in "ab":
        names |= {tag: "Номер", tag + "h": hall, tag + "w": "С/У"}
    rooms = inferred(names, "c-ah ah-a ah-aw c-bh bh-b bh-bw", "hotel")
    assert flats_of(rooms.values()) == {frozenset({t, t + "h", t + "w"}) for t in "ab"}
    assert [rooms[id_].use for id_ in ("a", "ah", "c")] == ["hotel_room", "hallway", "corridor"]


def test_unit_names_do_not_depend_on_order_and_the_result_is_a_valid_description():
    numbers = {id_: str(number) for number, id_ in enumerate(A | B)}
    first, second = (plan(A | B | {"c": "Коридор"}, LANDING, number=numbers) for _ in range(2))
    second.spaces.reverse()
    second.elements.reverse()
    infer(first)
    infer(second)
    assert first.spaces == second.spaces[::-1]
    assert {space.unit for space in first.spaces} == {"~1", "~6", None}
    assert Building.model_validate_json(first.model_dump_json()) == first


@pytest.mark.parametrize(("halls_over", "joined"), [(["u"], True), (["u", "x"], False)])
def test_a_stair_whose_well_is_no_room_leads_to_the_only_hall_over_it(halls_over, joined):
    upstairs = {"u": "Холл", "ub": "Спальня", "uw": "Ванная", "x": "Холл"}
    building = plan(A | B | upstairs, A_DOORS + B_DOORS + "u-ub u-uw")
    building.elements.append(Element(id="s", kind="stair", space="ah"))
    building.elements += [
        Element(id=id_, kind="floor", above=id_, below="ah") for id_ in halls_over
    ]
    infer(building)
    rooms = {space.id: space for space in building.spaces}
    assert (rooms["ub"].unit == rooms["ak"].unit) == joined
    assert sure(rooms["ub"], "unit") == joined


def test_a_common_stair_never_surely_joins_a_flat_to_the_one_below():
    stairs = {f"s{storey}": "Лестница" for storey in range(3)}
    storeys = {id_: 1 + (id_ in B) for id_ in A | B} | {"s0": 0, "s1": 1, "s2": 2}
    doors = A_DOORS + B_DOORS + "s0^s1 s1^s2 s1-ah s2-bh"
    assert flats_of(inferred(A | B | stairs, doors, storey=storeys).values()) == BOTH
    rooms = inferred(A | B | stairs | {"bk": "Помещение"}, doors, storey=storeys)
    assert not sure(rooms["bb"], "unit")
