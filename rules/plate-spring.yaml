id: plate-spring
title: Design practice for plate-spring drilling absorbers
always_for: [plate_spring]
reference: A Ukrainian paper on the static design of a drilling absorber with a plate spring
notes:
  - No standard sets these limits. The check is static, by the theory of thin plates.

tables:
  yield_strengths: {65S2VA: 1700 MPa, 60S2KhA: 1700 MPa, 60S2A: 1400 MPa, 70S3A: 1600 MPa}
  hottest_service: {60S2A: 250 °C, 70S3A: 250 °C}

let:
  hot: 250 °C

designs:
  # Each plate is stressed to 1102 MPa and deflects 0.7083 mm.
  stack: &stack
    {inner_radius: 30 mm, outer_radius: 81 mm, thickness: 20 mm, plate_count: 20, youngs_modulus: 211 GPa, load: 250 kN}
  # 2351 MPa in the thin plates and 782.5 MPa in the thick.
  mixed: {<<: *stack, thickness: null, plate_count: null, load: 300 kN}

rules:
  - id: stress
    title: No plate yields under the load
    check: worst_stress(yield_strengths) <= worst_strength(yield_strengths) / safety_factor
    basis: practice
    source: primary
    note: Of unlike plates, the group that is nearest to yielding is shown.
    examples:
      - {expect: pass, design: stack, yield_strength: 1103 MPa, value: 1102 MPa}
      - {expect: fail, design: stack, yield_strength: 1101 MPa}
      - {expect: pass, design: stack, steel: 65S2VA, limit: 1700 MPa}
      - {expect: pass, design: stack, steel: 60S2KhA, limit: 1700 MPa}
      - {expect: pass, design: stack, steel: 70S3A, limit: 1600 MPa}
      - {expect: fail, design: stack, steel: 60S2A, safety_factor: 2, limit: 700 MPa}
      - expect: fail
        design: mixed
        plates:
          - {thickness: 15 mm, count: 8, yield_strength: 2400 MPa}
          - {thickness: 26 mm, count: 12, yield_strength: 780 MPa}
        value: 782.5 MPa
      - {expect: missing, design: stack}

  - id: bending-governs
    title: Plates yield in bending before they yield in shear
    check: sqrt(3) * shear_stress_ratio <= 1
    severity: scope
    basis: derived
    source: unverified
    reference: Von Mises' criterion for pure shear; this project's own guard
    note: The stress formula is one of bending alone, so it says nothing of a block with a small bore.
    examples:
      - {expect: pass, design: stack, thickness: 127.5 mm}
      - {expect: error, design: stack, thickness: 128.3 mm}

  - id: steel-temperature
    title: Silicon steel is not too hot
    when: any_steel_in(hottest_service)
    check: temperature <= least_temperature(hottest_service)
    optional: true
    basis: practice
    source: primary
    examples:
      - {expect: pass, steel: 60S2A, temperature: 250 °C}
      - {expect: fail, steel: 60S2A, temperature: 251 °C}
      - {expect: pass, steel: 70S3A, temperature: 250 °C}
      - {expect: fail, steel: 65S2VA, plates: [{thickness: 20 mm, count: 1, steel: 70S3A}], temperature: 251 °C}
      - {expect: undeclared, steel: 60S2A}
      - {expect: not_applicable, steel: 65S2VA, temperature: 251 °C}

  - id: hot-strength
    title: Yield strength still holds at the temperature
    when: not every_steel_in(hottest_service)
    check: temperature <= hot
    severity: warning
    optional: true
    basis: practice
    source: primary
    note: The paper offers its alloy steels for hotter wells, but gives no strength for them there.
    examples:
      - {expect: pass, steel: 65S2VA, temperature: 250 °C}
      - {expect: warn, yield_strength: 1500 MPa, temperature: 251 °C}
      - {expect: not_applicable, steel: 60S2A, temperature: 251 °C}

  - id: not-solid
    title: Stack has travel left under the load
    when: has_stops
    check: load < solid_load
    severity: warning
    basis: derived
    source: primary
    note: A solid stack passes every shock on.
    examples:
      - {expect: pass, design: stack, gap: 0.71 mm, limit: 250.6 kN}
      - {expect: warn, design: stack, gap: 0.707 mm}
      - {expect: not_applicable, design: stack}

  - id: small-deflection
    title: Plates deflect little beside their thickness
    check: deflection_ratio <= 0.2
    severity: warning
    basis: practice
    source: secondary
    reference: The usual bound of the theory of thin plates; the paper assumes a small deflection and gives no figure
    examples:
      - {expect: pass, design: stack, thickness: 5 mm, load: 5.5 kN, value: 0.1995}
      - {expect: warn, design: stack, thickness: 5 mm, load: 5.53 kN}

  - id: shear-deflection
    title: Shear adds little to the deflection
    check: shear_share <= 0.05
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own threshold; the paper neglects shear, and warns against that for thick plates
    note: Past this, the absorber is softer than its reported stiffness.
    examples:
      - {expect: pass, design: stack, thickness: 22 mm, value: 0.04991}
      - {expect: warn, design: stack, thickness: 22.1 mm}

charts:
  - {plot: force_plot, rules: [not-solid]}

not_covered:
  - {title: "Fatigue of the plates, and their loss of strength with heat"}
  - {title: "The stops, the housing, the splines and the seals"}
  - {title: Vibration of the drill string}
