"""A gate's results for CI systems."""
