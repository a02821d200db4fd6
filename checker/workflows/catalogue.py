"""What there is to choose from: types, their examples and schemas, and packs."""

from __future__ import annotations

import json
from copy import deepcopy
from importlib.resources import files
from typing import Any

from checker import absorbers
from checker.engine.library import Library
from checker.engine.packs.pack import Pack, for_type
from checker.errors import InputError
from checker.records.schema import record_schema


def type_named(spelling: str) -> str:
    try:
        return absorbers.type_name(spelling)
    except ValueError as error:
        raise InputError(str(error)) from None


def new_design(type_spelling: str) -> dict[str, Any]:
    """A passing design to start from."""
    absorber = absorbers.absorber(type_named(type_spelling))
    return {"type": absorber.name, "id": "EXAMPLE-1", "title": absorber.title, **deepcopy(dict(absorber.example))}


def design_schema(library: Library, type_spelling: str | None = None) -> dict[str, Any]:
    """Of one type, or of all."""
    names = absorbers.type_names() if type_spelling is None else [type_named(type_spelling)]
    return record_schema([library.absorber(name) for name in names])


def result_schema() -> dict[str, Any]:
    schema: dict[str, Any] = json.loads(
        files("checker.engine").joinpath("result.schema.json").read_text(encoding="utf-8")
    )
    return schema


def describe_pack(pack: Pack) -> dict[str, Any]:
    return {
        "id": pack.id,
        "title": pack.title,
        "sha256": pack.sha256,
        "installed": pack.installed,
        "types": list(pack.types),
        "default_for": list(pack.default_for),
        "always_for": list(pack.always_for),
        "notes": list(pack.notes),
        "rules": [
            {
                "id": rule.id,
                "title": rule.title,
                "clauses": {name: for_type(rule.clause, name) for name in rule.types},
                **{
                    key: getattr(rule, key)
                    for key in ("when", "check", "severity", "optional", "basis", "source", "reference")
                },
            }
            for rule in pack.rules
        ],
    }
