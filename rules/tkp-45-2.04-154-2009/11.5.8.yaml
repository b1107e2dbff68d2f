clause: "11.5.8"
rows:
  - title:
      ru: Соседи шахты трубопроводов
      en: The neighbours of a pipe shaft
    subject: plant_contact
    when: plant.role == 'pipe_shaft'
    require:
      - holds: not (room.is_for_sleep or room.role in ['doctor_office', 'operating_room'])
        message:
          ru: Шахта трубопроводов примыкает к помещению с повышенными требованиями.
          en: The pipe shaft adjoins a room that needs particular quiet.
      - when: >-
          room.is_quiet and not (room.is_for_sleep or room.role in ['doctor_office', 'operating_room'])
        once: true
        review:
          ru: >-
            Относится ли соседнее с шахтой помещение к тем, где требования повышены? Запросите
            задание на проектирование.
          en: Does the room next to the shaft need particular quiet? Ask for the brief.
    examples:
      - {kind: wall, a: pipe_shaft, b: {use: bedroom, unit: "1"}, expect: fail}
      - {kind: wall, a: ward, b: pipe_shaft, expect: fail}
      - {kind: wall, a: pipe_shaft, b: {use: bathroom, unit: "1"}, expect: pass}
      - {kind: wall, a: pipe_shaft, b: classroom, expect: review}
