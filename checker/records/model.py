"""The pydantic models that records and their parts are declared on."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import BaseModel, ConfigDict

from checker.records.fields.spec import Spec
from checker.records.fields.textual import Attributes, Names, text


@dataclass(frozen=True)
class Conflict:
    """Fields that cannot hold these values together. The message is placed at the first."""

    fields: tuple[str, ...]
    message: str


class Part(BaseModel):
    """Fields in SI, each declared with its range and description. Also an item of a list."""

    model_config = ConfigDict(frozen=True, defer_build=True, arbitrary_types_allowed=True, allow_inf_nan=False)

    def conflicts(self) -> Iterable[Conflict]:
        """Impossible geometry, and rival descriptions of one thing. Any field may be absent."""
        return ()

    def rivals(self, first: Iterable[str], second: Iterable[str], what: str) -> Iterable[Conflict]:
        """The conflict of giving fields from both groups."""
        given = self.model_fields_set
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


@cache
def specs_of(model: type[Part]) -> Mapping[str, Spec]:
    return {name: next(m for m in info.metadata if isinstance(m, Spec)) for name, info in model.model_fields.items()}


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
