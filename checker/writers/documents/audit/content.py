"""The tables of an audit report, as texts that the document and the workbook both show."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from checker.findings.audit import MARGIN_STEP, MARGIN_STEPS, RULE_KEY, Audit, RuleKey
from checker.findings.gate.lines import VERDICTS, Line, StoredRule, blockers, is_waived, rule_name, waiver_of
from checker.records import Axis, Plot
from checker.records import Line as PlotLine
from checker.units import NUMBER, SHARE, UnitSystem, show_margin
from checker.writers.line_wording import clause_of, problem_text, stored_sides, where
from checker.writers.run_wording import options_text, remarks

_UNJUDGED = {"missing": "input missing", "error": "not computed", "undeclared": "not declared"}
_LAPSES = {"expired_waiver": "expired", "exceeded_waiver": "exceeded", "worse": "grown worse"}
_CHANGES = {
    "new": "A rule that is newly unmet or unjudged",
    "worse": "A failure that has grown",
    "mended": "A failure that is mended",
    "lost": "A failure that is no longer judged",
    "shrunk": "A smaller margin",
}


class Column(NamedTuple):
    title: str
    width: int | None = None
    """In millimetres. The columns without one share the rest."""
    is_number: bool = False


class Table(NamedTuple):
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[str | int]]
    more: int = 0
    """How many rows were left out before."""
    unlisted: int = 0
    """How many the results only count."""


def _count(title: str, width: int = 19) -> Column:
    return Column(title, width, is_number=True)


_RULE = (Column("Clause", 24), Column("Rule"))
_FIGURES = (Column("Provided", 22, True), Column("Required", 25, True), Column("Margin", 17, True))


def _rule_cells(key: RuleKey) -> tuple[str, str]:
    rule = dict(zip(RULE_KEY, key, strict=True))
    return clause_of(rule), f"{rule['title']} ({rule_name(rule)})"


def summary_tables(audit: Audit) -> dict[str, Table]:
    """Those whose length does not grow with the number of records."""
    failures = sorted(audit.failures.items(), key=lambda pair: -pair[1].records)
    by_type: list[list[str | int]] = [
        [name, *(counts[verdict] for verdict in VERDICTS[:3])] for name, counts in sorted(audit.by_type.items())
    ]
    return {
        "files": Table("Records by file", (Column("File"), _count("Records")), list(audit.files.items())),
        "types": Table("Types", (Column("Type"), _count("Pass"), _count("Fail"), _count("Incomplete", 22)), by_type),
        "packs": Table(
            "Rule packs",
            (Column("Pack"), Column("SHA-256", 100), _count("Records")),
            [
                (
                    f"{pack['title']} ({name}{'' if pack['installed'] else ', own rules'})",
                    sha256,
                    pack["records"] or "not known",
                )
                for (name, sha256), pack in sorted(audit.packs.items())
            ],
        ),
        "failures": Table(
            "Failures by clause",
            (*_RULE, _count("Records"), _count("Waived"), _count("Worst margin", 24)),
            [(*_rule_cells(key), u.records, u.waived, show_margin(u.least_margin)) for key, u in failures],
        ),
        "warnings": Table(
            "Warnings, which fail no design",
            (*_RULE, _count("Records")),
            [(*_rule_cells(key), records) for key, records in audit.warnings.most_common()],
        ),
        "unjudged": Table(
            "Rules that were not judged",
            (*_RULE, Column("Why", 31), _count("Records")),
            [
                (*_rule_cells(key), _UNJUDGED[status], records)
                for (key, status), records in sorted(
                    audit.unjudged.most_common(), key=lambda p: p[0][1] == "undeclared"
                )
            ],
        ),
        "gaps": Table(
            "Records of which nothing was judged", (Column("Why"), _count("Records")), audit.gaps.most_common()
        ),
        "defaults": Table(
            "Defaults that stood in for absent fields",
            (Column("Field"), Column("Value"), _count("Records")),
            [(*default, records) for default, records in audit.defaults.most_common()],
        ),
        "not_covered": Table(
            "Not covered by the packs",
            (Column("Pack", 34), Column("Clause", 24), Column("Subject")),
            [(pack, clause or "", title) for pack, clause, title in audit.not_covered],
        ),
    }


def record_tables(audit: Audit, units: UnitSystem) -> dict[str, Table]:
    def governed(lines: Iterable[Line]) -> Iterator[tuple[str, ...]]:
        for line in lines:
            rule = governing_rule(line) or {}
            clause = f" ({clause_of(rule)})" if "clause" in rule else ""
            name = f"{rule_name(rule)}{clause}{', waived' * is_waived(line)}" if rule else ""
            sides = stored_sides(rule, units) if clause else ("", "")
            yield where(line), name, *sides, show_margin(rule.get("margin"))

    def lacks(line: Line) -> str:
        return " ".join(dict.fromkeys([*(rule.get("message", "") for rule in blockers(line)), *line.get("gaps", ())]))

    governing = (Column("Record", 56), Column("Governing rule"), *_FIGURES)
    return {
        "failing": Table("The worst failures", governing, [*governed(audit.failing.items)], audit.failing.more),
        "closest": Table("The closest passes", governing, [*governed(audit.closest.items)], audit.closest.more),
        "waivers": Table(
            "Waivers",
            (Column("Record", 40), Column("Rule", 34), Column("Reason"), Column("Approver", 26), Column("Until", 30)),
            [(where(line), rule_name(rule), *waiver_cells(rule)) for line, rule in audit.waivers.items],
            audit.waivers.more,
        ),
        "invalid": Table(
            "Invalid rows",
            (Column("Record", 56), Column("Problem")),
            [(where(line), " ".join(map(problem_text, line["problems"]))) for line in audit.invalid.items],
            audit.invalid.more,
        ),
        "incomplete": Table(
            "Incomplete records",
            (Column("Record", 56), Column("To complete the check")),
            [(where(line), lacks(line)) for line in audit.incomplete.items],
            audit.incomplete.more,
        ),
    }


def run_tables(audit: Audit) -> dict[str, Table]:
    """From the records of the runs; most results have one."""
    runs = audit.runs.records
    inputs = [(each["role"], each["file"], each["sha256"]) for run in runs for each in run["inputs"]]
    changes = sum((Counter(run.get("changes")) for run in runs), Counter[str]())
    tables = {
        "changes": Table(
            "Changes since the baseline",
            (Column("Change"), _count("Records")),
            [(words, changes[kind]) for kind, words in _CHANGES.items() if changes[kind]],
        ),
        "inputs": Table(
            "Files that were read",
            (Column("Role", 18), Column("File"), Column("SHA-256", 104)),
            sorted(inputs, key=lambda row: row[0] == "export"),
        ),
        "notices": Table("Notices", (Column("Notice"),), [(text,) for run in runs for text in run["notices"]]),
    }
    for run in runs:
        for key, (title, headings, rows, count) in remarks(run).items():
            columns = (Column(headings[0], 70), Column(headings[1])) if headings[1] else (Column(headings[0]),)
            earlier = tables.get(key) or Table(title, columns, [])
            listed = [*earlier.rows, *(row[: len(columns)] for row in rows)]
            tables[key] = earlier._replace(rows=listed, unlisted=earlier.unlisted + count - len(rows))
    return tables


def run_facts(audit: Audit) -> list[tuple[str, str, bool]]:
    """Of each run: when it began, its options, and whether the gate was open."""
    runs = audit.runs.records
    return [
        (r["started"].replace("T", " ").replace("Z", " UTC"), options_text(r["options"]), r["passed"]) for r in runs
    ]


def governing_rule(line: Line) -> StoredRule | None:
    """Of a brief pass, only its name and its margin are known."""
    named: dict[str, Any] | None = line.get("governing")
    return named and next((rule for rule in line.get("rules", ()) if rule_name(rule) == rule_name(named)), named)


def waiver_cells(rule: StoredRule) -> tuple[str, str, str]:
    """Reason, approver and last day."""
    if not (waiver := waiver_of(rule)):
        return "", "", ""
    terms = [f"down to {show_margin(waiver['least_margin'])}"] if "least_margin" in waiver else []
    terms += (word for key, word in _LAPSES.items() if key in rule)
    return waiver["reason"], waiver["approver"], waiver["expires"] + f" ({', '.join(terms)})" * bool(terms)


def dates(audit: Audit) -> str:
    return " to ".join(dict.fromkeys((min(audit.dates), max(audit.dates)))) if audit.dates else "date not known"


def margin_plot(audit: Audit) -> Plot:
    def bars(label: str, steps: Iterable[int]) -> PlotLine:
        corners = [(s + side, audit.margins[s] * up) for s in steps for side, up in ((0, 0), (0, 1), (1, 1), (1, 0))]
        return PlotLine(label, [x * MARGIN_STEP for x, _ in corners], [y for _, y in corners], filled=True)

    lines = bars("Pass", range(MARGIN_STEPS.stop)), bars("Fail", range(MARGIN_STEPS.start, 0))
    caption = "Each record's governing margin. The bar at either end also holds all that lie beyond it."
    return Plot("Margins", Axis("Governing margin", SHARE), Axis("Records", NUMBER), lines, caption=caption)
