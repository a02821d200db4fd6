"""Reading a record that has parts, whether they are nested in it or spread over dotted keys."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.records.absorber import Absorber
from checker.records.design import Design
from checker.records.fields.spec import Context, Spec
from checker.records.fields.tolerance import Toleranced
from checker.records.keys import is_empty, squash
from checker.records.parser import PartParser

_Entries = dict[str, tuple[str | None, Any]]
"""A part's keys, each with the dotted key that it came under, if any, and its value."""


class AssemblyParser:
    def __init__(self, absorber: Absorber, context: Context, ignored: frozenset[str]) -> None:
        self._absorber, self._context = absorber, context
        self._own = PartParser(absorber.record, context, ignored)
        self._members = {
            name: PartParser(member.record, context, frozenset(("type", "$schema")), alone=False)
            for name, member in absorber.members.items()
        }

    def readers(self, raw: Mapping[str, Any]) -> None:
        """It has no fixed set of them."""

    def parse(self, raw: Mapping[str, Any]) -> dict[str, Any]:
        """The flat values. Raises InputError with every problem."""
        problems: list[Problem] = []
        own, parts = self._sorted(raw, problems)
        try:
            values = self._own.parse(own)
        except InputError as error:
            values, problems = {}, [*error.problems, *problems]
        whole_is_read = not problems
        for part, entries in parts.items():
            try:
                type_name, stated = self._part(part, entries)
            except InputError as error:
                problems += (_under(part, problem, entries) for problem in error.problems)
                continue
            if whole_is_read:
                problems += self._restated(part, stated, values)
            slot = self._absorber.slots[part]
            values[part] = type_name
            values |= {f"{part}.{n}": v for n, v in stated.items() if n not in slot.shared and n not in slot.fixed}
        if not problems:
            conflicts = Design(self._absorber, values).conflicts()
            problems += dict.fromkeys(Problem(conflict.message, conflict.fields[0]) for conflict in conflicts)
        if problems:
            raise InputError(*problems)
        return values

    def _sorted(self, raw: Mapping[str, Any], problems: list[Problem]) -> tuple[dict[str, Any], dict[str, _Entries]]:
        """The whole's own keys, and each part's."""
        names = {squash(part): part for part in self._absorber.slots}
        own: dict[str, Any] = {}
        parts: dict[str, _Entries] = {}
        for key, item in raw.items():
            head, dot, rest = str(key).partition(".")
            if (part := names.get(squash(head))) is None:
                own[key] = item
            elif not is_empty(item):
                # A bare text under the part's own name is its type, as in a table's column.
                given = {rest: item} if dot else item if isinstance(item, Mapping) else {"type": item}
                for inner, value in given.items():
                    if is_empty(value):
                        continue
                    if inner in parts.setdefault(part, {}):
                        problems.append(Problem(f"{part}.{inner} is given twice. Keep one.", key=str(key)))
                    parts[part][inner] = (None if given is item else str(key), value)
        return own, parts

    def _part(self, part: str, entries: _Entries) -> tuple[str, dict[str, Any]]:
        slot = self._absorber.slots[part]
        types = [value for key, (_, value) in entries.items() if squash(str(key)) == "type"]
        if len(types) != 1:
            raise InputError(Problem(f"state the part's type once, as one of: {', '.join(slot.choices)}.", "type"))
        try:
            type_name: str = slot.reader(part, None, self._context)(types[0])
        except ValueError as error:
            raise InputError(Problem(str(error), "type")) from None
        return type_name, self._members[type_name].parse({key: value for key, (_, value) in entries.items()})

    def _restated(self, part: str, stated: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Problem]:
        slot, whole = self._absorber.slots[part], self._absorber.name
        for name, value in stated.items():
            place = f"{part}.{name}"
            if name in slot.fixed and value != slot.fixed[name]:
                yield Problem(f"in this place it is {quoted(slot.fixed[name])}. Remove it, or move the part.", place)
            elif name in slot.shared:
                spec = self._absorber.fields[name]
                if not _repeats(spec, value, own := values.get(name, spec.default)):
                    theirs = "states none" if name not in values else f"has {spec.show(own)}"
                    message = (
                        f"it is {spec.show(value)} here, but the {whole} {theirs}. State {name} on the {whole} alone."
                    )
                    yield Problem(message, place)


def _repeats(spec: Spec, value: Any, own: Any) -> bool:
    if isinstance(value, Toleranced):
        return own is not None and spec.show(value) == spec.show(own)
    if isinstance(value, float) and isinstance(own, float):
        return math.isclose(value, own, rel_tol=1e-9)
    return bool(value == own)


def _under(part: str, problem: Problem, entries: _Entries) -> Problem:
    inner = problem.field or problem.key
    dotted = entries.get(problem.key or inner or "", (None,))[0]
    return replace(problem, field=f"{part}.{inner}" if inner else part, key=problem.key if problem.file else dotted)
