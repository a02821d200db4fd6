"""The buffers that suit a lift, for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.errors import printable, quoted
from checker.findings.selection import Offer, Rejection, Selection
from checker.units import UnitSystem, show_margin
from checker.writers.console.result import outside_the_check
from checker.writers.console.terminal import STYLES, plain, section
from checker.writers.line_wording import place
from checker.writers.wording import identity, of_part, provided_and_required

_WIDEST = 40
"""A longer cell pushes its own line out, and not the whole column."""
_LONG = 160
"""A longer reason is not repeated on the next line."""


def print_selection(out: Console, selection: Selection, system: UnitSystem = "si") -> None:
    verdict = Text(f" {selection.verdict.upper()} ", f"{STYLES[selection.verdict]} bold reverse")
    out.print(Text.assemble(verdict, " ", plain(identity(selection.bare), "bold")))
    result = selection.bare if selection.result is None else selection.result
    packs = "; ".join(f"{bound.pack.title} [{bound.pack.id}]" for bound in result.judged_by)
    rows = f"{selection.rows:,} row{'s' * (selection.rows != 1)}"
    out.print(plain(f"{rows}, judged{' strictly' * result.plan.strict} by {packs}"))
    section(out, "Only part of the catalogue was read", map(str, selection.not_read))

    rejections = [row for each in selection.rejected.values() for row in _with_others(each)]
    offers = [offer for each in selection.offers.values() for offer in each]
    places = _Places([*rejections, *offers])
    is_open = selection.verdict == "incomplete"
    for side, offered in selection.offers.items():
        so_far = ", by the rules that can be judged" * is_open
        _heading(out, f"For the {side}: {f'{len(offered):,} offered{so_far}' if offered else 'nothing passes'}")
        _grid(out, _offers(offered, selection.currency, places), right=(0, 3, 4))
        others = [row for offer in offered for row in offer.other_rows]
        rest = {"Their rows that do not pass": others, "Not offered": _with_others(selection.rejected[side])}
        for title, listed in rest.items():
            if listed:
                _heading(out, f"  {title}")
                _grid(out, _reasons(listed, places, system))

    section(out, "Notes", selection.notes)
    section(out, "The lift fails whatever its buffers", (_rule(rule, system) for rule in selection.faults))
    chosen = [f"{side.capitalize()}: {offer.count} × {offer.id}" for side, offer in selection.chosen.items()]
    if selection.result is not None:
        title = "Chosen" if selection else "Best so far, but the lift is incomplete" if chosen else "No pair passes"
        section(out, title, [*chosen, *_unread(selection), *_whole(selection.result, system)])


class _Places:
    """A row's place, without the name of the file where there is only one."""

    def __init__(self, rows: Iterable[Offer | Rejection]) -> None:
        self._one_file = len({row.source["file"] for row in rows}) < 2

    def __call__(self, row: Offer | Rejection) -> str:
        return place(row.source).removeprefix(f"{row.source['file']}, " * self._one_file)

    def name(self, row: Offer | Rejection) -> str:
        return "(no id)" if row.id.startswith(row.source["file"]) and row.id == place(row.source) else row.id


def _with_others(rows: Iterable[Rejection]) -> list[Rejection]:
    return [each for row in rows for each in (row, *row.other_rows)]


def _offers(offers: Sequence[Offer], currency: str | None, places: _Places) -> Iterator[Sequence[str]]:
    if offers:
        total = f"Total {currency or 'price'}" * any(offer.price for offer in offers)
        warnings = "Warnings" * any(offer.warnings for offer in offers)
        yield "Count", "Product", "Type", total, "Margin", "Governed by", "From", warnings
    for offer in offers:
        price = f"{offer.price:,.2f}" if offer.price else ""
        figures = price, show_margin(offer.margin), offer.governing or ""
        yield str(offer.count), places.name(offer), offer.type, *figures, places(offer), ", ".join(offer.warnings)


def _reasons(rows: Iterable[Rejection], places: _Places, system: UnitSystem) -> Iterator[Sequence[str]]:
    """What a whole sheet lacks is said once."""
    last = None
    for row in rows:
        why = _why(row, system)
        yield places.name(row), places(row), "The same." if why == last and len(why) > _LONG else why
        last = why


def _unread(selection: Selection) -> Iterator[str]:
    for side, offer in selection.chosen.items():
        if cells := ", ".join(f"{quoted(title)} = {quoted(cell)}" for title, cell in offer.unread.items()):
            yield f"Not read in the row of the {side}'s buffer: {cells}."


def _why(row: Rejection, system: UnitSystem) -> str:
    grounds = [_rule(rule, system) for rule in row.rules[:1]] + list(map(str, row.problems))
    also = f" Also {', '.join(rule.id for rule in row.rules[1:])}." * (len(row.rules) > 1)
    return f"{f'With {row.count}, ' * bool(row.rules)}{' '.join(grounds)}{also}"


def _rule(rule: RuleResult, system: UnitSystem, name: str | None = None) -> str:
    if rule.message or not rule.comparison:
        return f"{name or rule.id}: {rule.message or f'not met ({rule.title}).'}"
    provided, required = provided_and_required(rule, system)
    return f"{name or rule.id}: {provided}{' at its worst corner' * bool(rule.corner)}, needs {required}."


def _whole(result: Result, system: UnitSystem) -> Iterator[str]:
    if result and (rule := result.governing):
        yield f"The whole lift passes. Governing margin: {show_margin(rule.margin)}, {of_part(rule.part, rule.id)}"
    blocking = [rule for rule in result.rules if rule.blocks]
    yield from (_rule(rule, system, of_part(rule.part, rule.id)) for rule in blocking if not rule.message)
    for message in dict.fromkeys(rule.message for rule in blocking if rule.message):
        yield f"{message} (for {', '.join(of_part(r.part, r.id) for r in blocking if r.message == message)})"
    yield from result.gaps
    if open_rules := [
        rule.id for rule in result.rules if rule.status == "undeclared" and not (rule.part or rule.blocks)
    ]:
        yield f"Not judged, as the lift gives no dimensions for them: {', '.join(open_rules)}."
    if result.unjudged:
        yield f"Stated, but not judged: {', '.join(result.unjudged)}."
    if outside := outside_the_check(result):
        yield f"Outside this check: {outside}"
    yield from (note for note in result.notes if note not in result.plan.notes)


def _heading(out: Console, title: str) -> None:
    out.print()
    out.print(Text(title, "bold"))


def _grid(out: Console, rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> None:
    """A table of Rich's takes a second for a thousand rows."""
    columns = []
    for at, cells in enumerate(zip(*rows, strict=True)):
        texts = list(map(printable, cells))
        sizes = [len(text) if text.isascii() else cell_len(text) for text in texts]
        if width := min(max(sizes), _WIDEST):
            pads = (" " * (width - size) for size in sizes)
            columns.append([pad + text if at in right else text + pad for text, pad in zip(texts, pads, strict=True)])
    out.file.write("".join(f"  {'  '.join(cells).rstrip()}\n" for cells in zip(*columns, strict=True)))
