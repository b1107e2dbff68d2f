"""What the reader set aside, repaired or could not make out, in words for the report."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from checker.model.text import Text, as_text

if TYPE_CHECKING:
    from checker.model.origins import Note

# Each `{}` takes one detail given to `Notes.add`.
_WORDS = {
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
    "duplicate_global_id": Text(
        "GlobalId помещения {} повторяется или пуст; помещению дан идентификатор {}.",
        "The GlobalId of room {} is repeated or empty; the room was given the id {}.",
    ),
    "not_a_room": Text(
        "Пространство {} не считается помещением: {}.", "Space {} is not taken for a room: {}."
    ),
    "room_without_geometry": Text(
        "У помещения {} нет объёмной геометрии: его соседи и окна могут быть не найдены. "
        "Замкните контур помещения, задайте ему высоту и повторите экспорт с 3D-геометрией "
        "помещений; лишнее помещение удалите.",
        "Room {} has no solid geometry, so its neighbours and windows may be missed. "
        "Enclose the room, give it a height and export again with 3D rooms, "
        "or delete it if it is redundant.",
    ),
    "room_rebuilt": Text(
        "У помещения {} нет объёмной геометрии; она восстановлена по его границам.",
        "Room {} has no solid geometry; it was rebuilt from its space boundaries.",
    ),
    "room_trimmed": Text(
        "Помещение {} заходит в помещение над ним; его высота уменьшена на {} м.",
        "Room {} reaches into the room above; its height was cut by {} m.",
    ),
    "room_extended": Text(
        "К помещению {} примыкает не отделённый стеной участок без помещения ({} м²); "
        "при поиске соседей он считается частью этого помещения.",
        "Room {} is open to a place with no room in it ({} m²), "
        "which counts as part of it when neighbours are sought.",
    ),
    "duplicate_part": Text(
        "Элемент {} вставлен в модель несколько раз на одно место; он учтён один раз.",
        "Part {} stands several times in one place; it was counted once.",
    ),
    "rooms_overlap": Text(
        "Помещения {} и {} пересекаются: ограждение между ними не определено. "
        "Исправьте их границы или высоту либо удалите лишнее помещение.",
        "Rooms {} and {} overlap, so what parts them could not be found. "
        "Correct their outlines or heights, or delete the redundant one.",
    ),
    "part_without_geometry": Text(
        "Не удалось построить геометрию элемента {}; он может быть не учтён. "
        "Проверьте его форму в модели и повторите экспорт с 3D-геометрией.",
        "The geometry of part {} could not be built, so it may be left out. "
        "Check its shape in the model and export again with 3D geometry.",
    ),
    "gap_without_element": Text(
        "Между помещениями {} и {} на площади {} м² нет ни стены, ни перекрытия.",
        "Between rooms {} and {}, {} m² has no wall or slab in it.",
    ),
    "side_without_wall": Text(
        "У помещения {} на площади {} м² нет ни стены, ни соседнего помещения.",
        "Room {} has {} m² of side with neither a wall nor a room behind it.",
    ),
    "unmodelled_room": Text(
        "За стеной помещения {} ({} м²) внутри здания нет помещения. "
        "Добавьте в модель помещение, лоджию или шахту.",
        "Behind a wall of room {} ({} m²) lies a part of the building with no room in it. "
        "Add the room, loggia or shaft to the model.",
    ),
    "duct_behind_wall": Text(
        "За стеной помещения {} ({} м²) — полость, слишком малая для помещения; она не проверена.",
        "Behind a wall of room {} ({} m²) lies a void too small for a room; it is not checked.",
    ),
    "internal_wall_outdoors": Text(
        "Стена помещения {} ({} м²) помечена как внутренняя, но за ней ничего нет; "
        "она принята за наружную.",
        "A wall of room {} ({} m²) is marked internal but has nothing behind it; "
        "it was taken for a facade.",
    ),
    "storey_without_rooms": Text(
        "На этаже {} есть стены, но нет помещений: перекрытия, смежные с ним, не проверены. "
        "Расставьте помещения на этом этаже и включите их в экспорт.",
        "Storey {} has walls but no rooms, so the floors next to it are not checked. "
        "Place rooms on that storey and include them in the export.",
    ),
    "opening_not_placed": Text(
        "Не удалось определить, какие помещения разделяет дверь или окно {}. "
        "Проверьте, что проём стоит в стене, а помещения доходят до неё и не ниже проёма.",
        "It could not be found which rooms door or window {} parts. "
        "Check that it sits in a wall, and that the rooms reach that wall and are as high as it.",
    ),
    "opening_parts_no_rooms": Text(
        "Дверь или окно {} не относится к ограждениям помещений и не проверяется.",
        "Door or window {} is not in the enclosure of any room and is not checked.",
    ),
    "stair_outside_rooms": Text(
        "Лестница {} не находится ни в одном помещении и не проверяется.",
        "Stair {} is not in any room and is not checked.",
    ),
    "unknown_filling": Text(
        "Сквозной проём заполнен элементом {}, который не является дверью или окном, поэтому "
        "проём не проверен. Экспортируйте элемент как IfcDoor или IfcWindow.",
        "An opening is filled by {}, which is neither a door nor a window, so the opening "
        "is not checked. Export that part as IfcDoor or IfcWindow.",
    ),
    "hole_in_facade": Text(
        "Помещение {} на площади {} м² ничем не отделено от улицы. Включите в экспорт стену, окно "
        "или витраж как IfcWall, IfcWindow или IfcCurtainWall.",
        "Room {} has {} m² with nothing between it and outdoors. Include the wall, window or "
        "curtain wall in the export, as IfcWall, IfcWindow or IfcCurtainWall.",
    ),
    "value_refused": Text("Значение не принято. {}", "A value was not taken. {}"),
}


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
