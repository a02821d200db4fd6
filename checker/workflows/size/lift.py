"""What sizing a spring and an oil buffer share: the lift's record, and the engine as the only source of limits."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from checker import absorbers
from checker.engine.designs import DesignParser
from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.errors import InputError, Problem, quoted
from checker.findings.sizing import Sizing
from checker.findings.solution import Range
from checker.readers.designs import read_design_file
from checker.records.keys import is_empty, squash
from checker.records.parser import field_of
from checker.records.unknown import unknown_among
from checker.units import LENGTH, DecimalMark, UnitSystem, figure
from checker.workflows.check import DesignSource, Job, PackPaths, Standards, check_notation, load_job, standard_names
from checker.workflows.solve.ends import Spelling, ranges_where
from checker.workflows.solve.search import explore
from checker.workflows.solve.trials import Trials
from checker.writers.console.solution import cause_text
from checker.writers.wording import provided_and_required

STROKE_STEP = {"si": 0.005, "us": 0.00635}

# A value on a step may lie a rounding error above it.
_ON_A_STEP = 1e-6


class NoDesign(Exception):
    """Its arguments are the reasons."""


@dataclass
class Draft:
    """The lift's record, to which sizing adds the buffer."""

    record: dict[str, Any]
    job: Job
    system: UnitSystem
    inputs: tuple[Path, ...]
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._parser = DesignParser(self.job.library)

    def __getitem__(self, name: str) -> Any:
        """A field or a metric in SI."""
        return self.job.plan.facts(self.job.design)[name]

    def gives(self, name: str) -> bool:
        return name in self.job.design.values

    def add(self, **fields: Any) -> None:
        self.record |= fields
        self.job = replace(self.job, design=self._parser.parse(self.record))

    def assume(self, name: str, value: Any, what: str) -> None:
        if not self.gives(name):
            self.add(**{name: value})
            self.notes.append(f"{name} is assumed: {value}, {what}. Give your own to replace it.")

    def length(self, metres: float) -> str:
        symbol, unit = LENGTH.display(metres, self.system)
        return f"{figure(unit.from_si(metres), 9)} {symbol}"

    def judge(self, **fields: Any) -> Result | None:
        """The record with these fields added; None if it would be refused."""
        try:
            return Result(self._parser.parse(self.record | fields), self.job.plan)
        except InputError:
            return None

    def window(self, name: str) -> tuple[Range, ...]:
        """Where no rule fails, of those that can be judged so far."""
        trials = Trials(self.job.design, self.job.plan, name)
        explore(trials)
        found = ranges_where(trials, lambda trial: trial.verdict in ("pass", "incomplete"), Spelling(self.system))
        if not found:
            causes = (trials.cause(b, t) for t in trials.tried.values() for b in t.blockers if b not in trials.fixed)
            raise NoDesign(f"No {name} meets these together:", *dict.fromkeys(map(cause_text, causes)))
        return found

    def least_stroke(self) -> float:
        """That the packs allow, rounded up."""
        allowed = self.window("stroke")[0]
        if not allowed.low.set_by and self.gives("stroke"):
            return float(self["stroke"])
        if not allowed.low.set_by:
            raise InputError(Problem("the chosen packs set no least stroke to start from. Give one.", "stroke"))
        rounded = round_up(allowed.low.value, STROKE_STEP[self.system])
        return rounded if rounded <= allowed.high.value else allowed.low.value

    def unmet(self, rules: Iterable[RuleResult]) -> Iterator[str]:
        """Each rule that stands in the way, with its figures."""
        for rule in rules:
            if rule.blocks:
                provided, required = provided_and_required(rule, self.system)
                detail = rule.message or f"Provided {provided}, required {required}."
                yield f"{rule.pack}/{rule.id}: {rule.title}. {detail}"

    def complete(self, choose: Callable[[Draft], Mapping[str, Any]]) -> Sizing:
        """`choose` gives the fields of a buffer that passes, or raises NoDesign."""
        try:
            if failed := [rule for rule in self.job.judge().rules if rule.blocks == "fail"]:
                raise NoDesign("What is given fails already, whatever the rest may be:", *self.unmet(failed))
            self.add(**choose(self))
        except NoDesign as none:
            return Sizing(None, None, none.args, tuple(self.notes))
        return Sizing(self.record, self.job.judge(), (), tuple(self.notes))


def round_up(value: float, step: float) -> float:
    """
    >>> round_up(135.0000001, 5), round_up(136, 5)
    (135, 140)
    """
    return math.ceil(value / step - _ON_A_STEP) * step


def start_draft(
    type_name: str,
    replaced: Collection[str],
    lift: DesignSource,
    overrides: Mapping[str, Any],
    standards: Standards,
    rules: PackPaths,
    decimal: DecimalMark | None,
    units: UnitSystem,
) -> Draft:
    """`replaced` names the fields that describe another buffer than the one to be sized. Raises InputError."""
    check_notation(decimal, units)
    data: Any = lift
    name, inputs = None, []
    if isinstance(lift, str | os.PathLike):
        file = read_design_file(os.fspath(lift))
        data, name, inputs = file.data, file.name, [Path(lift)]
    names = standard_names(standards)
    stated = {key: value for key, value in overrides.items() if value is not None}
    if names:
        stated["standards"] = list(names)
    try:
        record, dropped = _lift_record(type_name, data, replaced, stated)
        job = load_job(record | stated, rules=rules, decimal=decimal)
        facts = job.plan.facts(job.design)
        if (unknown := unknown_among((facts["rated_speed"], facts["static_load"]))) is not None:
            raise InputError(f"the lift is not described in full. Add {', '.join(unknown.ways[0])}.")
    except InputError as error:
        raise InputError(*_placed(error.problems, name, stated)) from None
    # With a decimal mark stated, the record as written might not read back without it.
    draft = Draft(job.design.to_dict() if decimal else record | stated, job, units, (*inputs, *job.inputs))
    if dropped:
        draft.notes.append(f"Left out, as they describe another buffer: {', '.join(dropped)}.")
    return draft


def _placed(problems: Iterable[Problem], file: str | None, stated: Collection[str]) -> list[Problem]:
    return [p if p.file or p.field in stated else replace(p, file=file) for p in problems]


def _lift_record(
    type_name: str, data: Any, replaced: Collection[str], stated: Collection[str]
) -> tuple[dict[str, Any], list[str]]:
    if not isinstance(data, Mapping):
        raise InputError(f'the lift is one object, such as {{"rated_speed": "1 m/s"}}, and this is {quoted(data)}.')
    record: dict[str, Any] = {"type": type_name}
    dropped = []
    for key, value in data.items():
        found = field_of(absorbers.absorber(type_name).record, str(key))
        if squash(str(key)) == "type":
            if not is_empty(value) and squash(str(value)) != squash(type_name):
                raise InputError(Problem(f"{quoted(value)} is not {type_name}. Change it, or leave it out.", "type"))
        elif found and found.name in replaced:
            dropped += [] if is_empty(value) else [found.name]
        elif not is_empty(value) and not (found and found.name in stated):
            record[key] = value
    return record, dropped
