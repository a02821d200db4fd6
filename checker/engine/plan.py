"""The packs that judge a design, ready to run on any number of designs of one type."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple, NoReturn

from checker.engine.outcome import Block, Outcome, Status, Verdict, applies, blocks, outcome_of, status_of
from checker.engine.packs.binding import BoundPack, BoundRule
from checker.engine.packs.pack import Pack, Rule
from checker.records import Absorber, Design, Facts
from checker.records.facts import facts_of

_MOST_SHAPES = 1024
_MOST_SCREENINGS = 4096


class Finding(NamedTuple):
    """A rule that stands in the way of a pass."""

    rule: BoundRule
    status: Status
    blocks: Block


@dataclass(frozen=True, eq=False)
class Screening:
    """A verdict and its grounds, without the figures. Designs with the same statuses share one."""

    verdict: Verdict
    findings: tuple[Finding, ...]
    gaps: tuple[str, ...]
    """Why it cannot pass, where no single rule is the cause."""
    statuses: tuple[Status, ...]
    """Of every rule of the plan, in its order."""
    packs: frozenset[str]
    """Those of which a rule applies."""
    defaults: tuple[str, ...] = ()
    """As `Plan.defaults_read` gives them. Only `screen` fills this in."""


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
        self._shapes: dict[tuple[str, ...], _Shape] = {}
        self.conclude = lru_cache(_MOST_SCREENINGS)(self._conclude)

    def facts(self, design: Design) -> Facts:
        return facts_of(design.values, self.definitions)

    def screen(self, design: Design) -> Screening:
        """The verdict that a full `Result` has, at a fraction of its cost."""
        values = design.values
        shape = self._shapes.get(tuple(values)) or self._new_shape(tuple(values))
        facts = Facts(values)
        facts.given, facts.definitions = values, self.definitions
        answers = tuple([ask(facts) for ask in shape.questions])
        return shape.screenings.get(answers) or shape.learn(answers, facts)

    def outcomes(self, design: Design) -> tuple[Facts, list[Outcome]]:
        """Of every rule, with the facts that they read."""
        given, facts = tuple(design.values), self.facts(design)
        shape = self._shapes.get(given) or self._new_shape(given)
        facts.update(shape.probe)
        return facts, [fixed or outcome_of(bound, facts) for bound, fixed in zip(self.rules, shape.fixed, strict=True)]

    def defaults_read(self, facts: Facts) -> tuple[str, ...]:
        """Those that have stood in so far, each as "name = value"."""
        return tuple(text for name, text in self._defaults.items() if name in facts and name not in facts.given)

    def _new_shape(self, given: tuple[str, ...]) -> _Shape:
        if len(self._shapes) >= _MOST_SHAPES:
            self._shapes.clear()
        return self._shapes.setdefault(given, _Shape(self, given))

    def _conclude(self, statuses: tuple[Status, ...]) -> Screening:
        pairs = list(zip(self.rules, statuses, strict=True))
        findings = tuple(
            Finding(bound, status, block)
            for bound, status in pairs
            if (block := blocks(bound.rule, status, self.strict))
        )
        # A warning or a scope guard cannot fail a design, so its passing shows nothing.
        judged = {b.rule.pack for b, status in pairs if status in ("pass", "fail") and b.rule.severity == "requirement"}
        advised = {b.rule.pack for b, status in pairs if status in ("pass", "warn") and b.rule.severity == "warning"}
        explained = judged | advised | {finding.rule.rule.pack for finding in findings}
        gaps = [
            self._idle(pack) for pack in self.packs if pack.pack.id in self.chosen and pack.pack.id not in explained
        ]
        if not judged and not findings and not gaps:
            gaps = ["No requirement applies to this record, so nothing was checked. State what it must meet."]
        verdict: Verdict = "incomplete" if findings or gaps else "pass"
        if any(finding.blocks == "fail" for finding in findings):
            verdict = "fail"
        applied = frozenset(bound.rule.pack for bound, status in pairs if status != "not_applicable")
        return Screening(verdict, findings, tuple(gaps), statuses, applied)

    @staticmethod
    def _idle(pack: BoundPack) -> str:
        condition = f" It applies when {pack.pack.data['when']}." if pack.when else ""
        return f"The pack {pack.pack.id} judged nothing in this record.{condition}"


class _Varies(Exception):
    """A rule read a value that the record gives."""


def _varies(facts: Facts) -> NoReturn:
    raise _Varies


class _Shape:
    """The plan for all designs that give one set of fields.

    Each rule is tried once with the given values hidden. One that finishes without reading any has the same outcome
    for every such design, and is not evaluated again.
    """

    def __init__(self, plan: Plan, given: tuple[str, ...]) -> None:
        self._plan = plan
        self.fixed: list[Outcome | None] = []
        self.questions: list[Callable[[Facts], Any]] = []
        self.screenings: dict[tuple[Any, ...], Screening] = {}
        probe = self.probe = facts_of({}, plan.definitions | dict.fromkeys(given, _varies))
        probe.given = given
        for bound in plan.rules:
            try:
                self.fixed.append(outcome_of(bound, probe))
            except _Varies:
                self.fixed.append(None)
                self.questions.append(_question(bound, probe))

    def learn(self, answers: tuple[Any, ...], facts: Facts) -> Screening:
        remaining = iter(answers)
        pairs = zip(self._plan.rules, self.fixed, strict=True)
        statuses = [fixed.status if fixed else _status(bound.rule, next(remaining)) for bound, fixed in pairs]
        if len(self.screenings) >= _MOST_SCREENINGS:
            self.screenings.clear()
        facts.update(self.probe)
        defaults = self._plan.defaults_read(facts)
        screening = self.screenings[answers] = replace(self._plan.conclude(tuple(statuses)), defaults=defaults)
        return screening


def _question(bound: BoundRule, probe: Facts) -> Callable[[Facts], Any]:
    """Its answer is whether the rule is met, an `Unknown`, or None where it does not apply."""
    check = bound.check.evaluate
    try:
        if applies(bound, probe) is True:
            return check
    except _Varies:
        pass

    def ask(facts: Facts) -> Any:
        answer = applies(bound, facts)
        return check(facts) if answer is True else None if answer is False else answer

    return ask


def _status(rule: Rule, answer: Any) -> Status:
    return "not_applicable" if answer is None else status_of(rule, answer)
