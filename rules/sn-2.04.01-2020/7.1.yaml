clause: "7.1"
rows:
  - title:
      ru: Расчётные точки в помещении с источниками шума
      en: Reference points in a room with sources
    subject: room
    when: has_sources and not has_points and known(role) and (is_workplace or is_quiet or role in venues or role in shops)
    require:
      - review:
          ru: >-
            Уровень рассчитан только в отражённом поле, а у источника он выше. Бывают ли там люди?
            Задайте их места в reference_points.
          en: >-
            The level is that of the reflected field, and it is higher near a source. Do people
            stay there? State their places under reference_points.
    examples:
      - {room: workshop, description: {sources: [{id: s, space: room}]}, expect: review}
      - {room: fan_room, description: {sources: [{id: s, space: room}]}, expect: not_applicable}
