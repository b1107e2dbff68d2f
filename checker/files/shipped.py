"""Where the data that ships with the package lies."""

from pathlib import Path

from checker.cache import PACKAGE


def shipped(folder: str) -> Path:
    """Return `rules`, `schemas` or `fixtures`: in a wheel's package, or beside a checkout's."""
    in_wheel = PACKAGE / "shipped" / folder
    return in_wheel if in_wheel.is_dir() else PACKAGE.parent / folder
