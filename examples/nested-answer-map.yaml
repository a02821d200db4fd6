# The map of nested-answer.json. A dotted path reaches into an object.
pivot: {list: parameters, name: template.name, value: data, unit: template.units}
columns:
  IPN: id
  pk: attribute
  category.name: {field: type, values: {Spring buffers: spring_buffer}}
  Design mass: {field: design_mass, absent: ["0.0"]}
skip:
  category.name: [Brackets]
only:
  State.Value: [RELEASED]
