"""What a trace shows of the sensor and the logger themselves: too narrow a range, or a filter."""

from __future__ import annotations

import numpy as np

from checker.errors import ModelError
from checker.mechanics.constants import GRAVITY
from checker.mechanics.numerics import Array
from checker.mechanics.traces.signal import Signal, Span
from checker.mechanics.traces.speed import QUIET, Speeds

# A true plateau is recorded without noise (m/s²), makes up most of the blow, and accounts for the speed.
_PLATEAU_NOISE, _PLATEAU_SHARE, _PLATEAU_BALANCE = 0.02, 0.6, 0.03
_BY_CHANCE = 2
# A low-pass filter turns a step into a slope of at least this many times the step and its cut-off.
_STEEPNESS = 2.6
# In s.
_LONGEST_RELEASE = 0.15
# Filtered noise bends, over a sixth of the rise, by less than this share of what it does over half of it.
_SMOOTH = 0.55


def logger_cut_off(signal: Signal, hang: Span, fall: Span) -> float | None:
    """The cut-off of a filter that the trace has already been through, if one shows.

    A slow release alone may be the hook's, and smooth noise alone the rope's. A filter makes both.
    """
    time, value = signal.samples(Span(hang.end, hang.end + _LONGEST_RELEASE))
    fallen = int((value < -0.75 * GRAVITY).argmax()) + 1
    steepest = float((-np.diff(value[:fallen]) / np.diff(time[:fallen])).max(initial=0))
    if not 0 < steepest < GRAVITY / (1.5 * signal.step):
        return None
    lag = max(round(GRAVITY / steepest / 6 / signal.step), 1)
    calm = signal.samples(hang)[1], signal.samples(Span(float(time[fallen - 1]) + GRAVITY / steepest, fall.end))[1]
    # A fall may be too short to tell by, but the rope's sway is not in it.
    smooth = [_bends(part, lag) < _SMOOTH * _bends(part, 3 * lag) for part in calm if len(part) > 12 * lag]
    return steepest / GRAVITY / _STEEPNESS if smooth and all(smooth) else None


def _bends(value: Array, lag: int) -> float:
    return float(np.median(np.abs(value[2 * lag :] - 2 * value[lag:-lag] + value[: -2 * lag])))


def refuse_clipping(speeds: Speeds, since: Array, blow: Array, declared: float) -> None:
    """Raises ModelError if the blow goes beyond the sensor's range."""
    changes = np.abs(np.diff(blow[1:]))
    resolution = float(changes.min(where=changes > 1e-9 * abs(blow.max()), initial=0.02 * np.ptp(blow)))
    if not _has_flat_top(blow[1:], resolution):
        return
    top = blow.max()
    at_top = np.flatnonzero(blow >= top * (1 - 1e-9))
    # Later bounces are no part of the blow.
    over = at_top[-1] + int(np.append(blow[at_top[-1] :] < QUIET, True).argmax())
    lost = float(np.trapezoid(blow[: over + 1], since[: over + 1])) if speeds.lost is None else speeds.lost
    if (
        speeds.noise > max(_PLATEAU_NOISE, resolution / 2)
        or len(at_top) * top < _PLATEAU_SHARE * np.maximum(blow[:over], 0).sum()
        or lost < (1 - _PLATEAU_BALANCE) * (speeds.gained or declared) - top * speeds.signal.step
    ):
        raise ModelError(
            f"The trace is clipped: {len(at_top)} samples stand at its greatest value, so the true peak is unknown. "
            "Record the test again with a sensor of a wider range."
        )


def _has_flat_top(value: Array, resolution: float) -> bool:
    """Whether samples pile up at the greatest value, more than the steps of a converter explain."""
    top = value.max()
    at_top = np.count_nonzero(value > top - resolution / 2)
    just_below = np.count_nonzero(value > top - 4.5 * resolution) - at_top
    return bool(at_top > 2 * just_below + _BY_CHANCE)
