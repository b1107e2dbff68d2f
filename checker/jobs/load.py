"""Any supported input to the Building that a check would use.

Imports are late here, so that a model starts to be read before anything slow is loaded.
"""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.model.problems import refusal, unknown_file_type
from checker.model.text import Text

if TYPE_CHECKING:
    from checker.jobs.completing import Completion
    from checker.model.building import Building

Source = str | os.PathLike[str] | Mapping[str, Any]

DESCRIPTION_SUFFIXES = (".json", ".yaml", ".yml")
MODEL_SUFFIXES = (".ifc", ".ifczip", ".ifcxml")

_CRASHED = Text(
    "чтение модели аварийно завершилось: в ней повреждена геометрия или не хватило памяти; "
    "экспортируйте модель заново",
    "reading the model crashed: its geometry is damaged, or memory ran out; export it again",
)


class Request(NamedTuple):
    """A source, and what is laid over it."""

    source: Source
    category: str | None = None
    building_type: str | None = None
    inputs: Sequence[Path] = ()
    mappings: Sequence[Path] = ()

    @property
    def is_model(self) -> bool:
        source = self.source
        return not isinstance(source, Mapping) and Path(source).suffix.lower() in MODEL_SUFFIXES


def load_building(
    source: Source,
    category: str | None = None,
    building_type: str | None = None,
    inputs: Sequence[Path] = (),
    mappings: Sequence[Path] = (),
) -> "Building":
    with loading(Request(source, category, building_type, inputs, mappings)) as building:
        return building()


@contextmanager
def loading(request: Request) -> Iterator[Callable[[], "Building"]]:
    """Yield a function that returns the building. A model is read meanwhile, in another process."""
    source = request.source
    if isinstance(source, Mapping) or not request.is_model:
        if request.mappings:  # A description needs none, but a faulty one must not go unseen.
            from checker.readers.mappings import property_table

            property_table(request.mappings)
        yield lambda: _completion(request).of(_read_description(source))
        return
    from checker.jobs.isolation import Crashed, apart

    try:
        with apart(partial(_read_model, Path(source), request.mappings)) as model:
            from checker.readers.inference.inferring import infer, prepare

            completion = _completion(request)
            prepare()
            yield lambda: completion.of(model(), infer)
    except Crashed as how:
        raise refusal(_CRASHED + f" ({how})", source) from None


def _completion(request: Request) -> "Completion":
    from checker.jobs.completing import Completion

    return Completion(request.category, request.building_type, request.inputs)


def _read_description(source: Source) -> "Building":
    from checker.files.documents import as_document, load_document
    from checker.readers.description import read_description

    if isinstance(source, Mapping):
        return read_description(as_document(dict(source)))
    if Path(source).suffix.lower() not in DESCRIPTION_SUFFIXES:
        raise unknown_file_type(Path(source), DESCRIPTION_SUFFIXES + MODEL_SUFFIXES)
    return read_description(load_document(Path(source)))


def _read_model(path: Path, mappings: Sequence[Path]) -> "Building":
    from checker.readers.ifc import read_ifc

    return read_ifc(path, mappings)
