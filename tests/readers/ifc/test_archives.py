import io
import struct
import zipfile

import pytest

from checker.files import bounds
from checker.model.problems import InputError
from tests.readers.ifc.builder import Sketch
from tests.readers.ifc.test_files import named

FLAGS, UNPACKED_SIZE = 8, 24  # Offsets in a ZIP directory entry.


@pytest.fixture
def m(tmp_path):
    return Sketch(tmp_path / "модель.ifczip")


def packed(members, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def declaring(content, offset, layout, value):
    archive = bytearray(packed({"a.ifc": content}))
    struct.pack_into(layout, archive, archive.rindex(b"PK\1\2") + offset, value)
    return bytes(archive)


JUNK = {"Дом/": b"", "__MACOSX/Дом/._А.IFC": b"x", "Дом/._А.IFC": b"x", ".DS_Store": b"x"}


@pytest.mark.parametrize(
    "pack",
    [
        lambda content: packed({**JUNK, "Дом/А.IFC": content, "readme.txt": b"x"}),
        lambda content: packed({**JUNK, "model": content}),
        lambda content: packed({"a.ifcxml": content}),
        lambda content: packed({"a.ifczip": packed({"a.ifc": content})}),
    ],
)
def test_the_model_is_found(m, pack):
    content = named(m)
    assert m.read(pack(content)) == m.read(content)


REFUSED = {
    "holds 2.*'a.ifc', 'b/a.ifcxml'": lambda c: packed({"a.ifc": c, "b/a.ifcxml": c}),
    "holds 0.*'a.rvt'": lambda c: packed({"a.rvt": c, "b.pdf": c}),
    "password": lambda c: declaring(c, FLAGS, "<H", 1),
    "exceeds 2 GB": lambda c: declaring(c, UNPACKED_SIZE, "<I", 3 * 1024**3),
    "packed over 200 times": lambda c: declaring(c, UNPACKED_SIZE, "<I", 1024**3),
    "archive is damaged": lambda c: declaring(c, UNPACKED_SIZE, "<I", 100),
    "Deflate": lambda c: packed({"a.ifc": c}, zipfile.ZIP_BZIP2),
    "archives in archives": lambda c: packed({"a": packed({"b": packed({"c": c})})}),
    "ifczip/Дом.ifc: the file is truncated": lambda c: packed({"Дом.ifc": c[:-50]}),
    "a RAR archive": lambda c: b"Rar!\x1a\x07\x00" + c,
    "a Revit or Office file": lambda c: b"\xd0\xcf\x11\xe0" + c,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_bad_archive_is_refused(m, cause):
    with pytest.raises(InputError, match=cause):
        m.read(REFUSED[cause](named(m)))


def test_a_plain_file_has_the_same_size_limit(m, monkeypatch):
    monkeypatch.setattr(bounds, "MAX_MODEL_BYTES", 100)
    with pytest.raises(InputError, match="exceeds"):
        m.read(named(m))
