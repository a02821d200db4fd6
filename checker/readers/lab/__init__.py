"""Curves and traces from test machines and loggers."""
