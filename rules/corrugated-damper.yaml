id: corrugated-damper
title: Design practice for corrugated-strip dampers
always_for: [corrugated_damper]
reference: N. S. Kondrashov's paper on dampers with corrugated strips, derived again from a damaged scan
notes:
  - No standard sets these limits. The dissipated energy is an upper estimate.

let:
  dependable_share: 0.7
  sticking_swing: 2 * friction_share * preload_deflection

designs:
  # K = 1.139 kN/mm and ε = 0.03701. Each strip bends 8/19 mm, and a loop holds 4·K·ε·a·δ = 2.699 J.
  pack:
    layout: pack
    corrugation_height: 1 mm
    pitch: 30 mm
    thickness: 1 mm
    width: 30 mm
    corrugations: 6
    smooth_strips: 9
    friction: 0.15
    youngs_modulus: 200 GPa
    preload_deflection: 4 mm
    amplitude: 4 mm

rules:
  - id: carries-load
    title: Damper carries a load
    check: max_force > 0
    basis: derived
    source: primary
    note: Only a record with the whole geometry, within the range of its layout's formula, can meet this.
    examples:
      - {expect: pass, design: pack, value: 9.452 kN}
      - {expect: fail, design: pack, preload_deflection: 0 mm, amplitude: 0 mm}
      - {expect: missing, design: pack, width: null}
      - {expect: error, design: pack, layout: ring, corrugations: 3}

  - id: bending-stress
    title: Stress at the crests is allowable
    check: bending_stress <= allowable_stress
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: pack, allowable_stress: 924 MPa, value: 923.5 MPa}
      - {expect: fail, design: pack, allowable_stress: 923 MPa}
      - {expect: missing, design: pack}

  - id: shallow
    title: Corrugations are shallow, as the theory assumes
    check: corrugation_height / pitch < 0.1
    severity: scope
    basis: practice
    source: primary
    examples:
      - {expect: pass, corrugation_height: 2.99 mm, pitch: 30 mm}
      - {expect: error, corrugation_height: 3 mm, pitch: 30 mm}

  - id: friction
    title: Friction is within the range of the theory
    check: friction <= 0.5
    severity: scope
    basis: practice
    source: primary
    examples:
      - {expect: pass, friction: 0.5}
      - {expect: error, friction: 0.502}

  - id: slips
    title: Swing is wide enough for the strips to slide
    check: amplitude >= sticking_swing
    severity: warning
    basis: derived
    source: primary
    note: In a narrower swing the strips stick for much of the cycle, and lose far less than the loop shows.
    examples:
      - {expect: pass, design: pack, amplitude: 0.297 mm, limit: 0.2961 mm}
      - {expect: warn, design: pack, amplitude: 0.295 mm}

  - id: linearised
    title: Friction at the outermost corrugation is small beside its spring force
    check: friction * (2 * corrugations - 1) * pi**2 * corrugation_height / (4 * pitch) <= 0.1
    severity: warning
    basis: derived
    source: primary
    note: The formulas keep only the first power of friction.
    examples:
      - {expect: pass, design: pack, corrugations: 1, friction: 0.4, corrugation_height: 3.03 mm, value: 0.09968}
      - {expect: warn, design: pack, friction: 0.111, value: 0.1004}

  - id: gap-open
    title: Gaps between the strips stay open
    when: layout != 'strip'
    check: preload_deflection + amplitude <= nesting_deflection
    severity: warning
    basis: derived
    source: primary
    note: Once the strips nest the pack is many times stiffer, and the damper knocks.
    examples:
      - {expect: pass, design: pack, amplitude: 5.5 mm}
      - {expect: warn, design: pack, amplitude: 5.51 mm}
      - {expect: not_applicable, layout: strip}

  - id: stays-seated
    title: Strips stay in contact throughout the swing
    when: layout == 'strip' or layout == 'pack'
    check: amplitude <= preload_deflection
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own guard
    note: Strips cannot pull. Past its preload a one-sided damper lifts off, damps nothing, and knocks as it lands.
    examples:
      - {expect: pass, design: pack}
      - {expect: warn, design: pack, amplitude: 4.01 mm}
      - {expect: warn, layout: strip, amplitude: 0.2 mm, preload_deflection: 0 mm}
      - {expect: not_applicable, layout: two_sided}

  - id: damps
    title: Damper takes out some energy
    check: dissipated_energy > 0
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own guard
    note: Without friction it is only a spring.
    examples:
      - {expect: pass, design: pack, value: 2.699 J}
      - {expect: warn, design: pack, friction: 0}

  - id: dissipation
    title: Damper takes out the required energy in a cycle
    check: dependable_share * dissipated_energy >= required_dissipation
    optional: true
    basis: practice
    source: primary
    note: The paper's test differed from its theory by 30 % in energy, so only the rest is counted.
    examples:
      - {expect: pass, design: pack, required_dissipation: 1.885 J, value: 1.889 J}
      - {expect: fail, design: pack, required_dissipation: 1.893 J}
      - {expect: undeclared, design: pack}

  - id: dissipation-slides
    title: Energy that meets the requirement is that of strips which slide
    when: given(required_dissipation) and dependable_share * dissipated_energy >= required_dissipation
    check: amplitude >= sticking_swing
    severity: scope
    basis: derived
    source: unverified
    reference: This project's own guard
    note: Strips that stick may lose next to nothing, whatever the loop shows. Lower the preload, or test the damper.
    examples:
      - {expect: pass, design: pack, required_dissipation: 0.1 J, amplitude: 0.297 mm}
      - {expect: error, design: pack, required_dissipation: 0.1 J, amplitude: 0.295 mm}
      - {expect: not_applicable, design: pack, required_dissipation: 1.893 J}
      - {expect: not_applicable, design: pack, amplitude: 0.295 mm}

not_covered:
  - {title: "A ring whose gaps close, for which the paper's formula is illegible"}
  - {title: "Fatigue, wear and heating of the strips"}
  - {title: The response of the machine that the damper carries}
