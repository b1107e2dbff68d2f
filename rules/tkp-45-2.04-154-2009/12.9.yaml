clause: "12.9"
rows:
  - title:
      ru: Узлы кабины
      en: The joints of a cabin
    subject: room
    when: known(role) and role == 'observation_cabin'
    require:
      - once: true
        review:
          ru: Плотны и герметичны ли соединения элементов кабины? Запросите узлы.
          en: Are the joints of the cabin tight and sealed? Ask for the details.
    examples:
      - {room: {use: observation_cabin}, expect: review}
      - {room: {use: corridor}, expect: not_applicable}
