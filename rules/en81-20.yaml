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

rules:
  - id: speed-accumulation
    clause: 5.8.1.5
    title: Rated speed suits an energy-accumulating buffer
    types: [spring_buffer, polyurethane_buffer]
    check: rated_speed <= 1 * m/s
    basis: clause
    source: secondary
    note: A damped return allows no higher speed, as it did in EN 81-1.

  - id: spring-stroke
    clause: 5.8.2.1.1.1
    title: Stroke covers twice the gravity stopping distance
    types: [spring_buffer]
    check: stroke >= 0.135 * s**2/m * rated_speed**2
    basis: clause
    source: secondary

  - id: spring-stroke-floor
    clause: 5.8.2.1.1.1
    title: Stroke reaches the least that is allowed
    types: [spring_buffer]
    check: stroke >= 65 * mm
    basis: clause
    source: secondary

  - id: spring-force-min
    clause: 5.8.2.1.1.2
    title: Spring is stiff enough for the static load
    types: [spring_buffer]
    check: full_stroke_force >= 2.5 * static_load
    basis: clause
    source: secondary

  - id: spring-force-max
    clause: 5.8.2.1.1.2
    title: Spring is soft enough for the static load
    types: [spring_buffer]
    check: full_stroke_force <= 4 * static_load
    basis: clause
    source: secondary

  - id: pu-capacity
    clause: 5.8.2.1.2.2
    title: Buffer stops the laden mass within its usable stroke
    types: [polyurethane_buffer]
    when: modelled
    check: energy_capacity >= drop_energy
    basis: derived
    source: secondary
    reference: The balance of energy in a free drop

  - id: oil-stroke
    clause: 5.8.2.2.1
    title: Stroke covers the gravity stopping distance
    types: [oil_buffer]
    when: not reduced
    check: stroke >= full_stroke
    basis: clause
    source: secondary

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

  - id: reduced-stroke-floor
    clause: 5.8.2.2.2
    title: Reduced stroke reaches the least that is allowed
    types: [oil_buffer]
    when: reduced
    check: stroke >= 420 * mm
    basis: clause
    source: secondary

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

  - id: return-speed
    clause: 5.8.2.1.2.1
    title: Return speed of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: return_speed(laden) <= fastest_return
    basis: clause
    source: secondary

  - id: peak-deceleration
    clause: 5.8.2.1.2.1
    title: Peak deceleration of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: peak_deceleration(laden) <= greatest_peak
    basis: clause
    source: secondary

  - id: mean-deceleration
    clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}
    title: Mean deceleration of the laden mass
    types: [oil_buffer, polyurethane_buffer]
    when: modelled and stops
    check: mean_deceleration(laden) <= greatest_mean
    basis: clause
    source: secondary
    note: For polyurethane the mean is taken over the whole contact, as the type test is believed to take it.

  - id: high-deceleration-time
    clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}
    title: High deceleration of the laden mass is brief
    types: [oil_buffer, polyurethane_buffer]
    when: modelled and stops
    check: time_above(laden, high_level) <= longest_high
    basis: clause
    source: secondary

  - id: certified-mass-max
    clause: EN 81-50 5.5
    title: Laden mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: laden_mass <= certified_max_mass
    basis: derived
    source: secondary
    reference: The buffer's own certificate

  - id: certified-mass-min
    clause: EN 81-50 5.5
    title: Empty mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: empty_mass >= certified_min_mass
    basis: derived
    source: secondary
    reference: The buffer's own certificate

  - id: certified-speed
    clause: EN 81-50 5.5
    title: Impact speed is within the certified one
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: impact_speed <= certified_impact_speed
    basis: derived
    source: secondary
    reference: The buffer's own certificate

  - id: test-mass-max
    clause: EN 81-50 5.5
    title: Drop tests reach the laden mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: laden_mass <= tested_max_mass
    basis: derived
    source: secondary
    reference: The drop tests themselves

  - id: test-mass-min
    clause: EN 81-50 5.5
    title: Drop tests reach down to the empty mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: empty_mass >= tested_min_mass
    basis: derived
    source: secondary
    reference: The drop tests themselves

  - id: test-speed
    clause: EN 81-50 5.5
    title: Drop tests reach the impact speed, both light and laden
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: impact_speed <= tested_speed(empty_mass, laden_mass)
    basis: derived
    source: secondary
    reference: The drop tests themselves

  - id: test-mean-deceleration
    clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}
    title: Mean deceleration of the worst drop test
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: tested_mean_deceleration <= greatest_mean
    basis: clause
    source: secondary

  - id: test-high-deceleration-time
    clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}
    title: High deceleration is brief in every drop test
    types: [oil_buffer, polyurethane_buffer]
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

  - id: test-return-speed
    clause: 5.8.2.1.2.1
    title: Return speed of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_return_speed <= fastest_return
    basis: clause
    source: secondary

  - id: test-peak-deceleration
    clause: 5.8.2.1.2.1
    title: Peak deceleration of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_peak_deceleration <= greatest_peak
    basis: clause
    source: secondary

  - id: pedestal
    clause: 5.8.1.1
    title: A moving buffer strikes a pedestal that is high enough
    when: mounting == 'moving' and not pedestal_waived
    check: pedestal_height >= 0.3 * m
    optional: true
    basis: clause
    source: secondary
    reference: GOST 33984.1-2016, a parallel code

  - id: pit-floor
    clause: 5.2.1.8.5, 5.2.1.8.6
    title: Pit floor bears the load under the buffers
    check: pit_floor_capacity >= pit_force
    optional: true
    basis: clause
    source: secondary
    reference: The Korean lift code, a parallel code

  - id: car-top-buffers
    clause: 5.8.1.2
    title: A positive-drive lift has buffers on its car top
    when: drive == 'positive'
    check: car_top_buffers
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard

  - id: no-permanent-deformation
    title: Buffer is not deformed for good by acting
    check: not permanent_deformation
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard

  - id: return-switch
    clause: 5.8.2.2.4
    title: A switch proves that the buffer has returned
    types: [oil_buffer]
    check: return_switch
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard

  - id: fluid-level
    clause: 5.8.2.2.5
    title: Fluid level can be checked
    types: [oil_buffer]
    check: fluid_level_checkable
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard

  - id: data-plate
    clause: 5.8.1.8
    title: Buffer carries a data plate
    check: data_plate
    optional: true
    basis: clause
    source: unverified
    reference: From memory of the standard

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
