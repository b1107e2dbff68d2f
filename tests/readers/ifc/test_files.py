import io
import re
import zipfile

import pytest

from checker.model.problems import InputError
from tests.readers.ifc.builder import Sketch, notes_of


def named(m):
    m.room("1", (0, 4), (0, 5), name="PLACEHOLDER")
    return m.text().encode()


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(f"{name}.ifc", content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("Кухня 1".encode(), "Кухня 1"),
        ("Кухня 1".encode("cp1251"), "Кухня 1"),
        (rb"\X\CA\X\F3\X\F5\X\ED\X\FF 1", "Кухня 1"),
        (rb"K\X\FCche", "Küche"),
        ("Küche".encode("cp1252"), "Küche"),
    ],
)
def test_letters_survive_however_they_were_written(m, written, name):
    assert m.read(named(m).replace(b"PLACEHOLDER", written)).spaces[0].name == name


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_an_editor(m, encoding):
    content = named(m)
    assert m.read(content.decode().replace("\n", "\r\n").encode(encoding)) == m.read(content)


def test_an_archive(m):
    content = named(m)
    assert m.read(zipped(model=content)) == m.read(content)


def test_stars_for_absent_values_are_repaired_outside_strings(m):
    content = named(m).replace(b".AREA.,$", b".AREA.,*").replace(b"PLACEHOLDER", b"2*3,*,")
    [space] = m.read(content).spaces
    assert (space.name, space.area) == ("2*3,*,", 20)


@pytest.mark.parametrize("schema", [b"IFC2X_FINAL", b"IFC2X2_FINAL"])
def test_the_forerunners_of_ifc2x3_are_read_as_it(tmp_path, schema):
    m = Sketch(tmp_path / "old.ifc", "IFC2X3")
    m.two_rooms()
    m.box("IfcCovering", "Lining", (4, 4.02), (0, 5))
    m.wall("W", (4.02, 4.2), (0, 5))
    # Some classes had fewer attributes then.
    old = re.sub(rb"(IFCCOVERING.*),\$\);", rb"\1);", m.text().encode())
    building = m.read(old.replace(b"IFC2X3", schema))
    assert building.elements == m.read().elements
    assert notes_of(building)["schema_older"] is False


DAMAGE = {
    "truncated": lambda content: content[: len(content) * 3 // 4],
    "not an IFC file": lambda content: b"%PDF-1.7 and so on",
    "ifcXML": lambda content: b"<?xml version='1.0'?><ifcXML/>",
    "schema": lambda content: re.sub(rb"\(\('IFC\w+'", b"(('AUTOMOTIVE_DESIGN'", content),
    "damaged": lambda content: re.sub(rb"#\d+=IFCPOLYLINE.*\n", b"", content),
    "archive is damaged": lambda content: zipped(model=content)[:-40],
    "unit of length": lambda content: content.replace(b".LENGTHUNIT.", b".AREAUNIT."),
    "exactly one": lambda content: zipped(one=content, two=content),
}


@pytest.mark.parametrize("cause", DAMAGE)
def test_a_bad_file_is_refused_by_name(m, cause):
    with pytest.raises(InputError, match=f"модель.ifc: .*{cause}"):
        m.read(DAMAGE[cause](named(m)))


def test_a_model_without_rooms_is_refused(m):
    with pytest.raises(InputError, match=r"no rooms.*export"):
        m.read()
    m.root("IfcSpace", "1")
    with pytest.raises(InputError, match=r"solid geometry.*Export"):
        m.read()
