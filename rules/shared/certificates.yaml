# The range that a type examination certifies.
id: certificates

rules:
  - id: certified-mass-max
    title: Laden mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: laden_mass <= certified_max_mass
    basis: derived
    source: secondary
    reference: The buffer's own certificate
    examples:
      - {expect: pass, design: certified}
      - {expect: fail, design: certified, rated_load: 1001 kg}
      - {expect: missing, design: certified, certified_max_mass: null}

  - id: certified-mass-min
    title: Empty mass is within the certified range
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: light_mass >= certified_min_mass
    basis: derived
    source: secondary
    reference: The buffer's own certificate
    examples:
      - {expect: pass, design: certified}
      - {expect: fail, design: certified, car_mass: 1099 kg}

  - id: certified-speed
    title: Impact speed is within the certified one
    types: [oil_buffer, polyurethane_buffer]
    when: certified
    check: impact_speed <= certified_speed
    governs: false
    basis: derived
    source: secondary
    reference: The buffer's own certificate
    examples:
      - {expect: pass, design: certified}
      - {expect: fail, design: certified, rated_speed: 1.61 m/s}
      - {expect: pass, rated_speed: 1.6 m/s, certified_rated_speed: 1.6 m/s, limit: 1.84 m/s}
      - {expect: fail, design: certified, certified_rated_speed: 1.5 m/s, limit: 1.725 m/s}
      - {expect: fail, design: certified, rated_speed: 2 m/s, certified_rated_speed: 2 m/s, limit: 1.84 m/s}
