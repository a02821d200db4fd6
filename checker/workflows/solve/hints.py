"""Changes of one field that would make a failing design pass."""

from __future__ import annotations

import math
import time

from checker.engine.result import Result
from checker.findings.solution import Range
from checker.units import DecimalMark, UnitSystem
from checker.workflows.solve.ends import Spelling, ranges_where
from checker.workflows.solve.ranges import LOOSE, numeric_fields, passes
from checker.workflows.solve.search import explore
from checker.workflows.solve.trials import OutOfTime, Trials
from checker.writers.console.solution import range_text

_MOST_HINTS = 4
# Of processor time, for a design with a series, a list or tolerances, which may be slow to judge.
_SECONDS = 1.0


def hints(result: Result, system: UnitSystem = "si", decimal: DecimalMark | None = None) -> list[str]:
    """For a design that fails: changes of which each is enough by itself.

    What the unmet rules judge comes before what sets their limits, and then the smaller change first.
    """
    deadline = math.inf if result.design.is_plain else time.thread_time() + _SECONDS
    design, found, unfinished = result.design, [], []
    blocking = [bound for bound, rule in zip(result.plan.rules, result.rules, strict=True) if rule.blocks]
    sides = [(bound.part, getattr(bound.comparison.value.tree, "id", "")) for bound in blocking if bound.comparison]
    judged = {design.absorber.outer(part, name) for part, name in sides}
    nominal = design.nominal
    for field in sorted(numeric_fields(design), key=lambda field: field not in judged):
        current = design.values.get(field, design.absorber.defaults.get(field))
        if current is None or field not in result.evaluation.read:
            continue
        try:
            trials = Trials(nominal, result.plan, field, deadline)
            if any(bound in trials.fixed for bound in blocking):
                continue
            if design.tolerances:
                trials = Trials(design, result.plan, field, deadline)
            explore(trials)
            ranges = ranges_where(trials, passes, Spelling(system, decimal))
        except OutOfTime:
            unfinished.append(field)
            continue
        if ranges:
            change, place = min((_change(current, each), place) for place, each in enumerate(ranges))
            text = f"{field} {range_text(ranges[place], brief=True)} (now {trials.spec.show(current, system)})."
            text += f" {LOOSE}" * ranges[place].is_loose
            found.append((field not in judged, change, text))
    texts = [text for *_, text in sorted(found)[:_MOST_HINTS]]
    lines = [f"{'Or with' if place else 'It would pass with'} {text}" for place, text in enumerate(texts)]
    if unfinished:
        lines.append(
            f"This design is slow to judge, so not every field was tried. Ask for one: solve --for {unfinished[0]}."
        )
    return lines


def _change(current: float, target: Range) -> float:
    """As a ratio, so that halving counts as much as doubling."""
    nearest = min(max(current, target.low.value), target.high.value)
    return abs(math.log(nearest / current)) if nearest * current > 0 else math.inf
