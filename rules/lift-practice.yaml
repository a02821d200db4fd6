id: lift-practice
title: Design practice for lift buffers
always_for: [spring_buffer, polyurethane_buffer, oil_buffer]
reference: A university lecture on lift buffers
include: [impact, traces, trace-quality]

let:
  coiled: given(wire_diameter)
  power_law: modelled and given(exponent)
  runs_empty: modelled and serves == 'car' and stops
  empty: drop(empty_mass, impact_speed)

designs:
  # It stores 1000 J and returns 750 J.
  loop: {type: polyurethane_buffer, curve: {displacement_mm: [0, 50, 100, 50, 0], force_kN: [0, 10, 20, 5, 0]}}
  # 92.59 N/mm, so 9259 N at full stroke. With an index of 6, Wahl's factor is 1.2525.
  coil: {type: spring_buffer, stroke: 100 mm, wire_diameter: 20 mm, mean_diameter: 120 mm, active_coils: 10, shear_modulus: 80 GPa}

rules:
  - id: coil-stress
    title: Wire stress at full stroke is allowable
    types: [spring_buffer]
    when: coiled and given(allowable_shear_stress)
    check: shear_stress <= allowable_shear_stress
    basis: practice
    source: secondary
    reference: The lecture's equations 9.13 to 9.27; the limit is the record's own
    examples:
      - {expect: pass, design: coil, allowable_shear_stress: 443 MPa, value: 443 MPa}
      - {expect: fail, design: coil, allowable_shear_stress: 442 MPa}

  - id: coil-force-agrees
    nominal: true
    title: Declared force agrees with the coil
    types: [spring_buffer]
    when: coiled and any_given(full_stroke_force, stiffness)
    check: abs(full_stroke_force / coil_force - 1) <= 0.1
    basis: practice
    source: unverified
    reference: This project's own threshold
    examples:
      - {expect: pass, design: coil, full_stroke_force: 10175 N}
      - {expect: pass, design: coil, full_stroke_force: 8340 N}
      - {expect: fail, design: coil, full_stroke_force: 8324 N}

  - id: coil-solid
    title: Coil does not go solid before its stroke
    types: [spring_buffer]
    when: coiled and given(free_length)
    check: stroke <= free_length - active_coils * wire_diameter
    basis: practice
    source: secondary
    reference: The geometry of the coil, without its end turns
    examples:
      - {expect: pass, design: coil, free_length: 300 mm}
      - {expect: fail, design: coil, free_length: 299 mm}

  - id: coil-strength
    title: Wire does not break at full stroke
    types: [spring_buffer]
    when: coiled and not given(allowable_shear_stress)
    check: shear_stress <= (tensile_strength if given(tensile_strength) else 4000 * MPa)
    basis: practice
    source: unverified
    reference: This project's own bound. No wire bears more in shear than in tension, and no record may state a stronger one
    examples:
      - {expect: pass, design: coil, tensile_strength: 443 MPa}
      - {expect: fail, design: coil, tensile_strength: 442 MPa}
      - {expect: fail, design: coil, stroke: 910 mm, limit: 4000 MPa}

  - id: spring-stroke-plausible
    title: Stroke is one that a spring buffer can have
    types: [spring_buffer]
    when: given(stroke) and stroke > 1 * m
    check: stroke <= 2 * m
    severity: scope
    basis: practice
    source: unverified
    reference: This project's own threshold, against a slip of the unit
    examples:
      - {expect: not_applicable, stroke: 1 m}
      - {expect: pass, stroke: 1.01 m, limit: 2 m}
      - {expect: error, stroke: 15 m}

  - id: coil-described
    title: A coil that is described in part has its wire diameter, without which it is not judged
    types: [spring_buffer]
    when: any_given(mean_diameter, active_coils, tensile_strength, allowable_shear_stress)
    check: coiled
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own rule
    examples:
      - {expect: pass, design: coil}
      - {expect: warn, allowable_shear_stress: 600 MPa}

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
    examples:
      - {expect: pass, design: coil, tensile_strength: 1600 MPa, limit: 448 MPa}
      - {expect: warn, design: coil, tensile_strength: 1570 MPa}

  - id: coil-buckling
    title: Spring does not buckle within its stroke
    types: [spring_buffer]
    when: coiled
    check: stroke < buckling_deflection
    severity: warning
    basis: practice
    source: secondary
    reference: The buckling formula of EN 13906-1
    examples:
      - {expect: pass, design: coil, free_length: 400 mm, seating: 0.5}
      - {expect: warn, design: coil, free_length: 400 mm, limit: 26.03 mm}

  - id: pu-progressive
    title: Force law is progressive
    types: [polyurethane_buffer]
    when: power_law
    check: exponent > 1
    severity: warning
    basis: practice
    source: secondary
    examples:
      - {expect: pass, exponent: 1.01}
      - {expect: warn, exponent: 1}

  - id: pu-stroke
    title: Usable stroke is that of a linear buffer
    types: [polyurethane_buffer]
    when: power_law
    check: usable_stroke >= max(0.135 * s**2/m * rated_speed**2, 65 * mm)
    severity: warning
    basis: practice
    source: secondary
    examples:
      - {expect: pass, design: foam, rated_speed: 1 m/s, stroke: 135 mm}
      - {expect: warn, design: foam, rated_speed: 1 m/s, stroke: 134.9 mm}
      - {expect: pass, design: foam, stroke: 65 mm}
      - {expect: warn, design: foam, stroke: 64.9 mm}

  - id: pu-force-min
    title: Greatest force in the laden drop is not unusually low
    types: [polyurethane_buffer]
    when: power_law and stops
    check: peak_force(laden) >= 2.5 * static_load
    severity: warning
    basis: practice
    source: secondary
    examples:
      - {expect: pass, design: foam, value: 18.69 kN, limit: 18.39 kN}
      - {expect: warn, design: foam, rated_speed: 0.4 m/s}
      - {expect: pass, design: foam, rated_speed: 1.235 m/s}
      - {expect: not_applicable, design: foam, rated_speed: 1.245 m/s}

  - id: pu-force-max
    title: Greatest force in the laden drop is not unusually high
    types: [polyurethane_buffer]
    when: power_law and stops
    check: peak_force(laden) <= 4 * static_load
    severity: warning
    basis: practice
    source: secondary
    examples:
      - {expect: pass, design: foam, limit: 29.43 kN}
      - {expect: warn, design: foam, rated_speed: 1.22 m/s}

  - id: pu-fitted-exponent
    title: Measured curve is not too progressive
    types: [polyurethane_buffer]
    when: modelled and given(curve)
    check: fitted_exponent < 1.5
    severity: warning
    basis: practice
    source: secondary
    reference: The lecture's equation 9.11
    examples:
      - {expect: pass, curve: {displacement_mm: [0, 25, 100], force_kN: [0, 5, 39.5]}}
      - {expect: warn, curve: {displacement_mm: [0, 25, 100], force_kN: [0, 5, 40.5]}}

  - id: pu-loss-agrees
    nominal: true
    title: Declared energy loss is not far above that of the measured curve
    types: [polyurethane_buffer]
    when: modelled and given(energy_loss) and given(curve) and curve_unloads
    check: energy_loss <= curve_energy_loss + 0.1
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own threshold
    note: The declared loss is the one that is judged, and a greater one lowers the return speed.
    examples:
      - {expect: pass, design: loop, energy_loss: 0.3495}
      - {expect: warn, design: loop, energy_loss: 0.3505}

  - id: pu-stopping-deceleration
    title: Mean deceleration to the first standstill
    types: [polyurethane_buffer]
    when: modelled and stops
    check: impact_speed / stopping_time(laden) <= greatest_mean
    severity: warning
    basis: practice
    source: unverified
    reference: The standards' limit of the mean, on a window that leaves out the rebound
    examples:
      - {expect: pass, design: foam, value: 5.05 m/s^2, limit: 9.81 m/s^2}
      - {expect: warn, design: foam, rated_speed: 1 m/s}

  - id: empty-high-deceleration-time
    title: High deceleration of the empty car is brief
    types: [polyurethane_buffer, oil_buffer]
    when: runs_empty
    check: time_above(empty, high_level) <= 0.04 * s
    severity: warning
    basis: practice
    source: secondary
    reference: The limit of EN 81 for the laden car
    examples:
      - {expect: pass, design: foam, rated_speed: 0.8 m/s, value: 23.52 ms, limit: 40 ms}
      - {expect: warn, design: foam, rated_speed: 0.9 m/s}

  - id: empty-peak
    title: Peak deceleration of the empty car
    types: [polyurethane_buffer, oil_buffer]
    when: runs_empty
    check: peak_deceleration(empty) <= 6 * g_n
    severity: warning
    basis: practice
    source: secondary
    reference: The limit of EN 81-20 for a laden car on a non-linear buffer
    examples:
      - {expect: pass, design: oil, value: 22.51 m/s^2, limit: 58.86 m/s^2}
      - {expect: warn, design: oil, stroke: 90 mm}
      - {expect: pass, design: oil, slowdown_monitored: true, reduced_impact_speed: 1.5 m/s, stroke: 172 mm, value: 23.22 m/s^2}
      - {expect: pass, design: oil, slowdown_monitored: true, reduced_impact_speed: 1.5 m/s, stroke: 173 mm, value: 27.55 m/s^2}
      - {expect: not_applicable, design: oil, design_mass: 1050 kg}
      - {expect: undeclared, design: oil, design_mass: 1051 kg, stroke: null}

  - id: empty-return-speed
    title: Return speed of the empty car
    types: [polyurethane_buffer]
    when: runs_empty
    check: return_speed(empty) <= 1 * m/s
    severity: warning
    basis: practice
    source: secondary
    reference: The limit of EN 81-20 for the laden car
    examples:
      - {expect: pass, design: foam, value: 0.6892 m/s, limit: 1 m/s}
      - {expect: warn, design: foam, rated_speed: 0.9 m/s}

  - id: certificate-plausible
    nominal: true
    title: Stroke can stop the certified impact speed
    types: [oil_buffer]
    when: given(certified_impact_speed)
    check: certified_impact_speed**2 / (2 * stroke) <= 1.05 * g_n
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own threshold, just above the limit of the mean
    examples:
      - {expect: pass, certified_impact_speed: 2 m/s, stroke: 195 mm, limit: 10.3 m/s^2, value: 10.26 m/s^2}
      - {expect: warn, certified_impact_speed: 2 m/s, stroke: 194 mm}

  - id: pu-certificate-plausible
    nominal: true
    title: Usable stroke can stop the certified impact speed
    types: [polyurethane_buffer]
    when: given(certified_impact_speed) and any_given(stroke, height)
    check: certified_impact_speed**2 / (2 * usable_stroke) <= high_level
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own threshold, the level that may be passed only briefly
    examples:
      - {expect: pass, certified_impact_speed: 1 m/s, height: 80 mm, value: 6.944 m/s^2}
      - {expect: warn, certified_impact_speed: 1 m/s, height: 20 mm}

charts:
  - {types: [polyurethane_buffer], sweep: rated_speed, rules: [pu-stroke], title: Advised stroke against speed}
  - types: [polyurethane_buffer, oil_buffer]
    when: runs_empty
    plot: deceleration_plot(empty)
    title: Deceleration of the empty car
    rules: [empty-peak]
    levels: {Only briefly above: high_level}
