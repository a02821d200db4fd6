# Facts of a buffer and its installation that are confirmed on site.
id: site
types: [spring_buffer, polyurethane_buffer, oil_buffer]

let:
  pit_force: 4 * static_load * count
  pedestal_waived: serves == 'counterweight' and given(screen_gap) and screen_gap <= 50 * mm

rules:
  - id: pedestal
    title: A moving buffer strikes a pedestal that is high enough
    when: mounting == 'moving' and not pedestal_waived
    check: pedestal_height >= 0.3 * m
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, mounting: moving, pedestal_height: 300 mm}
      - {expect: fail, mounting: moving, pedestal_height: 299 mm}
      - {expect: not_applicable, mounting: moving, serves: counterweight, screen_gap: 50 mm}
      - {expect: fail, mounting: moving, serves: counterweight, screen_gap: 50.5 mm, pedestal_height: 0 mm}

  - id: pit-floor
    title: Pit floor bears the load under the buffers
    check: pit_floor_capacity >= pit_force
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: spring, pit_floor_capacity: 58860 N}
      - {expect: fail, design: spring, pit_floor_capacity: 58850 N}
      - {expect: undeclared, design: spring}

  - id: car-top-buffers
    title: A positive-drive lift has buffers on its car top
    when: drive == 'positive'
    check: car_top_buffers
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, drive: positive, car_top_buffers: true}
      - {expect: fail, drive: positive, car_top_buffers: false}
      - {expect: not_applicable, drive: traction}

  - id: no-permanent-deformation
    title: Buffer is not deformed for good by acting
    types: [polyurethane_buffer, oil_buffer]
    check: not permanent_deformation
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, permanent_deformation: false}
      - {expect: fail, permanent_deformation: true}

  - id: return-switch
    title: A switch proves that the buffer has returned
    types: [oil_buffer]
    check: return_switch
    optional: true
    basis: clause
    source: secondary
    examples:
      - {expect: pass, return_switch: true}
      - {expect: fail, return_switch: false}
      - {expect: undeclared}
