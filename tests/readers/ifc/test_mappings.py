import pytest

from checker import InputError
from checker.readers.ifc.data.properties import Properties
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.reader import read_ifc
from checker.readers.mappings import property_table
from tests.readers.ifc.builder import construction_of, parting

GAP, DEPTH = (4, 4.2), (0, 5)
SPB = "Теплофизические параметры"


def mapping(folder, text):
    path = folder / "office.yaml"
    path.write_text("format: noisenorm-mapping/1\n" + text, encoding="utf-8")
    return path


def read(m, text):
    m.path.write_text(m.text(), encoding="utf-8")
    return read_ifc(m.path, [mapping(m.path.parent, text)])


def test_st_petersburgs_rating_depends_on_the_kind_of_part(m):
    m.two_rooms()
    wall = m.wall("W", GAP, DEPTH)
    m.properties(m.wall_type("T", wall), SPB, Звукоизоляция=52.0)
    m.properties(m.door(wall, GAP, (1, 2)), SPB, Звукоизоляция=32.0)
    m.properties(m.window(wall, GAP, (3, 4)), SPB, Звукоизоляция=28.0)
    building = m.read()
    [element] = parting(building, "A", "B")
    openings = {each.kind: each for each in element.openings}
    assert construction_of(building, element).rw == 52
    assert (openings["window"].rw, openings["window"].ra_tran) == (None, 28)
    assert openings["door"].rw is None
    assert "which quantity" in openings["door"].origins["rw"].reason.en


@pytest.mark.parametrize(("stated", "lnw"), [(57.0, 57), (22.0, None), ("Lnw 38", 38)])
def test_impact_sound_is_read_from_the_covering(m, stated, lnw):
    m.two_floors()
    m.slab("S", (0, 4), DEPTH, (3, 3.25))
    covering = m.box("IfcCovering", "Пол", (0, 4), DEPTH, (3.25, 3.3))
    m.properties(covering, SPB, **{"Ударный шум": stated})
    building = m.read()
    [floor] = parting(building, "A", "B")
    assert construction_of(building, floor).lnw == lnw


@pytest.mark.parametrize(
    ("entry", "rw"),
    [
        ("{name: индекс, field: rw}", 48),
        ("{name: Индекс, field: rw, parts: [door]}", 55),
        ("{name: AcousticRating, field: ignore}", None),
        ("{name: Предел, field: rw}", 55),
    ],
)
def test_a_users_entries_come_first(m, entry, rw):
    m.two_rooms()
    wall = m.wall("W", GAP, DEPTH, rating="55")
    m.properties(wall, "Бюро", Индекс=48)
    m.properties(wall, "Требуемые значения", Предел=60)
    assert parting(read(m, f"part: [{entry}]"), "A", "B")[0].rw == rw


def test_a_models_own_words_are_translated(m):
    m.two_rooms()
    m.properties(m.a, "Бюро", Код="СП")
    building = read(m, "space: [{name: Код, field: use, values: {сп: bedroom}}]")
    assert [space.use for space in building.spaces] == ["bedroom", None]


@pytest.mark.parametrize(
    ("held_in", "name"),
    [("Идентификация", "Имя"), ("МОГЭ_Информация", "Имя"), ("RusSet_Common", "RUS_Name")],
)
def test_each_authority_names_rooms(m, held_in, name):
    m.two_rooms()
    m.properties(m.a, held_in, **{name: "Кухня"})
    properties = Properties(m.file, property_table(), Notes())
    assert properties.with_type(m.a, "names")["name"].value == "Кухня"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("part: [{name: R, field: rww}]", "office.yaml:2: part[0].field: unknown value 'rww'; did"),
        ("part: [{name: R, field: rw, parts: [wal]}]", "did you mean 'wall'"),
        ("spaces: []", "did you mean 'space'"),
        ("space: [{name: K, field: use, values: {a: bedrom}}]", "did you mean 'bedroom'"),
        ("part: [{name: Acoustic Rating Requirements, field: rw}]", "named as a requirement"),
        ("part: [{name: Rw_треб, field: rw}]", "named as a requirement"),
        ("part: [{name: Rw, set: MinValues, field: rw}]", "named as a requirement"),
        ("part: [{name: WallSTC, field: rw}]", "another quantity"),
        ("part: [{name: 'DnT,w', field: rw}]", "another quantity"),
        ("part: [{name: ΔLw, field: lnw}]", "another quantity"),
    ],
)
def test_a_faulty_mapping_is_refused(tmp_path, text, said):
    with pytest.raises(InputError) as caught:
        property_table([mapping(tmp_path, text)])
    assert said in str(caught.value)


def test_a_mapping_needs_its_format_and_must_exist(tmp_path):
    (tmp_path / "bare.yaml").write_text("part: []")
    for name, said in (("bare.yaml", "format"), ("absent.yaml", "absent.yaml")):
        with pytest.raises(InputError, match=said):
            property_table([tmp_path / name])
