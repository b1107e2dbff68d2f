"""What the reader set aside, repaired or could not make out, in words for the report."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from checker.model.text import Text, as_text
from checker.readers.ifc.notes import on_fabric, on_files, on_rooms, on_values

if TYPE_CHECKING:
    from checker.model.origins import Note

# Each `{}` takes one detail given to `Notes.add`.
_WORDS = on_files.WORDS | on_rooms.WORDS | on_fabric.WORDS | on_values.WORDS


class Notes:
    """Collects notes. Those that read the same are merged, unless they block different things."""

    def __init__(self) -> None:
        self._notes: dict[tuple[str, Text, bool, frozenset[str]], tuple[set[str], set[str]]] = {}

    def add(
        self,
        kind: str,
        *details: Text | str,
        spaces: Iterable[str] = (),
        ifc: Iterable[str] = (),
        blocking: bool = False,
    ) -> None:
        words, texts = _WORDS[kind], [as_text(detail) for detail in details]
        text = Text(
            words.ru.format(*(t.ru for t in texts)), words.en.format(*(t.en for t in texts))
        )
        spaces, ifc = list(spaces), list(ifc)
        # Dismissing one blocking note must not dismiss a namesake elsewhere in the building.
        subject = frozenset(spaces + ifc if blocking else ())
        rooms, parts = self._notes.setdefault((kind, text, blocking, subject), (set(), set()))
        rooms.update(spaces)
        parts.update(filter(None, ifc))

    def all(self) -> list["Note"]:
        """Return the notes, the blocking ones first."""
        from checker.model.origins import Note  # A model is opened before pydantic is loaded.

        notes = [
            Note(kind=kind, text=text, spaces=sorted(rooms), ifc=sorted(parts), blocking=blocking)
            for (kind, text, blocking, _), (rooms, parts) in self._notes.items()
        ]
        return sorted(notes, key=lambda n: (not n.blocking, n.kind, n.text.en, n.spaces, n.ifc))
