# The stroke of an oil buffer, in full and under a monitored slowdown.
# A code that keeps the rule on the fraction states which lifts are `fast`.
id: oil

designs:
  monitored: {type: oil_buffer, slowdown_monitored: true, rated_speed: 4 m/s, reduced_impact_speed: 3 m/s}

rules:
  - id: oil-stroke
    title: Stroke covers the gravity stopping distance
    types: [oil_buffer]
    when: not reduced
    check: stroke >= full_stroke
    basis: clause
    source: secondary
    examples:
      - {expect: pass, rated_speed: 1.6 m/s, stroke: 172.544 mm}
      - {expect: fail, rated_speed: 1.6 m/s, stroke: 172.5 mm}

  - id: reduced-stroke
    title: Reduced stroke covers the speed at contact
    types: [oil_buffer]
    when: reduced
    check: stroke >= 0.0674 * s**2/m * reduced_impact_speed**2
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: monitored, stroke: 606.6 mm}
      - {expect: fail, design: monitored, stroke: 606.5 mm}
      - {expect: not_applicable, design: monitored, stroke: 1078.4 mm}

  - id: reduced-stroke-fraction
    title: Reduced stroke keeps its share of the full stroke
    types: [oil_buffer]
    when: reduced
    check: stroke >= (full_stroke / 3 if fast else full_stroke / 2)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: monitored, stroke: 539.2 mm}
      - {expect: fail, design: monitored, stroke: 539.1 mm}
      - {expect: pass, design: monitored, rated_speed: 4.05 m/s, stroke: 368.6 mm}
      - {expect: fail, design: monitored, rated_speed: 4.05 m/s, stroke: 368.5 mm}

  - id: reduced-stroke-floor
    title: Reduced stroke reaches the least that is allowed
    types: [oil_buffer]
    when: reduced
    check: stroke >= 420 * mm
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: monitored, rated_speed: 2.51 m/s, reduced_impact_speed: 2 m/s, stroke: 420 mm}
      - {expect: fail, design: monitored, rated_speed: 2.51 m/s, reduced_impact_speed: 2 m/s, stroke: 419.9 mm}
      - {expect: not_applicable, design: monitored, rated_speed: 2.5 m/s, reduced_impact_speed: 2 m/s, stroke: 400 mm}

charts:
  - types: [oil_buffer]
    sweep: rated_speed
    rules: [oil-stroke, reduced-stroke, reduced-stroke-fraction, reduced-stroke-floor]
    title: Required stroke against speed
