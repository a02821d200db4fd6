from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.errors import InputError, Problem, SetupError
from checker.readers.pdf.signatures import read_trusted
from checker.workflows.verify import certificate as workflow
from checker.writers.console.terminal import console, plain
from checker.writers.console.verification import print_verification


@click.command()
@click.argument(
    "certificates",
    nargs=-1,
    required=True,
    type=Path,
    metavar="CERTIFICATE.pdf...",
    help="Certificates, signed audit reports, or folders.",
)
@options.repeatable(
    "--trust", type=Path, metavar="FILE", help="Require a signature that this PEM or DER certificate vouches for."
)
@options.flag("--current", help="Require that a PASS still passes today.")
@options.output_format
def verify(certificates: tuple[Path, ...], trust: list[Path] | None, current: bool, output_format: str) -> int:
    """Check that a certificate is as it was issued, and whether it still holds.

    Exit status: 0 if its record, result, packs and pages agree, whatever the verdict; 1 if they do not, or if
    --current finds a PASS overturned; 2 if a file is no certificate.
    """
    many = len(certificates) > 1 or certificates[0].is_dir()
    out, entries, counts = console(), list[dict[str, Any]](), Counter[str]()
    read_trusted(trust or ())
    for file in [file for path in certificates for file in _files(path)]:
        try:
            found = workflow.verify(file, trust=trust)
        except (InputError, SetupError) as error:
            if not many:
                raise
            options.say(str(error) if isinstance(error, InputError) else f"{file}: {error}")
            entries.append({"file": str(file), "verified": False, "verdict": None, "error": str(error)})
            counts["not read"] += 1
            continue
        entries.append(({"file": str(file)} if many else {}) | found.to_dict())
        counts["not verified" if not found else "verified but overturned" if found.overturned else "verified"] += 1
        if output_format == "text":
            if many:
                out.print("\n" * (len(entries) > 1), plain(file, "bold"), sep="", soft_wrap=True)
            print_verification(out, found)
    if output_format == "json":
        options.print_json(entries if many else entries[0])
    elif many:
        out.print(f"\n{', '.join(f'{count:,} {outcome}' for outcome, count in counts.most_common())}.")
    unsound = counts["not verified"] or (current and counts["verified but overturned"])
    return options.REFUSED if counts["not read"] else int(bool(unsound))


def _files(path: Path) -> list[Path]:
    inside = sorted(file for file in path.rglob("*.[pP][dD][fF]") if file.is_file()) if path.is_dir() else [path]
    if not inside:
        raise InputError(Problem("this folder holds no PDF file.", file=str(path)))
    return inside
