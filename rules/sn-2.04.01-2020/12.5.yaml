clause: "12.5"
title:
  ru: Узлы крепления кабины
  en: Fixings of a cabin
subject: room_detail
rows:
  - id: question
    title:
      ru: Узлы крепления кабины
      en: Fixings of a cabin
    when: known(room.role) and room.role == 'observation_cabin'
    require:
      - once: true
        review:
          ru: >-
            Плотны, герметичны и просты ли в монтаже соединения элементов кабины? Запросите узлы крепления.
          en: >-
            Are the joints of the cabin tight, sealed and simple to assemble? Ask for the fixing details.
    examples:
      - {room: observation_cabin, expect: review}
