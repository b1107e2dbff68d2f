"""Spoiling a model never leaves its report as good as before. benchmarks/spoiling says how."""

from dataclasses import replace

import ifcopenshell
import pytest

from benchmarks.spoiling import editing, ratings
from benchmarks.spoiling.bases import FIXTURE, write_fixture
from benchmarks.spoiling.kinds import KINDS, Spoiling
from benchmarks.spoiling.oracle import new_alarms
from benchmarks.spoiling.records import Records
from benchmarks.spoiling.targets import Base
from benchmarks.spoiling.trials import Outcome, draw, run
from checker.model.report import Remark

SEED = 1

pytestmark = pytest.mark.skipif("sys.platform != 'linux'", reason="each trial runs in a fork")


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    path = tmp_path_factory.mktemp("spoiling") / "block.ifc"
    write_fixture(path, storeys=2)
    return Base(FIXTURE, path)


def test_the_block_passes_and_its_pass_rests_on_every_sort_of_part(base):
    assert base.report.verdict == "pass"
    for role in ("wall", "floor", "door", "window", "facade"):
        assert any(target.role == role and target.rooms for target in base.targets), role


@pytest.mark.parametrize("kind", KINDS)
def test_a_spoiling_is_noticed(base, kind, tmp_path):
    [(trial, outcome)] = run([next(draw([base], [kind], SEED))], tmp_path)
    assert outcome.alarms, f"{trial}; {outcome}; kept in {tmp_path}"
    # These files are well formed, so a refusal would mean that the spoiling broke one.
    assert "refused" not in outcome.alarms


def test_the_patched_text_is_the_edited_model(base, tmp_path):
    path = tmp_path / "block.ifc"
    path.write_bytes(base.records.edited(base.model, lambda: None))
    model = ifcopenshell.open(path)
    wall = next(each for each in model.by_type("IfcWall") if each.HasOpenings)

    def edit():
        editing.delete(model, [wall, *editing.openings(wall)])
        ratings.rate(model, model.by_type("IfcDoor")[0], {"Rw": 12})

    patched = ifcopenshell.file.from_string(Records(path).edited(model, edit).decode())
    assert len(patched.by_type("IfcWall")) == len(base.model.by_type("IfcWall")) - 1
    assert set(map(str, patched)) == set(map(str, model))


def test_a_trial_that_changes_nothing_is_a_miss(base, tmp_path):
    idle = replace(next(draw([base], ["weaken"], SEED)), spoiling=Spoiling("", lambda: None))
    assert [outcome for _, outcome in run([idle], tmp_path)] == [Outcome([])]


@pytest.mark.parametrize(
    ("note", "alarms"),
    [
        (Remark(kind="gap", text="", blocking=True, spaces=["here"]), ["gap"]),
        (Remark(kind="gap", text="", blocking=True), ["gap"]),
        (Remark(kind="gap", text="", blocking=True, spaces=["elsewhere"]), []),
        (Remark(kind="gap", text="", spaces=["here"]), []),
        (Remark(kind="old", text="in other words", blocking=True, ifc=["here"]), []),
    ],
)
def test_only_a_new_blocking_note_on_the_place_counts(base, note, alarms):
    old = Remark(kind="old", text="", blocking=True, ifc=["here"])
    before, after = (base.report.model_copy(update={"remarks": [each]}) for each in (old, note))
    assert new_alarms(before, after, frozenset({"here"})) == alarms


def test_only_a_new_failure_at_the_place_counts(base):
    passed = next(each for each in base.report.findings if each.status == "pass")
    failed = base.report.model_copy(
        update={"findings": [passed.model_copy(update={"status": "fail"})]}
    )
    assert new_alarms(base.report, failed, frozenset(passed.spaces)) == ["fail"]
    assert new_alarms(base.report, failed, frozenset({"elsewhere"})) == []
    assert new_alarms(failed, failed, frozenset(passed.spaces)) == []
