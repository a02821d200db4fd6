# What no lift may do, for where its code's own clearance is not covered. It builds on whole-lift.
# None of these rules shows unless it is unmet, so a dimension that only they read is still listed as not judged.
id: contacts
types: [lift]

let:
  top_limit: top_final_limit_travel if given(top_final_limit_travel) else final_limit_travel
  rise_to_limit: top_limit if any_given(top_final_limit_travel, final_limit_travel) else 0 * m
  sure_rise: counterweight_runby + counterweight_buffer_compression if counterweighted else rise_to_limit

symbols:
  rise_to_limit: [u_l, Rise of the car to its upper final limit]
  sure_rise: [u_min, Least rise of the car above the top landing]

designs:
  # The car rises by 200 + 100 mm at the least.
  landed: {type: lift, counterweight_buffer: oil_buffer, counterweight_buffer.stroke: 100 mm, counterweight_runby: 200 mm}

rules:
  - &contact
    id: roof-contact
    title: The car does not strike what is overhead
    when: not counterweighted
    check: lowest_overhead - sure_rise - highest_part_height > 0
    only_if_unmet: true
    basis: derived
    source: unverified
    reference: This project's own rule, for where the code's is not covered
    examples:
      - {expect: not_applicable, drive: hydraulic, headroom: 2301 mm, car_height: 2300 mm}
      - {expect: fail, drive: hydraulic, headroom: 2300 mm, car_height: 2300 mm}
      - {expect: fail, drive: hydraulic, headroom: 2400 mm, car_height: 2300 mm, final_limit_travel: 100 mm}
      - {expect: fail, drive: positive, headroom: 4 m, machine_headroom: 3 m, balustrade_height: 3 m}

  - <<: *contact
    id: rails-end
    title: The car does not run off its rails
    check: rail_top - sure_rise - top_shoe_height >= 0
    examples:
      - {expect: not_applicable, drive: hydraulic, rail_top: 2800 mm, top_shoe_height: 2700 mm, top_final_limit_travel: 100 mm}
      - {expect: fail, drive: hydraulic, rail_top: 2799 mm, top_shoe_height: 2700 mm, top_final_limit_travel: 100 mm}

  - &balance
    <<: *contact
    id: counterweight-light
    title: The counterweight of a traction lift is as heavy as the empty car
    when: not given(drive) or drive == 'traction'
    check: counterweight_mass >= car_mass
    nominal: true
    severity: warning
    basis: practice
    reference: This project's own rule, since a slip in one of the masses would size a buffer wrongly
    examples:
      - {expect: not_applicable, car_mass: 1100 kg, counterweight_mass: 1100 kg}
      - {expect: warn, car_mass: 1100 kg, counterweight_mass: 1099 kg}
      - {expect: not_applicable, drive: hydraulic, car_mass: 1100 kg, counterweight_mass: 500 kg}

  - <<: *balance
    id: counterweight-heavy
    title: The counterweight of a traction lift is no heavier than the laden car
    check: counterweight_mass <= car_mass + rated_load
    examples:
      - {expect: not_applicable, car_mass: 1100 kg, rated_load: 1000 kg, counterweight_mass: 2100 kg}
      - {expect: warn, drive: traction, car_mass: 1100 kg, rated_load: 1000 kg, counterweight_mass: 2101 kg}
      - {expect: warn, car_mass: 1100 kg, rated_load: 1000 kg, counterweight_mass: 2101 kg}
