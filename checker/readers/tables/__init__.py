"""Exports that hold many records."""
