"""What the benchmarks share: the cost of a fresh process, and a result beside its target."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MODELS = ROOT.parent / "shared" / "models"
REPEATS = 9
_VERDICTS = (0, 1, 3)
"""The exit codes of a check that ran to its end."""


@dataclass(frozen=True)
class Command:
    arguments: Sequence[str | Path]
    exit_codes: Sequence[int] = (0,)


@dataclass(frozen=True)
class Cost:
    seconds: float
    """Wall time."""
    megabytes: float
    """The peak resident memory of the process, or of its largest child."""


def python(*arguments: str | Path) -> Command:
    return Command([sys.executable, *arguments])


def check(source: Path, *interpreter_options: str) -> Command:
    """A whole check with a JSON report, by the command installed beside this Python."""
    program = Path(sys.executable).with_name("noisenorm")
    arguments = ["check", str(source), "--format", "json"]
    return Command([sys.executable, *interpreter_options, program, *arguments], _VERDICTS)


def model(name: str) -> Path:
    if not (MODELS / name).is_file():
        sys.exit(f"this benchmark needs {MODELS / name}")
    return MODELS / name


def best(*commands: Command, repeats: int = REPEATS) -> list[Cost]:
    """Return each command's quickest run. They take turns, so that a slow spell hits them all."""
    warm_up()
    rounds = [[run(command)[0] for command in commands] for _ in range(repeats)]
    return [min(costs, key=lambda cost: cost.seconds) for costs in zip(*rounds, strict=True)]


def warm_up() -> None:
    compileall.compile_dir(ROOT / "checker", quiet=1)


def run(command: Command) -> tuple[Cost, str]:
    """Return what a process cost, and what it wrote to standard error."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        started = time.perf_counter()
        process = subprocess.Popen(command.arguments, cwd=ROOT, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        said = errors.read().decode(errors="replace")
    if process.returncode not in command.exit_codes or "Traceback" in said:
        sys.exit(f"{command.arguments} ended with {process.returncode}:\n{said}")
    return Cost(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)), said


def at_most(what: str, result: float, target: float) -> bool:
    return judged(f"{what}: {result:.2f} (target: at most {target:g})", result <= target)


def at_least(what: str, result: float, target: float) -> bool:
    return judged(f"{what}: {result:.2f} (target: at least {target:g})", result >= target)


def judged(line: str, is_met: bool) -> bool:
    print(f"  {line}: {'met' if is_met else 'MISSED'}", flush=True)
    return is_met
