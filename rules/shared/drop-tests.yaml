# The laden and the light drop, measured. The limits are those of impact and retardation.
id: drop-tests

rules:
  - id: test-mass-max
    title: Drop tests reach the laden mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: laden_mass <= tested_max_mass
    basis: derived
    source: secondary
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: oil-test, rated_load: 301 kg}

  - id: test-mass-min
    title: Drop tests reach down to the empty mass
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: light_mass >= tested_min_mass
    basis: derived
    source: secondary
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test, car_mass: 750 kg}
      - {expect: fail, design: oil-test, car_mass: 749 kg}

  - id: test-speed
    title: Drop tests reach the impact speed, both light and laden
    types: [oil_buffer, polyurethane_buffer]
    when: tested
    check: impact_speed <= tested_speed(light_mass, laden_mass)
    basis: derived
    source: secondary
    reference: The drop tests themselves
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: oil-test, rated_speed: 0.77 m/s}

  - id: test-mean-deceleration
    title: Mean deceleration of the worst drop test
    types: [oil_buffer]
    when: tested
    check: tested_mean_deceleration <= greatest_mean
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: hard-oil-test}

  - id: test-mean-deceleration
    title: Mean deceleration of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_mean_deceleration <= greatest_mean
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: test-high-deceleration-time
    title: High deceleration is brief in every drop test
    types: [oil_buffer]
    when: tested
    check: tested_time_above(high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: hard-oil-test}

  - id: test-high-deceleration-time
    title: High deceleration is brief in every drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_time_above(high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: test-end-speed
    title: No drop test bottoms out at speed
    types: [oil_buffer]
    when: tested
    check: tested_end_speed <= fastest_end
    basis: practice
    source: unverified
    reference: This project's own threshold, which leaves a hundredth of the energy
    examples:
      - {expect: pass, design: oil-test}
      - {expect: fail, design: bottomed-oil-test}

  - id: test-return-speed
    title: Return speed of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_return_speed <= fastest_return
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: test-peak-deceleration
    title: Peak deceleration of the worst drop test
    types: [polyurethane_buffer]
    when: tested
    check: tested_peak_deceleration <= greatest_peak
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam-test}
      - {expect: fail, design: hard-foam-test}

  - id: test-time-certain
    title: Traces are fine enough to show that the time of high deceleration is met
    types: [oil_buffer, polyurethane_buffer]
    when: tested and tested_time_above(high_level) <= longest_high
    check: tested_time_at_most(high_level) <= longest_high
    severity: scope
    basis: practice
    source: unverified
    reference: &doubt This project's own estimate of a trace's doubt
    note: &again If this is not met, record the test again at a higher rate or with less noise.
    examples:
      - {expect: pass, design: oil-test}
      - {expect: error, design: brief-oil-test}
      - {expect: not_applicable, design: hard-oil-test}

  - id: test-end-certain
    title: Traces are fine enough to show that the speed at the end stop is met
    types: [oil_buffer]
    when: tested and tested_end_speed <= fastest_end
    check: tested_end_at_most <= fastest_end
    severity: scope
    basis: practice
    source: unverified
    reference: *doubt
    note: *again
    examples:
      - {expect: pass, design: oil-test}
      - {expect: error, design: bumped-oil-test}
      - {expect: not_applicable, design: bottomed-oil-test}

  - id: test-return-certain
    title: Traces are fine enough to show that the return speed is met
    types: [polyurethane_buffer]
    when: tested and tested_return_speed <= fastest_return
    check: tested_return_at_most <= fastest_return
    severity: scope
    basis: practice
    source: unverified
    reference: *doubt
    note: *again
    examples:
      - {expect: pass, design: foam-test}
      - {expect: error, design: lively-foam-test}
      - {expect: not_applicable, design: hard-foam-test}

  - id: test-peak-certain
    title: Traces are fine enough to show that the peak deceleration is met
    types: [polyurethane_buffer]
    when: tested and tested_peak_deceleration <= greatest_peak
    check: tested_peak_at_most <= greatest_peak
    severity: scope
    basis: practice
    source: unverified
    reference: *doubt
    note: *again
    examples:
      - {expect: pass, design: foam-test}
      - {expect: error, design: stiff-foam-test}
      - {expect: not_applicable, design: hard-foam-test}

charts:
  - types: [oil_buffer, polyurethane_buffer]
    plot: trace_plots
    levels: {Limit of the mean: greatest_mean, Only briefly above: high_level}
  - {types: [polyurethane_buffer], plot: trace_plots, rules: [test-peak-deceleration]}
