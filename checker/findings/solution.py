"""What `solve` found: the values of one field with which a design passes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from checker.engine.outcome import Verdict
from checker.engine.plan import Plan
from checker.records import Design
from checker.records.fields.numeric import Quantity

SOLUTION_FORMAT_VERSION = 1


@dataclass(frozen=True)
class Cause:
    """What keeps a value from passing: a rule, or without `id`, a reason why the record cannot be judged.

    Public: `message`, `pack`, `id`, `clause`, `part` and `to_dict`.
    """

    message: str
    pack: str | None = None
    id: str | None = None
    clause: str | None = None
    part: str | None = None
    _is_scope: bool = field(default=False, repr=False)
    _only_if_unmet: bool = field(default=False, repr=False)

    @property
    def is_limit(self) -> bool:
        """A rule sets it, and not merely the range of values that can be judged."""
        return self.id is not None and not self._is_scope

    def to_dict(self) -> dict[str, Any]:
        stored = {"pack": self.pack, "id": self.id, "clause": self.clause, "message": self.message}
        return stored | {"part": self.part} if self.part else stored


@dataclass(frozen=True)
class End:
    """One end of a range. Both its forms are rounded inwards, and were judged as rounded."""

    value: float
    """In SI."""
    text: str
    """With its unit, to be typed into the record."""
    set_by: tuple[Cause, ...]
    """What stands in the way just beyond it. Empty at the end of the field's physical range."""

    def to_dict(self) -> dict[str, Any]:
        return {"value": self.value, "text": self.text, "set_by": [cause.to_dict() for cause in self.set_by]}


@dataclass(frozen=True)
class Range:
    low: End
    high: End

    @property
    def is_loose(self) -> bool:
        """Whether an end is set only by rules that catch the absurd, so that a value just inside it may be unsafe."""
        return any(end.set_by and all(cause._only_if_unmet for cause in end.set_by) for end in (self.low, self.high))

    def to_dict(self) -> dict[str, Any]:
        return {"low": self.low.to_dict(), "high": self.high.to_dict()}


@dataclass(frozen=True)
class Obstacle:
    cause: Cause
    met_in: tuple[Range, ...]
    """Where this alone would not stand in the way. Empty if it does at every value."""

    def to_dict(self) -> dict[str, Any]:
        return self.cause.to_dict() | {"met_in": [each.to_dict() for each in self.met_in]}


@dataclass(frozen=True)
class Solution:
    """Public: `field`, `unit`, `current`, `ranges`, `obstacles`, `verdict`, `notes` and `to_dict`."""

    design: Design = field(repr=False)
    plan: Plan = field(repr=False)
    field: str
    ranges: tuple[Range, ...]
    obstacles: tuple[Obstacle, ...]
    """Why no value passes; empty if one does."""
    verdict: Verdict
    """The best that any value gets."""
    notes: tuple[str, ...]

    def __bool__(self) -> bool:
        return bool(self.ranges)

    @property
    def spec(self) -> Quantity:
        spec = self.design.absorber.fields[self.field]
        assert isinstance(spec, Quantity)
        return spec

    @property
    def unit(self) -> str:
        return self.spec.kind.si

    @property
    def current(self) -> float | None:
        """The record's own value, or the default."""
        value: float | None = self.design.values.get(self.field, self.spec.default)
        return value

    def to_dict(self) -> dict[str, Any]:
        return {
            "format_version": SOLUTION_FORMAT_VERSION,
            "id": self.design.values.get("id"),
            "type": self.design.absorber.name,
            "packs": [bound.pack.id for bound in self.plan.packs],
            "strict": self.plan.strict,
            "field": self.field,
            "unit": self.unit,
            "current": self.current,
            "verdict": self.verdict,
            "ranges": [each.to_dict() for each in self.ranges],
            "obstacles": [each.to_dict() for each in self.obstacles],
            "notes": list(self.notes),
        }
