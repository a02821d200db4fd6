"""Steps of travel in a sampled curve that the specimen never made."""

from __future__ import annotations

from typing import Any

from checker.lazy import Floats, np

# With fewer steps a curve is a table of corners, whose steps may be of any size.
_FEWEST_STEPS = 9
_MANY_TIMES = 8
_NEIGHBOURS = 5
_MOST_TRIED = 1000
# Of peak force over travel: a step that is flatter is at constant force. Stick-slip is steeper.
_LEVEL_SLOPE = 0.25
# Shares of the travel.
_LEAST_LEAP = 0.01
_SHORT_GAP = 0.05
# Shares of the peak force.
_NO_LOAD = 0.02
_LOADED = 0.1
# The share of the curve's work that a step may add unremarked.
_IDLE = 0.01
# Of peak force × travel: less work may be noise.
_LEAST_WORK = 0.002


def closing_sign(displacement: Floats, load: Floats) -> int:
    """1 or -1: the way in which a record that starts unloaded must move to take work and not give it. 0 if unclear.

    >>> closing_sign(np.array([-6, 0, -1, 0, 3.0]), np.array([0, 0, 9, 0, 0.0]))
    -1
    """
    above = (load - _LOADED * load.max()).clip(0)
    work = np.cumsum(np.diff(displacement) * (above[1:] + above[:-1]))
    shown = work[np.abs(work) > _LEAST_WORK * load.max() * np.ptp(displacement)]
    return 0 if above[0] or not shown.size else int(np.sign(shown[0]))


def zeroed_again(displacement: Floats, force: Floats) -> int | None:
    """The index of the first sample after a step of many times the usual travel, at constant force.

    A step that does no work and goes the way of the test is free travel.

    >>> force = np.array([0, 2, 4, 6, 8, 8, 9, 10, 11, 12, 13.0])
    >>> zeroed_again(np.array([20, 21, 22, 23, 24, 0, 1, 2, 3, 4, 5.0]), force), zeroed_again(np.arange(11.0), force)
    (5, None)
    """
    steps = np.diff(displacement)
    moving = np.flatnonzero(steps)
    if len(moving) < _FEWEST_STEPS:
        return None
    load = force if force.max() >= -force.min() else -force
    size, travel = np.abs(steps[moving]), np.ptp(displacement)
    large = np.flatnonzero(size > max(_MANY_TIMES * float(np.median(size)), _LEAST_LEAP * travel))
    if not large.size or not load.any():
        return None
    # A stretch at a higher speed has large steps too, but they have large neighbours.
    large = large[size[large] > _MANY_TIMES * _usual(size, large)][:_MOST_TRIED]
    change = np.abs(np.diff(load))[moving]
    level = np.minimum(_LEVEL_SLOPE * size[large] / travel, _LOADED) * load.max()
    leaps = moving[large[change[large] <= np.maximum(1.5 * _usual(change, large), level)]]
    leaps = leaps[[not _is_release(displacement[: leap + 2], load[: leap + 2]) for leap in leaps.tolist()]]
    if not leaps.size:
        return None

    true_steps = steps.copy()
    true_steps[leaps] = 0
    true_travel = np.concatenate(([0.0], np.cumsum(true_steps)))
    work = np.concatenate(([0.0], np.cumsum(true_steps * (load[1:] + load[:-1]) / 2)))
    closing, loaded = closing_sign(true_travel, load), np.flatnonzero(load > _LOADED * load.max())
    for leap in leaps.tolist():
        step, carried = steps[leap], abs(load[leap] + load[leap + 1]) / 2
        if carried <= _NO_LOAD * load.max():
            way = closing if leap < loaded[0] else -closing if leap > loaded[-1] else 0
            sound = step * way >= 0
        else:
            onward = true_travel[min(leap + _NEIGHBOURS, len(steps))] - true_travel[max(leap - _NEIGHBOURS, 0)]
            sound = step * onward > 0 and abs(step) <= _SHORT_GAP * travel
        if not sound or abs(step) * carried > _IDLE * np.ptp(work):
            return int(leap) + 1
    return None


def _is_release(displacement: Floats, load: Floats) -> bool:
    """The last step sheds most of its load and goes back over travel already made: an unloading with no samples."""
    shed = load[-2] > max(2 * load[-1], _NO_LOAD * load.max())
    return bool(shed and np.ptp(displacement) <= (1 + _SHORT_GAP) * np.ptp(displacement[:-1]))


def _usual(values: Floats, places: Any) -> Floats:
    """For each place, the greater of the medians of the values just before it and just after."""
    reach, padded = np.arange(1, _NEIGHBOURS + 1), np.pad(values, _NEIGHBOURS, constant_values=np.median(values))
    sides = (np.median(padded[places[:, None] + _NEIGHBOURS + side * reach], axis=1) for side in (-1, 1))
    return np.asarray(np.maximum(*sides))


def unsampled_return(loading: Floats, travel: Floats, force: Floats) -> float:
    """What more an unloading may have returned where, unlike its sampled loading, it leaps back from under load.

    Rows of zeros that pad a column do so, and so does the start of a next test.

    >>> unsampled_return(np.arange(11.0), travel=np.array([10, 0, 0.0]), force=np.array([6, 0, 0.0]))
    30.0
    """
    size, back = np.abs(np.diff(loading)), -np.diff(travel)
    if np.count_nonzero(size) < _FEWEST_STEPS:
        return 0.0
    leaps = (back > max(_MANY_TIMES * np.median(size[size > 0]), _SHORT_GAP * np.ptp(loading))) & (
        force[:-1] > force.max() / 2
    )
    return float(np.sum(back[leaps] * np.abs(np.diff(force))[leaps]) / 2)
