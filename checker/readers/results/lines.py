"""The form of one stored result, and its decoding.

jsonschema would take a hundred times as long, so the published schema is turned into types for msgspec.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from importlib.resources import files
from itertools import compress, count
from operator import ne
from typing import Annotated, Any, Literal, NotRequired, TypedDict, Union

import msgspec

from checker.errors import quoted
from checker.findings.gate.lines import BRIEF, VERDICTS, StoredRules

_KINDS = ("judged", "brief", "invalid")
_SCALARS = {"number": float, "integer": int, "boolean": bool, "null": None, "text of JSON": msgspec.Raw}
# No report and no baseline shows these, so they are passed over.
_UNREAD = frozenset(("metrics", "values", "parts"))
_MOST_RULES = 4096
_FIGURES = ("value", "limit", "margin")
_IN_A_NUMBER = b"0123456789.eE+-"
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
        """Without `figures`, a rule that is met or undeclared may lack them, unless it governs or blocks."""
        parts = line_schema()["$defs"]
        own = {"verdict": {"enum": VERDICTS}, "rules": {"type": "array", "items": {"type": "text of JSON"}}}
        keys = parts["invalid"]["properties"] | parts["judged"]["properties"] | own
        self._line = msgspec.json.Decoder(_type({"type": "object", "properties": keys, "required": ["verdict"]}, parts))
        self._rule = msgspec.json.Decoder(_type(parts["rule"], parts))
        self._required = {kind: frozenset(parts[kind]["required"]) - _UNREAD for kind in _KINDS}
        self._figures = figures
        self._known: dict[bytes, Any] = {}
        """By their text, without the figures that they may lack."""
        self._texts: list[Any] = []
        """Of the rules of the line before, or None for one that has lost its figures."""
        self._rules: list[Any] = []
        self._statuses: list[Any] = []

    def decode(self, text: str | bytes) -> dict[str, Any]:
        """Raises ValueError."""
        line: dict[str, Any] = self._line.decode(text)
        whole = "packs" in line or "strict" in line or "checked_on" in line
        kind = "invalid" if line["verdict"] == "invalid" else "judged" if whole else "brief"
        if not line.keys() >= self._required[kind]:
            raise ValueError(f"{quoted(min(self._required[kind].difference(line)))} is absent")
        if "rules" in line:
            line["rules"] = self._rules_of(line["rules"], (line.get("governing") or {}).get("id"))
        return line

    def _rules_of(self, texts: list[Any], governing: str | None) -> StoredRules:
        if len(texts) != len(self._texts):
            self._texts, self._rules, self._statuses = ([None] * len(texts) for _ in range(3))
        earlier, rules, statuses, known = self._texts, self._rules, self._statuses, self._known
        for at in compress(count(), map(ne, texts, earlier)):
            key = text = bytes(texts[at])
            if not self._figures:
                key, has_value, _ = text.partition(b',"value":')
                if not has_value:
                    before, _, after = text.partition(b',"limit":')
                    key = before + after.lstrip(_IN_A_NUMBER)
            if not (rule := known.get(key)) or rule["id"] == governing:
                rule = self._decoded(text, key)
            elif key != text:
                texts[at] = None
            rules[at], statuses[at] = rule, rule["status"]
        self._texts, found = texts, StoredRules(rules)
        found.statuses = tuple(statuses)
        return found

    def _decoded(self, text: bytes, key: bytes) -> Any:
        rule = self._rule.decode(text)
        if key not in self._known and len(self._known) < _MOST_RULES:
            if "limit" not in rule and "value" not in rule:
                self._known[text] = rule
            elif (
                key != text and "blocks" not in rule and rule["status"] == ("pass" if "value" in rule else "undeclared")
            ):
                self._known[key] = {name: item for name, item in rule.items() if name not in _FIGURES}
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
