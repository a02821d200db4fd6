"""A mass dropped on a buffer, simulated."""
