"""Elements that a model gave once, and that have since become part of another."""

import hashlib
import re
from collections import defaultdict

from checker.model.building import Building
from checker.model.fabric import Element

_ELEMENT_ID = re.compile(r"([wfx]-[0-9a-f]{8})(?:-\d+)?")
_PREFIXES = {"wall": "w", "floor": "f", "facade": "x"}


class FormerElements:
    """An element is named by its rooms and one of its parts, so any of them may have named it."""

    def __init__(self, building: Building) -> None:
        self._building = building
        self._heirs: defaultdict[str, list[Element]] = defaultdict(list)

    def heirs_of(self, id: str) -> list[Element]:
        """Return the elements between the same rooms that hold the part which an id was made of."""
        if not (named := _ELEMENT_ID.fullmatch(id.strip().lower())):
            return []
        for element in () if self._heirs else self._building.elements:
            for anchor in element.ifc if element.kind in _PREFIXES else ():
                key = "\n".join([*sorted(element.space_ids), anchor]).encode(errors="replace")
                former = f"{_PREFIXES[element.kind]}-{hashlib.sha256(key).hexdigest()[:8]}"
                self._heirs[former].append(element)
        return self._heirs.get(named[1], [])
