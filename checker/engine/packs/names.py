"""A name in a user's pack wins over the program's own, unless the type had it when it was first released."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from typing import Any

from checker.records import Absorber, Facts
from checker.records.facts import Definition, always
from checker.records.unknown import Unknown

_LABELS = "id revision title manufacturer standards attributes"


@cache
def reserved(type_name: str) -> frozenset[str]:
    """The fields, metrics and functions that no pack can take. A type's list never grows."""
    names = json.loads(files("checker.rules").joinpath("reserved.json").read_bytes())
    return frozenset(("type", *names.get(type_name, _LABELS).split()))


@dataclass(frozen=True, eq=False, kw_only=True)
class Overlaid(Absorber):
    """A type of which users' inputs have taken some names. To its physics and the installed packs those are absent."""

    base: Absorber
    taken: frozenset[str]

    def unaware(self, compute: Callable[..., Any]) -> Callable[..., Any]:
        def on_view(facts: Facts, *arguments: Any) -> Any:
            given = dict.fromkeys(name for name in facts.given if name not in self.taken)
            view = _View()
            view.given, view.definitions, view.behind, view.taken = given, self.base.definitions, facts, self.taken
            return compute(view, *arguments)

        return on_view

    @cached_property
    def definitions(self) -> dict[str, Definition]:
        own = {name: self.defaults.get(name, Unknown(((name,),))) for name in self.taken}
        found = {name: self.unaware(compute) for name, compute in self.base.definitions.items()}
        return found | {name: always(value) for name, value in own.items()}

    @cached_property
    def functions(self) -> dict[str, Callable[..., Any]]:
        return {name: self.unaware(compute) for name, compute in self.base.functions.items()}


class _View(Facts):
    __slots__ = ("behind", "taken")

    behind: Facts
    taken: frozenset[str]

    def __missing__(self, name: str) -> Any:
        return self.definitions[name](self) if name in self.taken else self.behind[name]
