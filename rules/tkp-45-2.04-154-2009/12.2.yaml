clause: "12.2"
title:
  ru: Звукоизоляция кабины
  en: Insulation of a cabin
rows:
  - title:
      ru: Ограждение кабины наблюдения
      en: Enclosure of an observation cabin
    subject: inner_barrier
    when: is_judged and room.role == 'observation_cabin'
    reading:
      ru: >-
        Lдоп берётся с примечаниями к таблице 6.1 для самого строгого времени работы источников.
        В m входят все разнотипные конструкции, через которые сюда проникает шум описанных источников.
      en: >-
        The limit is that of Table 6.1 with its notes, in the strictest period in which the sources
        run. m counts all the different constructions that let described sources through to here.
    require:
      - quantity: r
        bands: [31.5, 63, 125, 250, 500, 1000, 2000, 4000, 8000]
        min: demand_by_power - limit_of(noise, '6.3', 'level')
    examples:
      - description:
          spaces: &rooms
            - {id: a, use: workshop, volume: 2000, room_type: 1}
            - {id: b, use: observation_cabin, activity: listening, volume: 30, room_type: 4}
          elements:
            - {id: e, kind: wall, between: [a, b], area: 12, r: {500: 5}}
          sources: &sources
            - id: s
              space: a
              source_kind: other
              lw: {31.5: 90, 63: 90, 125: 90, 250: 90, 500: 90, 1000: 90, 2000: 90, 4000: 90, 8000: 90}
        category: Б
        expect: fail
      - description:
          spaces: *rooms
          elements:
            - id: e
              kind: wall
              between: [a, b]
              area: 12
              r: {31.5: 40, 63: 40, 125: 40, 250: 40, 500: 40, 1000: 40, 2000: 40, 4000: 40, 8000: 40}
          sources: *sources
        category: Б
        expect: pass

  - id: sealed
    title:
      ru: Герметичность и облицовка кабины наблюдения
      en: Sealing and lining of an observation cabin
    subject: room
    when: known(role) and role == 'observation_cabin'
    require:
      - once: true
        review:
          ru: Герметична ли кабина и облицована ли она изнутри звукопоглотителем? Запросите узлы.
          en: Is the cabin sealed, and lined inside with an absorber? Ask for the details.
    examples:
      - {room: observation_cabin, expect: review}
