"""Pure functions of SI floats and arrays."""
