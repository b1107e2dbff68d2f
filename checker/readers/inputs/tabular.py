"""Rows of a workbook or a CSV file to the data of an inputs document."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from checker.files.documents import Document
from checker.files.names import file_name
from checker.files.tables import Row, cell_number, column_name
from checker.model.compass import FACINGS
from checker.model.fabric import RATINGS
from checker.model.problems import InputError, Location, Problem, did_you_mean, quoted, refusal
from checker.model.sheets import FACADES, LISTS_SHEET, PREFILLED, SPECTRUM_KINDS, Column
from checker.model.text import Text
from checker.readers.inputs.headers import Header, header_in, plain_word
from checker.readers.inputs.miscut import miscut_cells

_NO_HEADER = Text(
    "не найдена строка заголовков, например «Конструкция; Rw»; образец даёт noisenorm template",
    "no header row such as 'Construction; Rw' was found; noisenorm template writes a sample",
)
_NO_KEY = Text(
    "в строке есть значения, но не указано, к чему они", "the row has values but no name"
)
_DECIBELS = re.compile(r"(?i:\b(дБА?|dBA?|R.?w|L.?n.?w)\b)|\b[RL][AА](?![A-ZА-Я]{2})")
_DASHES = ("", "-", "–", "—")


@dataclass
class TableDocument(Document):
    """A document whose places are cells."""

    cells: dict[Location, str] = field(default_factory=dict)
    unread: list[tuple[Problem, bool]] = field(default_factory=list)
    """Sheets and columns of the user's own, each with whether it holds ratings or levels."""
    shown: set[tuple[str, str]] = field(default_factory=set)

    def problem(self, at: Location, cause: Text) -> Problem:
        return Problem(cause, self.file, place=self._cell(at))

    def cite(self, at: Location) -> str:
        return f"{file_name(self.file or '')}, {self._cell(at)}"

    def _cell(self, at: Location) -> str:
        known = (self.cells.get(at[:length]) for length in range(len(at), 0, -1))
        return next(filter(None, known), "")


def table_document(path: Path, sheets: Mapping[str, Sequence[Row]]) -> TableDocument:
    """`sheets` holds rows by sheet name; a CSV file is one sheet with no name."""
    reader = _Reader(TableDocument({}, str(path)))
    for name, rows in sheets.items():
        if name not in (LISTS_SHEET.ru, LISTS_SHEET.en):
            reader.read_sheet(name, rows)
    if not reader.found_header:
        raise refusal(_NO_HEADER, path)
    if reader.problems:
        raise InputError(*reader.problems)
    return reader.document


class _Reader:
    def __init__(self, document: TableDocument) -> None:
        self.document = document
        self.problems: list[Problem] = []
        self.found_header = False
        self._sheet_name = ""

    def read_sheet(self, name: str, rows: Sequence[Row]) -> None:
        self._sheet_name = name
        blocks = list(_blocks(rows))
        if rows and not blocks:
            cause = Text(
                "лист не прочитан: нет заголовков", "the sheet has no header and is not read"
            )
            self.document.unread.append((Problem(cause, self.document.file, place=name), False))
        for header, head, body in blocks:
            self.found_header = True
            self._check_heads(header, head.line, body)
            for row, index, cause in miscut_cells(header, head, body):
                self.problems.append(self._problem(row.line, index, cause))
            for row in body:
                self._read_row(header, row)

    def _check_heads(self, header: Header, line: int, body: Sequence[Row]) -> None:
        heads = [head for c in header.sheet.having("input") for head in (c.head.ru, c.head.en)]
        heads += [column.field for column in header.sheet.having("input")]
        for index, (column, typed) in enumerate(zip(header.columns, header.cells, strict=True)):
            if column and column.role != "info" and header.columns.index(column) < index:
                cause = Text("столбец повторяется: ", "the column is repeated: ") + quoted(typed)
                self.problems.append(self._problem(line, index, cause))
            if column or not any(row.cells[index] for row in body):
                continue
            cause = Text("неизвестный столбец ", "unknown column ") + quoted(typed)
            if get_close_matches(typed.casefold(), map(str.casefold, heads), cutoff=0.75):
                self.problems.append(self._problem(line, index, cause + did_you_mean(typed, heads)))
            else:
                cause += Text(" не прочитан", " is not read")
                has_numbers = any(re.search(r"\d", row.cells[index]) for row in body)
                is_acoustic = has_numbers and bool(_DECIBELS.search(typed))
                self.document.unread.append((self._problem(line, index, cause), is_acoustic))

    def _read_row(self, header: Header, row: Row) -> None:
        filled = {
            column.field: (column, index, _unguarded(row.cells[index]))
            for index, column in enumerate(header.columns)
            if column and row.cells[index] not in _DASHES
        }
        prefilled = _prefilled(filled.pop(PREFILLED.field, (None, 0, ""))[2])
        if filled.keys() & {"from_storey", "to_storey"}:
            prefilled = {}  # the template writes no such row, so all of it is the user's
        untouched = {
            name
            for name, (column, _, text) in filled.items()
            if column.role == "input" and _same(column, text, prefilled.get(name))
        }
        if header.sheet is FACADES and "direction" in filled:
            direction = _choice(FACINGS, filled["direction"][2]) or ""
            self.document.shown |= {(direction, name) for name in untouched}
        if prefilled.get("evidence.kind") == "lab_test" and RATINGS & (filled.keys() - untouched):
            untouched.discard("evidence.kind")  # or the new value would escape the margin
        entries = [
            entry
            for name, entry in filled.items()
            if entry[0].role != "info" and name not in untouched
        ]
        roles = {column.role for column, _, _ in entries}
        if "input" not in roles:
            return
        if "key" not in roles and header.sheet.having("key"):
            self.problems.append(self._problem(row.line, 0, _NO_KEY))
            return
        self._add_record(header.sheet.collection, row.line, entries)

    def _add_record(
        self, collection: str, line: int, entries: list[tuple[Column, int, str]]
    ) -> None:
        data, cells = self.document.data, self.document.cells
        record: dict[str, Any] = {}
        at: Location = (collection,)
        if collection == "building":
            record = data.setdefault(collection, {})
        else:
            at = (collection, len(data.setdefault(collection, [])))
            data[collection].append(record)
        cells[at] = self._place(line, 0)
        if collection == "levels":
            record["id"] = self.document.cite(at)  # unless the row gives itself a label
        values = {column.field: self._value(column, text, line, i) for column, i, text in entries}
        spectrum = values.pop("spectrum", None)
        for column, index, _ in entries:
            if column.field not in values:
                continue
            path = _path(column, spectrum)
            if path is None:
                cause = Text("укажите величину: R, Ln или Dn,e", "name the quantity: R, Ln or Dn,e")
                self.problems.append(self._problem(line, index, cause))
                return
            _put(record, path, values[column.field])
            for length in range(1, len(path) + 1):
                cells.setdefault((*at, *path[:length]), self._place(line, index))
        if "paths" in record:
            self._list_path(collection, line)

    def _list_path(self, collection: str, line: int) -> None:
        """A row holds one path. With nothing else in it, it adds that to a source above."""
        records = self.document.data[collection]
        *earlier, record = records
        path = record.pop("paths")
        alike = (n for n, each in enumerate(earlier) if record == {"id": each.get("id")})
        index = next(alike, len(earlier))
        if index < len(earlier):
            records.pop()
            stale = [at for at in self.document.cells if at[:2] == (collection, len(earlier))]
            for at in stale:
                del self.document.cells[at]
        paths = records[index].setdefault("paths", [])
        self.document.cells[collection, index, "paths", len(paths)] = self._place(line, 1)
        paths.append(path)

    def _value(self, column: Column, text: str, line: int, index: int) -> str:
        if not column.choices or column.field == "category":
            return text
        choice = _choice(column.choices, text)
        if choice is None:
            labels = [label for c in column.choices.values() for label in (c.ru, c.en)]
            cause = Text("неизвестное значение ", "unknown value ") + quoted(text)
            self.problems.append(self._problem(line, index, cause + did_you_mean(text, labels)))
        return choice or text

    def _place(self, line: int, index: int) -> str:
        cell = f"{column_name(index)}{line}"
        return f"{self._sheet_name}!{cell}" if self._sheet_name else cell

    def _problem(self, line: int, index: int, cause: Text) -> Problem:
        return Problem(cause, self.document.file, place=self._place(line, index))


def _blocks(rows: Sequence[Row]) -> Iterator[tuple[Header, Row, list[Row]]]:
    """Split rows at each header. What comes before the first one is a title."""
    headers = [(index, h) for index, row in enumerate(rows) if (h := header_in(row.cells))]
    for (start, header), (end, _) in zip(headers, [*headers[1:], (len(rows), None)], strict=False):
        body = [row for row in rows[start + 1 : end] if not _is_comment(row)]
        yield header, rows[start], body


def _is_comment(row: Row) -> bool:
    return row.cells[0].startswith("#") and not any(row.cells[1:])


def _unguarded(cell: str) -> str:
    """Undo the apostrophe that keeps a spreadsheet from running text as a formula."""
    return cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else cell


def _prefilled(cell: str) -> dict[str, Any]:
    try:
        values = json.loads(cell)
    except (ValueError, RecursionError):
        return {}
    return values if isinstance(values, dict) else {}


def _same(column: Column, text: str, prefilled: Any) -> bool:
    if prefilled is None:
        return False
    if column.numeric:
        return bool(cell_number(text) == prefilled)
    if column.choices and column.field != "category":
        return _choice(column.choices, text) == str(prefilled)
    return text == str(prefilled)


def _choice(choices: Mapping[str, Text], typed: str) -> str | None:
    wanted = plain_word(typed)
    for key, label in choices.items():
        if wanted in map(plain_word, (key, label.ru, label.en)):
            return key
    return None


def _path(column: Column, spectrum: str | None) -> list[str] | None:
    if not column.field.startswith("band "):
        return column.path
    return [spectrum, column.field.removeprefix("band ")] if spectrum in SPECTRUM_KINDS else None


def _put(record: dict[str, Any], path: list[str], value: str) -> None:
    for step in path[:-1]:
        record = record.setdefault(step, {})
    record[path[-1]] = value
