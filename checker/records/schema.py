"""JSON Schema of records, in their plain spelling. The reader also takes other cases and spacings of keys."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from checker.records.model import Part, specs_of

if TYPE_CHECKING:
    from checker.records.absorber import Absorber

_QUANTITY = {
    "anyOf": [
        {"type": "string", "pattern": r"^\s*[-+]?[0-9.,].*[^0-9.,\s]", "examples": ["140 mm"]},
        {
            "type": "object",
            "properties": {"value": {"type": ["number", "string"]}, "unit": {"type": "string"}},
            "required": ["value", "unit"],
            "additionalProperties": False,
        },
    ]
}
_ABSENT = {"enum": [None, ""]}


def part_schema(model: type[Part]) -> dict[str, Any]:
    properties, with_unit = {}, []
    for name, spec in specs_of(model).items():
        properties[name] = {"description": f"{spec.description} ({spec.allowed})", "anyOf": [spec.schema(), _ABSENT]}
        if spec.default is not None:
            properties[name]["default"] = spec.write(spec.default)
        if spec.schema() == {"$ref": "#/$defs/quantity"}:
            with_unit.append(name)
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    if with_unit:
        # A longer field that starts like a quantity's name is no key with a unit.
        keyed = rf"^(?!(?:{'|'.join(properties)})$)(?:{'|'.join(with_unit)})(?:_.+| ?\[.+\]| ?\(.+\))$"
        schema["patternProperties"] = {keyed: {"type": ["number", "string", "null"]}}
    return schema


def record_schema(absorbers: Sequence[Absorber]) -> dict[str, Any]:
    """The schema that a record of any of these types satisfies."""
    types = {}
    for absorber in absorbers:
        schema = part_schema(absorber.record)
        own = {"$schema": {"type": "string"}, "type": {"const": absorber.name}}
        types[absorber.name] = {"title": absorber.title} | schema | {"properties": own | schema["properties"]}
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "type": "object", "required": ["type"]}
    if len(types) == 1:
        return head | next(iter(types.values())) | {"$defs": {"quantity": _QUANTITY}}
    return head | {
        "title": "Design record",
        "properties": {"type": {"enum": list(types)}},
        "allOf": [
            {"if": {"properties": {"type": {"const": name}}, "required": ["type"]}, "then": {"$ref": f"#/$defs/{name}"}}
            for name in types
        ],
        "$defs": {"quantity": _QUANTITY} | types,
    }
