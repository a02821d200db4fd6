"""A record as the texts of a form, by the fields' names. A part's fields have dotted names."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic_core import to_json

from checker.engine.designs import ENVELOPE, read_envelope
from checker.errors import InputError, Problem
from checker.records import Absorber, Context
from checker.records.fields.numeric import Quantity
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Choice, Flag, Names
from checker.records.keys import is_empty, squash
from checker.server.work import Answer, Order, library_of, read_job, read_record

_WITHOUT_UNIT = re.compile(r"(?s:.*\d)\s*|[-+−\d.,\s]+[±+][-+−/\d.,\s]+%\s*")


def read_file(order: Order) -> Answer:
    record = read_record(order)
    absorber = library_of(order.pack_files).absorber(read_envelope(record))
    texts = texts_of(absorber, record)
    # A part may repeat what the whole states. The form has no place for that, so it must be shown to agree.
    if texts.keys() - absorber.fields.keys():
        read_job(order)
    kept = {name: text for name, text in texts.items() if name in absorber.fields}
    return Answer(to_json({"type": absorber.name, "texts": kept}))


def texts_of(absorber: Absorber, record: Mapping[str, Any]) -> dict[str, str]:
    """Raises InputError for what the form has no place for."""
    given = list(_flat(absorber, record))
    texts, problems = dict[str, str](), []
    # The parts' types come first, as they say which fields there are.
    for key, value in sorted(given, key=lambda pair: not squash(pair[0]).endswith("type")):
        try:
            name, spec, unit = _place(absorber, key, texts)
            if name in texts:
                raise ValueError(f"{name} is given twice.")
            texts[name] = _text(name, spec, unit, value)
        except ValueError as error:
            problems.append(Problem(str(error), key=key))
    if problems:
        raise InputError(*problems)
    return texts


def _flat(absorber: Absorber, record: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    parts = set(map(squash, absorber.slots))
    for key, value in record.items():
        if squash(key) in ENVELOPE or is_empty(value):
            continue
        if squash(key) not in parts:
            yield key, value
        elif isinstance(value, Mapping):
            yield from ((f"{key}.{name}", v) for name, v in value.items() if name != "$schema" and not is_empty(v))
        else:
            yield f"{key}.type", value


def _place(absorber: Absorber, key: str, texts: Mapping[str, str]) -> tuple[str, Spec, str | None]:
    """The field that a key names, and the unit that it holds."""
    if (found := absorber.field_of(key)) is None:
        raise ValueError(f"{absorber.name} has no such field.")
    part, _, inner = found.name.rpartition(".")
    if not part or inner == "type":
        return part or inner, absorber.fields[part or inner], found.unit
    if part not in texts:
        raise ValueError(f"state the type of {part}, as one of: {', '.join(absorber.slots[part].choices)}.")
    if inner not in (member := absorber.members[texts[part]]).fields:
        raise ValueError(f"{member.name} has no such field.")
    return found.name, member.fields[inner], found.unit


def _text(name: str, spec: Spec, unit: str | None, value: Any) -> str:
    if isinstance(spec, Flag | Choice | Names):
        value = spec.show(spec.reader(name, None, Context())(value))
    elif isinstance(spec, Quantity) and isinstance(value, dict) and value.keys() == {"value", "unit"}:
        value = f"{value['value']} {value['unit']}"
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return f"{text} {unit}" if unit and _WITHOUT_UNIT.fullmatch(text) else text
