from __future__ import annotations

from typing import Annotated

import typer

from checker.cli import options
from checker.errors import EXIT_STATUS
from checker.workflows.check import load_job
from checker.workflows.solve.ends import Spelling
from checker.workflows.solve.ranges import solve_job
from checker.writers.console.solution import print_solution
from checker.writers.console.terminal import console


def solve(
    design: options.DesignArgument,
    field: Annotated[str, typer.Option("--for", metavar="FIELD", help="A numeric field, such as stroke.")],
    standard: options.StandardOption = None,
    rules: options.RulesOption = None,
    output_format: options.FormatOption = "text",
    units: options.UnitsOption = "si",
    strict: options.StrictOption = False,
    decimal: options.DecimalOption = None,
) -> None:
    """Find the values of one field with which a design passes."""
    mark = options.decimal_mark(decimal)
    job = load_job(design, standard, rules=rules, strict=strict, decimal=mark)
    options.say(*job.notices)
    solution = solve_job(job, field, Spelling(units, mark))
    if output_format == "json":
        options.print_json(solution.to_dict())
    else:
        print_solution(console(), solution, units)
    raise typer.Exit(EXIT_STATUS[solution.verdict])
