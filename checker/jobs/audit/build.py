"""Tells one build of the program from another, which its version number may not."""

import hashlib
from functools import cache

from checker.cache import PACKAGE

_UNREAD = {"__pycache__", "shipped"}
"""Rule packs have a digest of their own, and lie elsewhere in a checkout than in a wheel."""
_READ = {".py", ".yaml", ".j2", ".js", ".css", ".typ"}


@cache
def code_digest() -> str:
    """Return the SHA-256 of the package's source and data, whatever their line ends and place."""
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(PACKAGE).parts for path in PACKAGE.rglob("*")):
        path = PACKAGE.joinpath(*name)
        if path.suffix in _READ and _UNREAD.isdisjoint(name) and path.is_file():
            content = path.read_bytes().replace(b"\r\n", b"\n")
            digest.update("/".join(name).encode() + b"\0" + hashlib.sha256(content).digest())
    return digest.hexdigest()
