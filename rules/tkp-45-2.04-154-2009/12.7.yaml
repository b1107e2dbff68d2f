clause: "12.7"
rows:
  - title:
      ru: Глушители вентиляции кабины
      en: Silencers for a cabin
    subject: room_detail
    when: room.role == 'observation_cabin'
    require:
      - when: known(silencers)
        holds: silencers
        message:
          ru: На входе и выходе воздуха нет глушителей.
          en: The air inlet and outlet have no silencers.
      - when: not known(silencers)
        once: true
        review:
          ru: Есть ли глушители на входе и выходе воздуха кабины? Запросите схему вентиляции.
          en: >-
            Do the air inlet and outlet of the cabin have silencers? Ask for the ventilation diagram.
    examples:
      - {room: {use: observation_cabin, details: {silencers: true}}, expect: pass}
      - {room: {use: observation_cabin, details: {silencers: false}}, expect: fail}
      - {room: {use: observation_cabin}, expect: review}
