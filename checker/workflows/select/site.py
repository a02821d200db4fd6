"""The lift for which buffers are chosen: all that its record states, but for any products in it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from checker import absorbers
from checker.engine.designs import ENVELOPE, DesignParser, read_envelope
from checker.engine.library import Library
from checker.engine.packs.binding import BoundRule
from checker.engine.result import Result
from checker.errors import InputError, Problem
from checker.records import Context, Design
from checker.records.fields.numeric import Count, Quantity
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Flag
from checker.records.fields.tolerance import Toleranced
from checker.records.keys import is_empty, squash
from checker.records.parser import PartParser

SITE_FACTS = (
    *("pedestal_height", "access_under_counterweight", "screen_gap", "pit_floor_capacity"),
    *("car_top_buffers", "car_top_buffers_act_last"),
)
"""A buffer's fields that describe the place where it stands. Only the lift can state them."""
SPEEDS = ("rated_speed", "down_speed")
_WISHES = ("type", "count", "return_switch")

Values = Mapping[str, Any]


class Site:
    def __init__(self, data: Any, library: Library, context: Context, standards: Sequence[str], strict: bool) -> None:
        """Raises InputError."""
        if (type_name := read_envelope(data)) != "lift":
            message = (
                f"select takes a lift, and this record is of the type {type_name}. `buffercheck new lift` has one."
            )
            raise InputError(Problem(message, "type"))
        self.library, self.absorber, self.strict = library, library.absorber(type_name), strict
        self._named = [library.pack(name).id for name in standards]
        self._own = {key: item for key, item in data.items() if self._slot_of(key) is None}
        untyped = dict(self._stand_in_types(data))
        stated = DesignParser(library, context).parse({**data, **untyped}).values
        self.values = {name: value for name, value in stated.items() if self._slot_of(name) is None}
        speeds = (self.values.get(name, 0.0) for name in SPEEDS)
        self.speed: float = max(max(speed.ends) if isinstance(speed, Toleranced) else speed for speed in speeds)
        self.standards = self._named or list(self.values.get("standards", ()))
        self.notes: list[str] = []
        self.kept = {
            slot: self._keep(slot, stated, typed=f"{slot}.type" not in untyped) for slot in self.absorber.slots
        }
        """By part: what the record states of it that holds for any product."""
        self.bare = self._judge_bare()
        awaited = {name for rule in self.bare.rules if rule.status == "missing" for name in rule.missing}
        self.sides: dict[str, str] = {
            spec.fixed["serves"]: slot
            for slot, spec in self.absorber.slots.items()
            if slot in awaited or slot in stated
        }
        """Each that needs a buffer, with the name of its part."""

    def _slot_of(self, key: object) -> str | None:
        head = squash(str(key).partition(".")[0])
        return next((slot for slot in self.absorber.slots if squash(slot) == head), None)

    def _stand_in_types(self, data: Values) -> Iterator[tuple[str, str]]:
        """A part that holds only facts of the site has no type yet. Any type reads those."""
        for slot, spec in self.absorber.slots.items():
            keys: list[str] = []
            for key, item in data.items():
                if self._slot_of(key) == slot and not is_empty(item):
                    inner = str(key).partition(".")[2]
                    entries = {inner: item} if inner else item if isinstance(item, Mapping) else {"type": item}
                    keys += (str(name) for name, value in entries.items() if not is_empty(value))
            if keys and "type" not in map(squash, keys):
                members = self.absorber.members
                yield f"{slot}.type", max(spec.choices, key=lambda t: sum(bool(members[t].field_of(k)) for k in keys))

    def _keep(self, slot: str, stated: Values, *, typed: bool) -> dict[str, Any]:
        own = {name.partition(".")[2]: value for name, value in stated.items() if name.startswith(f"{slot}.")}
        specs = {name: self.absorber.fields[f"{slot}.{name}"] for name in own}
        if typed and slot in stated:
            own, specs = {"type": stated[slot]} | own, {"type": self.absorber.fields[slot]} | specs
        kept = {name: value for name, value in own.items() if name in (*SITE_FACTS, "mounting")}
        # Beside a product, these are that product's. With none, they are asked of whichever is chosen.
        built_in = absorbers.absorber(self.absorber.name).fields
        wishes = {name: own[name] for name in own if name in _WISHES or f"{slot}.{name}" not in built_in}
        if all(name in (*kept, *wishes) or isinstance(spec, Flag) for name, spec in specs.items()):
            kept |= wishes
        if kept:
            shown = ", ".join(f"{name} = {specs[name].show(value)}" for name, value in kept.items())
            self.notes.append(f"Kept from the lift's {slot}, for every product: {shown}.")
        if replaced := [name for name in own if name not in kept]:
            shown = ", ".join(f"{name} = {specs[name].show(own[name])}" for name in replaced)
            self.notes.append(f"The lift's own {slot} is no candidate, and a choice replaces it: {shown}.")
        return kept

    def _judge_bare(self) -> Result:
        design = Design(self.absorber, {name: value for name, value in self.values.items() if name != "standards"})
        named = [name for name in self.standards if self.absorber.name in self.library.pack(name).types]
        return Result(design, self.library.plan(design, named, strict=self.strict))

    def part(self, slot: str, type_name: str, product: Values, count: Any) -> dict[str, Any]:
        """What a product adds to the lift's values."""
        own, fields = {**product, **self.kept[slot], "count": count}, self.absorber.members[type_name].fields
        return {slot: type_name} | {f"{slot}.{name}": value for name, value in own.items() if name in fields}

    def judge(self, values: Values) -> Result:
        design = Design(self.absorber, values)
        return Result(design, self.library.plan(design, self.standards, strict=self.strict))

    def record(self, parts: Mapping[str, Values]) -> dict[str, Any]:
        """The lift as it was spelt, with these parts. It needs no option and no other file to be read."""
        record: dict[str, Any] = {}
        parser = PartParser(self.absorber.record, Context(), ENVELOPE, alone=False)
        for key, item in self._own.items():
            found = None if is_empty(item) else self.absorber.field_of(str(key))
            if found and found.name == "standards" and self._named:
                continue
            if found:
                spec, value = self.absorber.fields[found.name], self.values[found.name]
                if not _reads_as(parser, key, item, spec, value):
                    key, item = found.name, _spelt(parser, found.name, spec, value)
            record[key] = item
        if self._named:
            record["standards"] = self._named
        for slot, values in parts.items():
            member = self.absorber.members[values[slot]]
            parser = PartParser(member.record, Context(), alone=False)
            record[slot] = {"type": member.name} | {
                name: _spelt(parser, name, spec, values[f"{slot}.{name}"])
                for name, spec in member.fields.items()
                if not is_empty(values.get(f"{slot}.{name}"))
            }
        return record


@cache
def parts_named(bound: BoundRule) -> frozenset[str]:
    """The parts of which a rule's own check speaks."""
    return frozenset(name.partition(".")[0] for name in bound.check.names).intersection(
        absorbers.absorber("lift").slots
    )


def _spelt(parser: PartParser, name: str, spec: Spec, value: Any) -> Any:
    """In the unit that reports use, where that loses nothing."""
    has_unit = isinstance(spec, Quantity) and not isinstance(spec, Count) and isinstance(spec.write(value), str)
    return shown if has_unit and _reads_as(parser, name, shown := spec.show(value), spec, value) else spec.write(value)


def _reads_as(parser: PartParser, key: str, item: Any, spec: Spec, value: Any) -> bool:
    with suppress(InputError):
        return bool([spec.write(each) for each in parser.parse({key: item}).values()] == [spec.write(value)])
    return False
