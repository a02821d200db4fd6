id: gost-32913
title: GOST 32913, draft gears of passenger stock
always_for: [wedge_draft_gear, ring_spring, tested_absorber]
when: given(gost_class)
reference: GOST 32913, read from a scan

tables:
  class_forces: {P0: 1.0 MN, P1: 1.0 MN, P2: 1.5 MN, P3: 1.5 MN, P4: 1.5 MN}
  class_energies: {P0: 7 kJ, P1: 20 kJ, P2: 35 kJ, P3: 60 kJ, P4: 90 kJ}

let:
  class_force: lookup(class_forces, gost_class)
  class_energy: lookup(class_energies, gost_class)
  class_absorption: 0.3
  most_loss: 0.1

symbols:
  class_force: [F_c, Force of the class]
  class_energy: [W_c, Energy of the class]

designs:
  # 10 kN/mm, so 50 kJ up to 1 MN and 112.5 kJ up to 1.5 MN.
  soft:
    type: tested_absorber
    curve: {displacement_mm: [0, 200], force_kN: [0, 2000]}

rules:
  - id: energy
    clause: 5.3.4
    title: Energy taken up to the force of the class
    check: energy_until(class_force) >= class_energy
    basis: clause
    source: primary
    examples:
      - {expect: pass, design: soft, gost_class: P0, value: 50 kJ, limit: 7 kJ}
      - {expect: pass, design: soft, gost_class: P1, value: 50 kJ, limit: 20 kJ}
      - {expect: pass, design: soft, gost_class: P2, value: 112.5 kJ, limit: 35 kJ}
      - {expect: pass, design: soft, gost_class: P3, value: 112.5 kJ, limit: 60 kJ}
      - {expect: pass, design: soft, gost_class: П4, value: 112.5 kJ, limit: 90 kJ}
      - {expect: pass, design: soft, gost_class: P1, curve: {displacement_mm: [0, 80], force_kN: [0, 2000]}}
      - {expect: fail, design: soft, gost_class: P1, curve: {displacement_mm: [0, 79.9], force_kN: [0, 2000]}}
      - {expect: not_applicable, design: soft}

  - id: absorption
    clause: 5.3.3
    title: Share of the energy that is not returned, over the whole loop
    check: absorption_ratio >= class_absorption
    basis: clause
    source: primary
    examples:
      - {expect: pass, design: soft, gost_class: P1, curve: {displacement_mm: [0, 90, 90, 0], force_kN: [0, 1000, 700, 0]}}
      - {expect: fail, design: soft, gost_class: P1, curve: {displacement_mm: [0, 90, 90, 0], force_kN: [0, 1000, 701, 0]}}
      - {expect: missing, design: soft, gost_class: P1}

  - id: absorption-recorded
    title: Absorption holds whatever the unrecorded part of the unloading returns
    types: [tested_absorber]
    when: cut_short and absorption_ratio >= class_absorption
    check: least_absorption >= class_absorption
    severity: scope
    basis: derived
    source: primary
    note: Record the unloading until the force is zero or the absorber is fully open.
    examples:
      # Of 50 kJ the first is seen to return 34.2 kJ, and may return 0.8 kJ more.
      - {expect: pass, gost_class: P1, curve: {displacement_mm: [0, 100, 100, 20], force_kN: [0, 1000, 815, 40]}}
      - {expect: error, gost_class: P1, curve: {displacement_mm: [0, 100, 100, 20], force_kN: [0, 1000, 816, 40]}}
      - {expect: not_applicable, gost_class: P1, curve: {displacement_mm: [0, 100, 100, 20], force_kN: [0, 1000, 836, 40]}}

  - id: stability
    clause: 5.3.5
    title: Little of the capacity is lost after 25 MJ of impacts
    check: capacity_loss < most_loss
    optional: true
    basis: clause
    source: primary
    note: The aged curve must be measured after that much energy. The record cannot show that it was.
    examples:
      - {expect: pass, design: soft, gost_class: P1, aged_curve: {displacement_mm: [0, 200], force_kN: [0, 1801]}}
      - {expect: fail, design: soft, gost_class: P1, aged_curve: {displacement_mm: [0, 200], force_kN: [0, 1800]}}
      - {expect: undeclared, design: soft, gost_class: P1}

  - id: aged-energy
    title: Aged gear keeps the energy of its class, but for the loss that is allowed
    types: [tested_absorber]
    when: given(aged_curve)
    check: aged_energy_until(class_force) >= (1 - most_loss) * class_energy
    basis: derived
    source: primary
    reference: GOST 32913, 5.3.4 and 5.3.5 together
    note: A gear that hardens can keep its whole capacity, and yet take little of it below the force of its class.
    examples:
      - {expect: pass, design: soft, gost_class: P1, aged_curve: {displacement_mm: [0, 72], force_kN: [0, 2000]}, limit: 18 kJ}
      - {expect: fail, design: soft, gost_class: P1, aged_curve: {displacement_mm: [0, 71.9], force_kN: [0, 2000]}}
      - {expect: not_applicable, design: soft, gost_class: P1}

  - id: impact-force
    title: Stated impact ends below the force of the class
    when: given(impact_speed)
    check: energy_until(class_force) >= impact_energy
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own guard
    note: The class rates the gear only up to that force. State a force_limit to make it a requirement.
    examples:
      - {expect: pass, design: soft, gost_class: P1, wagon_mass: 100 t, struck_mass: 100 t, impact_speed: 2 m/s}
      - {expect: warn, design: soft, gost_class: P1, wagon_mass: 100 t, struck_mass: 100 t, impact_speed: 2.01 m/s}
      - {expect: not_applicable, design: soft, gost_class: P1}

not_covered:
  - {title: "The classes for freight stock: state their limits in the record"}
  - {title: "Every clause other than 5.3.3, 5.3.4 and 5.3.5, and the test methods"}

charts:
  - {plot: loop_plot, when: given(gost_class), levels: {Force of the class: class_force}}
