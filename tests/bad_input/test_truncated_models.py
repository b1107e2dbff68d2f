"""A model that was cut short is not taken for a smaller building."""

import pytest

from checker.readers.ifc.notes import Notes
from checker.readers.ifc.opening.source import open_model
from tests.support import FIXTURES

WHOLE = (FIXTURES / "block_of_flats.ifc").read_bytes()
CLOSING = b"\nENDSEC;\nEND-ISO-10303-21;\n"


def written(folder, content):
    (path := folder / "model.ifc").write_bytes(content)
    return path


def up_to_the_end_of(record, share=1.0):
    return WHOLE[: WHOLE.index(b"\n", WHOLE.rindex(record, 0, int(len(WHOLE) * share)))]


@pytest.mark.parametrize("closing", [b"", CLOSING, b"\nEND-ISO-10303-21;\n"])
@pytest.mark.parametrize("percent", range(3, 100, 8))
def test_a_cut_within_a_record(refused, tmp_path, percent, closing):
    cut = WHOLE[: len(WHOLE) * percent // 100].rstrip(b";\r\n")
    assert "is truncated" in refused("check", written(tmp_path, cut + closing))


@pytest.mark.parametrize("share", [0.2, 0.5, 0.8])
@pytest.mark.parametrize("record", [b"=IFCLOCALPLACEMENT", b"=IFCPROPERTYSET("])
def test_a_cut_between_records_with_the_closing_lines_put_back(refused, tmp_path, record, share):
    path = written(tmp_path, up_to_the_end_of(record, share) + CLOSING)
    assert "is truncated: the last record" in refused("check", path)


def test_a_single_sign_of_a_cut_blocks_a_pass(tmp_path):
    notes = Notes()
    open_model(written(tmp_path, up_to_the_end_of(b"=IFCMATERIALLAYER(") + CLOSING), notes)
    assert [note.kind for note in notes.all() if note.blocking] == ["possibly_truncated"]


def test_comments_and_an_unused_point_at_the_end_are_no_cut(tmp_path):
    data, _, _ = WHOLE.rpartition(b"ENDSEC;")
    ending = b"#999999=IFCCARTESIANPOINT((0.,0.,0.)) ;/* a */\r\nENDSEC;/* b */END-ISO-10303-21;"
    notes = Notes()
    open_model(written(tmp_path, data + ending), notes)
    assert notes.all() == []
