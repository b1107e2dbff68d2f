clause: "12.10"
rows:
  - title:
      ru: Окна кабины
      en: The windows of a cabin
    subject: room
    when: known(role) and role == 'observation_cabin'
    require:
      - once: true
        review:
          ru: >-
            Минимальны ли окна кабины, толстое ли стекло, есть ли уплотнение и облицовка между
            двойными стёклами? Запросите узел окна.
          en: >-
            Are the windows of the cabin small, thickly glazed and sealed, with an absorber round
            any double glazing? Ask for the detail.
    examples:
      - {room: {use: observation_cabin}, expect: review}
      - {room: {use: corridor}, expect: not_applicable}
