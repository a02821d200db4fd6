id: lift-practice
title: Design practice for lift buffers
always_for: [spring_buffer, polyurethane_buffer, oil_buffer]
reference: A university lecture on lift buffers

let:
  coiled: given(wire_diameter)
  reduced: slowdown_monitored and stroke < 0.0674 * s**2/m * rated_speed**2
  contact_speed:
    oil_buffer: reduced_impact_speed if reduced else rated_speed
    otherwise: rated_speed
  impact_speed: 1.15 * contact_speed
  modelled: not any_given(certified_min_mass, certified_max_mass, certified_impact_speed, drop_tests)
  power_law: modelled and given(exponent)
  stops:
    polyurethane_buffer: energy_capacity >= laden_mass * (impact_speed**2 / 2 + g_n * usable_stroke)
    oil_buffer: not given(design_mass) or laden_mass < 2 * design_mass
  runs_empty: modelled and serves == 'car' and stops
  laden: drop(laden_mass, impact_speed)
  empty: drop(empty_mass, impact_speed)
  high_level: 2.5 * g_n

rules:
  - id: coil-stress
    title: Wire stress at full stroke is allowable
    types: [spring_buffer]
    when: coiled and given(allowable_shear_stress)
    check: shear_stress <= allowable_shear_stress
    basis: practice
    source: secondary
    reference: The lecture's equations 9.13 to 9.27; the limit is the record's own

  - id: coil-force-agrees
    title: Declared force agrees with the coil
    types: [spring_buffer]
    when: coiled and any_given(full_stroke_force, stiffness)
    check: abs(full_stroke_force / coil_force - 1) <= 0.1
    basis: practice
    source: unverified
    reference: This project's own threshold

  - id: coil-solid
    title: Coil does not go solid before its stroke
    types: [spring_buffer]
    when: coiled and given(free_length)
    check: stroke <= free_length - active_coils * wire_diameter
    basis: practice
    source: secondary
    reference: The geometry of the coil, without its end turns

  - id: coil-stress-usual
    title: Wire stress is within the usual share of its strength
    types: [spring_buffer]
    when: coiled and not given(allowable_shear_stress)
    check: shear_stress <= 0.28 * tensile_strength
    severity: warning
    basis: practice
    source: secondary
    reference: The lecture's equation 9.14
    note: Springs on sale run at over twice this stress. Give allowable_shear_stress to judge by the maker's figure.

  - id: coil-buckling
    title: Spring does not buckle within its stroke
    types: [spring_buffer]
    when: coiled
    check: stroke < buckling_deflection
    severity: warning
    basis: practice
    source: secondary
    reference: The buckling formula of EN 13906-1

  - id: pu-progressive
    title: Force law is progressive
    types: [polyurethane_buffer]
    when: power_law
    check: exponent > 1
    severity: warning
    basis: practice
    source: secondary

  - id: pu-stroke
    title: Usable stroke is that of a linear buffer
    types: [polyurethane_buffer]
    when: power_law
    check: usable_stroke >= max(0.135 * s**2/m * rated_speed**2, 65 * mm)
    severity: warning
    basis: practice
    source: secondary

  - id: pu-force-min
    title: Greatest force in the laden drop is not unusually low
    types: [polyurethane_buffer]
    when: power_law and stops
    check: peak_force(laden) >= 2.5 * static_load
    severity: warning
    basis: practice
    source: secondary

  - id: pu-force-max
    title: Greatest force in the laden drop is not unusually high
    types: [polyurethane_buffer]
    when: power_law and stops
    check: peak_force(laden) <= 4 * static_load
    severity: warning
    basis: practice
    source: secondary

  - id: pu-fitted-exponent
    title: Measured curve is not too progressive
    types: [polyurethane_buffer]
    when: modelled and given(curve)
    check: fitted_exponent < 1.5
    severity: warning
    basis: practice
    source: secondary
    reference: The lecture's equation 9.11

  - id: pu-stopping-deceleration
    title: Mean deceleration to the first standstill
    types: [polyurethane_buffer]
    when: modelled and stops
    check: impact_speed / stopping_time(laden) <= 1 * g_n
    severity: warning
    basis: practice
    source: unverified
    reference: The standards' limit of the mean, on a window that leaves out the rebound

  - id: empty-high-deceleration-time
    title: High deceleration of the empty car is brief
    types: [polyurethane_buffer, oil_buffer]
    when: runs_empty
    check: time_above(empty, high_level) <= 0.04 * s
    severity: warning
    basis: practice
    source: secondary
    reference: The limit of EN 81 for the laden car

  - id: empty-peak
    title: Peak deceleration of the empty car
    types: [polyurethane_buffer, oil_buffer]
    when: runs_empty
    check: peak_deceleration(empty) <= 6 * g_n
    severity: warning
    basis: practice
    source: secondary
    reference: The limit of EN 81-20 for a laden car on a non-linear buffer

  - id: empty-return-speed
    title: Return speed of the empty car
    types: [polyurethane_buffer]
    when: runs_empty
    check: return_speed(empty) <= 1 * m/s
    severity: warning
    basis: practice
    source: secondary
    reference: The limit of EN 81-20 for the laden car

  - id: certificate-plausible
    title: Stroke can stop the certified impact speed
    types: [oil_buffer]
    when: given(certified_impact_speed)
    check: certified_impact_speed**2 / (2 * stroke) <= 1.05 * g_n
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own threshold, just above the limit of the mean

charts:
  - {types: [polyurethane_buffer], sweep: rated_speed, rules: [pu-stroke], title: Advised stroke against speed}
  - types: [polyurethane_buffer, oil_buffer]
    when: runs_empty
    plot: deceleration_plot(empty)
    title: Deceleration of the empty car
    rules: [empty-peak]
    levels: {Only briefly above: high_level}
