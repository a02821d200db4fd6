"""Design a buffer from a lift's data."""
