pivot: {key: Part, name: Parameter, value: Value, unit: Unit}
columns:
  Part: id
  Travel: {field: stroke, default_unit: mm}
  free_length: {field: free_length, absent: ["0.0"]}
only:
  State: [Released]
