"""What records and their parts are declared on."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, ClassVar, NamedTuple, NoReturn

from checker.records.fields.spec import Spec
from checker.records.fields.textual import Attributes, Names, text
from checker.records.keys import squash


class Conflict(NamedTuple):
    """Fields that cannot hold these values together. The message is placed at the first."""

    fields: tuple[str, ...]
    message: str


class Part:
    """Fields in SI, each declared with its range and description. Also an item of a list.

    `vars` of one holds what was stated. Any other field reads as its default, or as None.
    """

    _specs: ClassVar[Mapping[str, Spec]] = {}
    _squashed: ClassVar[Mapping[str, str]] = {}

    def __init_subclass__(cls) -> None:
        own = {name: spec for name, spec in vars(cls).items() if isinstance(spec, Spec)}
        declared = [vars(base).get("_specs", {}) for base in reversed(cls.__mro__)]
        cls._specs = {name: spec for specs in (*declared, own) for name, spec in specs.items()}
        cls._squashed = {squash(name): name for name in cls._specs}
        for name, spec in own.items():
            setattr(cls, name, spec.default)

    def __init__(self, stated: Mapping[str, Any]) -> None:
        vars(self).update(stated)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"{name} cannot be changed: designs share their parts.")

    def __eq__(self, other: object) -> bool:
        return type(self) is type(other) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(frozenset(vars(self).items()))

    def conflicts(self) -> Iterable[Conflict]:
        """Impossible geometry, and rival descriptions of one thing. Any field may be absent."""
        return ()

    def rivals(self, first: Iterable[str], second: Iterable[str], what: str) -> Iterable[Conflict]:
        """The conflict of giving fields from both groups."""
        given = vars(self).keys()
        if given.isdisjoint(first) or given.isdisjoint(second):
            return ()
        one, other = ([name for name in group if name in given] for group in (first, second))
        message = f"{what} is described twice, by {', '.join(one)} and by {', '.join(other)}. Keep one of the two."
        return [Conflict((*one, *other), message)]


class Record(Part):
    """What every type takes, beside `type` itself."""

    id: str | None = text("Part or drawing number")
    revision: str | None = text("Revision of the design")
    title: str | None = text("Name of the design")
    manufacturer: str | None = text("Who makes the absorber")
    standards: tuple[str, ...] | None = Names(
        description="Rule packs to judge it by, unless the caller names them", label=True
    ).field()
    attributes: dict[str, Any] | None = Attributes(
        description="Free data, carried into the results", label=True
    ).field()


def specs_of(model: type[Part]) -> Mapping[str, Spec]:
    return model._specs


def squashed_names(model: type[Part]) -> Mapping[str, str]:
    return model._squashed


def out_of_range(model: type[Part], values: Mapping[str, Any]) -> list[str]:
    """The fields whose nominal values are outside their physical ranges."""
    specs = model._specs
    return [name for name, value in values.items() if name in specs and not specs[name].holds(value)]


def part_schema(model: type[Part]) -> dict[str, Any]:
    properties, with_unit = {}, []
    for name, spec in specs_of(model).items():
        properties[name] = {
            "description": f"{spec.description} ({spec.allowed})",
            "anyOf": [spec.schema(), {"enum": [None, ""]}],
        }
        if spec.default is not None:
            properties[name]["default"] = spec.write(spec.default)
        if spec.schema() == {"$ref": "#/$defs/quantity"}:
            with_unit.append(name)
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    if with_unit:
        # A longer field that starts like a quantity's name is no key with a unit.
        keyed = rf"^(?!(?:{'|'.join(properties)})$)(?:{'|'.join(with_unit)})(?:_.+| ?\[.+\]| ?\(.+\))$"
        schema["patternProperties"] = {keyed: {"type": ["number", "string", "null"]}}
    return schema
