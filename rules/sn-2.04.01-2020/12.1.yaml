clause: "12.1"
title:
  ru: Кабины наблюдения в шумных цехах
  en: Observation cabins in noisy workshops
subject: room_detail
rows:
  - id: question
    title:
      ru: Кабины наблюдения в шумных цехах
      en: Observation cabins in noisy workshops
    when: room.role == 'workshop'
    require:
      - once: true
        review:
          ru: >-
            Если шум в цехах выше допустимого, предусмотрены ли для персонала кабины наблюдения? Запросите
            план рабочих мест.
          en: >-
            Where noise in the workshops is over the limit, have the staff observation cabins? Ask for
            the plan of workplaces.
    examples:
      - {room: workshop, expect: review}
