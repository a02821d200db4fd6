from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from checker.cli import options, signing
from checker.errors import InputError
from checker.workflows import audit as workflow
from checker.writers.console.progress import progress_line
from checker.writers.line_wording import counted


def audit(
    results: Annotated[str, typer.Argument(metavar="RESULTS", help='What gate --jsonl wrote, or "-".')],
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the report as PDF/A.")] = None,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the report as HTML.")] = None,
    xlsx: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a workbook with every record.")] = None,
    units: options.UnitsOption = "si",
    issuer: options.IssuerOption = None,
    sign: signing.SignOption = None,
    password_file: signing.PasswordFileOption = None,
) -> None:
    """Write the audit report of a gate's results. It exits with 0 whatever their verdicts are."""
    if not (pdf or html or xlsx):
        raise InputError("Name a report to write: --pdf FILE, --html FILE or --xlsx FILE.")
    signer = signing.signer(sign, password_file, [pdf, html, xlsx], writes_pdf=pdf is not None)
    notices: list[str] = []
    with progress_line("Read") as progress:
        counts = workflow.audit(
            results,
            pdf=pdf,
            html=html,
            xlsx=xlsx,
            units=units,
            signer=signer,
            issuer=issuer,
            progress=progress,
            notice=notices.append,
        )
    print(counted(counts))
    options.say(*notices, f"Report written to {', '.join(str(path) for path in (pdf, html, xlsx) if path)}.")
