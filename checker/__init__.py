"""buffercheck judges the design of a mechanical energy absorber against a standard."""
