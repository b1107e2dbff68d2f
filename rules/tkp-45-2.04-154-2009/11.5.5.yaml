clause: "11.5.5"
title:
  ru: Шум лифта
  en: Lift noise
rows:
  - title:
      ru: Шум лифта в жилой комнате — по ночному пределу
      en: Lift noise in a living room, against the night limit
    subject: room_noise
    when: (room.is_living_room or room.role in lodgings) and from_lift
    require:
      - {quantity: laeq, max: 'limit_of(at_night, ''6.3'', ''laeq'')'}
      - {quantity: lamax, max: 'limit_of(at_night, ''6.3'', ''lamax'')'}
    examples:
      - {room: bedroom, category: Б, source_kind: lift, laeq: 30, lamax: 45, expect: pass}
      - {room: bedroom, category: Б, source_kind: lift, laeq: 31, lamax: 45, expect: fail}
      - {room: bedroom, category: Б, source_kind: lift, laeq: 30, lamax: 46, expect: fail}
      - {room: bedroom, category: Б, source_kind: lift, character: steady, laeq: 24, lamax: 46, expect: fail}
      - {room: bedroom, category: Б, source_kind: other, laeq: 35, lamax: 50, expect: not_applicable}
  - id: undeclared
    title:
      ru: Расчёт шума лифта
      en: The calculation of lift noise
    subject: building_detail
    when: has_lift and not has_lift_noise
    require:
      - once: true
        review:
          ru: >-
            Не превышает ли шум лифта норму, а в жилых комнатах — ночную? Запросите расчёт LAэкв
            и LAмакс.
          en: >-
            Is lift noise within the limits, and in living rooms within those for the night? Ask
            for LAeq and LAmax.
    examples:
      - {room: {use: lift_shaft}, expect: review}
