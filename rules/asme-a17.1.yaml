id: asme-a17.1
title: ASME A17.1, section 2.22, buffers
types: [spring_buffer, polyurethane_buffer, oil_buffer]
reference: California's Title 8, sections 1604.14, 3031 and 3108, a parallel code
notes:
  - The text of ASME A17.1 was not at hand, and the clause numbers of this pack are unverified.
  - The limits of this pack take gravity as 32.2 ft/s². Weights and simulated drops take it as 9.81 m/s².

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
  gravity: 32.2 * ft/s**2
  overspeed: 1.15
  stopping_distance: (overspeed * rated_speed)**2 / (2 * gravity)
  full_stroke: lookup(oil_strokes, rated_speed) if listed(oil_strokes, rated_speed) else stopping_distance
  reduced: slowdown_monitored and stroke < full_stroke
  contact_speed:
    oil_buffer: reduced_impact_speed if reduced else rated_speed
    otherwise: rated_speed
  impact_speed: overspeed * contact_speed
  from_800: rated_speed >= 800 * ft/minute
  for_car: serves == 'car'
  light_mass: empty_mass + 150 * lb / count if for_car else empty_mass
  certified: any_given(certified_min_mass, certified_max_mass, certified_impact_speed)
  tested: given(drop_tests)
  modelled: not certified and not tested
  drop_energy: laden_mass * (impact_speed**2 / 2 + g_n * usable_stroke)
  overload_mass: 2 * design_mass
  stops:
    polyurethane_buffer: energy_capacity >= drop_energy
    oil_buffer: not given(design_mass) or laden_mass < overload_mass
  laden: drop(laden_mass, impact_speed)
  light: drop(light_mass, impact_speed)
  high_level: 2.5 * gravity
  longest_high: 0.04 * s
  fastest_return: 1 * m/s
  fastest_end: 0.1 * impact_speed

designs:
  # 750 kg on each buffer: a static load of 7357.5 N.
  spring: {type: spring_buffer, rated_speed: 1 m/s, car_mass: 900 kg, rated_load: 600 kg, count: 2, stroke: 140 mm}
  # Linear and lossless, with ω = 20/s. A drop at v peaks at p = √(g² + v²ω²), returns at p/ω, stays above a level a for
  # 2·acos(a/p)/ω, and has the mean 2v/T over the contact time T = 2·(π − atan(vω/g))/ω.
  foam:
    {type: polyurethane_buffer, rated_speed: 0.5 m/s, car_mass: 450 kg, rated_load: 300 kg, stroke: 100 mm, exponent: 1,
     full_stroke_force: 30 kN, energy_loss: 0}
  # At its design mass, the deceleration runs evenly along the stroke h from v²/h − g to g.
  oil: {type: oil_buffer, rated_speed: 1.6 m/s, car_mass: 1100 kg, rated_load: 1000 kg, stroke: 200 mm, design_mass: 2100 kg}
  one-hole:
    {type: oil_buffer, rated_speed: 1.6 m/s, car_mass: 1100 kg, rated_load: 1000 kg, stroke: 100 mm, plunger_diameter: 60 mm,
     oil_density: 870 kg/m^3, discharge_coefficient: 0.7, orifices: [{position: 100 mm, diameter: 7 mm}]}
  monitored: {type: oil_buffer, slowdown_monitored: true, rated_speed: 4 m/s, reduced_impact_speed: 3 m/s}
  certified:
    {type: oil_buffer, rated_speed: 1.6 m/s, car_mass: 1100 kg, rated_load: 1000 kg, certified_min_mass: 1100 kg,
     certified_max_mass: 2100 kg, certified_impact_speed: 1.84 m/s}
  # 0.9 g for 0.1 s.
  oil-test:
    type: oil_buffer
    rated_speed: 0.75 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 0.88 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170]
          acceleration_g: [-1, -1, -1, -1, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0, 0, 0, 0]
  # 3 g for 0.06 s.
  hard-oil-test:
    type: oil_buffer
    rated_speed: 1.5 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 1.77 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130]
          acceleration_g: [-1, -1, -1, -1, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0]
  # 0.3 g for 0.1 s, and the rest of the speed in one blow.
  bottomed-oil-test:
    type: oil_buffer
    rated_speed: 1 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 1.37 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180]
          acceleration_g: [-1, -1, -1, -1, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 11, 0, 0, 0, 0]
  # The drop of `foam`: −g·cos ωt + vω·sin ωt.
  foam-test:
    type: polyurethane_buffer
    rated_speed: 0.5 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 0.575 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250, 260, 270, 280]
          acceleration_g: [-1, -1, -1, -1, -0.75, -0.46, -0.16, 0.14, 0.45, 0.73, 0.99, 1.2, 1.37, 1.48, 1.54, 1.53, 1.46, 1.33, 1.16, 0.93, 0.67, 0.38, 0.07, -0.23, -0.53, -0.81, -1, -1, -1]
  # The same with ω = 30/s.
  hard-foam-test:
    type: polyurethane_buffer
    rated_speed: 2 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 2.3 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170]
          acceleration_g: [-1, -1, -1, -1, 1.12, 3.15, 4.89, 6.19, 6.95, 7.08, 6.58, 5.49, 3.91, 1.98, -0.12, -1, -1, -1]

rules:
  - id: speed-accumulation
    clause: 2.22.1.1
    title: Rated speed suits an energy-accumulating buffer
    types: [spring_buffer, polyurethane_buffer]
    check: rated_speed <= 200 * ft/minute
    basis: clause
    source: secondary
    examples:
      - {expect: pass, rated_speed: 200 ft/min}
      - {expect: fail, rated_speed: 201 ft/min}
      - {expect: missing}

  - id: spring-stroke
    clause: 2.22.3.1
    title: Stroke reaches that of its speed class
    types: [spring_buffer]
    check: stroke >= band(spring_strokes, rated_speed)
    basis: clause
    source: secondary
    note: The last class ends where springs are no longer allowed. A faster lift is held to it all the same.
    examples:
      - {expect: pass, rated_speed: 100 ft/min, stroke: 1.5 in, limit: 1.5 in}
      - {expect: fail, rated_speed: 101 ft/min, stroke: 2.49 in}
      - {expect: pass, rated_speed: 150 ft/min, stroke: 2.5 in}
      - {expect: fail, rated_speed: 151 ft/min, stroke: 3.99 in}
      - {expect: pass, rated_speed: 200 ft/min, stroke: 4 in}

  - id: spring-force-min
    clause: 2.22.3.2
    title: Spring is stiff enough for the static load
    types: [spring_buffer]
    check: full_stroke_force > 2 * static_load
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: spring, full_stroke_force: 14716 N}
      - {expect: fail, design: spring, full_stroke_force: 14715 N}

  - id: spring-force-max
    clause: 2.22.3.2
    title: Spring is soft enough for the static load
    types: [spring_buffer]
    check: full_stroke_force <= 3 * static_load
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: spring, full_stroke_force: 22072.5 N}
      - {expect: fail, design: spring, full_stroke_force: 22080 N}

  - id: oil-stroke
    clause: 2.22.4.1.1
    title: Stroke covers the gravity stopping distance
    types: [oil_buffer]
    when: not reduced
    check: stroke >= full_stroke
    basis: clause
    source: secondary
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

  - id: reduced-stroke
    clause: 2.22.4.1.2
    title: Reduced stroke covers the speed at contact
    types: [oil_buffer]
    when: reduced
    check: stroke >= impact_speed**2 / (2 * gravity)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: monitored, reduced_impact_speed: 600 ft/min, stroke: 24.65 in}
      - {expect: fail, design: monitored, reduced_impact_speed: 600 ft/min, stroke: 24.64 in}

  - id: reduced-stroke-fraction
    clause: 2.22.4.1.2
    title: Reduced stroke keeps its share of the full stroke
    types: [oil_buffer]
    when: reduced
    check: stroke >= (full_stroke / 3 if from_800 else full_stroke / 2)
    basis: clause
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: monitored, rated_speed: 790 ft/min, stroke: 21.37 in}
      - {expect: fail, design: monitored, rated_speed: 790 ft/min, stroke: 21.35 in}
      - {expect: pass, design: monitored, rated_speed: 800 ft/min, stroke: 14.59 in}
      - {expect: fail, design: monitored, rated_speed: 800 ft/min, stroke: 14.58 in}

  - id: reduced-stroke-floor
    clause: 2.22.4.1.2
    title: Reduced stroke of a fast lift reaches the least that is allowed
    types: [oil_buffer]
    when: reduced and from_800
    check: stroke >= 18 * inch
    basis: clause
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: monitored, rated_speed: 800 ft/min, stroke: 18 in}
      - {expect: fail, design: monitored, rated_speed: 800 ft/min, stroke: 17.99 in}

  - id: oil-overload
    title: Laden mass is within reach of the orifice law
    types: [oil_buffer]
    when: modelled and given(design_mass)
    check: laden_mass < overload_mass
    basis: practice
    source: secondary
    reference: Lecture 17, "Буфера" (Buffers), equation 9.48, whose force grows without bound from this mass on
    examples:
      - {expect: pass, design: oil, design_mass: 1051 kg}
      - {expect: fail, design: oil, design_mass: 1050 kg}

  - id: oil-end-speed
    title: Laden mass has all but stopped when the travel ends
    types: [oil_buffer]
    when: modelled and stops
    check: end_speed(laden) <= fastest_end
    basis: practice
    source: unverified
    reference: This project's own threshold, which leaves a hundredth of the energy
    examples:
      - {expect: pass, design: oil, limit: 0.184 m/s}
      - {expect: fail, design: one-hole}

  - id: mean-deceleration
    clause: 2.22.4.2
    title: Mean deceleration of the laden mass
    types: [oil_buffer]
    when: modelled and stops
    check: mean_deceleration(laden) <= gravity
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil, limit: 9.815 m/s^2}
      - {expect: fail, design: oil, stroke: 170 mm}

  - id: high-deceleration-time
    clause: 2.22.4.2
    title: High deceleration of the laden mass is brief
    types: [oil_buffer]
    when: modelled and stops
    check: time_above(laden, high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil, value: 0 s}
      - {expect: fail, design: oil, rated_speed: 3 m/s}

  - id: light-mean-deceleration
    clause: 2.22.4.2
    title: Mean deceleration of the car with one person
    types: [oil_buffer]
    when: modelled and for_car and stops
    check: mean_deceleration(light) <= gravity
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil, car_mass: 2000 kg, rated_load: 100 kg}
      - {expect: fail, design: oil, stroke: 100 mm}
      - {expect: not_applicable, design: oil, serves: counterweight, counterweight_mass: 2100 kg}

  - id: light-high-deceleration-time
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

  - id: pu-capacity
    clause: 2.22.5
    title: Buffer stops the laden mass within its usable stroke
    types: [polyurethane_buffer]
    when: modelled
    check: energy_capacity >= drop_energy
    basis: derived
    source: unverified
    reference: The balance of energy in a free drop
    examples:
      - {expect: pass, design: foam, rated_speed: 1 m/s, value: 1500 J, limit: 1231.7 J}
      - {expect: fail, design: foam, rated_speed: 1.25 m/s, limit: 1510.7 J}

  - id: return-speed
    clause: 2.22.5
    title: Return speed of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: return_speed(laden) <= fastest_return
    basis: clause
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: foam, value: 0.7558 m/s, limit: 1 m/s}
      - {expect: fail, design: foam, rated_speed: 1 m/s, value: 1.25 m/s}
      - {expect: missing, design: foam, energy_loss: null}

  - id: mean-deceleration
    clause: 2.22.5
    title: Mean deceleration of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: mean_deceleration(laden) <= gravity
    basis: clause
    source: unverified
    reference: From memory of the code
    note: The mean is taken over the whole contact, rebound included, as the type test is believed to take it.
    examples:
      - {expect: pass, design: foam, value: 5.05 m/s^2, limit: 9.815 m/s^2}
      - {expect: fail, design: foam, rated_speed: 1 m/s, value: 11.65 m/s^2}

  - id: high-deceleration-time
    clause: 2.22.5
    title: High deceleration of the laden mass is brief
    types: [polyurethane_buffer]
    when: modelled and stops
    check: time_above(laden, high_level) <= longest_high
    basis: clause
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: foam, rated_speed: 1 m/s, value: 19.38 ms, limit: 40 ms}
      - {expect: fail, design: foam, rated_speed: 2 m/s, stroke: 200 mm, full_stroke_force: 135 kN}

  - id: certified-mass-max
    clause: 2.22.4.10
    title: Laden mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: laden_mass <= certified_max_mass
    basis: derived
    source: unverified
    reference: From memory of the code; the limit is the certificate's own
    examples:
      - {expect: pass, design: certified}
      - {expect: fail, design: certified, rated_load: 1001 kg}
      - {expect: missing, design: certified, certified_max_mass: null}

  - id: certified-mass-min
    clause: 2.22.4.10
    title: Light mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: light_mass >= certified_min_mass
    basis: derived
    source: unverified
    reference: From memory of the code; the limit is the certificate's own
    examples:
      - {expect: pass, design: certified, car_mass: 1032 kg}
      - {expect: fail, design: certified, car_mass: 1031.9 kg}

  - id: certified-speed
    clause: 2.22.4.10
    title: Impact speed is within the certified one
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: impact_speed <= certified_impact_speed
    basis: derived
    source: unverified
    reference: From memory of the code; the limit is the certificate's own
    examples:
      - {expect: pass, design: certified}
      - {expect: fail, design: certified, rated_speed: 1.61 m/s}

  - id: test-mass-max
    clause: 2.22.4.10
    title: Drop tests reach the laden mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: laden_mass <= tested_max_mass
    basis: derived
    source: unverified
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: oil-test, rated_load: 301 kg}

  - id: test-mass-min
    clause: 2.22.4.10
    title: Drop tests reach down to the light mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: light_mass >= tested_min_mass
    basis: derived
    source: unverified
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test, car_mass: 682 kg}
      - {expect: fail, design: oil-test, car_mass: 681.9 kg}

  - id: test-speed
    clause: 2.22.4.10
    title: Drop tests reach the impact speed, both light and laden
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: impact_speed <= tested_speed(light_mass, laden_mass)
    basis: derived
    source: unverified
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: oil-test, rated_speed: 0.77 m/s}

  - id: test-mean-deceleration
    clause: 2.22.4.2
    title: Mean deceleration of the worst drop test
    types: [oil_buffer]
    when: tested
    check: tested_mean_deceleration <= gravity
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: hard-oil-test}

  - id: test-high-deceleration-time
    clause: 2.22.4.2
    title: High deceleration is brief in every drop test
    types: [oil_buffer]
    when: tested
    check: tested_time_above(high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: hard-oil-test}

  - id: test-end-speed
    title: No drop test bottoms out at speed
    types: [oil_buffer]
    when: tested
    check: tested_end_speed <= fastest_end
    basis: practice
    source: unverified
    reference: This project's own threshold, which leaves a hundredth of the energy
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: bottomed-oil-test}

  - id: test-mean-deceleration
    clause: 2.22.5
    title: Mean deceleration of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_mean_deceleration <= gravity
    basis: clause
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: test-high-deceleration-time
    clause: 2.22.5
    title: High deceleration is brief in every drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_time_above(high_level) <= longest_high
    basis: clause
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: test-return-speed
    clause: 2.22.5
    title: Return speed of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_return_speed <= fastest_return
    basis: clause
    source: unverified
    reference: From memory of the code
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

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

charts:
  - {types: [spring_buffer], plot: force_plot, rules: [spring-force-min, spring-force-max]}
  - {types: [spring_buffer], plot: deceleration_plot(laden), title: "Deceleration of the laden mass, for information"}
  - {types: [oil_buffer], when: modelled and stops, plot: drop_force_plot(laden), title: Force against stroke in the laden drop}
  - types: [oil_buffer, polyurethane_buffer]
    when: modelled
    plot: deceleration_plot(laden)
    title: Deceleration of the laden mass
    levels: {Limit of the mean: gravity, Only briefly above: high_level}
  - types: [oil_buffer]
    when: modelled and for_car and stops
    plot: deceleration_plot(light)
    title: Deceleration of the car with one person
    levels: {Limit of the mean: gravity, Only briefly above: high_level}
  - types: [oil_buffer, polyurethane_buffer]
    plot: trace_plots
    levels: {Limit of the mean: gravity, Only briefly above: high_level}
  - {types: [spring_buffer], sweep: rated_speed, rules: [spring-stroke], title: Required stroke against speed}
  - types: [oil_buffer]
    sweep: rated_speed
    rules: [oil-stroke, reduced-stroke, reduced-stroke-fraction, reduced-stroke-floor]
    title: Required stroke against speed

not_covered:
  - {title: "The code's metric tables, whose rounded figures may differ from the inch-pound ones used here"}
  - {title: Solid bumpers}
  - {clause: 2.22.5, title: The filtered peak deceleration of an elastomeric buffer, types: [polyurethane_buffer]}
  - {title: The type test itself, types: [polyurethane_buffer, oil_buffer]}
  - {title: "Clearances in the pit and overhead, and the strength of the pit floor and the buffer's supports"}
