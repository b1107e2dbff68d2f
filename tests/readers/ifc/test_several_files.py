"""Architecture and structure in files of their own."""

import json
import re
from math import cos, radians, sin

import ifcopenshell
import pytest

import checker
from checker.cli.main import main
from checker.readers.ifc import read_ifc
from tests.readers.ifc.builder import Sketch, construction_of, notes_of, openings_of, parting
from tests.support import SHARED

MODELS = SHARED / "models"
needs_models = pytest.mark.skipif(not MODELS.exists(), reason="../shared/models is absent")
PARTY = (4, 4.2), (0, 5)
DOORWAY = (3.9, 4.3), (1, 2), (0, 2)


@pytest.fixture
def arc(tmp_path):
    """Two rooms in a shell, with nothing between them."""
    sketch = Sketch(tmp_path / "АР.ifc")
    sketch.two_rooms()
    return sketch


@pytest.fixture
def frame(tmp_path):
    return Sketch(tmp_path / "КР.ifc", "IFC2X3", millimetres=True)


def written(*sketches):
    for sketch in sketches:
        sketch.path.write_text(sketch.text())
    return [sketch.path for sketch in sketches]


def together(*sketches):
    paths = written(*sketches)
    building = read_ifc(paths)
    assert read_ifc(paths[::-1]) == building
    return building


def party_wall(building):
    """Return the area and the rating of the one wall between the rooms."""
    [wall] = parting(building, "A", "B")
    return wall.area, wall.rw or construction_of(building, wall).rw


def on_map(sketch, east, north, turn=0.0, height=0.0):
    new, axis = sketch.file.create_entity, (cos(radians(turn)), sin(radians(turn)))
    metre = new("IfcSIUnit", UnitType="LENGTHUNIT", Name="METRE")
    crs = new("IfcProjectedCRS", "EPSG:32635", MapUnit=metre)
    new("IfcMapConversion", sketch.context, crs, east, north, height, *axis, 1 / sketch.scale)


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
def test_each_file_has_its_own_schema_units_and_site(arc, schema):
    frame = Sketch(arc.path.with_name("КР.ifc"), schema, True, turn=90, origin=(10, 0, -2))
    frame.wall("Party #1", (0, 5), (5.8, 6), (2, 5), rating="53")
    building = together(arc, frame)
    assert party_wall(building) == (15, 53)
    assert any("Party #1" in (each.name or each.id) for each in building.constructions)
    assert "files_misaligned" not in notes_of(building)


def test_map_conversions_lay_the_files_on_each_other(arc):
    frame = Sketch(arc.path.with_name("КР.ifc"), millimetres=True)
    on_map(arc, 500_000.0, 6_000_000.0, height=200.0)
    on_map(frame, 500_010.0, 6_000_000.0, 90, height=198.0)
    frame.wall("Party", (0, 5), (5.8, 6), (2, 5), rating="53")
    building = together(arc, frame)
    assert party_wall(building) == (15, 53)
    assert notes_of(building)["file_moved"] is False
    assert building.geometry.map_conversion.offset == [500_000, 6_000_000]


@pytest.mark.parametrize(("origin", "turn"), [((0, 0, 0), 0), ((500_000, 6_000_000, 0), 30)])
def test_a_file_with_no_conversion_is_in_the_others_coordinates_or_the_maps(arc, origin, turn):
    on_map(arc, 500_000.0, 6_000_000.0, 30)
    frame = Sketch(arc.path.with_name("КР.ifc"), "IFC2X3", turn=turn, origin=origin)
    frame.wall("Party", *PARTY, rating="53")
    assert party_wall(together(arc, frame)) == (15, 53)


@pytest.mark.parametrize("turn", [0, 30])
def test_true_north_turns_a_file_only_if_it_then_fits(arc, turn):
    north = sin(radians(30)), cos(radians(30))
    arc.context.TrueNorth = arc.file.create_entity("IfcDirection", north)
    frame = Sketch(arc.path.with_name("КР.ifc"), turn=turn)
    frame.wall("Party", *PARTY, rating="53")
    assert party_wall(together(arc, frame)) == (15, 53)


@pytest.mark.parametrize("origin", [(100, 0, 0), (0, 0, 50), (1.5, 0, 0), (0, 0, 1.5), (8.5, 0, 0)])
def test_files_that_do_not_lie_on_each_other_bar_a_pass(arc, origin):
    arc.wall("Party", *PARTY, rating="53")
    frame = Sketch(arc.path.with_name("КР.ifc"), origin=origin)
    frame.wall("Core", *PARTY)
    frame.slab("Floor", (0, 8.2), (0, 5), (-0.2, 0))
    [note] = [each for each in together(arc, frame).notes if each.kind == "files_misaligned"]
    assert note.blocking
    assert "'КР.ifc' does not lie on 'АР.ifc'" in note.text.en


def test_conversions_that_part_the_files_are_believed(arc):
    frame = Sketch(arc.path.with_name("КР.ifc"))
    frame.wall("Party", *PARTY)
    on_map(arc, 500_000.0, 6_000_000.0)
    on_map(frame, 500_300.0, 6_000_000.0)
    assert notes_of(together(arc, frame))["files_misaligned"]


@pytest.mark.parametrize("rated", [0, 1])
def test_a_wall_that_both_hold_is_one_however_it_is_named_and_drawn(arc, frame, rated):
    corners = [(4, 0), (4.2, 0), (4.2, 2), (4.2, 5), (4, 5)]
    walls = arc.wall("Party", *PARTY), frame.prism("IfcWallStandardCase", "Ст-1", corners, (0, 3))
    (arc, frame)[rated].properties(walls[rated], "Pset_WallCommon", AcousticRating="53")
    building = together(arc, frame)
    assert party_wall(building) == (15, 53)
    assert notes_of(building)["parts_shared"] is False


def test_the_worse_rating_of_two_copies_is_not_outranked(arc, frame):
    arc.wall("Party", *PARTY, rating="53")
    frame.wall("Core", *PARTY, rating="40")
    assert party_wall(together(arc, frame))[1] in (40, None)


def test_one_global_id_in_one_place_is_one_part(arc, frame):
    wall = arc.wall("Party", (4, 4.2), (0, 4.5), rating="53")
    frame.wall("Core", *PARTY).GlobalId = wall.GlobalId
    assert party_wall(together(arc, frame)) == (15, 53)


def test_one_global_id_in_two_places_is_two_parts(arc, frame):
    frame.wall("Outer", *PARTY, rating="53").GlobalId = arc.west.GlobalId
    building = together(arc, frame)
    assert party_wall(building) == (15, 53)
    assert not {"parts_shared", "part_moved_between_files"} & set(notes_of(building))


def test_a_wall_moved_between_revisions_bars_a_pass(arc, frame):
    wall = arc.wall("Party", (4, 4.1), (0, 5))
    frame.wall("Party", (4.1, 4.2), (0, 5)).GlobalId = wall.GlobalId
    assert notes_of(together(arc, frame))["part_moved_between_files"]


@pytest.mark.parametrize("is_cut", [True, False])
def test_a_door_whose_wall_is_in_the_other_file(arc, frame, is_cut):
    wall = frame.wall("Party", *PARTY, rating="53")
    if is_cut:
        frame.hole(wall, *DOORWAY)
    arc.box("IfcDoor", "Door", (4.05, 4.1), (1.05, 1.95), (0, 1.9))
    [element] = parting(together(arc, frame), "A", "B")
    assert (element.area, openings_of(element)) == (15, [("door", 2 if is_cut else 1.71)])


def test_a_door_beside_an_opening_in_a_cross_wall_stays_in_its_own_wall(arc, frame):
    frame.hole(frame.wall("Cross", (3, 5), (-0.3, 0)), (3.5, 4.7), (-0.4, 0.1), (0, 2.2))
    frame.wall("Party", *PARTY, rating="53")
    arc.box("IfcDoor", "Door", (4.05, 4.1), (0.1, 1), (0, 1.9))
    building = together(arc, frame)
    [element] = parting(building, "A", "B")
    assert openings_of(element) == [("door", 1.71)]
    assert "opening_not_placed" not in notes_of(building)


def test_the_doors_and_holes_of_both_copies_are_kept(arc, frame):
    one, other = arc.wall("Party", *PARTY, rating="53"), frame.wall("Core", *PARTY)
    arc.door(one, *DOORWAY)
    frame.door(other, (4, 4.2), (1, 2))
    frame.door(other, (4, 4.2), (3, 3.8))
    [element] = parting(together(arc, frame), "A", "B")
    assert sorted(openings_of(element)) == [("door", 1.6), ("door", 2)]

    frame.hole(other, (3.9, 4.3), (4, 5), (0, 2))
    arc.hole(one, (3.9, 4.3), (4, 5), (0, 2))
    in_both = together(arc, frame)
    arc.file.remove(one.HasOpenings[-1].RelatedOpeningElement)
    assert parting(together(arc, frame), "A", "B") == parting(in_both, "A", "B") != [element]


def test_an_empty_opening_whose_wall_is_in_the_other_file(arc, frame):
    wall = frame.wall("Party", *PARTY, rating="53")
    arc.box("IfcOpeningElement", None, *DOORWAY)
    building = together(arc, frame)
    frame.hole(wall, *DOORWAY)
    arc = Sketch(arc.path)
    arc.two_rooms()
    expected = together(arc, frame)
    assert (building.elements, notes_of(building)) == (expected.elements, notes_of(expected))


def test_slabs_cut_differently_are_one_leaf(tmp_path, frame):
    arc = Sketch(tmp_path / "АР.ifc")
    arc.two_floors()
    arc.slab("Floor", (0, 4), (0, 5), (3, 3.3), rating="53")
    for x in (-0.4, 2), (2, 4.4):
        frame.slab("Plank", x, (-0.4, 5.4), (3, 3.22))
    assert party_wall(together(arc, frame)) == (20, 53)


def test_a_room_that_both_hold_is_one(arc, frame):
    arc.a.LongName = "Спальня"
    frame.wall("Party", *PARTY, rating="53")
    copy = frame.room("101", (-0.02, 4), (0, 5), (-0.1, 3))
    building = together(arc, frame)
    assert [space.number for space in building.spaces] == ["A", "B"]
    assert notes_of(building)["rooms_shared"] is False

    copy.LongName = "Кладовая"
    assert notes_of(together(arc, frame))["room_differs_between_files"]


def test_the_same_file_twice_counts_once(arc):
    arc.wall("Party", *PARTY, rating="53")
    [path] = written(arc)
    (copy := path.with_name("копия.ifc")).write_bytes(path.read_bytes())
    building = read_ifc([copy, path])
    assert building.elements == read_ifc(path).elements
    assert "file_repeated" in notes_of(building)
    assert [file.name for file in checker.check([path, str(path)]).files] == ["АР.ifc"]


def test_a_refusal_names_the_file_at_fault(arc, frame):
    paths = written(arc, frame)
    frame.path.write_text(frame.text()[:-200])
    with pytest.raises(checker.InputError, match=r"^[^,]*КР.ifc: the file is truncated"):
        checker.check(paths)
    with pytest.raises(checker.InputError, match=r"house.json: only the IFC models"):
        checker.check([arc.path, "house.json"])
    with pytest.raises(checker.InputError, match="no file is given"):
        checker.check([])


def test_the_commands_take_several_files(arc, frame, tmp_path, capsys):
    frame.wall("Party", *PARTY, rating="53")
    paths = list(map(str, written(frame, arc)))
    main(["check", *paths, "--format", "json"])
    files = json.loads(capsys.readouterr().out)["files"]
    assert [file["name"] for file in files] == ["АР.ifc", "КР.ifc"]
    assert len({file["sha256"] for file in files}) == 2
    assert main(["import", *paths]) == 0
    assert 53 in [each.get("rw") for each in json.loads(capsys.readouterr().out)["constructions"]]
    assert main(["template", *paths, "-o", str(tmp_path / "inputs.csv")]) == 0


@needs_models
def test_a_real_model_split_in_two_gives_the_same_findings(tmp_path):
    whole, paths = MODELS / "ru_revit_two_flats.ifc", [tmp_path / "АР.ifc", tmp_path / "КР.ifc"]
    for path, is_structure in zip(paths, (False, True), strict=True):
        model = ifcopenshell.open(whole)
        walls = [wall for wall in model.by_type("IfcWall") if re.search("несущ|НАРУЖ", wall.Name)]
        bearing = {
            each.id() for each in (*walls, *model.by_type("IfcSlab"), *model.by_type("IfcRoof"))
        }
        assert walls
        cuts = {r.RelatedOpeningElement.id(): r.RelatingBuildingElement.id() for r in voids(model)}
        for each in model.by_type("IfcElement") + model.by_type("IfcSpace"):
            if (cuts.get(each.id(), each.id()) in bearing) != is_structure:
                model.remove(each)
        model.write(path)

    def findings(source):
        report = checker.check(source, category="Б", building_type="residential")
        return [(f.clause, f.subject, f.status, f.actual) for f in report.findings]

    assert findings(paths) == findings(whole)

    alone = checker.check(paths[0], category="Б", building_type="residential")
    assert alone.verdict == "incomplete"
    assert "structure_missing" in notes_of(read_ifc(paths[0]))


def voids(model):
    return model.by_type("IfcRelVoidsElement")


@needs_models
def test_the_bimcollab_pair_is_one_building():
    building = read_ifc([MODELS / "bimcollab_str.ifczip", MODELS / "bimcollab_arc.ifczip"])
    shared = sum(element.area for element in parting(building, "00.20", "00.21"))
    assert shared == pytest.approx(17.34, abs=0.02)
    alarms = {"files_misaligned", "part_moved_between_files", "opening_not_placed"}
    assert not alarms & set(notes_of(building))
