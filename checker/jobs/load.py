"""Any supported input to the Building that a check would use."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.files.documents import as_document, load_document
from checker.files.validation import validate
from checker.model.building import Building, Project
from checker.model.origins import Origin
from checker.model.problems import InputError, Problem, refusal, unknown_file_type
from checker.model.site.placing import note_misplacement
from checker.model.text import Text
from checker.readers.description import read_description

if TYPE_CHECKING:
    from checker.readers.inputs.overlay import Overlay

Source = str | os.PathLike[str] | Mapping[str, Any]

DESCRIPTION_SUFFIXES = (".json", ".yaml", ".yml")
MODEL_SUFFIXES = (".ifc", ".ifczip", ".ifcxml")

_FLAGS = {"category": "--category", "type": "--building-type"}
_CRASHED = Text(
    "чтение модели аварийно завершилось: в ней повреждена геометрия или не хватило памяти; "
    "экспортируйте модель заново",
    "reading the model crashed: its geometry is damaged, or memory ran out; export it again",
)


class Request(NamedTuple):
    """A source, and what is laid over it: each inputs file in turn, and last the options."""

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
) -> Building:
    with loading(Request(source, category, building_type, inputs, mappings)) as building:
        return building()


@contextmanager
def loading(request: Request) -> Iterator[Callable[[], Building]]:
    """Yield a function that returns the building. A model is read meanwhile, in another process."""
    if not request.is_model:
        yield partial(_loaded, request)
        return
    from checker.jobs.isolation import Crashed, apart

    try:
        with apart(partial(_loaded, request)) as building:
            yield building
    except Crashed as how:
        raise refusal(_CRASHED + f" ({how})", request.source) from None


def _loaded(request: Request) -> Building:
    options = _options({"category": request.category, "type": request.building_type})
    files = [_inputs_file(path) for path in request.inputs]
    building = _read(request.source, request.mappings)
    overlays = [overlay_on(building) for overlay_on in files]
    for overlay in overlays:
        overlay.apply_to_rooms()
    _apply_options(building, options)
    if request.is_model:
        from checker.readers.inference import infer

        infer(building)
    for overlay in overlays:
        overlay.apply_to_fabric()
    note_misplacement(building)
    return building


def _inputs_file(path: Path) -> Callable[[Building], "Overlay"]:
    from checker.readers.inputs.overlay import Overlay
    from checker.readers.inputs.reading import read_inputs

    return partial(Overlay, file=read_inputs(path))


def _read(source: Source, mappings: Sequence[Path]) -> Building:
    if isinstance(source, Mapping):
        return read_description(as_document(dict(source)))
    path = Path(source)
    if path.suffix.lower() in DESCRIPTION_SUFFIXES:
        return read_description(load_document(path))
    if path.suffix.lower() not in MODEL_SUFFIXES:
        raise unknown_file_type(path, DESCRIPTION_SUFFIXES + MODEL_SUFFIXES)
    # Imported here because the geometry libraries take longer to load than a small check to run.
    from checker.readers.ifc import read_ifc

    return read_ifc(path, mappings)


def _options(given: dict[str, str | None]) -> dict[str, Any]:
    """Return the options that were given, as the description would hold them."""
    stated = {field: value for field, value in given.items() if value is not None}
    if not stated:
        return {}
    try:
        project = validate(Project, as_document(stated))
    except InputError as error:
        problems = (Problem(each.cause, place=_FLAGS[each.place or ""]) for each in error.problems)
        raise InputError(*problems) from None
    return {field: getattr(project, field) for field in stated}


def _apply_options(building: Building, options: dict[str, Any]) -> None:
    project = building.building
    for field, value in options.items():
        reason = Text("параметр ", "the option ") + _FLAGS[field]
        if (stated := getattr(project, field)) not in (None, value):
            reason += Text("; в файле указано ", "; the file says ") + stated
        setattr(project, field, value)
        project.origins[field] = Origin(reason=reason)
