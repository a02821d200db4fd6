"""What designs have in common that give the same fields, and differ only in the values of some."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from typing import Any, TypeVar

from checker.engine.outcome import Outcome, outcome_of
from checker.engine.packs.binding import BoundRule
from checker.records import Facts
from checker.records.facts import Definition, facts_of

_T = TypeVar("_T")


class _Varies(Exception):
    """A value was read that differs from design to design."""


class _Common(dict[str, Any]):
    def __getitem__(self, name: str) -> Any:
        if (value := super().__getitem__(name)) is _Varies:
            raise _Varies
        return value


class Settled:
    """Each rule is tried once with the varying values hidden. One that reads none of them is not evaluated again."""

    def __init__(
        self,
        rules: Sequence[BoundRule],
        definitions: Mapping[str, Definition],
        values: Mapping[str, Any],
        varying: Collection[str],
    ) -> None:
        self.facts = facts_of(_Common({**values, **dict.fromkeys(varying, _Varies)}), definitions)
        self.outcomes: list[Outcome | None] = [self.ask(outcome_of, bound) for bound in rules]
        self.parts: dict[str, Settled] = {}
        self._examined = set(self.facts)

    def ask(self, question: Callable[..., _T], *arguments: Any) -> _T | None:
        """The answer, if it is the same for all the designs. The facts are its last argument."""
        known = len(self.facts)
        try:
            return question(*arguments, self.facts)
        except _Varies:
            self.facts.forget(known)
            return None

    def learn(self, facts: Facts) -> None:
        """Keep what one design's facts share with all, such as the analysis of a long trace."""
        for name in [name for name in facts if name.__class__ is str and name not in self._examined]:
            self._examined.add(name)
            with suppress(_Varies):
                self.facts[name]
