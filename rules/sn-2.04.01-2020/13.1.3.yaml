clause: "13.1.3"
subject: lining
rows:
  - id: share
    title: {ru: Доля облицованной поверхности, en: Share of the surface that is lined}
    when: known(lined_share)
    reading:
      ru: 60 % — условие наибольшего поглощения, а нужную площадь даёт расчёт (13.1.1, 13.2.13).
      en: >-
        The 60 % is for the greatest absorption; the area that is needed is calculated (13.1.1,
        13.2.13).
    require:
      - quantity: lined_share
        min: 60
        review:
          ru: >-
            Для наибольшего поглощения облицовывают 60 % поверхностей. Достаточно ли здесь меньшего?
            Запросите расчёт.
          en: >-
            The greatest absorption takes 60 % of the surfaces. Is less enough here? Ask for the
            calculation.
    examples:
      - {room: {surface_area: 500, linings: [{area: 200}, {area: 100}]}, expect: not_applicable}
      - {room: {surface_area: 500, linings: [{area: 299}]}, expect: review}
  - id: place
    title: {ru: Облицовка на потолке и вверху стен, en: Lining on the ceiling and upper walls}
    reading:
      ru: Облицовка внизу допускается в дополнение к облицовке потолка или верха стен.
      en: Lining lower down is accepted in addition to that on the ceiling or upper walls.
    require:
      - holds: lined_high
        remedy:
          ru: Разместите облицовку на потолке и в верхней части стен.
          en: Put the lining on the ceiling and the upper part of the walls.
    examples:
      - {room: {linings: [{place: ceiling}, {place: lower_wall}]}, expect: pass}
      - {room: {linings: [{covers: ceiling}]}, expect: pass}
      - {room: {linings: [{place: lower_wall}]}, expect: fail}
      - {room: {linings: [{area: 10}]}, expect: unknown}
