from __future__ import annotations

from pathlib import Path

import click

from checker.cli import options, signing
from checker.errors import EXIT_STATUS, InputError
from checker.units import DecimalMark, UnitSystem
from checker.workflows.check import load_job
from checker.writers.console.result import print_result
from checker.writers.console.terminal import console
from checker.writers.files import check_outputs, write_whole


@click.command()
@options.design
@options.standard
@options.rules
@options.output_format
@options.units
@options.strict
@options.decimal
@options.file("--pdf", help="Write the certificate as PDF/A.")
@options.file("--html", help="Write the certificate as HTML.")
@options.issuer
@signing.sign
@signing.password_file
def check(
    design: str,
    standard: list[str] | None,
    rules: list[Path] | None,
    output_format: str,
    units: UnitSystem,
    strict: bool,
    decimal: DecimalMark | None,
    pdf: Path | None,
    html: Path | None,
    issuer: Path | None,
    sign: Path | None,
    password_file: Path | None,
) -> int:
    """Judge one design, and write its certificate."""
    job = load_job(design, standard, rules=rules, strict=strict, decimal=decimal)
    head = None
    if issuer:
        from checker.readers.issuer import read_issuer

        if not (pdf or html):
            raise InputError("--issuer heads a certificate, and none was asked for. Add --pdf or --html.")
        head = read_issuer(issuer)
    check_outputs((pdf, html), [*job.inputs, *map(Path, head.files if head else ())])
    signer = signing.signer(sign, password_file, (pdf, html), writes_pdf=pdf is not None)
    result = job.judge()
    # Before anything is printed: a reader that has gone must not leave an older certificate under this name.
    try:
        if pdf or html:
            from checker.workflows.certificate import certificate_html, certificate_pdf

            if html:
                write_whole(html, certificate_html(result, units=units, issuer=head).encode())
            if pdf:
                write_whole(pdf, certificate_pdf(result, units=units, signer=signer, issuer=head))
    finally:
        options.say(*job.notices)
        if output_format == "json":
            options.print_json(result.to_dict())
        elif result.verdict == "fail":
            from checker.workflows.solve.hints import hints

            print_result(console(), result, units, hints(result, units, decimal))
        else:
            print_result(console(), result, units)
    if pdf or html:
        options.say(f"Certificate written to {' and '.join(str(path) for path in (pdf, html) if path)}.")
    return EXIT_STATUS[result.verdict]
