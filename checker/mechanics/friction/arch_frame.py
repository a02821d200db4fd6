"""A yielding arch as two masses, roof on sides, with a friction joint between them that sticks and slides.

    m₂·y₂″ + c₂·(y₂′ − y₁′) + k₂·(y₂ − y₁) + T = P(t)
    m₁·y₁″ + c₁·y₁′ + k₁·y₁ − c₂·(y₂′ − y₁′) − k₂·(y₂ − y₁) − T = 0

Between two events (the joint breaks away, it stops, the load turns a corner) these are linear, so each such stage is
solved exactly from its modes. There is no time step, and a slow load costs no more than a sudden one.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from operator import mul
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.errors import ModelError
from checker.mechanics.friction.transients import Search, Signal

MOST_SAMPLES = 10_000
_MOST_STEPS = 50_000
_TOLERANCE = 1e-8
_SETTLED = 0.01
"""The frame has settled when its last swing has died down to this share."""
_LONGEST_WAIT = 600.0
_STUCK = 0
_UNSETTLED = "The frame does not settle within the work allowed for it. Check its damping, or shorten the load history."

_State = tuple[float, float, float, float]
"""The sides' displacement y₁ and speed, then the slip y₂ − y₁ and its speed."""


@dataclass(frozen=True)
class Frame:
    roof_mass: float
    roof_stiffness: float
    roof_damping: float
    side_mass: float
    side_stiffness: float
    side_damping: float
    holding_force: float
    sliding_force: float


class Stage(NamedTuple):
    """A stretch between two events. Its signals count time from `start`."""

    start: float
    side: Signal
    slip: Signal


@dataclass(frozen=True)
class Motion:
    max_slip: float
    final_slip: float
    max_joint_force: float
    """All that passes from the roof to the sides: friction, spring and damper together."""
    stages: Sequence[Stage]
    end: float
    """When the frame has settled."""

    def displacements(self, times: NDArray[np.float64]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """y₁ of the sides and y₂ of the roof, at times from the start of the history onwards."""
        index = np.searchsorted([stage.start for stage in self.stages], times, side="right") - 1
        moments = [(self.stages[i], t - self.stages[i].start) for i, t in zip(index, times.tolist(), strict=True)]
        side = np.array([stage.side.at(t) for stage, t in moments])
        return side, side + [stage.slip.at(t) for stage, t in moments]


def simulate(frame: Frame, times: Sequence[float], loads: Sequence[float]) -> Motion:
    """Follow the frame from rest, under loads joined by straight lines; the last is held until the frame settles.

    A sudden load on a joint with rigid sides slips it twice as far as a slow one would, 2·(P − T)/k₂:

    >>> frame = Frame(100, 1e6, 0, 1, 1e12, 1e6, holding_force=100e3, sliding_force=100e3)
    >>> round(simulate(frame, [0], [150e3]).max_slip, 4)
    0.1
    """
    if len(times) > MOST_SAMPLES:
        raise ModelError(f"The load history has more than {MOST_SAMPLES} samples. Keep its corners and peaks only.")
    stuck, sliding = _modes(frame, stuck=True), _modes(frame, stuck=False)
    force_tolerance = _TOLERANCE * (max(frame.holding_force, *map(abs, loads)) or 1.0)
    speed_tolerance = force_tolerance / (math.sqrt(frame.roof_stiffness * frame.roof_mass) + frame.roof_damping)
    search = Search(_MOST_STEPS, _UNSETTLED)
    state: _State = (0.0, 0.0, 0.0, 0.0)
    way, max_slip, max_force = _STUCK, 0.0, 0.0
    stages: list[Stage] = []
    for start, left, load, slope in _ramps(times, loads, instant=1e-4 / max(map(abs, sliding.rates))):
        while True:
            event: float | None = None
            if way == _STUCK:
                side, slip, joint = _stick(frame, stuck, state, load, slope)
                spring, next_way = frame.roof_stiffness * state[2], _STUCK
                for sign in (1, -1):
                    level = frame.holding_force + sign * spring
                    until = left if event is None else event
                    if (found := search.first_past(joint, sign, level, 0.0, until, force_tolerance)) is not None:
                        event, next_way = found, sign
            else:
                side, slip, joint = _slide(frame, sliding, state, load, slope, way)
                next_way = _STUCK
                event = search.first_past(slip.derivative(), -way, 0.0, 0.0, left, speed_tolerance)
            span = left if event is None else event
            stages.append(Stage(start, side, slip))
            max_force = search.greatest(joint, span, max_force, force_tolerance)
            if span == math.inf:
                end = start + _settling_time(side)
                return Motion(max(max_slip, abs(slip.offset)), slip.offset, max_force, stages, end)
            slip_speed = slip.derivative().at(span) if event is None else 0.0
            state = (side.at(span), side.derivative().at(span), slip.at(span), slip_speed)
            # Within a stage the joint slides one way only, so its greatest slip is at the end of one.
            max_slip = max(max_slip, abs(state[2]))
            if event is None:
                break
            way, start, left, load = next_way, start + span, left - span, load + slope * span
    raise AssertionError("The last ramp has no end.")


def greatest_side_force(motion: Motion, stiffness: float, damping: float) -> float:
    """The peak of k₁·y₁ + c₁·y₁′, which the sides pass to the floor, in N."""
    search, peak = Search(_MOST_STEPS, _UNSETTLED), 0.0
    ends = [*(stage.start for stage in motion.stages[1:]), math.inf]
    for (start, side, _), end in zip(motion.stages, ends, strict=True):
        parts = [part * (stiffness + damping * rate) for part, rate in zip(side.amplitudes, side.rates, strict=True)]
        force = Signal(stiffness * side.offset + damping * side.slope, stiffness * side.slope, parts, side.rates)
        peak = search.greatest(force, end - start, peak, _TOLERANCE * (motion.max_joint_force or 1.0))
    return peak


def _ramps(times: Sequence[float], loads: Sequence[float], instant: float) -> Iterator[tuple[float, ...]]:
    """Start, duration, first load and slope of each straight piece of the history."""
    for (start, first), (end, last) in pairwise(zip(times, loads, strict=True)):
        if end - start > instant:
            yield start, end - start, first, (last - first) / (end - start)
        elif end > start:
            # The frame feels only the impulse of so short a ramp, and its slope would drown the rest in rounding.
            yield start, end - start, (first + last) / 2, 0.0
    yield times[-1], math.inf, loads[-1], 0.0


def _settling_time(last: Signal) -> float:
    if not any(last.amplitudes):
        return 0.0
    slowest = min(-rate.real for rate in last.rates)
    if slowest * _LONGEST_WAIT < -math.log(_SETTLED):
        raise ModelError(
            f"The frame does not settle: it still moves {_LONGEST_WAIT:g} s after the last load. Check its damping."
        )
    return -math.log(_SETTLED) / slowest


class _Modes(NamedTuple):
    """Free vibration. Of two conjugate modes one is kept, with twice the weight."""

    rates: list[complex]
    weights: list[list[complex]]
    """A row a mode: its part in y₁, from the state's distance to steady motion."""
    slips: list[complex]
    """Each mode's slip per unit of y₁."""


def _modes(frame: Frame, *, stuck: bool) -> _Modes:
    m1, k1, m2, k2 = frame.side_mass, frame.side_stiffness, frame.roof_mass, frame.roof_stiffness
    # At critical damping two modes merge and cannot be told apart. A trace less damping parts them.
    for trim in (1.0, 1 - 2e-5, 1 - 1e-3):
        c1, c2 = frame.side_damping * trim, frame.roof_damping * trim
        if stuck:
            matrix = np.array([[0, 1], [-k1, -c1]]) / [[1], [m1 + m2]]
        else:
            side = np.array([-k1, -c1, k2, c2]) / m1
            matrix = np.array([[0, 1, 0, 0], side, [0, 0, 0, 1], np.array([0, 0, -k2, -c2]) / m2 - side])
        rates, shapes = np.linalg.eig(matrix)
        if all(abs(a - b) > 5e-3 * abs(a) for a, b in combinations(rates, 2)):
            break
    inverse = np.linalg.inv(shapes)
    kept = [j for j, rate in enumerate(rates) if rate.imag >= 0]
    return _Modes(
        [complex(min(rates[j].real, 0.0), rates[j].imag) for j in kept],
        [(inverse[j] * shapes[0, j] * (2 if rates[j].imag else 1)).tolist() for j in kept],
        [] if stuck else [complex(shapes[2, j] / shapes[0, j]) for j in kept],
    )


def _steady(load: float, slope: float, stiffness: float, damping: float) -> tuple[float, float]:
    """Displacement and speed of a spring and damper that follow a ramp with no swing."""
    return (load - damping * slope / stiffness) / stiffness, slope / stiffness


def _stick(frame: Frame, modes: _Modes, state: _State, load: float, slope: float) -> tuple[Signal, Signal, Signal]:
    """The sides' displacement, the slip and the force in the joint, while both masses move as one."""
    place, speed = _steady(load, slope, frame.side_stiffness, frame.side_damping)
    parts = [row[0] * (state[0] - place) + row[1] * (state[1] - speed) for row in modes.weights]
    inertia = [-frame.roof_mass * part * rate * rate for part, rate in zip(parts, modes.rates, strict=True)]
    return (
        Signal(place, speed, parts, modes.rates),
        Signal(state[2], 0.0, (), ()),
        Signal(load, slope, inertia, modes.rates),
    )


def _slide(
    frame: Frame, modes: _Modes, state: _State, load: float, slope: float, way: int
) -> tuple[Signal, Signal, Signal]:
    """The same three signals, while the joint slides in the direction `way`."""
    place, speed = _steady(load, slope, frame.side_stiffness, frame.side_damping)
    slip, slip_speed = _steady(load - way * frame.sliding_force, slope, frame.roof_stiffness, frame.roof_damping)
    distance = (state[0] - place, state[1] - speed, state[2] - slip, state[3] - slip_speed)
    parts = [sum(map(mul, row, distance)) for row in modes.weights]
    slips = list(map(mul, parts, modes.slips))
    forces = [s * (frame.roof_stiffness + frame.roof_damping * r) for s, r in zip(slips, modes.rates, strict=True)]
    return (
        Signal(place, speed, parts, modes.rates),
        Signal(slip, slip_speed, slips, modes.rates),
        Signal(load, slope, forces, modes.rates),
    )
