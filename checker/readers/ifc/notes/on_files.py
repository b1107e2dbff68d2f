"""Notes on how a model's files are written."""

from checker.model.text import Text

WORDS = {
    "text_reencoded": Text(
        "Буквы в файле записаны не по стандарту IFC; они прочитаны в кодировке {}.",
        "Letters in the file are not escaped as IFC requires; they were read as {}.",
    ),
    "syntax_repaired": Text(
        "В файле вместо «$» (нет значения) стоит «*»; при чтении это исправлено.",
        "The file has '*' where '$' (no value) belongs; this was repaired on reading.",
    ),
    "possibly_truncated": Text(
        "Файл, возможно, оборван: {}. Часть здания может отсутствовать; повторите экспорт.",
        "The file may be truncated: {}. Part of the building may be missing; export it again.",
    ),
    "duplicate_part": Text(
        "Элемент {} вставлен в модель несколько раз на одно место; он учтён один раз.",
        "Part {} stands several times in one place; it was counted once.",
    ),
}
