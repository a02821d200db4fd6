from __future__ import annotations

from pathlib import Path

import click

from checker.workflows.map_draft import draft_map


@click.command()
@click.argument("export", type=Path, help="Any file that gate reads.")
@click.option("--encoding", metavar="NAME", help="Of the file, such as cp1250.")
def map(export: Path, encoding: str | None) -> int:
    """Print the draft of a map for an export. Every guess is marked, and no unit is invented."""
    print(draft_map(export, encoding), end="")
    return 0
