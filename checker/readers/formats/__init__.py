"""From bytes to plain data, one module a format."""
