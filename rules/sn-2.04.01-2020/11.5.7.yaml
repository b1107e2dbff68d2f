clause: "11.5.7"
title:
  ru: Режимы работы лифта
  en: Modes of the lift
subject: building_detail
rows:
  - id: question
    title:
      ru: Режимы работы лифта
      en: Modes of the lift
    when: has_lift and not known(lift_modes)
    require:
      - once: true
        review:
          ru: >-
            Учтены ли в расчёте шума лифта и пуск с остановкой, и равномерное движение? Запросите исходные
            данные расчёта.
          en: >-
            Does the calculation of lift noise cover starting and stopping as well as steady travel? Ask
            for its input data.
    examples:
      - {room: lift_shaft, expect: review}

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
