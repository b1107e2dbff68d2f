"""Files written by the first release still open and mean the same. Never regenerate them."""

import json
from pathlib import Path

from checker import check
from checker.readers.report import read_report
from tests.support import FIXTURES

STORED = Path(__file__).with_name("v1")


def test_a_report_opens_whole():
    stored = json.loads((STORED / "report.json").read_bytes())
    assert json.loads(read_report(STORED / "report.json").to_json()) == stored


def test_findings_keep_their_ids_and_questions_their_codes():
    stored = read_report(STORED / "report.json").findings
    now = check(FIXTURES / "compliant_house.yaml", only="9").findings
    assert {(f.id, f.review_code) for f in stored} <= {(f.id, f.review_code) for f in now}


def test_every_decision_in_a_models_workbook_still_holds():
    report = check(FIXTURES / "block_of_flats.ifc", category="Б", inputs=STORED / "inputs.xlsx")
    decisions = [finding.decision for finding in report.findings if finding.decision]
    assert [decision.lapsed for decision in decisions] == [False] * 52
