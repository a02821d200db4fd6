id: specification
title: The record's own requirements for a railway absorber
always_for: [wedge_draft_gear, ring_spring, tested_absorber]
reference: The requirement that the record states

let:
  usable_energy: energy_until(force_limit) if given(force_limit) else energy_capacity
  aged_energy: aged_energy_until(force_limit) if given(force_limit) else aged_capacity

designs:
  # It takes 50 kJ, 12.5 kJ of them below 500 kN, and returns 10 kJ.
  tested:
    type: tested_absorber
    curve: {displacement_mm: [0, 100, 100, 0], force_kN: [0, 1000, 200, 0]}
  # Of 50 kJ it is seen to return 6 kJ, and may return 2 kJ more.
  cut-short:
    type: tested_absorber
    curve: {displacement_mm: [0, 100, 100, 50], force_kN: [0, 1000, 200, 40]}
  # Aged, it takes 32 kJ, 8 kJ of them below 400 kN, and returns 16 kJ.
  aged:
    type: tested_absorber
    curve: {displacement_mm: [0, 100, 100, 0], force_kN: [0, 1000, 200, 0]}
    aged_curve: {displacement_mm: [0, 80, 80, 0], force_kN: [0, 800, 400, 0]}
  # 50 kJ, then 40 kJ over the same stroke, then a short cycle.
  fading:
    type: tested_absorber
    curve: {displacement_mm: [0, 100, 0, 100, 0, 30, 0], force_kN: [0, 1000, 0, 800, 0, 240, 0]}
  # A loading ratio of 2, so 600 kN and 30 kJ.
  wedge:
    type: wedge_draft_gear
    cone_angle: 45 deg
    plate_angle: 0 deg
    housing_angle: 0 deg
    cone_friction: 0
    plate_friction: 0
    housing_friction: 0.5
    spring_stiffness: 3 kN/mm
    stroke: 100 mm

rules:
  - id: energy
    title: Absorber takes the required energy within any force limit
    when: given(required_energy)
    check: usable_energy >= required_energy
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: tested, required_energy: 50 kJ}
      - {expect: fail, design: tested, required_energy: 50.1 kJ}
      - {expect: pass, design: tested, required_energy: 12.5 kJ, force_limit: 500 kN}
      - {expect: fail, design: tested, required_energy: 12.6 kJ, force_limit: 500 kN}
      - {expect: not_applicable, design: tested}

  - id: force
    title: Greatest force is within the limit
    types: [wedge_draft_gear, ring_spring]
    when: given(force_limit)
    check: max_force <= force_limit
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: wedge, force_limit: 600 kN}
      - {expect: fail, design: wedge, force_limit: 599 kN}

  - id: force
    title: Greatest force of the test is within the limit
    types: [tested_absorber]
    when: given(force_limit)
    check: max_force <= force_limit
    severity: warning
    basis: derived
    source: primary
    note: Only a warning, since tests often run into the stop. Energy beyond the limit is not counted.
    examples:
      - {expect: pass, design: tested, force_limit: 1000 kN}
      - {expect: warn, design: tested, force_limit: 999 kN}

  - id: absorption
    title: Enough of the energy is not returned
    when: given(required_absorption)
    check: absorption_ratio >= required_absorption
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: tested, required_absorption: 0.8}
      - {expect: fail, design: tested, required_absorption: 0.801}
      - expect: missing
        type: tested_absorber
        curve: {displacement_mm: [0, 100, 100, 50], force_kN: [0, 1000, 200, 50]}
        required_absorption: 0.3

  - id: absorption-recorded
    title: Absorption holds whatever the unrecorded part of the unloading returns
    types: [tested_absorber]
    when: given(required_absorption) and cut_short and absorption_ratio >= required_absorption
    check: least_absorption >= required_absorption
    severity: scope
    basis: derived
    source: primary
    note: Record the unloading until the force is zero or the absorber is fully open.
    examples:
      - {expect: pass, design: cut-short, required_absorption: 0.84}
      - {expect: error, design: cut-short, required_absorption: 0.841}
      - {expect: error, design: cut-short, required_absorption: 0.88}
      - {expect: not_applicable, design: cut-short, required_absorption: 0.881}
      - {expect: not_applicable, design: tested, required_absorption: 0.8}

  - id: reopens
    title: Absorber is seen to open again
    types: [tested_absorber]
    when: any_given(required_absorption, gost_class) and released
    check: final_travel <= stroke / 2
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own threshold
    note: An absorber that has jammed or broken returns nothing either, and so seems to absorb everything.
    examples:
      - {expect: pass, design: cut-short, required_absorption: 0.5, limit: 50 mm}
      - {expect: warn, type: tested_absorber, gost_class: P1, curve: {displacement_mm: [0, 100, 51], force_kN: [0, 1000, 0]}}
      - {expect: not_applicable, design: tested}

  - id: impact
    title: Absorber takes its share of the impact within its stroke and any force limit
    when: any_given(wagon_mass, struck_mass, impact_speed, gears)
    check: usable_energy >= impact_energy
    basis: derived
    source: primary
    reference: Conservation of momentum and energy between two rigid wagons
    examples:
      - {expect: pass, design: tested, wagon_mass: 100 t, struck_mass: 100 t, impact_speed: 2 m/s, limit: 50 kJ}
      - {expect: fail, design: tested, wagon_mass: 100 t, struck_mass: 100 t, impact_speed: 2.01 m/s}
      - {expect: pass, design: wedge, wagon_mass: 40 t, struck_mass: 120 t, impact_speed: 2 m/s, gears: 4, limit: 15 kJ}
      - {expect: pass, design: tested, wagon_mass: 100 t, struck_mass: 100 t, impact_speed: 1 m/s, force_limit: 500 kN}
      - {expect: fail, design: tested, wagon_mass: 100 t, struck_mass: 100 t, impact_speed: 1 m/s, force_limit: 499 kN}
      - {expect: missing, design: tested, gears: 4}

  - id: every-cycle
    title: Other full cycles of the test take the required energy too
    types: [tested_absorber]
    when: any_given(required_energy, impact_speed) and several_cycles
    check: weakest_cycle >= max(required_energy if given(required_energy) else 0, impact_energy if given(impact_speed) else 0)
    severity: warning
    basis: derived
    source: primary
    note: Only the stated cycle decides. To judge the last as well, name the same file as aged_curve.
    examples:
      - {expect: pass, design: fading, required_energy: 40 kJ}
      - {expect: warn, design: fading, required_energy: 40.1 kJ}
      - {expect: warn, design: fading, required_energy: 12.6 kJ, force_limit: 500 kN, value: 12.5 kJ}
      - {expect: warn, design: fading, wagon_mass: 100 t, struck_mass: 100 t, impact_speed: 2 m/s, limit: 50 kJ}
      - {expect: pass, design: tested, required_energy: 5 kJ, curve: {displacement_mm: [0, 90, 0, 90], force_kN: [0, 900, 0, 900]}}
      - {expect: not_applicable, design: tested, required_energy: 40 kJ}

  - id: aged-energy
    title: Aged absorber takes the required energy within any force limit
    types: [tested_absorber]
    when: given(aged_curve) and given(required_energy)
    check: aged_energy >= required_energy
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: aged, required_energy: 32 kJ}
      - {expect: fail, design: aged, required_energy: 32.1 kJ}
      - {expect: fail, design: aged, required_energy: 8.1 kJ, force_limit: 400 kN, value: 8 kJ}
      - {expect: not_applicable, design: tested, required_energy: 32 kJ}
      - {expect: not_applicable, design: aged}

  - id: aged-impact
    title: Aged absorber takes its share of the impact within its stroke and any force limit
    types: [tested_absorber]
    when: given(aged_curve) and any_given(wagon_mass, struck_mass, impact_speed, gears)
    check: aged_energy >= impact_energy
    basis: derived
    source: primary
    reference: Conservation of momentum and energy between two rigid wagons
    examples:
      - {expect: pass, design: aged, wagon_mass: 64 t, struck_mass: 64 t, impact_speed: 2 m/s, limit: 32 kJ}
      - {expect: fail, design: aged, wagon_mass: 64 t, struck_mass: 64 t, impact_speed: 2.01 m/s}
      - {expect: not_applicable, design: aged}

  - id: aged-absorption
    title: Aged absorber still returns little enough of the energy
    types: [tested_absorber]
    when: given(aged_curve) and given(required_absorption)
    check: aged_absorption >= required_absorption
    severity: warning
    basis: derived
    source: primary
    note: The requirement is taken as one on the new absorber.
    examples:
      - {expect: pass, design: aged, required_absorption: 0.5}
      - {expect: warn, design: aged, required_absorption: 0.501}
      - {expect: not_applicable, design: aged}

  - id: stability
    title: Enough of the capacity remains after ageing
    when: given(required_retention)
    check: retention >= required_retention
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: tested, required_retention: 0.9, aged_curve: {displacement_mm: [0, 100], force_kN: [0, 900]}}
      - {expect: fail, design: tested, required_retention: 0.9, aged_curve: {displacement_mm: [0, 100], force_kN: [0, 899]}}
      - {expect: missing, design: tested, required_retention: 0.9}
      - {expect: missing, design: wedge, required_retention: 0.9}

not_covered:
  - {title: "The limits of EN 15551, AAR M-901 and PN-G-15000: state them in the record"}
  - {title: How the curve changes at speeds and temperatures other than those of the test, types: [tested_absorber]}

charts:
  - {plot: loop_plot, rules: [force]}
