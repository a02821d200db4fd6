# Buffers that store the energy: the speeds that they serve, and a spring's stroke and force.
# The figures in the shared files are EN 81's. A code that has others changes them.
id: springs

rules:
  - id: speed-accumulation
    title: Rated speed suits an energy-accumulating buffer
    types: [spring_buffer, polyurethane_buffer]
    check: speed <= 1 * m/s
    governs: false
    basis: clause
    source: secondary
    examples:
      - {expect: pass, rated_speed: 1 m/s}
      - {expect: fail, rated_speed: 1.01 m/s, buffered_return: true}
      - {expect: fail, rated_speed: 1 m/s, down_speed: 1.01 m/s}
      - {expect: fail, rated_speed: 1.01 m/s, down_speed: 1 m/s}
      - {expect: missing}

  - id: spring-stroke
    title: Stroke covers twice the gravity stopping distance
    types: [spring_buffer]
    check: stroke >= 0.135 * s**2/m * speed**2
    basis: clause
    source: secondary
    examples:
      - {expect: pass, rated_speed: 0.8 m/s, stroke: 86.4 mm}
      - {expect: fail, rated_speed: 0.8 m/s, stroke: 86.3 mm}

  - id: spring-stroke-floor
    title: Stroke reaches the least that is allowed
    types: [spring_buffer]
    check: stroke >= 65 * mm
    basis: clause
    source: secondary
    examples:
      - {expect: pass, stroke: 65 mm}
      - {expect: fail, stroke: 64.9 mm}

  - id: spring-force-min
    title: Spring is stiff enough for the static load
    types: [spring_buffer]
    check: full_stroke_force >= 2.5 * static_load
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: spring, full_stroke_force: 18393.75 N}
      - {expect: fail, design: spring, full_stroke_force: 18390 N}

  - id: spring-force-max
    title: Spring is soft enough for the static load
    types: [spring_buffer]
    check: full_stroke_force <= 4 * static_load
    basis: clause
    source: secondary
    examples:
      - {expect: pass, design: spring, full_stroke_force: 29430 N}
      - {expect: fail, design: spring, full_stroke_force: 29440 N}

charts:
  - {types: [spring_buffer], plot: force_plot, rules: [spring-force-min, spring-force-max]}
  - {types: [spring_buffer], plot: deceleration_plot(laden), title: "Deceleration of the laden mass, for information"}
  - {types: [spring_buffer], sweep: rated_speed, rules: [spring-stroke, spring-stroke-floor], title: Required stroke against speed}
