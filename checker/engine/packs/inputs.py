"""The extra inputs that packs declare, added to an absorber's own fields."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from checker.engine.packs.names import Overlaid, reserved
from checker.engine.packs.pack import Pack
from checker.errors import InputError
from checker.records import Absorber, Conflict, Context, Part, Physics, Record
from checker.records.fields.numeric import Count, Quantity, to_si
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Choice, Flag, Text
from checker.records.keys import squash
from checker.records.parser import field_of
from checker.units import NUMBER, kind_of_unit

_WIDEST = 1e15


def with_inputs(absorber: Absorber, packs: Sequence[Pack]) -> Absorber:
    specs: dict[str, Spec] = {}
    for pack in packs:
        for name, declared in pack.data.get("inputs", {}).items():
            try:
                spec = _spec(name, declared if isinstance(declared, Mapping) else _shorthand(declared))
                if _is_reserved(absorber, name):
                    raise ValueError(f"{absorber.name} already has a field or metric of this name. Choose another.")
                if replace(specs.setdefault(name, spec), description="") != replace(spec, description=""):
                    raise ValueError("another pack declares this input differently. Make them agree, or rename one.")
            except ValueError as error:
                raise InputError(pack.problem(("inputs", name), str(error))) from None
    taken = {name: spec for name, spec in specs.items() if name in absorber.definitions}
    base = _with_fields(absorber, {name: spec for name, spec in specs.items() if name not in taken})
    if not taken:
        return base

    def conflicts(record: Record) -> Iterable[Conflict]:
        return base.record({name: value for name, value in vars(record).items() if name not in taken}).conflicts()

    record = type(base.record.__name__, (_with_fields(base, taken).record,), {"conflicts": conflicts})
    physics = Physics(base.physics)
    physics.values = {name: value for name, value in physics.values.items() if name not in taken}
    kept: dict[str, Any] = {each.name: getattr(base, each.name) for each in fields(Absorber)}
    kept |= {"record": record, "physics": physics}
    return Overlaid(**kept, base=base, taken=frozenset(taken))


def _is_reserved(absorber: Absorber, name: str) -> bool:
    found, names = field_of(absorber.record, name), reserved(absorber.name)
    values = {squash(each) for each in names if each not in absorber.physics.functions}
    return squash(name) in values or bool(found and found.name in names) or hasattr(Part, name)


def _with_fields(absorber: Absorber, specs: Mapping[str, Spec]) -> Absorber:
    if not specs:
        return absorber
    return replace(absorber, record=type(absorber.record.__name__, (absorber.record,), dict(specs)))


def _shorthand(word: str) -> dict[str, str]:
    return {"type" if word in ("number", "integer", "boolean", "text") else "unit": word}


def _spec(name: str, declared: Mapping[str, Any]) -> Spec:
    description = declared.get("title") or declared.get("description") or name.replace("_", " ").capitalize()
    sort = declared.get("type", "number")
    spec: Spec
    if "choices" in declared:
        spec = Choice(description=description, choices=tuple(map(str, declared["choices"])))
    elif sort in ("boolean", "text"):
        spec = Flag(description=description) if sort == "boolean" else Text(description=description)
    else:
        unit = declared.get("unit", "")
        kind = kind_of_unit(unit) if unit and sort != "integer" else NUMBER
        # A bare figure beside `unit` is in that unit.
        declared = {key: f"{v} {unit}" if isinstance(v, int | float) else v for key, v in declared.items()}
        low = to_si(declared["min"], kind) if "min" in declared else -_WIDEST
        high = to_si(declared["max"], kind) if "max" in declared else _WIDEST
        if low > high:
            raise ValueError("its min is above its max.")
        spec = (Count if sort == "integer" else Quantity)(description=description, kind=kind, low=low, high=high)
    if "default" not in declared:
        return spec
    default = spec.reader(name, None, Context())(declared["default"])
    if isinstance(spec, Quantity) and not spec.low <= default <= spec.high:
        raise ValueError("its default is outside its range.")
    return replace(spec, default=default)
