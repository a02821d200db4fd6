"""One design, judged at many values of one field."""

from __future__ import annotations

import ast
import math
import time
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from checker.engine.formula.tables import read_quantity
from checker.engine.outcome import Outcome, Status, Verdict
from checker.engine.packs.binding import BoundRule
from checker.engine.plan import Plan
from checker.engine.result import Result
from checker.engine.settled import Settled
from checker.findings.solution import Cause
from checker.records import Design
from checker.records.fields.numeric import Quantity
from checker.records.fields.tolerance import Toleranced

Blocker = BoundRule | tuple[str, ...] | str
"""A rule, the fields of a conflict, or a gap."""


class Trial(NamedTuple):
    value: float
    verdict: Verdict | None
    """None if the record would be refused."""
    blockers: tuple[Blocker, ...]
    statuses: tuple[Status, ...]
    slacks: tuple[float | None, ...]
    """This and `statuses` are of the rules that read the field and can block. A slack is negative when unmet."""
    refusal: str = ""


class OutOfTime(Exception):
    """The search has used the processor time that it was given."""


class Trials:
    """What does not depend on the field, such as the analysis of a long trace, is computed once for all values."""

    def __init__(self, design: Design, plan: Plan, field: str, deadline: float = math.inf) -> None:
        """`deadline` is on the clock of `time.thread_time`."""
        spec = design.fields[field]
        assert isinstance(spec, Quantity)
        self.design, self.plan, self.field, self.spec, self._deadline = design, plan, field, spec, deadline
        self.tried: dict[float, Trial] = {}
        self._settled = plan.settle(design, [field])
        common = [outcome for each in (self._settled, *self._settled.parts.values()) for outcome in each.outcomes]
        self.fixed = {bound: fixed for bound, fixed in zip(plan.rules, common, strict=True) if fixed}
        """The rules that have the same outcome at every value."""
        self._watched = [b for b in plan.rules if b not in self.fixed and (plan.strict or b.rule.severity != "warning")]

    def at(self, value: float) -> Trial:
        if value not in self.tried:
            if time.thread_time() > self._deadline:
                raise OutOfTime
            self.tried[value] = self._judge(value)
        return self.tried[value]

    def in_order(self) -> list[Trial]:
        return [self.tried[value] for value in sorted(self.tried)]

    def _with(self, value: float) -> Design:
        """A tolerance stays on the field."""
        own = self.design.values.get(self.field)
        moved = own.about(value) if isinstance(own, Toleranced) else value
        return Design(self.design.absorber, {**self.design.values, self.field: moved})

    def _judge(self, value: float) -> Trial:
        design = self._with(value)
        try:
            conflict = next(design.conflicts(), None)
            if isinstance(moved := design.values[self.field], Toleranced):
                self.spec.check_ends(moved)
        except ValueError:
            return Trial(value, None, ((self.field,),), (), (), "The value is outside the field's physical range.")
        if conflict:
            refusal = f'The record would be refused at "{conflict.fields[0]}": {conflict.message}'
            return Trial(value, None, (conflict.fields,), (), (), refusal)
        evaluation = self.plan.evaluate(design, self._settled)
        outcomes, conclusion = dict(zip(self.plan.rules, evaluation.outcomes, strict=True)), evaluation.conclusion
        blockers: tuple[Blocker, ...] = (*(finding.rule for finding in conclusion.findings), *conclusion.gaps)
        watched = tuple([outcomes[bound].status for bound in self._watched])
        slacks = tuple([_slack(bound, outcomes[bound]) for bound in self._watched])
        return Trial(value, conclusion.verdict, blockers, watched, slacks)

    def cause(self, blocker: Blocker, trial: Trial) -> Cause:
        if not isinstance(blocker, BoundRule):
            return Cause(trial.refusal or str(blocker))
        rule, message = blocker.rule, f"{blocker.rule.title}."
        outcome = self.fixed.get(blocker)
        if (outcome.status if outcome else trial.statuses[self._watched.index(blocker)]) not in ("fail", "warn"):
            judged = Result(self._with(trial.value), self.plan)
            message += f" {judged.rules[self.plan.rules.index(blocker)].message}"
        return Cause(
            message, rule.pack, rule.id, blocker.clause, blocker.part, rule.severity == "scope", rule.only_if_unmet
        )

    def landmarks(self) -> Iterator[float]:
        """What the packs compare the field with, and their tables' keys: a rule can change at one such point alone."""
        yield from self._landmarks(self.plan, self._settled, self.field)
        for part, settled in self._settled.parts.items():
            yield from self._landmarks(self.plan.parts[part], settled, self.field.removeprefix(f"{part}."))

    def _landmarks(self, plan: Plan, settled: Settled, field: str) -> Iterator[float]:
        for pack in plan.own_packs:
            formulas = [*pack.lets.values(), *(f for bound in pack.rules for f in (*bound.conditions, bound.check))]
            for formula in formulas:
                for side in _compared_with(field, formula.tree):
                    if isinstance(value := settled.ask(formula.part(side).evaluate), int | float):
                        yield value
            for table in pack.vocabulary.tables.values():
                if table.key_kind and table.key_kind.dimension == self.spec.kind.dimension:
                    for key in table:
                        with suppress(ValueError):
                            yield read_quantity(key)[0]


def _compared_with(field: str, tree: ast.expr) -> Iterator[ast.expr]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Compare):
            for one, other in ((node.left, node.comparators[0]), (node.comparators[0], node.left)):
                if isinstance(one, ast.Name) and one.id == field:
                    yield other


def _slack(bound: BoundRule, outcome: Outcome) -> float | None:
    if outcome.value is None or outcome.limit is None:
        return None
    distance = abs(outcome.value - outcome.limit) / (abs(outcome.limit) or 1.0)
    return distance if outcome.status == "pass" else -distance
