from __future__ import annotations

from pathlib import Path

import click

from checker.cli import options, signing
from checker.errors import InputError
from checker.units import UnitSystem
from checker.workflows import audit as workflow
from checker.writers.console.progress import progress_line
from checker.writers.line_wording import counted


@click.command()
@click.argument("results", help='What gate --jsonl wrote, or "-".')
@options.file("--pdf", help="Write the report as PDF/A.")
@options.file("--html", help="Write the report as HTML.")
@options.file("--xlsx", help="Write a workbook with every record.")
@options.units
@options.issuer
@signing.sign
@signing.password_file
def audit(
    results: str,
    pdf: Path | None,
    html: Path | None,
    xlsx: Path | None,
    units: UnitSystem,
    issuer: Path | None,
    sign: Path | None,
    password_file: Path | None,
) -> int:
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
    return 0
