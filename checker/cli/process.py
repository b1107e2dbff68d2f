"""Settings for a process that runs one command and ends. A library must not make them."""

import atexit
import gc
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import NoReturn


def tune() -> None:
    """Call before pydantic and numpy are imported."""
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Our arrays are small, and starting a pool of threads costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly all that a check allocates lives to its end, so looking for garbage is wasted time.
    gc.set_threshold(0 if sys.argv[1:2] == ["check"] else 1_000_000, 50, 100)
    # IfcOpenShell would build the grammars of its streaming reader, which is optional and unused.
    for unused in ("lark", "ifcopenshell.stream"):
        sys.modules.setdefault(unused, None)  # type: ignore[arg-type]


def run_and_exit(main: Callable[[], int]) -> NoReturn:
    """End without freeing each object in turn, but after every other exit handler has run."""
    codes: list[int] = []

    @atexit.register  # The first to be registered runs last.
    def end_at_once() -> None:
        for code in codes:
            for stream in (sys.stdout, sys.stderr):
                with suppress(Exception):  # Whatever is lost now follows a refusal.
                    stream.flush()
            os._exit(code)

    codes.append(main())
    sys.exit(codes[0])
