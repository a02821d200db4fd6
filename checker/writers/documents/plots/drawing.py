"""The lay-out of a plot: its axes, their numbers and its legend."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.errors import printable
from checker.records import Axis, Plot
from checker.units import NUMBER, Unit, UnitSystem
from checker.writers.documents.plots import svg
from checker.writers.documents.plots.marks import KEY_WIDTH, Frame, Mark, converted, marks
from checker.writers.documents.plots.scales import Scale, scale
from checker.writers.documents.plots.svg import LEADING

_LONGEST_LABEL = 80
# A limit along the very top of a plot would look like its frame.
_HEADROOM = 1.05
# In points.
_INCH, _GAP, _X_STEP, _Y_STEP = 72, 4.0, 38, 17


def plot_svg(plot: Plot, units: UnitSystem = "si", *, width: float = 7.0, height: float = 2.5) -> str:
    """The axes with their labels, in so many inches, and below them the legend, which adds its own height.

    The title and the caption are the caller's to print. Text comes in the order of `lettering`, and the label of an
    axis follows its numbers.
    """
    width, height = width * _INCH, height * _INCH
    x_label, y_label, *labels = lettering(plot, units)
    x_lines, y_lines = svg.wrapped(x_label, 0.8 * width), svg.wrapped(y_label, height - 3 * LEADING)
    (_, across), (_, up) = _units(plot, units)
    frame = _frame(plot, across, up, len(y_lines) * LEADING, width, height - len(x_lines) * LEADING)
    drawn = list(marks(plot, frame, across, up))
    legend, foot = _legend(drawn, labels, frame.left, width, height + _GAP / 2)
    layers = [(0, _grid(frame)), *((mark.layer, mark.drawing) for mark in drawn)]
    shapes = [drawing for _, drawing in sorted(layers, key=lambda layer: layer[0])]
    content = [*shapes, *_axis_texts(frame, x_lines, y_lines), *legend]
    return svg.picture(f"{width:g}pt", f"{foot:g}pt", complex(width, foot), printable(plot.title), content)


def lettering(plot: Plot, units: UnitSystem) -> list[str]:
    """The labels of the two axes, then those of the legend."""
    axes = zip((plot.x, plot.y), _units(plot, units), strict=True)
    labels = [f"{axis.label} [{symbol}]" if symbol else axis.label for axis, (symbol, _) in axes]
    labels += (mark.label for marks in (plot.lines, plot.levels, plot.windows) for mark in marks)
    return [printable(label if len(label) <= _LONGEST_LABEL else f"{label[:_LONGEST_LABEL]}…") for label in labels]


def _values(plot: Plot) -> list[NDArray[np.float64]]:
    """All that each axis must hold."""
    xs: list[Any] = [*(line.x for line in plot.lines), [end for w in plot.windows for end in (w.start, w.end)]]
    ys: list[Any] = [*(line.y for line in plot.lines), [level.y for level in plot.levels]]
    return [values[np.isfinite(values)] for values in (np.concatenate(xs), np.concatenate(ys))]


def _units(plot: Plot, units: UnitSystem) -> list[tuple[str, Unit]]:
    axes = zip((plot.x, plot.y), _values(plot), strict=True)
    return [axis.kind.display(float(np.abs(values).max(initial=0)), units) for axis, values in axes]


def _frame(plot: Plot, across: Unit, up: Unit, left: float, right: float, bottom: float) -> Frame:
    """Within the room that the axes' labels leave."""
    xs, ys = _values(plot)
    top, bottom = LEADING / 2, bottom - LEADING - _GAP
    # Heights are compared by eye, so they start from zero.
    heights = _scale(plot.y, np.append(converted(ys, up), 0), int((bottom - top) / _Y_STEP), _HEADROOM)
    left += max(map(svg.width_of, heights.numbers)) + 2 * _GAP
    for steps in range(max(2, min(10, int((right - left) / _X_STEP))), 1, -1):
        lengths = _scale(plot.x, converted(xs, across), steps)
        if (max(map(svg.width_of, lengths.numbers)) + 2 * _GAP) * len(lengths.ticks) < right - left:
            break
    return Frame(left, top, right - svg.width_of(lengths.numbers[-1]) / 2 - 2, bottom, lengths, heights)


def _scale(axis: Axis, values: NDArray[np.float64], steps: int, reach: float = 1.0) -> Scale:
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 0.0)
    return scale(low, high * reach, steps, whole=axis.kind == NUMBER and bool((values == values.round()).all()))


def _grid(frame: Frame) -> str:
    def upright(x: float) -> tuple[complex, complex]:
        return complex(x, frame.top), complex(x, frame.bottom)

    def level(y: float) -> tuple[complex, complex]:
        return complex(frame.left, y), complex(frame.right, y)

    grid = [*(upright(frame.x(tick)) for tick in frame.across.ticks), *(level(frame.y(t)) for t in frame.up.ticks)]
    axes = [upright(frame.left), level(frame.y(0))]
    return "".join(
        svg.strokes(lines, {"fill": "none", "stroke": ink, "stroke-width": width})
        for lines, ink, width in ((grid, "#d5d5d5", 0.5), (axes, "#333333", 0.7))
    )


def _axis_texts(frame: Frame, x_lines: list[str], y_lines: list[str]) -> Iterator[str]:
    below = frame.bottom + _GAP + LEADING / 2
    for tick, number in zip(frame.across.ticks, frame.across.numbers, strict=True):
        yield svg.text(number, complex(frame.x(tick), below - 1), 0.5)
    for row, line in enumerate(x_lines, 1):
        yield svg.text(line, complex((frame.left + frame.right) / 2, below + row * LEADING), 0.5)
    for tick, number in zip(frame.up.ticks, frame.up.numbers, strict=True):
        yield svg.text(number, complex(frame.left - _GAP, frame.y(tick)), 1.0)
    for row, line in enumerate(y_lines):
        yield svg.text(line, complex((row + 0.5) * LEADING, (frame.top + frame.bottom) / 2), 0.5, upright=True)


def _legend(drawn: list[Mark], labels: list[str], left: float, right: float, top: float) -> tuple[list[str], float]:
    """In as many columns as fit, read across. Returns its elements and its foot."""
    indent, gutter = KEY_WIDTH + _GAP, 3 * _GAP
    widths = [indent + svg.width_of(label) + gutter for label in labels]
    if max(widths, default=0) > right - left + gutter:
        left = 1.0
    layouts = ([max(widths[first::count]) for first in range(count)] for count in range(len(labels), 1, -1))
    columns = next((each for each in layouts if sum(each) <= right - left + gutter), [0.0])
    elements, foot = [], top
    for place, (mark, label) in enumerate(zip(drawn, labels, strict=True)):
        column = place % len(columns)
        top = top if column else foot
        start = complex(left + sum(columns[:column]), top + LEADING / 2)
        lines = svg.wrapped(label, right - left - indent)
        elements.append(mark.key(start + KEY_WIDTH / 2))
        elements += (svg.text(line, start + complex(indent, row * LEADING)) for row, line in enumerate(lines))
        foot = max(foot, top + len(lines) * LEADING + 1)
    return elements, foot
