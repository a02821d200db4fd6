"""One design under every standard for its type."""

from __future__ import annotations

from checker.engine.result import Result
from checker.findings.side_by_side import SideBySide
from checker.units import DecimalMark
from checker.workflows.check import DesignSource, Job, PackPaths, Standards, load_job, standard_names


def compare(
    design: DesignSource,
    standards: Standards = None,
    *,
    rules: PackPaths = None,
    strict: bool = False,
    decimal: DecimalMark | None = None,
) -> SideBySide:
    """Judge a design by each standard in turn: those that are named, or else the usual ones. Raises InputError.

    >>> design = {"type": "spring_buffer", "rated_speed": "1 m/s", "stroke": "120 mm"}
    >>> row = compare(design, ["en81-20", "asme-a17.1"]).rows[0]
    >>> row.id, [rule.status for rule in row.rules.values()]
    ('spring-stroke', ['fail', 'pass'])
    """
    names = standard_names(standards)
    return compare_job(load_job(design, names, rules=rules, strict=strict, decimal=decimal), names)


def compare_job(job: Job, standards: Standards = None) -> SideBySide:
    library, design = job.library, job.design
    packs = [library.pack(name) for name in standard_names(standards)]
    packs = packs or [pack for pack in library.standards(design.absorber.name) if pack.data.get("compared", True)]
    if not packs:
        # All of this type's packs always run, so there is one way to judge it.
        return SideBySide({job.plan.packs[0].pack.id: job.judge()})
    plans = {pack.id: library.plan(design, [pack.id], strict=job.plan.strict) for pack in packs}
    return SideBySide({standard: Result(design, plan) for standard, plan in plans.items()})
