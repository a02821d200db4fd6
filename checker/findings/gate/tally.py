"""What a gate found, in counts and a few examples. It stays small, however many the records are."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.engine.conclusion import Conclusion
from checker.errors import EXIT_STATUS
from checker.findings.gate.lines import VERDICTS, Line, applied_packs, blockers, is_waived
from checker.findings.gate.waivers import Waiver

SUMMARY_FORMAT_VERSION = 1
EXAMPLES = 20
"""How many records of each kind are kept to be shown."""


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
    kinds: Counter[str] = field(default_factory=Counter)
    """Of the records that are waived, new, mended or shrunk."""
    examples: dict[str, list[Line]] = field(default_factory=dict)
    """By verdict, those that stop the gate; and by kind."""
    packs: set[str] = field(default_factory=set)
    waivers_met: set[Waiver] = field(default_factory=set)

    def count(self, conclusion: Conclusion, records: int) -> None:
        """Records whose figures nobody needs."""
        self.verdicts[conclusion.verdict] += records
        self.packs |= conclusion.packs
        self.defaults.update(dict.fromkeys(conclusion.defaults, records))
        if conclusion.verdict != "pass":
            self.stopping[conclusion.verdict] += records
        for bound, status, _ in conclusion.findings:
            self.unmet[Unmet(bound.rule.pack, bound.rule.id, bound.clause, status)] += records

    def add(self, line: Line, stops_as: str | None) -> None:
        self.verdicts[line["verdict"]] += 1
        self.packs |= applied_packs(line)
        self.unmet.update(Unmet(rule["pack"], rule["id"], rule["clause"], rule["status"]) for rule in blockers(line))
        if stops_as:
            self.stopping[stops_as] += 1
            self.show(stops_as, line)
        kinds = [kind for kind in ("new", "mended", "shrunk") if line.get("change", {}).get(kind)]
        for kind in kinds + ["waived"] * is_waived(line):
            self.kinds[kind] += 1
            self.show(kind, line)

    def show(self, kind: str, line: Line) -> None:
        if len(shown := self.examples.setdefault(kind, [])) < EXAMPLES:
            shown.append(line)

    def merge(self, later: Tally) -> None:
        for name in ("verdicts", "stopping", "unmet", "skipped", "defaults", "kinds", "packs", "waivers_met"):
            getattr(self, name).update(getattr(later, name))
        for kind, lines in later.examples.items():
            for line in lines:
                self.show(kind, line)


@dataclass(frozen=True)
class GateSummary:
    """Public: `counts`, `blocking`, `waived`, `skipped`, `exit_status`, `notices` and `to_dict`."""

    tally: Tally = field(repr=False)
    notices: tuple[str, ...]
    unused_waivers: tuple[Waiver, ...] = field(default=(), repr=False)
    expired_waivers: tuple[Waiver, ...] = field(default=(), repr=False)
    gone: int | None = field(default=None, repr=False)
    """How many of the baseline's records were not among these. None without a baseline."""

    def __bool__(self) -> bool:
        return self.exit_status == 0

    @property
    def counts(self) -> dict[str, int]:
        """By verdict. A waived failure counts as a failure."""
        return {verdict: self.tally.verdicts[verdict] for verdict in VERDICTS}

    @property
    def blocking(self) -> int:
        return self.tally.stopping.total()

    @property
    def waived(self) -> int:
        return self.tally.kinds["waived"]

    @property
    def skipped(self) -> int:
        return self.tally.skipped.total()

    @property
    def exit_status(self) -> int:
        return next((status for verdict, status in EXIT_STATUS.items() if self.tally.stopping[verdict]), 0)

    @property
    def unmet(self) -> list[tuple[Unmet, int]]:
        return sorted(self.tally.unmet.items(), key=lambda pair: (-pair[1], pair[0].pack, pair[0].id, str(pair[0])))

    def to_dict(self) -> dict[str, Any]:
        def listed(waivers: tuple[Waiver, ...]) -> list[dict[str, str]]:
            return [{"record": waiver.record, "rule": waiver.rule, **waiver.to_dict()} for waiver in waivers]

        changes = {kind: self.tally.kinds[kind] for kind in ("new", "mended", "shrunk")} | {"gone": self.gone}
        return {
            "format_version": SUMMARY_FORMAT_VERSION,
            "passed": bool(self),
            "exit_status": self.exit_status,
            "records": self.tally.verdicts.total(),
            "counts": self.counts,
            "blocking": self.blocking,
            "waived": self.waived,
            "skipped": dict(sorted(self.tally.skipped.items())),
            "defaults": dict(sorted(self.tally.defaults.items())),
            "packs": sorted(self.tally.packs),
            "unmet": [rule._asdict() | {"records": records} for rule, records in self.unmet],
            "unused_waivers": listed(self.unused_waivers),
            "expired_waivers": listed(self.expired_waivers),
            "changes": None if self.gone is None else changes,
            "notices": list(self.notices),
        }
