"""Approved departures. A waiver lets a failure through a gate, and leaves it a failure."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from checker.records.keys import squash


@dataclass(frozen=True)
class Waiver:
    record: str
    rule: str
    """An id in any pack, or pack/id."""
    reason: str
    approver: str
    expires: date
    """The last day on which it holds."""
    revision: str | None = None
    place: str = ""

    def to_dict(self) -> dict[str, str]:
        return {"reason": self.reason, "approver": self.approver, "expires": self.expires.isoformat()}


class Waivers:
    def __init__(self, waivers: Sequence[Waiver], today: date) -> None:
        self._today = today
        self._by_record: dict[str, list[Waiver]] = defaultdict(list)
        for waiver in waivers:
            self._by_record[waiver.record].append(waiver)

    def __contains__(self, record: object) -> bool:
        return record in self._by_record

    def __bool__(self) -> bool:
        return bool(self._by_record)

    def apply(self, line: dict[str, Any]) -> Iterator[Waiver]:
        """Mark the failures of a stored result. Gives the waivers that met a failure, in force or not.

        What could not be judged is never waived: nobody has seen how far it falls short.
        """
        own = [w for w in self._by_record.get(line["id"], ()) if w.revision in (None, line.get("revision"))]
        for rule in line["rules"] if own else ():
            names = squash(rule["id"]), squash(f"{rule['pack']}/{rule['id']}")
            if rule.get("blocks") == "fail" and (met := [waiver for waiver in own if squash(waiver.rule) in names]):
                latest = max(met, key=lambda waiver: waiver.expires)
                rule["waiver" if latest.expires >= self._today else "expired_waiver"] = latest.to_dict()
                yield from met
