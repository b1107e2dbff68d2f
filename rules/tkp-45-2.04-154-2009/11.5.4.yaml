clause: "11.5.4"
title:
  ru: Размещение оборудования и лифтов
  en: Where plant and lifts go
rows:
  - id: lift
    title:
      ru: Соседи лифтовой шахты
      en: The neighbours of a lift shaft
    subject: plant_contact
    when: plant.role == 'lift_shaft'
    reading:
      ru: >-
        Защищаемыми считаются все помещения, названные в таблице 6.1. Примыкание — общая стена
        или перекрытие.
      en: >-
        Every room that Table 6.1 names counts as protected. To adjoin is to share a wall or a
        floor.
    require:
      - holds: not room.has_noise_limit
        message:
          ru: Лифтовая шахта примыкает к защищаемому помещению.
          en: The lift shaft adjoins a protected room.
    examples:
      - {kind: wall, a: lift_shaft, b: {use: bedroom, unit: "1"}, expect: fail}
      - {kind: wall, a: lift_shaft, b: {use: kitchen, unit: "1"}, expect: pass}
      - {kind: wall, a: corridor, b: lift_shaft, expect: pass}
      - {kind: floor, above: ward, below: lift_shaft, expect: fail}
  - id: foundation
    title:
      ru: Фундамент и место лифтовой шахты
      en: The foundation and place of a lift shaft
    subject: room_detail
    when: room.role == 'lift_shaft'
    require:
      - when: known(own_foundation)
        holds: own_foundation
        message:
          ru: У шахты нет самостоятельного фундамента.
          en: The shaft has no foundation of its own.
      - when: not known(own_foundation)
        once: true
        review:
          ru: Стоит ли лифтовая шахта на самостоятельном фундаменте? Запросите план фундаментов.
          en: Does the lift shaft have its own foundation? Ask for the foundation plan.
      - once: true
        review:
          ru: >-
            Стоит ли шахта в середине лестничной клетки, а если нет, чем это вызвано? Запросите
            планы этажей.
          en: >-
            Is the shaft in the middle of the stairwell, and if not, why? Ask for the floor plans.
    examples:
      - {room: {use: lift_shaft, details: {own_foundation: true}}, expect: pass}
      - {room: {use: lift_shaft, details: {own_foundation: false}}, expect: fail}
      - {room: {use: lift_shaft}, expect: review}
  - id: storey
    title:
      ru: Этаж помещения с оборудованием
      en: The storey of a plant room
    subject: room_detail
    when: room.role in ['fan_room', 'pump_room', 'plant_room']
    require:
      - when: known(technical_storey) or known(room.storey) and room.storey < 1
        holds: room.storey < 1 or technical_storey
        message:
          ru: Оборудование стоит не в подвале и не на техническом этаже.
          en: The plant is neither in a basement nor on a technical storey.
      - when: not (known(technical_storey) or known(room.storey) and room.storey < 1)
        once: true
        review:
          ru: >-
            Находится ли оборудование в подвале или на техническом этаже? Запросите планы и разрезы.
          en: Is the plant in a basement or on a technical storey? Ask for the plans and sections.
    examples:
      - {room: {use: fan_room, storey: -1}, expect: pass}
      - {room: {use: fan_room, storey: 10, details: {technical_storey: true}}, expect: pass}
      - {room: {use: fan_room, storey: 3, details: {technical_storey: false}}, expect: fail}
      - {room: {use: fan_room, storey: 3}, expect: review}
  - id: distance
    title:
      ru: Оборудование рядом с тихим помещением
      en: Plant next to a quiet room
    subject: plant_contact
    when: plant.role in ['fan_room', 'pump_room', 'plant_room'] and room.is_quiet
    require:
      - once: true
        review:
          ru: >-
            Нельзя ли удалить оборудование от тихого помещения? Запросите обоснование планировки.
          en: Could the plant be further from the quiet room? Ask why the layout is so.
    examples:
      - {kind: wall, a: fan_room, b: {use: bedroom, unit: "1"}, expect: review}
      - {kind: wall, a: fan_room, b: corridor, expect: not_applicable}
