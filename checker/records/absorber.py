"""An absorber type."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from checker.records.facts import Definition, Facts, always
from checker.records.fields.columns import Columns
from checker.records.fields.slot import Slot
from checker.records.fields.spec import Spec
from checker.records.keys import squash
from checker.records.lists import Items
from checker.records.model import Conflict, Record, specs_of
from checker.records.parser import FieldKey, field_of
from checker.records.physics import Physics
from checker.records.unknown import Missing, Unknown
from checker.units import Kind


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
    members: Mapping[str, Absorber] = field(default_factory=dict)
    """The types that its parts can have, by name."""
    joint_conflicts: Callable[[Mapping[str, Any]], Iterable[Conflict]] = lambda values: ()
    """Those between its own values and its parts'."""
    resolution: Mapping[Kind, float] = field(default_factory=dict)
    """Two sides of a rule that differ by less are equal. For sums of dimensions, which floats leave a hair off."""
    headings: Mapping[str, str] = field(default_factory=dict)
    """Where a form starts a new group: the group's first field, and its title."""

    @cached_property
    def slots(self) -> dict[str, Slot]:
        return {name: spec for name, spec in specs_of(self.record).items() if isinstance(spec, Slot)}

    @cached_property
    def fields(self) -> Mapping[str, Spec]:
        """Its own, and then under dotted names all that its parts can have."""
        found = dict(specs_of(self.record))
        for part, slot in self.slots.items():
            for type_name in slot.choices:
                for name, spec in self.members[type_name].fields.items():
                    if name not in slot.shared and name not in slot.fixed:
                        found.setdefault(f"{part}.{name}", spec)
        return found

    def outer(self, part: str | None, name: str) -> str:
        """What it calls a field of one of its parts, or of its own."""
        return name if part is None or name in self.slots[part].shared else f"{part}.{name}"

    def field_of(self, key: str) -> FieldKey | None:
        """The field that a key or a column's header names, with the unit that it holds. It may be a part's."""
        head, dot, rest = key.partition(".")
        for part, slot in self.slots.items():
            if dot and squash(head) == squash(part):
                if squash(rest) == "type":
                    return FieldKey(f"{part}.type", None)
                found = next(filter(None, (self.members[name].field_of(rest) for name in slot.choices)), None)
                return found and FieldKey(f"{part}.{found.name}", found.unit)
        return field_of(self.record, key)

    @cached_property
    def defaults(self) -> dict[str, Any]:
        return {name: spec.default for name, spec in self.fields.items() if spec.default is not None}

    @cached_property
    def long_fields(self) -> frozenset[str]:
        return frozenset(name for name, spec in self.fields.items() if isinstance(spec, Columns | Items))

    @cached_property
    def nesting_fields(self) -> frozenset[str]:
        """Those whose values can hold a tolerance somewhere inside."""
        return frozenset(name for name, spec in self.fields.items() if type(spec).picked is not Spec.picked)

    @cached_property
    def definitions(self) -> dict[str, Definition]:
        """How each name gets its value when the record does not give it."""
        found = {name: always(self.defaults.get(name, Unknown(((name,),)))) for name in self.fields}
        found |= {name: _of_part(name, found[name]) for name in found if "." in name}
        for name, computed in self.physics.values.items():
            compute = computed.bind(self.defaults)
            found[name] = _standing_in(name, compute) if name in self.fields else compute
        return found

    @cached_property
    def functions(self) -> dict[str, Callable[..., Any]]:
        return {name: _once(name, function.bind(self.defaults)) for name, function in self.physics.functions.items()}


def _of_part(name: str, definition: Definition) -> Definition:
    """Where the part is absent, it is the part that must be added."""
    part = name.partition(".")[0]
    return lambda facts: definition(facts) if part in facts.given else facts[part]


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
