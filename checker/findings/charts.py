"""The plots of a result: the absorber's own, with the limits that the packs draw on them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from checker.engine.packs.binding import BoundPack, BoundRule, Chart, Comparison
from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.records import PLOT, Axis, Facts, Level, Line, Plot
from checker.records.facts import facts_of
from checker.records.fields.numeric import Quantity
from checker.units import Kind, UnitSystem, show

_SWEEP_POINTS = 160
_SWEEP_REACH = 1.5
_UNMET, _LIMITED, _OWN, _SWEEP = range(4)


def plots(result: Result, system: UnitSystem = "si") -> list[Plot]:
    return [plot for _, plot in _ranked(result, system, every=True)]


def explaining(result: Result, system: UnitSystem, *, own: bool) -> list[tuple[bool, Plot]]:
    """Those that explain a rule, each with whether that is unmet, and those first.

    With `own`, also those of the model that bear no limit.
    """
    ranked = sorted(_ranked(result, system, every=False), key=lambda pair: pair[0])
    most = 2 if result.design.absorber.long_fields.isdisjoint(result.design.values) else 6
    return [(rank == _UNMET, plot) for rank, plot in ranked if own or rank < _OWN][:most]


def _ranked(result: Result, system: UnitSystem, *, every: bool) -> list[tuple[int, Plot]]:
    facts = facts_of(result.facts.given, result.plan.definitions, result.facts)
    judged = {
        bound: rule for bound, rule in zip(result.plan.rules, result.rules, strict=True) if rule.limit is not None
    }
    unmet = {rule.limit for rule in judged.values() if rule.status in ("fail", "warn")}
    own = [name for name, value in result.design.absorber.physics.values.items() if value.type is PLOT]
    # By identity: where several packs draw on one plot, it is shown once with all their limits.
    drawn = {id(plot): plot for name in own for plot in _each(facts[name])}
    sweeps = []
    for pack in result.plan.own_packs:
        for chart in pack.charts:
            rules = [(bound, judged[bound]) for bound in chart.rules if bound in judged]
            if not (every or rules or chart.levels) or (chart.when and chart.when.evaluate(facts) is not True):
                continue
            if chart.plot is None:
                rank = _UNMET if any(rule.blocks for _, rule in rules) else _SWEEP
                sweeps += (
                    [(rank, plot) for plot in _sweep(result, pack, chart, rules)] if every or rank == _UNMET else []
                )
                continue
            for plot in _each(chart.plot.evaluate(facts)):
                so_far = drawn.get(id(plot)) or replace(plot, title=chart.title or plot.title)
                levels = (*so_far.levels, *_levels(chart, plot.y.kind, rules, facts, system))
                drawn[id(plot)] = replace(so_far, levels=tuple(dict.fromkeys(levels)))
    ranks = (
        min((_UNMET if level.y in unmet else _LIMITED for level in p.levels), default=_OWN) for p in drawn.values()
    )
    return [*zip(ranks, drawn.values(), strict=True), *sweeps]


def _each(value: Any) -> list[Plot]:
    return [value] if isinstance(value, Plot) else list(value) if isinstance(value, list | tuple) else []


def _levels(
    chart: Chart, kind: Kind, rules: list[tuple[BoundRule, RuleResult]], facts: Facts, system: UnitSystem
) -> list[Level]:
    limits = [(rule.title, rule.limit, bound.comparison and bound.comparison.kind) for bound, rule in rules]
    limits += [(label, formula.evaluate(facts), formula.term.type) for label, formula in chart.levels.items()]  # type: ignore[misc]
    return [
        Level(f"{label}: {show(y, kind, system)}", y)
        for label, y, measures in limits
        if isinstance(y, float)
        and np.isfinite(y)
        and isinstance(measures, Kind)
        and measures.dimension == kind.dimension
    ]


def _sweep(result: Result, pack: BoundPack, chart: Chart, rules: list[tuple[BoundRule, RuleResult]]) -> list[Plot]:
    """The rules' limits over one field, with the design as a point."""
    field = chart.sweep or ""
    spec, here = result.design.absorber.fields[field], result.design.values.get(field)
    compared = [(rule, bound.comparison) for bound, rule in rules if bound.comparison and rule.value is not None]
    if here is None or not compared or not isinstance(spec, Quantity):
        return []
    xs = np.linspace(spec.low, min(spec.high, _SWEEP_REACH * here), _SWEEP_POINTS)
    trials = [facts_of({**result.design.values, field: float(x)}, result.plan.definitions) for x in xs]

    def limits(comparison: Comparison) -> list[float]:
        return [y if isinstance(y := comparison.limit.evaluate(trial), float) else np.nan for trial in trials]

    first, comparison = compared[0]
    lines = [Line(rule.title, xs, limits(comparison)) for rule, comparison in compared]
    lines.append(Line("This design", [here], [first.value or 0.0]))
    subject = getattr(comparison.value.tree, "id", "value")
    axes = Axis(_words(field), spec.kind), Axis(_words(subject), comparison.kind)
    side = "above" if ">" in comparison.sign else "below"
    caption = f"With the rest unchanged, the design must lie {side} every line."
    return [
        Plot(chart.title or f"{_words(subject)} against {_words(field).lower()}", *axes, tuple(lines), caption=caption)
    ]


def _words(name: str) -> str:
    return name.replace("_", " ").capitalize()
