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
    "rooms_overlap": Text(
        "Помещения {} и {} пересекаются: ограждение между ними не определено. "
        "Исправьте их границы или высоту либо удалите лишнее помещение.",
        "Rooms {} and {} overlap, so what parts them could not be found. "
        "Correct their outlines or heights, or delete the redundant one.",
    ),
}
