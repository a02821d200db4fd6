from __future__ import annotations

import os
from pathlib import Path
from typing import Annotated, Any

import typer

from checker.cli import options, signing
from checker.workflows.gate import files as workflow
from checker.writers.console.gate import print_summary
from checker.writers.console.progress import progress_line
from checker.writers.console.terminal import console


def _file(help: str, *names: str) -> Any:
    return typer.Option(*names, metavar="FILE", help=help)


def gate(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help='Tables, workbooks, JSON or XML, folders, or "-".')
    ],
    standard: options.StandardOption = None,
    rules: options.RulesOption = None,
    strict: options.StrictOption = False,
    column_map: options.MapOption = None,
    waivers: options.WaiversOption = None,
    baseline: Annotated[Path | None, _file("The --jsonl of an earlier run, to show what has changed.")] = None,
    only_new: Annotated[bool, typer.Option("--only-new", help="Only what is new since the baseline blocks.")] = False,
    no_worse: Annotated[bool, typer.Option("--no-worse", help="An old failure that has grown blocks too.")] = False,
    jsonl: Annotated[Path | None, _file("Write every result, one to a line.")] = None,
    junit: Annotated[Path | None, _file("Write JUnit XML.")] = None,
    sarif: Annotated[Path | None, _file("Write the problems that are not waived as SARIF.")] = None,
    brief: Annotated[bool, typer.Option("--brief", help="In --jsonl and --junit, only the unmet rules.")] = False,
    certificates: Annotated[Path | None, typer.Option(metavar="DIR", help="Write each record's certificate.")] = None,
    issuer: options.IssuerOption = None,
    sign: signing.SignOption = None,
    password_file: signing.PasswordFileOption = None,
    jobs: Annotated[
        int | None,
        typer.Option("--jobs", "-j", metavar="N", help="Processes to judge in: 1, or up to 4 for --certificates."),
    ] = None,
    output_format: options.FormatOption = "text",
    units: options.UnitsOption = "si",
    decimal: options.DecimalOption = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="Of the files, such as cp1250.")] = None,
) -> None:
    """Judge many records, and stop a release if one does not comply.

    Exit status: 2 if a record is invalid or there is none, else 1 if one fails, else 3 if one is incomplete, else 0.
    """
    with progress_line("Judged") as progress:
        summary = workflow.gate(
            paths,
            standard,
            rules=rules,
            strict=strict,
            decimal=options.decimal_mark(decimal),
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
    raise typer.Exit(summary.exit_status)


def _usual_jobs() -> int:
    """Setting pages is slow enough to share out unasked. Each process takes over 100 MiB, so they are few."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 4)
