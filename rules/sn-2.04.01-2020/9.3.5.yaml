clause: "9.3.5"
rows:
  - title: {ru: Поправки C и Ctr к индексу Rw, en: The terms C and Ctr beside Rw}
    subject: claim
    when: rates_airborne
    reading:
      ru: >-
        Поправки указаны или следуют из 16 третьоктавных полос. Указанные Rw + C и Rw + Ctr не могут
        быть лучше, чем даёт спектр.
      en: >-
        The terms are stated, or follow from 16 thirds. A stated Rw + C or Rw + Ctr may not be
        better than the spectrum gives.
    require:
      - {when: has_terms, holds: has_terms}
      - when: has_terms and known(c) and known(c_rated)
        quantity: c
        max: c_rated
        remedy: &restate
          ru: Укажите поправку, которую даёт спектр.
          en: State the term that the spectrum gives.
      - when: has_terms and known(ctr) and known(ctr_rated)
        quantity: ctr
        max: ctr_rated
        remedy: *restate
      - when: not has_terms
        once: true
        review:
          ru: >-
            Определены ли для этих конструкций, кроме Rw, поправки C и Ctr? Запросите протоколы или
            расчёт.
          en: >-
            Are the terms C and Ctr determined for these constructions, as well as Rw? Ask for the
            reports or the calculation.
    examples:
      - {a: bedroom, b: corridor, kind: wall, rw: 52, c: -1, ctr: -5, expect: pass}
      - {a: bedroom, b: corridor, kind: wall, rw: 52, expect: review}
      # A flat 50 dB rates 50 (0; 0).
      - a: bedroom
        b: corridor
        kind: wall
        r: &flat
           {100: 50, 125: 50, 160: 50, 200: 50, 250: 50, 315: 50, 400: 50, 500: 50,
            630: 50, 800: 50, 1000: 50, 1250: 50, 1600: 50, 2000: 50, 2500: 50, 3150: 50}
        expect: pass
      - {a: bedroom, b: corridor, kind: wall, r: *flat, rw: 50, c: 1, expect: fail}
      - {a: bedroom, b: corridor, kind: wall, r: *flat, rw: 49, c: 1, expect: pass}
