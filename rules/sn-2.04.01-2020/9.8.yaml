# Table 9.3: impact on the floor of the lower room, heard in the room above.
clause: "9.8"
table: "9.3"
rows:
  - row: "1"
    title:
      ru: Квартира над магазином
      en: Flat over a shop
    subject: floor
    when: above.in_flat and below.business == 'shop'
    require:
      - {quantity: lnw_upward, max: 43}
    examples:
      - {above: {use: bedroom, unit: "1"}, below: shop, lnw_upward: 43, expect: pass}
      - {above: {use: bedroom, unit: "1"}, below: shop, lnw_upward: 44, expect: fail}

  - row: "2"
    title:
      ru: Квартира над продовольственным или круглосуточным магазином
      en: Flat over a food or all-night shop
    subject: floor
    when: above.in_flat and below.business == 'food_shop'
    require:
      - {quantity: lnw_upward, max: 38}
    examples:
      - {above: {use: bedroom, unit: "1"}, below: food_shop, lnw_upward: 38, expect: pass}
      - {above: {use: bedroom, unit: "1"}, below: food_shop, lnw_upward: 39, expect: fail}

  - row: "3"
    title:
      ru: Комната общежития над магазином
      en: Dormitory room over a shop
    subject: floor
    when: above.role == 'dormitory_room' and below.business == 'shop'
    require:
      - {quantity: lnw_upward, max: 45}
    examples:
      - {above: dormitory_room, below: shop, lnw_upward: 45, expect: pass}
      - {above: dormitory_room, below: shop, lnw_upward: 46, expect: fail}

  - row: "4"
    title:
      ru: Комната общежития над продовольственным или круглосуточным магазином
      en: Dormitory room over a food or all-night shop
    subject: floor
    when: above.role == 'dormitory_room' and below.business == 'food_shop'
    require:
      - {quantity: lnw_upward, max: 41}
    examples:
      - {above: dormitory_room, below: food_shop, lnw_upward: 41, expect: pass}
      - {above: dormitory_room, below: food_shop, lnw_upward: 42, expect: fail}

  - row: "5"
    title:
      ru: Квартира над рестораном, кафе или спортзалом
      en: Flat over a restaurant, a café or a sports hall
    subject: floor
    when: above.in_flat and below.business in venues and not below.in_flat
    reading:
      ru: Помещения те же, что в строке 4 таблицы 9.2.
      en: The premises are those of row 4 of Table 9.2.
    require:
      - {quantity: lnw_upward, max: 38}
    examples:
      - {above: {use: bedroom, unit: "1"}, below: restaurant, lnw_upward: 38, expect: pass}
      - {above: {use: bedroom, unit: "1"}, below: restaurant, lnw_upward: 39, expect: fail}

  - row: "6"
    title:
      ru: Квартира над офисом
      en: Flat over an office
    subject: floor
    when: above.in_flat and below.is_part_of_office
    require:
      - {quantity: lnw_upward, max: 45}
    examples:
      - {above: {use: bedroom, unit: "1"}, below: work_room, lnw_upward: 45, expect: pass}
      - {above: {use: bedroom, unit: "1"}, below: work_room, lnw_upward: 46, expect: fail}

  - row: "7"
    title:
      ru: Номер над вестибюлем, холлом или буфетом
      en: Hotel room over a lobby or a buffet
    subject: floor
    when: above.is_hotel_room and below.role in ['lobby', 'foyer', 'buffet']
    category: building.hotel_category
    require:
      - {quantity: lnw_upward, max: {А: 43, Б: 43, В: 45}}
    examples:
      - {above: hotel_room, below: lobby, category: Б, lnw_upward: 43, expect: pass}
      - {above: hotel_room, below: lobby, category: Б, lnw_upward: 44, expect: fail}

  - row: "8"
    title:
      ru: Номер над рестораном или кафе
      en: Hotel room over a restaurant or a café
    subject: floor
    when: above.is_hotel_room and below.is_catering
    category: building.hotel_category
    reading:
      ru: К помещениям ресторанов и кафе отнесены столовые и кухни.
      en: Canteens and kitchens count as premises of restaurants and cafés.
    require:
      - {quantity: lnw_upward, max: {А: 38, Б: 38, В: 41}}
    examples:
      - {above: hotel_room, below: restaurant, category: Б, lnw_upward: 38, expect: pass}
      - {above: hotel_room, below: restaurant, category: Б, lnw_upward: 39, expect: fail}

  - row: "9"
    title:
      ru: Палата или кабинет врача над вестибюлем или холлом
      en: Ward or doctor's office over a lobby
    subject: floor
    when: above.role in medical_rooms and below.role in ['lobby', 'foyer']
    require:
      - {quantity: lnw_upward, max: 43}
    examples:
      - {above: ward, below: lobby, lnw_upward: 43, expect: pass}
      - {above: ward, below: lobby, lnw_upward: 44, expect: fail}

  - row: "10"
    title:
      ru: Кабинет врача над столовой или кухней
      en: Doctor's office over a canteen or a kitchen
    subject: floor
    when: above.role == 'doctor_office' and (below.role == 'canteen' or below.is_kitchen)
    require:
      - {quantity: lnw_upward, max: 43}
    examples:
      - {above: doctor_office, below: canteen, lnw_upward: 43, expect: pass}
      - {above: doctor_office, below: canteen, lnw_upward: 44, expect: fail}

  - row: "11"
    title:
      ru: Групповая или спальня над кухней
      en: Playroom or nursery bedroom over a kitchen
    subject: floor
    when: above.is_nursery and below.is_kitchen
    require:
      - {quantity: lnw_upward, max: 43}
    examples:
      - {above: playroom, below: catering_kitchen, lnw_upward: 43, expect: pass}
      - {above: playroom, below: catering_kitchen, lnw_upward: 44, expect: fail}
