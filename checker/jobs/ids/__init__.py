"""The data that a model must carry to be checked, as a file to give to designers."""

from pathlib import Path

from checker.files.writing import write_whole
from checker.jobs.ids.parts import part_specifications
from checker.jobs.ids.rooms import building_specifications, room_specifications
from checker.model.ids import Ids
from checker.model.problems import unknown_file_type
from checker.model.text import Lang, Text
from checker.readers.mappings import property_table
from checker.reports.ids import ids_bytes
from checker.version import __version__

_TITLE = Text("Данные модели для проверки защиты от шума", "Model data for a noise code check")
_DESCRIPTION = Text(
    "Какие данные должна содержать модель, чтобы noisenorm проверил звукоизоляцию. Соответствие "
    "этому файлу не означает соответствия нормам. Указывайте достигнутые значения по протоколу "
    "или расчёту, а не требуемые. Свойство можно задать типу или экземпляру.",
    "What a model must carry for noisenorm to check its sound insulation. Satisfying this file "
    "does not mean meeting the code. State achieved values, from a test or a calculation, never "
    "required ones. A property may be on the type or on the occurrence.",
)


def write_ids(path: Path, lang: Lang) -> Ids:
    if path.suffix.lower() != ".ids":
        raise unknown_file_type(path, [".ids"])
    table = property_table()
    specifications = (
        *building_specifications(table),
        *room_specifications(table),
        *part_specifications(table),
    )
    ids = Ids(_TITLE, _DESCRIPTION, __version__, specifications)
    write_whole(path, ids_bytes(ids, lang))
    return ids
