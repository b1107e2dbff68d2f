clause: "11.5.5"
title:
  ru: Структурный шум лебёдки лифта
  en: Structure-borne noise of the lift winch
subject: room_detail
rows:
  - id: declared
    title:
      ru: Структурный шум лебёдки лифта
      en: Structure-borne noise of the lift winch
    when: known(winch_isolated)
    require:
      - holds: winch_isolated
        remedy:
          ru: Виброизолируйте лебёдку с редуктором от конструкций здания.
          en: Isolate the winch and its gearbox from the structure.
    examples:
      - {room: {use: lift_shaft, details: {winch_isolated: true}}, expect: pass}
      - {room: {use: lift_shaft, details: {winch_isolated: false}}, expect: fail}

  - id: undeclared
    title:
      ru: Структурный шум лебёдки лифта
      en: Structure-borne noise of the lift winch
    when: >-
      (room.role == 'lift_shaft' and (room.in_housing or room.building_type == 'hotel')) and not known(winch_isolated)
    require:
      - once: true
        review:
          ru: >-
            Защищены ли жилые помещения от структурного шума лебёдки лифта? Запросите узел её установки
            или укажите details.winch_isolated.
          en: >-
            Are the homes protected from structure-borne noise of the lift winch? Ask for its mounting
            detail, or state details.winch_isolated.
    examples:
      - {room: {use: lift_shaft}, expect: review}
