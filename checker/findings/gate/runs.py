"""Whether stored results are whole. The last result of a run carries its record, which counts the others."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

from checker.findings.gate.lines import Line, is_brief

RunRecord = Mapping[str, Any]

_MOST_RUNS = 20


class Runs:
    """Several files of results may have been joined."""

    def __init__(self) -> None:
        self.records: list[RunRecord] = []
        """The first few."""
        self.count = self.brief = 0
        self._since: Counter[tuple[str, bool]] = Counter()
        self._mismatch: str | None = None

    def add(self, line: Line) -> None:
        self._since[line["verdict"], line["blocking"]] += 1
        self.brief += is_brief(line)
        if "run" in line:
            self._close(line["run"])

    def _close(self, run: RunRecord) -> None:
        found, self._since, self.count = self._since, Counter(), self.count + 1
        self.records = [*self.records, run][:_MOST_RUNS]
        counts = {verdict: found[verdict, False] + found[verdict, True] for verdict in run["counts"]}
        if found.total() != run["records"]:
            self._mismatch = (
                f"The results are not those of a whole run: it judged {run['records']:,} records, "
                f"and {found.total():,} are here."
            )
        elif counts != run["counts"] or sum(n for (_, blocks), n in found.items() if blocks) != run["blocking"]:
            self._mismatch = "The results were changed after the run: their verdicts are not those that it counted."

    @property
    def fault(self) -> str | None:
        """Why the results may not be all that there were."""
        if self._mismatch or not self._since:
            return self._mismatch
        if self.count:
            return f"The results are cut short: the last {self._since.total():,} have no record of their run."
        return (
            "The results have no record of their run. They are cut short, or are from an earlier release, "
            "so records may be missing, and what was skipped or left out is not known."
        )
