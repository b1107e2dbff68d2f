head: last
flat: apartment, apt, flat, dwelling, house, townhouse
prepositions: to, for, of, at, near, above, under, off
joining: with, near, above, off
neutral: >-
  and, with, the, no, level, floor, type, unit, apt, apartment, flat, main, master, guest, large, small,
  big, double, single, twin, upper, lower, ground, first, second, north, south, east, west, front, rear,
  men, women, male, female, ladies, gents, accessible, central, exterior, service, primary
not_rooms: >-
  area, gross area, net area, gross floor area, net floor area, gfa, gia, nia, building area,
  gross building area, rentable area, total area, gross volume, roof, site, plot, fire compartment
rooms:
  # "Room" is what Revit calls a room that nobody has named.
  meaningless: room, rm, space, area, zone, unnamed, default, undefined, espace
  living_room: living, living room, sitting room, family room, drawing room, great room, parlour
  studio: studio
  bedroom: bedroom, bed room, bed, bdrm, sleeping room, master suite
  nursery: nursery, kids room, childrens room
  kitchen: kitchen, kit
  kitchenette: kitchenette, tea kitchen, tea point
  dining: dining, diner
  bathroom: bathroom, bath, wc, toilet, restroom, rest room, rr, washroom, lavatory, shower, ensuite, en suite, powder room
  shared_bathroom: public toilet, staff toilet
  laundry: laundry
  hallway: private hall, private hallway
  storage: storage, store room, storeroom, stor, closet, pantry, larder, cupboard, walk in closet
  shared_storage: janitor, jan, cleaner, archive, files, file room, warehouse, stock room, bike store, recycling
  utility: utility, store
  wardrobe: wardrobe, dressing room, cloakroom
  cloakroom: locker room, changing room, coat check
  corridor: corridor, hallway, passage, circulation, corr
  hall: hall, foyer, entry, entrance, entrance hall, vestibule, vest, landing, mudroom, lobby
  gallery: gallery, mezzanine
  stair: stair, stairwell, staircase, stairway
  common_corridor: common corridor, public corridor, communal corridor, shared corridor, common hallway
  lobby: lift lobby, elevator lobby, main lobby, reception, atrium, common hall, common lobby
  buffet: buffet, snack bar
  attic: attic, loft
  cellar: basement, cellar
  dormitory_room: dormitory, dorm, student room
  hotel_room: hotel room, hotel suite, guestroom
  shop: shop, retail, sales floor, sales area, boutique, pharmacy, retail store
  commercial: commercial, tenant
  food_shop: grocery, grocery store, supermarket, food shop, food store, convenience store, bakery
  restaurant: restaurant, cafe, café, bar, pub, coffee shop, bistro
  canteen: canteen, cafeteria, dining hall, refectory, mess hall
  catering_kitchen: commercial kitchen, catering kitchen, restaurant kitchen, servery
  sports_hall: gym, gymnasium, sports hall, fitness
  bowling_alley: bowling, bowling alley
  assembly_hall: auditorium, assembly hall, concert hall, theatre, theater, cinema, ballroom
  study: study, den, home office
  office: office, off, ofc
  commercial_office: open office, open plan office, work room, workroom, team room, team rm, workspace, admin
  private_office: private office, director, manager, executive office
  noisy_office: call centre, call center, print room, copy room, typing pool
  laboratory: laboratory, lab
  meeting_room: meeting, conference, conf, boardroom, board room
  break_room: break room, break rm, breakroom, staff room, lounge
  workshop: workshop, machine shop, production hall
  ward: ward, patient room
  doctor_office: doctor, exam room, examination, consulting room, treatment room, surgeon, physician
  operating_room: operating room, operating theatre, operating theater
  classroom: classroom, class, lecture room, lecture hall, lecture theatre, seminar, training room
  music_classroom: music room, music classroom
  games_room: playroom, play room, games room
  nursery_bedroom: nap room
  library: library
  fan_room: fan room, ahu, air handling, ventilation
  pump_room: pump
  transformer_room: transformer, substation
  lift_shaft: lift, elevator, elev, lift shaft, elevator shaft, hoistway
  pipe_shaft: pipe shaft, riser, plumbing chase, service shaft
  shaft: shaft, duct, chase
  refuse_chute: refuse chute, trash chute, garbage chute, rubbish chute
  plant_room: >-
    electrical, elec, server, boiler, telecom, comm, ups, battery, switch room, machine room,
    lift motor room, lift machine room, elevator machine room, elevator equipment, elev eq
  technical: mechanical, mech, plant, technical, equipment
  garage: garage, parking, car park, carport
  balcony: balcony, loggia, terrace, veranda, verandah, roof terrace, patio
  outdoors: porch, stoop, sun deck, lightwell, garden, yard, courtyard
  other: sauna, pool, security, concierge, void, winter garden
