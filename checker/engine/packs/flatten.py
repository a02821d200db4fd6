"""One pack made of a pack's own file, the pack that it extends and the shared files that it includes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from checker.engine.packs.pack import Pack
from checker.errors import InputError, nearest, quoted

BUILDING = ("extends", "include", "change", "drop")
"""The keys that a flat pack does not have."""

_NAMES = ("assumes", "inputs", "tables", "let")
_JUDGING = (
    "types",
    "when",
    "check",
    "severity",
    "optional",
    "optional_unless",
    "nominal",
    "only_if_unmet",
    "yields_to",
)

Entry = dict[str, Any]


def flatten(pack: Pack, base: Pack | None, shared: Sequence[Pack]) -> Pack:
    """`base` is flat. Raises InputError for a change of a rule that is not there."""
    own, parents = pack.data, [base, *shared] if base else list(shared)
    parts = [part.data for part in (*parents, pack)]
    data = {key: item for key, item in own.items() if key not in BUILDING}
    if not pack.usual_types:
        data["types"] = list(dict.fromkeys(name for parent in parents for name in parent.usual_types))
    if conditions := [part["when"] for part in parts if "when" in part]:
        data["when"] = " and ".join(f"({each})" for each in conditions) if conditions[1:] else conditions[0]
    for key in (*_NAMES, "symbols", "designs"):
        data[key] = {name: item for part in parts for name, item in part.get(key, {}).items()}

    taken = [_taken(parent, rule, pack.installed) for parent in parents for rule in parent.data.get("rules", ())]
    dropped = [n for at, name in enumerate(own.get("drop", ())) for n in _named(pack, taken, name, "drop", at)]
    changes: list[dict[str, str]] = [{} for _ in taken]
    """For each rule, the entry of `change` that gives each key."""
    for name, change in own.get("change", {}).items():
        keys = change if isinstance(change, Mapping) else {"clause": change}
        for n in _named(pack, taken, name, "change", name):
            taken[n] = {key: item for key, item in {**taken[n], **keys}.items() if item is not None}
            changes[n] |= dict.fromkeys(keys, name)
    kept = [n for n in range(len(taken)) if n not in dropped]
    data["rules"] = [*(taken[n] for n in kept), *own.get("rules", ())]
    gone = {taken[n]["id"] for n in dropped} - {rule["id"] for rule in data["rules"]}
    charts = [left for part in parts[:-1] for chart in part.get("charts", ()) if (left := _without(chart, gone))]
    data["charts"] = [*charts, *own.get("charts", ())]
    uncovered = {entry["title"]: entry for part in parts for entry in part.get("not_covered", ())}
    data["not_covered"] = list(uncovered.values())
    if parents and not pack.installed:
        _own_up(pack, data, parents, [(taken[n], changes[n]) for n in kept], [taken[n] for n in dropped])

    def line(*path: Any) -> int:
        if len(path) < 2 or path[0] not in ("rules", "charts", "not_covered"):
            return pack.line(*path)
        section, position, *rest = path
        if (mine := position - len(data[section]) + len(own.get(section, ()))) >= 0:
            return pack.line(section, mine, *rest)
        if section == "rules" and (keys := changes[kept[position]]):
            return pack.line("change", keys.get(rest[0] if rest else "") or next(iter(keys.values())), *rest)
        return pack.line("extends" if base else "include")

    flat = {key: item for key, item in data.items() if item not in ([], {}) or key == "rules"}
    return replace(pack, data=flat, source=None, line=line)


def _taken(parent: Pack, rule: Entry, installed: bool) -> Entry:
    """With what its own file says for all its rules. A code cites its own source for what it takes."""
    reference = {} if installed or "reference" not in parent.data else {"reference": parent.data["reference"]}
    return {"id": rule["id"], "types": list(parent.usual_types), **reference, **rule}


def _named(pack: Pack, rules: Sequence[Entry], name: str, *path: str | int) -> list[int]:
    """Where the rules of an id stand. `ID/TYPE` is the one that is for that type alone."""
    rule_id, _, only = name.partition("/")
    found = [n for n, rule in enumerate(rules) if rule["id"] == rule_id]
    if not found:
        hint = nearest(rule_id, [rule["id"] for rule in rules]) or " A rule of its own goes under `rules`."
        raise InputError(pack.problem(path, f"the pack takes no rule {quoted(rule_id)} from elsewhere.{hint}"))
    if only and not (found := [n for n in found if rules[n].get("types") == [only]]):
        raise InputError(pack.problem(path, f"no rule {rule_id} is for {quoted(only)} alone. Name it without a type."))
    return found


def _without(chart: Entry, gone: set[str]) -> Entry | None:
    if gone.isdisjoint(chart.get("rules", ())):
        return chart
    left = [name for name in chart["rules"] if name not in gone]
    return {**chart, "rules": left} if left else None


def _own_up(
    pack: Pack,
    data: Entry,
    parents: Sequence[Pack],
    kept: Sequence[tuple[Entry, Mapping[str, str]]],
    dropped: Sequence[Entry],
) -> None:
    """Every report of a user's pack says how it departs from its base, and an altered rule loses its source."""
    names = {name for key in _NAMES for name in pack.data.get(key, {})}
    altered = []
    for rule, changed in kept:
        if not changed.keys().isdisjoint(_JUDGING) or names & reach(data, rule):
            altered.append(rule["id"])
            unsourced = {"basis": "practice", "source": "unverified", "reference": f"Altered by {pack.id}"}
            if "clause" in rule and "clause" not in changed:
                rule["clause"] = _marked(rule["clause"])
            rule |= {key: item for key, item in unsourced.items() if key not in changed}
    departures = {
        "alters": altered,
        "drops": [rule["id"] for rule in dropped],
        "assumes its own": list(pack.data.get("assumes", ())),
        "applies only when": [pack.data["when"]] if "when" in pack.data else [],
    }
    how = [f"It {verb} {', '.join(dict.fromkeys(what))}." for verb, what in departures.items() if what]
    built_on = ", ".join(parent.id for parent in parents)
    note = f"{pack.id} is a user's own pack, built on {built_on}. Its verdict is not that of a standard."
    data["notes"] = [" ".join([note, *how]), *(n for part in (*parents, pack) for n in part.notes)]


def _marked(clause: Any) -> Any:
    """
    >>> _marked({"oil_buffer": "5.8", "otherwise": "5.9, altered"})
    {'oil_buffer': '5.8, altered', 'otherwise': '5.9, altered'}
    """
    if isinstance(clause, Mapping):
        return {type_name: _marked(each) for type_name, each in clause.items()}
    return f"{str(clause).removesuffix(', altered')}, altered"


def reach(data: Mapping[str, Any], rule: Mapping[str, Any]) -> set[str]:
    """Every name that a rule reads, directly or through lets."""
    names: set[str] = set()
    texts = [rule.get("check", ""), rule.get("when", ""), rule.get("optional_unless", ""), data.get("when", "")]
    while texts:
        new = set(re.findall(r"\w+", str(texts.pop()))) - names
        names |= new
        texts += (data.get("let", {}).get(name, "") for name in new)
    return names
