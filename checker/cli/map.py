from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from checker.workflows.map_draft import draft_map


def map(
    export: Annotated[Path, typer.Argument(metavar="EXPORT", help="Any file that gate reads.")],
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="Of the file, such as cp1250.")] = None,
) -> None:
    """Print the draft of a map for an export. Every guess is marked, and no unit is invented."""
    print(draft_map(export, encoding), end="")
