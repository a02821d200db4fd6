"""Lines, points, bars, limits and windows. Each differs in its dashes, shape or lightness, for black and white."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import cycle
from typing import Any

import numpy as np

from checker.records import Plot
from checker.units import Unit
from checker.writers.documents.plots import curves, svg
from checker.writers.documents.plots.scales import Scale

KEY_WIDTH = 22.0

_INKS = ("#14406e", "#b35900", "#1d6b45", "#6a3d8f", "#555555")
_DASHES = ("none", "6 2", "1.3 1.7", "6 2 1.3 2", "3 3", "6 2 1.3 2 1.3 2")
_LIMIT_INK = "#a01818"
_LIMIT_DASHES = ("14 3", "2 2", "9 2 2 2", "9 2 1 2 1 2", "4.5 4.5", "1 3.5")
_BAR_FILLS = ("#b9cde4", "#8f1414")
_SHADES = (("#e9eff7", "none"), ("#eed9bd", "2 2"))
_SHAPES: tuple[list[complex], ...] = (
    [2.8 * 1j ** (corner / 4) for corner in range(16)],
    [-2.4 - 2.4j, 2.4 - 2.4j, 2.4 + 2.4j, -2.4 + 2.4j],
    [-3.4, -3.4j, 3.4, 3.4j],
    [-3.6j, 3.2 + 2j, -3.2 + 2j],
)
_GROUND, _BARS, _LIMITS, _LINES, _POINTS = -1, 1, 2, 3, 4


@dataclass(frozen=True)
class Frame:
    """The area within the axes."""

    left: float
    top: float
    right: float
    bottom: float
    across: Scale
    up: Scale

    def x(self, value: Any) -> Any:
        return self.left + self.across.share(value) * (self.right - self.left)

    def y(self, value: Any) -> Any:
        return self.bottom - self.up.share(value) * (self.bottom - self.top)


@dataclass(frozen=True)
class Mark:
    layer: int
    """The grid is layer 0."""
    drawing: str
    key: Callable[[complex], str]
    """Its sample for the legend, about a centre."""


def marks(plot: Plot, frame: Frame, across: Unit, up: Unit) -> Iterator[Mark]:
    """In the order of the legend."""
    pens, fills, shapes = zip(cycle(_INKS), cycle(_DASHES)), cycle(_BAR_FILLS), cycle(_SHAPES)
    style: svg.Style
    for line in plot.lines:
        points = np.empty(len(line.x), complex)
        points.real, points.imag = frame.x(converted(line.x, across)), frame.y(converted(line.y, up))
        if line.filled:
            style = {"fill": next(fills), "stroke": "#222222", "stroke-width": 0.5}
            yield Mark(_BARS, svg.element("path", {"d": curves.path(points), **style}), partial(_patch, style))
        elif len(points) == 1:
            point = partial(_point, next(shapes))
            yield Mark(_POINTS, "".join(map(point, points[np.isfinite(points)].tolist())), point)
        else:
            style = _pen(*next(pens), 1.3)
            yield Mark(_LINES, svg.element("path", {"d": curves.path(points), **style}), partial(_dash, style))
    for level, dashes in zip(plot.levels, cycle(_LIMIT_DASHES)):
        style, y = _pen(_LIMIT_INK, dashes, 0.8), frame.y(up.from_si(level.y))
        yield Mark(_LIMITS, svg.strokes([(frame.left + 1j * y, frame.right + 1j * y)], style), partial(_dash, style))
    for window, (shade, dashes) in zip(plot.windows, cycle(_SHADES)):
        style = _pen("#777777", dashes, 0.4) | {"fill": shade}
        start, end = frame.x(converted([window.start, window.end], across)).tolist()
        yield Mark(_GROUND, svg.box(start + 1j * frame.top, end + 1j * frame.bottom, style), partial(_patch, style))


def converted(values: Any, unit: Unit) -> Any:
    samples: Any = np.asarray(values, float)
    return unit.from_si(samples)


def _pen(ink: str, dashes: str, width: float) -> svg.Style:
    return {"fill": "none", "stroke": ink, "stroke-width": width, "stroke-dasharray": dashes}


def _dash(style: svg.Style, centre: complex) -> str:
    return svg.strokes([(centre - KEY_WIDTH / 2, centre + KEY_WIDTH / 2)], style)


def _patch(style: svg.Style, centre: complex) -> str:
    half = complex(KEY_WIDTH / 2, 3)
    return svg.box(centre - half, centre + half, style)


def _point(shape: list[complex], centre: complex) -> str:
    return svg.polygon([centre + corner for corner in shape], {"fill": "#111111"})
