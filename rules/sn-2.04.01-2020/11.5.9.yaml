clause: "11.5.9"
title:
  ru: Помещения у шахты трубопроводов
  en: Rooms next to a pipe shaft
subject: plant_contact
rows:
  - id: neighbour
    title:
      ru: Помещения у шахты трубопроводов
      en: Rooms next to a pipe shaft
    when: plant.role == 'pipe_shaft'
    reading:
      ru: >-
        К названным помещениям приравнены кабинеты врачей и операционные: их пределы не мягче. Примыканием
        считается общая стена или перекрытие.
      en: >-
        Doctors’ offices and operating rooms count with the named rooms, as their limits are no laxer.
        Adjoining is sharing a wall or a floor.
    require:
      - holds: not room.is_quiet or room.is_office
        remedy:
          ru: Перенесите шахту к санузлу, кухне или коридору.
          en: Move the shaft next to a bathroom, kitchen or corridor.
        excused_by: not (room.is_for_sleep or room.role in ['doctor_office', 'operating_room'])
        review:
          ru: >-
            Шахта трубопроводов примыкает к тихому помещению. Повышены ли к нему требования по шуму? Запросите
            расчёт шума стояков.
          en: >-
            A pipe shaft adjoins a quiet room. Are its noise requirements raised ones? Ask for the calculation
            of riser noise.
    examples:
      - {kind: wall, a: pipe_shaft, b: bedroom, expect: fail}
      - {kind: floor, above: pipe_shaft, below: ward, expect: fail}
      - {kind: wall, a: pipe_shaft, b: bathroom, expect: pass}
      - {kind: wall, a: pipe_shaft, b: classroom, expect: review}
      - {kind: wall, a: pipe_shaft, b: {}, expect: unknown}
