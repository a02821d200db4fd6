# Whether the traces of drop tests are good enough to judge by, under any code.
id: trace-quality

rules:
  - id: test-mean-certain
    title: Traces are fine enough to show that the mean deceleration is met
    types: [polyurethane_buffer, oil_buffer]
    when: given(drop_tests) and tested_mean_deceleration <= greatest_mean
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
