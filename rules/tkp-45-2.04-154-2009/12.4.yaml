clause: "12.4"
rows:
  - title:
      ru: Рабочие места и обзор в кабине
      en: Workplaces and view in a cabin
    subject: room
    when: known(role) and role == 'observation_cabin'
    require:
      - once: true
        review:
          ru: Удобны ли рабочие места в кабине и достаточен ли обзор? Запросите план и разрез.
          en: >-
            Are the workplaces in the cabin convenient, with the view that they need? Ask for
            the plan and section.
    examples:
      - {room: {use: observation_cabin}, expect: review}
      - {room: {use: corridor}, expect: not_applicable}
