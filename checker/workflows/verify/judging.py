"""A certificate's record judged again: by its own packs, to see that it is as issued, and by today's."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from checker.engine.designs import DesignParser
from checker.engine.formula.compiler import Formula
from checker.engine.library import Library, Shelved
from checker.engine.packs.binding import BoundPack
from checker.engine.packs.pack import Pack
from checker.engine.result import Result
from checker.errors import quoted
from checker.findings.certificate_format import STANDING_PACKS, Manifest
from checker.findings.formula_text import used_lets
from checker.findings.verification import Finding
from checker.readers.packs import installed_packs
from checker.records.model import Part, specs_of
from checker.units import UnitSystem
from checker.workflows.verify.figures import first_difference
from checker.writers.documents.certificate.prose import Prose
from checker.writers.documents.words import Words
from checker.writers.wording import of_part

CORRECTED = "A correction in a later release, and not a forgery, may be the cause."
_OF_A_RULE = ("pack", "id", "clause", "title", "severity", "basis", "source")
_OF_A_PACK = ("id", "title", "sha256", "installed", "notes", "not_covered")


class _Embedded(NamedTuple):
    text: str
    pack: Pack


def is_installed(pack: Pack) -> bool:
    return pack.id in installed_packs() and installed_packs()[pack.id].pack.sha256 == pack.sha256


def library_of(record: Any, manifest: Manifest, packs: Sequence[Pack]) -> Library:
    """Those that ran unasked when the format was new stay at hand, so that none can be left out. Raises InputError."""
    standing = [name for name, types in STANDING_PACKS[manifest.format_version].items() if record["type"] in types]
    standing += (entry["to"] for pack in packs if not pack.installed for entry in pack.data.get("defers", ()))
    shelved: dict[str, Shelved] = {pack.id: _Embedded(pack.text, pack) for pack in packs if pack.installed}
    at_hand: dict[str, Shelved] = {name: entry for name, entry in installed_packs().items() if name in standing}
    library = Library(dict(sorted((at_hand | shelved).items())), [pack for pack in packs if not pack.installed])
    for entry in shelved.values():
        if not is_installed(entry.pack):
            for name in {record["type"]}.intersection(entry.pack.types):
                library.bind(entry.pack, name)
    return library


def judge(record: Any, manifest: Manifest, library: Library) -> Result:
    design = DesignParser(library).parse(record)
    return Result(design, library.plan(design, manifest.standards, strict=manifest.strict))


def judge_today(record: Any, manifest: Manifest, packs: Sequence[Pack]) -> Result:
    own = [pack for pack in packs if not pack.installed and pack.id not in installed_packs()]
    return judge(record, manifest, Library(installed_packs(), own))


def duty(result: Result, units: UnitSystem) -> Iterator[str]:
    """What page one must say that the verdict is for. It is taken from the record, which no wording can disguise."""
    prose = Prose(result, units, Words({}))
    for part, each in {"": result, **result.parts}.items():
        absorber, values = each.design.absorber, each.design.values
        for name in (*absorber.physics.duty, *absorber.physics.examination):
            path = f"{part}.{name}" if part else name
            if path in result.design.values:
                yield f"{prose.name(path)} {prose.value(absorber.fields[name], values[name])}"


def titles(result: Result) -> Iterator[str]:
    for bound in result.judged_by:
        yield bound.pack.title if bound.pack.installed else f"the issuer's own pack {bound.pack.id}"


def changes(claimed: Mapping[str, Any], today: Result) -> Iterator[str]:
    """The rules that stand in the way on one side only, or for another reason."""
    before, now = (
        {of_part(r.get("part"), f"{r['pack']}/{r['id']}"): r for r in result["rules"]}
        for result in (claimed, today.to_dict())
    )
    for name in now | before:
        old, new = (rules.get(name, {"status": "absent"}) for rules in (before, now))
        if old.get("blocks") != new.get("blocks"):
            change = f"{name} ({(old | new)['title']}) was {old['status']}, and is now {new['status']}."
            yield f"{change} {new.get('message') or ''}".strip()
    yield from today.gaps


def result_finding(result: Result, claimed: Any) -> Finding:
    """What no model enters must be the same. A model may have been corrected, so only its verdict must."""
    ours, rules = result.to_dict(), list(zip(result.plan.rules, result.rules, strict=True))
    if ours["record_sha256"] != claimed["record_sha256"]:
        return Finding("result", False, "The embedded record is not the one of the embedded result.")
    if result.verdict != claimed["verdict"]:
        text = f'Judged again, the record gives another result, first at "verdict": {result.verdict}. {CORRECTED}'
        return Finding("result", False, text)
    fixed: dict[str, Any] = {key: ours.get(key) for key in ("id", "revision", "type", "strict")}
    fixed["packs"] = [{key: pack[key] for key in _OF_A_PACK} for pack in ours["packs"]]
    fixed["rules"] = [{key: rule[key] for key in _OF_A_RULE} for rule in ours["rules"]]
    for (bound, rule), wanted, theirs in zip(rules, fixed["rules"], claimed["rules"], strict=False):
        owner = result.parts[bound.part] if bound.part else result
        pack = next(pack for pack in owner.plan.packs if pack.pack.id == rule.pack)
        sides = {"value": bound.comparison.value, "limit": bound.comparison.limit} if bound.comparison else {}
        if rule.status in ("pass", "fail", "warn") and _is_plain(owner, pack, *bound.conditions, bound.check):
            wanted |= {"status": rule.status, "blocks": rule.blocks}
        if rule.margin is not None and "value" in theirs and "limit" in theirs:
            wanted |= {key: getattr(rule, key) for key, side in sides.items() if _is_plain(owner, pack, side)}
            share = abs(theirs["value"] / theirs["limit"] - 1) * (1 if theirs["status"] == "pass" else -1)
            wanted |= {"comparison": rule.comparison} | ({"margin": share} if abs(share) > 1e-5 else {})
    if (where := first_difference(fixed, claimed)) is not None:
        return Finding("result", False, f"Judged again, the record gives another result, first at {path(where)}.")
    if (where := first_difference(_figures(ours, claimed), claimed)) is not None:
        text = f"Judged again, the record gives the same verdict, but other figures, first at {path(where)}."
        return Finding("result", None, f"{text} A model may have been corrected: only the verdict is confirmed.")
    return Finding("result", True, "Judged again, the embedded record gives the embedded result.")


def _is_plain(result: Result, pack: BoundPack, *formulas: Formula) -> bool:
    """They read only the record and the pack's own figures."""
    physics = result.design.absorber.physics
    every = (*formulas, *(pack.lets[name] for name in used_lets(pack, *formulas)))
    names = {name for formula in every for name in formula.names}
    return names.difference(result.design.values, pack.lets).isdisjoint((*physics.values, *physics.functions))


def _figures(ours: Mapping[str, Any], claimed: Mapping[str, Any]) -> dict[str, Any]:
    """Those that both releases give."""

    def shared(one: Mapping[str, Any], other: Mapping[str, Any]) -> dict[str, Any]:
        return {name: figure for name, figure in one.items() if name in other}

    packs = zip(ours["packs"], claimed["packs"], strict=True)
    return {
        "rules": [{k: rule.get(k) for k in ("id", "status", "blocks", "value", "limit")} for rule in ours["rules"]],
        "packs": [{"id": one["id"], "values": shared(one["values"], other["values"])} for one, other in packs],
    } | {key: shared(ours[key], claimed[key]) for key in ("metrics", "defaults")}


def known_figures(result: Result) -> set[float]:
    """Every number that a formula reads or arrives at, and those of the record's lists."""
    formulas = [f for pack in result.plan.packs for f in pack.lets.values()]
    formulas += (formula for bound in result.plan.rules for formula in (*bound.conditions, bound.check))
    found = [*(formula.evaluate(result.facts) for formula in formulas), *result.design.values.values()]
    for formula in formulas:
        called = [node.func for node in ast.walk(formula.tree) if isinstance(node, ast.Call)]
        called += [] if formula.term.constant is None or not isinstance(formula.tree, ast.Name) else [formula.tree]
        parts = (node for node in ast.walk(formula.tree) if isinstance(node, ast.expr) and node not in called)
        found += (formula.part(node).evaluate(result.facts) for node in parts)
    parts_ = [part for value in found if isinstance(value, tuple) for part in value if isinstance(part, Part)]
    found += (getattr(part, name) for part in parts_ for name in specs_of(type(part)))
    return {value for value in found if isinstance(value, int | float)}


def path(where: Sequence[str]) -> str:
    return quoted("/".join(where))
