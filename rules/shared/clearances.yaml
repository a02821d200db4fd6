# Refuges and clearances of a whole lift in the European codes. It builds on whole-lift and contacts; a code gives `jump`.
id: clearances
types: [lift]

let:
  whole_jump: 0.035 * s**2/m * rated_speed**2
  slows_down: slowdown_monitored and given(reduced_impact_speed)
  rise: counterweight_runby + counterweight_buffer_compression + jump
  overhead: lowest_overhead - rise
  refuge_depth: floor_depth if given(floor_depth) else lowest_part_depth
  roof_top: car_height if given(machine_headroom) and not given(roof_equipment_height) else roof_equipment_height
  top_is_tighter: counterweighted and counterweight_runby - top_limit < least_car_runby - final_limit_travel

symbols:
  whole_jump: [j_0, Jump of the car at its rated speed]
  jump: [j, Jump that is allowed for]
  slows_down: [the slowdown is monitored, no monitored speed at contact is stated]
  rise: [u, Rise of the car above the top landing]
  overhead: [c, "Height over the car's floor, with the car at its highest"]
  top_is_tighter: [the top has less room, the bottom has no more room than the top]

designs:
  # The car rises by 865 + 100 + 35 mm, and leaves 4000 mm over its floor.
  top:
    {type: lift, rated_speed: 1 m/s, counterweight_buffer: oil_buffer, counterweight_buffer.stroke: 100 mm, headroom: 5 m,
     counterweight_runby: 865 mm, car_height: 2300 mm}
  slowed:
    {type: lift, slowdown_monitored: true, reduced_impact_speed: 2 m/s, counterweight_buffer: oil_buffer,
     counterweight_buffer.stroke: 100 mm, headroom: 5 m, counterweight_runby: 865 mm, car_height: 3 m}

rules:
  - id: pit-refuge
    title: A refuge is left in the pit
    check: lowest_floor - refuge_depth >= 0.5 * m
    optional_unless: pit_stated
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: pit, underside_depth: 700 mm}
      - {expect: fail, design: pit, underside_depth: 701 mm}

  - id: pit-equipment
    title: The car clears the equipment in the pit
    check: lowest_floor - lowest_part_depth - pit_equipment_height >= 0.3 * m
    optional_unless: given(pit_equipment_height)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: pit, pit_equipment_height: 500 mm}
      - {expect: fail, design: pit, pit_equipment_height: 501 mm}

  - id: roof-refuge
    title: A refuge is left on the car's roof
    when: counterweighted
    check: headroom - rise - car_height >= 1 * m
    optional_unless: headroom_stated
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: top, car_height: 3000 mm}
      - {expect: fail, design: top, car_height: 3000.1 mm}
      - {expect: missing, counterweight_runby: 200 mm}
      - {expect: undeclared}

  - id: roof-room
    title: The lowest refuge can fit on the car's roof
    when: not counterweighted
    check: headroom - sure_rise - car_height >= 1 * m
    only_if_unmet: true
    basis: derived
    source: unverified
    reference: The code's lowest refuge on a roof, held against the least that the car can rise
    note: The car's whole rise is not known without a counterweight, so this rule can fail a lift but never vouches for one.
    examples:
      - {expect: not_applicable, drive: hydraulic, headroom: 3300 mm, car_height: 2300 mm}
      - {expect: fail, drive: hydraulic, headroom: 3299 mm, car_height: 2300 mm}
      - {expect: fail, drive: positive, headroom: 3399 mm, car_height: 2300 mm, final_limit_travel: 100 mm}

  - id: roof-equipment
    title: The equipment on the car's roof clears what is overhead
    when: counterweighted
    check: overhead - roof_top >= 0.5 * m
    optional_unless: any_given(roof_equipment_height, machine_headroom)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: top, roof_equipment_height: 3500 mm}
      - {expect: fail, design: top, roof_equipment_height: 3501 mm, machine_headroom: 6 m}
      - {expect: fail, design: top, machine_headroom: 3799 mm}
      - {expect: undeclared, design: top}

  - id: roof-shoes
    title: The guide shoes clear what is overhead
    when: counterweighted
    check: overhead - top_shoe_height >= 0.1 * m
    optional_unless: given(top_shoe_height)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: top, top_shoe_height: 3900 mm}
      - {expect: fail, design: top, top_shoe_height: 3901 mm}

  - id: balustrade
    title: The balustrade clears what is overhead
    when: counterweighted
    check: overhead - balustrade_height >= 0.3 * m
    optional_unless: given(balustrade_height)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: top, balustrade_height: 3700 mm}
      - {expect: fail, design: top, balustrade_height: 3701 mm}

  - id: guided-travel
    title: The car is still guided at its highest
    when: counterweighted
    check: rail_top - rise - top_shoe_height >= 0.1 * m
    optional_unless: given(rail_top)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: top, rail_top: 4100 mm, top_shoe_height: 3 m}
      - {expect: fail, design: top, rail_top: 4099 mm, top_shoe_height: 3 m}
      - {expect: missing, design: top, rail_top: 4100 mm}

  - id: counterweight-guided-travel
    title: The counterweight is still guided at its highest
    when: counterweighted
    check: counterweight_rail_reserve - car_descent - jump >= 0.1 * m
    optional_unless: given(counterweight_rail_reserve)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: pit, counterweight_rail_reserve: 435 mm}
      - {expect: fail, design: pit, counterweight_rail_reserve: 434 mm}

  - id: final-limit
    title: The final limit acts before a buffer is struck
    check: (top_limit if top_is_tighter else final_limit_travel) < (counterweight_runby if top_is_tighter else least_car_runby)
    optional_unless: any_given(final_limit_travel, top_final_limit_travel)
    basis: clause
    source: secondary
    note: Each end is held to its own runby, and the tighter one is shown.
    examples:
      - {expect: pass, design: pit, counterweight_runby: 250 mm, final_limit_travel: 199 mm}
      - {expect: fail, design: pit, counterweight_runby: 250 mm, final_limit_travel: 200 mm}
      - {expect: fail, design: pit, counterweight_runby: 150 mm, final_limit_travel: 150 mm}
      - {expect: pass, design: pit, counterweight_runby: 150 mm, final_limit_travel: 150 mm, top_final_limit_travel: 149 mm}
      - {expect: fail, design: pit, drive: hydraulic, final_limit_travel: 200 mm}

  - id: car-pedestal
    title: A moving buffer of the car strikes a pedestal that is high enough
    when: given(car_buffer.mounting) and car_buffer.mounting == 'moving' and not given(car_buffer.pedestal_height)
    check: least_car_buffer_base >= 0.3 * m
    optional_unless: pit_stated
    basis: clause
    source: secondary
    note: The pit's dimensions give the pedestal's height, where the buffer does not state it.
    examples:
      - {expect: pass, design: pit, car_buffer.mounting: moving, car_runby: 600 mm}
      - {expect: fail, design: pit, car_buffer.mounting: moving, car_runby: 601 mm}
