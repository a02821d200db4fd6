"""The form of one stored result, and its decoding.

jsonschema would take a hundred times as long, so the published schema is turned into types for msgspec.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from importlib.resources import files
from typing import Annotated, Any, Literal, NotRequired, TypedDict, Union

import msgspec

from checker.errors import quoted
from checker.findings.gate.lines import BRIEF, VERDICTS

_KINDS = ("judged", "brief", "invalid")
_SCALARS = {"number": float, "integer": int, "boolean": bool, "null": None, "text of JSON": msgspec.Raw}
# No report and no baseline shows these, so they are passed over.
_UNREAD = frozenset(("metrics", "values", "parts"))
_MOST_RULES = 4096
# Of a date or a hash. To match their patterns would take a tenth of the time.
_LONGEST_CODE = 64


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


class LineDecoder:
    """Most rules have no figures and read the same in every line. They are decoded once, and the lines share them."""

    def __init__(self, figures: bool) -> None:
        """Without `figures`, a rule that passes may lack them, unless it governs."""
        parts = line_schema()["$defs"]
        own = {"verdict": {"enum": VERDICTS}, "rules": {"type": "array", "items": {"type": "text of JSON"}}}
        keys = parts["invalid"]["properties"] | parts["judged"]["properties"] | own
        self._line = msgspec.json.Decoder(_type({"type": "object", "properties": keys, "required": ["verdict"]}, parts))
        self._rule = msgspec.json.Decoder(_type(parts["rule"], parts))
        self._required = {kind: frozenset(parts[kind]["required"]) - _UNREAD for kind in _KINDS}
        self._figures = figures
        self._known: dict[bytes, Any] = {}
        """By their text; or those that pass by their text up to their figures."""
        self._latest: tuple[list[Any], list[Any]] = [], []

    def decode(self, text: str | bytes) -> dict[str, Any]:
        """Raises ValueError."""
        line: dict[str, Any] = self._line.decode(text)
        whole = "packs" in line or "strict" in line or "checked_on" in line
        kind = "invalid" if line["verdict"] == "invalid" else "judged" if whole else "brief"
        if not line.keys() >= self._required[kind]:
            raise ValueError(f"{quoted(min(self._required[kind].difference(line)))} is absent")
        if "rules" in line:
            texts, governing = line["rules"], (line.get("governing") or {}).get("id")
            before = self._latest if len(self._latest[0]) == len(texts) else ([None] * len(texts),) * 2
            rules = [
                rule if text == earlier and rule["id"] != governing else self._rule_of(text, governing)
                for text, earlier, rule in zip(texts, *before, strict=True)
            ]
            line["rules"], self._latest = rules, (texts, rules)
        return line

    def _rule_of(self, raw: Any, governing: str | None) -> Any:
        text = bytes(raw)
        start = text if self._figures else text.partition(b',"value":')[0]
        if (rule := self._known.get(start)) and rule["id"] != governing:
            return rule
        rule = self._rule.decode(text)
        if len(self._known) < _MOST_RULES and "limit" not in rule and "value" not in rule:
            self._known[text] = rule
        elif len(self._known) < _MOST_RULES and rule["status"] == "pass" and start != text:
            self._known[start] = {key: item for key, item in rule.items() if key not in ("value", "limit", "margin")}
        return rule


def _type(schema: Mapping[str, Any], parts: Mapping[str, Any]) -> Any:
    generic: Any
    if "$ref" in schema:
        return _type(parts[schema["$ref"].rpartition("/")[2]], parts)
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
            return Annotated[str, msgspec.Meta(max_length=_LONGEST_CODE)] if "pattern" in schema else str
    return _SCALARS.get(schema.get("type", ""), Any)
