"""The options and exit statuses that commands share."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from checker.errors import EXIT_STATUS, printable

REFUSED = EXIT_STATUS["invalid"]

Declaration = Callable[[Callable[..., int]], Callable[..., int]]
"""Adds parameters to a command, which returns its exit status."""


def flag(*names: str, help: str) -> Declaration:
    return click.option(*names, is_flag=True, help=help)


def file(*names: str, help: str, metavar: str = "FILE") -> Declaration:
    return click.option(*names, type=Path, metavar=metavar, help=help)


def repeatable(*names: str, **settings: Any) -> Declaration:
    """Its value is a list, or None if it is not given."""
    return click.option(*names, multiple=True, callback=lambda _, __, given: list(given) or None, **settings)


design = click.argument("design", help='The JSON record, or "-" for standard input.')
standard = repeatable("--standard", metavar="ID", help="A pack to judge by, in place of the record's own. Repeatable.")
rules = repeatable("--rules", type=Path, metavar="PATH", help="Load your own pack, or a folder of them. Repeatable.")
column_map = file("--map", "column_map", help="Map your own columns, units and values to fields.")
waivers = file("--waivers", help="Failures that are approved, until a date.")
strict = flag("--strict", help="Warnings and undeclared facts block a pass too.")
output_format = click.option(
    "--format", "output_format", type=click.Choice(["text", "json"]), default="text", help="JSON is always in SI units."
)
units = click.option("--units", type=click.Choice(["si", "us"]), default="si", help="The units of what people read.")
issuer = file("--issuer", help="The name, logo, project and so on for the head of a document.")
decimal = click.option(
    "--decimal",
    type=click.Choice(["point", "comma"]),
    callback=lambda _, __, mark: {"point": ".", "comma": ","}.get(mark),
    help="The decimal mark, which settles a number such as 1,800.",
)


def say(*messages: str) -> None:
    """Everything but results goes to standard error, one message to a line."""
    for message in messages:
        print(printable(message), file=sys.stderr)


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))
