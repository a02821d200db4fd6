from __future__ import annotations

from pathlib import Path

import click

from checker.cli import options
from checker.errors import EXIT_STATUS
from checker.units import DecimalMark, UnitSystem
from checker.workflows.check import load_job
from checker.workflows.solve.ends import Spelling
from checker.workflows.solve.ranges import solve_job
from checker.writers.console.solution import print_solution
from checker.writers.console.terminal import console


@click.command()
@options.design
@click.option("--for", "field", required=True, metavar="FIELD", help="A numeric field, such as stroke.")
@options.standard
@options.rules
@options.output_format
@options.units
@options.strict
@options.decimal
def solve(
    design: str,
    field: str,
    standard: list[str] | None,
    rules: list[Path] | None,
    output_format: str,
    units: UnitSystem,
    strict: bool,
    decimal: DecimalMark | None,
) -> int:
    """Find the values of one field with which a design passes."""
    job = load_job(design, standard, rules=rules, strict=strict, decimal=decimal)
    options.say(*job.notices)
    solution = solve_job(job, field, Spelling(units, decimal))
    if output_format == "json":
        options.print_json(solution.to_dict())
    else:
        print_solution(console(), solution, units)
    return EXIT_STATUS[solution.verdict]
