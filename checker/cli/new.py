from __future__ import annotations

from typing import Annotated

import typer

from checker.absorbers import type_names
from checker.cli import options
from checker.workflows.catalogue import new_design


def new(type_name: Annotated[str, typer.Argument(metavar="TYPE", help=f"One of: {', '.join(type_names())}.")]) -> None:
    """Print a design to start from."""
    options.print_json(new_design(type_name))
