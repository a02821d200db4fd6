"""Exports whose records are objects: JSON, XML, and long tables once they are pivoted."""
