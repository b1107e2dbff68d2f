clause: "12.6"
rows:
  - title:
      ru: Воздухообмен в кабине
      en: Air for a cabin
    subject: room
    when: known(role) and role == 'observation_cabin'
    require:
      - once: true
        review:
          ru: >-
            Обеспечен ли в кабине нужный воздухообмен без потери звукоизоляции? Запросите расчёт
            вентиляции.
          en: >-
            Does the cabin get enough air without losing insulation? Ask for the ventilation calculation.
    examples:
      - {room: {use: observation_cabin}, expect: review}
      - {room: {use: corridor}, expect: not_applicable}
