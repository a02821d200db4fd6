"""From a lift's data to a coil that passes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from checker.engine.result import Result
from checker.errors import InputError, Problem, quoted
from checker.findings.sizing import Sizing
from checker.mechanics import sizing
from checker.units import STRESS, DecimalMark, UnitSystem, figure
from checker.workflows.check import DesignSource, PackPaths, Standards
from checker.workflows.size.lift import Draft, NoDesign, round_up, start_draft
from checker.writers.console.solution import cause_text

SPRING_FIELDS = (
    "full_stroke_force",
    "stiffness",
    "wire_diameter",
    "mean_diameter",
    "active_coils",
    "total_coils",
    "free_length",
)

_MILLIMETRES = (2, 2.5, 3, 3.5, 4, 4.5, *range(5, 15), 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 56, 60, 70, 80)
_SIXTEENTHS = (*range(2, 16), *range(16, 32, 2), *range(32, 49, 4))
_STOCK_WIRE = {"si": [size / 1000 for size in _MILLIMETRES], "us": [size / 16 * 0.0254 for size in _SIXTEENTHS]}
_LENGTH_STEP = {"si": 0.001, "us": 0.0254 / 16}
_INDEXES = (6, 7, 8, 9, 10, 5, 11, 12, 4)
_SPRINGS = (1, 2, 3, 4, 6, 8, 12, 16, 24, 32)
# Fewer turns than this do not keep to the formula of the rate.
_LEAST_COILS = 3
# Where the packs allow a wide window or set no greatest force, the force stays this near the least.
_ABOVE_LEAST = 1.3


def size_spring(
    lift: DesignSource,
    standards: Standards = None,
    *,
    force_ratio: float | None = None,
    spring_index: float | None = None,
    rules: PackPaths = None,
    decimal: DecimalMark | None = None,
    units: UnitSystem = "si",
) -> Sizing:
    """A spring buffer for a lift, which is a record with its speed and masses. Raises InputError.

    The record may also fix `stroke`, `springs` and the material. `force_ratio` is the force at full stroke over the
    static load, and `spring_index` the mean diameter over the wire's. With `units="us"` the dimensions are in inches.

    >>> lift = {"rated_speed": "1 m/s", "car_mass": "900 kg", "rated_load": "600 kg", "count": 2}
    >>> sized = size_spring(lift, "en81-20")
    >>> sized.design["stroke"], sized.result.verdict
    ('135 mm', 'pass')
    """
    draft = start_draft("spring_buffer", SPRING_FIELDS, lift, {}, standards, rules, decimal, units)
    return complete_spring(draft, force_ratio, spring_index)


def complete_spring(draft: Draft, force_ratio: float | None, spring_index: float | None) -> Sizing:
    for name, value, low, high in (("force_ratio", force_ratio, 1, 50), ("spring_index", spring_index, 2, 30)):
        if value is not None and not (isinstance(value, int | float) and low <= value <= high):
            raise InputError(Problem(f"{quoted(value)} is not a number from {low} to {high}.", name))
    return draft.complete(partial(_choose, force_ratio, spring_index))


def _choose(force_ratio: float | None, spring_index: float | None, draft: Draft) -> Mapping[str, Any]:
    draft.assume("shear_modulus", "78.5 GPa", "usual for spring steel")
    if not draft.gives("allowable_shear_stress"):
        draft.assume("tensile_strength", "1370 MPa", "usual for hardened and tempered spring steel")
    draft.assume("seating", 2, "for a top that nothing guides")
    if not draft.gives("stroke"):
        draft.add(stroke=draft.length(draft.least_stroke()))
    force = _force(draft, force_ratio)
    best: tuple[tuple[int, bool], Mapping[str, Any]] | None = None
    held_up: list[str] = []
    for springs in [draft["springs"]] if draft.gives("springs") else _SPRINGS:
        for index in _INDEXES if spring_index is None else [spring_index]:
            for coil, result in _coils(draft, force, springs, index):
                held_up = held_up or [*draft.unmet(result.rules), *result.gaps]
                if result.verdict == "pass":
                    faults = sum(rule.status == "warn" for rule in result.rules), coil["active_coils"] < _LEAST_COILS
                    if not any(faults):
                        return coil
                    best = min(best or (faults, coil), (faults, coil), key=lambda each: each[0])
                    break
    if best:
        return best[1]
    if held_up:
        raise NoDesign("No coil passes. The first that is strong enough is held up by:", *held_up)
    thickest = draft.length(_STOCK_WIRE[draft.system][-1])
    raise NoDesign(
        f"No stock wire up to {thickest} gives a possible coil that bears the stress. "
        "Allow more buffers or springs, another spring index, or a stronger wire."
    )


def _force(draft: Draft, ratio: float | None) -> float:
    windows, static_load = draft.window("full_stroke_force"), float(draft["static_load"])
    low, high = windows[0].low, windows[0].high
    if ratio is None:
        if not low.set_by:
            raise InputError(Problem("the chosen packs set no least force to start from. Give one.", "force_ratio"))
        return min((low.value + high.value) / 2, _ABOVE_LEAST * low.value)
    force = ratio * static_load
    result = draft.judge(full_stroke_force=f"{force!r} N")
    if result is None or result.verdict == "fail":
        least, greatest = (figure(end.value / static_load) for end in (low, high))
        reason = f"A force ratio of {figure(ratio, 7)} is not inside the window from {least} to {greatest}, set by:"
        raise NoDesign(reason, *map(cause_text, (*low.set_by, *high.set_by)))
    return force


def _coils(draft: Draft, force: float, springs: int, index: float) -> Iterator[tuple[dict[str, Any], Result]]:
    """Those that bear their stress, from the thinnest stock wire up."""
    stroke, step = draft["stroke"], _LENGTH_STEP[draft.system]
    for wire in _STOCK_WIRE[draft.system]:
        mean = round(index * wire / step) * step
        turns = sizing.active_coils(force / stroke / springs, draft["shear_modulus"], wire, mean)
        for coils in _roundings(turns):
            coil = {
                "springs": springs,
                "wire_diameter": draft.length(wire),
                "mean_diameter": draft.length(mean),
                "active_coils": coils,
                "total_coils": round(coils + sizing.END_TURNS, 3),
                "free_length": draft.length(round_up(sizing.free_length(stroke, wire, coils), step)),
            }
            result = draft.judge(**coil)
            # A limit on the stress binds here even where the pack makes it only a warning.
            if result is None or any(r.kind == STRESS and r.status in ("fail", "warn") for r in result.rules):
                break
            yield coil, result


def _roundings(turns: float) -> list[float]:
    """To a tenth of a turn, the nearer first. The others serve a force at the edge of a window."""
    tenths = sorted((math.floor(10 * turns) / 10, math.ceil(10 * turns) / 10), key=lambda each: abs(each - turns))
    return list(dict.fromkeys((*tenths, round(turns, 3))))
