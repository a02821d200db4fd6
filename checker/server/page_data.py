"""What the page shows, as plain data. It is generated from the models, and is no public interface."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from pydantic_core import to_json

from checker import absorbers
from checker.engine.designs import ENVELOPE, read_envelope
from checker.engine.library import Library
from checker.errors import InputError, Problem
from checker.findings.charts import plots
from checker.records import Context
from checker.records.fields.columns import Columns
from checker.records.fields.numeric import Quantity
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Attributes, Choice, Flag, Names
from checker.records.keys import is_empty, squash
from checker.records.lists import Items
from checker.records.parser import field_of
from checker.server.work import Answer, Order, library_of, read_job, read_record
from checker.units import show, show_margin
from checker.workflows.solve.hints import hints
from checker.writers.documents.plots import plot_svg
from checker.writers.wording import provided_and_required

_PLOT_INCHES = 5.2


def forms(library: Library) -> list[dict[str, Any]]:
    """For each type, its fields, standards and examples."""
    found = []
    for absorber in map(library.absorber, absorbers.type_names()):
        examples = {"A design that passes": absorber.example, **absorber.more_examples}
        found.append(
            {
                "name": absorber.name,
                "title": absorber.title,
                "standards": [
                    {"id": pack.id, "title": pack.title, "usual": absorber.name in pack.default_for}
                    for pack in library.standards(absorber.name)
                ],
                "fields": [_field(name, spec) for name, spec in absorber.fields.items() if name != "standards"],
                "examples": {title: _texts(library, absorber.name, record) for title, record in examples.items()},
            }
        )
    return found


def _field(name: str, spec: Spec) -> dict[str, Any]:
    symbols = (*spec.kind.metric, spec.kind.si, *spec.kind.us) if isinstance(spec, Quantity) else ()
    sizes = {spec.kind.unit(symbol): symbol for symbol in reversed(symbols)} if isinstance(spec, Quantity) else {}
    units = [symbol for symbol in dict.fromkeys(symbols) if symbol in sizes.values() and symbol not in ("", "1")]
    return {
        "name": name,
        "help": spec.description,
        "allowed": None if isinstance(spec, Flag | Choice) or spec.allowed == spec.type.name else spec.allowed,
        "default": None if spec.default is None else spec.show(spec.default),
        "units": [] if "1" in symbols else units,
        "choices": ["yes", "no"] if isinstance(spec, Flag) else list(spec.choices) if isinstance(spec, Choice) else [],
        "flag": isinstance(spec, Flag),
        "numeric": isinstance(spec, Quantity),
        "json": isinstance(spec, Items | Columns | Attributes),
    }


def _texts(library: Library, type_name: str, record: Mapping[str, Any]) -> dict[str, str]:
    """A record as the texts of a form. Raises InputError for what the form has no place for."""
    absorber, texts, problems = library.absorber(type_name), dict[str, str](), []
    for key, value in record.items():
        if squash(key) in ENVELOPE or is_empty(value):
            continue
        found = field_of(absorber.record, key)
        if found is None or found.name in texts:
            problems.append(
                Problem(f"{found.name} is given twice." if found else f"{type_name} has no such field.", key=key)
            )
            continue
        spec = absorber.fields[found.name]
        if isinstance(spec, Flag | Choice | Names):
            try:
                value = spec.show(spec.reader(found.name, None, Context())(value))
            except ValueError as error:
                problems.append(Problem(str(error), key=key))
        elif isinstance(spec, Quantity) and isinstance(value, dict) and value.keys() == {"value", "unit"}:
            value = f"{value['value']} {value['unit']}"
        text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
        texts[found.name] = f"{text} {found.unit}" if found.unit and text.rstrip()[-1:].isdigit() else text
    if problems:
        raise InputError(*problems)
    return texts


def read_file(order: Order) -> Answer:
    record = read_record(order)
    type_name = read_envelope(record)
    return Answer(to_json({"type": type_name, "texts": _texts(library_of(order.pack_files), type_name, record)}))


def preview(order: Order) -> Answer:
    result, units = read_job(order).judge(), order.options.units
    fields, governing = result.design.absorber.fields, result.governing
    rules = [
        rule.to_dict() | {"sides": provided_and_required(rule, units), "shown_margin": show_margin(rule.margin)}
        for rule, _ in result.worst_first()
        if rule.status != "not_applicable"
    ]
    shown = {
        "verdict": result.verdict,
        "governing": governing and {"title": governing.title, "margin": show_margin(governing.margin)},
        "packs": [bound.pack.title for bound in result.judged_by],
        "rules": rules,
        "advice": [*(hints(result, units) if result.verdict == "fail" else ()), *result.gaps],
        "defaults": [f"{name} = {fields[name].show(value, units)}" for name, value in result.defaults.items()],
        "notes": [*result.notes, *(note for bound in result.judged_by for note in bound.pack.notes)],
        "metrics": [
            (figure.description, show(figure.value, figure.kind, units))
            for figure in result.metrics.values()
            if not isinstance(figure.value, tuple)
        ],
        "plots": [
            {"title": plot.title, "caption": plot.caption, "svg": plot_svg(plot, units, width=_PLOT_INCHES)}
            for plot in plots(result, units)
        ],
    }
    return Answer(to_json(shown))
