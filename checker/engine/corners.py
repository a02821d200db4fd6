"""A design with tolerances: each rule at the worst of its nominal values and all the corners."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.engine.outcome import Outcome, margin
from checker.engine.packs.binding import BoundRule
from checker.records import Design, Facts
from checker.records.fields.tolerance import Toleranced

_WORST_FIRST = ("fail", "warn", "error", "missing", "undeclared", "pass", "not_applicable")


class Corner(NamedTuple):
    """Where one rule is worse off than at the nominal values."""

    design: Design
    ends: Mapping[str, float]
    """The toleranced quantities that bear on the rule, with their values there."""
    nominal: Outcome


class Worst(NamedTuple):
    outcomes: list[Outcome]
    facts: Facts
    """At the nominal values."""
    read: set[str]
    """What a rule has read, there or at any corner."""
    corners: dict[int, Corner]
    """By the rule's place."""


def at_worst(
    rules: Sequence[BoundRule],
    design: Design,
    tolerances: Mapping[str, Toleranced],
    judge: Callable[[Design], tuple[list[Outcome], Facts]],
) -> Worst:
    outcomes, facts = judge(design.nominal)
    read = set(facts)
    # A rule that reads none of a part's tolerances must not pay for them, so only what was read is varied.
    varied: list[str] = []
    tried: list[tuple[Design, list[Outcome]]] = []
    while len(wanted := [name for name in tolerances if field_of_place(name) in read]) > len(varied):
        varied, tried = wanted, []
        for corner in _corners(design, varied):
            found, known = judge(corner)
            tried.append((corner, found))
            read.update(known)
    corners = {}
    for place, bound in enumerate(rules):
        here = [found[place] for _, found in tried]
        if bound.rule.nominal or all(outcome is outcomes[place] for outcome in here):
            continue
        ranks = [_rank(bound, outcome) for outcome in here]
        worst = ranks.index(min(ranks))
        if ranks[worst] < _rank(bound, outcomes[place]):
            ends = {name: tolerances[name].ends[worst >> bit & 1] for bit, name in enumerate(varied)}
            bearing = {name: ends[name] for bit, name in enumerate(varied) if ranks[worst ^ 1 << bit] != ranks[worst]}
            corners[place] = Corner(tried[worst][0], bearing or ends, outcomes[place])
            outcomes[place] = here[worst]
    return Worst(outcomes, facts, read, corners)


def field_of_place(name: str) -> str:
    """
    >>> field_of_place("car_buffer.orifices[2].diameter")
    'car_buffer.orifices'
    """
    return name.partition("[")[0]


def _corners(design: Design, varied: Sequence[str]) -> Iterator[Design]:
    """Bit k of a corner's number says at which end the k-th quantity stands."""
    for number in range(1 << len(varied)):
        end = {name: number >> bit & 1 for bit, name in enumerate(varied)}
        yield design.picked(lambda name, value, end=end: value.ends[end[name]] if name in end else float(value))  # type: ignore[misc]


def _rank(bound: BoundRule, outcome: Outcome) -> tuple[int, float]:
    """The less, the worse."""
    status, value, limit, unknown = outcome
    slack = 0.0
    if bound.comparison and value is not None and limit is not None and unknown is None:
        sign = bound.comparison.sign
        share = margin(value, sign, limit, status == "pass")
        slack = share if share is not None else {">": value - limit, "<": limit - value}.get(sign[0], 0.0)
    return _WORST_FIRST.index(status), round(slack, 12)
