# The sets and terms that the SN and the TKP share. It has no rules, and is no code by itself.
format: noisenorm-rules/1
id: vocabulary

sets:
  # Note 2 to Table 6.1: without mechanical ventilation, their windows count as ventilating.
  aired_by_windows: [living_room, bedroom, dormitory_room, hotel_room, care_home_room, nursery_bedroom]
  # Note 6 to Table 6.1.
  exempt_sources: [alarm]
  # No table protects these, so a gap in a model that touches only them bars no pass.
  unprotected: [corridor, lobby, stairwell, basement, garage, balcony, fan_room, pump_room, transformer_room, plant_room, lift_shaft, pipe_shaft, refuse_chute]
  lodgings: [dormitory_room, hotel_room, care_home_room]
  shops: [shop, food_shop]
  # "Similar premises" of rows 4 and 10: places that serve food, and halls for sport or events.
  venues: [restaurant, canteen, buffet, catering_kitchen, sports_hall, pool, bowling_alley, assembly_hall]
  medical_rooms: [ward, doctor_office]
  schools: [education, preschool]
  # What the flags of the subject `design` look for.
  housing_types: [residential, dormitory]
  dwellings: [living_room, bedroom, dormitory_room, care_home_room]
  works_types: [industrial]
  shop_floors: [workshop]
  works_territories: [works_grounds]
  public_rooms: [shop, food_shop, restaurant, canteen, sports_hall, pool, bowling_alley, passenger_hall, foyer, noisy_office]
  machine_rooms: [fan_room, pump_room, transformer_room, plant_room, lift_shaft]
  # The rooms that put a building's grounds under each row of Table 6.1.
  rooms_near_hospital: [ward]
  rooms_near_dwellings: [living_room, bedroom, care_home_room, doctor_office, classroom, music_classroom, reading_room, playroom, nursery_bedroom]
  rooms_near_hotel: [hotel_room, dormitory_room]

terms:
  design:
    plans_a_site:
      title: {ru: описана территория у шумной улицы, en: a territory beside a noisy street is described}
      means: has_territories and has_street_noise
    is_beside_a_road:
      title: {ru: существующая застройка у дороги, en: a standing building beside a road}
      means: building.existing_situation and has_street_noise
  forecourt:
    is_loud_by_day:
      title: {ru: днём у фасада шумнее допустимого, en: the daytime limit is exceeded at the facade}
      means: >
        known(by_day.laeq) and round(by_day.laeq) > limit_of(by_day, '6.3', 'laeq')
        or known(by_day.lamax) and round(by_day.lamax) > limit_of(by_day, '6.3', 'lamax')
    is_loud_at_night:
      title: {ru: ночью у фасада шумнее допустимого, en: the night limit is exceeded at the facade}
      means: >
        known(at_night.laeq) and round(at_night.laeq) > limit_of(at_night, '6.3', 'laeq')
        or known(at_night.lamax) and round(at_night.lamax) > limit_of(at_night, '6.3', 'lamax')
  building:
    star_category:
      title: {ru: категория по числу звёзд, en: category by stars}
      means: "'А' if stars >= 4 else 'Б' if stars == 3 else 'В'"
    # Note 2 to 9.7. A hotel's brief may ask for more than its stars do; А is the "least" letter.
    hotel_category:
      title: {ru: категория гостиницы, en: hotel category}
      means: >
        category if not known(stars)
        else min(star_category, category) if known(category) and known(type) and type == 'hotel'
        else star_category
  room:
    is_living_room:
      title: {ru: жилая комната квартиры, en: a living room of a flat}
      means: >
        use in ['living_room', 'bedroom']
        or use in ['private_office', 'work_room', 'playroom'] and in_flat
    is_quiet:
      title: {ru: "помещение для сна, лечения, учёбы или работы", en: "a room to sleep, heal, learn or work in"}
      means: >
        is_living_room or is_office or is_class or is_nursery or use in lodgings
        or use in medical_rooms or use in ['operating_room', 'staff_room', 'reading_room', 'assembly_hall']
    is_for_sleep:
      title: {ru: "жилая или спальная комната, палата, номер", en: "a living room, bedroom, ward or hotel room"}
      means: is_living_room or use in lodgings or use in ['ward', 'nursery_bedroom']
    # Every use that Table 6.1 names, and playrooms, which Table 9.2 protects.
    has_noise_limit:
      title: {ru: помещение с нормируемым шумом, en: a room where noise is limited}
      means: >
        is_quiet or is_workplace or use in shops
        or use in ['restaurant', 'canteen', 'buffet', 'foyer', 'passenger_hall', 'service_counter',
                   'sports_hall', 'pool', 'bowling_alley', 'changing_room', 'coach_room', 'server_room']
    hall_activity:
      title: {ru: назначение зала, en: what the hall is for}
      means: >
        assume(activity, 'performances') if known(activity) or not known(hall_kind)
        else 'meetings' if hall_kind in ['conference', 'lecture']
        else 'multipurpose' if hall_kind == 'multipurpose'
        else 'cinema' if hall_kind == 'cinema'
        else 'without_music' if hall_kind == 'pool'
        else assume(activity, 'with_music') if hall_kind == 'sports'
        else assume(activity, 'performances') if hall_kind in ['passenger', 'music_class']
        else 'performances'
    is_workplace:
      title: {ru: рабочее помещение, en: a workplace}
      means: >
        use in ['work_room', 'private_office', 'noisy_office', 'laboratory', 'workshop',
                'control_room', 'observation_cabin'] and not in_flat
    has_shop_floor_work:
      title: {ru: указана работа производственного характера, en: work of an industrial kind is stated}
      means: known(activity) and activity in ['analytical', 'listening', 'noisy']
    is_common_area:
      title: {ru: помещение общего пользования, en: a common area}
      means: use in ['corridor', 'lobby', 'foyer', 'stairwell', 'hallway'] and unit_kind in ['none', 'premises']
    is_common_or_cloakroom:
      title: {ru: помещение общего пользования или гардероб, en: a common area or a cloakroom}
      means: is_common_area or use == 'cloakroom' and not in_flat
    in_housing:
      title: {ru: помещение жилого здания, en: in a residential building}
      means: building_type in ['residential', 'dormitory'] or building.has_flats
    is_hotel_room:
      title: {ru: помещение гостиничного номера, en: part of a hotel room}
      means: use == 'hotel_room' or unit_kind == 'hotel'
    is_dormitory_amenity:
      title: {ru: бытовое помещение общежития, en: a dormitory amenity}
      means: >
        use == 'dormitory_amenity'
        or use == 'kitchen' and unit_kind == 'none' and building_type == 'dormitory'
    is_kitchen:
      title: {ru: кухня вне квартир, en: a kitchen outside the flats}
      means: use == 'catering_kitchen' or use == 'kitchen' and unit_kind in ['none', 'premises']
    is_catering:
      title: {ru: помещение питания, en: a place that cooks or serves food}
      means: use in ['restaurant', 'canteen'] or is_kitchen
    is_office:
      title: {ru: административное помещение, en: an office room}
      means: use in ['work_room', 'private_office', 'noisy_office', 'meeting_room'] and not in_flat
    in_institute:
      title:
        ru: здание научной или проектной организации либо предприятия
        en: in a research, design or industrial building
      means: building_type in ['research', 'industrial']
    # Rows 24-30 govern the offices of every building that rows 31-41 do not.
    is_office_work_room:
      title: {ru: рабочая комната офиса, en: a work room of an office}
      means: is_office and use != 'private_office' and not in_institute
    is_office_private:
      title: {ru: кабинет офиса, en: a private office}
      means: is_office and use == 'private_office' and not in_institute
    is_institute_work_room:
      title: {ru: рабочая комната организации, en: a work room of an institute}
      means: use == 'work_room' and not in_flat and in_institute
    is_institute_private:
      title: {ru: кабинет организации, en: a private office of an institute}
      means: use == 'private_office' and not in_flat and in_institute
    is_institute_rest_room:
      title: {ru: "комната отдыха, занятий или здравпункт", en: "a rest, study or first-aid room"}
      means: use in ['break_room', 'classroom', 'doctor_office'] and in_institute
    is_institute_quiet_room:
      title: {ru: защищаемое помещение организации, en: a protected room of an institute}
      means: is_institute_work_room or is_institute_private or is_institute_rest_room
    is_institute_hall:
      title: {ru: "лаборатория, зал или столовая", en: "a laboratory, hall or canteen"}
      means: use in ['laboratory', 'meeting_room', 'assembly_hall', 'canteen'] and in_institute
    is_noisy_work_room:
      title: {ru: шумное рабочее помещение, en: a noisy work room}
      means: use in ['noisy_office', 'workshop']
    is_ward_or_office:
      title: {ru: палата или кабинет в здании здравоохранения, en: a ward or an office in healthcare}
      means: use in medical_rooms or use == 'private_office' and building_type == 'healthcare'
    is_nursery:
      title: {ru: групповая или спальня дошкольного учреждения, en: a preschool's playroom or bedroom}
      means: >
        use in ['playroom', 'nursery_bedroom'] and not in_flat
        or use == 'bedroom' and known(building_type) and building_type == 'preschool'
    is_childrens_room:
      title: {ru: детское помещение, en: a children's room}
      means: is_nursery or use == 'children_room' and not in_flat
    is_class:
      title: {ru: учебное помещение, en: a teaching room}
      means: >
        use in ['classroom', 'music_classroom']
        or use == 'laboratory' and building_type in ['education', 'higher_education']
    is_school_music_room:
      title: {ru: музыкальный класс школы, en: a school's music room}
      means: >
        use == 'music_classroom'
        and assume(building_type, 'higher_education') in schools
    is_college_music_room:
      title: {ru: музыкальный класс вуза, en: a college's music room}
      means: >
        use == 'music_classroom'
        and assume(building_type, 'higher_education') not in schools
  barrier:
    is_judged:
      title: {ru: шум нормируется и это время суток самое строгое, en: the noise is limited and this is its strictest period}
      means: >
        is_limited(noise, '6.3', 'level')
        and not (also_at_night and is_limited(at_night, '6.3', 'level'))
  window:
    # Clause 10.2. A level that is not stated, or not limited, leaves the largest value so far.
    drop_by_day_laeq:
      title: {ru: нужное снижение по LAэкв днём, en: the drop that daytime LAeq needs}
      means: facade.outdoor_day_laeq - limit_of(by_day, '6.3', 'laeq')
    drop_with_day_lamax:
      title: {ru: то же с учётом LAмакс днём, en: the same with daytime LAmax}
      means: >
        max(drop_by_day_laeq, facade.outdoor_day_lamax - limit_of(by_day, '6.3', 'lamax'))
        if known(facade.outdoor_day_lamax) and is_limited(by_day, '6.3', 'lamax')
        else drop_by_day_laeq
    drop_with_night_laeq:
      title: {ru: то же с учётом LAэкв ночью, en: the same with night LAeq}
      means: >
        max(drop_with_day_lamax, facade.outdoor_night_laeq - limit_of(at_night, '6.3', 'laeq'))
        if known(facade.outdoor_night_laeq) and is_limited(at_night, '6.3', 'laeq')
        else drop_with_day_lamax
    drop_with_night_lamax:
      title: {ru: то же с учётом LAмакс ночью, en: the same with night LAmax}
      means: >
        max(drop_with_night_laeq, facade.outdoor_night_lamax - limit_of(at_night, '6.3', 'lamax'))
        if known(facade.outdoor_night_lamax) and is_limited(at_night, '6.3', 'lamax')
        else drop_with_night_laeq
    required_ra_tran:
      title: {ru: "требуемая RA,тран по 10.2", en: "RA,tran required by 10.2"}
      means: drop_with_night_lamax + room_gain
  element:
    noise_is_described:
      title: {ru: источники шумного помещения описаны, en: the noisy room's sources are described}
      means: >
        a.has_sources and not (a.in_flat or a.is_hotel_room)
        or b.has_sources and not (b.in_flat or b.is_hotel_room)
    # A wall or a stair comes under a floor's row only through footnote 1.
    carries_impact:
      title: {ru: перекрытие или указан боковой ударный шум, en: a floor or a stated sideways impact}
      means: kind == 'floor' or known(lnw_sideways)
