"""The results that a gate stored, one a line."""

from __future__ import annotations

import io
import json
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from importlib.resources import files
from operator import itemgetter
from pathlib import Path
from typing import Annotated, Any, Literal, NotRequired, TypedDict, Union

import msgspec

from checker.engine.result import RESULT_FORMAT_VERSION
from checker.errors import InputError, Problem, printable, quoted
from checker.findings.gate.lines import BRIEF, VERDICTS
from checker.limits import DOCUMENT_BYTES, MIB
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import STANDARD_INPUT, open_bytes, open_text

# A result repeats its record's attributes, in which one character may take six.
_LONGEST_LINE = 8 * DOCUMENT_BYTES
_UNMET = frozenset(("fail", "missing"))
_MEND = "Name a file that `buffercheck gate --jsonl` wrote."
_KINDS = ("judged", "brief", "invalid")
_SCALARS = {"number": float, "integer": int, "boolean": bool, "null": None}
# No report and no baseline shows these, so they are passed over.
_UNREAD = frozenset(("metrics", "values", "parts"))
_status = itemgetter("status")


def read_results(path: Path | str, on_read: Callable[[bytes], object] | None = None) -> Iterator[dict[str, Any]]:
    """Each line, once it is found to follow `line_schema`. "-" is standard input. Raises InputError.

    `on_read` is given all the bytes.
    """
    name = STANDARD_INPUT if str(path) == "-" else str(path)
    found = False
    with open_bytes(path) as stream, open_text(io.BufferedReader(_Tapped(stream, on_read), MIB), name) as text:
        for number, line in enumerate(iter(lambda: text.readline(_LONGEST_LINE), ""), 1):
            if line.isspace():
                continue
            try:
                result, found = _decoded(line), True
            except (ValueError, RecursionError) as error:
                raise InputError(Problem(_why_not(line, error), file=name, place=f"line {number}")) from None
            if result["verdict"] == "pass" and not _UNMET.isdisjoint(map(_status, result.get("rules", ()))):
                message = f"this result says pass, though a rule of it stands in the way. It was edited. {_MEND}"
                raise InputError(Problem(message, file=name, place=f"line {number}"))
            yield result
    if not found:
        raise InputError(Problem(f"the file holds no results. {_MEND}", file=name))


class _Tapped(io.RawIOBase):
    def __init__(self, stream: Any, on_read: Callable[[bytes], object] | None) -> None:
        self._stream, self._on_read = stream, on_read

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size: int = self._stream.readinto(buffer)
        if self._on_read:
            self._on_read(buffer[:size])
        return size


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
    line["$defs"]["brief"]["properties"] = {
        key: {"$ref": f"#/$defs/judged/properties/{key}"} for key in (*BRIEF, "type", "gaps", "rules", "run")
    }
    return {**line, "$defs": parts | line["$defs"]}


def _decoded(line: str) -> dict[str, Any]:
    decode, required = _decoder()
    result: dict[str, Any] = decode(line)
    whole = "packs" in result or "strict" in result
    kind = "invalid" if result["verdict"] == "invalid" else "judged" if whole else "brief"
    if absent := required[kind].difference(result):
        raise ValueError(f"{quoted(min(absent))} is absent")
    return result


@cache
def _decoder() -> tuple[Callable[[str], Any], dict[str, frozenset[str]]]:
    """jsonschema would take a hundred times as long, so the published schema is turned into types for msgspec."""
    parts = line_schema()["$defs"]
    keys = parts["invalid"]["properties"] | parts["judged"]["properties"] | {"verdict": {"enum": VERDICTS}}
    line = _type({"type": "object", "properties": keys, "required": ["verdict"]}, parts)
    return msgspec.json.Decoder(line).decode, {kind: frozenset(parts[kind]["required"]) - _UNREAD for kind in _KINDS}


def _type(schema: Mapping[str, Any], parts: Mapping[str, Any]) -> Any:
    generic: Any
    if "$ref" in schema:
        return _type(parts[schema["$ref"].rpartition("/")[2]], parts) if schema["$ref"] != "#" else Any
    if "enum" in schema or "const" in schema:
        generic = Literal
        return generic[tuple(schema.get("enum") or [schema["const"]])]
    match schema.get("type"):
        case [*several]:
            generic = Union
            return generic[tuple(_type({**schema, "type": one}, parts) for one in several)]
        case "object" if "properties" in schema:
            generic, required = NotRequired, schema.get("required", ())
            types = {key: _type(each, parts) for key, each in schema["properties"].items() if key not in _UNREAD}
            return TypedDict("Part", {key: t if key in required else generic[t] for key, t in types.items()})  # type: ignore[operator]
        case "object":
            generic = dict
            return generic[str, _type(schema.get("additionalProperties") or {}, parts)]
        case "array":
            generic = list
            return generic[_type(schema.get("items", {}), parts)]
        case "string":
            return Annotated[str, msgspec.Meta(pattern=schema["pattern"])] if "pattern" in schema else str
    return _SCALARS.get(schema.get("type", ""), Any)


def _why_not(line: str, error: Exception) -> str:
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
    fault = printable(str(error)).replace("`$.", "`").replace("`", '"').replace(" - at ", ", at ")
    return f"this is not a result of a gate: {fault[:1].lower()}{fault[1:200]}. {_MEND}"
