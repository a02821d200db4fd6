from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from checker.cli import options
from checker.errors import EXIT_STATUS
from checker.workflows.select.choice import choose
from checker.workflows.select.run import load
from checker.writers.files import check_outputs, write_whole, writing


def select(
    lift: Annotated[str, typer.Argument(metavar="LIFT", help='The lift\'s JSON record, or "-" for standard input.')],
    catalogue: Annotated[
        list[Path],
        typer.Option(metavar="PATH", help="The products: a table, JSON or a folder, as gate reads them. Repeatable."),
    ],
    column_map: options.MapOption = None,
    count: Annotated[int | None, typer.Option(metavar="N", help="Try only so many buffers, not 1 to 4.")] = None,
    output: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the lift with the chosen buffers, if it passes.")
    ] = None,
    standard: options.StandardOption = None,
    rules: options.RulesOption = None,
    output_format: options.FormatOption = "text",
    units: options.UnitsOption = "si",
    strict: options.StrictOption = False,
    decimal: options.DecimalOption = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="Of the catalogue, such as cp1250.")] = None,
) -> None:
    """Choose a lift's buffers from a catalogue."""
    mark = options.decimal_mark(decimal)
    site, rows, inputs = load(lift, catalogue, standard, column_map, rules, strict, mark, encoding)
    check_outputs([output], inputs)
    selection = choose(site, rows, count)
    # Before anything is printed: a reader that has gone must not leave an older choice under this name.
    if output and selection.lift:
        write_whole(output, f"{json.dumps(selection.lift, indent=2, ensure_ascii=False)}\n".encode())
        said = f"The lift with the chosen buffers is written to {output}."
    elif output and output.is_file():
        with writing(output):
            output.unlink()
        said = f"No lift passes, so the earlier {output} is removed."
    else:
        said = f"No lift passes, so {output} is not written."
    if output_format == "json":
        options.print_json(selection.to_dict())
    else:
        from checker.writers.console.selection import print_selection
        from checker.writers.console.terminal import console

        print_selection(console(), selection, units)
    if output:
        options.say(said)
    raise typer.Exit(EXIT_STATUS[selection.verdict])
