clause: "12.8"
rows:
  - title:
      ru: Равная изоляция частей кабины
      en: Even insulation of a cabin
    subject: room
    when: known(role) and role == 'observation_cabin'
    require:
      - once: true
        review:
          ru: >-
            Близка ли, насколько возможно, звукоизоляция стен, окон и дверей кабины? Запросите
            их характеристики.
          en: >-
            Do the walls, windows and doors of the cabin insulate as nearly alike as they can?
            Ask for their ratings.
    examples:
      - {room: {use: observation_cabin}, expect: review}
      - {room: {use: corridor}, expect: not_applicable}
