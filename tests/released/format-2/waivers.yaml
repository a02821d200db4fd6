waivers:
  - record: L-1
    part: car_buffer
    rule: en81-20/spring-stroke
    least_margin: -5 %
    reason: A sample
    approver: Product safety
    expires: 2199-12-31
