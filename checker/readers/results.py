"""The results that a gate stored, one a line."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from pydantic_core import SchemaValidator, ValidationError, core_schema

from checker.engine.result import RESULT_FORMAT_VERSION
from checker.errors import InputError, Problem, quoted
from checker.limits import DOCUMENT_BYTES
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import STANDARD_INPUT, open_bytes, open_text

# A result repeats its record's attributes, in which one character may take six.
_LONGEST_LINE = 8 * DOCUMENT_BYTES
_UNMET = ("fail", "missing")
_MEND = "Name a file that `buffercheck gate --jsonl` wrote."


def read_results(path: Path | str, on_read: Callable[[bytes], object] | None = None) -> Iterator[dict[str, Any]]:
    """Each line, once it is found to follow `line_schema`. "-" is standard input. Raises InputError.

    `on_read` is given all the text, as UTF-8.
    """
    name = STANDARD_INPUT if str(path) == "-" else str(path)
    validate, found, number = _validator().validate_json, False, 0
    with open_bytes(path) as stream, open_text(stream, name) as text:
        while line := text.readline(_LONGEST_LINE):
            number += 1
            if on_read:
                on_read(line.encode())
            if line.isspace():
                continue
            try:
                result = validate(line)
            except ValidationError as error:
                raise InputError(Problem(_why_not(line, error), file=name, place=f"line {number}")) from None
            if result["verdict"] == "pass" and any(rule["status"] in _UNMET for rule in result["rules"]):
                message = f"this result says pass, though a rule of it stands in the way. It was edited. {_MEND}"
                raise InputError(Problem(message, file=name, place=f"line {number}"))
            found = True
            yield result
    if not found:
        raise InputError(Problem(f"the file holds no results. {_MEND}", file=name))


def line_schema() -> dict[str, Any]:
    """The JSON Schema of one line: that of a result, with what the gate adds to it and to its rules."""
    result, line = (
        json.loads(files(package).joinpath(f"{name}.schema.json").read_text(encoding="utf-8"))
        for package, name in (("checker.engine", "result"), ("checker.findings.gate", "line"))
    )
    parts = result["$defs"] | {"judged": {key: result[key] for key in ("type", "required", "properties")}}
    for name in parts.keys() & line["$defs"].keys():
        base, added = parts[name], line["$defs"][name]
        line["$defs"][name] = base | added
        line["$defs"][name]["required"] = base["required"] + added.get("required", [])
        line["$defs"][name]["properties"] = base["properties"] | added["properties"]
    return {**line, "$defs": parts | line["$defs"]}


@cache
def _validator() -> SchemaValidator:
    """jsonschema would take a hundred times as long, so the published schema is handed to pydantic's core."""
    parts = line_schema()["$defs"]
    judged = _core(parts["judged"], parts)
    by_verdict = dict.fromkeys(parts["judged"]["properties"]["verdict"]["enum"], judged)
    by_verdict["invalid"] = _core(parts["invalid"], parts)
    return SchemaValidator(core_schema.tagged_union_schema(by_verdict, "verdict"))


def _core(schema: Mapping[str, Any], parts: Mapping[str, Any]) -> core_schema.CoreSchema:
    if "$ref" in schema:
        return _core(parts[schema["$ref"].rpartition("/")[2]], parts)
    if "enum" in schema or "const" in schema:
        return core_schema.literal_schema(schema.get("enum") or [schema["const"]])
    match schema["type"]:
        case [one, "null"]:
            return core_schema.nullable_schema(_core({**schema, "type": one}, parts))
        case [*several]:
            return core_schema.union_schema([_core({**schema, "type": one}, parts) for one in several])
        case "object" if "properties" in schema:
            fields = {
                key: core_schema.typed_dict_field(_core(item, parts), required=key in schema.get("required", ()))
                for key, item in schema["properties"].items()
            }
            return core_schema.typed_dict_schema(fields, extra_behavior="allow")
        case "object":
            values = schema.get("additionalProperties")
            return core_schema.dict_schema(values_schema=values and _core(values, parts))
        case "array":
            return core_schema.list_schema(_core(schema["items"], parts))
        case "string":
            return core_schema.str_schema(pattern=schema.get("pattern"), strict=True)
        case "number":
            return core_schema.float_schema(allow_inf_nan=False, strict=True)
        case "integer":
            return core_schema.int_schema(strict=True)
        case "boolean":
            return core_schema.bool_schema(strict=True)
    raise NotImplementedError(schema["type"])


def _why_not(line: str, error: ValidationError) -> str:
    try:
        data = parse_json(line)
    except InputError:
        return f"this line is not one whole JSON object, so the file is cut short or holds no results. {_MEND}"
    if not isinstance(data, dict) or "verdict" not in data:
        return f"this is not a result: it has no verdict. {_MEND}"
    version = data.get("format_version")
    if isinstance(version, int) and version > RESULT_FORMAT_VERSION:
        return (
            f"this release reads results of format {RESULT_FORMAT_VERSION}, not {quoted(version)}. Upgrade buffercheck."
        )
    fault = error.errors(include_input=False)[0]
    key = ".".join(map(str, fault["loc"][1:])) or "verdict"
    state = "absent" if fault["type"] == "missing" else "wrong"
    return f"this is not a result of a gate: {quoted(key)} is {state}. {_MEND}"
