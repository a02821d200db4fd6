id: house-rules
title: House rules for spring buffers
always_for: [spring_buffer]
inputs:
  pit_depth: {unit: mm, min: 300, max: 10000, title: Depth of the pit}
  finish: {choices: [painted, galvanised]}
tables:
  greatest_share: {painted: 0.1, galvanised: 0.12}
let:
  allowed_stroke: lookup(greatest_share, finish) * pit_depth
rules:
  - id: stroke-fits-pit
    title: Stroke leaves room in the pit
    check: stroke <= allowed_stroke
    basis: practice
    source: primary
    reference: Our design manual
    examples:
      - {expect: pass, finish: painted, pit_depth: 1200 mm, stroke: 120 mm}
      - {expect: fail, finish: painted, pit_depth: 1200 mm, stroke: 121 mm}
