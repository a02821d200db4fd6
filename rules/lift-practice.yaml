id: lift-practice
title: Design practice for lift buffers
always_for: [spring_buffer, polyurethane_buffer, oil_buffer]
reference: A university lecture on lift buffers
include: [impact, symbols, traces, trace-quality]

let:
  coiled: given(wire_diameter)
  turns: total_coils if given(total_coils) else active_coils + 1
  strong_wire: 1120 MPa
  wire_limit: 0.56 * tensile_strength if given(tensile_strength) or plain_shear_stress > strong_wire else strong_wire
  coil_ratio: coil_force / static_load
  # Without a speed at contact the drops are at full speed. The codes say whether they need it.
  reduced: given(reduced_impact_speed) and slowdown_monitored and stroke < full_stroke
  simulated:
    spring_buffer: True
    otherwise: described and stops
  hardest: 6 * g_n
  laden_blow: tested_blow if tested else mean_until(laden, 0.5)
  power_law: modelled and given(exponent)
  runs_empty: (modelled or described) and serves == 'car' and stops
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
    check: stroke <= free_length - turns * wire_diameter
    basis: practice
    source: secondary
    reference: The geometry of the coil
    note: Without total_coils, the ends count as one turn. 22 springs on sale leave room for 1.5 to 3.5.
    examples:
      - {expect: pass, design: coil, free_length: 320 mm, limit: 100 mm}
      - {expect: fail, design: coil, free_length: 319.9 mm}
      - {expect: fail, design: coil, free_length: 339 mm, total_coils: 12}

  - &strength
    id: coil-strength
    title: Wire does not yield at full stroke
    types: [spring_buffer]
    when: coiled and not given(allowable_shear_stress)
    check: plain_shear_stress <= wire_limit
    basis: practice
    source: unverified
    reference: EN 13906-1, from memory
    note: A wire of no stated strength is trusted to this project's own bound. 22 springs on sale reach 811 MPa.
    examples:
      - {expect: pass, design: coil, tensile_strength: 632 MPa, value: 353.7 MPa}
      - {expect: fail, design: coil, tensile_strength: 631 MPa}
      - {expect: pass, design: coil, stroke: 316 mm, limit: 1120 MPa}
      - {expect: missing, design: coil, stroke: 317 mm}

  - <<: *strength
    id: coil-allowance-sound
    title: Wire does not yield at full stroke, whatever stress is allowed
    when: coiled and given(allowable_shear_stress)
    governs: false
    examples:
      - {expect: pass, design: coil, allowable_shear_stress: 600 MPa}
      - {expect: fail, design: coil, allowable_shear_stress: 600 MPa, tensile_strength: 631 MPa}
      - {expect: missing, design: coil, allowable_shear_stress: 2500 MPa, stroke: 317 mm}

  - id: floor-bears-load
    title: Pit floor bears the laden mass at rest
    when: given(pit_floor_capacity)
    check: pit_floor_capacity >= static_load * count
    basis: practice
    source: unverified
    reference: This project's own bound, for codes that set none
    examples:
      - {expect: pass, design: spring, pit_floor_capacity: 14715 N}
      - {expect: fail, design: spring, pit_floor_capacity: 14714 N}

  - id: keeps-its-shape
    title: Buffer is not deformed for good by acting
    when: given(permanent_deformation)
    check: not permanent_deformation
    yields_to: no-permanent-deformation
    basis: practice
    source: secondary
    reference: The rule of EN 81 for polyurethane and oil buffers
    examples:
      - {expect: pass, permanent_deformation: false}
      - {expect: fail, permanent_deformation: true}

  - id: pu-holds-load
    title: Force law reaches the static load, whatever a certificate or a test says
    types: [polyurethane_buffer]
    when: not modelled and (described or given(full_stroke_force))
    check: greatest_force >= static_load
    basis: practice
    source: unverified
    reference: This project's own rule, since both accounts cannot be true of a buffer that its load bottoms out at rest
    examples:
      - {expect: pass, design: foam, full_stroke_force: 7357.5 N, certified_min_mass: 100 kg}
      - {expect: fail, design: foam, full_stroke_force: 7357 N, certified_min_mass: 100 kg}

  - id: oil-blow
    title: First half of the speed is not lost in a blow; a buffer that does so needs a type examination
    types: [oil_buffer]
    when: not certified and (tested or stops)
    check: laden_blow <= hardest
    severity: scope
    basis: practice
    source: unverified
    reference: This project's own bound
    note: Above it, the codes' mean is mostly creep, and rests on a window that is unverified.
    examples:
      # Through one hole, whose terminal speed is u, the speed falls from v to v/2 in u/2g · ln((v − u)(v/2 + u)/((v + u)(v/2 − u))).
      - {expect: pass, design: one-hole, orifices: [{position: 100 mm, diameter: 5 mm}], value: 29.89 m/s^2, limit: 58.86 m/s^2}
      - {expect: error, design: one-hole, orifices: [{position: 100 mm, diameter: 4 mm}], value: 90.78 m/s^2}
      - {expect: pass, design: hard-oil-test, value: 29.43 m/s^2}
      - {expect: error, design: blow-oil-test}
      - {expect: not_applicable, design: certified}

  - id: oil-holes-reach
    title: The holes stay open over the stroke that the speed needs, or the stated stroke is not real
    types: [oil_buffer]
    when: not certified and given(orifices)
    check: last_orifice >= 0.9 * min(stroke, full_stroke)
    severity: scope
    nominal: true
    basis: practice
    source: unverified
    reference: This project's own threshold, which two holes spaced on the parabola meet
    examples:
      - {expect: pass, design: one-hole, stroke: 111 mm}
      - {expect: error, design: one-hole, stroke: 112 mm}
      - {expect: pass, design: one-hole, stroke: 1 m, rated_speed: 1 m/s, limit: 60.66 mm}

  - id: oil-stroke-plausible
    title: A very long stroke is one that the speed explains
    types: [oil_buffer]
    when: given(stroke) and stroke > 3 * m
    check: stroke <= 4 * full_stroke
    severity: scope
    basis: practice
    source: unverified
    reference: This project's own threshold, against a slip of the unit
    examples:
      - {expect: not_applicable, stroke: 3 m}
      - {expect: pass, stroke: 3.01 m, rated_speed: 5 m/s, limit: 6.74 m}
      - {expect: error, stroke: 17.5 m, rated_speed: 1.6 m/s}

  - id: coil-modulus-plausible
    title: Shear modulus is one that a spring wire can have, and not Young's
    types: [spring_buffer]
    when: coiled and given(shear_modulus)
    check: shear_modulus <= 90 * GPa
    severity: scope
    basis: practice
    source: unverified
    reference: This project's own threshold, a tenth above that of steel
    examples:
      - {expect: pass, design: coil, limit: 90 GPa}
      - {expect: error, design: coil, shear_modulus: 200 GPa}

  - id: coil-strength-plausible
    title: Tensile strength is one that a buffer's wire can have
    types: [spring_buffer]
    when: coiled and given(tensile_strength)
    check: tensile_strength <= 2500 * MPa
    severity: scope
    basis: practice
    source: unverified
    reference: This project's own threshold, above all but fine music wire
    examples:
      - {expect: pass, design: coil, tensile_strength: 2000 MPa, limit: 2500 MPa}
      - {expect: error, design: coil, tensile_strength: 4000 MPa}

  - id: pu-curve-fits
    title: Curve is of this buffer, and so ends within its height
    types: [polyurethane_buffer]
    when: given(curve) and given(height)
    check: curve_travel <= height
    nominal: true
    severity: scope
    basis: practice
    source: unverified
    reference: This project's own rule
    examples:
      - {expect: pass, design: loop, height: 100 mm}
      - {expect: error, design: loop, height: 99 mm}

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
    when: any_given(mean_diameter, active_coils, total_coils, tensile_strength, allowable_shear_stress)
    check: coiled
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own rule
    examples:
      - {expect: pass, design: coil}
      - {expect: warn, allowable_shear_stress: 600 MPa}

  - id: coil-force-window
    title: The coil's own force is 2.5 to 4 times the static load, as the declared one is
    types: [spring_buffer]
    when: coiled and any_given(full_stroke_force, stiffness) and force_ratio >= 2.5
    check: abs(coil_ratio - 3.25) <= 0.75
    severity: warning
    basis: practice
    source: secondary
    reference: The window of EN 81
    note: A declared force below that window is judged by its own code alone, since A17.1 allows it.
    examples:
      - {expect: pass, design: coil, full_stroke_force: 9.3 kN, car_mass: 277 kg, rated_load: 100 kg}
      - {expect: warn, design: coil, full_stroke_force: 9.3 kN, car_mass: 278 kg, rated_load: 100 kg}
      - {expect: pass, design: coil, full_stroke_force: 9 kN, car_mass: 136 kg, rated_load: 100 kg}
      - {expect: warn, design: coil, full_stroke_force: 9 kN, car_mass: 135 kg, rated_load: 100 kg}
      - {expect: not_applicable, design: coil, full_stroke_force: 9.3 kN, car_mass: 280 kg, rated_load: 100 kg}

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
    when: coiled and seating_known
    check: stroke < buckling_deflection
    severity: warning
    basis: practice
    source: secondary
    reference: The buckling formula of EN 13906-1
    examples:
      - {expect: pass, design: coil, free_length: 400 mm, seating: 0.5}
      - {expect: warn, design: coil, free_length: 400 mm, seating: 2, limit: 26.03 mm}
      - {expect: undeclared, design: coil, free_length: 400 mm}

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
    check: usable_stroke >= max(0.135 * s**2/m * speed**2, 65 * mm)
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
    when: given(energy_loss) and given(curve) and curve_unloads
    check: energy_loss <= curve_energy_loss + 0.1
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own threshold
    note: The lesser of the two is the one that is judged.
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

  - id: oil-laden-peak
    title: Peak deceleration of the laden mass
    types: [oil_buffer]
    when: simulated
    check: peak_deceleration(laden) <= hardest
    severity: warning
    basis: practice
    source: secondary
    reference: The limit of EN 81-20 for a non-linear buffer
    examples:
      - {expect: pass, design: oil, value: 9.81 m/s^2}
      - {expect: warn, design: oil, stroke: 49 mm, value: 59.28 m/s^2}

  - id: floor-bears-peak
    title: Pit floor bears the greatest force of the laden drop
    when: given(pit_floor_capacity) and simulated
    check: peak_force(laden) * count <= pit_floor_capacity
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own rule
    examples:
      - {expect: pass, design: foam, pit_floor_capacity: 18.7 kN, value: 18.69 kN}
      - {expect: warn, design: foam, car_mass: 900 kg, rated_load: 600 kg, count: 2, pit_floor_capacity: 37 kN}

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
    check: peak_deceleration(empty) <= hardest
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

  - id: certificate-in-date
    title: Type examination has not expired
    types: [oil_buffer, polyurethane_buffer]
    when: given(certificate_expires)
    check: certificate_in_date
    reference: The buffer's own certificate
    source: secondary
    note: It is valid through its last day. A result records the day on which it was judged.
    examples:
      - {expect: pass, certificate_expires: 9999-12-31}
      - {expect: error, certificate_expires: 2019-06-30}

  - id: certificate-named
    title: Certified figures come with their certificate's number
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: certificate_named
    optional: true
    reference: This project's own rule
    examples:
      - {expect: pass, certified_max_mass: 2000 kg, certificate_number: A 1}
      - {expect: undeclared, certified_max_mass: 2000 kg}

  - id: certificate-plausible
    nominal: true
    title: Stroke can stop the certified impact speed
    types: [oil_buffer]
    when: any_given(certified_impact_speed, certified_rated_speed)
    check: certified_speed**2 / (2 * stroke) <= 1.05 * g_n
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
    when: any_given(certified_impact_speed, certified_rated_speed) and any_given(stroke, height)
    check: certified_speed**2 / (2 * usable_stroke) <= high_level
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
