"""A result as the page shows it, under the console's headings.

A sentence comes with the fields that it names, and the page makes a link of each.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pydantic_core import to_json

from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.findings.charts import explaining, plots
from checker.server.work import Answer, Order, read_job
from checker.units import UnitSystem, show, show_margin
from checker.workflows.solve.hints import hints
from checker.writers.documents.plots import plot_svg
from checker.writers.documents.sections import section_figures
from checker.writers.documents.words import Words
from checker.writers.wording import BASES, provided_and_required

_Sentence = dict[str, Any]

_PLOT_INCHES = 5.2
_HINTED = re.compile(r"with (\S+)")
# A command to run, and a pack's condition as a formula.
_FOR_A_CONSOLE = re.compile(r" (?:Ask for one:|It applies when) .*")


def preview(order: Order) -> Answer:
    result, units = read_job(order).judge(), order.options.units
    rules = [rule for rule, _ in result.worst_first() if rule.status != "not_applicable"]
    unchecked = [rule for rule in rules if not rule.blocks and rule.status in ("undeclared", "error")]
    members = [(None, result), *result.parts.items()]
    values = result.design.values
    shown = {
        "verdict": result.verdict,
        "summary": _summary(result),
        "packs": [bound.pack.title for bound in result.judged_by],
        "standards": result.plan.chosen,
        "advice": [
            ("To pass", [_sentence(hint, _HINTED.findall(hint)) for hint in _hints(result, units)]),
            ("To complete the check", [*_lacks(rules), *map(_sentence, result.gaps)]),
        ],
        "drawings": section_figures(result, units),
        "parts": [
            {
                "title": _title(part, each),
                "rules": [_row(rule, units) for rule in rules if rule.part == part and rule not in unchecked],
                "metrics": [
                    (figure.description, show(figure.value, figure.kind, units))
                    for figure in each.metrics.values()
                    if not isinstance(figure.value, tuple)
                ],
            }
            for part, each in members
        ],
        "unjudged": result.unjudged,
        "limits": [
            ("Stated, but not judged", _stated({name: values[name] for name in result.unjudged}, result, units)),
            ("Not checked, and not in the way of a pass", [_left(rule) for rule in unchecked]),
            ("Defaults used", _stated(result.defaults, result, units)),
            ("Notes", [*map(_sentence, (*result.notes, *(n for b in result.judged_by for n in b.pack.notes)))]),
        ],
        "plots": [
            {
                "title": f"{_title(part, each)}. {plot.title}" if part else plot.title,
                "caption": plot.caption,
                "svg": plot_svg(plot, units, width=_PLOT_INCHES),
            }
            for part, each in members
            for plot in ([plot for _, plot in explaining(each, units, own=False)] if part else plots(each, units))
        ],
    }
    return Answer(to_json(shown))


def _hints(result: Result, units: UnitSystem) -> list[str]:
    found = hints(result, units) if result.verdict == "fail" else []
    return found if any(map(_HINTED.search, found)) else []


def _sentence(text: str, fields: Iterable[str] = ()) -> _Sentence:
    return {"text": _FOR_A_CONSOLE.sub("", text), "fields": list(fields)}


def _spelt(part: str) -> str:
    return part.replace("_", " ").capitalize()


def _title(part: str | None, result: Result) -> str:
    title = result.design.absorber.title
    return f"{_spelt(part)}: {title.lower()}" if part else title


def _named(rule: RuleResult) -> str:
    return f"{_spelt(rule.part)}: {rule.title}" if rule.part else rule.title


def _summary(result: Result) -> str:
    rule, incomplete = result.governing, result.verdict == "incomplete"
    if incomplete or rule is None:
        return "Compliance is not shown yet." * incomplete
    return _named(rule) if rule.margin is None else f"Governing margin {show_margin(rule.margin)}. {_named(rule)}"


def _mend(rule: RuleResult, ask: str = "Fill in ") -> _Sentence:
    """On a form the field is there already, and what leads the sentence names the part."""
    prefix = f"{rule.part}." if rule.part else ""
    text = re.sub("^Add ", ask, rule.message or "").replace(prefix, "")
    return _sentence(text, (name.removeprefix(prefix) for name in rule.missing)) | {"part": rule.part or ""}


def _lacks(rules: Iterable[RuleResult]) -> Iterator[_Sentence]:
    """Each message once, with its part unless the fields are the whole's."""
    for rule in {rule.message: rule for rule in rules if rule.blocks == "incomplete"}.values():
        own = not rule.missing or any("." in name for name in rule.missing)
        yield _mend(rule) | {"lead": f"{_spelt(rule.part)}. " if rule.part and own else ""}


def _left(rule: RuleResult) -> _Sentence:
    return _mend(rule, "To have it judged, fill in ") | {"lead": f"{_named(rule)}. "}


def _stated(values: Mapping[str, Any], result: Result, units: UnitSystem) -> list[_Sentence]:
    """A value may be a user's own text, so it stands apart from the sentence."""
    fields = result.design.absorber.fields
    return [_sentence(name, [name]) | {"tail": f": {fields[name].show(v, units)}"} for name, v in values.items()]


def _row(rule: RuleResult, units: UnitSystem) -> dict[str, Any]:
    remarks = [_mend(rule)] if rule.message else []
    if rule.corner:
        ends = (f"{end.name} {show(end.value, end.kind, units)}" for end in rule.corner if isinstance(end.value, float))
        nominal = "" if rule.nominal_margin is None else f"; nominal margin {show_margin(rule.nominal_margin)}"
        remarks.append(_sentence(f"Worst corner: {', '.join(ends)}{nominal}.", (end.name for end in rule.corner)))
    outcome = Words({})(f"status_{rule.status}")
    return {
        "title": rule.title,
        "origin": f"{rule.pack}, {rule.clause or BASES[rule.basis]}",
        "remarks": remarks,
        "cells": [*provided_and_required(rule, units), show_margin(rule.margin), outcome],
        "tone": rule.blocks or rule.status,
    }
