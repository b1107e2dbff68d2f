clause: "7.1"
title:
  ru: Расчётные точки
  en: Reference points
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

  - id: count
    title: {ru: Число расчётных точек, en: Number of reference points}
    subject: noisy_room
    when: room.has_points and (room.is_workplace or room.is_quiet)
    require:
      - quantity: point_count
        min: 2
        remedy:
          ru: Задайте в reference_points место в зоне прямого звука и место в зоне отражённого.
          en: Under reference_points, state one place in the direct field and one in the reflected field.
    examples:
      - {room: workshop, sources: &one [{id: s, space: room}], reference_points: [{id: p, space: room}], expect: fail}
      - {room: workshop, sources: *one, reference_points: [{id: p, space: room}, {id: q, space: room}], expect: pass}
