"""How an absorber type declares what can be computed from its fields.

A parameter's name says which field or metric it takes. If one is absent the function is not called, and the result
names the fields to add. A parameter that defaults to None gets None instead; one named `facts` gets the `Facts`.
A function raises `ModelError` where its model has no answer, and returns None for a figure that does not exist.
"""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from checker.errors import ModelError
from checker.records.facts import Facts
from checker.records.many import Many, OneAtATime, one_by_one
from checker.records.sorts import PLOT, YES_NO, Sort, ValueType
from checker.records.unknown import Missing, Unknown, unknown_among
from checker.units import NUMBER, Kind

if TYPE_CHECKING:
    from checker.records.sections import Known, Section

_F = TypeVar("_F", bound=Callable[..., Any])

INTERNAL = Sort("a step of a calculation")
NOTE = Sort("a note")


@dataclass(frozen=True)
class Computed:
    function: Callable[..., Any]
    type: ValueType
    parameters: tuple[ValueType, ...] = ()
    """What a formula passes to it."""

    @property
    def name(self) -> str:
        return self.function.__name__

    @cached_property
    def description(self) -> str:
        return " ".join((self.function.__doc__ or "").split("\n\n")[0].split()).rstrip(".")

    @property
    def inputs(self) -> list[inspect.Parameter]:
        return list(inspect.signature(self.function).parameters.values())[len(self.parameters) :]

    def bind(self, defaulted: Collection[str]) -> Callable[..., Any]:
        """A function of the facts and the formula's arguments that returns a value or an `Unknown`."""
        function, name, sort = self.function, self.name, self.type
        names = [p.name for p in self.inputs if p.name != "facts" and p.default is not None]
        optional = [p.name for p in self.inputs if p.default is None]
        takes_facts = any(p.name == "facts" for p in self.inputs)
        # Defaults are read last, so that a report shows none as used by a metric that was never computed.
        required, defaults = [n for n in names if n not in defaulted], [n for n in names if n in defaulted]

        def compute(facts: Facts, *arguments: Any) -> Any:
            inputs = {}
            unknown = unknown_among(arguments) if arguments else None
            for key in required:
                value = inputs[key] = facts[key]
                if value.__class__ is Unknown:
                    unknown = value if unknown is None else unknown & value
            if unknown is not None:
                return unknown
            for key in optional:
                value = facts[key]
                if value.__class__ is not Unknown:
                    inputs[key] = value
                elif value.error:
                    return value
            for key in defaults:
                inputs[key] = facts[key]
            if takes_facts:
                inputs["facts"] = facts
            try:
                value = function(*arguments, **inputs)
            except OneAtATime:
                if takes_facts or not isinstance(sort, Kind):
                    raise
                return one_by_one(function, *arguments, **inputs)
            except Missing as missing:
                return missing.unknown
            except ModelError as error:
                return Unknown(error=str(error))
            except (ArithmeticError, ValueError):
                return Unknown(error=f"{name} cannot be computed from these values.")
            return value if value.__class__ is float and value - value == 0 else _plain(value, name, sort)

        return compute


def _plain(value: Any, name: str, sort: ValueType) -> Any:
    """NumPy's scalars as Python's, and nothing that is not finite."""
    if value is None:
        return Unknown(error=f"This design has no {name}.")
    if not isinstance(sort, Kind):
        return bool(value) if sort is YES_NO else value
    if value.__class__ is Many:
        return value
    several = isinstance(value, tuple)
    numbers = tuple(map(float, value)) if several else (float(value),)
    if not all(map(math.isfinite, numbers)):
        return Unknown(error=f"{name} is not finite for these values.")
    return numbers if several else numbers[0]


class Physics:
    """The metrics and functions of one type. It starts with those of the `Physics` objects that it is given."""

    def __init__(self, *shared: Physics) -> None:
        self.values: dict[str, Computed] = {name: v for other in shared for name, v in other.values.items()}
        self.functions: dict[str, Computed] = {name: f for other in shared for name, f in other.functions.items()}
        self.symbols: dict[str, tuple[str, ...]] = {name: s for other in shared for name, s in other.symbols.items()}
        self.duty: tuple[str, ...] = tuple(name for other in shared for name in other.duty)
        """The fields that say what the design is for. A certificate gives them on its first page."""
        self.examination: tuple[str, ...] = tuple(name for other in shared for name in other.examination)
        """The fields that a type examination supplies, that of its number first."""
        self.reported: tuple[str, ...] = tuple(name for other in shared for name in other.reported)
        """The metrics that a certificate gives even where no rule needs them."""
        self.sections: tuple[Callable[[Known], Section | None], ...] = ()
        """What reports draw to scale. Each gives None where the record says too little."""

    def written(self, **symbols: str | tuple[str, ...]) -> None:
        """How a certificate writes fields, metrics and functions. Without it, a name is written as words.

        A quantity has a symbol, such as "v" or "m_max", or a symbol and its meaning where the description is too long
        for that. A yes/no fact has two phrases, for when it holds and when it does not.
        """
        self.symbols |= {name: (entry,) if isinstance(entry, str) else entry for name, entry in symbols.items()}

    def metric(self, type: ValueType) -> Callable[[_F], _F]:
        """A value that formulas can name; a number is also reported, with its docstring's first paragraph.

        A metric named like a field stands in for that field when it is absent. One that returns a tuple of numbers
        is for reports alone.
        """

        def register(function: _F) -> _F:
            self.values[function.__name__] = Computed(function, type)
            return function

        return register

    @property
    def assumptions(self) -> list[str]:
        """The plain numbers that take no input: figures of a standard, which a pack replaces under `assumes`."""
        return [
            name
            for name, value in self.values.items()
            if value.type == NUMBER and not value.function.__code__.co_argcount
        ]

    def step(self, function: _F) -> _F:
        """A value of any type that only other metrics use."""
        return self.metric(INTERNAL)(function)

    def plot(self, function: _F) -> _F:
        """A `Plot`, or a list of them, for reports. A pack's chart can draw limits on it."""
        return self.metric(PLOT)(function)

    def note(self, function: _F) -> _F:
        """A sentence, or a list of them, that every report of the design states."""
        return self.metric(NOTE)(function)

    def function(self, returns: ValueType, *parameters: ValueType) -> Callable[[_F], _F]:
        """A function for formulas. They pass its first parameters; the rest are filled in as for a metric."""

        def register(function: _F) -> _F:
            self.functions[function.__name__] = Computed(function, returns, parameters)
            return function

        return register
