import pytest

from checker.model.uses import BUILDING_TYPES, USES
from checker.readers.inference.inferring import infer
from checker.readers.inference.vocabulary import is_not_a_room, vocabulary
from tests.readers.inference.plans import flat, inferred, plan, sure

IN_A_FLAT = {
    "living_room": "Гостиная|ГОСТИННАЯ|Кухня-гостиная|Жил. комн.|Кабинет|Столовая|Вітальня|Зал"
    "|Жылы пакой|LivingRoom|WOHNEN / KOCHEN-1-1|Комната 2",
    "bedroom": "Спальня №2|Cпaльня|Спальня родителей|Детская"
    "|Жилая комната (спальня)|Master bedroom|Schlafzimmer #4",
    "kitchen": "Кухня-столовая|Кух.|Kueche|Küche",
    "bathroom": "С/У|с.у.|Сан. узел|Санузел при спальне|Ванная комната|Санвузол|Toillete|Gäste-WC"
    "|MENS RR",
    "hallway": "Коридиор|Холл|Передпокій|Калідор|Kellerflur|Foyer",
    "storage": "Гордероб|Кладовая кухни|Linen closet|Комора",
    "balcony": "Лоджия",
}
ELSEWHERE = {
    "lobby": "Лифтовой холл|Вестибюль",
    "corridor": "Межквартирный коридор|Коридор МОП",
    "stairwell": "Лестн. клетка|ЛК-1|Сходова клітка",
    "lift_shaft": "Шахта лифта|Лифтовая шахта",
    "plant_room": "Машинное помещение лифта|Электрощитовая",
    "fan_room": "Венткамера|Вент. камера",
    "food_shop": "Магазин продовольственный|Магазин 24 часа",
    "shop": "Магазин|Торговый зал",
    "storage": "Комната уборочного инвентаря",
}


def cases(table):
    return [(name, use) for use, names in table.items() for name in names.split("|")]


@pytest.mark.parametrize(("name", "use"), cases(IN_A_FLAT))
def test_names_in_a_flat(name, use):
    room = inferred({"a": name}, type="residential", unit={"a": "1"})["a"]
    assert (room.use, sure(room, "use")) == (use, True)
    assert name in room.origins["use"].reason.ru


@pytest.mark.parametrize(("name", "use"), cases(ELSEWHERE))
def test_names_outside_flats(name, use):
    room = inferred({"a": name}, type="residential")["a"]
    assert (room.use, sure(room, "use")) == (use, True)


@pytest.mark.parametrize(
    ("name", "type_", "use", "common"),
    [
        ("Спальня", "preschool", "nursery_bedroom", None),
        ("Спальня", "hotel", "hotel_room", None),
        ("Комната", "dormitory", "dormitory_room", None),
        ("Кухня", "hotel", "catering_kitchen", None),
        ("Кухня", "education", "catering_kitchen", None),
        ("Кухня", "office", "kitchen", True),
        ("Туалет", "education", "bathroom", True),
        ("Кабинет", "office", "private_office", None),
        ("Кабинет", "healthcare", "doctor_office", None),
        ("Кабинет химии", "education", "classroom", None),
        ("Коридор", "office", "corridor", None),
    ],
)
def test_the_building_decides(name, type_, use, common):
    room = inferred({"a": name}, type=type_)["a"]
    assert (room.use, room.common, sure(room, "use")) == (use, common, True)


@pytest.mark.parametrize(
    "name",
    [
        *("Коридор", "Кабинет", "Магазин мясной", "Спальный корпус", "Комната охраны", "Кухгя"),
        *(
            "Техническое помещение",
            "Чердак",
            "Kitchen island",
            "Bedroom with bathroom",
            "Магазин / кафе",
            "Зал",
        ),
    ],
)
def test_a_guess_is_doubtful(name):
    room = inferred({"a": name}, type="residential")["a"]
    assert room.use
    assert not sure(room, "use")


@pytest.mark.parametrize("name", [None, "", "Помещение 12", "Room", "101", "Щщщ", "я" * 100_000])
def test_a_meaningless_name_gives_no_use_and_says_so(name):
    room = inferred({"a": name}, type="residential")["a"]
    assert room.use is None
    assert room.origins["use"].reason.en


def test_the_kitchen_of_a_cafe_in_a_block_of_flats():
    rooms = inferred({"c": "Кафе", "k": "Кухня", "w": "С/У"}, "c-k c-w", "residential")
    assert rooms["k"].use == "catering_kitchen"
    assert sure(rooms["w"], "common")


@pytest.mark.parametrize(
    ("names", "type_", "is_sure"),
    [
        ([*flat("a")[0].values(), "Магазин", "Офис"], "residential", True),
        (["Офис"] * 8 + ["Кухня"], "office", True),
        (["Номер"] * 5 + ["Кухня"], "hotel", True),
        (["Групповая", "Спальня"] * 6 + ["Пищеблок"], "preschool", True),
        (["Класс"] * 9, "education", False),
        (["Комната"] * 20 + ["Кухня"], "residential", False),
        (["Коридор"], None, False),
    ],
)
def test_building_type(names, type_, is_sure):
    building = plan({str(number): name for number, name in enumerate(names)})
    infer(building)
    project = building.building
    assert (project.type, sure(project, "type"), project.category) == (type_, is_sure, None)


def test_only_a_whole_listed_name_is_not_a_room():
    for name in ("Площадь", "ОБЩАЯ ПЛОЩАДЬ 2", "СПП в ГНС", "Roof", "Gross Floor Area", "BGF"):
        assert is_not_a_room(name), name
    for name in ("", "12", "Площадка", "Торговая площадь", "Roof terrace", "Dining area", "Room"):
        assert not is_not_a_room(name), name


def test_the_vocabulary_is_consistent():
    known = vocabulary()
    for meaning in known.meanings.values():
        uses = [meaning.use or "other", *meaning.within.values(), *meaning.beside.values()]
        assert {use.rstrip("?") for use in [*uses, *meaning.beside]} <= set(USES), meaning.id
        assert set(meaning.within) <= {"flat", *BUILDING_TYPES}, meaning.id
        assert set(meaning.absorbs) <= set(known.meanings), meaning.id
    seen = {}
    for term in (term for terms in known.terms.values() for term in terms):
        assert seen.setdefault(frozenset(term.stems), term.meaning) is term.meaning, term.text


@pytest.mark.parametrize(
    "name",
    [
        "Комната с кухней-нишей",
        "Кухня-комната",
        "Кухня-зал",
        "Комната с балконом",
        "Комната у лестницы",
        "Детская с гардеробной",
        "Zimmer mit Küche",
    ],
)
def test_a_room_to_live_in_is_not_surely_what_it_comes_with(name):
    room = inferred({"r": name}, type="residential", unit={"r": "1"})["r"]
    assert room.use in ("living_room", "bedroom") or not sure(room, "use")
