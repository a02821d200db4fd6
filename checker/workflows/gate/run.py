"""Judge many records, and say whether a release may go on."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing
from datetime import UTC, date, datetime
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from checker.errors import InputError, printable, quoted
from checker.findings.gate.baseline import Baseline
from checker.findings.gate.tally import EXAMPLES, GateSummary, Tally
from checker.readers.formats.text import known_encoding
from checker.readers.results import read_results
from checker.readers.tables.batches import Batch, Digest, Notice, Refusal
from checker.readers.tables.column_map import ColumnMap, read_map
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.headers import NoHeader
from checker.readers.tables.record_files import RecordFile, file_batches, find_files
from checker.readers.waivers import read_waivers
from checker.units import DecimalMark, UnitSystem
from checker.workflows.check import (
    FilePath,
    PackPaths,
    Standards,
    check_notation,
    load_library,
    own_pack_files,
    paths_of,
    standard_names,
)
from checker.workflows.gate.judge import Judged, Settings
from checker.workflows.gate.outputs import Outputs
from checker.workflows.gate.workers import Task, judged_in_order

if TYPE_CHECKING:
    from checker.writers.documents.signing import Signer

_MOST_JOBS = 256


def gate(
    paths: FilePath | Iterable[FilePath],
    standards: Standards = None,
    *,
    rules: PackPaths = None,
    strict: bool = False,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
    column_map: FilePath | None = None,
    waivers: FilePath | None = None,
    baseline: FilePath | None = None,
    only_new: bool = False,
    jsonl: FilePath | None = None,
    junit: FilePath | None = None,
    sarif: FilePath | None = None,
    certificates: FilePath | None = None,
    signer: Signer | None = None,
    units: UnitSystem = "si",
    jobs: int = 1,
    progress: Callable[[int], object] | None = None,
) -> GateSummary:
    """Judge every record in files and folders, as `buffercheck gate` does with the options of these names.

    A record that cannot be read is counted as invalid. Raises InputError if there is no record at all, or if the
    map, the waivers, the baseline or an output cannot be used. `progress` is told how many records are done.
    """
    check_notation(decimal, units)
    if jobs.__class__ is not int or not 1 <= jobs <= _MOST_JOBS:
        raise InputError(f"jobs is a whole number from 1 to {_MOST_JOBS}, not {quoted(jobs)}.")
    if only_new and baseline is None:
        raise InputError("--only-new needs a --baseline, to tell what is new.")
    if encoding:
        known_encoding(encoding)
    pack_files = own_pack_files(rules)
    library = load_library(pack_files)
    plain = ColumnNames(library, ColumnMap())
    settings = Settings(
        today(),
        tuple(library.pack(name).id for name in standard_names(standards)),
        tuple(pack_files),
        strict,
        decimal,
        ColumnMap() if column_map is None else read_map(Path(column_map), plain.field),
        () if waivers is None else tuple(read_waivers(Path(waivers))),
        None if baseline is None else Baseline(read_results(os.fspath(baseline))),
        only_new,
        any(path is not None for path in (jsonl, junit, sarif)),
        None if certificates is None else units,
        signer,
    )
    own = [*pack_files, *(Path(path) for path in (column_map, waivers, baseline) if path is not None)]
    names = ColumnNames(library, settings.column_map)
    files, notices = find_files(paths_of(paths), own, names, encoding)
    outputs = Outputs(jsonl, junit, sarif, certificates, units, [*own, *(file.path for file in files)])
    with ExitStack() as stack:
        outputs.open(stack)
        run = Run(settings, outputs.write, [notice.text for notice in notices], progress)
        run.judge_files(files, names, encoding, jobs)
        run.require_records()
        run.notices += outputs.finish(run.files_read)
    return run.summary()


def today() -> date:
    """By the clock, never by SOURCE_DATE_EPOCH, which would bring an expired waiver back."""
    return datetime.now(UTC).date()


class Run:
    """Takes the batches as they are judged, in the order of the input."""

    def __init__(
        self,
        settings: Settings,
        write: Callable[[Judged], None],
        notices: Iterable[str] = (),
        progress: Callable[[int], object] | None = None,
    ) -> None:
        self._settings, self._write, self._progress = settings, write, progress
        self.tally, self.notices = Tally(), list(notices)
        self.files_read: set[str] = set()
        self._unseen = set(settings.baseline.records if settings.baseline else ())
        self.batch_size = 2 if settings.certificates else 250 if settings.detailed else 4_000

    def judge_files(self, files: Iterable[RecordFile], names: ColumnNames, encoding: str | None, jobs: int) -> None:
        headless: list[tuple[Path, Refusal]] = []

        def batches(file: RecordFile) -> Iterator[Batch]:
            try:
                yield from file_batches(file.path, names, self.batch_size, encoding)
            except NoHeader as error:
                refusal = Refusal({"file": printable(file.path.as_posix())}, error.problems)
                if file.named or error.names_a_type:
                    yield refusal
                else:
                    headless.append((file.path, refusal))

        self.judge(chain.from_iterable(map(batches, files)), jobs)
        # A folder also holds the curves and traces that its records name, and only now is it known which they are.
        if unnamed := [refusal for path, refusal in headless if os.path.realpath(path) not in self.files_read]:
            self.judge(unnamed)

    def judge(self, batches: Iterable[Batch], jobs: int = 1) -> None:
        with closing(judged_in_order(self._tasks(batches), self._settings, jobs)) as results:
            for judged in results:
                self._take(judged)

    def _tasks(self, batches: Iterable[Batch]) -> Iterator[Task]:
        for batch in batches:
            if isinstance(batch, Notice):
                self.notices.append(batch.text)
            elif not isinstance(batch, Digest):
                shown = self.tally.examples
                yield batch, [verdict for verdict in ("fail", "incomplete") if len(shown.get(verdict, ())) < EXAMPLES]

    def _take(self, judged: Judged) -> None:
        self.tally.merge(judged.tally)
        self.files_read |= judged.files_read
        self._unseen -= judged.keys
        self._write(judged)
        if self._progress:
            self._progress(self.tally.verdicts.total())

    def require_records(self) -> None:
        if not self.tally.verdicts.total():
            skipped = self.tally.skipped.total()
            cause = f"The map skips all {skipped:,} rows. Check it" if skipped else "Check the paths and the export"
            raise InputError(*self.notices, f"There are no records to judge. {cause}.")

    def summary(self) -> GateSummary:
        settings = self._settings
        expired = tuple(waiver for waiver in settings.waivers if waiver.expires < settings.today)
        unused = tuple(w for w in settings.waivers if w.expires >= settings.today and w not in self.tally.waivers_met)
        gone = len(self._unseen) if settings.baseline else None
        return GateSummary(self.tally, tuple(self.notices), unused, expired, gone)
