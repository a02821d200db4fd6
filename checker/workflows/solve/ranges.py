"""The values of one field with which a design passes."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from checker.engine.outcome import Verdict
from checker.errors import InputError, nearest, quoted
from checker.findings.solution import Obstacle, Solution
from checker.records import Design
from checker.records.fields.numeric import Quantity
from checker.units import DecimalMark, UnitSystem
from checker.workflows.check import DesignSource, Job, PackPaths, Standards, check_notation, load_job
from checker.workflows.solve.ends import Spelling, ranges_where
from checker.workflows.solve.search import MOST_TRIALS, explore
from checker.workflows.solve.trials import Blocker, Trial, Trials

LOOSE = "This bound only rules out the absurd. What the code asks here is not covered, and may be much more."


def solve(
    design: DesignSource,
    field: str,
    standards: Standards = None,
    *,
    rules: PackPaths = None,
    strict: bool = False,
    decimal: DecimalMark | None = None,
    units: UnitSystem = "si",
) -> Solution:
    """The ranges of one numeric field in which the whole design passes, all else unchanged. Raises InputError.

    The record need not give the field. `units` is that of each end's `text`; the rest is as for `check`.

    >>> design = {"type": "spring_buffer", "rated_speed": "1 m/s", "car_mass": "900 kg", "rated_load": "600 kg"}
    >>> (found,) = solve(design | {"full_stroke_force": "45 kN"}, "stroke").ranges
    >>> found.low.text, found.low.set_by[0].id
    ('135 mm', 'spring-stroke')
    """
    check_notation(decimal, units)
    job = load_job(design, standards, rules=rules, strict=strict, decimal=decimal)
    return solve_job(job, field, Spelling(units, decimal))


def solve_job(job: Job, field: str, spelling: Spelling) -> Solution:
    return _solution_of(Trials(job.design, job.plan, _numeric_field(job.design, field)), spelling)


def _solution_of(trials: Trials, spelling: Spelling) -> Solution:
    explore(trials)
    ranges = ranges_where(trials, passes, spelling)
    verdicts = {trial.verdict for trial in trials.tried.values()}
    obstacles = () if ranges else tuple(_find_obstacles(trials, spelling))
    notes = list(trials.plan.notes)
    if len(trials.fixed) == len(trials.plan.rules):
        notes.append(f"No rule reads {trials.field} in this design.")
    if any(each.is_loose for each in ranges):
        notes.append(LOOSE)
    if len(trials.tried) >= MOST_TRIALS:
        notes.append(f"The verdict changes so often that the search stopped after {MOST_TRIALS:,} values.")
    verdict: Verdict = "pass" if ranges else "incomplete" if "incomplete" in verdicts else "fail"
    return Solution(trials.design, trials.plan, trials.field, ranges, obstacles, verdict, tuple(notes))


def passes(trial: Trial) -> bool:
    return trial.verdict == "pass"


def _find_obstacles(trials: Trials, spelling: Spelling) -> Iterator[Obstacle]:
    """What blocks every value; and if a value would still not pass without that, the fewest that exclude each other."""
    tried = [trial for trial in trials.in_order() if trial.verdict] or trials.in_order()
    own = trials.tried.get(trials.design.values.get(trials.field, 0), tried[0])
    example = own if own in tried else tried[0]
    always = [blocker for blocker in example.blockers if all(blocker in trial.blockers for trial in tried)]
    for blocker in always:
        yield Obstacle(trials.cause(blocker, example), ())
    if any(len(trial.blockers) == len(always) for trial in tried):
        return
    left = tried
    while left:
        blocked: dict[Blocker, list[Trial]] = {}
        for trial in left:
            for blocker in trial.blockers:
                if blocker not in always:
                    blocked.setdefault(blocker, []).append(trial)
        widest = max(blocked, key=lambda blocker: len(blocked[blocker]))
        met_in = ranges_where(trials, partial(_is_free_of, widest), spelling)
        yield Obstacle(trials.cause(widest, blocked[widest][0]), met_in)
        left = [trial for trial in left if widest not in trial.blockers]


def _is_free_of(blocker: Blocker, trial: Trial) -> bool:
    return trial.verdict is not None and blocker not in trial.blockers


def numeric_fields(design: Design) -> list[str]:
    return [name for name, spec in design.fields.items() if isinstance(spec, Quantity)]


def _numeric_field(design: Design, spelling: str) -> str:
    absorber, names = design.absorber, numeric_fields(design)
    found = absorber.field_of(str(spelling))
    found = found if found and found.name in design.fields else None
    if found and found.name in names:
        return found.name
    cause = "is not a plain quantity, so it has no range." if found else f"is not a field of {absorber.name}."
    hint = "" if found else nearest(str(spelling), names)
    raise InputError(f"{quoted(spelling)} {cause}{hint} Solve for one of: {', '.join(names)}.")
