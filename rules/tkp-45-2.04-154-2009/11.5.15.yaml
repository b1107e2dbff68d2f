clause: "11.5.15"
title:
  ru: Встроенные трансформаторные подстанции
  en: Built-in substations
rows:
  - title:
      ru: Соседи подстанции
      en: The neighbours of a substation
    subject: plant_contact
    when: inside.has_transformers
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
          ru: Подстанция примыкает к защищаемому помещению.
          en: The substation adjoins a protected room.
    examples:
      - {kind: floor, above: {use: bedroom, unit: "1"}, below: transformer_room, expect: fail}
      - {kind: wall, a: transformer_room, b: corridor, expect: pass}
  - id: storey
    title:
      ru: Этаж подстанции
      en: The storey of a substation
    subject: room_detail
    when: has_transformers
    require:
      - when: known(room.storey)
        holds: room.storey <= 1
        message:
          ru: Подстанция расположена выше первого этажа.
          en: The substation is above the ground floor.
      - when: not known(room.storey)
        once: true
        review:
          ru: Находится ли подстанция в подвале или на первом этаже? Запросите планы.
          en: Is the substation in a basement or on the ground floor? Ask for the plans.
    examples:
      - {room: {use: transformer_room, storey: 1}, expect: pass}
      - {room: {use: transformer_room, storey: 2}, expect: fail}
      - {room: {use: transformer_room}, expect: review}
  - id: isolators
    title:
      ru: Виброизоляторы трансформаторов
      en: Isolators under transformers
    subject: machine
    when: known(machine) and machine in ['transformer']
    require:
      - when: known(isolators)
        holds: isolators
        message:
          ru: Оборудование стоит без виброизоляторов.
          en: The machine stands on no isolators.
      - when: not known(isolators)
        once: true
        review:
          ru: Стоит ли оборудование на виброизоляторах? Запросите узлы установки и их подбор.
          en: >-
            Does the plant stand on vibration isolators? Ask for the mounting details and their
            selection.
    examples:
      - {room: {use: transformer_room, details: {isolators: true}}, expect: pass}
      - {room: {use: transformer_room, details: {isolators: false}}, expect: fail}
      - {room: {use: transformer_room}, expect: review}
