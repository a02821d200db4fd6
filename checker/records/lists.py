"""Fields that hold a list of like objects, such as orifices."""

from __future__ import annotations

import operator
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.records.fields.spec import Context, Reader, Spec
from checker.records.fields.tolerance import Pick, Toleranced
from checker.records.model import Part, part_schema, specs_of
from checker.records.parser import PartParser
from checker.records.sorts import LIST, Sort
from checker.units import UnitSystem

_MOST_PROBLEMS = 20


@dataclass(frozen=True, kw_only=True)
class Items(Spec):
    model: type[Part]
    required: tuple[str, ...]
    most: int

    @property
    def type(self) -> Sort:
        return LIST

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        parser = PartParser(self.model, context)

        def read(raw: Any) -> tuple[Part, ...]:
            if not isinstance(raw, list | tuple) or not raw:
                raise ValueError(f"{quoted(raw)} is not {self.allowed}.")
            if len(raw) > self.most:
                raise ValueError(f"the list has {len(raw)} items, and the limit is {self.most}.")
            parts: list[Part] = []
            problems: list[Problem] = []
            for position, item in enumerate(raw, 1):
                try:
                    parts.append(self._read_item(parser, item))
                except InputError as error:
                    problems += (_numbered(position, problem) for problem in error.problems)
            if problems:
                raise InputError(*problems[:_MOST_PROBLEMS])
            return tuple(parts)

        return read

    def _read_item(self, parser: PartParser, item: Any) -> Part:
        if not isinstance(item, Mapping):
            raise InputError(f"{quoted(item)} is not an object with {', '.join(self.required)}.")
        values = parser.parse(item)
        if absent := [name for name in self.required if name not in values]:
            raise InputError(f"this item needs {' and '.join(absent)}.")
        return self.model(values)

    def picked(self, value: Sequence[Part], name: str, pick: Pick) -> Sequence[Part]:
        parts = list(value)
        for at, part in enumerate(value):
            if ends := {k: pick(f"{name}[{at + 1}].{k}", v) for k, v in vars(part).items() if type(v) is Toleranced}:
                parts[at] = self.model(vars(part) | ends)
        return value if all(map(operator.is_, parts, value)) else tuple(parts)

    def given(self, part: Part) -> Iterator[tuple[str, Spec, Any]]:
        """The fields that one item states."""
        for name, spec in specs_of(self.model).items():
            if name in vars(part):
                yield name, spec, getattr(part, name)

    @property
    def allowed(self) -> str:
        return f"a list of objects, each with {', '.join(self.required)}"

    def write(self, value: Sequence[Part]) -> list[dict[str, Any]]:
        return [{name: spec.write(item) for name, spec, item in self.given(part)} for part in value]

    def fingerprint(self, value: Sequence[Part]) -> list[dict[str, Any]]:
        return [{name: spec.fingerprint(item) for name, spec, item in self.given(part)} for part in value]

    def show(self, value: Sequence[Part], system: UnitSystem = "si") -> str:
        return f"{len(value)} item{'s' * (len(value) != 1)}"

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "maxItems": self.most, "items": part_schema(self.model)}


def _numbered(position: int, problem: Problem) -> Problem:
    """Items are counted from 1, as people count them."""
    if problem.file:
        return problem
    inner = problem.field or problem.key
    return replace(problem, field=f"[{position}]" + (f".{inner}" if inner else ""), key=None)


def items(model: type[Part], description: str, *, required: Sequence[str], most: int = 1000) -> Any:
    """Declare a list, as `tuple[Model, ...] | None`. Each item must give the `required` fields."""
    return Items(model=model, required=tuple(required), most=most, description=description).field()
