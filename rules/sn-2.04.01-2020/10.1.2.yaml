clause: "10.1.2"
rows:
  - title:
      ru: Ограждение длинного или плоского помещения с источниками шума
      en: Construction of a long or flat room with sources
    subject: inner_barrier
    when: is_judged and not from_proportionate and room.role != 'observation_cabin'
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
        min: demand_by_level - limit_of(noise, '6.3', 'level')
    examples:
      - description:
          spaces: &rooms
            - {id: a, use: workshop, length: 60, width: 30, height: 6}
            - {id: b, use: classroom, volume: 150}
          elements:
            - {id: e, kind: wall, between: [a, b], area: 12, r: {500: 38}}
          sources: &sources
            - id: s
              space: a
              source_kind: other
              paths:
                - to: e
                  octaves: {31.5: 80, 63: 80, 125: 80, 250: 80, 500: 80, 1000: 80, 2000: 80, 4000: 80, 8000: 80}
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
              r: {31.5: 60, 63: 60, 125: 60, 250: 60, 500: 60, 1000: 60, 2000: 60, 4000: 60, 8000: 60}
          sources: *sources
        category: Б
        expect: pass
