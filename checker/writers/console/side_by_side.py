"""One design under several standards, for a terminal."""

from __future__ import annotations

from rich.console import Console
from rich.text import Text

from checker.engine.rule_result import RuleResult
from checker.findings.side_by_side import Row, SideBySide
from checker.units import UnitSystem, show_margin
from checker.writers.console.terminal import plain, section, status_text, table
from checker.writers.wording import identity, provided_and_required

_HEADINGS = {
    "status": "Different outcome",
    "figures": "Different figures",
    "presence": "Not in every standard",
    None: "The same",
}


def print_side_by_side(out: Console, compared: SideBySide, system: UnitSystem = "si") -> None:
    results = compared.results
    first = next(iter(results.values()))
    out.print(plain(f"{identity(first)}: {first.design.absorber.title}", "bold"))
    grid = table("", *results)
    grid.add_row(plain("Verdict", "bold"), *(status_text(result.verdict) for result in results.values()))
    governing = [result.governing for result in results.values()]
    grid.add_row("Governing margin", *(show_margin(rule.margin) if rule else "" for rule in governing))
    shown = [row for row in compared.rows if any(rule.blocks or rule.status != "undeclared" for rule in row.applied)]
    for difference, heading in _HEADINGS.items():
        if rows := [row for row in shown if row.differs == difference]:
            grid.add_row()
            grid.add_row(plain(heading if len(results) > 1 else "Rules", "bold"))
            for row in rows:
                grid.add_row(plain(f"  {row.id}"), *(_cell(rule, system) for rule in row.rules.values()))
    out.print()
    out.print(grid)
    mends = [rule.message for row in shown for rule in row.applied if rule.blocks == "incomplete" and rule.message]
    section(out, "To complete the check", dict.fromkeys([*mends, *(gap for r in results.values() for gap in r.gaps)]))
    unjudged: list[Row] = [row for row in compared.rows if row not in shown]
    section(out, "Not checked, and not in the way of a pass", filter(None, [", ".join(row.id for row in unjudged)]))
    stated = (f"{name}: {', '.join(result.unjudged)}" for name, result in results.items() if result.unjudged)
    section(out, "Stated, but not judged", stated)
    notes = [note for result in results.values() for bound in result.judged_by for note in bound.pack.notes]
    if len(results) == 1:
        notes.insert(0, "There is one way to judge this design, so nothing stands beside it.")
    section(out, "Notes", dict.fromkeys(notes))


def _cell(rule: RuleResult | None, system: UnitSystem) -> Text:
    if rule is None:
        return Text("-", "dim")
    provided, required = provided_and_required(rule, system)
    return Text.assemble(
        status_text(rule.status), " ", plain(f"{provided} {required}" if rule.comparison else provided)
    )
