clause: "11.5.3.2"
title:
  ru: Соседи помещений с оборудованием
  en: Neighbours of plant rooms
subject: plant_contact
rows:
  - id: neighbour
    title:
      ru: Соседи помещений с оборудованием
      en: Neighbours of plant rooms
    when: (inside.has_plant or plant.role == 'plant_room') and not plant.is_quiet and not plant.in_flat
    reading:
      ru: >-
        Наименьшие допустимые уровни у жилых, спальных и лечебных помещений: соседство с ними — нарушение.
        О других тихих помещениях решает эксперт.
      en: >-
        Rooms to live, sleep or heal in have the lowest limits, so bordering them fails. The reviewer
        judges other quiet rooms.
    require:
      - holds: not room.is_quiet
        remedy:
          ru: Отделите оборудование коридором, кладовой или другим помещением без норм по шуму.
          en: Put a corridor, a store or another room with no noise limit between the plant and this room.
        excused_by: >-
          not inside.has_plant or not (room.is_for_sleep or room.role in ['doctor_office', 'operating_room'])
        review:
          ru: >-
            Техническое помещение граничит с защищаемым. Нельзя ли его удалить и выдержаны ли уровни шума?
            Запросите обоснование и расчёт.
          en: >-
            A plant room borders a protected one. Could it not be further away, and are the limits met?
            Ask for the justification and the calculation.
    examples:
      - {kind: wall, a: fan_room, b: corridor, expect: pass}
      - {kind: floor, above: fan_room, below: bedroom, expect: fail}
      - {kind: wall, a: pump_room, b: ward, expect: fail}
      - {kind: wall, a: fan_room, b: classroom, expect: review}
      - {kind: wall, a: plant_room, b: bedroom, expect: review}
