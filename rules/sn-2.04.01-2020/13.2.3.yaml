clause: "13.2.3"
rows:
  - id: height
    title:
      ru: Высота расчётной точки при облицовке
      en: Height of a point in a treated room
    subject: reference_point
    values: &staffed
      staffed: >-
        known(room.role) and (known(room.is_workplace) and room.is_workplace
        or known(room.is_quiet) and room.is_quiet or room.role in venues or room.role in shops)
    when: treated and staffed
    reading:
      ru: >-
        Допуск и рабочие места сидя — как в пункте 7.1. Без отметки пола она принята нулевой, и
        отступление — вопрос.
      en: >-
        The tolerance and seated workplaces are as in clause 7.1. With no level for the floor it is
        taken as zero, and a miss is a question.
    require:
      - when: known(point_height)
        quantity: point_height
        min: 1.47
        max: 1.63
        excused_by: not floor_known or point_height >= 0.75
        review:
          ru: >-
            Это рабочее место сидя или на площадке, либо пол на другой отметке? Иначе высота точки
            неверна.
          en: >-
            Is this a seated workplace or one on a platform, or is the floor at another level? If
            not, the point's height is wrong.
        remedy:
          ru: Расположите точку на высоте 1,5 м над полом.
          en: Put the point 1.5 m over the floor.
      - when: not known(point_height)
        once: true
        review:
          ru: >-
            Взяты ли расчётные точки на высоте 1,5 м над полом или площадкой? Запросите их
            координаты.
          en: Are the reference points 1.5 m over the floor or platform? Ask for their coordinates.
    examples:
      - room: &raised
          use: workshop
          linings: [{area: 100}]
          outline: {lines: [[[0, 0], [20, 0], [20, 10], [0, 10]]], bottom: 3, top: 8}
        sources: [{id: s, space: room}]
        reference_points: [{id: p, space: room, position: [5, 5, 4.5]}]
        expect: pass
      - room: *raised
        sources: [{id: s, space: room}]
        reference_points: [{id: p, space: room, position: [5, 5, 3.7]}]
        expect: fail
      - room: *raised
        sources: [{id: s, space: room}]
        reference_points: [{id: p, space: room, position: [5, 5, 6]}]
        expect: review
