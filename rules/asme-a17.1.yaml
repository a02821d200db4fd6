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

rules:
  - id: speed-accumulation
    clause: 2.22.1.1
    title: Rated speed suits an energy-accumulating buffer
    types: [spring_buffer, polyurethane_buffer]
    check: rated_speed <= 200 * ft/minute
    basis: clause
    source: secondary

  - id: spring-stroke
    clause: 2.22.3.1
    title: Stroke reaches that of its speed class
    types: [spring_buffer]
    check: stroke >= band(spring_strokes, rated_speed)
    basis: clause
    source: secondary
    note: The last class ends where springs are no longer allowed. A faster lift is held to it all the same.

  - id: spring-force-min
    clause: 2.22.3.2
    title: Spring is stiff enough for the static load
    types: [spring_buffer]
    check: full_stroke_force > 2 * static_load
    basis: clause
    source: secondary

  - id: spring-force-max
    clause: 2.22.3.2
    title: Spring is soft enough for the static load
    types: [spring_buffer]
    check: full_stroke_force <= 3 * static_load
    basis: clause
    source: secondary

  - id: oil-stroke
    clause: 2.22.4.1.1
    title: Stroke covers the gravity stopping distance
    types: [oil_buffer]
    when: not reduced
    check: stroke >= full_stroke
    basis: clause
    source: secondary
    note: At the speeds of the code's table, its rounded strokes stand for the formula. Those strokes are unverified.

  - id: reduced-stroke
    clause: 2.22.4.1.2
    title: Reduced stroke covers the speed at contact
    types: [oil_buffer]
    when: reduced
    check: stroke >= impact_speed**2 / (2 * gravity)
    basis: clause
    source: secondary

  - id: reduced-stroke-fraction
    clause: 2.22.4.1.2
    title: Reduced stroke keeps its share of the full stroke
    types: [oil_buffer]
    when: reduced
    check: stroke >= (full_stroke / 3 if from_800 else full_stroke / 2)
    basis: clause
    source: unverified
    reference: From memory of the code

  - id: reduced-stroke-floor
    clause: 2.22.4.1.2
    title: Reduced stroke of a fast lift reaches the least that is allowed
    types: [oil_buffer]
    when: reduced and from_800
    check: stroke >= 18 * inch
    basis: clause
    source: unverified
    reference: From memory of the code

  - id: oil-overload
    title: Laden mass is within reach of the orifice law
    types: [oil_buffer]
    when: modelled and given(design_mass)
    check: laden_mass < overload_mass
    basis: practice
    source: secondary
    reference: Lecture 17, "Буфера" (Buffers), equation 9.48, whose force grows without bound from this mass on

  - id: oil-end-speed
    title: Laden mass has all but stopped when the travel ends
    types: [oil_buffer]
    when: modelled and stops
    check: end_speed(laden) <= fastest_end
    basis: practice
    source: unverified
    reference: This project's own threshold, which leaves a hundredth of the energy

  - id: mean-deceleration
    clause: 2.22.4.2
    title: Mean deceleration of the laden mass
    types: [oil_buffer]
    when: modelled and stops
    check: mean_deceleration(laden) <= gravity
    basis: clause
    source: secondary

  - id: high-deceleration-time
    clause: 2.22.4.2
    title: High deceleration of the laden mass is brief
    types: [oil_buffer]
    when: modelled and stops
    check: time_above(laden, high_level) <= longest_high
    basis: clause
    source: secondary

  - id: light-mean-deceleration
    clause: 2.22.4.2
    title: Mean deceleration of the car with one person
    types: [oil_buffer]
    when: modelled and for_car and stops
    check: mean_deceleration(light) <= gravity
    basis: clause
    source: secondary

  - id: light-high-deceleration-time
    clause: 2.22.4.2
    title: High deceleration of the car with one person is brief
    types: [oil_buffer]
    when: modelled and for_car and stops
    check: time_above(light, high_level) <= longest_high
    basis: clause
    source: secondary

  - id: pu-capacity
    clause: 2.22.5
    title: Buffer stops the laden mass within its usable stroke
    types: [polyurethane_buffer]
    when: modelled
    check: energy_capacity >= drop_energy
    basis: derived
    source: unverified
    reference: The balance of energy in a free drop

  - id: return-speed
    clause: 2.22.5
    title: Return speed of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: return_speed(laden) <= fastest_return
    basis: clause
    source: unverified
    reference: From memory of the code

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

  - id: high-deceleration-time
    clause: 2.22.5
    title: High deceleration of the laden mass is brief
    types: [polyurethane_buffer]
    when: modelled and stops
    check: time_above(laden, high_level) <= longest_high
    basis: clause
    source: unverified
    reference: From memory of the code

  - id: certified-mass-max
    clause: 2.22.4.10
    title: Laden mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: laden_mass <= certified_max_mass
    basis: derived
    source: unverified
    reference: From memory of the code; the limit is the certificate's own

  - id: certified-mass-min
    clause: 2.22.4.10
    title: Light mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: light_mass >= certified_min_mass
    basis: derived
    source: unverified
    reference: From memory of the code; the limit is the certificate's own

  - id: certified-speed
    clause: 2.22.4.10
    title: Impact speed is within the certified one
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: impact_speed <= certified_impact_speed
    basis: derived
    source: unverified
    reference: From memory of the code; the limit is the certificate's own

  - id: test-mass-max
    clause: 2.22.4.10
    title: Drop tests reach the laden mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: laden_mass <= tested_max_mass
    basis: derived
    source: unverified
    reference: The drop tests themselves

  - id: test-mass-min
    clause: 2.22.4.10
    title: Drop tests reach down to the light mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: light_mass >= tested_min_mass
    basis: derived
    source: unverified
    reference: The drop tests themselves

  - id: test-speed
    clause: 2.22.4.10
    title: Drop tests reach the impact speed, both light and laden
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: impact_speed <= tested_speed(light_mass, laden_mass)
    basis: derived
    source: unverified
    reference: The drop tests themselves

  - id: test-mean-deceleration
    clause: 2.22.4.2
    title: Mean deceleration of the worst drop test
    types: [oil_buffer]
    when: tested
    check: tested_mean_deceleration <= gravity
    basis: clause
    source: secondary

  - id: test-high-deceleration-time
    clause: 2.22.4.2
    title: High deceleration is brief in every drop test
    types: [oil_buffer]
    when: tested
    check: tested_time_above(high_level) <= longest_high
    basis: clause
    source: secondary

  - id: test-end-speed
    title: No drop test bottoms out at speed
    types: [oil_buffer]
    when: tested
    check: tested_end_speed <= fastest_end
    basis: practice
    source: unverified
    reference: This project's own threshold, which leaves a hundredth of the energy

  - id: test-mean-deceleration
    clause: 2.22.5
    title: Mean deceleration of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_mean_deceleration <= gravity
    basis: clause
    source: unverified
    reference: From memory of the code

  - id: test-high-deceleration-time
    clause: 2.22.5
    title: High deceleration is brief in every drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_time_above(high_level) <= longest_high
    basis: clause
    source: unverified
    reference: From memory of the code

  - id: test-return-speed
    clause: 2.22.5
    title: Return speed of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_return_speed <= fastest_return
    basis: clause
    source: unverified
    reference: From memory of the code

  - id: plunger-slenderness
    clause: 2.22.4.4
    title: Plunger is not too slender
    types: [oil_buffer]
    check: plunger_slenderness <= 80
    optional: true
    basis: clause
    source: secondary

  - id: return-time
    clause: 2.22.4.5
    title: Released plunger returns in time
    types: [oil_buffer]
    check: return_time <= 90 * s
    optional: true
    basis: clause
    source: secondary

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
