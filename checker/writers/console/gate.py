"""The summary of a gate, for a terminal or a pipeline's log."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from rich.console import Console
from rich.text import Text

from checker.findings.gate.lines import Line, blockers, rule_name
from checker.findings.gate.summary import GateSummary
from checker.findings.gate.tally import CHANGES, EXAMPLES
from checker.findings.gate.waivers import Waiver
from checker.units import UnitSystem, show_margin
from checker.writers.console.terminal import STYLES, plain, section, status_text, table
from checker.writers.line_wording import clause_of, counted, finding, place, problem_text, record_name
from checker.writers.run_wording import remarks

_MOST_DETAILS = 4


def print_summary(out: Console, summary: GateSummary, units: UnitSystem = "si") -> None:
    """The counts come last, where the end of a log shows them."""
    tally = summary.tally

    def listing(title: str, kind: str, count: int, details: Callable[[Line], Iterable[str]]) -> None:
        shown = tally.examples.get(kind, [])
        texts = [text for line in shown for text in _record(line, list(details(line)))]
        more = [f"… and {count - len(shown):,} more. --jsonl holds them all."] * (count > len(shown))
        section(out, f"{title} ({count:,})", [*texts, *more])

    def unmet(line: Line) -> Iterator[str]:
        alike: dict[str, list[str]] = {}
        for rule in blockers(line):
            alike.setdefault(finding(rule, units), []).append(f"{rule_name(rule)} ({clause_of(rule)})")
        yield from (f"{', '.join(names)}: {text}" for text, names in alike.items())
        yield from line["gaps"]

    listing("Invalid", "invalid", tally.stopping["invalid"], lambda line: map(problem_text, line["problems"]))
    listing("Failing", "fail", tally.stopping["fail"], unmet)
    listing("Incomplete", "incomplete", tally.stopping["incomplete"], unmet)
    listing("Failing, but waived", "waived", summary.waived, unmet)
    listing("Newly failing or incomplete", "new", tally.kinds["new"], lambda line: line["change"]["new"])
    listing("Failures that grew", "worse", tally.kinds["worse"], lambda line: line["change"]["worse"])
    listing("Mended", "mended", tally.kinds["mended"], lambda line: line["change"]["mended"])
    listing(
        "Unmet in the baseline, and not judged in this run",
        "lost",
        tally.kinds["lost"],
        lambda line: line["change"]["lost"],
    )
    listing("Margins that shrank", "shrunk", tally.kinds["shrunk"], _shrunk)
    found = remarks(summary.to_dict())
    for title, _, rows, count in (found[key] for key in ("let_through", "gone", "conflicting_parts")):
        section(out, f"{title} ({count:,})", _capped([": ".join(filter(None, row)) for row in rows], count=count))
    for key in ("expired_waivers", "void_waivers", "unused_waivers"):
        section(out, found[key].title, _waivers(getattr(summary, key)))
    skipped = sorted(tally.skipped.items(), key=lambda pair: (-pair[1], pair[0]))
    section(out, f"Skipped by the map ({summary.skipped:,})", _capped([f"{n:,} where {why}" for why, n in skipped]))
    defaults = ", ".join(f"{default} (in {records:,})" for default, records in sorted(tally.defaults.items()))
    section(out, "Defaults used", filter(None, [defaults]))
    unjudged = ", ".join(f"{name} ({records})" for name, records in found["unjudged_fields"].rows)
    section(out, found["unjudged_fields"].title, filter(None, [unjudged]))
    section(out, found["unread_columns"].title, filter(None, [", ".join(_capped(sorted(tally.unread_columns)))]))
    if tally.unmet:
        grid = table("Records", "Status", "Rule", "Clause", right=("Records",))
        for rule, records in summary.unmet:
            name, clause = plain(f"{rule.pack}/{rule.id}"), plain(rule.clause or "-")
            grid.add_row(f"{records:,}", status_text(rule.status), name, clause)
        out.print()
        out.print(grid)
    out.print()
    _print_counts(out, summary)


def _print_counts(out: Console, summary: GateSummary) -> None:
    total, packs = summary.tally.verdicts.total(), ", ".join(sorted(summary.tally.packs))
    extra = [f"{count} {word}" for count, word in ((summary.waived, "waived"), (summary.skipped, "skipped")) if count]
    extra += [f"{summary.left_out.count} not read"] * (summary.left_out.count > 0)
    if packs:
        out.print(plain(f"Packs: {packs}"))
    if summary.gone is not None:
        new, worse, mended, shrunk, _ = (summary.tally.kinds[kind] for kind in CHANGES)
        grown = f", {worse} worse" * (worse > 0)
        changes = f"{new} new{grown}, {mended} mended, {shrunk} with less margin, {summary.gone.count} gone"
        out.print(f"Against the baseline: {changes}")
    out.print(counted(summary.counts) + (f" ({', '.join(extra)})" if extra else ""))
    let_through = total - summary.counts["pass"] - summary.blocking
    word, style = (" GATE OPEN ", STYLES["pass"]) if summary else (" GATE CLOSED ", STYLES["fail"])
    reasons = [f"{summary.blocking} blocking"] * bool(summary.blocking)
    reasons += [f"{let_through} let through by a waiver or the baseline"] * bool(let_through)
    out.print(Text.assemble((word, f"{style} bold reverse"), " ", "; ".join(reasons) or "Every record passes"))


def _record(line: Line, details: list[str]) -> Iterator[Text]:
    name = plain(f"{record_name(line)}  " if line["id"] else "", "bold")
    yield Text.assemble(name, plain(place(line["source"])))
    yield from (plain(f"  {text}") for text in _capped(details, _MOST_DETAILS))


def _shrunk(line: Line) -> Iterator[str]:
    for each in sorted(line["change"]["shrunk"], key=lambda each: each["now"]):
        yield f"{each['rule']}: from {show_margin(each['was'])} to {show_margin(each['now'])}"


def _waivers(waivers: Iterable[Waiver]) -> list[str]:
    return _capped([f"{w.record}, {w.rule_name}, until {w.expires} ({w.place})" for w in waivers])


def _capped(texts: list[str], most: int = EXAMPLES, count: int = 0) -> list[str]:
    return texts if len(texts) <= most + 1 else [*texts[:most], f"… and {(count or len(texts)) - most:,} more"]
