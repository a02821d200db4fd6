"""The audit report, from a gate's stored results alone."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from checker.errors import printable
from checker.findings.audit import Audit
from checker.findings.gate.lines import VERDICTS
from checker.readers.formats.text import STANDARD_INPUT
from checker.readers.issuer import IssuerSource, read_issuer
from checker.readers.results.files import read_results
from checker.units import UnitSystem
from checker.workflows.check import FilePath, check_notation
from checker.writers.clock import issue_time
from checker.writers.documents.audit.document import audit_html, audit_pdf
from checker.writers.documents.audit.workbook import AuditWorkbook
from checker.writers.documents.printing import require_pdf
from checker.writers.documents.signing import Signer
from checker.writers.files import Drafts, check_outputs, writing

_STEP = 1_000


def audit(
    results: FilePath,
    *,
    pdf: FilePath | None = None,
    html: FilePath | None = None,
    xlsx: FilePath | None = None,
    units: UnitSystem = "si",
    signer: Signer | None = None,
    issuer: IssuerSource = None,
    progress: Callable[[int], object] | None = None,
    notice: Callable[[str], object] | None = None,
) -> dict[str, int]:
    """Write reports on the file that `gate` stored as `jsonl`, and return the counts by verdict. Raises InputError.

    `progress` is told how many results have been read, and `notice` if they are not those of a whole run.
    """
    check_notation(units=units)
    paths, details = [None if path is None else Path(path) for path in (pdf, html, xlsx)], read_issuer(issuer)
    check_outputs(paths, map(Path, (results, *details.files)))
    if pdf is not None:
        require_pdf()
    name = STANDARD_INPUT if os.fspath(results) == "-" else printable(Path(results).name)
    found, issued, digest = Audit(), issue_time(), hashlib.sha256()
    with Drafts() as drafts, ExitStack() as stack:
        pdf_file, html_file, xlsx_file = (path and drafts.open(path) for path in paths)
        book = None
        if xlsx_file:
            # Its rows wait in temporary files.
            stack.enter_context(writing(str(xlsx)))
            book = AuditWorkbook(xlsx_file, stack.enter_context(TemporaryDirectory()), issued, units)
        for done, line in enumerate(read_results(os.fspath(results), digest.update, figures=False), 1):
            found.add(line)
            if book:
                book.add(line)
            if progress and not done % _STEP:
                progress(done)
        found.finish()
        if book:
            book.finish(found, name, digest.hexdigest())
        page = audit_html(found, name, digest.hexdigest(), issued, units, details) if pdf_file or html_file else ""
        if html_file:
            html_file.write(page.encode())
        if pdf_file:
            document = audit_pdf(found, page, digest.hexdigest(), issued)
            pdf_file.write(signer.sign(document) if signer else document)
    if notice and found.runs.fault:
        notice(found.runs.fault)
    return {verdict: found.verdicts[verdict] for verdict in VERDICTS}
