"""JSON Schema of records, in their plain spelling. The reader also takes other cases and spacings of keys."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from checker.records.absorber import Absorber
from checker.records.model import part_schema

_QUANTITY = {
    "anyOf": [
        {"type": "string", "pattern": r"^\s*[-+(]?[0-9.,].*[^0-9.,\s]", "examples": ["140 mm", "140 ± 2 mm"]},
        {
            "type": "object",
            "properties": {"value": {"type": ["number", "string"]}, "unit": {"type": "string"}},
            "required": ["value", "unit"],
            "additionalProperties": False,
        },
    ]
}


def record_schema(absorbers: Sequence[Absorber]) -> dict[str, Any]:
    """The schema that a record of any of these types satisfies."""
    types = {}
    for absorber in [*absorbers, *(member for whole in absorbers for member in whole.members.values())]:
        schema = part_schema(absorber.record)
        own = {"$schema": {"type": "string"}, "type": {"const": absorber.name}}
        types[absorber.name] = {"title": absorber.title} | schema | {"properties": own | schema["properties"]}
        if absorber.slots:
            schema["patternProperties"][rf"^(?:{'|'.join(absorber.slots)})\."] = {}
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "type": "object", "required": ["type"]}
    if len(absorbers) == 1:
        return head | types.pop(absorbers[0].name) | {"$defs": {"quantity": _QUANTITY} | types}
    return head | {
        "title": "Design record",
        "properties": {"type": {"enum": list(types)}},
        "allOf": [
            {"if": {"properties": {"type": {"const": name}}, "required": ["type"]}, "then": {"$ref": f"#/$defs/{name}"}}
            for name in types
        ],
        "$defs": {"quantity": _QUANTITY} | types,
    }
