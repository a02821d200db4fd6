"""What `select` found: the products that suit each side of a lift, and why the others do not."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from checker.engine.outcome import Verdict
from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.errors import Problem

SELECTION_FORMAT_VERSION = 1

_FIGURES = ("value", "comparison", "limit", "unit", "margin")


@dataclass(slots=True)
class Rejection:
    """A row that is not offered."""

    id: str
    """The product's. A row with none is named by its place."""
    source: Mapping[str, Any]
    verdict: Literal["fail", "incomplete", "invalid"]
    count: int | None = None
    """The number of buffers with which it came nearest to a pass."""
    rules: tuple[RuleResult, ...] = ()
    """What stands in its way at that count, a failure first."""
    problems: tuple[Problem, ...] = ()
    """What stands in its way, where that is no rule."""
    other_rows: tuple[Rejection, ...] = ()
    """The product's other rows."""

    def to_dict(self) -> dict[str, Any]:
        stored: dict[str, Any] = {"id": self.id, "source": self.source, "verdict": self.verdict, "count": self.count}
        stored["rule"] = None
        if self.rules:
            first = self.rules[0]
            stored |= {"rule": first.id, "pack": first.pack, "title": first.title}
            stored |= {name: figure for name in (*_FIGURES, "message") if (figure := getattr(first, name)) is not None}
            stored["other_rules"] = [rule.id for rule in self.rules[1:]]
        if self.problems:
            stored["problems"] = [problem.to_dict() for problem in self.problems]
        if self.other_rows:
            stored["other_rows"] = [row.to_dict() for row in self.other_rows]
        return stored


@dataclass(slots=True)
class Offer:
    """A product that passes, with so many buffers."""

    id: str
    source: Mapping[str, Any]
    type: str
    count: int
    margin: float | None
    """The least among the rules that this buffer bears on, the clearances' too."""
    governing: str | None
    """The rule that has it."""
    price: float | None
    """Of all `count` buffers."""
    warnings: tuple[str, ...]
    unread: Mapping[str, Any]
    """The row's cells that no rule has read."""
    other_rows: tuple[Rejection, ...] = ()
    """The product's rows that do not pass."""

    def to_dict(self) -> dict[str, Any]:
        stored = {name: getattr(self, name) for name in self.__slots__}
        return stored | {"warnings": list(self.warnings), "other_rows": [row.to_dict() for row in self.other_rows]}


@dataclass(frozen=True)
class Selection:
    """Public: `verdict`, `car`, `counterweight`, `rejected`, `chosen`, `result`, `lift`, `notes` and `to_dict`."""

    offers: Mapping[str, list[Offer]]
    """By side, the best first. A lift with no counterweight has only `car`."""
    rejected: Mapping[str, list[Rejection]]
    """By side: the other products."""
    chosen: Mapping[str, Offer]
    """By side: the first choices, or the first pair that passes together. Empty if there is none."""
    result: Result | None
    """The whole lift with the chosen buffers; where no pair passes together, with the first choices."""
    lift: dict[str, Any] | None
    """Its record, if it passes."""
    bare: Result
    """The lift with no buffer."""
    faults: tuple[RuleResult, ...]
    """The rules that it fails whatever its buffers."""
    not_read: tuple[Problem, ...]
    """The parts of the catalogue that gave no rows."""
    notes: tuple[str, ...]
    rows: int
    currency: str | None

    @property
    def car(self) -> list[Offer]:
        return self.offers["car"]

    @property
    def counterweight(self) -> list[Offer]:
        return self.offers.get("counterweight", [])

    @property
    def verdict(self) -> Verdict:
        """That of the whole lift. It fails if a side has no offer."""
        return "fail" if self.result is None else self.result.verdict

    def __bool__(self) -> bool:
        return self.verdict == "pass"

    def __repr__(self) -> str:
        chosen = "".join(f", {side} {offer.count} × {offer.id}" for side, offer in self.chosen.items())
        return f"<Selection: {self.verdict}{chosen}>"

    def to_dict(self) -> dict[str, Any]:
        return {
            "format_version": SELECTION_FORMAT_VERSION,
            "verdict": self.verdict,
            "sides": list(self.offers),
            "chosen": {side: offer.to_dict() for side, offer in self.chosen.items()},
            "car": [offer.to_dict() for offer in self.car],
            "counterweight": [offer.to_dict() for offer in self.counterweight],
            "rejected": [{"serves": side} | row.to_dict() for side, rows in self.rejected.items() for row in rows],
            "faults": [rule.to_dict() for rule in self.faults],
            "rows": self.rows,
            "not_read": [problem.to_dict() for problem in self.not_read],
            "currency": self.currency,
            "notes": list(self.notes),
            "lift": self.lift,
            "result": None if self.result is None else self.result.to_dict(),
        }
