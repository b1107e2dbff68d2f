# Table 9.2: bowling alleys.
clause: "9.7"
table: "9.2"
rows:
  - row: "61"
    title:
      ru: Стена между кегельбаном и другим помещением
      en: Wall between a bowling alley and another room
    subject: wall
    when: a.role == 'bowling_alley' and b.role != 'bowling_alley'
    require:
      - {quantity: rw, min: 67, notes: [doors]}
    examples:
      - {a: bowling_alley, b: lobby, rw: 67, expect: pass}
      - {a: bowling_alley, b: lobby, rw: 66, expect: fail}

  - row: "62"
    title:
      ru: "Пол кегельбана: под кеглями и под дорожкой"
      en: "Floor of a bowling alley: under the pins and under the lane"
    subject: floor
    when: above.role == 'bowling_alley'
    require:
      - {quantity: lnw, max: 33, when: "assume(bowling_zone, 'lane') == 'pins'"}
      - {quantity: lnw, max: 13, when: "assume(bowling_zone, 'lane') == 'lane'"}
    examples:
      - {above: bowling_alley, below: lobby, bowling_zone: pins, lnw: 33, quantity: lnw, expect: pass}
      - {above: bowling_alley, below: lobby, bowling_zone: pins, lnw: 34, quantity: lnw, expect: fail}
      - {above: bowling_alley, below: lobby, bowling_zone: lane, lnw: 14, expect: fail}
      - {above: bowling_alley, below: lobby, lnw: 13, expect: unknown}
