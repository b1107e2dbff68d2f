"""The pieces that opinion.typ knows how to set. Every word in them is data, never markup."""

from collections.abc import Iterable, Sequence
from typing import Any

from checker.model.text import printable
from checker.reports.fitting import and_more, shortened
from checker.reports.phrases import Phrases

Block = dict[str, Any]
Cell = str | int | Sequence[str | None] | None
"""A sequence is the lines of one cell."""

_LONGEST = 4000


def plain(words: str) -> str:
    return printable(shortened(words, _LONGEST))


def heading(words: str, level: int = 1) -> Block:
    return {"kind": "heading", "text": plain(words), "level": level}


def paragraph(words: str, kind: str = "paragraph") -> Block:
    return {"kind": kind, "text": plain(words)}


def lead(words: str) -> Block:
    """A paragraph that stays on the page of what it introduces."""
    return paragraph(words, "lead")


def note(words: str) -> Block:
    return paragraph(words, "note")


def bullets(items: Iterable[str]) -> Block:
    return {"kind": "bullets", "items": [plain(item) for item in items]}


def table(columns: Sequence[tuple[str, float]], rows: Iterable[Sequence[Cell]]) -> Block:
    """`columns` are heads with their shares of the width; empty heads give no header."""
    return {
        "kind": "table",
        "heads": [head for head, _ in columns if head],
        "widths": [width for _, width in columns],
        "rows": [[_lines(cell) for cell in row] for row in rows],
    }


def picture(svg: str, caption: str, height: float) -> Block:
    """`height` is the most that it may take, in cm."""
    return {"kind": "picture", "svg": svg, "caption": plain(caption), "height": height}


def some(items: Iterable[str], most: int, say: Phrases) -> list[str]:
    """The first few distinct items, and how many more there are."""
    distinct = list(dict.fromkeys(filter(None, items)))
    more = len(distinct) - most
    if more <= 1:
        return distinct
    return [*distinct[:most], "…" + and_more(more)(say.lang)]


def left_out(count: int, say: Phrases) -> list[Block]:
    """Nothing is cut in silence."""
    words = say(
        f"Не показано: {count}. Полный перечень — в отчётах HTML и JSON.",
        f"Not shown: {count}. The HTML and JSON reports list everything.",
    )
    return [note(words)] if count > 0 else []


def _lines(cell: Cell) -> list[str]:
    lines = [str(cell)] if isinstance(cell, str | int) else cell or ()
    return [plain(line) for line in lines if line]
