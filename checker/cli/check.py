from __future__ import annotations

import typer

from checker.cli import options
from checker.workflows.check import load_job
from checker.writers.console import print_result
from checker.writers.terminal import console


def check(
    design: options.DesignArgument,
    standard: options.StandardOption = None,
    rules: options.RulesOption = None,
    output_format: options.FormatOption = "text",
    units: options.UnitsOption = "si",
    strict: options.StrictOption = False,
    decimal: options.DecimalOption = None,
) -> None:
    """Judge one design, and write its certificate."""
    job = load_job(design, standard, rules=rules, strict=strict, decimal=options.decimal_mark(decimal))
    for notice in job.notices:
        options.say(notice)
    result = job.judge()
    if output_format == "json":
        options.print_json(result.to_dict())
    else:
        print_result(console(), result, units)
    raise typer.Exit(options.EXIT_STATUS[result.verdict])
