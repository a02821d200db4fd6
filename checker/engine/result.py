"""What a check found."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from functools import cached_property
from typing import Any, cast

from checker.engine.outcome import Status, Verdict
from checker.engine.packs.binding import BoundPack, BoundRule
from checker.engine.plan import Evaluation, Plan
from checker.engine.rule_result import RuleResult, rule_result, stored_figures
from checker.records import Design, Facts, Figure, Sort
from checker.records.clock import JUDGED_ON
from checker.records.facts import facts_of
from checker.records.keys import squash
from checker.records.many import Many, least
from checker.records.physics import NOTE
from checker.records.unknown import Unknown
from checker.units import Kind
from checker.version import VERSION

RESULT_FORMAT_VERSION = 1

_ORDER: Sequence[Status] = ("fail", "error", "missing", "warn", "pass", "undeclared", "not_applicable")


class Result:
    """The verdict on one design, with its grounds: a view of its evaluation, worked out as it is asked for.

    Public: `verdict`, `id`, `type`, `rules`, `governing`, `gaps`, `unjudged`, `notes`, `metrics`, `defaults`,
    `parts`, `judged_on` and `to_dict`. The other attributes serve the program's own writers.
    """

    def __init__(self, design: Design, plan: Plan, evaluation: Evaluation | None = None) -> None:
        self.design, self.plan, self.evaluation = design, plan, evaluation or plan.evaluate(design)
        self.verdict: Verdict = self.evaluation.conclusion.verdict
        self.gaps = self.evaluation.conclusion.gaps
        """Why it cannot pass, where no single rule is the cause."""
        self.unjudged = self.evaluation.conclusion.unjudged
        """The stated fields that no rule that ran has read, names and labels aside."""

    def __repr__(self) -> str:
        return f"<Result {self.id or self.type}: {self.verdict}>"

    def __bool__(self) -> bool:
        """So that `if check(design):` cannot take a failure for a pass."""
        return self.verdict == "pass"

    @property
    def id(self) -> str | None:
        return self.design.values.get("id")

    @property
    def type(self) -> str:
        return self.design.absorber.name

    @cached_property
    def rules(self) -> tuple[RuleResult, ...]:
        pairs = zip(self.plan.rules, self.evaluation.outcomes, strict=True)
        found = [rule_result(bound, outcome, self.plan.strict, self.design) for bound, outcome in pairs]
        tolerances = self.design.tolerances
        for place, corner in self.evaluation.corners.items():
            rule, bound = found[place], self.plan.rules[place]
            ends = {self.design.absorber.outer(bound.part, name): end for name, end in corner.ends.items()}
            rule.corner = tuple(Figure(name, end, tolerances[name].kind) for name, end in ends.items())
            rule.nominal_margin = rule_result(bound, corner.nominal, self.plan.strict, self.design).margin
        return tuple(found)

    @cached_property
    def parts(self) -> dict[str, Result]:
        """Each part as it would be judged alone. Their rules are among this result's too."""
        return {part: Result(each.design, self.plan.parts[part], each) for part, each in self.evaluation.parts.items()}

    @property
    def judged_on(self) -> date | None:
        """The day on which it was judged, if that bears on the verdict."""
        days = (each.facts.get(JUDGED_ON) for each in (self.evaluation, *self.evaluation.parts.values()))
        return next((day for day in days if isinstance(day, date)), None)

    @cached_property
    def facts(self) -> Facts:
        """At the nominal values."""
        return facts_of(self.evaluation.facts.given, self.plan.definitions, self.evaluation.facts)

    def facts_for(self, place: int) -> Facts:
        """Those from which one of `rules` was judged: its part's, and at its corner."""
        part, corner = self.plan.rules[place].part, self.evaluation.corners.get(place)
        owner = self.parts[part] if part else self
        return owner.plan.facts(corner.design) if corner else owner.facts

    @property
    def judged_by(self) -> list[BoundPack]:
        """The packs that a report may name. One that only stood by, with no rule that applied, must get no credit."""
        named = (*self.evaluation.conclusion.packs, *self.plan.chosen)
        return [bound for bound in self.plan.packs if bound.pack.id in named]

    @cached_property
    def governing(self) -> RuleResult | None:
        """Of the rules that can fail the design, the one with the least margin; a failure before any pass."""
        failed = [rule for rule in self.rules if rule.blocks == "fail"]
        met = (
            rule
            for rule, bound in zip(self.rules, self.plan.rules, strict=True)
            if rule.status == "pass"
            and rule.severity == "requirement"
            and rule.margin is not None
            and bound.rule.governs
        )
        return least(failed or list(met), lambda rule: 0.0 if rule.margin is None else rule.margin)

    @cached_property
    def metrics(self) -> dict[str, Figure]:
        """Every metric that the record alone allows, in SI."""
        return {
            name: Figure(name, value, computed.type, computed.description)
            for name, computed in self.design.absorber.physics.values.items()
            if isinstance(computed.type, Kind) and (value := self.facts[name]).__class__ is not Unknown
        }

    @cached_property
    def defaults(self) -> dict[str, Any]:
        """The defaults that a rule or a metric used, in SI."""
        # Both may use a default, so the answer must not depend on whether they were read first.
        self.metrics, self.notes  # noqa: B018
        absorber = self.design.absorber
        used = {absorber.outer(part, name) for part, result in self.parts.items() for name in result.defaults}
        return {
            name: value
            for name, value in absorber.defaults.items()
            if (name in self.facts or name in self.evaluation.read or name in used) and name not in self.design.values
        }

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """What a reader must know of this design, beside the notes of its packs."""
        notes = list(self.plan.notes)
        for name, computed in self.design.absorber.physics.values.items():
            if computed.type is NOTE and (note := self.facts[name]).__class__ is not Unknown:
                notes += [note] if isinstance(note, str) else note
        for part, result in self.parts.items():
            notes += (f"{part}: {note}" for note in result.notes if note not in notes)
        stated = self.design.values.get("standards", ())
        ran = {squash(pack.pack.id) for pack in self.plan.packs}
        if skipped := [name for name in stated if squash(name) not in ran]:
            notes.append(f"The record asks for {', '.join(skipped)}, but other standards were named for this check.")
        return tuple(notes)

    def worst_first(self) -> list[tuple[RuleResult, BoundRule]]:
        pairs = zip(self.rules, self.plan.rules, strict=True)
        return sorted(
            pairs, key=lambda pair: (pair[0].blocks != "fail", not pair[0].blocks, _ORDER.index(pair[0].status))
        )

    def pack_values(self, pack: BoundPack) -> list[Figure]:
        """What depends on a pack, such as its impact speed and its drops, as far as its rules needed it."""
        figures: list[Figure] = []
        for name, formula in pack.lets.items():
            sort, value = formula.term.type, self.evaluation.facts.get(pack.key(name), Unknown())
            if value.__class__ is Unknown:
                continue
            if isinstance(sort, Kind) and isinstance(value, int | float | Many) and value - value == 0:
                figures.append(Figure(name, cast(float, value), sort))
            elif isinstance(sort, Sort) and sort.figures:
                figures += (figure._replace(name=f"{name}.{figure.name}") for figure in sort.figures(value))
        return figures

    def not_covered(self, pack: BoundPack) -> list[dict[str, str | None]]:
        """What the pack leaves out, for this type and for its parts."""
        return pack.pack.not_covered(self.type, *(result.type for result in self.parts.values()))

    def outline(self) -> dict[str, Any]:
        """The start of the stored form, which needs no figure but the rules'."""
        values, governing = self.design.values, self.governing
        return {
            "format_version": RESULT_FORMAT_VERSION,
            "id": self.id,
            **{name: values[name] for name in ("revision", "title", "manufacturer") if name in values},
            "type": self.type,
            "verdict": self.verdict,
            "strict": self.plan.strict,
            "governing": governing
            and {"pack": governing.pack, "id": governing.id, "margin": governing.margin}
            | ({"part": governing.part} if governing.part else {}),
            "gaps": list(self.gaps),
            "unjudged": list(self.unjudged),
            "rules": [rule.to_dict() for rule in self.rules],
        }

    def to_dict(self) -> dict[str, Any]:
        """The stored form, in SI. `buffercheck schema --result` prints its JSON Schema."""
        values, fields = self.design.values, self.design.absorber.fields
        return self.outline() | {
            "notes": list(self.notes),
            "metrics": stored_figures(self.metrics.values()),
            "defaults": {name: fields[name].write(value) for name, value in self.defaults.items()},
            "packs": [
                {
                    **bound.pack.outline(),
                    "values": stored_figures(self.pack_values(bound)),
                    "not_covered": self.not_covered(bound),
                }
                for bound in self.plan.packs
            ],
            **({"parts": {part: _stored_part(result) for part, result in self.parts.items()}} if self.parts else {}),
            **({"judged_on": day.isoformat()} if (day := self.judged_on) else {}),
            "attributes": values.get("attributes", {}),
            "record_sha256": self.design.sha256(),
            "buffercheck_version": VERSION,
        }


def _stored_part(result: Result) -> dict[str, Any]:
    return {
        "id": result.id,
        "type": result.type,
        "verdict": result.verdict,
        "metrics": stored_figures(result.metrics.values()),
        "pack_values": {bound.pack.id: stored_figures(result.pack_values(bound)) for bound in result.plan.packs},
    }
