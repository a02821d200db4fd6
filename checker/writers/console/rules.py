"""Packs and their rules, explained for a terminal."""

from __future__ import annotations

from collections.abc import Sequence

from rich.console import Console

from checker.engine.packs.binding import BoundPack, BoundRule
from checker.engine.packs.pack import Pack
from checker.findings.formula_text import let_symbols, symbols, used_lets
from checker.writers.console.terminal import plain, section, table
from checker.writers.wording import BASES, SOURCES, clauses, role


def print_packs(out: Console, packs: Sequence[Pack]) -> None:
    grid = table("Pack", "Title", "Rules", "Runs", "Types", right=["Rules"])
    for pack in packs:
        runs = "always" if pack.always_for else "by default" if pack.default_for else "when named"
        grid.add_row(*map(plain, (pack.id, pack.title, len(pack.rules), runs, ", ".join(pack.types))))
    out.print(grid)


def print_rules(out: Console, pack: Pack, type_name: str | None = None) -> None:
    out.print(plain(f"{pack.id}: {pack.title}", "bold"))
    for note in pack.notes:
        out.print(plain(note))
    out.print()
    grid = table("Rule", "Clause", "Title", "Role", "Types")
    for rule in pack.rules:
        if type_name is None or type_name in rule.types:
            types = "all" if set(rule.types) == set(pack.types) else ", ".join(rule.types)
            grid.add_row(*map(plain, (rule.id, clauses(rule) or "-", rule.title, role(rule), types)))
    out.print(grid)


def print_rule(out: Console, pack: BoundPack, bound: BoundRule) -> None:
    rule = bound.rule
    out.print(plain(f"{rule.pack}/{rule.id}: {rule.title}", "bold"))
    grid = table("", "", show_header=False)
    lets = used_lets(pack, bound.check, *bound.conditions)
    rows = [
        ("For", pack.absorber.name),
        ("Clause", bound.clause),
        ("Role", role(rule)),
        *(("When", symbols(condition)) for condition in bound.conditions),
        ("Check", symbols(bound.check)),
        *(("" if n else "Where", f"{name} = {let_symbols(pack.lets[name])}") for n, name in enumerate(lets)),
        ("Basis", BASES[rule.basis]),
        ("Source", ": ".join(filter(None, (f"{rule.source}, {SOURCES[rule.source]}", rule.reference)))),
        ("Note", rule.note),
    ]
    for label, text in rows:
        if text:
            grid.add_row(label, plain(text))
    out.print(grid)
    examples = [{**example} for example in rule.examples]
    section(
        out, "Examples", (f"{e.pop('expect')}: {', '.join(f'{k} {v}'[:80] for k, v in e.items())}" for e in examples)
    )
