"""A mass dropped on a buffer, measured by an accelerometer."""
