"""The parts of a written calculation. Every value is in SI."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from checker.units import Kind


@dataclass(eq=False)
class Quantity:
    """A row of the table of symbols."""

    name: str
    symbol: str | None
    """None where its name is written out."""
    meaning: str
    value: Any
    kind: Kind
    origin: Literal["stated", "assumed", "constant", "derived", "modelled"]
    formula: Term | None = None
    reasons: tuple[Reason, ...] = ()
    """Why this branch of its formula applied."""
    arguments: tuple[Term, ...] = ()
    """Of a model's function."""
    primes: int = 0
    """So many others had its symbol first."""


@dataclass(frozen=True)
class Use:
    """A quantity in a formula, with the value that it has there: at a corner of the tolerances, not its own."""

    quantity: Quantity
    value: float


@dataclass(frozen=True)
class Number:
    value: float
    kind: Kind
    digits: str = ""
    unit: str = ""
    """These two are as the pack wrote them. A table's entry has neither."""


@dataclass(frozen=True)
class Operation:
    """`sign` is an operator, a comparison or the name of a function. A "-" with one operand negates it."""

    sign: str
    operands: tuple[Term, ...]
    empirical: bool = False
    """A product with a factor such as 0.135 s²/m, which standards write without units."""


Term = Use | Number | Operation


@dataclass(frozen=True)
class Reason:
    """One thing that is so of the design."""

    form: Literal["phrase", "yes", "no", "stated", "absent", "choice", "relation", "table", "no_table"]
    subject: str = ""
    """In words."""
    choice: str = ""
    term: Term | None = None


def is_empirical(term: Term | None) -> bool:
    return isinstance(term, Operation) and (term.empirical or any(map(is_empirical, term.operands)))


def leaves(term: Term) -> Iterator[Use | Number]:
    if isinstance(term, Operation):
        for operand in term.operands:
            yield from leaves(operand)
    else:
        yield term


def spaced(name: str) -> str:
    """
    >>> spaced("car_buffer.full_stroke_force"), spaced("8.8")
    ('car buffer full stroke force', '8.8')
    """
    return re.sub(r"_+|\.(?=[a-z])", " ", name).strip()
