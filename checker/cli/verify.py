from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from checker.cli import options
from checker.workflows.verify import certificate as workflow
from checker.writers.console.terminal import console
from checker.writers.console.verification import print_verification


def verify(
    certificate: Annotated[Path, typer.Argument(metavar="CERTIFICATE.pdf", help="Or a signed audit report.")],
    trust: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Require a signature that this PEM or DER certificate vouches for."),
    ] = None,
    output_format: options.FormatOption = "text",
) -> None:
    """Check that a certificate's record, result, packs and pages agree.

    Exit status: 0 if they all do, whatever the verdict; 1 if they do not; 2 if the file is no certificate.
    """
    found = workflow.verify(certificate, trust=trust)
    if output_format == "json":
        options.print_json(found.to_dict())
    else:
        print_verification(console(), found)
    raise typer.Exit(0 if found else 1)
