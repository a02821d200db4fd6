id: friction-joint
title: Design practice for the friction joints of yielding arches
always_for: [friction_joint]
reference: J. Brodny's paper on the effect of friction on a yielding support frame
notes:
  - Every force follows from the stated coefficients of friction. Check the design at both ends of their scatter.

tables:
  proof_stresses: {"8.8": 600 MPa, "10.9": 830 MPa, "12.9": 970 MPa}
  small_proof_stresses: {"8.8": 580 MPa}

let:
  small_bolt: listed(small_proof_stresses, bolt_class) and bolt_diameter <= 16 * mm
  class_proof: lookup(small_proof_stresses, bolt_class) if small_bolt else lookup(proof_stresses, bolt_class)
  proof: proof_stress if given(proof_stress) else class_proof

symbols:
  proof: [R_p, Proof stress of the bolts]

designs:
  # 81.06 kN in each bolt, which is 229.9 MPa; the joint slips at 194.5 kN.
  joint: &joint
    torque: 400 N*m
    bolt_diameter: 24 mm
    thread_pitch: 3 mm
    nut_width: 36 mm
    thread_friction: 0.16
    bolt_count: 4
    static_friction: 0.3
    friction_surfaces: 2
  # A sudden load on almost rigid sides. The roof swings 2·(P − T)/k = 2·(262.1 − 162.1 kN)/(2 kN/mm) = 100 mm,
  # and the joint then carries T + k × 100 mm = 362.1 kN.
  frame:
    <<: *joint
    kinetic_friction: 0.25
    roof_mass: 1000 kg
    roof_stiffness: 2 MN/m
    roof_damping: 0 N*s/m
    side_mass: 5 kg
    side_stiffness: 5000 MN/m
    side_damping: 2000 kN*s/m
    load_history: {time_s: [0, 0.01], force_kN: [262.1, 262.1]}

rules:
  - id: bolt-proof
    title: Tension of the bolts is within their proof stress
    check: bolt_stress <= proof
    basis: practice
    source: secondary
    reference: The proof stresses of ISO 898-1
    examples:
      - {expect: pass, design: joint, proof_stress: 230 MPa, value: 229.9 MPa}
      - {expect: fail, design: joint, proof_stress: 229.8 MPa}
      - {expect: fail, design: joint, bolt_class: "8.8", bolt_diameter: 16 mm, limit: 580 MPa}
      - {expect: fail, design: joint, bolt_class: "8.8", bolt_diameter: 16.1 mm, limit: 600 MPa}
      - {expect: pass, design: joint, bolt_class: "10.9", bolt_diameter: 16 mm, limit: 830 MPa}
      - {expect: pass, design: joint, bolt_class: "12.9", limit: 970 MPa}
      - {expect: missing, design: joint}

  - id: holds
    title: Joint holds the service load
    check: slip_force >= service_load
    basis: practice
    source: primary
    examples:
      - {expect: pass, design: joint, service_load: 194.5 kN}
      - {expect: fail, design: joint, service_load: 194.6 kN}
      - {expect: missing, design: joint}

  - id: yields
    title: Joint slips before the section fails
    check: slip_force < section_capacity
    basis: practice
    source: primary
    note: Otherwise the arch is rigid.
    examples:
      - {expect: pass, design: joint, section_capacity: 194.6 kN}
      - {expect: fail, design: joint, section_capacity: 194.5 kN}

  - id: slip-travel
    title: Slip under the load history is allowable
    when: any_given(load_history, allowable_slip)
    check: max_slip <= allowable_slip
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: frame, allowable_slip: 100.5 mm, value: 100 mm}
      - {expect: fail, design: frame, allowable_slip: 99.5 mm}
      - {expect: missing, design: joint, allowable_slip: 100 mm}
      - {expect: not_applicable, design: joint}

  - id: tightening-stress
    title: Bolts stay within their proof stress while they are tightened
    check: tightening_stress <= proof
    severity: warning
    basis: derived
    source: secondary
    reference: Von Mises' criterion, with the thread's torque from the paper and the proof stresses of ISO 898-1
    examples:
      - {expect: pass, design: joint, proof_stress: 299 MPa, value: 298.7 MPa}
      - {expect: warn, design: joint, proof_stress: 298 MPa}

  - id: joint-force
    title: Force through the joint stays within the section's capacity
    when: given(load_history)
    check: max_joint_force <= section_capacity
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: frame, section_capacity: 364 kN, value: 362.1 kN}
      - {expect: fail, design: frame, section_capacity: 360 kN}
      - {expect: not_applicable, design: joint}

  - id: side-force
    title: Force in the sides stays within the section's capacity
    when: given(load_history)
    check: max_side_force <= section_capacity
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own guard
    note: Heavy sides swing past the force that the joint hands them. If their section is the roof's, this is a failure.
    examples:
      - {expect: pass, design: frame, section_capacity: 364 kN, value: 362.1 kN}
      - {expect: warn, design: frame, section_capacity: 360 kN}
      - {expect: not_applicable, design: joint}

  - id: holds-sliding
    title: Joint that has begun to slide stops again under the service load
    when: given(kinetic_friction)
    check: sliding_force >= service_load
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own guard
    note: Otherwise one shock sets it sliding until the rock's load falls.
    examples:
      - {expect: pass, design: frame, service_load: 162.1 kN}
      - {expect: warn, design: frame, service_load: 162.2 kN}
      - {expect: not_applicable, design: joint}

  - id: usual-proof
    title: Stated proof stress is within that of the strongest class of bolt
    when: given(proof_stress)
    check: proof_stress <= lookup(proof_stresses, '12.9')
    severity: warning
    basis: practice
    source: secondary
    reference: The proof stresses of ISO 898-1
    note: A higher figure is likely to be a yield or a tensile strength.
    examples:
      - {expect: pass, proof_stress: 970 MPa}
      - {expect: warn, proof_stress: 971 MPa}
      - {expect: not_applicable, bolt_class: "12.9"}

charts:
  - {plot: torque_plot, rules: [holds, yields]}

not_covered:
  - {title: "Loss of bolt tension as the joint settles, slides and corrodes"}
  - {title: "The clamps, the buckling of the arch, and the rock's load on it"}
  - {title: "The load classes and tests of PN-G-15000, whose figures could not be confirmed"}
