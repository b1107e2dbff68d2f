"""A JSON or YAML file as plain data that can say where each of its values stands."""

import json
import re
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.files.bounds import MAX_DEPTH, MAX_LETTERS_WITH_LINES, TOO_DEEP
from checker.files.decoding import read_text
from checker.files.names import file_name
from checker.files.syntax import json_cause, repeated_key
from checker.model.problems import Fault, InputError, Location, Problem, refusal
from checker.model.text import Text

if TYPE_CHECKING:
    from checker.files.yaml_text import YamlText

_SURROGATE = re.compile("[\ud800-\udfff]")
_HALF_A_LETTER = Text(
    "в тексте повреждённый символ (половина суррогатной пары Юникода)",
    "the text holds a damaged character (half of a Unicode surrogate pair)",
)
_NOTHING = Text("файл пуст: в нём нет данных", "the file is empty: it holds no data")


@dataclass
class Document:
    data: Any
    file: str | None = None
    text: str = ""
    faults: list[Fault] = field(default_factory=list)
    """Found while parsing, and reported together with those that validation finds."""

    def problem(self, at: Location, cause: Text) -> Problem:
        return Problem(cause, self.file, self._line(at), self._place(at))

    def cite(self, at: Location) -> str:
        """Say where a value stands, for a trace. The folder is left out, so reports compare."""
        line = self._line(at)
        name = file_name(self.file) if self.file else self._place(at)
        return f"{name}:{line}" if line else name

    @cached_property
    def _lines(self) -> dict[Location, int]:
        if len(self.text) > MAX_LETTERS_WITH_LINES:
            return {}
        # JSON reads as YAML, and lines are needed only once something is wrong.
        try:
            lines = _parse_yaml(self.text.replace("\t", " "), "").lines
        except (InputError, UnicodeError):
            return {}
        tidy = cache(_tidy_key)  # A key stands in the location of every value under it.
        return {tuple(map(tidy, at)): line for at, line in lines.items()}

    def _line(self, at: Location) -> int | None:
        at = tuple(map(_tidy_key, at))
        known = (self._lines.get(at[:length]) for length in range(len(at), 0, -1))
        return next(filter(None, known), None)

    def _place(self, at: Location) -> str:
        """Write a location as `elements[3 "w7"].rw`."""
        place, value = "", self.data
        for step in at:
            try:
                value = value[step]
            except (LookupError, TypeError):
                value = None
            if isinstance(step, str):
                place += f".{step[:60]}"
                continue
            name = value.get("id", value.get("row")) if isinstance(value, dict) else None
            place += f'[{step} "{name}"]' if isinstance(name, str | int) else f"[{step}]"
        return place.removeprefix(".")


class _Pairs(list[tuple[str, Any]]):
    """A JSON object before its keys are checked for repeats."""


def load_document(path: Path) -> Document:
    """Read a `.json` or `.geojson` file as JSON and any other as YAML."""
    text = read_text(path)
    if path.suffix.lower() in (".json", ".geojson"):
        document = as_document(_parse_json(text, path), str(path), text)
    else:
        parsed = _parse_yaml(text, str(path))
        document = as_document(parsed.data, str(path), text)
        document.faults += parsed.faults
    if document.data is None:
        raise refusal(_NOTHING, path)
    return document


def as_document(data: Any, file: str | None = None, text: str = "") -> Document:
    """Wrap data, trimming its keys and putting the Latin ones in lower case."""
    document = Document(None, file, text)
    document.data = _tidy(data, (), document)
    return document


def _parse_yaml(text: str, file: str) -> "YamlText":
    from checker.files.yaml_text import YamlText  # a sound JSON file never needs it

    return YamlText(text, file)


def _parse_json(text: str, path: Path) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_Pairs)
    except json.JSONDecodeError as error:
        raise refusal(json_cause(error), path, error.lineno) from None
    except RecursionError:
        raise refusal(TOO_DEEP, path) from None
    except ValueError:
        raise refusal(Text("слишком длинное число", "a number is too long"), path) from None


def _tidy_key(key: Any) -> Any:
    if not isinstance(key, str):
        return key
    # Category letters are keys too, and Cyrillic ones keep their case.
    return key.strip().lower() if key.isascii() else key.strip()


def _tidy(value: Any, at: Location, document: Document) -> Any:
    if isinstance(value, str):
        # No report could be written with such a character in it.
        if not value.isascii() and _SURROGATE.search(value):
            document.faults.append((at, _HALF_A_LETTER))
        return value
    if not isinstance(value, dict | list | tuple):
        return value
    if len(at) > MAX_DEPTH:
        raise refusal(TOO_DEEP, document.file)
    if not isinstance(value, dict | _Pairs):
        return [_tidy(item, (*at, index), document) for index, item in enumerate(value)]
    tidy = {}
    for typed, item in value.items() if isinstance(value, dict) else value:
        key = _tidy_key(str(typed))
        if not key.isascii() and _SURROGATE.search(key):
            document.faults.append((at, _HALF_A_LETTER))
        if key in tidy:
            document.faults.append(((*at, key), repeated_key(typed)))
        tidy[key] = _tidy(item, (*at, key), document)
    return tidy
