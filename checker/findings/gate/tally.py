"""What a gate found, in counts and a few examples. It stays small, however many the records are."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.engine.conclusion import Conclusion
from checker.findings.gate.lines import Line, blockers, is_let_through, is_waived, rule_name
from checker.findings.gate.listed import MOST_LISTED, Listed
from checker.findings.gate.waivers import Waiver

EXAMPLES = 20
"""How many records of each kind are kept to be shown."""
CHANGES = ("new", "worse", "mended", "shrunk", "lost")

_SUMMED = ("verdicts", "stopping", "unmet", "defaults", "unjudged", "kinds", "alone", "packs", "waivers_met")


class Unmet(NamedTuple):
    pack: str
    id: str
    clause: str | None
    status: str


@dataclass
class Tally:
    verdicts: Counter[str] = field(default_factory=Counter)
    stopping: Counter[str] = field(default_factory=Counter)
    unmet: Counter[Unmet] = field(default_factory=Counter)
    skipped: Counter[str] = field(default_factory=Counter)
    defaults: Counter[str] = field(default_factory=Counter)
    unjudged: Counter[str] = field(default_factory=Counter)
    kinds: Counter[str] = field(default_factory=Counter)
    """Of the records that are waived, or have one of the `CHANGES`."""
    alone: Counter[str] = field(default_factory=Counter)
    """Of the records that were not judged in columns, by why."""
    examples: dict[str, list[Line]] = field(default_factory=dict)
    """By verdict, those that stop the gate; and by kind."""
    skipped_parts: Listed = field(default_factory=Listed)
    let_through: Listed = field(default_factory=Listed)
    """By the baseline."""
    packs: set[str] = field(default_factory=set)
    unread_columns: set[str] = field(default_factory=set)
    waivers_met: set[Waiver] = field(default_factory=set)

    def count(self, conclusion: Conclusion, records: int) -> None:
        """Records that were judged, whether or not they stop the gate."""
        self.verdicts[conclusion.verdict] += records
        self.packs |= conclusion.packs
        self.defaults.update(dict.fromkeys(conclusion.defaults, records))
        self.unjudged.update(dict.fromkeys(conclusion.unjudged, records))
        unmet = (Unmet(f.rule.rule.pack, f.rule.rule.id, f.rule.clause, f.status) for f in conclusion.findings)
        self.unmet.update(dict.fromkeys(unmet, records))

    def add(self, line: Line, stops_as: str | None) -> None:
        """What the gate has made of one record."""
        if stops_as:
            self.stopping[stops_as] += 1
            self.show(stops_as, line)
        elif is_let_through(line):
            named = {key: line[key] for key in ("id", "revision", "verdict", "source") if key in line}
            self.let_through.add(named | {"rules": [rule_name(r) for r in blockers(line) if "let_through" in r]})
        kinds = [kind for kind in CHANGES if line["change"][kind]] if "change" in line else []
        for kind in kinds + ["waived"] * is_waived(line):
            self.kinds[kind] += 1
            self.show(kind, line)

    def show(self, kind: str, line: Line) -> None:
        if len(shown := self.examples.setdefault(kind, [])) < EXAMPLES:
            shown.append(line)

    def wanted(self) -> list[str]:
        """The verdicts of which it has room for examples, and "skipped" if it has room for those."""
        verdicts = [verdict for verdict in ("fail", "incomplete") if len(self.examples.get(verdict, ())) < EXAMPLES]
        return verdicts + ["skipped"] * (not self.skipped_parts.is_full)

    def merge(self, later: Tally) -> None:
        for name in _SUMMED:
            getattr(self, name).update(getattr(later, name))
        for reason, rows in later.skipped.items():
            has_room = reason in self.skipped or len(self.skipped) < MOST_LISTED
            self.skipped[reason if has_room else "the value is another"] += rows
        self.skipped_parts.merge(later.skipped_parts)
        self.let_through.merge(later.let_through)
        self.unread_columns = set(sorted(self.unread_columns | later.unread_columns)[:MOST_LISTED])
        for kind, lines in later.examples.items():
            for line in lines:
                self.show(kind, line)
