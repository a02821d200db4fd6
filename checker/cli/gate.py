from __future__ import annotations

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from checker.cli import options, signing
from checker.workflows.gate import run as workflow
from checker.writers.console.gate import print_summary
from checker.writers.console.terminal import console


def _file(help: str, *names: str) -> Any:
    return typer.Option(*names, metavar="FILE", help=help)


def gate(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help='JSON, JSON Lines, CSV, TSV or xlsx files, folders, or "-".')
    ],
    standard: options.StandardOption = None,
    rules: options.RulesOption = None,
    strict: options.StrictOption = False,
    column_map: Annotated[Path | None, _file("Map your own columns, units and values to fields.", "--map")] = None,
    waivers: Annotated[Path | None, _file("Failures that are approved, until a date.")] = None,
    baseline: Annotated[Path | None, _file("The --jsonl of an earlier run, to show what has changed.")] = None,
    only_new: Annotated[bool, typer.Option("--only-new", help="Only what is new since the baseline blocks.")] = False,
    jsonl: Annotated[Path | None, _file("Write every result, one to a line.")] = None,
    junit: Annotated[Path | None, _file("Write JUnit XML.")] = None,
    sarif: Annotated[Path | None, _file("Write the problems that are not waived as SARIF.")] = None,
    certificates: Annotated[Path | None, typer.Option(metavar="DIR", help="Write each record's certificate.")] = None,
    sign: signing.SignOption = None,
    password_file: signing.PasswordFileOption = None,
    jobs: Annotated[int, typer.Option("--jobs", "-j", metavar="N", help="Processes to judge in.")] = 1,
    output_format: options.FormatOption = "text",
    units: options.UnitsOption = "si",
    decimal: options.DecimalOption = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="Of the files, such as cp1250.")] = None,
) -> None:
    """Judge many records, and stop a release if one does not comply.

    Exit status: 2 if a record is invalid or there is none, else 1 if one fails, else 3 if one is incomplete, else 0.
    """
    watched = sys.stderr.isatty()
    try:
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
            jsonl=jsonl,
            junit=junit,
            sarif=sarif,
            certificates=certificates,
            signer=signing.signer(sign, password_file, (jsonl, junit, sarif), writes_pdf=certificates is not None),
            units=units,
            jobs=jobs,
            progress=(lambda done: _overwrite(f"Judged {done:,} records…")) if watched else None,
        )
    finally:
        if watched:
            _overwrite("")
    options.say(*summary.notices)
    if output_format == "json":
        options.print_json(summary.to_dict())
    else:
        print_summary(console(), summary, units)
    raise typer.Exit(summary.exit_status)


def _overwrite(text: str) -> None:
    print(f"{text:40}", end="\r", file=sys.stderr, flush=True)
