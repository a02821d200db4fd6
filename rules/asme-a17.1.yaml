id: asme-a17.1
title: ASME A17.1, buffers and pit clearances
types: [spring_buffer, polyurethane_buffer, oil_buffer]
reference: California's Title 8, sections 1604.14, 3031, 3061 and 3108, a parallel code
notes:
  - The text of ASME A17.1 was not at hand, and the clause numbers given here are unverified.
  - Its limits take gravity as 32.2 ft/s². Weights and simulated drops take it as 9.81 m/s².
include: [impact, symbols, springs, oil, retardation, certificates, traces, drop-tests, second-account, marking, whole-lift, contacts]
drop: [spring-stroke-floor, peak-deceleration, test-peak-deceleration, test-peak-certain, model-peak-deceleration]

tables:
  spring_strokes: {100 ft/min: 1.5 in, 150 ft/min: 2.5 in, above: 4 in}
  oil_strokes:
    250 ft/min: 4.25 in
    350 ft/min: 8.25 in
    450 ft/min: 13.75 in
    500 ft/min: 17 in
    700 ft/min: 33.25 in
    800 ft/min: 43.75 in

let:
  hydraulic: given(drive) and drive == 'hydraulic'
  speed: max(rated_speed, down_speed) if hydraulic or given(down_speed) else rated_speed
  gravity: 32.2 * ft/s**2
  stopping_distance: (overspeed * speed)**2 / (2 * gravity)
  full_stroke: lookup(oil_strokes, speed) if listed(oil_strokes, speed) else stopping_distance
  fast: speed >= 800 * ft/minute
  for_car: serves == 'car'
  light_mass: empty_mass + 150 * lb / count if for_car else empty_mass
  light: drop(light_mass, impact_speed)
  greatest_mean: gravity
  high_level: 2.5 * gravity

change:
  speed-accumulation:
    clause: 2.22.1.1
    check: speed <= 200 * ft/minute
    examples:
      - {expect: pass, rated_speed: 200 ft/min}
      - {expect: fail, rated_speed: 201 ft/min}
      - {expect: missing, rated_speed: 200 ft/min, drive: hydraulic}
      - {expect: fail, rated_speed: 150 ft/min, drive: hydraulic, down_speed: 201 ft/min}
  spring-stroke:
    clause: 2.22.3.1
    title: Stroke reaches that of its speed class
    check: stroke >= band(spring_strokes, speed)
    note: The last class ends where springs are no longer allowed. A faster lift is held to it all the same.
    examples:
      - {expect: pass, rated_speed: 100 ft/min, stroke: 1.5 in, limit: 1.5 in}
      - {expect: fail, rated_speed: 101 ft/min, stroke: 2.49 in}
      - {expect: pass, rated_speed: 150 ft/min, stroke: 2.5 in}
      - {expect: fail, rated_speed: 151 ft/min, stroke: 3.99 in}
      - {expect: pass, rated_speed: 200 ft/min, stroke: 4 in}
  spring-force-min:
    clause: 2.22.3.2
    check: full_stroke_force > 2 * static_load
    examples:
      - {expect: pass, design: spring, full_stroke_force: 14716 N}
      - {expect: fail, design: spring, full_stroke_force: 14715 N}
  spring-force-max:
    clause: 2.22.3.2
    check: full_stroke_force <= 3 * static_load
    examples:
      - {expect: pass, design: spring, full_stroke_force: 22072.5 N}
      - {expect: fail, design: spring, full_stroke_force: 22080 N}
  oil-stroke:
    clause: 2.22.4.1.1
    note: At the speeds of the code's table, its rounded strokes stand for the formula. Those strokes are unverified.
    examples:
      - {expect: pass, rated_speed: 300 ft/min, stroke: 6.17 in}
      - {expect: fail, rated_speed: 300 ft/min, stroke: 6.16 in}
      - {expect: pass, rated_speed: 250 ft/min, stroke: 4.25 in, limit: 4.25 in}
      - {expect: pass, rated_speed: 350 ft/min, stroke: 8.25 in, limit: 8.25 in}
      - {expect: pass, rated_speed: 450 ft/min, stroke: 13.75 in, limit: 13.75 in}
      - {expect: pass, rated_speed: 500 ft/min, stroke: 17 in, limit: 17 in}
      - {expect: pass, rated_speed: 700 ft/min, stroke: 33.25 in, limit: 33.25 in}
      - {expect: fail, rated_speed: 800 ft/min, stroke: 43.74 in, limit: 43.75 in}
  reduced-stroke:
    clause: 2.22.4.1.2
    check: stroke >= impact_speed**2 / (2 * gravity)
    examples:
      - {expect: pass, design: monitored, reduced_impact_speed: 600 ft/min, stroke: 24.65 in}
      - {expect: fail, design: monitored, reduced_impact_speed: 600 ft/min, stroke: 24.64 in}
  reduced-stroke-fraction:
    clause: 2.22.4.1.2
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: monitored, rated_speed: 790 ft/min, stroke: 21.37 in}
      - {expect: fail, design: monitored, rated_speed: 790 ft/min, stroke: 21.35 in}
      - {expect: pass, design: monitored, rated_speed: 800 ft/min, stroke: 14.59 in}
      - {expect: fail, design: monitored, rated_speed: 800 ft/min, stroke: 14.58 in}
  reduced-stroke-floor:
    clause: 2.22.4.1.2
    title: Reduced stroke of a fast lift reaches the least that is allowed
    when: reduced and fast
    check: stroke >= 18 * inch
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: monitored, rated_speed: 800 ft/min, stroke: 18 in}
      - {expect: fail, design: monitored, rated_speed: 800 ft/min, stroke: 17.99 in}
  mean-deceleration/oil_buffer: 2.22.4.2
  high-deceleration-time/oil_buffer: 2.22.4.2
  test-mean-deceleration/oil_buffer: 2.22.4.2
  test-high-deceleration-time/oil_buffer: 2.22.4.2
  pu-capacity: {clause: 2.22.5, source: unverified}
  return-speed: &elastomer {clause: 2.22.5, source: unverified, reference: From memory of the code}
  test-return-speed: *elastomer
  mean-deceleration/polyurethane_buffer: *elastomer
  high-deceleration-time/polyurethane_buffer: *elastomer
  test-mean-deceleration/polyurethane_buffer: *elastomer
  test-high-deceleration-time/polyurethane_buffer: *elastomer
  certified-mass-max: {clause: &type-test {polyurethane_buffer: 8.3.13, oil_buffer: 2.22.4.10}, source: unverified}
  certified-mass-min:
    clause: *type-test
    title: Light mass is within the certified range
    source: unverified
    examples:
      - {expect: pass, design: certified, car_mass: 1032 kg}
      - {expect: fail, design: certified, car_mass: 1031.9 kg}
  certified-speed: {clause: *type-test, source: unverified}
  test-mass-max: {clause: *type-test, source: unverified}
  test-mass-min:
    clause: *type-test
    title: Drop tests reach down to the light mass
    source: unverified
    examples:
      - {expect: pass, design: oil-test, car_mass: 682 kg}
      - {expect: fail, design: oil-test, car_mass: 681.9 kg}
  test-speed: {clause: *type-test, source: unverified}
  data-plate: 2.22.4.11
  fluid-level: {clause: 2.22.4.6, source: unverified, reference: From memory of the code}

  car-buffer: {basis: derived}
  counterweight-buffer: {basis: derived}
  pit-clearance:
    clause: 2.4.1
    check: lowest_floor - lowest_part_depth >= 24 * inch
    reference: &pit California's Title 8, sections 3017 and 3031, a parallel code
    examples:
      - {expect: pass, design: pit, underside_depth: 590.4 mm}
      - {expect: fail, design: pit, underside_depth: 590.5 mm}
  roof-contact:
    when: null
    examples:
      - {expect: not_applicable, design: landed, headroom: 2601 mm, car_height: 2300 mm}
      - {expect: fail, design: landed, headroom: 2600 mm, car_height: 2300 mm}
  rails-end:
    when: null
    examples:
      - {expect: not_applicable, design: landed, rail_top: 3000 mm, top_shoe_height: 2700 mm}
      - {expect: fail, design: landed, rail_top: 2999 mm, top_shoe_height: 2700 mm}
  pit-apron:
    check: lowest_floor - apron_depth > 0
    optional_unless: given(apron_depth)
    basis: derived
    note: null
    reference: *pit
    examples:
      - {expect: pass, design: pit, apron_depth: 1199 mm}
      - {expect: fail, design: pit, apron_depth: 1200 mm}
  pit-shoes:
    check: lowest_floor - shoe_depth > 0
    basis: derived
    reference: *pit
    examples:
      - {expect: pass, design: pit, shoe_depth: 1199 mm}
      - {expect: fail, design: pit, shoe_depth: 1200 mm}

rules:
  - &light-mean
    id: light-mean-deceleration
    clause: 2.22.4.2
    title: Mean deceleration of the car with one person
    types: [oil_buffer]
    when: modelled and for_car and stops
    check: mean_deceleration(light) <= greatest_mean
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil, car_mass: 2000 kg, rated_load: 100 kg}
      - {expect: fail, design: oil, stroke: 100 mm}
      - {expect: not_applicable, design: oil, serves: counterweight, counterweight_mass: 2100 kg}

  - &light-time
    id: light-high-deceleration-time
    clause: 2.22.4.2
    title: High deceleration of the car with one person is brief
    types: [oil_buffer]
    when: modelled and for_car and stops
    check: time_above(light, high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil}
      - {expect: fail, design: oil, rated_speed: 4 m/s, stroke: 600 mm}

  - <<: *light-mean
    id: model-light-mean-deceleration
    when: beside and for_car and stops
    severity: warning
    examples:
      - {expect: pass, design: oil, car_mass: 2000 kg, rated_load: 100 kg, certified_min_mass: 100 kg}
      - {expect: warn, design: oil, stroke: 100 mm, certified_min_mass: 100 kg}

  - <<: *light-time
    id: model-light-high-deceleration-time
    when: beside and for_car and stops
    severity: warning
    examples:
      - {expect: pass, design: oil, certified_min_mass: 100 kg}
      - {expect: warn, design: oil, rated_speed: 4 m/s, stroke: 600 mm, certified_min_mass: 100 kg}

  - id: plunger-slenderness
    clause: 2.22.4.4
    title: Plunger is not too slender
    types: [oil_buffer]
    check: plunger_slenderness <= 80
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, plunger_slenderness: 80}
      - {expect: fail, plunger_slenderness: 80.1}

  - id: return-time
    clause: 2.22.4.5
    title: Released plunger returns in time
    types: [oil_buffer]
    check: return_time <= 90 * s
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, return_time: 90 s}
      - {expect: fail, return_time: 91 s}

  - id: car-runby-min
    clause: 2.4.2
    title: The car's runby reaches the least for an oil buffer
    types: [lift]
    when: car_buffer == 'oil_buffer'
    check: least_car_runby >= 6 * inch
    optional_unless: pit_stated
    source: secondary
    reference: *pit
    examples:
      - {expect: pass, design: pit, car_runby: 6 in}
      - {expect: fail, design: pit, car_runby: 5.99 in}
      - {expect: not_applicable, design: pit, car_buffer: spring_buffer}

  - id: counterweight-runby-min
    clause: 2.4.2
    title: The counterweight's runby reaches the least for an oil buffer
    types: [lift]
    when: counterweighted and counterweight_buffer == 'oil_buffer'
    check: counterweight_runby >= 6 * inch
    optional_unless: headroom_stated
    source: secondary
    reference: *pit
    examples:
      - {expect: pass, design: lift, counterweight_runby: 6 in}
      - {expect: fail, design: lift, counterweight_runby: 5.99 in}

  - id: car-runby-max
    clause: 2.4.4
    title: The car's runby is not too long
    types: [lift]
    check: greatest_car_runby <= 24 * inch
    optional_unless: pit_stated
    source: secondary
    reference: *pit
    examples:
      - {expect: pass, car_runby: 24 in}
      - {expect: fail, car_runby: 24.01 in}

  - id: counterweight-runby-max
    clause: 2.4.4
    title: The counterweight's runby is not too long
    types: [lift]
    when: counterweighted
    check: counterweight_runby <= 36 * inch
    optional_unless: headroom_stated
    source: unverified
    examples:
      - {expect: pass, counterweight_runby: 36 in}
      - {expect: fail, counterweight_runby: 36.01 in}

  - &contact
    id: pit-contact
    title: The car does not strike the equipment in the pit
    types: [lift]
    check: lowest_floor - lowest_part_depth - pit_equipment_height > 0
    only_if_unmet: true
    basis: derived
    source: unverified
    reference: This project's own rule, for where the code's is not covered
    examples:
      - {expect: not_applicable, design: pit, pit_equipment_height: 799 mm}
      - {expect: fail, design: pit, pit_equipment_height: 800 mm}

  - <<: *contact
    id: counterweight-rails-end
    title: The counterweight does not run off its rails
    when: counterweighted
    check: counterweight_rail_reserve - car_descent >= 0
    examples:
      - {expect: not_applicable, design: pit, counterweight_rail_reserve: 300 mm}
      - {expect: fail, design: pit, counterweight_rail_reserve: 299 mm}

  - <<: *contact
    id: final-limit-reached
    title: The car can reach its lower final limit
    check: final_limit_travel <= car_descent
    examples:
      - {expect: not_applicable, design: pit, final_limit_travel: 300 mm}
      - {expect: fail, design: pit, final_limit_travel: 301 mm}

  - <<: *contact
    id: top-final-limit-reached
    title: The car can reach its upper final limit
    when: counterweighted
    check: top_limit <= sure_rise
    examples:
      - {expect: not_applicable, design: landed, top_final_limit_travel: 300 mm}
      - {expect: fail, design: landed, top_final_limit_travel: 301 mm}

charts:
  - types: [oil_buffer]
    when: modelled and for_car and stops
    plot: deceleration_plot(light)
    title: Deceleration of the car with one person
    levels: {Limit of the mean: greatest_mean, Only briefly above: high_level}

not_covered:
  - {title: "The code's metric tables, whose rounded figures may differ from the inch-pound ones used here"}
  - {title: Solid bumpers}
  - {clause: 2.22.5, title: The filtered peak deceleration of an elastomeric buffer, types: [polyurethane_buffer]}
  - {title: The type test itself, types: [polyurethane_buffer, oil_buffer]}
  - {title: "Clearances overhead, and the strength of the pit floor and the buffer's supports"}
  - {title: Clearances in the pit, types: [spring_buffer, polyurethane_buffer, oil_buffer], alone: true}
