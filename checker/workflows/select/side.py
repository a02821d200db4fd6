"""Every row at every count, as the buffer of one side of the lift."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

import numpy as np

from checker.engine.bulk import Positions
from checker.errors import InputError, Problem
from checker.findings.selection import Offer, Rejection
from checker.records import Design
from checker.records.fields.textual import Choice, Flag
from checker.workflows.select.columns import Columns, answers, columns_of
from checker.workflows.select.place import Place, Trial
from checker.workflows.select.products import Row
from checker.workflows.select.sieve import Sieve
from checker.workflows.select.site import Site, Values

_FEWEST = 4
"""Fewer candidates are judged faster one at a time."""


class Side:
    def __init__(self, site: Site, slot: str, counts: Sequence[int], other: Values | None = None) -> None:
        """`other` holds the values of the other buffer. Without it, the rules that need that buffer wait."""
        self._site, self._place, self._counts = site, Place(site, slot, other), counts
        self.offers: dict[Row, list[Offer]] = {}
        """Of each row that passes: at its least count, and at greater ones as far as they were tried."""
        self.rejections: dict[Row, Rejection] = {}

    def judge(self, rows: Sequence[Row], *, every_count: bool = False) -> Side:
        fitting = []
        for row in rows:
            if problems := row.problems or tuple(self._place.misfits(row)):
                verdict: Literal["invalid", "fail"] = "invalid" if row.problems else "fail"
                self.rejections[row] = Rejection(row.id, row.source, verdict, problems=problems)
            else:
                fitting.append(row)
        members = self._site.absorber.members
        for columns in columns_of(fitting, self._counts, lambda t, n: isinstance(members[t].fields[n], Choice | Flag)):
            try:
                self._judge_alike(columns, every_count)
            except InputError as error:
                self.rejections |= {
                    r: Rejection(r.id, r.source, "invalid", problems=error.problems) for r in columns.rows
                }
        return self

    def _judge_alike(self, columns: Columns, every_count: bool) -> None:
        site, place = self._site, self._place

        def design(positions: Positions, *, nominal: bool = False) -> Design:
            return place.design(columns.type, *columns.values(positions), nominal=nominal)

        plan = site.library.plan(design(columns.all), site.standards, strict=site.strict)
        sieve = Sieve(columns, plan, lambda positions: design(positions, nominal=True), place.rules(plan))
        for row, count, failed in sieve.ruled_out():
            self.rejections[row] = Rejection(row.id, row.source, "fail", count, failed)

        trials: dict[int, Trial] = {}
        member = site.absorber.members[columns.type]
        is_plain = np.array([Design(member, row.values).is_plain for row in columns.rows]).repeat(len(self._counts))
        together = sieve.passed[is_plain[sieve.passed]]
        for positions, trial in answers(lambda at: place.trial(design(at)), together, _FEWEST):
            if trial:
                trials |= zip(positions.tolist(), trial.each(len(positions)), strict=True)
        for position in sieve.passed.tolist():
            row, count = columns.candidate(position)
            if every_count or row not in self.offers:
                self._decide(row, count, trials.get(position))

    def _decide(self, row: Row, count: int, trial: Trial | None) -> None:
        trial = trial or self._place.trial(self._place.design(row.type, row.values, count))
        if trial.conflicts:
            rejection = Rejection(row.id, row.source, "invalid", count, problems=trial.conflicts)
        elif trial.obstacles or trial.gaps:
            fails, gaps = any(rule.blocks == "fail" for rule in trial.obstacles), tuple(map(Problem, trial.gaps))
            rejection = Rejection(row.id, row.source, "fail" if fails else "incomplete", count, trial.obstacles, gaps)
        elif doubts := tuple(self._place.doubts(row, count, trial)):
            rejection = Rejection(row.id, row.source, "incomplete", count, problems=doubts)
        else:
            governing, margin = min(trial.margins, key=lambda pair: pair[1], default=(None, None))
            price = row.price and round(row.price.amount * count, 6)
            offer = Offer(row.id, row.source, row.type, count, margin, governing, price, trial.warnings, row.unread)
            self.offers.setdefault(row, []).append(offer)
            self.rejections.pop(row, None)
            return
        if row not in self.offers:
            self.rejections[row] = min(self.rejections.get(row, rejection), rejection, key=remoteness)


def remoteness(rejection: Rejection) -> tuple[int, bool, int, float]:
    """How far it is from a pass."""
    shortfall = -sum(rule.margin or 0.0 for rule in rejection.rules)
    verdict = ("incomplete", "fail", "invalid").index(rejection.verdict)
    return verdict, not rejection.rules, len(rejection.rules), shortfall
