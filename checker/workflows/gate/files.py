"""The gate on files and folders."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from checker.errors import InputError, quoted
from checker.findings.gate.lines import Line
from checker.findings.gate.runs import Runs
from checker.findings.gate.summary import GateSummary
from checker.readers.formats.decoder import known_encoding
from checker.readers.issuer import IssuerSource
from checker.readers.tables.batches import Notice
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.folders import find_files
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
from checker.workflows.gate.outputs import Outputs
from checker.workflows.gate.run import Run
from checker.workflows.gate.settings import Input, Settings, file_name, read_house
from checker.workflows.gate.workers import check_jobs

if TYPE_CHECKING:
    from checker.findings.gate.baseline import Baseline
    from checker.writers.documents.signing import Signer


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
    no_worse: bool = False,
    jsonl: FilePath | None = None,
    junit: FilePath | None = None,
    sarif: FilePath | None = None,
    brief: bool = False,
    certificates: FilePath | None = None,
    signer: Signer | None = None,
    issuer: IssuerSource = None,
    units: UnitSystem = "si",
    jobs: int = 1,
    progress: Callable[[int], object] | None = None,
) -> GateSummary:
    """Judge every record in files and folders, as `buffercheck gate` does with the options of these names.

    A record that cannot be read is counted as invalid. Raises InputError if there is no record at all, or if the
    map, the waivers, the baseline or an output cannot be used. `progress` is told how many records are done.
    """
    check_notation(decimal, units)
    check_jobs(jobs)
    if (only_new or no_worse) and baseline is None:
        option, what = ("--only-new", "is new") if only_new else ("--no-worse", "has grown worse")
        raise InputError(f"{option} needs a --baseline, to tell what {what}.")
    if encoding:
        known_encoding(encoding)
    pack_files = tuple(own_pack_files(rules))
    library = load_library(pack_files)
    chosen = tuple(library.pack(name).id for name in standard_names(standards))
    house = read_house(library, column_map, waivers, issuer)
    named = {"jsonl": jsonl, "junit": junit, "sarif": sarif, "certificates": certificates}
    targets = {name: Path(path) for name, path in named.items() if path is not None}
    own = [
        *pack_files,
        *(Path(path) for path in (column_map, waivers, baseline, *house.issuer.files) if path is not None),
    ]
    names = ColumnNames(library, house.column_map)
    files, passed_over = find_files(paths_of(paths), own, names, encoding)
    with ExitStack() as stack:
        outputs = Outputs(targets, [*own, *(file.path for file in files)], stack)
        earlier = None if baseline is None else _empty_baseline(stack)
        choices = earlier, bool(only_new), bool(no_worse), bool(brief), units, frozenset(targets), signer
        settings = Settings(chosen, pack_files, bool(strict), decimal, encoding, house, *choices)
        run = stack.enter_context(closing(Run(settings, names, outputs.write, progress)))
        if brief and jsonl is None and junit is None:
            run.note(Notice("--brief shortens only --jsonl and --junit, and neither was asked for."))
        if earlier and baseline is not None:
            earlier.store(_earlier_results(baseline, run))
        run.judge_files(files, passed_over, jobs)
        summary = run.summary()
        notices = outputs.finish(run.record(summary), run.files_read)
    return replace(summary, notices=(*summary.notices, *notices))


def _empty_baseline(stack: ExitStack) -> Baseline:
    from checker.findings.gate.baseline import Baseline

    return stack.enter_context(closing(Baseline(Path(stack.enter_context(TemporaryDirectory())) / "baseline")))


def _earlier_results(path: FilePath, run: Run) -> Iterator[Line]:
    from checker.readers.results.files import read_results

    runs, digest, name = Runs(), hashlib.sha256(), file_name(path)
    for line in read_results(os.fspath(path), digest.update):
        runs.add(line)
        yield line
    run.inputs.append(Input("baseline", name, digest.hexdigest()))
    if runs.fault:
        run.note(Notice(f"The baseline {quoted(name)}: {runs.fault}"))
    if runs.brief:
        limits = "of a record that passed, only the governing margin can be compared, and only if it has an id"
        run.note(Notice(f"The baseline {quoted(name)} is brief: {limits}."))
