from __future__ import annotations

from pathlib import Path

import click

from checker.cli import options
from checker.errors import InputError
from checker.readers.packs import pack_schema
from checker.readers.results.lines import line_schema
from checker.workflows.catalogue import design_schema, result_schema
from checker.workflows.check import load_library


@click.command()
@click.argument("type_name", required=False, metavar="[TYPE]", help="One type; by default all.")
@options.flag("--result", help="The schema of a result instead.")
@options.flag("--gate", help="The schema of a line of gate --jsonl instead.")
@options.flag("--pack", help="The schema of a rule pack instead.")
@options.rules
def schema(type_name: str | None, result: bool, gate: bool, pack: bool, rules: list[Path] | None) -> int:
    """Print the JSON Schema of design records."""
    if (type_name is not None) + result + gate + pack > 1:
        raise InputError("Ask for one schema: a TYPE, --result, --gate or --pack.")
    other = result_schema if result else line_schema if gate else pack_schema if pack else None
    options.print_json(other() if other else design_schema(load_library(rules), type_name))
    return 0
