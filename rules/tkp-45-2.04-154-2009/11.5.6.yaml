clause: "11.5.6"
rows:
  - title:
      ru: Режимы работы лифта
      en: How the lift runs
    subject: building_detail
    when: has_lift and not known(lift_modes)
    require:
      - once: true
        review:
          ru: Учтены ли в расчёте пуск, остановка и равномерное движение лифта? Запросите расчёт.
          en: Does the calculation cover the lift starting, stopping and running? Ask for it.
    examples:
      - {room: {use: lift_shaft}, expect: review}
      - {room: {use: bedroom}, expect: not_applicable}

  - id: modes
    title:
      ru: Пуск, остановка и движение в шуме лифта
      en: Starts, stops and travel in the lift's noise
    subject: building_detail
    when: has_lift and known(lift_modes)
    reading:
      ru: >-
        Максимум выше обычного уровня принят за пуск и остановку. Шум, названный постоянным и не
        имеющий максимума, описывает только равномерное движение.
      en: >-
        A maximum above the usual level is taken as starting and stopping. Noise that is called
        steady, and has no maximum, describes travel alone.
    require:
      - holds: lift_modes
        remedy:
          ru: Укажите и максимальный уровень шума лифта при пуске и остановке.
          en: State the lift's maximum level too, as it starts and stops.
    examples:
      - room: bedroom
        levels: [{id: l, at: room, period: night, source_kind: lift, laeq: 25, lamax: 38}]
        expect: pass
      - room: bedroom
        levels: [{id: l, at: room, period: night, source_kind: lift, character: steady, laeq: 25}]
        expect: fail
