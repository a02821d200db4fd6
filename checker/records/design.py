"""One design of an absorber type."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from checker.records.absorber import Absorber
from checker.records.fields.spec import Spec
from checker.records.fields.tolerance import Pick, Toleranced
from checker.records.model import Conflict, out_of_range, specs_of

_canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":")).encode


@dataclass(slots=True)
class Design:
    """A record that was read and found possible."""

    absorber: Absorber
    values: Mapping[str, Any]
    """The fields that it gives, in SI."""

    @property
    def is_plain(self) -> bool:
        """It has no series, no list and no tolerance, so it is judged in about a millisecond at most."""
        return self.absorber.long_fields.isdisjoint(self.values) and not self.tolerances

    @property
    def fields(self) -> Mapping[str, Spec]:
        """Those that it could give. Of a whole: its own, and those of the parts that it has."""
        found = dict(specs_of(self.absorber.record))
        for part, design in self.parts.items():
            found |= {n: s for name, s in design.fields.items() if (n := f"{part}.{name}") in self.absorber.fields}
        return found

    @property
    def parts(self) -> dict[str, Design]:
        """Each as a design of its own, with what the whole hands down to it."""
        found = {}
        for part, slot in self.absorber.slots.items():
            if part in self.values:
                member, start = self.absorber.members[self.values[part]], f"{part}."
                handed = {name: self.values[name] for name in slot.handed if name in self.values}
                own = {name[len(start) :]: value for name, value in self.values.items() if name.startswith(start)}
                taken = {name: value for name, value in handed.items() if name in member.fields}
                found[part] = Design(member, {**taken, **slot.fixed, **own})
        return found

    @property
    def tolerances(self) -> dict[str, Toleranced]:
        """By name, or by place in a list: `orifices[2].diameter`."""
        found: dict[str, Toleranced] = {}
        if Toleranced in map(type, self.values.values()) or not self.absorber.nesting_fields.isdisjoint(self.values):
            self.picked(found.setdefault)
        return found

    @property
    def nominal(self) -> Design:
        """Without its tolerances."""
        return self.picked(lambda name, value: float(value))

    def picked(self, pick: Pick) -> Design:
        """With each toleranced quantity at one value."""
        fields, nesting, values = self.absorber.fields, self.absorber.nesting_fields, dict(self.values)
        for name, value in self.values.items():
            if value.__class__ is Toleranced or name in nesting:
                values[name] = fields[name].picked(value, name, pick)
        return Design(self.absorber, values)

    def conflicts(self) -> Iterator[Conflict]:
        """Among its nominal values. Raises ValueError if one is outside its range."""
        if beyond := out_of_range(self.absorber.record, self.values):
            raise ValueError(f"{beyond[0]} is outside its physical range.")
        yield from self.absorber.record(self.values).conflicts()
        for part, design in self.parts.items():
            for conflict in design.conflicts():
                yield Conflict(tuple(self.absorber.outer(part, name) for name in conflict.fields), conflict.message)
        yield from self.absorber.joint_conflicts(self.values)

    def to_dict(self) -> dict[str, Any]:
        """The resolved record: it names no file, and reads back as exactly these values."""
        record: dict[str, Any] = {"type": self.absorber.name}
        for name, spec in self.absorber.fields.items():
            if name in self.values:
                part, _, inner = name.rpartition(".")
                written = spec.write(self.values[name])
                (record[part] if part else record)[inner] = (
                    {"type": written} if name in self.absorber.slots else written
                )
        return record

    def sha256(self) -> str:
        """Of the values in SI, so that it does not depend on how the file was spelt, ordered or encoded."""
        fields = self.absorber.fields
        plain = {"type": self.absorber.name} | {name: fields[name].fingerprint(v) for name, v in self.values.items()}
        return hashlib.sha256(_canonical(plain).encode()).hexdigest()
