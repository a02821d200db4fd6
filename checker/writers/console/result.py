"""The verdict on one design, for a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.units import UnitSystem, show, show_margin
from checker.writers.console.terminal import STYLES, plain, section, status_text, table
from checker.writers.wording import identity, of_part, provided_and_required


def print_result(out: Console, result: Result, system: UnitSystem = "si", hints: Sequence[str] = ()) -> None:
    verdict = Text(f" {result.verdict.upper()} ", f"{STYLES[result.verdict]} bold reverse")
    out.print(Text.assemble(verdict, " ", plain(identity(result), "bold")))
    packs = "; ".join(f"{bound.pack.title} [{bound.pack.id}]" for bound in result.judged_by) or "no pack"
    out.print(plain(f"{result.design.absorber.title}, judged{' strictly' * result.plan.strict} by {packs}"))

    name = _Namer(result)
    rules = [rule for rule, _ in result.worst_first()]
    shown = [rule for rule in rules if rule.blocks or rule.status not in ("undeclared", "not_applicable")]
    if shown:
        out.print()
        out.print(_rule_table(result, shown, name, system))
    if (governing := result.governing) and governing.margin is not None:
        out.print()
        heading = "Least margin so far" if result.verdict == "incomplete" else "Governing margin"
        out.print(plain(f"{heading}: {show_margin(governing.margin)}, {name(governing)}"))

    section(out, "Not met", (f"{name(r)}: {r.title}" for r in rules if r.status in ("fail", "warn")))
    section(out, "Worst corners", (f"{name(rule)}: {_corner(rule, system)}" for rule in shown if rule.corner))
    section(out, "To pass", hints)
    section(
        out, "To complete the check", [*_grouped([r for r in rules if r.blocks == "incomplete"], name), *result.gaps]
    )
    unchecked = [rule for rule in rules if not rule.blocks and rule.status in ("undeclared", "error")]
    section(out, "Not checked, and not in the way of a pass", _unchecked(unchecked, name))
    fields, values = result.design.absorber.fields, result.design.values
    unjudged = ", ".join(f"{field} = {fields[field].show(values[field], system)}" for field in result.unjudged)
    section(out, "Stated, but not judged", filter(None, [unjudged]))
    section(out, "Outside this check", filter(None, [outside_the_check(result)]))
    defaults = ", ".join(f"{field} = {fields[field].show(value, system)}" for field, value in result.defaults.items())
    section(out, "Defaults used", filter(None, [defaults]))
    section(out, "Notes", [*result.notes, *(note for bound in result.judged_by for note in bound.pack.notes)])


def outside_the_check(result: Result) -> str:
    titles = dict.fromkeys(entry["title"] for bound in result.judged_by for entry in result.not_covered(bound))
    return " ".join(f"{title.rstrip('.')}." for title in titles if title)


class _Namer:
    """A rule's id, with its pack where the id alone would not say which standard it is from."""

    def __init__(self, result: Result) -> None:
        ids = [(rule.part, rule.id) for rule in result.rules if rule.status != "not_applicable"]
        self._with_pack = len(result.plan.chosen) > 1 or len(set(ids)) < len(ids)

    def __call__(self, rule: RuleResult) -> str:
        return of_part(rule.part, self.within_part(rule))

    def within_part(self, rule: RuleResult) -> str:
        return f"{rule.pack}/{rule.id}" if self._with_pack else rule.id


def _rule_table(result: Result, rules: Sequence[RuleResult], name: _Namer, system: UnitSystem) -> Table:
    grid = table("Status", "Rule", "Clause", "Provided", "Required", "Margin", right=("Provided", "Required", "Margin"))
    for part in (None, *result.parts):
        if part:
            grid.add_row()
            grid.add_row("", plain(part, "bold underline"))
        for rule in (rule for rule in rules if rule.part == part):
            clause = rule.clause or {"clause": "-"}.get(rule.basis, rule.basis)
            cells = (name.within_part(rule), clause, *provided_and_required(rule, system), show_margin(rule.margin))
            grid.add_row(status_text(rule.status), *(plain(cell, "bold" if rule.blocks else "") for cell in cells))
    return grid


def _corner(rule: RuleResult, system: UnitSystem) -> str:
    ends = (f"{end.name} = {show(end.value, end.kind, system)}" for end in rule.corner if isinstance(end.value, float))
    nominal = "" if rule.nominal_margin is None else f"; nominal margin {show_margin(rule.nominal_margin)}"
    return f"at {', '.join(ends)}{nominal}"


def _grouped(rules: Sequence[RuleResult], name: _Namer) -> Iterator[str]:
    """Each message once, with the rules that share it."""
    for message in dict.fromkeys(rule.message for rule in rules):
        yield f"{message} (for {', '.join(name(rule) for rule in rules if rule.message == message)})"


def _unchecked(rules: Sequence[RuleResult], name: _Namer) -> Iterator[str]:
    if facts := [rule for rule in rules if rule.status == "undeclared" and rule.severity != "warning"]:
        # Parts that lack the same things share a line.
        alike: dict[tuple[str, str], list[str | None]] = {}
        for part in dict.fromkeys(rule.part for rule in facts):
            own = [rule for rule in facts if rule.part == part]
            fields = dict.fromkeys(field.removeprefix(f"{part}.") for rule in own for field in rule.missing)
            alike.setdefault((", ".join(map(name.within_part, own)), ", ".join(fields)), []).append(part)
        for (names, to_add), parts in alike.items():
            where = " and ".join(filter(None, parts))
            yield f"Left for inspection{where and f', of {where}'}: {names}."
            if to_add:
                yield f"To have them judged, add {to_add}."
    yield from _grouped([rule for rule in rules if rule not in facts], name)
