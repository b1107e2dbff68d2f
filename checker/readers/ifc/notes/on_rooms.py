"""Notes on which spaces are rooms, and on their solids."""

from checker.model.text import Text

WORDS = {
    "duplicate_global_id": Text(
        "GlobalId помещения {} повторяется или пуст; помещению дан идентификатор {}.",
        "The GlobalId of room {} is repeated or empty; the room was given the id {}.",
    ),
    "not_a_room": Text(
        "Пространство {} не считается помещением: {}.", "Space {} is not taken for a room: {}."
    ),
    "room_after_all": Text(
        "Пространство {} считается помещением вопреки его типу или названию: оно жилое или "
        "замкнуто стенами и перекрытием, а другого помещения на его месте нет.",
        "Space {} is taken for a room despite its type or name: it is lived in, or closed by "
        "walls and a slab, and no other room is in its place.",
    ),
    "room_divided": Text(
        "Из помещения {} выделена часть {}: у неё своё назначение или свои данные.",
        "Room {} has its part {} checked as another room: it has a use or data of its own.",
    ),
    "demolished_room_stands": Text(
        "Помещение {} помечено как сносимое, но его стены остаются, а нового помещения в них нет. "
        "Расставьте помещения проектной стадии.",
        "Room {} is marked for demolition, but its walls stay and hold no new room. "
        "Place the rooms of the new phase.",
    ),
    "space_partly_without_rooms": Text(
        "В пространстве {} есть место с дверью или окном, не занятое ни одним из его помещений. "
        "Добавьте недостающее помещение.",
        "Space {} has a place with a door or a window that none of its rooms takes up. "
        "Add the missing room.",
    ),
    "room_cut_at_slab": Text(
        "Помещение {} заходит в перекрытие или крышу; оно обрезано по их низу.",
        "Room {} reaches into the slab or roof over it; it was cut off at the underside.",
    ),
    "gap_above_rooms": Text(
        "Над помещениями {} и {} стена между ними не доходит до перекрытия или крыши либо имеет "
        "отверстие: открыто {} м². Подвесной потолок стену не заменяет.",
        "Above rooms {} and {}, the wall between them stops short of the slab or roof, or has "
        "a hole: {} m² is open. A suspended ceiling is no wall.",
    ),
    "room_without_geometry": Text(
        "У помещения {} нет объёмной геометрии: его соседи и окна могут быть не найдены. "
        "Замкните контур помещения, задайте ему высоту и повторите экспорт с 3D-геометрией "
        "помещений; лишнее помещение удалите.",
        "Room {} has no solid geometry, so its neighbours and windows may be missed. "
        "Enclose the room, give it a height and export again with 3D rooms, "
        "or delete it if it is redundant.",
    ),
    "room_body_unread": Text(
        "Геометрия помещения {} не прочитана: {}.", "The body of room {} was not read: {}."
    ),
    "room_rebuilt": Text(
        "У помещения {} нет объёмной геометрии; она восстановлена по его границам.",
        "Room {} has no solid geometry; it was rebuilt from its space boundaries.",
    ),
    "room_trimmed": Text(
        "Помещение {} заходит в помещение над ним; его высота уменьшена на {} м.",
        "Room {} reaches into the room above; its height was cut by {} m.",
    ),
    "rooms_overlap": Text(
        "Помещения {} и {} пересекаются: ограждение между ними не определено. "
        "Исправьте их границы или высоту либо удалите лишнее помещение.",
        "Rooms {} and {} overlap, so what parts them could not be found. "
        "Correct their outlines or heights, or delete the redundant one.",
    ),
}
