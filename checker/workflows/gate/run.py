"""One run of a gate: it takes the batches as they are judged, in the order of the input."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, suppress
from itertools import chain
from pathlib import Path
from tempfile import gettempdir
from typing import Any

from checker.errors import InputError, printable
from checker.findings.gate.listed import Listed
from checker.findings.gate.summary import GateSummary
from checker.findings.gate.tally import Tally
from checker.findings.gate.twins import Twins
from checker.readers.tables.batches import Batch, Digest, Notice, Refusal
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.folders import RecordFile
from checker.readers.tables.record_files import file_batches
from checker.readers.tables.shapes import NoHeader
from checker.version import VERSION
from checker.workflows.gate.judge import Judged
from checker.workflows.gate.lines import Written
from checker.workflows.gate.settings import Input, Settings
from checker.workflows.gate.workers import Task, judged_in_order
from checker.writers.clock import issue_time
from checker.writers.files import writing

_MOST_NOTICES = 20
_FEWEST_RECORDS, _FEWEST_BATCHES, _BYTES_TO_A_RECORD = 250, 4, 150


class Run:
    def __init__(
        self,
        settings: Settings,
        names: ColumnNames,
        write: Callable[[Written], None],
        progress: Callable[[int], object] | None = None,
    ) -> None:
        self._settings, self._names, self._write, self._progress = settings, names, write, progress
        self._started, self._twins = issue_time(), Twins()
        self._tally, self._notices, self._left_out = Tally(), Listed(), Listed()
        self.inputs = list(settings.house.inputs)
        self.files_read: set[str] = set()

    def close(self) -> None:
        self._twins.close()

    def note(self, notice: Notice) -> None:
        if notice.left_out:
            self._left_out.add({"source": notice.left_out, "reason": notice.text})
        else:
            self._notices.add(notice.text)

    def judge_files(self, files: Iterable[RecordFile], passed_over: Iterable[Notice], jobs: int) -> None:
        headless: list[tuple[Path, Refusal]] = []

        def batches(file: RecordFile) -> Iterator[Batch]:
            try:
                yield from file_batches(
                    file.path, self._names, _batch_size(file.path, self._settings.batch_size), self._settings.encoding
                )
            except NoHeader as error:
                refusal = Refusal({"file": printable(file.path.as_posix())}, error.problems)
                if file.named or error.names_a_type:
                    yield refusal
                else:
                    headless.append((file.path, refusal))

        def is_unread(path: Path | str) -> bool:
            return os.path.realpath(path) not in self.files_read

        self.judge(chain.from_iterable(map(batches, files)), jobs)
        # A folder also holds the curves and traces that its records name, and only now is it known which they are.
        if unnamed := [refusal for path, refusal in headless if is_unread(path)]:
            self.judge(unnamed)
        for notice in passed_over:
            if not notice.left_out or is_unread(notice.left_out["file"]):
                self.note(notice)

    def judge(self, batches: Iterable[Batch], jobs: int = 1) -> None:
        with closing(judged_in_order(self._tasks(batches), self._settings, jobs)) as results:
            for judged in results:
                self._take(judged)

    def _tasks(self, batches: Iterable[Batch]) -> Iterator[Task]:
        for batch in batches:
            if isinstance(batch, Notice):
                self.note(batch)
            elif isinstance(batch, Digest):
                self.inputs.append(Input("export", batch.file, batch.sha256))
            else:
                yield batch, self._tally.wanted()

    def _take(self, judged: Judged) -> None:
        self._tally.merge(judged.tally)
        self.files_read |= judged.files_read
        with writing(gettempdir()):
            self._twins.add(*judged.marks)
        if self._settings.baseline:
            self._settings.baseline.see(judged.keys)
        self._write(judged.written)
        if self._progress:
            self._progress(self._tally.verdicts.total())

    def summary(self) -> GateSummary:
        """Raises InputError if there was no record."""
        tally, today, waivers = self._tally, self._settings.today, self._settings.house.waivers
        left_out = Listed(self._left_out.count, [each["reason"] for each in self._left_out.items])
        notices = (*_capped(self._notices, "more notices"), *_capped(left_out, "more were left out"))
        if not tally.verdicts.total():
            skipped = tally.skipped.total()
            cause = f"The map skips all {skipped:,} rows. Check it" if skipped else "Check the paths and the export"
            raise InputError(*notices, f"There are no records to judge. {cause}.")
        void, stated = [w for w in waivers if w.revision == ""], [w for w in waivers if w.revision != ""]
        expired = [waiver for waiver in stated if waiver.expires < today]
        unused = [waiver for waiver in stated if waiver.expires >= today and waiver not in tally.waivers_met]
        gone = self._settings.baseline.gone() if self._settings.baseline else None
        return GateSummary(tally, notices, unused, expired, void, self._left_out, self._twins.found(), gone)

    def record(self, summary: GateSummary) -> dict[str, Any]:
        """What the stored results say of the run."""
        packs = map(self._names.library.pack, sorted(summary.tally.packs))
        settings = {each.role: each.file for each in self.inputs if each.role != "export"}
        return {
            "started": self._started.isoformat().replace("+00:00", "Z"),
            "checked_on": self._settings.today.isoformat(),
            "buffercheck_version": VERSION,
            "options": self._settings.options() | {role: settings.get(role) for role in ("map", "waivers", "baseline")},
            "inputs": [each._asdict() for each in self.inputs],
            "rule_packs": [pack.outline() for pack in packs],
            **summary.to_dict(),
            "notices": _capped(self._notices, "more notices"),
        }


def _batch_size(path: Path, most: int) -> int:
    """Long batches are the fastest, but a short file of slow records must still be shared among the jobs."""
    with suppress(OSError):
        if path.is_file():
            return min(most, max(_FEWEST_RECORDS, path.stat().st_size // _BYTES_TO_A_RECORD // _FEWEST_BATCHES))
    return most


def _capped(texts: Listed, rest: str) -> list[str]:
    more = texts.count - _MOST_NOTICES
    return texts.items[:_MOST_NOTICES] + [f"… and {more:,} {rest}."] * (more > 0)
