from __future__ import annotations

from pathlib import Path

import click

from checker.cli import options
from checker.errors import EXIT_STATUS
from checker.units import DecimalMark, UnitSystem
from checker.workflows.check import load_job
from checker.workflows.compare import compare_job
from checker.writers.console.side_by_side import print_side_by_side
from checker.writers.console.terminal import console


@click.command()
@options.design
@options.repeatable("--standard", metavar="ID", help="Compare only these. Repeatable.")
@options.rules
@options.output_format
@options.units
@options.strict
@options.decimal
def compare(
    design: str,
    standard: list[str] | None,
    rules: list[Path] | None,
    output_format: str,
    units: UnitSystem,
    strict: bool,
    decimal: DecimalMark | None,
) -> int:
    """Judge one design by every standard for its type, side by side."""
    job = load_job(design, standard, rules=rules, strict=strict, decimal=decimal)
    options.say(*job.notices)
    compared = compare_job(job, standard)
    if output_format == "json":
        options.print_json(compared.to_dict())
    else:
        print_side_by_side(console(), compared, units)
    return EXIT_STATUS[compared.verdict]
