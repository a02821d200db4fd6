format_version: 1
waivers:
  - record: "004712"
    revision: A
    rule: en81-20/spring-stroke
    reason: An example. The part is built only for the test tower.
    approver: Head of product safety
    expires: 2099-12-31
