# A model beside a certificate or drop tests. It only warns where it would fail, since a static curve is softer than a drop.
id: second-account

let:
  beside: not modelled and described

rules:
  - id: model-capacity
    title: By its model too, the buffer stops the laden mass
    types: [polyurethane_buffer]
    when: beside
    check: energy_capacity >= drop_energy
    <<: &warning {severity: warning, basis: derived, source: unverified, reference: The limit of this pack's own rule on the model}
    examples:
      - {expect: pass, design: foam, rated_speed: 1 m/s, certified_min_mass: 100 kg}
      - {expect: warn, design: foam, rated_speed: 1.25 m/s, certified_min_mass: 100 kg}

  - id: model-end-speed
    title: By the model too, the laden mass has all but stopped when the travel ends
    types: [oil_buffer]
    when: beside and stops
    check: end_speed(laden) <= fastest_end
    <<: *warning
    examples:
      - {expect: pass, design: oil, certified_min_mass: 100 kg}
      - {expect: warn, design: one-hole, certified_min_mass: 100 kg}

  - id: model-return-speed
    title: Return speed by the model
    types: [polyurethane_buffer]
    when: beside and stops
    check: return_speed(laden) <= fastest_return
    <<: *warning
    examples:
      - {expect: pass, design: foam, certified_min_mass: 100 kg}
      - {expect: warn, design: foam, rated_speed: 1 m/s, certified_min_mass: 100 kg}

  - id: model-peak-deceleration
    title: Peak deceleration by the model
    types: [polyurethane_buffer]
    when: beside and stops
    check: peak_deceleration(laden) <= greatest_peak
    <<: *warning
    examples:
      - {expect: pass, design: foam, certified_min_mass: 100 kg}
      - {expect: warn, design: foam, rated_speed: 2 m/s, stroke: 200 mm, full_stroke_force: 135 kN, certified_min_mass: 100 kg}

  - id: model-mean-deceleration
    title: Mean deceleration by the model
    types: [polyurethane_buffer, oil_buffer]
    when: beside and stops
    check: mean_deceleration(laden) <= greatest_mean
    <<: *warning
    examples:
      - {expect: pass, design: oil, certified_min_mass: 100 kg}
      - {expect: warn, design: oil, stroke: 170 mm, certified_min_mass: 100 kg}
      - {expect: warn, design: foam, rated_speed: 1 m/s, certified_min_mass: 100 kg}

  - id: model-high-deceleration-time
    title: By the model too, high deceleration is brief
    types: [polyurethane_buffer, oil_buffer]
    when: beside and stops
    check: time_above(laden, high_level) <= longest_high
    <<: *warning
    examples:
      - {expect: pass, design: oil, certified_min_mass: 100 kg}
      - {expect: warn, design: oil, rated_speed: 3 m/s, certified_min_mass: 100 kg}
