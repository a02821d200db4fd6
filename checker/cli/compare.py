from __future__ import annotations

from typing import Annotated

import typer

from checker.cli import options
from checker.errors import EXIT_STATUS
from checker.workflows.check import load_job
from checker.workflows.compare import compare_job
from checker.writers.console.side_by_side import print_side_by_side
from checker.writers.console.terminal import console


def compare(
    design: options.DesignArgument,
    standard: Annotated[
        list[str] | None, typer.Option("--standard", metavar="ID", help="Compare only these. Repeatable.")
    ] = None,
    rules: options.RulesOption = None,
    output_format: options.FormatOption = "text",
    units: options.UnitsOption = "si",
    strict: options.StrictOption = False,
    decimal: options.DecimalOption = None,
) -> None:
    """Judge one design by every standard for its type, side by side."""
    job = load_job(design, standard, rules=rules, strict=strict, decimal=options.decimal_mark(decimal))
    options.say(*job.notices)
    compared = compare_job(job, standard)
    if output_format == "json":
        options.print_json(compared.to_dict())
    else:
        print_side_by_side(console(), compared, units)
    raise typer.Exit(EXIT_STATUS[compared.verdict])
