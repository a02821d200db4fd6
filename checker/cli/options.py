"""The options and exit statuses that commands share."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from checker.errors import EXIT_STATUS, printable
from checker.units import DecimalMark, UnitSystem

REFUSED = EXIT_STATUS["invalid"]

DesignArgument = Annotated[str, typer.Argument(metavar="DESIGN", help='The JSON record, or "-" for standard input.')]
StandardOption = Annotated[
    list[str] | None,
    typer.Option("--standard", metavar="ID", help="A pack to judge by, in place of the record's own. Repeatable."),
]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="PATH", help="Load your own pack, or a folder of them. Repeatable."),
]
MapOption = Annotated[
    Path | None, typer.Option("--map", metavar="FILE", help="Map your own columns, units and values to fields.")
]
WaiversOption = Annotated[
    Path | None, typer.Option("--waivers", metavar="FILE", help="Failures that are approved, until a date.")
]
StrictOption = Annotated[bool, typer.Option("--strict", help="Warnings and undeclared facts block a pass too.")]
FormatOption = Annotated[Literal["text", "json"], typer.Option("--format", help="JSON is always in SI units.")]
UnitsOption = Annotated[UnitSystem, typer.Option("--units", help="The units of what people read.")]
IssuerOption = Annotated[
    Path | None,
    typer.Option("--issuer", metavar="FILE", help="The name, logo, project and so on for the head of a document."),
]
DecimalOption = Annotated[
    Literal["point", "comma"] | None,
    typer.Option("--decimal", help="The decimal mark, which settles a number such as 1,800."),
]


def decimal_mark(option: str | None) -> DecimalMark | None:
    return None if option is None else "," if option == "comma" else "."


def say(*messages: str) -> None:
    """Everything but results goes to standard error, one message to a line."""
    for message in messages:
        print(printable(message), file=sys.stderr)


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))
