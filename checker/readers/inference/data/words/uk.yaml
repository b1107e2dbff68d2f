# Names spelt as in Russian are in ru.yaml.
head: first
flat: квартира, помешкання, будинок
prepositions: біля, під
joining: з, із, зі, біля
neutral: та, з, із, поверх, велика, мала, чоловічий, жіночий, гостьова, батьків, суміщений
not_rooms: площа, загальна площа, житлова площа, корисна площа, площа забудови, покрівля, дах
rooms:
  meaningless: приміщення, простір
  living_room: вітальня, загальна кімната
  dwelling_room: житлова кімната, житлова
  room: кімната
  nursery: дитяча
  dining: їдальня
  bathroom: санвузол, с/в, вбиральня, душова, ванна кімната
  laundry: пральня
  hallway: передпокій
  storage: комора, комірчина
  utility: підсобне приміщення, господарське приміщення
  cloakroom: роздягальня
  hall: хол
  stair: сходи, сходова клітка, сходова клітина
  common_corridor: загальний коридор, спільний коридор, міжквартирний коридор, позаквартирний коридор
  lobby: ліфтовий хол, фоє
  attic: горище
  cellar: підвал, льох
  dormitory_room: кімната гуртожитку
  hotel_room: готельний номер
  shop: крамниця, торговельна зала, торгова зала
  food_shop: продовольчий магазин, цілодобовий магазин
  restaurant: кав'ярня
  canteen: обідня зала
  sports_hall: спортивна зала
  assembly_hall: глядацька зала
  commercial_office: робоча кімната, офісне приміщення
  meeting_room: кімната переговорів, зала нарад, зала засідань
  break_room: кімната відпочинку
  workshop: майстерня
  doctor_office: кабінет лікаря
  operating_room: операційна
  classroom: навчальний кабінет, навчальний клас
  music_classroom: музичний клас
  playroom: групова
  games_room: ігрова
  pump_room: тепловий пункт
  refuse_chute: сміттєпровід, сміттєкамера
  plant_room: електрощитова, котельня
  technical: технічне приміщення
  outdoors: ганок
