"""Most of a catalogue fails on plain arithmetic. That is found for all rows at once, one rule at a time.

The sieve only ever rules out. Whatever it lets through is judged as `check` would judge it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from checker.engine.bulk import Positions
from checker.engine.outcome import Outcome, blocks, outcome_of
from checker.engine.packs.binding import BoundRule
from checker.engine.plan import Plan
from checker.engine.rule_result import RuleResult, rule_result
from checker.records import Design, Facts
from checker.records.many import floats_of
from checker.workflows.select.columns import Columns, answers
from checker.workflows.select.products import Row


class Sieve:
    def __init__(
        self, columns: Columns, plan: Plan, design: Callable[[Positions], Design], rules: list[BoundRule]
    ) -> None:
        """`design` gives the lift at its nominal values, where every rule must hold whatever the tolerances."""
        self._columns, self._plan, self._design = columns, plan, design
        self._rules = [bound for bound in rules if plan.strict or bound.rule.severity == "requirement"]
        self._facts: dict[tuple[str | None, bytes], Facts] = {}
        self._failed = np.zeros((len(self._rules), len(columns.all)), np.bool_)
        self._values, self._limits = np.full((2, *self._failed.shape), np.nan)
        for place, bound in enumerate(self._rules):
            for positions, outcome in answers(partial(self._outcome, bound), columns.all):
                if outcome and blocks(bound.rule, outcome.status, plan.strict) == "fail":
                    self._failed[place, positions] = True
                    if outcome.value is not None and outcome.limit is not None:
                        self._values[place, positions] = floats_of(outcome.value)
                        self._limits[place, positions] = floats_of(outcome.limit)
        self.passed: Positions = np.flatnonzero(~self._failed.any(axis=0))

    def _outcome(self, bound: BoundRule, positions: Positions) -> Outcome:
        part = bound.part
        if (key := (part, positions.tobytes())) not in self._facts:
            design = self._design(positions)
            self._facts[key] = self._plan.parts[part].facts(design.parts[part]) if part else self._plan.facts(design)
        return outcome_of(bound, self._facts[key])

    def ruled_out(self) -> Iterator[tuple[Row, int, tuple[RuleResult, ...]]]:
        """Each row that fails at every count: with the count at which it fails the fewest rules, and by the least."""
        by_row = (len(self._columns.rows), len(self._columns.counts))
        with np.errstate(all="ignore"):
            shortfalls = np.nan_to_num(np.abs(self._values / self._limits - 1), posinf=0.0).sum(axis=0)
        failures = self._failed.sum(axis=0).reshape(by_row)
        nearest = np.lexsort((shortfalls.reshape(by_row), failures), axis=1)[:, 0]
        rows = np.flatnonzero(failures.all(axis=1))
        positions = rows * by_row[1] + nearest[rows]
        found: list[list[RuleResult]] = [[] for _ in rows]
        design = self._design(self._columns.all)
        for place, bound in enumerate(self._rules):
            failing = np.flatnonzero(self._failed[place, positions])
            figures = (each[place, positions[failing]].tolist() for each in (self._values, self._limits))
            for at, value, limit in zip(failing.tolist(), *figures, strict=True):
                sides = (value, limit) if value == value else (None, None)
                outcome = Outcome("fail" if bound.rule.severity == "requirement" else "warn", *sides)
                found[at].append(rule_result(bound, outcome, self._plan.strict, design))
        for position, rules in zip(positions.tolist(), found, strict=True):
            yield *self._columns.candidate(position), tuple(rules)
