"""The packs that judge a design, ready to run on any number of designs of one type."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from checker.engine.conclusion import Conclusion, conclude
from checker.engine.outcome import Outcome, outcome_of
from checker.engine.packs.binding import BoundPack
from checker.engine.packs.pack import Pack
from checker.engine.settled import Settled
from checker.records import Absorber, Design, Facts
from checker.records.facts import facts_of

_MOST_SHAPES = 1024
_MOST_CONCLUSIONS = 4096


class Evaluation(NamedTuple):
    """Of one design; or of columns of designs that all take one way through the rules, whose figures are `Many`."""

    design: Design
    outcomes: list[Outcome]
    """Of every rule of the plan, in its order."""
    facts: Facts
    """Exactly what the rules that ran have read. Whoever wants more takes a copy."""
    conclusion: Conclusion


class Plan:
    def __init__(
        self,
        absorber: Absorber,
        packs: Sequence[BoundPack],
        chosen: Iterable[str],
        unchosen: Sequence[Pack] = (),
        *,
        strict: bool = False,
    ) -> None:
        """`chosen` holds the ids of the packs that were named or stand in by default: each must judge something."""
        self.absorber, self.packs, self.chosen, self.strict = absorber, tuple(packs), tuple(chosen), strict
        self.unchosen = tuple(unchosen)
        """The user's own packs for this type that do not run. The inputs that they declare are still taken."""
        self.notes = tuple(
            f"The pack {pack.id} was loaded but not chosen, so its rules did not run. Name it as a standard."
            for pack in unchosen
        )
        self.rules = tuple(rule for pack in packs for rule in pack.rules)
        self.definitions = absorber.definitions | {k: d for pack in packs for k, d in pack.definitions.items()}
        self._defaults = {name: f"{name} = {absorber.fields[name].show(v)}" for name, v in absorber.defaults.items()}
        self._shape = lru_cache(_MOST_SHAPES)(partial(Settled, self.rules, self.definitions, {}))
        answerable = [pack for pack in packs if pack.pack.id in self.chosen]
        self._conclude = lru_cache(_MOST_CONCLUSIONS)(partial(conclude, self.rules, answerable, strict))

    def facts(self, design: Design) -> Facts:
        return facts_of(design.values, self.definitions)

    def settle(self, design: Design, varying: Collection[str]) -> Settled:
        """For evaluating one design at many values of a few fields."""
        return Settled(self.rules, self.definitions, design.values, varying)

    def evaluate(self, design: Design, settled: Settled | None = None) -> Evaluation:
        """The one way to a verdict: for a check, for each trial of `solve`, and for a gate's columns."""
        values = design.values
        common = settled or self._shape(tuple(values))
        facts = facts_of(values, self.definitions, common.facts)
        outcomes = [fixed or outcome_of(bound, facts) for bound, fixed in zip(self.rules, common.outcomes, strict=True)]
        if settled:
            settled.learn(facts)
        defaults = tuple([text for name, text in self._defaults.items() if name in facts and name not in values])
        return Evaluation(design, outcomes, facts, self._conclude(tuple([each[0] for each in outcomes]), defaults))
