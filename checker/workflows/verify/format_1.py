"""Format 1, as release 1.0 wrote it. Nothing here may change, nor ask today's code how it would put a thing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from importlib.resources import files
from typing import Any

from msgspec.structs import asdict

from checker.engine.packs.pack import Pack
from checker.errors import printable
from checker.findings.certificate_format import Manifest
from checker.workflows.verify.figures import Printed, first_difference, is_margin, is_stated

_SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}
_ORDER = ("fail", "error", "missing", "warn", "pass", "undeclared", "not_applicable")
_NAMES = ("id", "revision", "title", "manufacturer")
_Data = Mapping[str, Any]


def html(manifest: Manifest) -> str:
    from jinja2 import Environment, StrictUndefined

    def finalize(value: Any) -> Any:
        return printable(" ".join(value.split())) if type(value) is str else value

    environment = Environment(autoescape=True, undefined=StrictUndefined, finalize=finalize)
    template = environment.from_string(files(__package__).joinpath("format_1.html.j2").read_text(encoding="utf-8"))
    return template.render(c=manifest.content, issued=manifest.issued, release=manifest.buffercheck_version)


def difference(manifest: Manifest, record: _Data, result: _Data, packs: Sequence[Pack]) -> list[str] | None:
    """Where the template was not filled from the stored files. The release's own explanations are not compared."""
    content = manifest.content
    rules = sorted(
        result["rules"], key=lambda r: (r.get("blocks") != "fail", "blocks" not in r, _ORDER.index(r["status"]))
    )
    blocking = [f"{rule['pack']}/{rule['id']}" for rule in rules if "blocks" in rule]
    deciding = [r for r in rules if "blocks" in r or (r["status"], r["severity"]) == ("pass", "requirement")]
    measured = [r for r in deciding if r.get("blocks") == "fail" or "margin" in r]
    governing = min(measured, key=lambda rule: ("blocks" not in rule, rule.get("margin", 0)), default=None)
    leading = sorted((rule for rule in rules if rule in deciding or rule["status"] == "warn"), key=_urgency)
    counts, attributes = Counter(rule["status"] for rule in rules), list(record.get("attributes", {}).items())
    on_page_one = [name for name in _NAMES if len(record.get(name, "")) <= 120]
    inputs = {n: v for n, v in (result["defaults"] | record).items() if n not in ("type", "attributes", *on_page_one)}
    expected = {key: result[key] for key in ("verdict", "type", "strict", "gaps", "notes", "record_sha256")} | {
        "design": {name: _cut(record.get(name, ""), 120) for name in _NAMES},
        "footer": _cut(record.get("id") or record.get("title") or content["type_title"], 50),
        "waived": sum(name in manifest.waivers for name in blocking),
        "blocking": len(blocking),
        "more_blocking": max(0, len(blocking) - 7),
        "governing": governing and rules.index(governing),
        "leading": [rules.index(rule) for rule in leading[:7]],
        "counts": {"met": counts["pass"], "unmet": counts["fail"], "warnings": counts["warn"]}
        | {"unjudged": sum(map(counts.__getitem__, ("missing", "error", "undeclared")))}
        | {"not_applicable": counts["not_applicable"]},
        "inputs": dict.fromkeys(content["inputs"], ...)
        | {n: _input(v, n not in record, content["inputs"][n]["value"]) for n, v in inputs.items()},
        "attributes": [[_cut(name, 120), _cut(str(value))] for name, value in attributes[:60]],
        "more_attributes": max(0, len(attributes) - 60),
        "rules": [_rule(*pair, manifest, packs) for pair in zip(rules, content["rules"], strict=False)],
        "metrics": _figures(result["metrics"], [*result["metrics"], *content["metrics"]]),
        "packs": [_pack(*pair, manifest, rules) for pair in zip(result["packs"], content["packs"], strict=True)],
    }
    return first_difference(expected, content) if len(rules) == len(content["rules"]) else ["rules"]


def workings(content: _Data) -> Iterator[str]:
    """The texts whose figures the result does not hold."""
    for working in (rule["working"] for rule in content["rules"]):
        yield from (step[key] for step in (working, *working["steps"]) for key in ("symbols", "numbers"))
        yield from (step["value"] for step in working["steps"])
    yield from (part for entry in content["inputs"].values() for part in entry["parts"] if " samples" not in part)


def _cut(text: str, most: int = 700) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


def _urgency(rule: _Data) -> tuple[bool, bool, bool, float]:
    margin = round(rule.get("margin", float("inf")), 6)
    return rule.get("blocks") != "fail", "blocks" not in rule, rule["status"] != "warn", margin


def _input(value: Any, default: bool, shown: str) -> _Data:
    if isinstance(value, bool):
        value = "yes" if value else "no"
    elif isinstance(value, list):
        value = ", ".join(value) if isinstance(value[0], str) else f"{len(value)} item{'s' * (len(value) > 1)}"
    elif isinstance(value, dict):
        size = max(len(column) for column in value.values() if isinstance(column, list))
        value = f"{size} samples" + (f" from {value['origin']}" if value.get("origin") else "")
    return {"default": default, "value": shown if is_stated(shown, value) else _cut(str(value))}


def _rule(rule: _Data, shown: _Data, manifest: Manifest, packs: Sequence[Pack]) -> _Data:
    pack = next(pack for pack in packs if pack.id == rule["pack"])
    written = [r for r in pack.rules if r.id == rule["id"] and manifest.content["type"] in r.types][-1]
    waiver = manifest.waivers.get(f"{pack.id}/{written.id}") if "blocks" in rule else None
    sides: dict[str, Any] = {"provided": {"pass": "yes", "fail": "no", "warn": "no"}.get(rule["status"], "?")}
    sides["required"] = "yes"
    if rule["status"] == "not_applicable":
        sides = dict.fromkeys(sides, "")
    elif (sign := rule.get("comparison")) and shown["required"].startswith(f"{_SIGNS.get(sign, sign)} "):
        values = ([rule[key]] if key in rule else [] for key in ("value", "limit"))
        sides = {side: Printed(value, rule["unit"]) for side, value in zip(sides, values, strict=True)}
    elif sign:
        sides["required"] = sign
    kept = ("pack", "id", "clause", "severity", "status", "blocks", "message", "basis", "source")
    return {key: rule.get(key) for key in kept} | sides | {
        "title": _cut(rule["title"]),
        "margin": shown["margin"] if "margin" in rule and is_margin(shown["margin"], rule["margin"]) else "",
        "note": written.note,
        "reference": written.reference and _cut(written.reference),
        "waiver": waiver and asdict(waiver),
    }  # fmt: skip


def _pack(pack: _Data, shown: _Data, manifest: Manifest, rules: Sequence[_Data]) -> _Data:
    chosen = pack["id"] in manifest.standards
    return {key: pack[key] for key in ("id", "sha256", "installed", "not_covered")} | {
        "title": _cut(pack["title"], 120),
        "chosen": chosen,
        "judged": chosen or any(rule["pack"] == pack["id"] and rule["status"] != "not_applicable" for rule in rules),
        "remarks": pack["notes"],
        "metrics": _figures(pack["values"], shown["metrics"]),
    }


def _figures(stored: _Data, names: Sequence[str]) -> _Data:
    values = {name: stored[name]["value"] for name in names}
    return {n: {"value": Printed(v[:24] if isinstance(v, list) else [v], stored[n]["unit"])} for n, v in values.items()}
