"""What a check found of one rule."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from operator import attrgetter
from typing import Any

from checker.engine.outcome import Block, Outcome, Status, blocks, margin
from checker.engine.packs.binding import BoundRule
from checker.engine.packs.pack import Severity
from checker.records import Absorber, Design, Figure
from checker.records.unknown import Unknown, Ways
from checker.units import Kind

_DETAILS = ("blocks", "value", "comparison", "limit", "unit", "margin", "message")
_details = attrgetter(*_DETAILS)


@dataclass(slots=True)
class RuleResult:
    """One rule's outcome. `value` and `limit` are in the SI `unit`; a yes/no rule has neither."""

    pack: str
    id: str
    clause: str | None
    title: str
    severity: Severity
    status: Status
    blocks: Block | None
    """The verdict that this rule forces, if it stands in the way of a pass."""
    value: float | None
    comparison: str | None
    limit: float | None
    kind: Kind | None = field(repr=False)
    """How reports show the two sides; not public."""
    margin: float | None
    """The distance to the limit as a share of it, negative when unmet. None where the limit is zero."""
    missing: tuple[str, ...]
    """The fields that would supply an absent input. `message` says which of them are alternatives."""
    message: str | None
    basis: str
    source: str
    part: str | None = None
    """The part of the design that it judges, such as `car_buffer`."""
    corner: tuple[Figure, ...] = ()
    """Under tolerances: the values at which it is worst off, and to which `value`, `limit` and `margin` belong."""
    nominal_margin: float | None = None
    """Beside a `corner`: the margin at the nominal values."""

    @property
    def unit(self) -> str | None:
        return self.kind.si if self.kind else None

    def to_dict(self) -> dict[str, Any]:
        stored: dict[str, Any] = {
            "pack": self.pack,
            "id": self.id,
            "clause": self.clause,
            "title": self.title,
            "severity": self.severity,
            "status": self.status,
            "basis": self.basis,
            "source": self.source,
        }
        if self.part:
            stored["part"] = self.part
        if self.corner:
            stored |= {"corner": stored_figures(self.corner), "nominal_margin": self.nominal_margin}
        if self.status != "not_applicable":
            for key, item in zip(_DETAILS, _details(self), strict=True):
                if item is not None:
                    stored[key] = item
            if self.missing:
                stored["missing"] = list(self.missing)
        return stored


def stored_figures(figures: Iterable[Figure]) -> Mapping[str, Any]:
    return {
        f.name: {"value": list(f.value) if isinstance(f.value, tuple) else f.value, "unit": f.kind.si} for f in figures
    }


def rule_result(bound: BoundRule, outcome: Outcome, strict: bool, design: Design) -> RuleResult:
    rule, comparison = bound.rule, bound.comparison
    status, value, limit, unknown = outcome
    share = message = None
    missing: tuple[str, ...] = ()
    if unknown is not None:
        missing, message = _lack(unknown, design.absorber, bound.part)
        if not unknown.error and all(name in design.values for name in missing):
            message = f"The {_listed(missing) if missing else 'record'} does not show this: see the notes."
    elif comparison and value is not None and limit is not None:
        share = margin(value, comparison.sign, limit, status == "pass")
    if unknown is None and status == "error":
        message = "The design is outside the range of the method, so it cannot be judged by it."
    if status == "not_applicable":
        comparison = None
    return RuleResult(
        rule.pack, rule.id, bound.clause, rule.title, rule.severity, status, blocks(rule, status, strict), value,
        comparison.sign if comparison else None, limit, comparison.kind if comparison else None, share, missing,
        message, rule.basis, rule.source, bound.part,
    )  # fmt: skip


@lru_cache(1024)
def _lack(unknown: Unknown, absorber: Absorber, part: str | None) -> tuple[tuple[str, ...], str]:
    ways = tuple(tuple(absorber.outer(part, name) for name in way) for way in unknown.ways)
    fields = dict.fromkeys(name for way in ways for name in way if name in absorber.fields)
    return tuple(fields), unknown.error or _mend(ways)


def _mend(ways: Ways) -> str:
    """
    >>> _mend((("stroke", "curve"), ("stroke", "exponent", "coefficient")))
    'Add stroke, and one of: curve; exponent and coefficient.'
    """
    shared = [name for name in ways[0] if all(name in way for way in ways)]
    if len(ways) == 1:
        return f"Add {_listed(shared)}."
    options = "; ".join(_listed([name for name in way if name not in shared]) for way in ways)
    return f"Add {', '.join(shared)}, and one of: {options}." if shared else f"Add one of: {options}."


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
