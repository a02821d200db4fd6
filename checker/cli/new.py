from __future__ import annotations

import click

from checker.absorbers import type_names
from checker.cli import options
from checker.workflows.catalogue import new_design


@click.command()
@click.argument("type_name", metavar="TYPE", help=f"One of: {', '.join(type_names())}.")
def new(type_name: str) -> int:
    """Print a design to start from."""
    options.print_json(new_design(type_name))
    return 0
