clause: "12.5"
rows:
  - title:
      ru: Виброизоляторы кабины
      en: Isolators under a cabin
    subject: room_detail
    when: room.role == 'observation_cabin'
    require:
      - when: known(isolators)
        holds: isolators
        message:
          ru: Кабина стоит без виброизоляторов.
          en: The cabin stands on no isolators.
      - when: not known(isolators)
        once: true
        review:
          ru: Стоит ли кабина на резиновых виброизоляторах? Запросите узел опирания.
          en: Does the cabin stand on rubber isolators? Ask for the bearing detail.
    examples:
      - {room: {use: observation_cabin, details: {isolators: true}}, expect: pass}
      - {room: {use: observation_cabin, details: {isolators: false}}, expect: fail}
      - {room: {use: observation_cabin}, expect: review}
