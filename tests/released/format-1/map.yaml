format_version: 1
columns:
  Sachnummer: id
  Index: revision
  Benennung: title
  Klasse:
    field: type
    values: {PUF-F: spring_buffer, PUF-O: oil_buffer}
  Nenngeschwindigkeit: rated_speed
  Fahrkorb: car_mass
  Nennlast: rated_load
  Anzahl: count
  Hub: stroke
  Endkraft: full_stroke_force
  Auslegungsmasse: design_mass
constants:
  standards: en81-20
skip:
  Klasse: [KONS]
