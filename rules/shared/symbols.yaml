id: symbols
# How a certificate writes the values that the lift packs work out. One that is not here is written out in its place.
symbols:
  full_stroke: [s_g, "Gravity stopping distance, as the full stroke"]
  speed: [v_b, Greater of the rated speed and the speed going down]
  impact_speed: [v_0, Impact speed]
  gravity: [g, "Gravity, as the code takes it"]
  drop_energy: [W_0, Energy of the laden drop]
  light_mass: [m_1, Light mass on one buffer]
  certified: [a type examination is stated, no type examination is stated]
  tested: [drop tests are stated, no drop tests are stated]
  described: [the buffer is described for a simulation, the buffer is not described for a simulation]
  certified_speed: [v_max, Certified impact speed]
  for_car: [the buffer serves the car, the buffer serves the counterweight]
  coiled: [the coil is described, the coil is not described]
