head: first
flat: wohnung, whg, we, wohneinheit, haus, reihenhaus
prepositions: zu, zum, zur, für, vor, über, unter, neben
joining: mit, neben, vor, über
neutral: und, mit, eg, og, ug, kg, dg, nr, damen, herren, gäste, groß, klein, links, rechts, nord, süd, ost, whg, we
# A compound that ends in one of these is read as it: "Kellerflur".
compound_ends: flur, lager, büro, küche, treppe, treppenhaus, garage, terrasse, balkon, toilette, labor, schlafzimmer
not_rooms: >-
  fläche, bgf, ngf, bri, bruttogeschossfläche, bruttogrundfläche, nettogrundfläche, geschossfläche,
  wohnfläche, bruttorauminhalt, dach, dachfläche, grundstück, brandabschnitt
rooms:
  meaningless: raum, bereich
  living_room: wohnen, wohnzimmer, wohnraum, stube, wohn, wohnbereich
  living_kitchen: wohnküche
  room: zimmer, zi
  bedroom: schlafzimmer, schlafen, schlafraum, eltern, gästezimmer
  nursery: kind, kinderzimmer
  kitchen: küche, kuche, kochen
  kitchenette: teeküche, kochnische
  dining: essen, esszimmer, essbereich
  bathroom: bad, badezimmer, gästebad, kinderbad, elternbad, toilette, toiletten, dusche, duschbad, waschraum, sanitär
  laundry: waschküche
  hallway: diele
  storage: abstellraum, abstellkammer, abstell, abst, kammer, speisekammer, vorrat
  shared_storage: lager, lagerraum, putzmittel, putzraum, archiv, fahrradraum
  utility: hauswirtschaft, hauswirtschaftsraum, hwr
  wardrobe: garderobe, ankleide
  cloakroom: umkleide
  corridor: flur, gang, korridor
  hall: eingang, windfang, vorraum, schleuse
  gallery: galerie, empore
  stair: treppe, treppenhaus, treppenraum, stiegenhaus, trh
  common_corridor: hausflur, laubengang
  lobby: empfang, eingangshalle, aufzugsvorraum
  attic: dachboden, spitzboden, speicher
  cellar: keller, kellerraum
  dormitory_room: wohnheimzimmer
  hotel_room: hotelzimmer, doppelzimmer, einzelzimmer
  shop: laden, verkauf, verkaufsraum, apotheke
  commercial: gewerbe
  food_shop: supermarkt, lebensmittel, bäckerei
  restaurant: gaststätte, gastraum
  canteen: kantine, mensa, speisesaal
  catering_kitchen: großküche, spülküche
  sports_hall: sporthalle, turnhalle, fitnessraum
  bowling_alley: kegelbahn
  assembly_hall: aula, festsaal, konzertsaal
  large_room: saal
  study: arbeitszimmer, arbeiten
  office: büro, buro
  commercial_office: großraumbüro, sekretariat, lehrerzimmer
  private_office: einzelbüro, geschäftsführung
  laboratory: labor
  meeting_room: besprechung, besprechungsraum, konferenz, konferenzraum, sitzungszimmer
  break_room: pausenraum, aufenthaltsraum, aufenthalt, sozialraum
  workshop: werkstatt
  ward: patientenzimmer, krankenzimmer, bettenzimmer
  doctor_office: arztzimmer, sprechzimmer, behandlung, untersuchung
  operating_room: operationssaal, op saal
  classroom: klasse, klassenzimmer, klassenraum, unterricht, schulung, schulungsraum, seminarraum, hörsaal
  music_classroom: musikraum
  playroom: gruppenraum
  games_room: spielzimmer, hobbyraum
  library: bibliothek
  fan_room: lüftung, lüftungszentrale
  pump_room: pumpenraum
  transformer_room: trafo, traforaum
  lift_shaft: aufzug, aufzugsschacht, fahrstuhl
  pipe_shaft: installationsschacht
  shaft: schacht
  refuse_chute: müllschlucker, müllabwurf
  plant_room: heizung, heizraum, hausanschluss, hausanschlussraum, serverraum, elektro
  technical: technik, technikraum, haustechnik
  garage: tiefgarage, parken, stellplatz
  balcony: balkon, terrasse
  outdoors: garten, hof, innenhof, lichthof, freisitz
