id: en81-1
title: EN 81-1:1998+A3:2009, buffers and clearances
default_for: [spring_buffer, polyurethane_buffer, oil_buffer]
defers: [{where: drive, is: hydraulic, to: en81-20}]
reference: Korea's lift safety code of 2013, which has EN 81-1's figures under its numbers, and a university lecture
notes:
  - EN 81-1 is superseded by EN 81-20. It serves lifts that are already installed.
  - The text of the standard was not at hand. Its figures and clause numbers are second-hand.
include: [impact, symbols, springs, oil, retardation, certificates, traces, drop-tests, second-account, site, marking, whole-lift, contacts, clearances]
drop: [peak-deceleration, test-peak-deceleration, test-peak-certain, model-peak-deceleration, balustrade]

let:
  fast: speed > 4 * m/s
  pedestal_waived: serves == 'counterweight' and given(access_under_counterweight) and not access_under_counterweight
  least_jump: max(whole_jump / 3, 0.28 * m) if fast else max(whole_jump / 2, 0.25 * m)
  jump: min(least_jump, whole_jump) if slows_down else whole_jump
  sure_rise: rise if counterweighted else rise_to_limit

change:
  roof-contact:
    when: not counterweighted or given(balustrade_height)
    examples:
      - {expect: not_applicable, design: top, balustrade_height: 3999 mm}
      - {expect: fail, design: top, balustrade_height: 4000 mm}
      - {expect: fail, drive: positive, headroom: 2300 mm, car_height: 2300 mm}
  speed-accumulation:
    clause: 10.3.3
    when: not buffered_return
    examples:
      - {expect: pass, rated_speed: 1 m/s}
      - {expect: fail, rated_speed: 1.01 m/s}
      - {expect: not_applicable, rated_speed: 1.01 m/s, buffered_return: true}
      - {expect: missing}
  spring-stroke: 10.4.1.1.1
  spring-stroke-floor: 10.4.1.1.1
  spring-force-min: 10.4.1.1.2
  spring-force-max: 10.4.1.1.2
  pu-capacity: 10.4.1.2.2
  oil-stroke: 10.4.3.1
  reduced-stroke:
    clause: 10.4.3.2
    # The lecture misprints the factor here, ten times too large.
  reduced-stroke-fraction: 10.4.3.2
  reduced-stroke-floor:
    clause: 10.4.3.2
    check: stroke >= (540 * mm if fast else 420 * mm)
    examples:
      - {expect: pass, design: monitored, stroke: 420 mm}
      - {expect: fail, design: monitored, stroke: 419.9 mm}
      - {expect: pass, design: monitored, rated_speed: 4.05 m/s, stroke: 540 mm}
      - {expect: fail, design: monitored, rated_speed: 4.05 m/s, stroke: 539.9 mm}
  mean-deceleration: &retardation {clause: {polyurethane_buffer: 10.4.1.2.1, oil_buffer: 10.4.3.3}}
  high-deceleration-time: *retardation
  test-mean-deceleration: *retardation
  test-high-deceleration-time: *retardation
  return-speed: 10.4.1.2.1
  test-return-speed: 10.4.1.2.1
  certified-mass-max: F.5
  certified-mass-min: F.5
  certified-speed: F.5
  test-mass-max: F.5
  test-mass-min: F.5
  test-speed: F.5
  pedestal:
    reference: &lecture A university lecture on lift buffers that restates EN 81-1, and gives no clause for this
    check: pedestal_height >= 0.5 * m
    examples:
      - {expect: pass, mounting: moving, pedestal_height: 500 mm}
      - {expect: fail, mounting: moving, pedestal_height: 499 mm}
      - {expect: not_applicable, mounting: moving, serves: counterweight, access_under_counterweight: false}
  pit-floor: 5.3.2.2, 5.3.2.3
  car-top-buffers: 10.3.2
  no-permanent-deformation: {clause: {polyurethane_buffer: 10.4.1.2.1 d, oil_buffer: 10.4.3.3 c}}
  return-switch: 10.4.3.4
  fluid-level: 10.4.3.5
  data-plate: {clause: "15.8", note: The clause exempts buffers that store the energy.}

  car-buffer: 10.3.1
  counterweight-buffer: 10.3.1
  car-pedestal:
    check: least_car_buffer_base >= 0.5 * m
    reference: A university lecture on lift buffers that restates EN 81-1
    examples:
      - {expect: pass, design: pit, car_buffer.mounting: moving, car_runby: 400 mm}
      - {expect: fail, design: pit, car_buffer.mounting: moving, car_runby: 401 mm}
  pit-clearance: 5.7.3.3
  pit-apron: 5.7.3.3
  pit-shoes: 5.7.3.3
  pit-equipment: 5.7.3.3
  pit-refuge: 5.7.3.3
  roof-refuge:
    clause: 5.7.1.1
    note: Under a monitored slowdown the jump is a half, or above 4 m/s a third, with a floor (5.7.1.3).
    examples:
      - {expect: pass, design: top, car_height: 3000 mm}
      - {expect: fail, design: top, car_height: 3000.1 mm}
      # 1035 mm, less the jump: whole, at its floor, halved, at its floor, and a third.
      - {expect: fail, design: slowed, rated_speed: 2 m/s, value: 895 mm}
      - {expect: fail, design: slowed, rated_speed: 3 m/s, value: 785 mm}
      - {expect: fail, design: slowed, rated_speed: 4 m/s, value: 755 mm}
      - {expect: fail, design: slowed, rated_speed: 4.5 m/s, value: 755 mm}
      - {expect: fail, design: slowed, rated_speed: 6 m/s, value: 615 mm}
  roof-equipment:
    clause: 5.7.1.1
    check: overhead - roof_top >= 0.3 * m
    examples:
      - {expect: pass, design: top, roof_equipment_height: 3700 mm}
      - {expect: fail, design: top, roof_equipment_height: 3701 mm}
  roof-shoes: 5.7.1.1
  guided-travel: 5.7.1.1
  counterweight-guided-travel: 5.7.1.2
  final-limit: {clause: 10.5.1, source: unverified}

rules:
  - id: data-plate
    title: Buffer carries a data plate
    types: [polyurethane_buffer]
    check: data_plate
    optional: true
    reference: This project's own rule
    note: Clause 15.8 does not ask for it, but only the plate ties a buffer on site to its type examination.
    examples:
      - {expect: pass, data_plate: true}
      - {expect: fail, data_plate: false}

  - id: electric-lift
    title: The lift is electric, as this standard's are; judge a hydraulic one by en81-20
    types: [spring_buffer, polyurethane_buffer, oil_buffer]
    when: given(drive)
    check: drive != 'hydraulic'
    severity: scope
    basis: derived
    source: secondary
    reference: The standard's title
    examples:
      - {expect: pass, drive: traction}
      - {expect: error, drive: hydraulic}

  - id: speed-buffered-return
    clause: 10.3.4
    title: Rated speed suits a buffer with a damped return
    types: [spring_buffer, polyurethane_buffer]
    when: buffered_return
    check: speed <= 1.6 * m/s
    governs: false
    basis: clause
    source: secondary
    examples:
      - {expect: pass, buffered_return: true, rated_speed: 1.6 m/s}
      - {expect: fail, buffered_return: true, rated_speed: 1.61 m/s}

  - &exponent
    id: pu-exponent
    title: Force law is not too progressive
    types: [polyurethane_buffer]
    when: modelled and given(exponent)
    check: exponent < 1.5
    basis: derived
    source: primary
    reference: The lecture's equation 9.11
    note: The lecture deduces this from the least force of a linear buffer. It is no clause of the standard.
    examples:
      - {expect: pass, exponent: 1.49}
      - {expect: fail, exponent: 1.5}

  - &stiffness
    id: pu-stiffness
    title: Force at twice the gravity stopping distance is not too high
    types: [polyurethane_buffer]
    when: modelled and given(exponent)
    check: force_at(impact_speed**2 / g_n) < 4 * static_load
    basis: derived
    source: primary
    reference: The lecture's equation 9.12
    examples:
      - {expect: pass, design: foam, rated_speed: 0.85 m/s, value: 29.22 kN, limit: 29.43 kN}
      - {expect: fail, design: foam, rated_speed: 0.86 m/s}

  - <<: *exponent
    id: model-exponent
    when: not modelled and given(exponent)
    severity: warning
    examples:
      - {expect: pass, exponent: 1.49, certified_min_mass: 100 kg}
      - {expect: warn, exponent: 1.5, certified_min_mass: 100 kg}

  - <<: *stiffness
    id: model-stiffness
    when: beside and given(exponent)
    severity: warning
    examples:
      - {expect: pass, design: foam, rated_speed: 0.85 m/s, limit: 29.43 kN, certified_min_mass: 100 kg}
      - {expect: warn, design: foam, rated_speed: 0.86 m/s, certified_min_mass: 100 kg}

  - id: car-top-buffers-order
    title: Car-top buffers act only after the counterweight's are fully compressed
    types: [spring_buffer, polyurethane_buffer, oil_buffer]
    when: drive == 'positive'
    check: car_top_buffers_act_last
    optional: true
    basis: clause
    source: secondary
    reference: *lecture
    examples:
      - {expect: pass, drive: positive, car_top_buffers_act_last: true}
      - {expect: fail, drive: positive, car_top_buffers_act_last: false}

not_covered:
  - {clause: F.5, title: The type examination itself, types: [polyurethane_buffer, oil_buffer]}
  - {title: The strength of the buffer's supports}
  - {title: Clearances in the pit and the headroom, types: [spring_buffer, polyurethane_buffer, oil_buffer], alone: true}
