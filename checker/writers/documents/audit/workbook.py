"""The audit as a workbook with every record. Text is always written as text, so no cell becomes a formula."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any, BinaryIO

from checker.errors import printable
from checker.findings.audit import Audit
from checker.findings.gate.lines import VERDICTS, Line, is_waived, rule_name
from checker.units import UnitSystem
from checker.writers.documents.audit.content import (
    dates,
    governing_rule,
    run_facts,
    run_tables,
    summary_tables,
    waiver_cells,
)
from checker.writers.documents.printing import shortened
from checker.writers.line_wording import clause_of, place, problem_text, stored_sides

_MOST_ROWS, _LONGEST_CELL = 1_048_576, 32_767
_RECORD = {"Record": 18, "Revision": 10}
_COLUMNS = {
    "Records": _RECORD
    | {"Verdict": 12, "Waived": 9, "Stops the gate": 15, "Title": 30, "Type": 21, "Governing rule": 34, "Margin": 10}
    | {"Source": 34, "Checked on": 12, "Problems": 50, "Attributes": 40, "Record SHA-256": 20},
    "Findings": _RECORD
    | {"Rule": 34, "Clause": 14, "Status": 11, "Provided": 13, "Required": 15, "Margin": 10, "Message": 40}
    | {"Waiver": 30, "Approver": 18, "Until": 12, "Source": 34},
}


class AuditWorkbook:
    def __init__(self, stream: BinaryIO, scratch: str, issued: datetime, units: UnitSystem) -> None:
        """`scratch` is a folder in which the rows wait."""
        from xlsxwriter import Workbook

        self._book = Workbook(stream, {"constant_memory": True, "use_zip64": True, "tmpdir": scratch})
        self._book.set_properties({"title": "Audit report", "created": issued.replace(tzinfo=None)})
        self._units = units
        self._bold = self._book.add_format({"bold": True, "bg_color": "#e9eef4"})
        self._percent = self._book.add_format({"num_format": "+0.0%;-0.00%;0%"})
        self._summary = self._book.add_worksheet("Summary")
        self._sheets: dict[str, list[Any]] = {name: [] for name in _COLUMNS}
        self._rows = {name: self._start(name) for name in _COLUMNS}

    def add(self, line: Line) -> None:
        names, where = (line["id"], line.get("revision")), place(line["source"])
        governing = governing_rule(line) or {}
        problems = " ".join([*map(problem_text, line.get("problems", ())), *line.get("gaps", ())])
        attributes = "; ".join(f"{key}: {item}" for key, item in line.get("attributes", {}).items())
        flags = ("yes" if flag else "no" for flag in (is_waived(line), line["blocking"]))
        design = line.get("title"), line.get("type"), governing and rule_name(governing), governing.get("margin")
        rest = where, line.get("checked_on"), problems, attributes, line.get("record_sha256")
        self._append("Records", (*names, line["verdict"], *flags, *design, *rest))
        for rule in line.get("rules", ()):
            if "blocks" in rule or rule["status"] in ("warn", "error"):
                figures = *stored_sides(rule, self._units), rule.get("margin"), rule.get("message")
                about = rule_name(rule), clause_of(rule), rule["status"]
                self._append("Findings", (*names, *about, *figures, *waiver_cells(rule), where))

    def finish(self, audit: Audit, name: str, sha256: str) -> None:
        facts: Mapping[str, str | int] = {
            **({"WARNING": audit.runs.fault} if audit.runs.fault else {}),
            **(
                {"Brief results": "They hold only the unmet rules of records that do not pass."}
                if audit.runs.brief
                else {}
            ),
            "Results": name,
            "SHA-256": sha256,
            "Judged": dates(audit),
            "Records": audit.verdicts.total(),
            **{verdict: audit.verdicts[verdict] for verdict in VERDICTS},
            "Failing, but waived": audit.waived,
            "Stopped the gate": audit.blocking,
        }
        rows: list[tuple[Iterable[Any], Any]] = [
            (["Audit report"], self._bold),
            *((fact, None) for fact in facts.items()),
        ]
        for started, options, _ in run_facts(audit):
            rows += [(("Run started", started), None), (("Options", options), None)]
        for table in (summary_tables(audit) | run_tables(audit)).values():
            if table.rows:
                rows += [
                    ([], None),
                    ([table.title], self._bold),
                    ([column.title for column in table.columns], self._bold),
                ]
                rows += ((cells, None) for cells in table.rows)
                rows += [([f"And {table.unlisted:,} more, which the results only count."], None)] * (table.unlisted > 0)
        for columns, width in (("A:A", 42), ("B:B", 70), ("C:E", 18)):
            self._summary.set_column(columns, width, self._book.add_format({"align": "left"}))
        for row, (cells, style) in enumerate(rows):
            self._write(self._summary, row, cells, style)
        for title, sheets in self._sheets.items():
            sheets[-1].autofilter(0, 0, self._rows[title] - 1, len(_COLUMNS[title]) - 1)
        self._book.close()

    def _start(self, title: str) -> int:
        """Returns the first free row of a new sheet."""
        sheets = self._sheets[title]
        sheets.append(self._book.add_worksheet(f"{title} {len(sheets) + 1}" if sheets else title))
        for column, width in enumerate(_COLUMNS[title].values()):
            sheets[-1].set_column(column, column, width)
        sheets[-1].freeze_panes(1, 1)
        self._write(sheets[-1], 0, _COLUMNS[title], self._bold)
        return 1

    def _append(self, title: str, cells: Iterable[Any]) -> None:
        if self._rows[title] == _MOST_ROWS:
            self._rows[title] = self._start(title)
        self._write(self._sheets[title][-1], self._rows[title], cells)
        self._rows[title] += 1

    def _write(self, sheet: Any, row: int, cells: Iterable[Any], style: Any = None) -> None:
        for column, cell in enumerate(cells):
            if isinstance(cell, int | float):
                sheet.write_number(row, column, cell, self._percent if isinstance(cell, float) else None)
            elif cell:
                text = shortened(printable(cell), _LONGEST_CELL)
                # XlsxWriter would copy this form into the file as markup.
                sheet.write_string(row, column, f"{text} " if text.startswith("<r>") else text, style)
