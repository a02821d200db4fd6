# Drop tests for the examples of drop-tests and trace-quality.
id: traces

designs:
  # 0.9 g for 0.1 s.
  oil-test:
    type: oil_buffer
    rated_speed: 0.75 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 0.88 m/s
        trace: &even-stop
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170]
          acceleration_g: [-1, -1, -1, -1, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0, 0, 0, 0]
  # 3 g for 0.06 s.
  hard-oil-test:
    type: oil_buffer
    rated_speed: 1.5 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 1.77 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130]
          acceleration_g: [-1, -1, -1, -1, 3, 3, 3, 3, 3, 3, 0, 0, 0, 0]
  # 0.3 g for 0.1 s, and the rest of the speed in one blow.
  bottomed-oil-test:
    type: oil_buffer
    rated_speed: 1 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 1.37 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180]
          acceleration_g: [-1, -1, -1, -1, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 11, 0, 0, 0, 0]
  # The drop of `foam`: −g·cos ωt + vω·sin ωt.
  foam-test:
    type: polyurethane_buffer
    rated_speed: 0.5 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 0.575 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250, 260, 270, 280]
          acceleration_g: [-1, -1, -1, -1, -0.75, -0.46, -0.16, 0.14, 0.45, 0.73, 0.99, 1.2, 1.37, 1.48, 1.54, 1.53, 1.46, 1.33, 1.16, 0.93, 0.67, 0.38, 0.07, -0.23, -0.53, -0.81, -1, -1, -1]
  # The same with ω = 30/s.
  hard-foam-test:
    type: polyurethane_buffer
    rated_speed: 2 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 2.3 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170]
          acceleration_g: [-1, -1, -1, -1, 1.12, 3.15, 4.89, 6.19, 6.95, 7.08, 6.58, 5.49, 3.91, 1.98, -0.12, -1, -1, -1]
  # With ω = 30/s, a mean of 0.80 g, in a short record at only 100 Hz.
  close-foam-test:
    type: polyurethane_buffer
    rated_speed: 0.45 m/s
    car_mass: 450 kg
    rated_load: 300 kg
    drop_tests:
      - mass: 750 kg
        impact_speed: 0.55 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200]
          acceleration_g: [-1, -1, -1, -1, -0.46, 0.12, 0.7, 1.21, 1.61, 1.87, 1.96, 1.87, 1.62, 1.23, 0.72, 0.15, -0.43, -0.98, -1, -1, -1]
  # With ω = 20/s, it returns at 0.96 m/s.
  lively-foam-test:
    type: polyurethane_buffer
    rated_speed: 0.65 m/s
    drop_tests:
      - mass: 750 kg
        impact_speed: 0.83 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250, 260]
          acceleration_g: [-1, -1, -1, -1, -0.64, -0.26, 0.13, 0.52, 0.88, 1.21, 1.5, 1.72, 1.88, 1.95, 1.96, 1.88, 1.73, 1.51, 1.23, 0.9, 0.53, 0.15, -0.24, -0.63, -0.98, -1, -1]
  # With ω = 50/s, it peaks at 5.85 g between two samples.
  stiff-foam-test:
    type: polyurethane_buffer
    rated_speed: 0.95 m/s
    drop_tests:
      - mass: 750 kg
        impact_speed: 1.13 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120]
          acceleration_g: [-1, -1, -1, -1, 1.88, 4.31, 5.67, 5.65, 4.25, 1.8, -1, -1, -1]
  # 3 g for 0.04 s, give or take a sample.
  brief-oil-test:
    type: oil_buffer
    rated_speed: 1 m/s
    drop_tests:
      - mass: 750 kg
        impact_speed: 1.18 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110]
          acceleration_g: [-1, -1, -1, -1, 3, 3, 3, 3, 0, 0, 0, 0]
  # 0.9 g for 0.1 s, and a bump that takes the rest of the speed.
  bumped-oil-test:
    type: oil_buffer
    rated_speed: 3.5 m/s
    drop_tests:
      - mass: 750 kg
        impact_speed: 1.18 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180]
          acceleration_g: [-1, -1, -1, -1, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 3, 0, 0, 0, 0]
  # 7 g for 0.04 s.
  blow-oil-test:
    type: oil_buffer
    rated_speed: 2.3 m/s
    drop_tests:
      - mass: 750 kg
        impact_speed: 2.75 m/s
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110]
          acceleration_g: [-1, -1, -1, -1, 7, 7, 7, 7, 0, 0, 0, 0]
  # The stop of `oil-test` after a steady approach, as on ropes.
  lowered-oil-test:
    type: oil_buffer
    rated_speed: 0.75 m/s
    drop_tests:
      - mass: 750 kg
        impact_speed: 0.88 m/s
        sign: positive
        includes_gravity: false
        trace:
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170]
          acceleration_g: [0, 0, 0, 0, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0, 0, 0, 0]
  # 0.6 g for 0.15 s, so 1.6 g on 890 kg is the force of 1.9 g on 750 kg.
  two-oil-tests:
    type: oil_buffer
    rated_speed: 0.75 m/s
    drop_tests:
      - {mass: 750 kg, impact_speed: 0.88 m/s, trace: *even-stop}
      - mass: 890 kg
        impact_speed: 0.88 m/s
        trace: &gentle-stop
          time_ms: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220]
          acceleration_g: [-1, -1, -1, -1, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0, 0, 0, 0]
  mislabelled-oil-tests:
    type: oil_buffer
    drop_tests:
      - {mass: 750 kg, impact_speed: 0.88 m/s, trace: *even-stop}
      - {mass: 3750 kg, impact_speed: 0.88 m/s, trace: *gentle-stop}
  filtered-oil-test:
    type: oil_buffer
    drop_tests: [{mass: 750 kg, impact_speed: 0.88 m/s, filter_frequency: 39.9 Hz, trace: *even-stop}]
