id: house-code
extends: en81-20
drop: [car-top-buffers]
change:
  pit-floor: Design manual 4.2
  spring-stroke-floor:
    check: stroke >= 80 * mm
    examples: [{expect: pass, stroke: 80 mm}, {expect: fail, stroke: 79 mm}]
