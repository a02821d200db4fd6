"""A measured force-displacement curve, turned so that compression is positive, zeroed and split into cycles."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from checker.errors import ModelError
from checker.lazy import Floats, np
from checker.mechanics.leaps import closing_sign, zeroed_again

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

Samples = Floats

_MOST_CYCLES = 100_000
# A curve of so many points was logged, not typed.
_LOGGED = 50
# The travel is cut into steps; going back by _TURN of them (7.5 to 10 % of the travel) is a turn, and less is not.
_STEPS = 40
_TURN = 4
# Fewer reversals than this are features of the curve, not noise.
_NOISY_REVERSALS = 16
# How many deviations the extremes of a noisy signal lie beyond the true ones.
_NOISE_REACH = 3.5
# Shares of the travel.
_MOST_NOISE = 0.015
_AT_REST = 0.01
_FREE_TRAVEL = 0.05
_GLITCH = 0.05
# Shares of the peak force.
_FLAT = 0.002
_MOST_OFFSET = 0.25
# One force of so many times all the others is no reading.
_SPIKE = 3


@dataclass(frozen=True, eq=False)
class Branch:
    """Samples in the order in which they were taken. With noise, the displacement need not be monotonic."""

    displacement: Samples
    force: Samples


@dataclass(frozen=True, eq=False)
class Cycle:
    """One compression and its release. Displacement counts from the start of this loading.

    The sample at the greatest displacement ends `loading` and starts `unloading`, which holds that one alone
    if the release was not recorded.
    """

    loading: Branch
    unloading: Branch
    origin: float = 0.0
    """The reading, with compression positive, that was taken as zero displacement."""
    force_offset: float = 0.0
    """The reading, with compression positive, that was taken as zero force."""

    @property
    def stroke(self) -> float:
        return float(self.loading.displacement[-1])

    @property
    def work(self) -> float:
        return float(np.trapezoid(self.loading.force, self.loading.displacement))

    @property
    def max_force(self) -> float:
        return float(max(self.loading.force.max(), self.unloading.force.max()))


def split_cycles(displacement: ArrayLike, force: ArrayLike) -> list[Cycle]:
    """The cycles of a test, at least one. Either column may count compression as negative.

    A force at zero displacement is a preload and stays. Only what cannot be one is removed as an offset: a pull at
    rest, or a level force through free travel, the same in and out. A clean curve is otherwise left as it is.

    >>> first, second = split_cycles([5, 4, 3, 5, 3.5, 5], [-1, -4, -9, 0, -6, 0])
    >>> first.loading.displacement.tolist(), first.loading.force.tolist(), second.stroke
    ([0.0, 1.0, 2.0], [1.0, 4.0, 9.0], 1.5)
    """
    x, f = _compression_positive(np.asarray(displacement, dtype=float), np.asarray(force, dtype=float))
    _refuse_glitches(x, f)
    turns = _turns(x)
    noise = _noise(x, strokes=len(turns) - 1)
    if noise > _MOST_NOISE * np.ptp(x):
        raise ModelError("The curve's displacement is too noisy to tell loading from unloading. Filter it first.")
    if f[turns[::2]].min() < -_MOST_OFFSET * f.max():
        raise ModelError(
            "The curve pulls as well as pushes, or its force is far from zeroed. Give the compression alone."
        )
    offset = _force_offset(x[turns[0] : turns[2] + 1], f[turns[0] : turns[2] + 1])
    f = f - offset
    return [_cycle(x, f, turns[i : i + 3], noise, offset) for i in range(0, len(turns) - 2, 2)]


def _compression_positive(x: Samples, f: Samples) -> tuple[Samples, Samples]:
    if x.ndim != 1 or x.shape != f.shape or len(x) < 2:
        raise ModelError("A curve needs at least two points, each with a displacement and a force.")
    if not (np.isfinite(x).all() and np.isfinite(f).all()):
        raise ModelError("The curve holds a value that is not a finite number.")
    if np.ptp(x) == 0:
        raise ModelError("The curve's displacement never changes.")
    if not f.any():
        raise ModelError("The curve's force is zero throughout.")
    if -f.min() > f.max():
        f = 0.0 - f
    up, down = x.max() - x[0], x[0] - x.min()
    starts_mid_stroke = min(up, down) > np.ptp(x) * _TURN / _STEPS
    if (np.dot(x - x.mean(), f) < 0) if starts_mid_stroke else (down > up):
        x = 0.0 - x
    if closing_sign(x, f) < 0:
        raise ModelError(
            "The curve's force builds up against the way in which it travels farthest, so compression cannot be told "
            "from release. Keep only the samples from first contact to the end of the release, in their order."
        )
    if f[0] > 0.8 * f.max() and f[x.argmax()] < 0.5 * f[0]:
        raise ModelError("The curve starts under its full load, as an unloading does. Start it with the loading.")
    return x, f


def _refuse_glitches(x: Samples, f: Samples) -> None:
    """One wild sample in a dense log would pass for a longer stroke, for a whole cycle, or for energy."""
    steps = np.diff(x)
    size = np.abs(steps)
    leap = max(_GLITCH * float(np.ptp(x)), 20 * float(np.median(size[size > 0])))
    wild = (np.minimum(size[1:], size[:-1]) > leap) & (steps[1:] * steps[:-1] < 0)
    if wild.any():
        raise ModelError(f"The curve's displacement leaps away and back at sample {wild.argmax() + 2}. Remove it.")
    if len(x) < _LOGGED:
        return
    # At the greatest displacement, a lone peak is the end stop.
    if f.max() > _SPIKE * np.abs(np.delete(f, f.argmax())).max() and x[f.argmax()] < x.max():
        raise ModelError(f"The curve's force leaps away and back at sample {f.argmax() + 1}. Remove it.")
    if sample := zeroed_again(x, f):
        raise ModelError(
            f"The curve's displacement leaps at constant force at sample {sample + 1}, as a channel does that is "
            "zeroed again. Keep only the samples of the test, on one zero."
        )


def _turns(x: Samples) -> list[int]:
    """Indices of rest, peak, rest, ..., rest. The last repeats its peak if the curve ends there."""
    level = np.floor((x - x.min()) / np.ptp(x) * _STEPS).astype(np.int8)
    # Only the extremes of the coarse levels can be turns, which leaves the loop below little to do.
    changes = np.flatnonzero(np.diff(level, prepend=-1))
    rises = np.diff(level[changes]) > 0
    extremes = changes[np.concatenate(([True], rises[1:] != rises[:-1], [True]))]

    rough: list[int] = []
    direction, best, best_level = -1, 0, int(level[0])
    for index, here in zip(extremes.tolist(), level[extremes].tolist(), strict=True):
        advance = (here - best_level) * direction
        if advance <= -_TURN:
            rough.append(best)
            direction = -direction
        if advance > 0 or advance <= -_TURN:
            best, best_level = index, here
    if direction < 0 and not rough:
        raise ModelError("The curve holds an unloading but no loading.")
    if len(rough) > 2 * _MOST_CYCLES:
        raise ModelError(f"The curve holds over {_MOST_CYCLES:,} cycles. Export only the cycles that are to be judged.")

    rests = [*rough[::2], len(x)]
    peaks = [start + int(x[start:end].argmax()) for start, end in pairwise(rests)]
    # Of equal displacements the last is the rest, so that a drop in force there belongs to the unloading.
    rests = [end - 1 - int(x[start:end][::-1].argmin()) for start, end in pairwise([0, *peaks, len(x)])]
    return [*(index for pair in zip(rests, peaks, strict=False) for index in pair), rests[-1]]


def _noise(x: Samples, strokes: int) -> float:
    """Standard deviation of the displacement's noise, from its second differences; zero for a clean curve."""
    steps = np.diff(x)
    moves = steps[steps != 0]
    reverses = (moves[1:] > 0) != (moves[:-1] > 0)
    if np.count_nonzero(reverses) < _NOISY_REVERSALS + 2 * strokes:
        return 0.0
    scatter = 1.4826 * np.median(np.abs(np.diff(steps))) / np.sqrt(6)
    # In a sparse log the second differences show the motion itself, and the size of the reversals bounds the noise.
    step_back = np.median(np.minimum(np.abs(moves[1:]), np.abs(moves[:-1]))[reverses])
    return float(min(scatter, 2 * step_back))


def _force_offset(x: Samples, f: Samples) -> float:
    """What the load cell reads under no load, as far as one cycle shows it."""
    travel = (x - x[0]) / (x.max() - x[0])
    loading = np.arange(len(x)) <= x.argmax()
    at_rest = travel <= _AT_REST
    readings = [float(np.median(f[at_rest & side])) for side in (loading, ~loading) if (at_rest & side).any()]
    if max(readings) < 0:
        return max(readings)
    further = ~at_rest & (travel <= _FREE_TRAVEL) & (travel > _FREE_TRAVEL / 2)
    if not ((further & loading).any() and (further & ~loading).any()):
        return 0.0
    readings += [float(np.median(f[further & side])) for side in (loading, ~loading)]
    is_free = np.ptp(readings) <= _FLAT * f.max() and 0 < min(readings) < _MOST_OFFSET * f.max()
    return float(np.mean(readings)) if is_free else 0.0


def _cycle(x: Samples, f: Samples, turns: list[int], noise: float, offset: float) -> Cycle:
    start, peak, end = turns
    # Left as they are, the extremes of the noise would lengthen the stroke and add to the capacity.
    origin = float(x[start]) + _NOISE_REACH * noise
    travel = x[start : end + 1] - origin
    if noise:
        travel = travel.clip(0, max(x[peak] - _NOISE_REACH * noise - origin, noise))
        travel[peak - start] = travel.max()
    return Cycle(
        Branch(travel[: peak - start + 1], f[start : peak + 1]),
        Branch(travel[peak - start :], f[peak : end + 1]),
        origin,
        offset,
    )
