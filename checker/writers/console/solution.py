"""The ranges that `solve` found, for a terminal."""

from __future__ import annotations

from collections.abc import Iterator

from rich.console import Console
from rich.text import Text

from checker.findings.solution import Cause, End, Obstacle, Range, Solution
from checker.units import UnitSystem
from checker.writers.console.terminal import STYLES, plain, section, table
from checker.writers.wording import of_part

_FAR = 3


def print_solution(out: Console, solution: Solution, system: UnitSystem = "si") -> None:
    field, current = solution.field, solution.current
    found = f"Passes with {field} {_any_of(solution.ranges)}" if solution.ranges else f"No value of {field} passes"
    out.print(plain(found, f"{STYLES[solution.verdict]} bold"))
    now = "" if current is None else f"Now {solution.spec.show(current, system)}. "
    packs = ", ".join(bound.pack.id for bound in solution.plan.packs)
    out.print(plain(f"{now}Judged{' strictly' * solution.plan.strict} by {packs}, with all else unchanged."))
    if solution.ranges:
        grid = table("End", "Value", "Set by", right=("Value",))
        for each in solution.ranges:
            grid.add_row("from", plain(each.low.text, "bold"), _set_by(each.low))
            grid.add_row("to", plain(each.high.text, "bold"), _set_by(each.high))
        out.print()
        out.print(grid)
    section(out, "In the way", (_obstacle_text(obstacle, field) for obstacle in solution.obstacles))
    section(out, "Notes", solution.notes)


def range_text(found: Range, *, brief: bool = False) -> str:
    """An end that nothing sets is left out. If `brief`, so is a far upper end that no requirement sets."""
    low, high = found.low, found.high
    if low.text == high.text:
        return f"at exactly {low.text}"
    is_far = brief and low.set_by and high.value > _FAR * low.value
    has_high = any(cause.is_limit for cause in high.set_by) if is_far else high.set_by
    if low.set_by and has_high:
        return f"from {low.text} to {high.text}"
    return f"at {low.text} or more" if low.set_by else f"at {high.text} or less" if has_high else "at any value"


def _obstacle_text(obstacle: Obstacle, field: str) -> str:
    where = f"Met only with {field} {_any_of(obstacle.met_in)}." if obstacle.met_in else f"No {field} mends it."
    return f"{cause_text(obstacle.cause)} {where}"


def cause_text(cause: Cause) -> str:
    name = of_part(cause.part, f"{cause.pack}/{cause.id}") + (f" ({cause.clause})" if cause.clause else "")
    return f"{name}: {cause.message}" if cause.id else cause.message


def _any_of(ranges: tuple[Range, ...]) -> str:
    return ", or ".join(map(range_text, ranges))


def _set_by(end: End) -> Text:
    lines: Iterator[Text] = (plain(cause_text(cause)) for cause in end.set_by)
    return Text("\n").join(lines) if end.set_by else Text("The end of the field's physical range.", "dim")
