"""Whether the report of a spoiled model says anything new about the spoiled place."""

import sys
from collections import Counter
from pathlib import Path

import checker
from checker.model.report import Finding, Report
from checker.readers.ifc import read_ifc

_WHOLE_MODEL = ""
_TRACE_OF_EDITING = "possibly_truncated"
"""A note that loose records may cause, and a real export with the same fault would not."""


def warm_up(path: Path) -> None:
    """Load the reader here. A check loads it in a process of its own, and so anew each time."""
    if "checker.readers.ifc.describing.building" not in sys.modules:
        read_ifc(path)


def check(path: Path) -> Report:
    return checker.check(path, only="9", category="Б", building_type="residential", lang="en")


def open_findings(report: Report) -> list[Finding]:
    return [each for each in report.findings if each.status in ("fail", "unknown")]


def blocked(report: Report) -> Counter[tuple[str, str]]:
    """Return how many blocking notes of each kind name each room and part, or name none."""
    return Counter(
        (note.kind, name)
        for note in report.remarks
        if note.blocking
        for name in {*note.spaces, *note.ifc} or {_WHOLE_MODEL}
    )


def new_alarms(before: Report, after: Report, place: frozenset[str]) -> list[str]:
    """Return the kinds of failure, unknown and blocking note that are new and concern the place.

    `place` holds the GlobalIds of rooms and parts. A finding is old if the same rooms had one of
    that status and quantity, whatever its id. A note is old unless more notes of its kind name
    something of the place, or the whole model, than did before: other wording is not enough.
    """
    old = set(map(_gist, open_findings(before)))
    alarms: set[str] = {
        each.status
        for each in open_findings(after)
        if _gist(each) not in old and place & {*each.spaces, *each.ifc}
    }
    notes = blocked(after) - blocked(before)
    alarms |= {kind for kind, name in notes if name in place | {_WHOLE_MODEL}}
    return sorted(alarms - {_TRACE_OF_EDITING})


def _gist(finding: Finding) -> object:
    return finding.status, finding.quantity, frozenset(finding.spaces)
