from __future__ import annotations

import os
from pathlib import Path

import click

from checker.cli import options, signing
from checker.units import DecimalMark, UnitSystem
from checker.workflows.gate import files as workflow
from checker.writers.console.gate import print_summary
from checker.writers.console.progress import progress_line
from checker.writers.console.terminal import console


@click.command()
@click.argument(
    "paths",
    nargs=-1,
    required=True,
    type=Path,
    metavar="PATH...",
    help='Tables, workbooks, JSON or XML, folders, or "-".',
)
@options.standard
@options.rules
@options.strict
@options.column_map
@options.waivers
@options.file("--baseline", help="The --jsonl of an earlier run, to show what has changed.")
@options.flag("--only-new", help="Only what is new since the baseline blocks.")
@options.flag("--no-worse", help="An old failure that has grown blocks too.")
@options.file("--jsonl", help="Write every result, one to a line.")
@options.file("--junit", help="Write JUnit XML.")
@options.file("--sarif", help="Write the problems that are not waived as SARIF.")
@options.flag("--brief", help="In --jsonl and --junit, only the unmet rules.")
@options.file("--certificates", metavar="DIR", help="Write each record's certificate.")
@options.issuer
@signing.sign
@signing.password_file
@click.option("--jobs", "-j", type=int, metavar="N", help="Processes to judge in: 1, or up to 4 for --certificates.")
@options.output_format
@options.units
@options.decimal
@click.option("--encoding", metavar="NAME", help="Of the files, such as cp1250.")
def gate(
    paths: tuple[Path, ...],
    standard: list[str] | None,
    rules: list[Path] | None,
    strict: bool,
    column_map: Path | None,
    waivers: Path | None,
    baseline: Path | None,
    only_new: bool,
    no_worse: bool,
    jsonl: Path | None,
    junit: Path | None,
    sarif: Path | None,
    brief: bool,
    certificates: Path | None,
    issuer: Path | None,
    sign: Path | None,
    password_file: Path | None,
    jobs: int | None,
    output_format: str,
    units: UnitSystem,
    decimal: DecimalMark | None,
    encoding: str | None,
) -> int:
    """Judge many records, and stop a release if one does not comply.

    Exit status: 2 if a record is invalid or there is none, else 1 if one fails, else 3 if one is incomplete, else 0.
    """
    with progress_line("Judged") as progress:
        summary = workflow.gate(
            paths,
            standard,
            rules=rules,
            strict=strict,
            decimal=decimal,
            encoding=encoding,
            column_map=column_map,
            waivers=waivers,
            baseline=baseline,
            only_new=only_new,
            no_worse=no_worse,
            jsonl=jsonl,
            junit=junit,
            sarif=sarif,
            brief=brief,
            certificates=certificates,
            signer=signing.signer(sign, password_file, (jsonl, junit, sarif), writes_pdf=certificates is not None),
            issuer=issuer,
            units=units,
            jobs=jobs if jobs is not None else _usual_jobs() if certificates else 1,
            progress=progress,
        )
    options.say(*summary.notices)
    if output_format == "json":
        options.print_json(summary.to_dict())
    else:
        print_summary(console(), summary, units)
    return summary.exit_status


def _usual_jobs() -> int:
    """Setting pages is slow enough to share out unasked. Each process takes over 100 MiB, so they are few."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 4)
