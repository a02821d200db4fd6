# What design practice asks of drop tests under any code: that their traces can be judged by, and show no hard blow.
# The pack that includes this states `hardest`.
id: trace-quality

let:
  force_scatter: {oil_buffer: 1.2, polyurethane_buffer: 1.35}

rules:
  - id: test-mean-certain
    title: Traces are fine enough to show that the mean deceleration is met
    types: [polyurethane_buffer, oil_buffer]
    when: tested and tested_mean_deceleration <= greatest_mean
    check: tested_mean_at_most <= greatest_mean
    severity: scope
    basis: practice
    source: unverified
    reference: This project's own estimate of a trace's doubt, against the standards' limit of the mean
    note: If this is not met, record the test again at a higher rate, from the mass hanging at rest.
    examples:
      - {expect: pass, design: foam-test, limit: 9.81 m/s^2}
      - {expect: error, design: close-foam-test}
      - {expect: not_applicable, design: hard-oil-test}

  - id: test-filter
    title: No trace is filtered so low that it hides a blow
    types: [polyurethane_buffer, oil_buffer]
    when: tested
    check: tested_cut_off >= 40 * Hz
    severity: scope
    basis: practice
    source: unverified
    reference: From memory, the cut-off that ASME A17.1 sets for elastomeric buffers
    note: If this is not met, raise or remove `filter_frequency`, or export the trace without the logger's filter.
    examples:
      - {expect: pass, design: oil-test, limit: 40 Hz}
      - {expect: error, design: filtered-oil-test}

  - id: test-free-fall
    title: Each tested mass meets the buffer in free fall
    types: [polyurethane_buffer, oil_buffer]
    when: tested
    check: tested_fall >= 0.9 * g_n
    severity: scope
    basis: practice
    source: unverified
    reference: From memory, the least acceleration at impact in the type test of EN 81-50
    note: A mass that ropes or guides hold back puts less than its weight on the buffer.
    examples:
      - {expect: pass, design: oil-test, limit: 8.829 m/s^2}
      - {expect: error, design: lowered-oil-test}

  - id: test-one-buffer
    title: Drop tests show one buffer, under the masses that are stated
    types: [polyurethane_buffer, oil_buffer]
    when: tested
    check: tested_force_ratio <= force_scatter
    severity: scope
    basis: practice
    source: unverified
    reference: This project's own threshold, with room for warm oil and for a pad that earlier drops have softened
    note: If this is not met, check that each trace stands beside its own mass, and that all are of one buffer.
    examples:
      - {expect: pass, design: two-oil-tests, limit: 1.2}
      - {expect: pass, design: foam-test, limit: 1.35}
      - {expect: error, design: mislabelled-oil-tests}

  - id: test-unfiltered-peak
    title: No drop test peaks high before it is filtered
    types: [polyurethane_buffer, oil_buffer]
    when: tested
    check: tested_unfiltered_peak <= hardest
    severity: warning
    basis: practice
    source: unverified
    reference: The peak that EN 81-20 allows on polyurethane, taken as advice for every test
    examples:
      - {expect: pass, design: hard-oil-test, value: 29.43 m/s^2}
      - {expect: warn, design: blow-oil-test}

  - id: test-floor-bears-peak
    title: Pit floor bears the greatest force of the laden drop test
    types: [polyurethane_buffer, oil_buffer]
    when: tested and given(pit_floor_capacity)
    check: laden_mass * (tested_laden_peak + g_n) * count <= pit_floor_capacity
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own rule
    examples:
      - {expect: pass, design: hard-oil-test, pit_floor_capacity: 30 kN, value: 29.43 kN}
      - {expect: warn, design: hard-oil-test, car_mass: 1200 kg, count: 2, pit_floor_capacity: 58 kN}

  - id: test-compression
    title: No drop test takes a pad beyond its usable stroke
    types: [polyurethane_buffer]
    when: tested
    check: tested_compression <= usable_stroke
    severity: warning
    basis: practice
    source: unverified
    reference: The drop tests themselves, which only the pad's height or stroke can tie to it
    examples:
      - {expect: pass, design: foam-test, height: 70 mm}
      - {expect: warn, design: foam-test, height: 55 mm}
      - {expect: undeclared, design: foam-test}

  - id: test-stroke-used
    title: Drop tests are seen to use most of the oil buffer's stroke
    types: [oil_buffer]
    when: tested
    check: tested_compression >= 0.6 * stroke
    severity: warning
    basis: practice
    source: unverified
    reference: This project's own threshold. A mass sinks through the whole stroke, though a slow creep may not show
    note: If this is not met, check that the traces are of this buffer and not of a shorter one, and that they go on to rest.
    examples:
      - {expect: pass, design: oil-test, stroke: 50 mm, limit: 30 mm}
      - {expect: warn, design: oil-test, stroke: 80 mm}
