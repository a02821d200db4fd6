"""A list that stays short: the first of its items, and the count of all."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

MOST_LISTED = 1_000


@dataclass
class Listed:
    count: int = 0
    items: list[Any] = field(default_factory=list)

    @property
    def is_full(self) -> bool:
        return len(self.items) >= MOST_LISTED

    def add(self, item: Any) -> None:
        self.merge(Listed(1, [item]))

    def merge(self, later: Listed) -> None:
        self.count += later.count
        self.items += later.items[: MOST_LISTED - len(self.items)]

    def to_dict(self) -> dict[str, Any]:
        return {"count": self.count, "listed": self.items}
