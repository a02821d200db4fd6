id: en81-20
title: EN 81-20:2020, buffers
types: [spring_buffer, polyurethane_buffer, oil_buffer]
reference: Open-source lift calculators that restate EN 81-20
notes:
  - The text of EN 81-20 was not at hand. Each rule of this pack says how its figure is known.
include: [impact, springs, oil, retardation, certificates, traces, drop-tests, site]
drop: [reduced-stroke-fraction]

let:
  reduced: slowdown_monitored and rated_speed > 2.5 * m/s and stroke < full_stroke
  impact_speed:
    oil_buffer: reduced_impact_speed if reduced else overspeed * rated_speed
    otherwise: overspeed * rated_speed
  greatest_peak: 6 * g_n

change:
  speed-accumulation:
    clause: 5.8.1.5
    note: A damped return allows no higher speed, as it did in EN 81-1.
  spring-stroke: 5.8.2.1.1.1
  spring-stroke-floor: 5.8.2.1.1.1
  spring-force-min: 5.8.2.1.1.2
  spring-force-max: 5.8.2.1.1.2
  pu-capacity: 5.8.2.1.2.2
  oil-stroke: 5.8.2.2.1
  reduced-stroke:
    clause: 5.8.2.2.2
    check: stroke >= reduced_impact_speed**2 / (2 * g_n)
    source: unverified
    reference: One of two readings of the clause
    note: Another reading keeps the 0.0674 vc² of EN 81-1, which asks for 607 mm instead of 459 mm at 3 m/s.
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
  return-switch: 5.8.2.2.4
  fluid-level: 5.8.2.2.5
  data-plate: 5.8.1.8

not_covered:
  - {clause: EN 81-50 5.5, title: The type examination itself, types: [polyurethane_buffer, oil_buffer]}
  - {title: "Clearances in the pit and the headroom, and the strength of the buffer's supports"}
