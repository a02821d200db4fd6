# The impact that a lift buffer must take, and the evidence of how it takes it. The other buffer files build on this one.
id: impact

let:
  speed: max(rated_speed, down_speed) if given(down_speed) else rated_speed
  full_stroke: 0.0674 * s**2/m * speed**2
  reduced: slowdown_monitored and stroke < full_stroke
  contact_speed:
    oil_buffer: reduced_impact_speed if reduced else speed
    otherwise: speed
  overspeed: 1.15
  impact_speed: overspeed * contact_speed
  light_mass: empty_mass
  certified: any_given(certified_min_mass, certified_max_mass, certified_impact_speed, certified_rated_speed)
  speed_by_rating: overspeed * certified_rated_speed
  certified_speed: >-
    certified_impact_speed if not given(certified_rated_speed)
    else min(certified_impact_speed, speed_by_rating) if given(certified_impact_speed) else speed_by_rating
  tested: given(drop_tests)
  modelled: not certified and not tested
  described:
    polyurethane_buffer: given(curve) or given(exponent) and any_given(coefficient, full_stroke_force) and any_given(stroke, height)
    oil_buffer: any_given(design_mass, orifices)
  drop_energy: laden_mass * (impact_speed**2 / 2 + g_n * usable_stroke)
  overload_mass: 2 * design_mass
  stops:
    polyurethane_buffer: energy_capacity >= drop_energy
    oil_buffer: not given(design_mass) or laden_mass < overload_mass
  laden: drop(laden_mass, impact_speed)
  greatest_mean: 1 * g_n
  high_level: 2.5 * g_n

designs:
  # 750 kg on each buffer: a static load of 7357.5 N.
  spring: {type: spring_buffer, rated_speed: 1 m/s, car_mass: 900 kg, rated_load: 600 kg, count: 2, stroke: 140 mm}
  # Linear and lossless, with ω = 20/s. A drop at v peaks at p = √(g² + v²ω²), returns at p/ω, stays above a level a for
  # 2·acos(a/p)/ω, and has the mean 2v/T over the contact time T = 2·(π − atan(vω/g))/ω.
  foam:
    {type: polyurethane_buffer, rated_speed: 0.5 m/s, car_mass: 450 kg, rated_load: 300 kg, stroke: 100 mm, exponent: 1,
     full_stroke_force: 30 kN, energy_loss: 0}
  # At its design mass, the deceleration runs evenly along the stroke h from v²/h − g to g.
  oil: {type: oil_buffer, rated_speed: 1.6 m/s, car_mass: 1100 kg, rated_load: 1000 kg, stroke: 200 mm, design_mass: 2100 kg}
  one-hole:
    {type: oil_buffer, rated_speed: 1.6 m/s, car_mass: 1100 kg, rated_load: 1000 kg, stroke: 100 mm, plunger_diameter: 60 mm,
     oil_density: 870 kg/m^3, discharge_coefficient: 0.7, orifices: [{position: 100 mm, diameter: 7 mm}]}
  certified:
    {type: oil_buffer, rated_speed: 1.6 m/s, car_mass: 1100 kg, rated_load: 1000 kg, certified_min_mass: 1100 kg,
     certified_max_mass: 2100 kg, certified_impact_speed: 1.84 m/s}
