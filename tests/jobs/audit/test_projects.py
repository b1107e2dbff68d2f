"""Which files make a project."""

import json

import pytest

from checker import check
from checker.jobs.audit.projects import find_projects
from checker.reports.formats import writer_for
from tests.jobs.audit.projects import INPUTS, lay_out, wall
from tests.support import hostile_description, two_rooms

REPORT = '{"format":"noisenorm-report/1"}'


@pytest.fixture
def found(tmp_path):
    def search(files):
        projects, strays = find_projects(lay_out(tmp_path, files), tmp_path / "out")
        return (
            {p.name: str(p.refused or "") or [f.name for f in p.files] for p in projects},
            {s.path.relative_to(tmp_path).as_posix(): s.blocking for s in strays},
        )

    return search


def empty(*names):
    return dict.fromkeys(names, "")


def test_loose_models_take_the_files_named_after_them(found):
    names = ["Дом 1.IFC", "дом 1.xlsx", "Дом 1.2.ifc", "Дом 1.2.site.geojson", "Дом 10.xlsx"]
    assert found(empty(*names, "~$дом 1.xlsx", "letter.pdf", "tower.rvt")) == (
        {
            "Дом 1.IFC": ["Дом 1.IFC", "дом 1.xlsx"],
            "Дом 1.2.ifc": ["Дом 1.2.ifc", "Дом 1.2.site.geojson"],
        },
        {"Дом 10.xlsx": True, "letter.pdf": False, "tower.rvt": True},
    )


def test_a_subfolder_is_a_project_and_may_be_grouped(found):
    files = empty("2024/a/m.ifc", "2024/a/data.xlsx", "2024/a/old/data.xlsx", "2024/a/m.rvt")
    files |= {"2024/a/x.yaml": "format: noisenorm-mapping/1", "2024/a/b.yaml": INPUTS % 52}
    assert found(files) == (
        {"2024/a": ["m.ifc", "b.yaml", "data.xlsx", "x.yaml"]},
        {"2024/a/old/data.xlsx": True, "2024/a/m.rvt": False},
    )


@pytest.mark.parametrize("where", ["", "p/"])
def test_two_models_are_never_chosen_between(found, where):
    projects, _ = found({f"{where}a.ifc": "", f"{where}a.json": wall()})
    (reason,) = projects.values()
    assert "several models: a.ifc, a.json" in reason


def test_settings_list_the_files_of_one_building(found):
    files = empty("p/arc.ifc", "p/str.ifc") | {"p/audit.yaml": "models: [arc.ifc, str.ifc]"}
    assert found(files) == ({"p": ["arc.ifc", "str.ifc"]}, {})


def test_settings_choose_the_model_and_the_inputs(found):
    settings = "model: b.ifc\ninputs: [data/z.csv, ../street.geojson]\nignore: [old]"
    files = empty("p/a.ifc", "p/b.ifc", "p/data/z.csv", "p/old/a.ifc", "street.geojson")
    assert found(files | {"p/audit.yaml": settings}) == (
        {"p": ["b.ifc", "z.csv", "street.geojson"]},
        {"p/a.ifc": False, "p/old/a.ifc": False},
    )


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("category: B", "ambiguous"),
        ("categry: Б", "categry"),
        ("code: sn-1", "no code"),
        ("inputs: [../../x.csv]", "outside the audited folder"),
    ],
)
def test_bad_settings_stop_only_their_project(found, settings, cause):
    projects, _ = found(empty("p/a.ifc", "q/a.ifc") | {"p/audit.yaml": settings})
    assert cause in projects["p"]
    assert projects["q"] == ["a.ifc"]


def test_inputs_reports_and_earlier_audits_are_no_projects(found):
    files = {"inputs.yaml": "# for format: noisenorm/1\n" + INPUTS % 52, "report.json": REPORT}
    files |= {"all/2023/.noisenorm-audit/format": "", "all/2023/summary.csv": ""}
    assert found(files) == ({}, {"inputs.yaml": True, "report.json": False})


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_reports_beside_a_model_are_not_its_inputs(found, tmp_path, lang):
    report, names = check(two_rooms(rw=52), only="9.7", lang=lang), ["a.csv", "a.json", "a.xlsx"]
    for path in (tmp_path / name for name in names):
        path.write_bytes(writer_for(path)(report))
    assert found(empty("a.ifc")) == ({"a.ifc": ["a.ifc"]}, dict.fromkeys(names, False))


def test_a_description_is_known_by_its_elements_and_a_damaged_one_is_kept(found):
    files = {"a.json": json.dumps(hostile_description()), "a.x.json": "{", "b.json": "{"}
    assert found(files) == ({"a.json": ["a.json", "a.x.json"], "b.json": ["b.json"]}, {})


def test_a_subfolder_without_a_model_is_accounted_for(found):
    projects, _ = found(empty("p/model.rvt"))
    assert "no IFC model" in projects["p"]
    assert "model.rvt" in projects["p"]


def test_a_link_back_to_the_folder_is_not_followed(found, tmp_path):
    (tmp_path / "loop").symlink_to(tmp_path)
    assert found(empty("a.ifc")) == ({"a.ifc": ["a.ifc"]}, {})
