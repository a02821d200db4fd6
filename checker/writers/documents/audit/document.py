"""The audit report, as HTML and PDF."""

from __future__ import annotations

from datetime import datetime

from checker.findings import certificate_format as stored
from checker.findings.audit import AUDIT_FORMAT_VERSION, Audit
from checker.findings.issuer import Issuer
from checker.units import UnitSystem
from checker.writers.documents.audit.content import (
    Table,
    dates,
    margin_plot,
    record_tables,
    run_facts,
    run_tables,
    summary_tables,
)
from checker.writers.documents.certificate.document import json_enclosure
from checker.writers.documents.plots import plot_svg
from checker.writers.documents.printing import fill, shortened, to_pdf
from checker.writers.documents.words import heading

_MOST_ROWS, _MOST_FILES, _LONGEST_CELL = 40, 8, 320


def audit_html(audit: Audit, name: str, sha256: str, issued: datetime, units: UnitSystem, issuer: Issuer) -> str:
    """`name` and `sha256` are those of the file of results."""
    tables = summary_tables(audit) | record_tables(audit, units) | run_tables(audit)
    plot = margin_plot(audit)
    return fill(
        "audit.html.j2",
        **heading(issuer, issued, "audit"),
        audit=audit,
        total=audit.verdicts.total(),
        name=shortened(name, 100),
        sha256=sha256,
        dates=dates(audit),
        runs=[(started, shortened(options, 600), passed) for started, options, passed in run_facts(audit)],
        counts={key: len(table.rows) + table.unlisted for key, table in tables.items()},
        t={key: _capped(table, _MOST_FILES if key == "files" else _MOST_ROWS) for key, table in tables.items()},
        notes=[f"{p['id']}: {note}" for p in audit.packs.values() for note in p["notes"]][:_MOST_ROWS],
        plot=plot,
        drawing=plot_svg(plot) if audit.margins else None,
    )


def audit_pdf(audit: Audit, html: str, sha256: str, issued: datetime) -> bytes:
    facts = {"format_version": AUDIT_FORMAT_VERSION, "results_sha256": sha256, "counts": dict(audit.verdicts)}
    return to_pdf(html, issued, lambda _: [json_enclosure(stored.AUDIT, facts, "The counts, and the results' hash")])


def _capped(table: Table, most: int) -> Table:
    rows = [
        [shortened(cell, _LONGEST_CELL) if isinstance(cell, str) else f"{cell:,}" for cell in row]
        for row in table.rows[:most]
    ]
    return table._replace(rows=rows, more=table.more + len(table.rows) - len(rows))
