"""What the reader set aside, repaired or could not make out, in words for the report."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from checker.model.text import Text, as_text
from checker.readers.ifc.notes import on_fabric, on_files, on_rooms, on_values

if TYPE_CHECKING:
    from checker.model.origins import Note

# Each `{}` takes one detail given to `Notes.add`.
_WORDS = on_files.WORDS | on_rooms.WORDS | on_fabric.WORDS | on_values.WORDS


@dataclass
class _Entry:
    if_protected: bool
    spaces: set[str] = field(default_factory=set)
    ifc: set[str] = field(default_factory=set)
    area: float = 0.0


class Notes:
    """Collects notes. Those that read the same are merged, unless they block different things."""

    def __init__(self) -> None:
        self._notes: dict[tuple[str, Text, bool, frozenset[str]], _Entry] = {}

    def add(
        self,
        kind: str,
        *details: Text | str,
        spaces: Iterable[str] = (),
        ifc: Iterable[str] = (),
        blocking: bool = False,
        if_protected: bool = False,
        area: float = 0.0,
    ) -> None:
        words, texts = _WORDS[kind], [as_text(detail) for detail in details]
        text = Text(
            words.ru.format(*(t.ru for t in texts)), words.en.format(*(t.en for t in texts))
        )
        spaces, ifc = list(spaces), list(ifc)
        # Dismissing one blocking note must not dismiss a namesake elsewhere in the building.
        subject = frozenset(spaces + ifc if blocking or if_protected else ())
        entry = self._notes.setdefault((kind, text, blocking, subject), _Entry(if_protected))
        entry.spaces.update(spaces)
        entry.ifc.update(filter(None, ifc))
        entry.area += area

    def all(self) -> list["Note"]:
        """Return the notes, the blocking ones first."""
        from checker.model.origins import Note  # A model is opened before pydantic is loaded.

        notes = [
            Note(
                kind=kind,
                text=text,
                spaces=sorted(entry.spaces),
                ifc=sorted(entry.ifc),
                blocking=blocking,
                if_protected=entry.if_protected,
                area=round(entry.area, 2) or None,
            )
            for (kind, text, blocking, _), entry in self._notes.items()
        ]
        return sorted(notes, key=lambda n: (not n.blocking, n.kind, n.text.en, n.spaces, n.ifc))
