"""A rating counts or casts doubt under any name, and nothing else does."""

import pytest

from checker.readers.ifc.data.properties import Properties
from checker.readers.ifc.notes import Notes
from checker.readers.mappings import property_table
from tests.readers.ifc.test_mappings import mapping

GAP, DEPTH = (4, 4.2), (0, 5)
RATED = {"rw": 53, "lnw": 57, "ra_tran": 36}


def part(m, name, value, set_name="Акустика", ifc_class="IfcWall", typed=True):
    entity = m.wall("W", GAP, DEPTH, (0, 3), None, ifc_class)
    if typed:
        m.properties(entity, "Pset_Common", AcousticRating="Rw 53; Lnw 57; RAтран 36")
    m.properties(entity, set_name, **{name: value})
    return entity


def read(m, entity, *mappings):
    return Properties(m.file, property_table(mappings), Notes()).with_type(entity, "part")


def changes(fields):
    return {n: s.key for n, s in fields.items() if s.is_doubtful or s.value != RATED.get(n)}


@pytest.mark.parametrize(
    ("name", "value", "field", "taken"),
    [
        ("Индекс изоляции воздушного шума, дБ", 40.0, "rw", 40),
        ("Индекс изоляции воздушного шума Rw, дБ", 40.0, "rw", 40),
        ("ADSK_Звукоизоляция", "Rw 40", "rw", 40),
        ("Звукoизoляция (дБ)", 40.0, "rw", 40),  # with Latin o
        ("Класс звукоизоляции", "Rw 40", "rw", 40),
        ("R'w", 40.0, "rw", 40),
        ("Rw_факт", 40.0, "rw", 40),
        ("Acoustic_Rating [dB]", 40.0, "rw", 40),
        ("Ln,w", 75.0, "lnw", 75),
        ("RА,тран, дБА", 18.0, "ra_tran", 18),  # with Cyrillic А
    ],
)
def test_a_respelt_name_is_read(m, name, value, field, taken):
    stated = read(m, part(m, name, value))[field]
    assert (stated.value, stated.is_doubtful) == (taken, False)


@pytest.mark.parametrize(
    ("set_name", "name", "worse", "better", "field"),
    [
        ("А", "Sound Transmission Class", 40.0, 55.0, "rw"),
        ("А", "Шумоизоляция стены", "40 дБ", "55 дБ", "rw"),
        ("А", "ТЗ_Rw", 40.0, 55.0, "rw"),
        ("А", "Индекс изоляции ударного шума", 75.0, 50.0, "lnw"),
        ("А", "Комментарии", "Стена с минватой, Rw = 40 дБ", "Блок (Rw 55)", "rw"),
        ("Нормативные и фактические характеристики", "AcousticRating", "Rw 40", "Rw 55", "rw"),
    ],
)
def test_an_unclear_property_casts_doubt_and_rates_nothing(m, set_name, name, worse, better, field):
    stated = read(m, part(m, name, worse, set_name))[field]
    assert (stated.value, stated.is_doubtful) == (RATED[field], True)
    assert name in stated.origin.reason.en
    assert changes(read(m, part(m, name, better, set_name))) == {}
    alone = read(m, part(m, name, better, set_name, typed=False))[field]
    assert alone.value is None or alone.is_doubtful


@pytest.mark.parametrize(
    ("set_name", "name", "value"),
    [
        ("Требования", "Rw, дБ", 40.0),
        ("Нормативные и фактические характеристики", "Rw треб", 40.0),
        ("А", "Sound Transmission Resistance Requirement", "45 db"),
        ("А", "Комментарии", "требуется Rw 40"),
        ("А", "Комментарии", "Rw ≥ 40; ΔRw 12"),
        ("А", "Марка", "RW 12"),
        ("А", "Толщина звукоизоляции", 40.0),
        ("А", "Шумоизоляция", "Вата 50 мм"),
        ("А", "Schallschutz", True),
        ("А", "ΔRw", 12.0),
        ("А", "Уровень шума", 35.0),
    ],
)
def test_what_is_no_achieved_rating_changes_nothing(m, set_name, name, value):
    assert changes(read(m, part(m, name, value, set_name))) == {}


def test_a_bare_number_under_a_respelt_name_is_not_a_windows_traffic_rating(m):
    window = part(m, "Звукоизоляция, дБ", 40.0, ifc_class="IfcWindow", typed=False)
    assert read(m, window)["ra_tran"].value is None


@pytest.mark.parametrize(
    ("ifc_class", "name", "rw"),
    [("IfcQuantityCount", "Rw", 40), ("IfcQuantityLength", "Звукоизоляция", 53)],
)
def test_a_quantity_is_a_rating_unless_it_measures_a_layer(m, ifc_class, name, rw):
    wall = part(m, "Марка", "С1")
    is_whole = ifc_class == "IfcQuantityCount" and m.file.schema == "IFC4X3"
    quantity = m.file.create_entity(ifc_class, name, None, None, 40 if is_whole else 40.0)
    holder = m.root("IfcElementQuantity", "Q", Quantities=[quantity])
    m.root("IfcRelDefinesByProperties", RelatedObjects=[wall], RelatingPropertyDefinition=holder)
    assert read(m, wall)["rw"].value == rw


@pytest.mark.parametrize(("field", "rw"), [("rw", 40), ("ignore", 53)])
def test_a_mapping_file_settles_an_unclear_property(m, tmp_path, field, rw):
    office = mapping(tmp_path, f"part: [{{name: Шумоизоляция, field: {field}}}]")
    stated = read(m, part(m, "Шумоизоляция", 40.0), office)["rw"]
    assert (stated.value, stated.is_doubtful) == (rw, False)
