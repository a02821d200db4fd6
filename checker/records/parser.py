"""From plain data to checked values in SI."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from checker.errors import InputError, Problem, nearest, quoted
from checker.records.fields.spec import Context, Reader, Spec
from checker.records.fields.tolerance import split_tolerance
from checker.records.keys import is_empty, splits, squash
from checker.records.model import Part, out_of_range, specs_of, squashed_names
from checker.records.sorts import TEXT

_MOST_SHAPES = 1024
_MOST_PROBLEMS = 50


class FieldKey(NamedTuple):
    name: str
    unit: str | None


def field_of(model: type[Part], key: str) -> FieldKey | None:
    """The field that a key or a column's header names, with the unit that it holds."""
    names, specs = squashed_names(model), specs_of(model)
    for squashed, unit in splits(key):
        name = names.get(squashed)
        if name and (unit is None or specs[name].takes_unit(unit)):
            return FieldKey(name, unit)
    return None


class PartParser:
    """Reads objects of one model. What it learns of a set of keys serves every later object with those keys."""

    def __init__(
        self, model: type[Part], context: Context, ignored: frozenset[str] = frozenset(), *, alone: bool = True
    ) -> None:
        """`ignored` holds the squashed keys that the caller has read. Unless `alone`, conflicts are left to it."""
        self.model, self._context, self._ignored, self._alone = model, context, ignored, alone
        self._specs = specs_of(model)
        self._shapes: dict[tuple[str, ...], list[tuple[str, str, Reader]]] = {}

    def parse(self, raw: Mapping[str, Any]) -> dict[str, Any]:
        """The given fields by their own names. Raises InputError with every problem."""
        shape = self._shapes.get(tuple(raw))
        if shape is not None:
            try:
                values = {name: read(raw[key]) for key, name, read in shape}
                if not out_of_range(self.model, values) and not any(self.model(values).conflicts()):
                    return values
            except ValueError:
                pass
        return self._parse_carefully(raw)

    def readers(self, raw: Mapping[str, Any]) -> list[tuple[str, str, Reader]] | None:
        """Each key with its field and its reader, once an object with these keys has been read."""
        return self._shapes.get(tuple(raw))

    def _parse_carefully(self, raw: Mapping[str, Any]) -> dict[str, Any]:
        values: dict[str, Any] = {}
        keys: dict[str, str] = {}
        problems: list[Problem] = []
        shape: list[tuple[str, str, Reader]] = []
        reusable = True
        for key, item in raw.items():
            if len(problems) >= _MOST_PROBLEMS:
                raise InputError(*problems, "More problems may follow; mend these first.")
            if squash(str(key)) in self._ignored:
                continue
            if is_empty(item):
                reusable = False
                continue
            found = field_of(self.model, str(key))
            if found is None:
                problems.append(Problem(self._unknown(str(key)), key=str(key)))
            elif found.name in keys:
                message = f"{found.name} is given twice, here and as {quoted(keys[found.name])}. Keep one."
                problems.append(Problem(message, found.name, key))
            else:
                keys[found.name] = key
                try:
                    read = self._specs[found.name].reader(found.name, found.unit, self._context)
                    values[found.name] = self._read(found, read, item)
                    shape.append((key, found.name, read))
                except InputError as error:
                    problems += (_inside(found.name, problem) for problem in error.problems)
                except ValueError as error:
                    problems.append(Problem(str(error), found.name, key))
        problems += self._faults(values, keys, raw)
        if problems:
            raise InputError(*problems)
        if reusable:
            if len(self._shapes) >= _MOST_SHAPES:
                self._shapes.clear()
            self._shapes[tuple(raw)] = shape
        return values

    def _read(self, found: FieldKey, read: Reader, item: Any) -> Any:
        """A reader refuses a tolerance, so that whoever reads columns with it cannot take the nominal value alone."""
        try:
            return read(item)
        except InputError:
            raise
        except ValueError:
            spec = self._specs[found.name]
            written = spec.type != TEXT and split_tolerance(_as_text(item), self._context.decimal)
            if not written or (value := spec.toleranced(written, found.unit, read)) is None:
                raise
            return value

    def _faults(self, values: dict[str, Any], keys: Mapping[str, str], raw: Mapping[str, Any]) -> Iterator[Problem]:
        """Values outside their ranges, which it removes, and conflicts among the rest."""
        for name in sorted(out_of_range(self.model, values), key=list(self._specs).index):
            yield Problem(_range_message(self._specs[name], raw[keys[name]], values.pop(name)), name, keys[name])
        for conflict in self.model(values).conflicts() if self._alone else ():
            if all(name in values or name not in keys for name in conflict.fields):
                yield Problem(conflict.message, conflict.fields[0], keys.get(conflict.fields[0]))

    def _unknown(self, key: str) -> str:
        names = squashed_names(self.model)
        for squashed, unit in splits(key):
            if squashed in names and unit:
                return f"no such field, and {quoted(unit)} is not a unit of {names[squashed]}."
        for squashed, _ in splits(key):
            if hint := nearest(squashed, self._specs):
                return f"no such field.{hint}"
        if "attributes" in self._specs:
            return 'no such field for this type. `buffercheck schema TYPE` lists them; your own go under "attributes".'
        return f"no such field. The fields here are: {', '.join(self._specs)}."


def _as_text(item: Any) -> str:
    """Of `{"value": "140 ± 2", "unit": "mm"}` too."""
    if isinstance(item, dict):
        parts = {squash(str(key)): part for key, part in item.items()}
        item = f"({parts['value']}) {parts['unit']}" if len(item) == 2 and set(parts) == {"value", "unit"} else ""
    return item if isinstance(item, str) else ""


def _inside(name: str, problem: Problem) -> Problem:
    """A problem of a list's item or a series' column, placed under the field that holds it."""
    if problem.file:
        return problem if problem.field else replace(problem, field=name)
    inner = problem.field or problem.key or ""
    return replace(problem, field=name + (inner if inner[:1] in ("", "[") else f".{inner}"), key=None)


def _range_message(spec: Spec, raw: Any, value: Any) -> str:
    if not abs(value) < 1e300:
        return f"{quoted(raw)} is not a finite number."
    written = quoted(" ".join(map(str, raw.values())) if isinstance(raw, dict) else raw)
    shown = spec.show(value)
    reading = "" if written.strip('"') == shown else f", read as {shown},"
    return f"{written}{reading} is outside the physical range of {spec.allowed}. Check the number and its unit."
