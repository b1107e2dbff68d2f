"""Spoil models that pass, and list what goes unnoticed: python -m benchmarks.spoiling"""

import argparse
import os
import shlex
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from .bases import FIXTURE, REAL, write_fixture, write_passing
from .kinds import KINDS
from .oracle import open_findings
from .targets import Base
from .trials import Outcome, Trial, draw, run

COMMAND = "python -m benchmarks.spoiling"
MODELS = Path("../shared/models")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(COMMAND, description="Exits with 1 if a spoiling is missed.")
    add = parser.add_argument
    add("--trials", type=int, default=1000)
    add("--seed", type=int, default=1)
    add("--model", action="append", help=f"{FIXTURE}, or a file of --models; may be repeated")
    add("--kind", action="append", choices=KINDS, help="may be repeated")
    add("--part", help="spoil only the part with this GlobalId")
    add("--jobs", type=int, default=1, help="trials run at once")
    add("--models", type=Path, default=MODELS, help="the folder of real models")
    add("--keep", type=Path, help="a folder for the passing models and the files of misses")
    return parser


def _base(name: str, models: Path, folder: Path) -> Base:
    path = folder / f"{Path(name).stem}.ifc"
    if name == FIXTURE:
        write_fixture(path)
    else:
        write_passing(models / name, path)
    base = Base(name, path)
    passed = sum(each.status == "pass" for each in base.report.findings)
    notes = sum(each.blocking for each in base.report.remarks)
    print(
        f"{name}: {passed} findings pass, on {len(base.targets)} parts; left out are "
        f"{len(open_findings(base.report))} that do not, and {notes} blocking notes",
        flush=True,
    )
    return base


def _print_miss(trial: Trial, outcome: Outcome, asked: argparse.Namespace) -> None:
    words = ["--model", trial.target.base.name, "--kind", trial.kind]
    words += ["--part", trial.target.part.GlobalId, "--seed", str(asked.seed), "--keep", "spoiled"]
    words += ["--models", str(asked.models)] if asked.models != MODELS else []
    print(f"MISS {trial.kind}: {trial}" + (f"; crashed: {outcome.crash}" if outcome.crash else ""))
    print(f"    {COMMAND} {shlex.join(words)}", flush=True)


def _print_table(results: Sequence[tuple[Trial, Outcome]]) -> None:
    def cell(kind: str | None, model: str | None) -> str:
        own = [
            o for t, o in results if kind in (None, t.kind) and model in (None, t.target.base.name)
        ]
        return f"{sum(not each.alarms for each in own)}/{len(own)}" if own else "-"

    models = sorted({trial.target.base.name for trial, _ in results})
    print("\nMisses/trials. " + ", ".join(f"{n}: {name}" for n, name in enumerate(models, 1)))
    print(" " * 22 + "".join(f"{n:>7}" for n in range(1, len(models) + 1)) + "      all  caught by")
    for kind in (*dict.fromkeys(trial.kind for trial, _ in results), None):
        alarms = Counter(name for t, o in results if t.kind == kind for name in o.alarms)
        cells = "".join(f"{cell(kind, model):>7}" for model in models)
        caught = ", ".join(f"{name} {count}" for name, count in alarms.most_common())
        print(f"{kind or 'all':22}{cells}{cell(kind, None):>9}  {caught}".rstrip())


def _processor_seconds() -> float:
    return sum(os.times()[:4])


def main() -> int:
    parser = _parser()
    asked = parser.parse_args()
    names = list(dict.fromkeys(asked.model or [FIXTURE, *REAL]))
    if min(asked.trials, asked.jobs) < 1:
        parser.error("--trials and --jobs must be at least 1")
    if absent := [n for n in names if n != FIXTURE and not (asked.models / n).is_file()]:
        parser.error(f"{asked.models / absent[0]} is not there; name the folder with --models")
    if asked.keep and any(
        (asked.models / n).parent.resolve() == asked.keep.resolve() for n in names
    ):
        parser.error("--keep must not be the models' own folder: they would be overwritten")
    results = []
    with tempfile.TemporaryDirectory() as scratch:
        folder = asked.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        bases = [_base(name, asked.models, folder) for name in names]
        prepared = _processor_seconds()
        trials = draw(bases, list(dict.fromkeys(asked.kind or KINDS)), asked.seed, asked.part)
        for trial, outcome in run(islice(trials, asked.trials), folder, asked.jobs):
            results.append((trial, outcome))
            if not outcome.alarms:
                _print_miss(trial, outcome, asked)
    if not results:
        parser.error("no pass rests on anything that these options would spoil")
    _print_table(results)
    misses = sum(not outcome.alarms for _, outcome in results)
    each = (_processor_seconds() - prepared) / len(results)
    print(f"\n{misses} missed in {len(results)} trials with seed {asked.seed}.")
    print(f"Processor time: {prepared:.0f} s to prepare, then {each:.2f} s a trial.")
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
