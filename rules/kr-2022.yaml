id: kr-2022
title: Korea's lift safety code of 2022
extends: en81-20
types: [spring_buffer, polyurethane_buffer, oil_buffer]
compared: false
reference: The code's own Korean text, as copied in the public repository qwertyyo/kijun
notes:
  - The rules marked primary were read in the Korean text. Its schedule 12, on certifying buffers, was not at hand.
  - The letters a, b and c stand for the first three items of a clause.
  - The code's easier clearances for home lifts are not applied.

let:
  reduced: slowdown_monitored and speed >= 2.5 * m/s and stroke < full_stroke
  impact_speed: overspeed * contact_speed
  jump_is_reduced: slows_down and rated_speed >= 2.5 * m/s

change:
  speed-accumulation: {clause: 12.1.5, source: primary}
  spring-stroke: &stroke {clause: 12.2.1.1.1, source: primary}
  spring-stroke-floor: *stroke
  spring-force-min: &force {clause: 12.2.1.1.2, source: primary}
  spring-force-max: *force
  pu-capacity: {clause: 12.2.1.2.2, source: primary}
  return-speed: &pad {clause: 12.2.1.2.1, source: primary}
  peak-deceleration: *pad
  test-return-speed: *pad
  test-peak-deceleration: *pad
  mean-deceleration: &retardation {clause: {polyurethane_buffer: 12.2.1.2.1, oil_buffer: 12.2.2.3}, source: primary}
  high-deceleration-time: *retardation
  test-mean-deceleration: *retardation
  test-high-deceleration-time: *retardation
  no-permanent-deformation: *retardation
  oil-stroke: {clause: 12.2.2.1, source: primary}
  reduced-stroke: {clause: 12.2.2.2, source: primary, note: The drop is at 115 % of the speed at contact (12.2.2.3).}
  reduced-stroke-floor:
    clause: 12.2.2.2
    source: primary
    examples:
      - {expect: pass, design: monitored, rated_speed: 2.5 m/s, reduced_impact_speed: 2 m/s, stroke: 420 mm}
      - {expect: fail, design: monitored, rated_speed: 2.5 m/s, reduced_impact_speed: 2 m/s, stroke: 419.9 mm}
      - {expect: not_applicable, design: monitored, rated_speed: 2.49 m/s, reduced_impact_speed: 2 m/s, stroke: 400 mm}
  certified-mass-max: 12.1.7
  certified-mass-min: 12.1.7
  certified-speed: 12.1.7
  test-mass-max: 12.1.7
  test-mass-min: 12.1.7
  test-speed: 12.1.7
  pedestal: {clause: 12.1.1, source: primary}
  pit-floor: {clause: "6.1.8.5, 6.1.8.6", source: primary}
  car-top-buffers: {clause: 12.1.2, source: primary}
  return-switch: {clause: 12.2.2.4, source: primary}
  fluid-level: {clause: 12.2.2.5, source: primary}
  data-plate: {clause: 12.1.8, source: primary, types: &buffers [spring_buffer, polyurethane_buffer, oil_buffer], note: null}

  car-buffer: &foot {clause: 12.1.1, source: primary}
  counterweight-buffer: *foot
  car-pedestal: *foot
  pit-clearance: &pit {clause: 6.5.8.2 a, source: primary}
  pit-apron: *pit
  pit-shoes: {clause: 6.5.8.2 a, note: "The least clearance is drawn in the code's figure 7, which was not at hand."}
  pit-equipment: {clause: 6.5.8.2 b, source: primary}
  pit-refuge: {clause: 6.5.8.1, source: primary}
  roof-refuge:
    clause: 6.5.7.1
    source: primary
    note: Under a monitored slowdown the jump is that of the speed at contact (6.5.6.1.2).
    examples:
      - {expect: pass, design: top, car_height: 3000 mm}
      - {expect: fail, design: top, car_height: 3000.1 mm}
      - {expect: fail, design: top, roof_refuge: upright, limit: 2 m}
      # 1035 mm, less a jump of 217 mm at 2.49 m/s, and of 140 mm at 2 m/s.
      - {expect: fail, design: slowed, rated_speed: 2.49 m/s, value: 818 mm}
      - {expect: pass, design: slowed, rated_speed: 2.5 m/s, headroom: 5105 mm}
      - {expect: fail, design: slowed, rated_speed: 2.5 m/s, headroom: 5104 mm}
  roof-equipment: {clause: 6.5.7.2 a, source: primary}
  roof-shoes: {clause: 6.5.7.2 b, source: primary}
  balustrade: {clause: 6.5.7.2 c, source: primary}
  guided-travel: &rails {clause: 6.5.6.2, source: primary}
  counterweight-guided-travel: *rails
  final-limit: {clause: 16.2.1, source: primary}

rules:
  - id: safety-certified
    clause: 12.1.7
    title: Buffer holds its safety certificate
    types: *buffers
    check: safety_certified
    optional: true
    source: primary
    examples:
      - {expect: pass, safety_certified: true}
      - {expect: fail, safety_certified: false}

not_covered:
  - {clause: 12.1.7, title: The type examination itself, types: *buffers}
