"""Measured drop tests of a lift buffer. Each type supplies the step `rebounds`."""

from checker.absorbers._drop_tests import figures, reports, traces
from checker.absorbers._drop_tests.traces import DropTest
from checker.records import Physics

__all__ = ["DropTest", "physics"]

physics = Physics(traces.physics, figures.physics, reports.physics)
