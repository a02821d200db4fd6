"""Everything known of one design, computed on demand and once."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from checker.errors import ModelError
from checker.records.unknown import Missing, unknown_among

Definition = Callable[["Facts"], Any]


class Facts(dict[Any, Any]):
    """`facts[name]` is a field, a default, a metric or a pack's own value; or an `Unknown`.

    It holds only what has been asked for, in that order.
    """

    __slots__ = ("definitions", "given")

    definitions: Mapping[str, Definition]
    given: Mapping[str, Any]
    """The fields that the record itself states."""

    def __missing__(self, name: str) -> Any:
        value = self[name] = self.given[name] if name in self.given else self.definitions[name](self)
        return value

    def forget(self, kept: int) -> None:
        """All but the first so many."""
        while len(self) > kept:
            self.popitem()

    def need(self, *names: str) -> list[Any]:
        """The named values, for a metric whose inputs depend on the record. Raises `Missing` or `ModelError`."""
        values = [self[name] for name in names]
        unknown = unknown_among(values)
        if unknown is None:
            return values
        raise ModelError(unknown.error) if unknown.error else Missing(*unknown.ways)


def always(value: Any) -> Definition:
    return lambda facts: value


def facts_of(values: Mapping[str, Any], definitions: Mapping[str, Definition], known: Any = ()) -> Facts:
    facts = Facts(known)
    facts.given, facts.definitions = values, definitions
    return facts
