from __future__ import annotations

import json
from pathlib import Path

import click

from checker.cli import options
from checker.errors import EXIT_STATUS
from checker.units import DecimalMark, UnitSystem
from checker.workflows.select.choice import choose
from checker.workflows.select.run import load
from checker.writers.files import check_outputs, write_whole, writing


@click.command()
@click.argument("lift", help='The lift\'s JSON record, or "-" for standard input.')
@options.repeatable(
    "--catalogue",
    required=True,
    type=Path,
    metavar="PATH",
    help="The products: a table, JSON or a folder, as gate reads them. Repeatable.",
)
@options.column_map
@click.option("--count", type=int, metavar="N", help="Try only so many buffers, not 1 to 4.")
@options.file("--output", help="Write the lift with the chosen buffers, if it passes.")
@options.standard
@options.rules
@options.output_format
@options.units
@options.strict
@options.decimal
@click.option("--encoding", metavar="NAME", help="Of the catalogue, such as cp1250.")
def select(
    lift: str,
    catalogue: list[Path],
    column_map: Path | None,
    count: int | None,
    output: Path | None,
    standard: list[str] | None,
    rules: list[Path] | None,
    output_format: str,
    units: UnitSystem,
    strict: bool,
    decimal: DecimalMark | None,
    encoding: str | None,
) -> int:
    """Choose a lift's buffers from a catalogue."""
    site, rows, inputs = load(lift, catalogue, standard, column_map, rules, strict, decimal, encoding)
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
    return EXIT_STATUS[selection.verdict]
