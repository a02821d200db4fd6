"""The packs at hand, and which of them judge a design."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations
from typing import Any, Protocol

from checker import absorbers
from checker.engine.packs.binding import BoundPack
from checker.engine.packs.inputs import with_inputs
from checker.engine.packs.pack import Pack
from checker.engine.plan import Plan
from checker.errors import InputError, Problem, nearest, quoted
from checker.records import Absorber, Design
from checker.records.keys import squash

_MOST_PLANS = 256

Parts = tuple[tuple[str, str], ...]
"""Each part of a design, with its type."""


class Shelved(Protocol):
    """An installed pack, which is parsed only when it is needed."""

    @property
    def text(self) -> str: ...

    @property
    def pack(self) -> Pack: ...


class Library:
    def __init__(self, installed: Mapping[str, Shelved], own: Sequence[Pack] = ()) -> None:
        """The user's `own` packs are checked whole, at once. Raises InputError."""
        self._installed, self._own = installed, {pack.id: pack for pack in own}
        self._absorbers: dict[str, Absorber] = {}
        self._bound: dict[tuple[str, str], BoundPack] = {}
        self._plans: dict[tuple[Any, ...], Plan] = {}
        self._deciding = cache(self._deciding_fields)
        taken = {squash(name) for name in installed}
        for pack in own:
            if squash(pack.id) in taken:
                raise InputError(pack.problem(["id"], f'another pack is named "{pack.id}". Give yours its own id.'))
            taken.add(squash(pack.id))
        for pack in own:
            self.verify(pack)

    @property
    def ids(self) -> list[str]:
        return [*self._installed, *self._own]

    def pack(self, name: str) -> Pack:
        for known in self.ids:
            if squash(known) == squash(name):
                return self._own.get(known) or self._installed[known].pack
        message = f"{quoted(name)} is not a known pack.{nearest(name, self.ids)} The packs are: {', '.join(self.ids)}."
        raise InputError(Problem(message, "standards"))

    def packs(self, type_name: str | None = None, having: str = "") -> list[Pack]:
        """All packs, or those with a rule for a type. Installed ones that lack the key `having` are not even parsed."""
        # A key that lists types must list this one: on its line, or on the indented ones under it.
        sought = re.compile(rf"{having}:(?:.*\n(?=[ -]))*.*{type_name}" if having.endswith("_for") else having)
        shelved = [e.pack for e in self._installed.values() if (type_name or "") in e.text and sought.search(e.text)]
        return [pack for pack in (*shelved, *self._own.values()) if type_name is None or type_name in pack.types]

    def standards(self, type_name: str) -> list[Pack]:
        """The packs that can be chosen for a type, as against those that always run."""
        return [pack for pack in self.packs(type_name) if type_name not in pack.always_for]

    def absorber(self, type_name: str) -> Absorber:
        """The type, with the inputs that packs add to it."""
        if type_name not in self._absorbers:
            plain = absorbers.absorber(type_name)
            if plain.members:
                plain = replace(plain, members={name: self.absorber(name) for name in plain.members})
            self._absorbers[type_name] = with_inputs(plain, self.packs(type_name, "inputs"))
        return self._absorbers[type_name]

    def bind(self, pack: Pack, type_name: str) -> BoundPack:
        if (pack.id, type_name) not in self._bound:
            self._bound[pack.id, type_name] = BoundPack(pack, self.absorber(type_name))
        return self._bound[pack.id, type_name]

    def plan(self, design: Design, standards: Sequence[str] | None = None, *, strict: bool = False) -> Plan:
        """For the named standards, else the record's, else the default ones; and the packs that always run."""
        absorber, values = design.absorber, design.values
        parts = tuple([(part, values[part]) for part in absorber.slots if part in values])
        choices = tuple([values.get(name) for name in self._deciding(absorber.name)])
        key = (absorber.name, tuple(standards) if standards else values.get("standards", ()), strict, parts, choices)
        plan = self._plans.get(key)
        if plan is None:
            if len(self._plans) >= _MOST_PLANS:
                self._plans.clear()
            plan = self._plans[key] = self._make_plan(*key)
        return plan

    def _deciding_fields(self, type_name: str) -> list[str]:
        """Those by which a default pack defers to another."""
        return [entry["where"] for pack in self.packs(type_name, "defers") for entry in pack.data.get("defers", ())]

    def _defaults(self, type_name: str, choices: Sequence[Any]) -> list[Pack]:
        stated = dict(zip(self._deciding(type_name), choices, strict=True))
        found = []
        for pack in self.packs(type_name, "default_for"):
            if type_name in pack.default_for and type_name not in pack.always_for:
                others = [entry["to"] for entry in pack.data.get("defers", ()) if stated[entry["where"]] == entry["is"]]
                found.append(self.pack(others[0]) if others else pack)
        return list(dict.fromkeys(found))

    def _make_plan(
        self, type_name: str, names: Sequence[str], strict: bool, parts: Parts, choices: Sequence[Any]
    ) -> Plan:
        named = list(dict.fromkeys(self.pack(name) for name in names))
        types = [type_name, *(member for _, member in parts)]
        for pack in named:
            if set(types).isdisjoint(pack.types):
                others = ", ".join(dict.fromkeys(other.id for each in types for other in self.packs(each)))
                raise InputError(Problem(f"{pack.id} has no rule for {type_name}. Choose from: {others}.", "standards"))
        # A standard that judges any of a whole judges all that it can, or reports would give it too much credit.
        if not all(any(each in p.types and each not in p.always_for for p in named) for each in types):
            named += self._defaults(type_name, choices)
            own = (pack for each in types[1:] for pack in self.standards(each) if each in pack.default_for)
            named += (pack for pack in own if not pack.installed and not names)
        plans = {part: self._plan_of(member, named, strict, {}) for part, member in parts}
        return self._plan_of(type_name, named, strict, plans)

    def _plan_of(self, type_name: str, packs: Sequence[Pack], strict: bool, parts: Mapping[str, Plan]) -> Plan:
        available = self.packs(type_name, "always_for")
        named = [pack for pack in dict.fromkeys(packs) if type_name in pack.types]
        always = [pack for pack in available if type_name in pack.always_for]
        standards = [pack for pack in named if pack not in always]
        unchosen = [pack for pack in available if not pack.installed and pack not in (*standards, *always)]
        bound = [self.bind(pack, type_name) for pack in (*standards, *always)]
        for one, other in combinations(bound, 2):
            if differing := [name for name, share in one.assumes.items() if other.assumes.get(name, share) != share]:
                message = f"{one.pack.id} and {other.pack.id} differ in {differing[0]}. Check by one at a time."
                raise InputError(Problem(message, "standards"))
        chosen = [pack.id for pack in dict.fromkeys((*standards, *named))]
        return Plan(self.absorber(type_name), bound, chosen, unchosen, strict=strict, parts=parts)

    def verify(self, pack: Pack) -> None:
        """Compile a pack for every type that it names. Raises InputError with every mistake."""
        from checker.engine.mistakes import mistakes

        if problems := mistakes(self, pack):
            raise InputError(*problems)
