# What the words in words/*.yaml stand for. A key there is a meaning below, or simply a use.
#
# use      The use when nothing below applies. A trailing "?" makes any use doubtful.
# within   The use inside a flat or hotel suite (`flat`), or in a building of some type.
# beside   The use when a door leads to a room of some other use.
# role     The room's part in finding flats:
#            habitable, kitchen, bath, entrance, inner   belongs with the rooms that it opens into
#            passage   inside a flat or common to several: the doors decide
#            annex     may belong to a flat, but never joins rooms into one
#            public    never part of a flat (the default)
# anchor   A flat or suite has one such room: its kitchen, or the hotel room itself.
# absorbs  Meanings that may share the name without changing it: "кухня-гостиная".
# firm     Further words in the name do not change the use: "кладовая овощей".
# weak     Yields to any other meaning in the name: "ванная комната". A room to live in does not
#          yield to a kitchen, or to what follows a `joining` word.
meanings:
  living_room:
    use: living_room
    role: habitable
    absorbs: [kitchen, dining, dwelling_room, study, studio, hall, corridor]
    within: &day_room
      hotel: hotel_room?
      dormitory: dormitory_amenity?
      healthcare: break_room?
      preschool: children_room?
  dwelling_room:
    use: living_room
    role: habitable
    within: {hotel: hotel_room, dormitory: dormitory_room, healthcare: "care_home_room?"}
  living_kitchen: {use: living_room, role: habitable, anchor: true, within: *day_room}
  studio:
    use: living_room
    role: habitable
    anchor: true
    absorbs: [kitchen]
    within: &any_room
      hotel: hotel_room?
      dormitory: dormitory_room
      office: work_room?
      research: work_room?
      industrial: work_room?
      public: work_room?
      healthcare: ward?
      education: classroom?
      higher_education: classroom?
      preschool: children_room?
  room: {use: "living_room?", role: habitable, weak: true, absorbs: [kitchen, kitchenette], within: {<<: *any_room, flat: living_room, residential: living_room}}
  bedroom:
    use: bedroom
    role: habitable
    absorbs: [study, living_room, dwelling_room]
    beside: {playroom: nursery_bedroom}
    within:
      preschool: nursery_bedroom
      education: nursery_bedroom
      hotel: hotel_room
      dormitory: dormitory_room
      healthcare: ward?
  nursery: {use: bedroom, role: habitable, weak: true, within: {preschool: "children_room?", hotel: "children_room?", public: "children_room?"}}
  hotel_room: {use: hotel_room, role: habitable, anchor: true, absorbs: [bedroom, living_room, studio], within: {residential: "hotel_room?"}}
  kitchen:
    use: kitchen
    role: kitchen
    anchor: true
    absorbs: [dining]
    beside: {restaurant: catering_kitchen, canteen: catering_kitchen, catering_kitchen: catering_kitchen}
    within:
      flat: kitchen
      hotel: catering_kitchen
      education: catering_kitchen
      higher_education: catering_kitchen
      preschool: catering_kitchen
      healthcare: catering_kitchen
      public: catering_kitchen?
      dormitory: dormitory_amenity
  kitchenette: {use: kitchen, role: kitchen, anchor: true, within: {dormitory: dormitory_amenity}}
  dining:
    use: canteen?
    role: inner
    within: {flat: living_room, office: canteen, research: canteen, industrial: canteen, public: canteen, education: canteen, higher_education: canteen, preschool: canteen, healthcare: canteen, dormitory: canteen, hotel: restaurant}
  bathroom: {use: bathroom, role: bath, firm: true}
  laundry: {use: "other?", role: inner, within: {flat: bathroom, dormitory: dormitory_amenity}}
  hallway: {use: hallway, role: entrance, firm: true, absorbs: [corridor, hall]}
  storage: {use: storage, role: inner, firm: true}
  shared_storage: {use: storage, firm: true}
  shared_bathroom: {use: bathroom, firm: true}
  utility: {use: storage, role: inner}
  wardrobe:
    use: cloakroom
    role: inner
    within: {flat: storage, residential: "storage?", hotel: "cloakroom?"}
  corridor: {use: corridor, role: passage, firm: true, absorbs: [hall], within: {flat: hallway}}
  hall: {use: lobby, role: passage, within: {flat: hallway}}
  gallery: {use: "corridor?", role: passage, within: {flat: "hallway?"}}
  stair: {use: stairwell, role: passage, firm: true, absorbs: [corridor, hall]}
  common_corridor: {use: corridor, firm: true}
  lobby: {use: lobby, firm: true, absorbs: [hall, corridor]}
  study:
    use: private_office
    role: inner
    within:
      flat: living_room
      healthcare: doctor_office
      education: classroom?
      higher_education: classroom?
  office: {use: work_room, role: inner, within: {flat: living_room}}
  commercial_office: {use: work_room}
  private_office: {use: private_office, absorbs: [office, study]}
  meeting_room: {use: meeting_room, firm: true}
  break_room: {use: break_room, role: inner, within: {flat: living_room}}
  games_room: {use: "playroom?", role: inner, within: {flat: living_room, preschool: playroom}}
  large_room: {use: "assembly_hall?", role: inner, weak: true, within: {flat: living_room}}
  library: {use: "other?", role: inner, within: {flat: living_room}}
  workshop: {use: workshop, role: annex, within: {residential: "workshop?", education: "classroom?", preschool: "catering_kitchen?"}}
  music_hall: {use: "assembly_hall?", within: {preschool: music_classroom, education: music_classroom}}
  commercial: {use: "shop?"}
  food_shop: {use: food_shop, firm: true, absorbs: [shop]}
  restaurant: {use: restaurant, firm: true}
  catering_kitchen: {use: catering_kitchen, firm: true}
  classroom: {use: classroom}
  ward: {use: ward, firm: true}
  doctor_office: {use: doctor_office, absorbs: [study, office]}
  laboratory: {use: laboratory, firm: true}
  fan_room: {use: fan_room, firm: true, role: annex}
  pump_room: {use: pump_room, firm: true, role: annex}
  lift_shaft: {use: lift_shaft}
  pipe_shaft: {use: pipe_shaft, role: annex}
  shaft: {use: "pipe_shaft?", role: annex, weak: true}
  plant_room: {use: plant_room, role: annex}
  # The name does not say whether fans or pumps stand there, and those have limits of their own.
  technical: {use: "plant_room?", role: annex}
  cellar: {use: basement, role: inner, weak: true, within: {flat: storage}}
  # Only an attic in use is regulated, which a name does not tell.
  attic: {use: "attic?", role: annex, weak: true}
  garage: {use: garage, role: annex, firm: true}
  balcony: {use: balcony, role: annex, firm: true}
  # A window onto any open-air place is a facade window, as one onto a balcony is.
  outdoors: {use: balcony, role: annex}
  other: {use: "other?", role: annex}
  # Words that say nothing about the use.
  meaningless: {role: passage, weak: true}

# The type of building that rooms of a use point to. Flats are counted apart from these.
building_types:
  hotel_room: hotel
  dormitory_room: dormitory
  ward: healthcare
  operating_room: healthcare
  doctor_office: healthcare?
  playroom: preschool
  classroom: education?
  workshop: industrial?
  work_room: office
  private_office: office
  meeting_room: office
