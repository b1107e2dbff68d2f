"""Trouble with standard output or error never reads as a verdict, and never hides one."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from checker.cli.console import PLAIN_SIGNS
from tests.support import FIXTURES, ROOT

HOUSE = str(FIXTURES / "compliant_house.yaml")
needs_dev_full = pytest.mark.skipif(not Path("/dev/full").exists(), reason="it needs /dev/full")


def run(*arguments, **streams):
    command = [sys.executable, "-m", "checker", *arguments, "--lang", "en"]
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run(command, cwd=ROOT, text=True, **streams)


@needs_dev_full
def test_output_that_is_lost_is_a_refusal():
    with Path("/dev/full").open("w") as full:
        done = run("check", HOUSE, stdout=full)
        assert run("check", HOUSE, stdout=full, stderr=full).returncode == 2
    assert done.returncode == 2
    assert done.stderr == "the output could not be written: No space left on device\n"


@needs_dev_full
def test_a_message_that_is_lost_changes_no_exit_code(tmp_path):
    with Path("/dev/full").open("w") as full:
        assert run("check", "absent.yaml", stderr=full).returncode == 2
        assert run("import", HOUSE, "-o", tmp_path / "a.json", stderr=full).returncode == 0


def test_the_verdict_outlasts_a_reader_that_leaves():
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w") as unread:
        done = run("check", HOUSE, "--format", "json", stdout=unread)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.skipif(sys.platform == "win32", reason="it needs preexec_fn")
def test_a_closed_output_leaves_the_verdict():
    done = run("check", HOUSE, preexec_fn=lambda: os.close(1))
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("encoding", ["cp866", "cp1251"])
def test_a_narrow_terminal_keeps_the_direction_of_a_limit(encoding):
    shown = "нужно ≥ 62, ≤ 58 → −4 дБ, 2 м² 字".encode(encoding, PLAIN_SIGNS).decode(encoding)
    assert shown == "нужно >= 62, <= 58 -> -4 дБ, 2 м2 ?"
