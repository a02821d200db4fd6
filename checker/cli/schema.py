from __future__ import annotations

from typing import Annotated

import typer

from checker.cli import options
from checker.errors import InputError
from checker.readers.packs import pack_schema
from checker.workflows.catalogue import design_schema, result_schema
from checker.workflows.check import load_library


def schema(
    type_name: Annotated[str | None, typer.Argument(metavar="[TYPE]", help="One type; by default all.")] = None,
    result: Annotated[bool, typer.Option("--result", help="The schema of a result instead.")] = False,
    pack: Annotated[bool, typer.Option("--pack", help="The schema of a rule pack instead.")] = False,
    rules: options.RulesOption = None,
) -> None:
    """Print the JSON Schema of design records."""
    if (type_name is not None) + result + pack > 1:
        raise InputError("Ask for one schema: a TYPE, --result or --pack.")
    options.print_json(
        result_schema() if result else pack_schema() if pack else design_schema(load_library(rules), type_name)
    )
