"""What `size` found: a design that passes, or why there is none."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from checker.engine.result import Result

SIZING_FORMAT_VERSION = 1


@dataclass(frozen=True)
class Sizing:
    design: dict[str, Any] | None
    """The whole record, as plain data."""
    result: Result | None
    """Of checking exactly that record."""
    reasons: tuple[str, ...]
    """Why there is no design; empty if there is one."""
    notes: tuple[str, ...]
    """What was assumed, and what was left out."""

    def __bool__(self) -> bool:
        return self.design is not None

    def to_dict(self) -> dict[str, Any]:
        return {
            "format_version": SIZING_FORMAT_VERSION,
            "design": self.design,
            "result": None if self.result is None else self.result.to_dict(),
            "reasons": list(self.reasons),
            "notes": list(self.notes),
        }
