"""The outcome of a gate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.errors import EXIT_STATUS
from checker.findings.gate.lines import VERDICTS
from checker.findings.gate.listed import Listed
from checker.findings.gate.tally import CHANGES, Tally, Unmet
from checker.findings.gate.waivers import Waiver

SUMMARY_FORMAT_VERSION = 1


@dataclass(frozen=True)
class GateSummary:
    """Public: `counts`, `blocking`, `waived`, `skipped`, `exit_status`, `notices` and `to_dict`."""

    tally: Tally = field(repr=False)
    notices: tuple[str, ...]
    unused_waivers: Sequence[Waiver] = field(repr=False)
    expired_waivers: Sequence[Waiver] = field(repr=False)
    void_waivers: Sequence[Waiver] = field(repr=False)
    """Those whose revision is blank."""
    left_out: Listed = field(repr=False)
    """Files, sheets and rows that were not read, as they hold no record."""
    twins: Listed = field(repr=False)
    gone: Listed | None = field(repr=False)
    """The baseline's records that were not among these. None without a baseline."""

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
        def listed(waivers: Sequence[Waiver]) -> list[dict[str, Any]]:
            return [{"record": waiver.record, "rule": waiver.rule_name, **waiver.to_dict()} for waiver in waivers]

        tally = self.tally
        return {
            "format_version": SUMMARY_FORMAT_VERSION,
            "passed": bool(self),
            "exit_status": self.exit_status,
            "records": tally.verdicts.total(),
            "counts": self.counts,
            "blocking": self.blocking,
            "waived": self.waived,
            "skipped": dict(sorted(tally.skipped.items())),
            "defaults": dict(sorted(tally.defaults.items())),
            "unjudged": dict(sorted(tally.unjudged.items())),
            "packs": sorted(tally.packs),
            "unmet": [rule._asdict() | {"records": records} for rule, records in self.unmet],
            "unused_waivers": listed(self.unused_waivers),
            "expired_waivers": listed(self.expired_waivers),
            "void_waivers": listed(self.void_waivers),
            "changes": self.gone and {kind: tally.kinds[kind] for kind in CHANGES} | {"gone": self.gone.count},
            "skipped_parts": tally.skipped_parts.to_dict(),
            "left_out": self.left_out.to_dict(),
            "unread_columns": sorted(tally.unread_columns),
            "conflicting_parts": self.twins.to_dict(),
            "let_through": tally.let_through.to_dict(),
            "gone": (self.gone or Listed()).to_dict(),
            "notices": list(self.notices),
        }
