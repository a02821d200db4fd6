"""A rule pack as it was written. `binding` compiles it for one absorber type."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from checker.errors import Problem

Severity = Literal["requirement", "warning", "scope"]
Path = Sequence[str | int]

OTHERWISE = "otherwise"
"""In a mapping by type, the entry for the types that it does not name."""

_WORD = re.compile("(?!true|false|null)[a-z][a-z0-9_.-]*")
_NOT_YAML = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


def for_type(entry: Any, type_name: str) -> str | None:
    """A clause or a `let`, which is one text or one for each type."""
    chosen = entry.get(type_name, entry.get(OTHERWISE)) if isinstance(entry, Mapping) else entry
    return None if chosen is None else str(chosen)


@dataclass(frozen=True)
class Rule:
    pack: str
    position: int
    id: str
    title: str
    clause: Any
    types: tuple[str, ...]
    when: str | None
    check: str
    severity: Severity
    optional: bool
    optional_unless: str | None
    """Once this is known to hold, the rule is no longer optional."""
    nominal: bool
    """It holds stated values to each other, so their tolerances do not count."""
    only_if_unmet: bool
    """It only catches the absurd, so unless it does, it has not run and its fields are not judged."""
    governs: bool
    """Whether its margin, while it is met, can be the governing one."""
    yields_to: str | None
    """It does not run beside an installed pack that has a rule of this id."""
    basis: str
    source: str
    reference: str | None
    note: str | None
    examples: tuple[Mapping[str, Any], ...]


@dataclass(frozen=True, eq=False)
class Pack:
    data: Mapping[str, Any]
    """Valid against the pack schema."""
    source: str | None
    """The text of its file, where that holds the whole pack."""
    file: str
    installed: bool
    """Whether it came with the program, and not from the user."""
    line: Callable[..., int]
    """The line of a path of keys and list positions."""

    @property
    def id(self) -> str:
        return str(self.data["id"])

    @property
    def title(self) -> str:
        return str(self.data.get("title", self.id))

    @cached_property
    def text(self) -> str:
        """The whole pack, which needs no other file."""
        return self.source or "".join(f"{key}:{_written(item)}\n" for key, item in self.data.items())

    @cached_property
    def sha256(self) -> str:
        """Of its text in UTF-8, with lines ended by a line feed."""
        return hashlib.sha256(self.text.replace("\r\n", "\n").encode()).hexdigest()

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(self.data.get("notes", ()))

    def outline(self) -> dict[str, Any]:
        """What a result, and the record of a run, say of it."""
        names = {"id": self.id, "title": self.title, "sha256": self.sha256}
        return names | {"installed": self.installed, "notes": list(self.notes)}

    @property
    def default_for(self) -> tuple[str, ...]:
        return tuple(self.data.get("default_for", ()))

    @property
    def always_for(self) -> tuple[str, ...]:
        return tuple(self.data.get("always_for", ()))

    @property
    def usual_types(self) -> tuple[str, ...]:
        """Those of a rule that names none."""
        return tuple(self.data.get("types") or dict.fromkeys((*self.default_for, *self.always_for)))

    @cached_property
    def types(self) -> tuple[str, ...]:
        """The types that it has a rule for."""
        return tuple(dict.fromkeys(name for rule in self.rules for name in rule.types))

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        return tuple(
            Rule(
                pack=self.id,
                position=position,
                id=rule["id"],
                title=rule.get("title", rule["id"]),
                clause=rule.get("clause"),
                types=tuple(rule.get("types", self.usual_types)),
                when=rule.get("when"),
                check=rule["check"],
                severity=rule.get("severity", "requirement"),
                optional=rule.get("optional", "optional_unless" in rule),
                optional_unless=rule.get("optional_unless"),
                only_if_unmet=rule.get("only_if_unmet", False),
                nominal=rule.get("nominal", False),
                governs=rule.get("governs", True),
                yields_to=rule.get("yields_to"),
                basis=rule.get("basis", "clause" if "clause" in rule else "practice"),
                source=rule.get("source", "unverified"),
                reference=rule.get("reference", self.data.get("reference")),
                note=rule.get("note"),
                examples=tuple(rule.get("examples", ())),
            )
            for position, rule in enumerate(self.data.get("rules", ()))
        )

    def not_covered(self, type_name: str, *parts: str) -> list[dict[str, str | None]]:
        """For a whole, also the entries for its parts' types, but those that hold only for one that is `alone`."""
        return [
            {"clause": for_type(entry.get("clause"), type_name), "title": entry["title"]}
            for entry in self.data.get("not_covered", ())
            if not {type_name, *(() if entry.get("alone") else parts)}.isdisjoint(entry.get("types", [type_name]))
        ]

    def problem(self, path: Path, message: str) -> Problem:
        """A mistake with its file, its line and the rule or entry that holds it. The data may be of any shape."""
        place = f"line {self.line(*path)}"
        if len(path) > 1 and path[0] == "rules":
            rule = self.data["rules"][path[1]]
            place += f", rule {rule.get('id', int(path[1]) + 1) if isinstance(rule, dict) else int(path[1]) + 1}"
            path = path[2:]
        names = [step for step in path if isinstance(step, str)]
        return Problem(message, file=self.file, place=", ".join([place, ".".join(names)]) if names else place)


def _written(item: Any) -> str:
    """YAML with a line for each entry. The lines are JSON, since a hash must not depend on a YAML library's release."""
    if isinstance(item, dict):
        return "".join(f"\n  {_json(key)}: {_json(entry)}" for key, entry in item.items())
    return "".join(f"\n  - {_json(entry)}" for entry in item) if isinstance(item, list) else f" {_json(item)}"


def _json(item: Any) -> str:
    if isinstance(item, str) and _WORD.fullmatch(item):
        return item
    return _NOT_YAML.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(item, ensure_ascii=False))
