id: draft-gear
title: Friction draft gears and ring springs
always_for: [wedge_draft_gear, ring_spring]
reference: The paper "Konstrukcja i obliczenia amortyzatorów tarciowych kolejowych sprzęgów samoczynnych"
notes:
  - Friction is taken as constant. It really varies with speed, pressure and wear, so the figures are approximate.

let:
  rougher: 1.1

designs:
  # A parallel housing: the loading ratio is 1/(1 − 0.5) = 2, and each wedge presses with a third of the gear's force.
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
  # Both rings carry 200 GPa × 0.25 × 72 mm/(20 × (100/500 + 80/400)/mm) = 450 kN: 900 MPa outside, 1125 MPa inside.
  ring:
    type: ring_spring
    taper_angle: 14.0362 deg
    friction: 0.12
    contact_count: 20
    outer_ring_radius: 100 mm
    inner_ring_radius: 80 mm
    outer_ring_area: 500 mm^2
    inner_ring_area: 400 mm^2
    youngs_modulus: 200 GPa
    stroke: 72 mm

rules:
  - id: no-jam
    title: Wedges slide and do not jam
    types: [wedge_draft_gear]
    check: jam_angle < 90 * deg
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: wedge, housing_friction: 0.999}
      - {expect: fail, design: wedge, housing_friction: 1}

  - id: stores-energy
    title: Gear takes energy over its stroke
    check: energy_capacity > 0
    basis: derived
    source: primary
    note: A record meets this only if it gives the whole model.
    examples:
      - {expect: pass, design: wedge, value: 30 kJ}
      - {expect: error, design: wedge, housing_friction: 1}
      - {expect: missing, design: ring, stroke: null}

  - id: returns
    title: Gear opens again when the load is taken off
    check: unloading_ratio > 0
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: ring, friction: 0.249}
      - {expect: fail, design: ring, friction: 0.251}
      - {expect: pass, design: wedge, plate_angle: 60 deg, housing_friction: 0.575}
      - {expect: fail, design: wedge, plate_angle: 60 deg, housing_friction: 0.58}

  - id: friction-margin
    title: Wedges would still slide with a tenth more friction
    types: [wedge_draft_gear]
    when: jam_angle < 90 * deg
    check: cone_angle + atan(rougher * cone_friction) + housing_angle + atan(rougher * housing_friction) < 90 * deg
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own margin
    note: Near jamming the calculated force and energy grow without bound, and mean little.
    examples:
      - {expect: pass, design: wedge, housing_friction: 0.909}
      - {expect: warn, design: wedge, housing_friction: 0.9091}
      - {expect: warn, design: wedge, housing_friction: 0, cone_friction: 0.999}
      - {expect: not_applicable, design: wedge, housing_friction: 1}

  - id: friction-margin
    title: Rings would still open with a tenth more friction
    types: [ring_spring]
    when: unloading_ratio > 0
    check: rougher * friction < tan(taper_angle)
    severity: warning
    basis: derived
    source: unverified
    reference: This project's own margin
    examples:
      - {expect: pass, design: ring, friction: 0.227}
      - {expect: warn, design: ring, friction: 0.2274}
      - {expect: not_applicable, design: ring, friction: 0.251}

  - id: contact-pressure
    title: Pressure on the housing is within experience
    types: [wedge_draft_gear]
    check: wedge_normal_force / wedge_contact_area <= 500 * kgf/cm**2
    severity: warning
    basis: practice
    source: primary
    note: The highest pressure that the paper reports from gears in service.
    examples:
      - {expect: pass, design: wedge, wedge_contact_area: 40.8 cm^2, value: 49.02 MPa}
      - {expect: warn, design: wedge, wedge_contact_area: 40.7 cm^2}
      - {expect: undeclared, design: wedge}

  - id: outer-ring-stress
    title: Outer rings bear their tension
    types: [ring_spring]
    check: outer_ring_stress <= allowable_outer_stress
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: ring, allowable_outer_stress: 900 MPa, value: 900 MPa}
      - {expect: fail, design: ring, allowable_outer_stress: 899 MPa}
      - {expect: missing, design: ring}

  - id: inner-ring-stress
    title: Inner rings bear their compression
    types: [ring_spring]
    check: inner_ring_stress <= allowable_inner_stress
    basis: derived
    source: primary
    examples:
      - {expect: pass, design: ring, allowable_inner_stress: 1125 MPa, value: 1125 MPa}
      - {expect: fail, design: ring, allowable_inner_stress: 1124 MPa}
      - {expect: missing, design: ring}

  - id: ring-absorption
    title: Ring spring absorbs as much as is usual
    types: [ring_spring]
    check: absorption_ratio >= 0.6
    severity: warning
    basis: practice
    source: primary
    note: The paper gives 60 to 70 % as usual for ring springs.
    examples:
      - {expect: pass, design: ring, friction: 0.102}
      - {expect: warn, design: ring, friction: 0.101}

not_covered:
  - {title: "Strength of the housing, cone, wedges and spring", types: [wedge_draft_gear]}
  - {title: Whether the rings go solid before the end of the stroke, types: [ring_spring]}
  - {title: "Fatigue, wear and heating"}
