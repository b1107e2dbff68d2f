clause: "10.1.1"
rows:
  - title:
      ru: Ограждение между источниками шума и защищаемым помещением
      en: Construction between sources and a protected room
    subject: inner_barrier
    when: is_judged and from_proportionate and room.role != 'observation_cabin'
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
            - {id: a, use: fan_room, volume: 100}
            - {id: b, use: classroom, volume: 150}
          elements:
            - {id: e, kind: wall, between: [a, b], area: 12, r: {500: 53}}
          sources: &sources
            - id: s
              space: a
              source_kind: hvac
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
              r: {31.5: 70, 63: 70, 125: 70, 250: 70, 500: 70, 1000: 70, 2000: 70, 4000: 70, 8000: 70}
          sources: *sources
        category: Б
        expect: pass
