id: en81-20
title: EN 81-20:2020, buffers and clearances
types: [spring_buffer, polyurethane_buffer, oil_buffer]
default_for: [lift]
reference: Korea's lift safety code of 2022, which follows EN 81-20; the clause numbers are from open-source calculators
notes:
  - The text of EN 81-20 was not at hand. Each rule names the source of its figure.
include: [impact, symbols, springs, oil, retardation, certificates, traces, drop-tests, second-account, site, marking, whole-lift, contacts, clearances]
drop: [reduced-stroke-fraction]

tables:
  pit_refuges: {lying: 0.5 m, crouching: 1 m, upright: 2 m}
  roof_refuges: {crouching: 1 m, upright: 2 m}

let:
  reduced: slowdown_monitored and speed > 2.5 * m/s and stroke < full_stroke
  impact_speed:
    oil_buffer: reduced_impact_speed if reduced else overspeed * speed
    otherwise: overspeed * speed
  greatest_peak: 6 * g_n
  jump_is_reduced: slows_down and rated_speed > 2.5 * m/s
  jump: min(0.035 * s**2/m * reduced_impact_speed**2, whole_jump) if jump_is_reduced else whole_jump

change:
  speed-accumulation:
    clause: 5.8.1.5
    note: A damped return allows no higher speed, unlike in EN 81-1.
  spring-stroke: 5.8.2.1.1.1
  spring-stroke-floor: 5.8.2.1.1.1
  spring-force-min: 5.8.2.1.1.2
  spring-force-max: 5.8.2.1.1.2
  pu-capacity: 5.8.2.1.2.2
  oil-stroke: 5.8.2.2.1
  reduced-stroke:
    clause: 5.8.2.2.2
    check: stroke >= reduced_impact_speed**2 / (2 * g_n)
    note: Another reading keeps the 0.0674 vc² of EN 81-1 and drops at 1.15 vc. It asks for 607 mm instead of 459 mm at 3 m/s.
    examples:
      - {expect: pass, design: monitored, stroke: 458.8 mm}
      - {expect: fail, design: monitored, stroke: 458.7 mm}
      - {expect: not_applicable, design: monitored, stroke: 1078.4 mm}
  reduced-stroke-floor: 5.8.2.2.2
  mean-deceleration: &retardation {clause: {polyurethane_buffer: 5.8.2.1.2.1, oil_buffer: 5.8.2.2.3}}
  high-deceleration-time: *retardation
  test-mean-deceleration: *retardation
  test-high-deceleration-time: *retardation
  return-speed: 5.8.2.1.2.1
  test-return-speed: 5.8.2.1.2.1
  peak-deceleration: 5.8.2.1.2.1
  test-peak-deceleration: 5.8.2.1.2.1
  certified-mass-max: EN 81-50 5.5
  certified-mass-min: EN 81-50 5.5
  certified-speed: EN 81-50 5.5
  test-mass-max: EN 81-50 5.5
  test-mass-min: EN 81-50 5.5
  test-speed: EN 81-50 5.5
  pedestal: 5.8.1.1
  pit-floor: 5.2.1.8.5, 5.2.1.8.6
  car-top-buffers: 5.8.1.2
  no-permanent-deformation: {clause: {polyurethane_buffer: 5.8.2.1.2.1 d, oil_buffer: 5.8.2.2.3 c}}
  return-switch: 5.8.2.2.4
  fluid-level: 5.8.2.2.5
  data-plate:
    clause: 5.8.1.8
    types: [polyurethane_buffer, oil_buffer]
    note: That springs are exempt is unverified.

  car-buffer: 5.8.1.1
  counterweight-buffer: 5.8.1.1
  car-pedestal: 5.8.1.1
  pit-clearance: 5.2.5.8.2 a
  pit-apron: 5.2.5.8.2 a
  pit-shoes: 5.2.5.8.2 a
  pit-equipment: 5.2.5.8.2 b
  pit-refuge:
    clause: 5.2.5.8.1
    check: lowest_floor - refuge_depth >= lookup(pit_refuges, pit_refuge)
    examples:
      - {expect: pass, design: pit, underside_depth: 700 mm}
      - {expect: fail, design: pit, underside_depth: 701 mm}
      - {expect: pass, design: pit, floor_depth: 200 mm, pit_refuge: crouching}
      - {expect: fail, design: pit, floor_depth: 201 mm, pit_refuge: crouching}
      - {expect: fail, design: pit, pit_refuge: upright, limit: 2 m}
  roof-refuge:
    clause: 5.2.5.7.1
    check: headroom - rise - car_height >= lookup(roof_refuges, roof_refuge)
    note: Under a monitored slowdown the jump is that of the speed at contact (5.2.5.6.1.2).
    examples:
      - {expect: pass, design: top, car_height: 3000 mm}
      - {expect: fail, design: top, car_height: 3000.1 mm}
      - {expect: fail, design: top, roof_refuge: upright, limit: 2 m}
      # 1035 mm, less a jump of 218.75 mm at 2.5 m/s, and of 140 mm at 2 m/s.
      - {expect: fail, design: slowed, rated_speed: 2.5 m/s, value: 816.25 mm}
      - {expect: pass, design: slowed, rated_speed: 2.51 m/s, headroom: 5105 mm}
      - {expect: fail, design: slowed, rated_speed: 2.51 m/s, headroom: 5104 mm}
  roof-equipment: 5.2.5.7.2 a
  roof-shoes: 5.2.5.7.2 b
  balustrade: 5.2.5.7.2 c
  guided-travel: 5.2.5.6.2
  counterweight-guided-travel: 5.2.5.6.2
  final-limit: 5.12.2.1

not_covered:
  - {clause: EN 81-50 5.5, title: The type examination itself, types: [polyurethane_buffer, oil_buffer]}
  - {title: The strength of the buffer's supports}
  - {title: Clearances in the pit and the headroom, types: [spring_buffer, polyurethane_buffer, oil_buffer], alone: true}
