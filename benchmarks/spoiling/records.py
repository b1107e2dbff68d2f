"""Writes an edited model by patching its text: writing it whole costs as much as a check."""

import re
from collections.abc import Callable
from pathlib import Path

from .editing import Model


class Records:
    """The text of a model that has one record to a line, as IfcOpenShell writes it."""

    def __init__(self, path: Path) -> None:
        text = path.read_bytes()
        start, end = text.index(b"\n#") + 1, text.rindex(b"ENDSEC;")
        self._head, self._tail = text[:start], text[end:]
        lines = re.finditer(rb"^#(\d+) *=.*\n", text[start:end], re.MULTILINE)
        self._lines = {int(line[1]): line[0] for line in lines}

    def edited(self, model: Model, edit: Callable[[], object]) -> bytes:
        """Return the text of the model after the edit, which is made in the model too."""
        model.begin_transaction()
        edit()
        steps = model.transaction.operations
        model.end_transaction()
        touched: set[int] = set()
        for step in steps:
            touched.update(step.get("inverses", ()))
            if step["action"] != "batch_delete":
                touched.add(step["id"] if step["action"] == "edit" else step["value"]["id"])
        lines = dict(self._lines)
        for number in sorted(touched):
            try:
                lines[number] = f"{model.by_id(number).to_string()};\n".encode()
            except RuntimeError:
                lines.pop(number, None)
        return self._head + b"".join(lines.values()) + self._tail
