"""Records that were judged together, and those among them that need a decision of their own."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from checker.engine.conclusion import Conclusion
from checker.engine.result import Result
from checker.findings.gate.tally import EXAMPLES
from checker.records import Absorber
from checker.records.many import spread


class Group(NamedTuple):
    """One record, or several that were judged as columns."""

    positions: list[int]
    conclusion: Conclusion
    absorber: Absorber
    id: Any
    result: Result | None
    """Only for a certificate: it may hold traces and simulations, and a batch is long."""
    line: dict[str, Any] | None
    """As much of the stored form as the outputs need."""


def set_apart(
    groups: Sequence[Group], named: Collection[int], waived: Collection[str], wanted: Sequence[str]
) -> dict[int, Group]:
    """By position: the `named`, failures whose id is `waived`, and examples of the `wanted` verdicts.

    Any other stops the gate unless it passes.
    """
    apart = {position: group for group in groups if named for position in group.positions if position in named}
    for group in groups if waived else ():
        if group.conclusion.verdict == "fail":
            ids = spread(group.id) or [group.id] * len(group.positions)
            apart |= {at: group for at, id in zip(group.positions, ids, strict=True) if id in waived}

    def examples(verdict: str) -> Iterator[tuple[int, Group]]:
        for group in (group for group in groups if group.conclusion.verdict == verdict):
            yield from islice(((at, group) for at in group.positions if at not in apart), EXAMPLES)

    return apart | {at: group for verdict in wanted for at, group in sorted(examples(verdict))[:EXAMPLES]}
