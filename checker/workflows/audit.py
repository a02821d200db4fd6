"""The audit report, from a gate's stored results alone."""

from __future__ import annotations

import hashlib
import os
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from checker.errors import printable
from checker.findings.audit import Audit
from checker.findings.gate.lines import VERDICTS
from checker.readers.formats.text import STANDARD_INPUT
from checker.readers.results import read_results
from checker.units import UnitSystem
from checker.workflows.check import FilePath, check_notation
from checker.writers.documents.audit.document import audit_html, audit_pdf
from checker.writers.documents.audit.workbook import AuditWorkbook
from checker.writers.documents.printing import issue_time, require_pdf
from checker.writers.documents.signing import Signer
from checker.writers.files import check_outputs, whole_file


def audit(
    results: FilePath,
    *,
    pdf: FilePath | None = None,
    html: FilePath | None = None,
    xlsx: FilePath | None = None,
    units: UnitSystem = "si",
    signer: Signer | None = None,
) -> dict[str, int]:
    """Write reports on the file that `gate` stored as `jsonl`, and return the counts by verdict. Raises InputError."""
    check_notation(units=units)
    paths = [None if path is None else Path(path) for path in (pdf, html, xlsx)]
    check_outputs(paths, [Path(results)])
    if pdf is not None:
        require_pdf()
    name = STANDARD_INPUT if os.fspath(results) == "-" else printable(Path(results).name)
    found, issued, digest = Audit(), issue_time(), hashlib.sha256()
    with ExitStack() as stack:
        pdf_file, html_file, xlsx_file = (stack.enter_context(whole_file(path)) if path else None for path in paths)
        book = AuditWorkbook(xlsx_file, stack.enter_context(TemporaryDirectory()), issued, units) if xlsx_file else None
        for line in read_results(os.fspath(results), digest.update):
            found.add(line)
            if book:
                book.add(line)
        if book:
            book.finish(found, name, digest.hexdigest())
        page = audit_html(found, name, digest.hexdigest(), issued, units) if pdf_file or html_file else ""
        if html_file:
            html_file.write(page.encode())
        if pdf_file:
            document = audit_pdf(found, page, digest.hexdigest(), issued)
            pdf_file.write(signer.sign(document) if signer else document)
    return {verdict: found.verdicts[verdict] for verdict in VERDICTS}
