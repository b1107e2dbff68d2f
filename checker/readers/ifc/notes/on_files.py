"""Notes on how a model's files are written."""

from checker.model.text import Text

WORDS = {
    "text_reencoded": Text(
        "Буквы в файле записаны не по стандарту IFC; они прочитаны в кодировке {}.",
        "Letters in the file are not escaped as IFC requires; they were read as {}.",
    ),
    "syntax_repaired": Text(
        "В файле{} вместо «$» (нет значения) стоит «*»; при чтении это исправлено.",
        "The file{} has '*' where '$' (no value) belongs; this was repaired on reading.",
    ),
    "possibly_truncated": Text(
        "Файл, возможно, оборван: {}. Часть здания может отсутствовать; повторите экспорт.",
        "The file may be truncated: {}. Part of the building may be missing; export it again.",
    ),
    "schema_older": Text(
        "Файл записан в устаревшей схеме {}; он прочитан как IFC2x3.",
        "The file is in the obsolete schema {}; it was read as IFC2x3.",
    ),
    "file_repeated": Text(
        "Файл {} совпадает с файлом {}; он учтён один раз.",
        "File {} is the same as {}; it was counted once.",
    ),
    "file_moved": Text(
        "Файл {} совмещён с файлом {} по заданной в них привязке: сдвиг {} м, поворот {}°.",
        "File {} was laid on {} by the positions that they state: moved {} m and turned {}°.",
    ),
    "file_without_parts": Text(
        "В файле {} нет ни помещений, ни стен, ни перекрытий, ни дверей и окон с геометрией.",
        "File {} has no rooms, walls, slabs, doors or windows with geometry.",
    ),
    "files_misaligned": Text(
        "Файл {} не совмещается с файлом {}: {}. Экспортируйте файлы здания в общих координатах.",
        "File {} does not lie on {}: {}. Export the building's files in the same coordinates.",
    ),
    "parts_shared": Text(
        "Элементы, которые есть и в файле {}, и в файле {}, учтены один раз.",
        "The parts that are both in {} and in {} were counted once.",
    ),
    "rooms_shared": Text(
        "Помещения, которые есть и в файле {}, и в файле {}, учтены один раз.",
        "The rooms that are both in {} and in {} were counted once.",
    ),
    "part_moved_between_files": Text(
        "Элемент {} в файлах {} и {} стоит в разных местах и может быть учтён дважды. "
        "Экспортируйте файлы из одной версии проекта.",
        "Part {} stands in different places in {} and {}, and may be counted twice. "
        "Export the files from one revision of the design.",
    ),
    "room_differs_between_files": Text(
        "Помещение {} из файла {} в файле {} описано иначе, как {}; принято первое описание. "
        "Согласуйте его назначение и квартиру.",
        "Room {} of {} is described otherwise in {}, as {}; the first was taken. "
        "Make its use and its flat agree.",
    ),
    "duplicate_part": Text(
        "Элемент {} вставлен в модель несколько раз на одно место; он учтён один раз.",
        "Part {} stands several times in one place; it was counted once.",
    ),
}
