# The map of long-table.csv. Under columns, a parameter's name counts as a column.
pivot: {key: Part, name: Parameter, value: Value, unit: Unit}
columns:
  Part: id
  Class: type
  Buffers per pit: count
  Travel: {field: stroke, default_unit: mm}
  Colour: attribute
only:
  State: [Released]
