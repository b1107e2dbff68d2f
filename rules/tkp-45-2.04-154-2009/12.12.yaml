clause: "12.12"
rows:
  - title:
      ru: Вводы коммуникаций в кабину
      en: Services into a cabin
    subject: room_detail
    when: room.role == 'observation_cabin'
    require:
      - when: known(penetrations_sealed)
        holds: penetrations_sealed
        message:
          ru: Вводы коммуникаций не звукоизолированы.
          en: The service entries are not insulated.
      - when: not known(penetrations_sealed)
        once: true
        review:
          ru: Звукоизолированы ли вводы коммуникаций в кабину? Запросите узлы.
          en: Are the service entries of the cabin insulated? Ask for the details.
    examples:
      - {room: {use: observation_cabin, details: {penetrations_sealed: true}}, expect: pass}
      - {room: {use: observation_cabin, details: {penetrations_sealed: false}}, expect: fail}
      - {room: {use: observation_cabin}, expect: review}
