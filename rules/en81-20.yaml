id: en81-20
title: EN 81-20:2020, buffers
types: [spring_buffer, polyurethane_buffer, oil_buffer]
reference: Open-source lift calculators that restate EN 81-20
notes:
  - The text of EN 81-20 was not at hand. Each rule of this pack says how its figure is known.

let:
  full_stroke: 0.0674 * s**2/m * rated_speed**2
  reduced: slowdown_monitored and rated_speed > 2.5 * m/s and stroke < full_stroke
  impact_speed:
    oil_buffer: reduced_impact_speed if reduced else full_impact_speed
    otherwise: full_impact_speed
  full_impact_speed: 1.15 * rated_speed
  certified: any_given(certified_min_mass, certified_max_mass, certified_impact_speed)
  tested: given(drop_tests)
  modelled: not certified and not tested
  drop_energy: laden_mass * (impact_speed**2 / 2 + g_n * usable_stroke)
  overload_mass: 2 * design_mass
  stops:
    polyurethane_buffer: energy_capacity >= drop_energy
    oil_buffer: not given(design_mass) or laden_mass < overload_mass
  laden: drop(laden_mass, impact_speed)
  greatest_mean: 1 * g_n
  greatest_peak: 6 * g_n
  high_level: 2.5 * g_n
  longest_high: 0.04 * s
  fastest_return: 1 * m/s
  fastest_end: 0.1 * impact_speed
  pit_force: 4 * static_load * count
  pedestal_waived: serves == 'counterweight' and given(access_under_counterweight) and not access_under_counterweight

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
    clause: 5.8.1.5
    title: Rated speed suits an energy-accumulating buffer
    types: [spring_buffer, polyurethane_buffer]
    check: rated_speed <= 1 * m/s
    basis: clause
    source: secondary
    note: A damped return allows no higher speed, as it did in EN 81-1.
    examples:
      - {expect: pass, rated_speed: 1 m/s}
      - {expect: fail, rated_speed: 1.01 m/s, buffered_return: true}
      - {expect: missing}

  - id: spring-stroke
    clause: 5.8.2.1.1.1
    title: Stroke covers twice the gravity stopping distance
    types: [spring_buffer]
    check: stroke >= 0.135 * s**2/m * rated_speed**2
    basis: clause
    source: secondary
    examples:
      - {expect: pass, rated_speed: 0.8 m/s, stroke: 86.4 mm}
      - {expect: fail, rated_speed: 0.8 m/s, stroke: 86.3 mm}

  - id: spring-stroke-floor
    clause: 5.8.2.1.1.1
    title: Stroke reaches the least that is allowed
    types: [spring_buffer]
    check: stroke >= 65 * mm
    basis: clause
    source: secondary
    examples:
      - {expect: pass, stroke: 65 mm}
      - {expect: fail, stroke: 64.9 mm}

  - id: spring-force-min
    clause: 5.8.2.1.1.2
    title: Spring is stiff enough for the static load
    types: [spring_buffer]
    check: full_stroke_force >= 2.5 * static_load
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: spring, full_stroke_force: 18393.75 N}
      - {expect: fail, design: spring, full_stroke_force: 18390 N}

  - id: spring-force-max
    clause: 5.8.2.1.1.2
    title: Spring is soft enough for the static load
    types: [spring_buffer]
    check: full_stroke_force <= 4 * static_load
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: spring, full_stroke_force: 29430 N}
      - {expect: fail, design: spring, full_stroke_force: 29440 N}

  - id: pu-capacity
    clause: 5.8.2.1.2.2
    title: Buffer stops the laden mass within its usable stroke
    types: [polyurethane_buffer]
    when: modelled
    check: energy_capacity >= drop_energy
    basis: derived
    source: secondary
    reference: The balance of energy in a free drop
    examples:
      - {expect: pass, design: foam, rated_speed: 1 m/s, value: 1500 J, limit: 1231.7 J}
      - {expect: fail, design: foam, rated_speed: 1.25 m/s, limit: 1510.7 J}

  - id: oil-stroke
    clause: 5.8.2.2.1
    title: Stroke covers the gravity stopping distance
    types: [oil_buffer]
    when: not reduced
    check: stroke >= full_stroke
    basis: clause
    source: secondary
    examples:
      - {expect: pass, rated_speed: 1.6 m/s, stroke: 172.544 mm}
      - {expect: fail, rated_speed: 1.6 m/s, stroke: 172.5 mm}

  - id: reduced-stroke
    clause: 5.8.2.2.2
    title: Reduced stroke covers the speed at contact
    types: [oil_buffer]
    when: reduced
    check: stroke >= reduced_impact_speed**2 / (2 * g_n)
    basis: clause
    source: unverified
    reference: One of two readings of the clause
    note: Another reading keeps the 0.0674 vc² of EN 81-1, which asks for 607 mm instead of 459 mm at 3 m/s.
    examples:
      - {expect: pass, design: monitored, stroke: 458.8 mm}
      - {expect: fail, design: monitored, stroke: 458.7 mm}
      - {expect: not_applicable, design: monitored, stroke: 1078.4 mm}

  - id: reduced-stroke-floor
    clause: 5.8.2.2.2
    title: Reduced stroke reaches the least that is allowed
    types: [oil_buffer]
    when: reduced
    check: stroke >= 420 * mm
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: monitored, rated_speed: 2.51 m/s, stroke: 420 mm}
      - {expect: fail, design: monitored, rated_speed: 2.51 m/s, stroke: 419.9 mm}
      - {expect: not_applicable, design: monitored, rated_speed: 2.5 m/s, stroke: 400 mm}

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

  - id: return-speed
    clause: 5.8.2.1.2.1
    title: Return speed of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: return_speed(laden) <= fastest_return
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam, value: 0.7558 m/s, limit: 1 m/s}
      - {expect: fail, design: foam, rated_speed: 1 m/s, value: 1.25 m/s}
      - {expect: missing, design: foam, energy_loss: null}

  - id: peak-deceleration
    clause: 5.8.2.1.2.1
    title: Peak deceleration of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: peak_deceleration(laden) <= greatest_peak
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam, value: 15.12 m/s^2, limit: 58.86 m/s^2}
      - {expect: fail, design: foam, rated_speed: 2 m/s, stroke: 200 mm, full_stroke_force: 135 kN, value: 69.69 m/s^2}

  - id: mean-deceleration
    clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}
    title: Mean deceleration of the laden mass
    types: [oil_buffer, polyurethane_buffer]
    when: modelled and stops
    check: mean_deceleration(laden) <= greatest_mean
    basis: clause
    source: secondary
    note: For polyurethane the mean is taken over the whole contact, as the type test is believed to take it.
    examples:
      - {expect: pass, design: oil, limit: 9.81 m/s^2}
      - {expect: fail, design: oil, stroke: 170 mm}
      - {expect: pass, design: foam, value: 5.05 m/s^2, limit: 9.81 m/s^2}
      - {expect: fail, design: foam, rated_speed: 1 m/s, value: 11.65 m/s^2}

  - id: high-deceleration-time
    clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}
    title: High deceleration of the laden mass is brief
    types: [oil_buffer, polyurethane_buffer]
    when: modelled and stops
    check: time_above(laden, high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil, value: 0 s}
      - {expect: fail, design: oil, rated_speed: 3 m/s}
      - {expect: pass, design: foam, rated_speed: 1 m/s, value: 19.62 ms, limit: 40 ms}
      - {expect: fail, design: foam, rated_speed: 2 m/s, stroke: 200 mm, full_stroke_force: 135 kN}

  - id: certified-mass-max
    clause: EN 81-50 5.5
    title: Laden mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: laden_mass <= certified_max_mass
    basis: derived
    source: secondary
    reference: The buffer's own certificate
    examples:
      - {expect: pass, design: certified}
      - {expect: fail, design: certified, rated_load: 1001 kg}
      - {expect: missing, design: certified, certified_max_mass: null}

  - id: certified-mass-min
    clause: EN 81-50 5.5
    title: Empty mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: empty_mass >= certified_min_mass
    basis: derived
    source: secondary
    reference: The buffer's own certificate
    examples:
      - {expect: pass, design: certified}
      - {expect: fail, design: certified, car_mass: 1099 kg}

  - id: certified-speed
    clause: EN 81-50 5.5
    title: Impact speed is within the certified one
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: impact_speed <= certified_impact_speed
    basis: derived
    source: secondary
    reference: The buffer's own certificate
    examples:
      - {expect: pass, design: certified}
      - {expect: fail, design: certified, rated_speed: 1.61 m/s}

  - id: test-mass-max
    clause: EN 81-50 5.5
    title: Drop tests reach the laden mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: laden_mass <= tested_max_mass
    basis: derived
    source: secondary
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: oil-test, rated_load: 301 kg}

  - id: test-mass-min
    clause: EN 81-50 5.5
    title: Drop tests reach down to the empty mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: empty_mass >= tested_min_mass
    basis: derived
    source: secondary
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test, car_mass: 750 kg}
      - {expect: fail, design: oil-test, car_mass: 749 kg}

  - id: test-speed
    clause: EN 81-50 5.5
    title: Drop tests reach the impact speed, both light and laden
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: impact_speed <= tested_speed(empty_mass, laden_mass)
    basis: derived
    source: secondary
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: oil-test, rated_speed: 0.77 m/s}

  - id: test-mean-deceleration
    clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}
    title: Mean deceleration of the worst drop test
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: tested_mean_deceleration <= greatest_mean
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: hard-oil-test}
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: test-high-deceleration-time
    clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}
    title: High deceleration is brief in every drop test
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: tested_time_above(high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: hard-oil-test}
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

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

  - id: test-return-speed
    clause: 5.8.2.1.2.1
    title: Return speed of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_return_speed <= fastest_return
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: test-peak-deceleration
    clause: 5.8.2.1.2.1
    title: Peak deceleration of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_peak_deceleration <= greatest_peak
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: pedestal
    clause: 5.8.1.1
    title: A moving buffer strikes a pedestal that is high enough
    when: mounting == 'moving' and not pedestal_waived
    check: pedestal_height >= 0.3 * m
    optional: true
    basis: clause
    source: secondary
    reference: GOST 33984.1-2016, a parallel code
    examples:
      - {expect: pass, mounting: moving, pedestal_height: 300 mm}
      - {expect: fail, mounting: moving, pedestal_height: 299 mm}
      - {expect: not_applicable, mounting: moving, serves: counterweight, access_under_counterweight: false}

  - id: pit-floor
    clause: 5.2.1.8.5, 5.2.1.8.6
    title: Pit floor bears the load under the buffers
    check: pit_floor_capacity >= pit_force
    optional: true
    basis: clause
    source: secondary
    reference: The Korean lift code, a parallel code
    examples:
      - {expect: pass, design: spring, pit_floor_capacity: 58860 N}
      - {expect: fail, design: spring, pit_floor_capacity: 58850 N}
      - {expect: undeclared, design: spring}

  - id: car-top-buffers
    clause: 5.8.1.2
    title: A positive-drive lift has buffers on its car top
    when: drive == 'positive'
    check: car_top_buffers
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard
    examples:
      - {expect: pass, drive: positive, car_top_buffers: true}
      - {expect: fail, drive: positive, car_top_buffers: false}
      - {expect: not_applicable, drive: traction}

  - id: no-permanent-deformation
    title: Buffer is not deformed for good by acting
    check: not permanent_deformation
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard
    examples:
      - {expect: pass, permanent_deformation: false}
      - {expect: fail, permanent_deformation: true}

  - id: return-switch
    clause: 5.8.2.2.4
    title: A switch proves that the buffer has returned
    types: [oil_buffer]
    check: return_switch
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard
    examples:
      - {expect: pass, return_switch: true}
      - {expect: fail, return_switch: false}
      - {expect: undeclared}

  - id: fluid-level
    clause: 5.8.2.2.5
    title: Fluid level can be checked
    types: [oil_buffer]
    check: fluid_level_checkable
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard
    examples:
      - {expect: pass, fluid_level_checkable: true}
      - {expect: fail, fluid_level_checkable: false}

  - id: data-plate
    clause: 5.8.1.8
    title: Buffer carries a data plate
    check: data_plate
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard
    examples:
      - {expect: pass, data_plate: true}
      - {expect: fail, data_plate: false}

charts:
  - {types: [spring_buffer], plot: force_plot, rules: [spring-force-min, spring-force-max]}
  - {types: [spring_buffer], plot: deceleration_plot(laden), title: "Deceleration of the laden mass, for information"}
  - {types: [oil_buffer], when: modelled and stops, plot: drop_force_plot(laden), title: Force against stroke in the laden drop}
  - types: [oil_buffer, polyurethane_buffer]
    when: modelled
    plot: deceleration_plot(laden)
    title: Deceleration of the laden mass
    levels: {Limit of the mean: greatest_mean, Only briefly above: high_level}
  - {types: [polyurethane_buffer], when: modelled, plot: deceleration_plot(laden), rules: [peak-deceleration]}
  - types: [oil_buffer, polyurethane_buffer]
    plot: trace_plots
    levels: {Limit of the mean: greatest_mean, Only briefly above: high_level}
  - {types: [polyurethane_buffer], plot: trace_plots, rules: [test-peak-deceleration]}
  - {types: [spring_buffer], sweep: rated_speed, rules: [spring-stroke, spring-stroke-floor], title: Required stroke against speed}
  - types: [oil_buffer]
    sweep: rated_speed
    rules: [oil-stroke, reduced-stroke, reduced-stroke-floor]
    title: Required stroke against speed

not_covered:
  - {clause: EN 81-50 5.5, title: The type examination itself, types: [polyurethane_buffer, oil_buffer]}
  - {title: "Clearances in the pit and the headroom, and the strength of the buffer's supports"}
