"""Wherever a rating stands, it counts or it leaves the finding unknown."""

import pytest

import checker
from tests.readers.ifc.builder import Sketch, construction_of, notes_of, parting
from tests.readers.ifc.test_mappings import read

GAP, DEPTH = (4, 4.2), (0, 5)


@pytest.fixture
def s(tmp_path):
    """Two flats, whose party wall needs Rw 52."""
    sketch = Sketch(tmp_path / "m.ifc")
    sketch.two_rooms()
    for room, flat in ((sketch.a, "1"), (sketch.b, "2")):
        sketch.properties(room, "Noisenorm", Use="bedroom", Unit=flat)
    return sketch


def rate(m, entity, text):
    m.properties(entity, "Pset_Common", AcousticRating=text)
    return entity


def party_wall(m):
    wall = m.wall("W", GAP, DEPTH)
    rate(m, m.wall_type("T", wall), "Rw 53")
    return wall


def piece(m, whole, ifc_class="IfcBuildingElementPart"):
    m.aggregate(whole, child := m.root(ifc_class, "Piece"))
    return child


def whole_of(m, part):
    m.aggregate(whole := m.root("IfcElementAssembly", "Whole"), part)
    return whole


def hold(m, wall, prop):
    holder = m.root("IfcPropertySet", "Бюро", HasProperties=[prop])
    m.root("IfcRelDefinesByProperties", RelatedObjects=[wall], RelatingPropertyDefinition=holder)


def statuses(m):
    m.read()
    report = checker.check(m.path, category="Б", only="9.7", accept_estimates=True)
    return {each.status for each in report.findings if each.quantity == "rw"}


def rating(building, part, field="rw"):
    record = part if getattr(part, field) is not None else construction_of(building, part)
    origin = record.origins[field]
    return getattr(record, field), origin.certainty, origin.reason.en


def single(f, name, value):
    return f.createIfcPropertySingleValue(name, None, f.createIfcLabel(value))


def reals(f, *values):
    return [None if each is None else f.createIfcReal(each) for each in values]


KINDS = {
    "list": (lambda f, n: f.createIfcPropertyListValue(n, None, reals(f, 45)), "fail"),
    "long list": (lambda f, n: f.createIfcPropertyListValue(n, None, reals(f, 55, 45)), "unknown"),
    "point": (lambda f, n: f.createIfcPropertyBoundedValue(n, None, *reals(f, 45, 45)), "fail"),
    "range": (lambda f, n: f.createIfcPropertyBoundedValue(n, None, *reals(f, 55, 45)), "unknown"),
    "open": (lambda f, n: f.createIfcPropertyBoundedValue(n, None, *reals(f, None, 45)), "unknown"),
    "table": (
        lambda f, n: f.createIfcPropertyTableValue(n, None, [f.createIfcLabel("Rw")], reals(f, 45)),
        "fail",
    ),
    "spectrum": (
        lambda f, n: f.createIfcPropertyTableValue(n, None, reals(f, 500), reals(f, 60)),
        "unknown",
    ),
    "complex": (
        lambda f, n: f.createIfcComplexProperty(n, None, "-", [single(f, "Rw", "45")]),
        "fail",
    ),
    "nested": (
        lambda f, n: f.createIfcComplexProperty("Физика", None, "-", [single(f, n, "45")]),
        "fail",
    ),
    "nested requirement": (
        lambda f, n: f.createIfcComplexProperty("Требования", None, "-", [single(f, n, "45")]),
        "pass",
    ),
}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_property_is_read(s, kind):
    make, status = KINDS[kind]
    hold(s, party_wall(s), make(s.file, "AcousticRating"))
    assert statuses(s) == {status}


@pytest.mark.parametrize(
    ("text", "status"),
    [
        *((text, "unknown") for text in ("STC 30", "класс 1", "низкая", "Rw < 45", "30 дБА")),
        *((text, "pass") for text in ("AcousticRating", "треб. 52", "ΔRw 12", "Rw 54; STC 50")),
    ],
)
def test_what_cannot_be_read_bars_a_pass_unless_it_is_no_rating(s, text, status):
    s.properties(party_wall(s), "Бюро", AcousticRating=text)
    assert statuses(s) == {status}


def test_complex_properties_may_hold_each_other(s):
    held = single(s.file, "AcousticRating", "45")
    ring = [s.file.createIfcComplexProperty("AcousticRating", None, "-", [held]) for _ in range(12)]
    for each in ring:
        each.HasProperties = [held, *ring]
    hold(s, party_wall(s), ring[0])
    assert statuses(s) == {"fail"}


def test_a_wall_pasted_twice_is_as_weak_as_its_weaker_copy(s):
    for text in ("55", "45"):
        rate(s, piece(s, s.wall("W", GAP, DEPTH, rating="55")), text)
    assert statuses(s) == {"unknown"}


def material(m, wall):
    brick = m.file.create_entity("IfcMaterial", "Кирпич")
    m.root("IfcRelAssociatesMaterial", RelatedObjects=[wall], RelatingMaterial=brick)
    held = [single(m.file, "AcousticRating", "45")]
    if m.file.schema == "IFC2X3":
        m.file.create_entity("IfcExtendedMaterialProperties", brick, held, None, "Физика")
    else:
        m.file.create_entity("IfcMaterialProperties", "Физика", None, held, brick)


def group(m, wall):
    walls = rate(m, m.root("IfcGroup", "Стены"), "45")
    m.root("IfcRelAssignsToGroup", RelatedObjects=[wall], RelatingGroup=walls)


PLACES = {
    "itself": (lambda m, w: rate(m, w, "45"), 45, "stated"),
    "other name": (lambda m, w: m.properties(w, "СПб", Звукоизоляция=45), 45, "stated"),
    "second type": (lambda m, w: rate(m, m.wall_type("U", w), "45"), 45, "stated"),
    "whole": (lambda m, w: rate(m, whole_of(m, whole_of(m, w)), "45"), 45, "stated"),
    "group": (group, 45, "stated"),
    "layer": (lambda m, w: rate(m, piece(m, piece(m, w)), "45"), 53, "doubtful"),
    "layer, other name": (
        lambda m, w: m.properties(piece(m, w), "СПб", Звукоизоляция=45),
        53,
        "doubtful",
    ),
    "material": (material, 53, "doubtful"),
}


@pytest.mark.parametrize("place", PLACES)
def test_a_worse_rating_counts_or_casts_doubt_and_both_are_named(m, place):
    spoil, value, certainty = PLACES[place]
    m.two_rooms()
    spoil(m, party_wall(m))
    building = m.read()
    *found, reason = rating(building, *parting(building, "A", "B"))
    assert found == [value, certainty]
    assert "'45'" in reason.replace("= 45", "= '45'")
    assert "'Rw 53'" in reason


def test_a_part_is_no_better_than_its_type(s):
    rate(s, s.wall_type("T", s.wall("W", GAP, DEPTH, rating="55 (-1;-3)")), "45")
    building = s.read()
    [wall] = parting(building, "A", "B")
    assert (wall.rw, wall.ctr) == (45, None)


def test_a_mapping_file_overrules_in_the_open(s):
    s.properties(s.wall("W", GAP, DEPTH, rating="45"), "Бюро", Индекс=55)
    for more in ("", ", {name: AcousticRating, field: ignore}"):
        building = read(s, f"part: [{{name: Индекс, field: rw}}{more}]")
        value, _, reason = rating(building, *parting(building, "A", "B"))
        assert (value, "AcousticRating = '45'" in reason) == (55, True)
        assert notes_of(building)["rating_overruled"] is False


@pytest.mark.parametrize(
    ("weak", "expected"), [("IfcPlate", {"pass", "fail"}), ("IfcMember", {"unknown"})]
)
def test_a_curtain_wall_does_not_speak_for_its_weak_pieces(s, weak, expected):
    wall = rate(s, s.root("IfcCurtainWall", "Витраж"), "53")
    pieces = [s.box("IfcPlate", "P", GAP, (0, 3)), s.box("IfcPlate", "Q", GAP, (3, 4.95))]
    pieces.append(s.box("IfcMember", "M", GAP, (4.95, 5)))
    s.aggregate(wall, *pieces)
    rate(s, s.wall_type("Weak", pieces[1 if weak == "IfcPlate" else 2]), "45")
    assert statuses(s) == expected


@pytest.mark.parametrize(
    ("place", "expected"),
    [("opening", (25, "stated")), ("leaf", (33, "doubtful")), ("wall", (33, "stated"))],
)
def test_a_door_is_rated_by_its_opening_and_its_pieces_but_not_by_its_wall(s, place, expected):
    wall = s.wall("W", GAP, DEPTH)
    door = rate(s, s.door(wall, GAP, (1, 2)), "33")
    opening = door.FillsVoids[0].RelatingOpeningElement
    rate(s, {"opening": opening, "leaf": piece(s, door), "wall": wall}[place], "25")
    building = s.read()
    assert rating(building, parting(building, "A", "B")[0].openings[0])[:2] == expected


@pytest.mark.parametrize(
    ("flooring", "ceiling", "field", "expected"),
    [
        ("Lnw 65", None, "lnw", (65, "stated")),
        ("около 65", None, "lnw", (55, "doubtful")),
        ("Rw 54; Lnw 650", None, "lnw", (55, "doubtful")),
        ("Rw 45; Lnw 50", None, "rw", (54, "doubtful")),
        (None, "Lnw 65", "lnw", (55, "doubtful")),
        (None, "Rw 25", "rw", (54, "stated")),
    ],
)
def test_a_finish_is_not_outranked_in_silence(tmp_path, flooring, ceiling, field, expected):
    m = Sketch(tmp_path / "m.ifc")
    m.two_floors(ceiling=2.7)
    m.slab("Slab", (0, 4), DEPTH, (3, 3.22), rating="Rw 54; Lnw 55")
    m.wall("Floor", (0, 4), DEPTH, (3.22, 3.3), flooring, "IfcCovering")
    m.wall("Ceiling", (0, 4), DEPTH, (2.7, 2.72), ceiling, "IfcCovering")
    building = m.read()
    *found, reason = rating(building, *parting(building, "A", "B"), field)
    assert tuple(found) == expected
    assert (flooring or ceiling) in reason
    assert "Rw 54; Lnw 55" in reason


def test_each_rating_is_used_set_aside_or_unsettled(s):
    rate(s, party_wall(s), "45")  # Used, and its type's is overruled.
    s.wall("Забор", (20, 21), DEPTH, rating="20")
    rate(s, s.south, "около 50")
    account = s.read().accounts.statements
    assert (account.used, account.set_aside, account.unsettled) == (1, 2, 1)


def test_a_wall_that_may_not_stay_bars_a_pass(s):
    s.properties(party_wall(s), "Pset_WallCommon", Status="TEMPORARY")
    assert notes_of(s.read())["status_unclear"] is True


def test_a_demolished_namesake_does_not_hand_over_its_id(s):
    walls = [s.wall("W", GAP, DEPTH), s.wall("W", (20, 20.2), DEPTH)]
    for wall, rw in zip(walls, ("55", "45"), strict=True):
        rate(s, s.wall_type("T", wall), rw)
    before = parting(s.read(), "A", "B")[0].construction
    s.properties(walls[1], "Pset_WallCommon", Status="DEMOLISH")
    assert parting(s.read(), "A", "B")[0].construction == before
