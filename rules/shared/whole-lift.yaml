# What every code asks of a whole lift: its buffers, their runbys, and room under the car.
id: whole-lift
types: [lift]

let:
  counterweighted: any_given(counterweight_mass, counterweight_buffer) or not given(drive) or drive == 'traction'
  pit_stated: >-
    any_given(pit_depth, car_buffer_base, car_runby, striker_depth, underside_depth, floor_depth, apron_depth, shoe_depth,
    pit_equipment_height, pit_refuge)
  headroom_stated: >-
    any_given(headroom, machine_headroom, rail_top, counterweight_runby, car_height, roof_equipment_height, top_shoe_height,
    balustrade_height, roof_refuge)
  lowest_floor: pit_depth - car_descent
  lowest_overhead: min(machine_headroom, headroom) if given(machine_headroom) else headroom

symbols:
  counterweighted: [the lift has a counterweight, the lift has no counterweight]
  lowest_floor: [z, "Height of the car's floor in the pit, on its fully compressed buffer"]

designs:
  lift: {type: lift, rated_speed: 1 m/s, car_buffer: oil_buffer, counterweight_buffer: oil_buffer}
  # The car sinks by 200 + 100 mm, so its floor stands 1200 mm above the pit's.
  pit:
    {type: lift, rated_speed: 1 m/s, car_buffer: oil_buffer, car_buffer.stroke: 100 mm, car_buffer.height: 300 mm,
     pit_depth: 1500 mm, car_runby: 200 mm, striker_depth: 300 mm, underside_depth: 400 mm}

rules:
  - id: car-buffer
    title: The car has a buffer
    check: has_car_buffer
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: lift}
      - {expect: missing}

  - id: counterweight-buffer
    title: The counterweight has a buffer
    when: counterweighted
    check: has_counterweight_buffer
    basis: clause
    source: secondary
    note: Only a hydraulic or positive-drive lift can have no counterweight.
    examples:
      - {expect: pass, design: lift}
      - {expect: missing}
      - {expect: missing, drive: traction}
      - {expect: missing, drive: hydraulic, counterweight_mass: 500 kg}
      - {expect: not_applicable, drive: positive}

  - id: car-runby
    title: The car stands clear of its buffer at the lowest landing
    check: least_car_runby > 0
    optional_unless: pit_stated
    basis: derived
    source: secondary
    examples:
      - {expect: pass, design: pit, car_runby: 1 mm}
      - {expect: fail, design: pit, car_runby: 4 mm, car_buffer_base: 900 mm}
      - {expect: missing, pit_depth: 1500 mm}
      - {expect: undeclared}

  - id: counterweight-runby
    title: The counterweight stands clear of its buffer with the car at the top landing
    when: counterweighted
    check: counterweight_runby > 0
    optional_unless: headroom_stated
    basis: derived
    source: secondary
    examples:
      - {expect: pass, counterweight_runby: 1 mm}
      - {expect: fail, counterweight_runby: 0 mm}
      - {expect: missing, headroom: 4 m}
      - {expect: undeclared}

  - id: buffer-base
    title: The car's buffer fits above the pit floor
    check: least_car_buffer_base >= 0
    optional_unless: pit_stated
    basis: derived
    source: secondary
    examples:
      - {expect: pass, design: pit, car_runby: 900 mm}
      - {expect: fail, design: pit, car_runby: 901 mm}

  - id: pit-clearance
    title: The car's lowest part clears the pit floor
    check: lowest_floor - lowest_part_depth >= 0.5 * m
    optional_unless: pit_stated
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: pit, underside_depth: 700 mm}
      - {expect: fail, design: pit, underside_depth: 701 mm}
      - {expect: fail, design: pit, floor_depth: 701 mm}
      - {expect: missing, pit_depth: 1500 mm}
      - {expect: undeclared}

  - id: pit-apron
    title: The apron clears the pit floor
    check: lowest_floor - apron_depth >= 0.1 * m
    optional_unless: given(apron_depth) or lowest_floor < 0.85 * m
    basis: clause
    source: secondary
    note: It is asked for where a usual apron of 0.75 m, a figure that is unverified, would not fit.
    examples:
      - {expect: pass, design: pit, apron_depth: 1100 mm}
      - {expect: fail, design: pit, apron_depth: 1101 mm}
      - {expect: undeclared, design: pit, pit_depth: 1150 mm}
      - {expect: missing, design: pit, pit_depth: 1149 mm}

  - id: pit-shoes
    title: The parts near the rails clear the pit floor
    check: lowest_floor - shoe_depth >= 0.1 * m
    optional_unless: given(shoe_depth)
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: pit, shoe_depth: 1100 mm}
      - {expect: fail, design: pit, shoe_depth: 1101 mm}
      - {expect: missing, shoe_depth: 600 mm}

not_covered:
  - {title: Whether the counterweight's buffer fits under it, types: [lift]}
  - {title: "The plan size of refuges, and horizontal and inclined distances", types: [lift]}
  - {title: "Tie-down of compensation, and spaces under the pit", types: [lift]}
  - {title: "The headroom of hydraulic and positive-drive lifts, and a ram's clearance in its cylinder", types: [lift]}
