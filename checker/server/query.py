"""The options in a request's query. One that is not known is refused, since a default would stand in for it."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

from checker.errors import InputError, Problem, nearest, quoted
from checker.units import DecimalMark, UnitSystem

_FLAG = {"true": True, "false": False}
# Each with the option that it sets, what its spellings mean unless it is free text, and its description.
_PARAMETERS: dict[str, tuple[str, dict[str, Any] | None, str]] = {
    "standard": ("standards", None, "A pack to judge by, in place of the record's own. Repeatable"),
    "strict": ("strict", _FLAG, "Warnings and undeclared facts block a pass too"),
    "decimal": ("decimal", {"point": ".", "comma": ","}, "The decimal mark, which settles a number such as 1,800"),
    "units": ("units", {"si": "si", "us": "us"}, "The units of what people read"),
    "format": ("html", {"pdf": False, "html": True}, "The certificate's format"),
    "for": ("field", None, "The numeric field to solve for"),
    "count": ("count", {str(n): n for n in range(1, 33)}, "Try only so many buffers on each side, not 1 to 4"),
    "encoding": ("encoding", None, "Of the body, such as cp1250"),
    "results": ("results", _FLAG, "With false, only the summary is sent, and the records may be any number"),
    "map": ("mapped", _FLAG, "With false, the service's map is not used: the body has the fields' own names"),
    "type": ("type_name", None, "One absorber type; by default all"),
}

JUDGING = ("standard", "strict", "decimal", "map")


@dataclass(frozen=True)
class Options:
    standards: tuple[str, ...] = ()
    strict: bool = False
    decimal: DecimalMark | None = None
    units: UnitSystem = "si"
    html: bool = False
    field: str | None = None
    count: int | None = None
    encoding: str | None = None
    results: bool = True
    mapped: bool = True
    type_name: str | None = None


def read_options(query: Iterable[tuple[str, str]], allowed: Collection[str]) -> Options:
    """Raises InputError."""
    given: dict[str, Any] = {}
    for key, text in query:
        if key not in allowed:
            fault = f"no such parameter.{nearest(key, allowed)} This route takes: {', '.join(allowed) or 'none'}."
            raise InputError(Problem(fault, key=key, place="query"))
        name, meanings, _ = _PARAMETERS[key]
        if name == "standards":
            given[name] = (*given.get(name, ()), text)
        elif name in given or (meanings and text.lower() not in meanings):
            fault = "give it once." if name in given else f"{quoted(text)} is not one of: {', '.join(meanings or ())}."
            raise InputError(Problem(fault, key=key, place="query"))
        else:
            given[name] = meanings[text.lower()] if meanings else text
    return Options(**given)


def describe(key: str) -> dict[str, Any]:
    """For OpenAPI."""
    _, meanings, description = _PARAMETERS[key]
    schema: dict[str, Any] = {"type": "string"} | ({"enum": list(meanings)} if meanings else {})
    schema = {"type": "array", "items": schema} if key == "standard" else schema
    return {"name": key, "in": "query", "required": key == "for", "description": description, "schema": schema}
