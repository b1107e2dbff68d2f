# Names spelt as in Russian are in ru.yaml.
head: first
flat: кватэра
prepositions: пры, каля, пад
joining: з, са, пры, каля
neutral: паверх, вялікая, мужчынскі, жаночы, сумешчаны
not_rooms: плошча, агульная плошча, жылая плошча, плошча забудовы
rooms:
  meaningless: памяшканне
  living_room: гасцёўня, гасціная, агульны пакой
  dwelling_room: жылы пакой
  room: пакой
  nursery: дзіцячая, дзіцячы пакой
  dining: сталовая, сталоўка
  bathroom: санвузел, прыбіральня, ванны пакой, душавая
  hallway: пярэдні пакой, пярэдняя, прыхожая, перадпакой
  storage: кладоўка, кладоўная, камора
  wardrobe: гардэроб, гардэробная
  corridor: калідор
  stair: лесвіца, лесвічная клетка
  common_corridor: агульны калідор, міжкватэрны калідор
  lobby: вестыбюль, ліфтавы хол
  attic: гарышча
  cellar: падвал, склеп
  dormitory_room: пакой інтэрната
  hotel_room: нумар, гасцінічны нумар
  shop: крама, гандлёвая зала
  food_shop: прадуктовая крама, харчовая крама
  restaurant: рэстаран, кавярня
  sports_hall: спартыўная зала, спартзала
  assembly_hall: актавая зала, глядзельная зала
  commercial_office: працоўны пакой
  laboratory: лабараторыя
  meeting_room: зала нарад, зала пасяджэнняў
  break_room: пакой адпачынку
  workshop: майстэрня
  doctor_office: кабінет урача, кабінет доктара
  operating_room: аперацыйная
  classroom: аўдыторыя, вучэбны кабінет
  music_classroom: музычны клас
  playroom: групавая
  pump_room: помпавая, цеплавы пункт
  transformer_room: трансфарматарная
  lift_shaft: ліфтавая шахта
  refuse_chute: смеццеправод
  plant_room: электрашчытавая, кацельня
  technical: тэхнічнае памяшканне
  balcony: лоджыя, тэраса
  outdoors: ганак
