"""From a lift's data to drilled holes that pass."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from checker.absorbers import oil_buffer
from checker.engine.result import Result
from checker.errors import InputError, Problem, quoted
from checker.findings.sizing import Sizing
from checker.mechanics import sizing
from checker.mechanics.constants import GRAVITY
from checker.units import LENGTH, STRESS, DecimalMark, UnitSystem, figure, show
from checker.workflows.check import DesignSource, PackPaths, Standards
from checker.workflows.size.lift import STROKE_STEP, Draft, NoDesign, round_up, start_draft

HOLES = 24
# A certificate or a drop test would be judged in place of the new holes, and says nothing of them.
OIL_FIELDS = ("design_mass", "orifices", "drop_tests", *oil_buffer.physics.examination)

_MOST_HOLES = 200
_PRESSURE = 6e6
_POSITION_STEP = {"si": 1e-5, "us": 0.0254e-3}
# The stroke grows by these shares, up to this many times the least.
_COARSE_GROWTH, _FINE_GROWTH = 1.15, 1.01
_LONGEST = 6
# The holes that are tried, as shares of those of the ideal parabola.
_SHARES = [1.015**power for power in range(-45, 20)]

Choice = tuple[dict[str, Any], Result]


def size_oil(
    lift: DesignSource,
    standards: Standards = None,
    *,
    holes: int = HOLES,
    rules: PackPaths = None,
    decimal: DecimalMark | None = None,
    units: UnitSystem = "si",
) -> Sizing:
    """An oil buffer with equal holes for a lift, which is a record with its speed and masses. Raises InputError.

    The record may also fix `stroke`, `plunger_diameter`, `oil_density` and `discharge_coefficient`. With
    `units="us"` the dimensions are in inches.

    >>> sized = size_oil({"rated_speed": "1.6 m/s", "car_mass": "1100 kg", "rated_load": "1000 kg"})
    >>> len(sized.design["orifices"]), sized.result.verdict
    (24, 'pass')
    """
    return complete_oil(start_draft("oil_buffer", OIL_FIELDS, lift, {}, standards, rules, decimal, units), holes)


def complete_oil(draft: Draft, holes: int) -> Sizing:
    if holes.__class__ is not int or not 1 <= holes <= _MOST_HOLES:
        raise InputError(Problem(f"{quoted(holes)} is not a whole number from 1 to {_MOST_HOLES}.", "holes"))
    return draft.complete(partial(_choose, holes))


def _choose(holes: int, draft: Draft) -> Mapping[str, Any]:
    step = STROKE_STEP[draft.system]
    plunger = round_up(max(sizing.plunger_diameter(2 * draft["static_load"], _PRESSURE), 4 * step), step)
    pressure = show(_PRESSURE, STRESS, draft.system)
    draft.assume("plunger_diameter", draft.length(plunger), f"for about {pressure} at twice the static load")
    draft.assume("oil_density", "870 kg/m^3", "usual for hydraulic oil")
    draft.assume("discharge_coefficient", 0.7, "usual for a drilled hole")

    least = draft.least_stroke()
    strokes = [draft["stroke"]] if draft.gives("stroke") else [*_strokes(least, _LONGEST * least, _COARSE_GROWTH, step)]
    drill = partial(_best_holes, draft, holes, least)
    choice = None
    for place, stroke in enumerate(strokes):
        choice = drill(stroke) or choice
        if choice and choice[1].verdict == "pass":
            finer = (drill(each) for each in _strokes(strokes[max(place - 1, 0)], stroke, _FINE_GROWTH, step))
            return next((each for each in finer if each and each[1].verdict == "pass"), choice)[0]
    if choice is None:
        raise NoDesign(f"No {holes} holes of a possible size suit this plunger. Change the plunger or their number.")
    tried = "the given stroke" if draft.gives("stroke") else f"any stroke up to {draft.length(strokes[-1])}"
    mend = "Try more holes" + (", or leave the stroke out." if draft.gives("stroke") else ".")
    held_up = (*draft.unmet(choice[1].rules), *choice[1].gaps)
    raise NoDesign(f"No {holes} equal holes pass with {tried}. {mend} The best are held up by:", *held_up)


def _strokes(first: float, end: float, growth: float, step: float) -> Iterator[float]:
    while first < end:
        yield first
        first = round_up(first * growth, step)


def _best_holes(draft: Draft, holes: int, least_stroke: float, stroke: float) -> Choice | None:
    # The least stroke stands for the pack's impact speed, as the speed that it stops at 1 g. The scan covers the rest.
    speed = math.sqrt(2 * GRAVITY * least_stroke)
    force = draft["static_load"] * (1 + least_stroke / stroke)
    oil = draft["plunger_diameter"], draft["oil_density"], draft["discharge_coefficient"]
    ideal = sizing.hole_diameter(force, speed, *oil, holes)
    step = _POSITION_STEP[draft.system]
    positions = [draft.length(round(position / step) * step) for position in sizing.hole_positions(stroke, holes)]
    symbol, unit = LENGTH.display(ideal, draft.system)
    choices = []
    for diameter in dict.fromkeys(figure(unit.from_si(ideal * share), 3) for share in _SHARES):
        buffer: dict[str, Any] = {} if draft.gives("stroke") else {"stroke": draft.length(stroke)}
        buffer["orifices"] = [{"position": position, "diameter": f"{diameter} {symbol}"} for position in positions]
        if (result := draft.judge(**buffer)) is not None:
            choices.append((buffer, result))
    return max(choices, key=lambda choice: _merit(choice[1]), default=None)


def _merit(result: Result) -> tuple[bool, int, list[float]]:
    """A pass, then the fewest warnings, then the widest of the narrowest margins."""
    passed = result.verdict == "pass"
    margins = [rule.margin for rule in result.rules if rule.margin is not None and rule.severity == "requirement"]
    return passed, -sum(rule.status == "warn" for rule in result.rules) * passed, sorted(margins)
