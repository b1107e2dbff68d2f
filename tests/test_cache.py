"""What is kept between runs gives the same report, and never outlives a change."""

import os
import pickle
import shutil
import subprocess
import sys
from importlib import import_module
from pkgutil import walk_packages

import pytest

from checker import cache, check, model
from checker.engine.packs import loading
from checker.engine.packs.linting import lint_problems
from checker.model.prebuilt import Prebuilt, core_arguments
from checker.model.text import Text
from tests.support import FIXTURES, ROOT, finding, saved, two_rooms

CODE = "sn-2.04.01-2020"


@pytest.fixture
def new_run(tmp_path, monkeypatch):
    """Return what forgets the packs that this process holds, over a copy of the rules."""
    shutil.copytree(ROOT / "rules", tmp_path / "rules")
    monkeypatch.setattr(loading, "shipped", lambda folder: tmp_path / folder)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))

    def forget():
        loading._shipped_pack.cache_clear()
        cache._stamp.cache_clear()

    forget()
    yield forget
    forget()


def test_remembered_rules_give_the_same_report_and_pass_their_examples(new_run, monkeypatch):
    first = check(FIXTURES / "school.yaml")
    new_run()
    monkeypatch.delattr(loading, "_read")
    assert check(FIXTURES / "school.yaml") == first
    assert list(lint_problems(loading.load_pack(CODE))) == []


def test_an_edited_rule_counts_at_once(new_run, tmp_path):
    check(two_rooms())
    path = tmp_path / "rules" / CODE / "9.7" / "1-residential.yaml"
    path.write_bytes(path.read_bytes().replace("Б: 52".encode(), "Б: 53".encode()))
    new_run()
    assert finding(check(two_rooms(rw=52)), table="9.2", row="8").status == "fail"


def test_a_damaged_or_unwritable_cache_changes_nothing(new_run, tmp_path, monkeypatch):
    first = check(two_rooms(rw=52))
    (kept,) = (tmp_path / "cache" / "noisenorm").glob(f"*/{CODE}")
    kept.write_bytes(kept.read_bytes()[:5000])
    new_run()
    assert check(two_rooms(rw=52)) == first
    monkeypatch.setenv("XDG_CACHE_HOME", str(kept))
    new_run()
    assert check(two_rooms(rw=52)) == first


def test_a_remembered_rule_still_knows_its_line(new_run):
    def places():
        rules = loading.load_pack(CODE).rules[::25]
        return [rule.written.place.problem(Text("", "")) for rule in rules]

    first = places()
    new_run()
    assert places() == first
    assert all(place.line for place in first)


def test_one_changed_byte_drops_a_value(new_run, tmp_path):
    kept = cache.Kept("limit")
    kept.keep("at least 52")
    assert kept.recall() == "at least 52"
    (file,) = (tmp_path / "cache").rglob("limit")
    file.write_bytes(file.read_bytes().replace(b"least 52", b"least 42"))
    assert kept.recall() is None


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no user ids")
def test_a_file_of_another_user_is_not_opened(new_run, monkeypatch):
    kept, me = cache.Kept("limit"), os.geteuid()
    kept.keep(52)
    monkeypatch.setattr(os, "geteuid", lambda: me + 1)
    assert kept.recall() is None


def descendants(base):
    return [each for child in base.__subclasses__() for each in (child, *descendants(child))]


def test_the_validator_of_every_model_can_be_kept():
    for module in walk_packages(model.__path__, "checker.model."):
        import_module(module.name)
    models = [each for each in descendants(Prebuilt) if each.__module__.startswith("checker.model")]
    assert len(models) > 80
    for each in models:
        assert pickle.loads(pickle.dumps(core_arguments(each)))[0]["type"]


BAD = two_rooms(rw=520, area="12,500", details={"gap": 20}) | {"spacez": []}
RUN = """
import sys
from checker.cli.main import main
main(["check", sys.argv[1], "--format", "json"])
print("derived" if "pydantic.plugin._loader" in sys.modules else "recalled")
"""


@pytest.mark.parametrize("source", [FIXTURES / "busy_street.yaml", BAD], ids=["good", "bad"])
def test_kept_validators_say_what_new_ones_say(source, tmp_path):
    path = saved(tmp_path, source) if isinstance(source, dict) else source
    environment = os.environ | {"XDG_CACHE_HOME": str(tmp_path / "cache")}
    command = [sys.executable, "-c", RUN, path]
    cold, warm = (
        subprocess.run(command, capture_output=True, env=environment, cwd=ROOT, check=True)
        for _ in range(2)
    )
    assert cold.stdout.split()[-1] == b"derived"
    assert warm.stdout.split()[-1] == b"recalled"
    assert warm.stdout.split()[:-1] == cold.stdout.split()[:-1]
    assert warm.stderr == cold.stderr
    assert bool(cold.stderr) == (source is BAD)
