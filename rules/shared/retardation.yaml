# The laden drop on a polyurethane or oil buffer, worked out from its model.
# A code that keeps the rule on the peak states `greatest_peak`.
id: retardation

assumes:
  compressed_share: 0.9

let:
  longest_high: 0.04 * s
  fastest_return: 1 * m/s
  fastest_end: 0.1 * impact_speed

rules:
  - id: pu-capacity
    title: Buffer stops the laden mass within its usable stroke
    types: [polyurethane_buffer]
    when: modelled
    check: energy_capacity >= drop_energy
    basis: derived
    source: secondary
    reference: The balance of energy in a free drop
    examples:
      - {expect: pass, design: foam, rated_speed: 1 m/s, value: 1500 J, limit: 1231.7 J}
      - {expect: fail, design: foam, rated_speed: 1.25 m/s, limit: 1510.7 J}

  - id: oil-overload
    title: Laden mass is within reach of the orifice law
    types: [oil_buffer]
    when: given(design_mass)
    check: laden_mass < overload_mass
    basis: practice
    source: secondary
    reference: Lecture 17, "Буфера" (Buffers), equation 9.48, whose force grows without bound from this mass on
    examples:
      - {expect: pass, design: oil, design_mass: 1051 kg}
      - {expect: fail, design: oil, design_mass: 1050 kg}
      - {expect: fail, design: certified, design_mass: 1050 kg}

  - id: oil-end-speed
    title: Laden mass has all but stopped when the travel ends
    types: [oil_buffer]
    when: modelled and stops
    check: end_speed(laden) <= fastest_end
    basis: practice
    source: unverified
    reference: This project's own threshold, which leaves a hundredth of the energy
    examples:
      - {expect: pass, design: oil, limit: 0.184 m/s}
      - {expect: fail, design: one-hole}

  - id: return-speed
    title: Return speed of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: return_speed(laden) <= fastest_return
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam, value: 0.7558 m/s, limit: 1 m/s}
      - {expect: fail, design: foam, rated_speed: 1 m/s, value: 1.25 m/s}
      - {expect: missing, design: foam, energy_loss: null}

  - id: peak-deceleration
    title: Peak deceleration of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: peak_deceleration(laden) <= greatest_peak
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam, value: 15.12 m/s^2, limit: 58.86 m/s^2}
      - {expect: fail, design: foam, rated_speed: 2 m/s, stroke: 200 mm, full_stroke_force: 135 kN, value: 69.69 m/s^2}

  - id: mean-deceleration
    title: Mean deceleration of the laden mass
    types: [polyurethane_buffer]
    when: modelled and stops
    check: mean_deceleration(laden) <= greatest_mean
    basis: clause
    source: secondary
    note: The mean is taken over the whole contact, rebound included, as the type test is believed to take it. That window is unverified.
    examples:
      - {expect: pass, design: foam, value: 5.05 m/s^2, limit: 9.81 m/s^2}
      - {expect: fail, design: foam, rated_speed: 1 m/s, value: 11.65 m/s^2}

  - id: mean-deceleration
    title: Mean deceleration of the laden mass
    types: [oil_buffer]
    when: modelled and stops
    check: mean_deceleration(laden) <= greatest_mean
    basis: clause
    source: secondary
    note: The mean is taken until the speed first falls to a tenth. That window is unverified.
    examples:
      - {expect: pass, design: oil, limit: 9.81 m/s^2}
      - {expect: fail, design: oil, stroke: 170 mm}

  - id: high-deceleration-time
    title: High deceleration of the laden mass is brief
    types: [polyurethane_buffer]
    when: modelled and stops
    check: time_above(laden, high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: foam, rated_speed: 1 m/s, limit: 40 ms}
      - {expect: fail, design: foam, rated_speed: 1.2 m/s, value: 57.85 ms}
      - {expect: fail, design: foam, rated_speed: 2 m/s, stroke: 200 mm, full_stroke_force: 135 kN}

  - id: high-deceleration-time
    title: High deceleration of the laden mass is brief
    types: [oil_buffer]
    when: modelled and stops
    check: time_above(laden, high_level) <= longest_high
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: oil, value: 0 s}
      - {expect: fail, design: oil, rated_speed: 3 m/s}

charts:
  - {types: [oil_buffer], when: modelled and stops, plot: drop_force_plot(laden), title: Force against stroke in the laden drop}
  - types: [oil_buffer, polyurethane_buffer]
    when: modelled
    plot: deceleration_plot(laden)
    title: Deceleration of the laden mass
    levels: {Limit of the mean: greatest_mean, Only briefly above: high_level}
  - {types: [polyurethane_buffer], when: modelled, plot: deceleration_plot(laden), rules: [peak-deceleration]}
