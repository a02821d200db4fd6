# What an inspector can read off a buffer.
id: marking

rules:
  - id: fluid-level
    title: Fluid level can be checked
    types: [oil_buffer]
    check: fluid_level_checkable
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, fluid_level_checkable: true}
      - {expect: fail, fluid_level_checkable: false}

  - id: data-plate
    title: Buffer carries a data plate
    types: [oil_buffer]
    check: data_plate
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, data_plate: true}
      - {expect: fail, data_plate: false}
