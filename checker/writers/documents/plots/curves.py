"""From a line's samples to as few points as look the same. A point is a complex number, x + iy."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]

_BINS = 600
# In points: a tenth of the thinnest line.
_TOLERANCE = 0.05


def path(points: Points) -> str:
    """The `d` of an SVG path. What is not a number leaves a gap.

    >>> path(np.array([0, 1 + 1j, 2 + 2j, np.nan, 4, 5]))
    'M0 0L2 2M4 0L5 0'
    """
    edges = np.flatnonzero(np.diff(np.isfinite(points), prepend=False, append=False))
    runs = (_simplified(_thinned(points[start:end])) for start, end in edges.reshape(-1, 2))
    return "".join("M" + "L".join(f"{p.real:g} {p.imag:g}" for p in run.round(2).tolist()) for run in runs)


def _thinned(points: Points) -> Points:
    """Each stretch of a long record keeps its extremes, so that no peak is lost."""
    if len(points) <= 4 * _BINS:
        return points
    size = -(-len(points) // _BINS)
    kept = [np.array([0, len(points) - 1])]
    for column in (points.real, points.imag):
        stretches = np.pad(column, (0, -len(points) % size), "edge").reshape(-1, size)
        kept += (size * np.arange(len(stretches)) + found for found in (stretches.argmin(1), stretches.argmax(1)))
    positions: NDArray[np.intp] = np.unique(np.concatenate(kept))
    return points[positions]


def _simplified(points: Points) -> Points:
    """Douglas and Peucker's method. The distance is to the chord itself, since a loop may turn back along it."""
    kept, spans = {0, len(points) - 1}, [(0, len(points) - 1)]
    while spans:
        start, end = spans.pop()
        if end - start < 2:
            continue
        between, chord = points[start + 1 : end] - points[start], points[end] - points[start]
        nearest = chord * (between / chord).real.clip(0, 1) if abs(chord) > _TOLERANCE else 0
        distances = np.abs(between - nearest)
        if distances.max() > _TOLERANCE:
            kept.add(corner := start + 1 + int(distances.argmax()))
            spans += (start, corner), (corner, end)
    return points[sorted(kept)]
