"""The styles and scripts that a page carries within it, and the policy that allows only them."""

import base64
import hashlib
from pathlib import Path

from markupsafe import Markup

STATIC = Path(__file__).parent / "static"
_SCRIPTS = ("dom.js", "finding.js", "list.js", "plans.js", "explorer.js", "main.js")


def report_css() -> Markup:
    return _read("base.css", "report.css")


def report_script() -> Markup:
    return Markup('"use strict";\n') + _read(*_SCRIPTS)


def content_policy(css: str, script: str) -> str:
    """Return a Content-Security-Policy that allows this style, this script and inline images."""
    return (
        f"default-src 'none'; style-src {_digest(css)}; script-src {_digest(script)}; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )


def svg_address(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _read(*names: str) -> Markup:
    return Markup("\n".join((STATIC / name).read_text(encoding="utf-8") for name in names))


def _digest(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"
