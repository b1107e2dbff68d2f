"""Notes on the surfaces of rooms and on the parts that enclose them."""

from checker.model.text import Text

WORDS = {
    "room_extended": Text(
        "К помещению {} примыкает не отделённый стеной участок без помещения ({} м²); "
        "при поиске соседей он считается частью этого помещения.",
        "Room {} is open to a place with no room in it ({} m²), "
        "which counts as part of it when neighbours are sought.",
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
}
