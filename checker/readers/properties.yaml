# Which IFC property fills which field of the description; see docs/reference/properties.md.
# Within one section the first entry that a product has decides a field, but of
# ratings that disagree the worse counts.
format: noisenorm-mapping/1

building:
  - {set: Noisenorm, name: Category, field: category}
  - {set: Noisenorm, name: Type, field: type}
  - {set: Noisenorm, name: Stars, field: stars}
  - {set: Noisenorm, name: MechanicalVentilation, field: mechanical_ventilation}

space:
  - {set: Noisenorm, name: Use, field: use}
  - {set: Noisenorm, name: Unit, field: unit}
  - {set: Noisenorm, name: Common, field: common}
  - {name: ADSK_Номер квартиры, field: unit}
  - {name: Номер квартиры, field: unit}
  - {name: RUS_Group_Number, field: unit}  # Moscow

names:
  # St Petersburg
  - {set: Идентификация, name: Имя, field: name}
  - {set: Идентификация, name: Номер, field: number}
  # Moscow Oblast
  - {set: МОГЭ_Информация, name: Имя, field: name}
  - {set: МОГЭ_Информация, name: Номер, field: number}
  # Moscow
  - {name: RUS_Name, field: name}
  - {name: RUS_MSSK_SpaceAndZone_Name, field: name}
  - {name: RUS_Number, field: number}

part:
  - {set: Noisenorm, name: Rw, field: rw}
  - {set: Noisenorm, name: Lnw, field: lnw}
  - {set: Noisenorm, name: LnwUpward, field: lnw_upward}
  - {set: Noisenorm, name: LnwSideways, field: lnw_sideways}
  - {set: Noisenorm, name: RaTran, field: ra_tran}
  - {set: Noisenorm, name: RaTranVentilating, field: ra_tran_ventilating}
  # St Petersburg. For a door it asks for dBA and names no quantity, so a bare number is not Rw.
  - {name: Звукоизоляция, parts: [wall, curtain_wall, slab, covering, stair], field: rw}
  - {name: Звукоизоляция, parts: [window], field: ra_tran}
  - {name: Звукоизоляция, parts: [door], field: rw, labelled_only: true}
  - {name: Ударный шум, parts: [covering, slab, stair], field: lnw}
  - {name: AcousticRating, field: rw}
  - {name: Класс звукоизоляции, field: rw, labelled_only: true}  # ArchiCAD
  - {name: Индекс звукоизоляции, field: rw, labelled_only: true}
  # Named for the quantity itself, in any set.
  - {name: Rw, field: rw}
  - {name: Индекс изоляции воздушного шума, field: rw}
  - {name: Weighted Sound Reduction Index, field: rw}
  - {name: Bewertetes Schalldämmmaß, field: rw}
  - {name: Lnw, field: lnw}
  - {name: Индекс приведенного уровня ударного шума, field: lnw}
  - {name: Индекс приведённого уровня ударного шума, field: lnw}
  - {name: RaTran, field: ra_tran}
  - {name: RAтран, field: ra_tran}

outdoor:
  - {set: Noisenorm, name: OutdoorLAeqDay, field: day.laeq}
  - {set: Noisenorm, name: OutdoorLAeqNight, field: night.laeq}
  - {set: Noisenorm, name: OutdoorLAmaxDay, field: day.lamax}
  - {set: Noisenorm, name: OutdoorLAmaxNight, field: night.lamax}

# What the reader itself asks of a part.
hints:
  - {name: IsExternal, field: external}
  - {set: Строительные параметры, name: Наружная, field: external}  # St Petersburg
  - {set: МОГЭ_Строительные параметры, name: Наружная, field: external}  # Moscow Oblast
  - name: Status  # Pset_WallCommon and its like
    field: demolished
    values: &statuses {DEMOLISH: "yes", Demolished: "yes", To Be Demolished: "yes", Demolition: "yes",
      Снос: "yes", Под снос: "yes", Сносимый: "yes", Сносимые: "yes", Демонтаж: "yes",
      Демонтируемый: "yes", Демонтируемые: "yes", Демонтируется: "yes", Подлежит сносу: "yes",
      Подлежит демонтажу: "yes", Abbruch: "yes", Abgebrochen: "yes", Rückbau: "yes", Abriss: "yes",
      NEW: new, Новый: new, Новые: new, Новая: new, Neubau: new, Neu: new,
      EXISTING: "no", Существующий: "no", Существующие: "no", Bestand: "no",
      TEMPORARY: maybe, Временный: maybe, Временные: maybe, Temporär: maybe}
  - {name: Статус, field: demolished, values: *statuses}
  # ArchiCAD
  - {name: Renovation Status, field: demolished, values: *statuses}
  - {name: Статус реконструкции, field: demolished, values: *statuses}
  - {name: Umbau-Status, field: demolished, values: *statuses}
  - {name: Umbaustatus, field: demolished, values: *statuses}
  # Revit names the phase in which the part goes.
  - name: Phase Demolished
    field: demolished
    otherwise: "yes"
    values: &no_phase {None: "no", <None>: "no", "-1": "no", "0": "no", "false": "no", "no": "no",
      Нет: "no", <Нет>: "no", Keine: "no", Kein: "no", <Keine>: "no", Keine Auswahl: "no"}
  - {name: Стадия сноса, field: demolished, otherwise: "yes", values: *no_phase}
  - {name: Phase abgebrochen, field: demolished, otherwise: "yes", values: *no_phase}
