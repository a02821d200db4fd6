"""An absorber type, and one design of that type."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from checker.records.facts import Definition, Facts, always
from checker.records.fields.columns import Columns
from checker.records.fields.spec import Spec
from checker.records.lists import Items
from checker.records.model import Record, specs_of
from checker.records.physics import Physics
from checker.records.unknown import Missing, Unknown

_canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":")).encode


@dataclass(frozen=True, eq=False)
class Absorber:
    name: str
    title: str
    record: type[Record]
    physics: Physics
    example: Mapping[str, Any]
    """A passing design to start from, as plain data without its `type`."""
    more_examples: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """Other ways to describe one, by title."""

    @property
    def fields(self) -> Mapping[str, Spec]:
        return specs_of(self.record)

    @cached_property
    def defaults(self) -> dict[str, Any]:
        return {name: spec.default for name, spec in self.fields.items() if spec.default is not None}

    @cached_property
    def long_fields(self) -> frozenset[str]:
        return frozenset(name for name, spec in self.fields.items() if isinstance(spec, Columns | Items))

    @cached_property
    def definitions(self) -> dict[str, Definition]:
        """How each name gets its value when the record does not give it."""
        found = {name: always(self.defaults.get(name, Unknown(((name,),)))) for name in self.fields}
        for name, computed in self.physics.values.items():
            compute = computed.bind(self.defaults)
            found[name] = _standing_in(name, compute) if name in self.fields else compute
        return found

    @cached_property
    def functions(self) -> dict[str, Callable[..., Any]]:
        return {name: _once(name, function.bind(self.defaults)) for name, function in self.physics.functions.items()}


def _standing_in(name: str, compute: Definition) -> Definition:
    def definition(facts: Facts) -> Any:
        value = compute(facts)
        return Missing(name, *value.ways).unknown if value.__class__ is Unknown and not value.error else value

    return definition


def _once(name: str, compute: Callable[..., Any]) -> Callable[..., Any]:
    """Two packs that ask for the same drop share one simulation."""

    def call(facts: Facts, *arguments: Any) -> Any:
        key = (name, *[a if a.__class__ is float else id(a) for a in arguments])
        if key not in facts:
            # The arguments are kept, so that no other object can take their identity.
            facts[key] = (compute(facts, *arguments), arguments)
        return facts[key][0]

    return call


@dataclass(slots=True)
class Design:
    """A record that was read and found possible."""

    absorber: Absorber
    values: Mapping[str, Any]
    """The fields that it gives, in SI."""

    @property
    def is_plain(self) -> bool:
        """It has no series and no list of parts, so it is judged in about a millisecond at most."""
        return self.absorber.long_fields.isdisjoint(self.values)

    def to_dict(self) -> dict[str, Any]:
        """The resolved record: it names no file, and reads back as exactly these values."""
        given = {
            name: spec.write(self.values[name]) for name, spec in self.absorber.fields.items() if name in self.values
        }
        return {"type": self.absorber.name} | given

    def sha256(self) -> str:
        """Of the values in SI, so that it does not depend on how the file was spelt, ordered or encoded."""
        fields = self.absorber.fields
        plain = {"type": self.absorber.name} | {name: fields[name].fingerprint(v) for name, v in self.values.items()}
        return hashlib.sha256(_canonical(plain).encode()).hexdigest()
