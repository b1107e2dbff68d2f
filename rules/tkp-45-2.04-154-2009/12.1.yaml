clause: "12.1"
rows:
  - title:
      ru: Кабины в шумных цехах
      en: Cabins in noisy workshops
    subject: room
    when: known(role) and role == 'workshop'
    require:
      - once: true
        review:
          ru: >-
            Если шум в цехе выше допустимого, вынесены ли пульты и места мастеров в звукоизолирующие
            кабины? Запросите план рабочих мест.
          en: >-
            Where the workshop is over its limit, are the control desks and foremen in insulating
            cabins? Ask for the plan of workplaces.
    examples:
      - {room: {use: workshop}, expect: review}
      - {room: {use: corridor}, expect: not_applicable}
