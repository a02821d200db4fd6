"""The line work of a section, in points: hatching, outlines, dimension lines and level marks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from checker.records.sections import Ink
from checker.writers.documents.plots import svg
from checker.writers.documents.sections.labels import RED

_FILLS = {"moving": "#d3deec", "fixed": "#ececec", "steel": "#a3abb6"}
_HATCH, _ARROW, _TICK = 4.0, 4.6, 1.8


def _pen(width: float, unmet: bool = False) -> svg.Style:
    return {"fill": "none", "stroke": RED if unmet else svg.BLACK, "stroke-width": width}


def shape(ink: Ink, points: Sequence[complex]) -> str:
    if ink == "ground":
        return svg.strokes(_hatching(points[0], points[2]), _pen(0.3)) + svg.polygon(list(points), _pen(0.8))
    if ink in _FILLS:
        return svg.polygon(list(points), _pen(0.7) | {"fill": _FILLS[ink]})
    if ink == "phantom":
        return svg.strokes(list(pairwise(points)), _pen(0.4) | {"stroke-dasharray": "4 1.3 0.8 1.3"})
    inside = svg.polygon(list(points), {"fill": "#f1f5fa"}) if ink == "hollow" else ""
    return inside + svg.strokes(list(pairwise(points)), _pen(0.9) | {"stroke-linecap": "square"})


def _hatching(corner: complex, opposite: complex) -> list[tuple[complex, complex]]:
    """The lines x + y = c within a box. Those of neighbouring boxes meet."""
    (left, right), (top, bottom) = sorted((corner.real, opposite.real)), sorted((corner.imag, opposite.imag))
    sums = (_HATCH * n for n in range(math.ceil((left + top) / _HATCH), math.ceil((right + bottom) / _HATCH)))
    ends = ((c, max(left, c - bottom), min(right, c - top)) for c in sums)
    return [(complex(start, c - start), complex(end, c - end)) for c, start, end in ends]


def room(corner: complex, opposite: complex, unmet: bool) -> str:
    """A space that must stay free: dashed, and crossed from corner to corner."""
    others = complex(corner.real, opposite.imag), complex(opposite.real, corner.imag)
    outline = svg.box(corner, opposite, _pen(0.6, unmet) | {"stroke-dasharray": "2.5 1.5"})
    return outline + svg.strokes([(corner, opposite), others], _pen(0.25, unmet))


def dimension(x: float, one: float, other: float, unmet: bool = False) -> str:
    """Between arrowheads, which stand outside where there is no room for them. An unmet one is heavy."""
    top, bottom = complex(x, min(one, other)), complex(x, max(one, other))
    inward = 1j if abs(one - other) > 2.4 * _ARROW else -1j
    tail = 0 if inward == 1j else 1.5j * _ARROW
    half = 1.9 if unmet else 1.2
    heads = (
        svg.polygon([tip, tip + way * _ARROW - half, tip + way * _ARROW + half], {"fill": RED if unmet else svg.BLACK})
        for tip, way in ((top, inward), (bottom, -inward))
    )
    line = svg.strokes([(top - tail, bottom + tail)], _pen(1.2 if unmet else 0.45, unmet))
    return line + "".join(heads)


def step(x: float, one: float, other: float, reach: float, unmet: bool) -> str:
    """One link of a chain of dimensions, between oblique ticks, with extension lines from `reach`."""
    ends = complex(x, one), complex(x, other)
    extensions = svg.strokes([(complex(reach, end.imag), end + 2) for end in ends], _pen(0.3))
    ticks = svg.strokes([(end - _TICK * (1 - 1j), end + _TICK * (1 - 1j)) for end in ends], _pen(0.7))
    return extensions + ticks + svg.strokes([ends], _pen(1.6 if unmet else 0.45, unmet))


def point(place: complex, unmet: bool) -> str:
    return svg.polygon([place + 1.8 * way for way in (1, 1j, -1, -1j)], _pen(0.6, unmet) | {"fill": "#ffffff"})


def level(place: complex) -> str:
    return svg.polygon([place, place - 2.6 - 4.5j, place + 2.6 - 4.5j], {"fill": svg.BLACK})


def leader(points: Sequence[complex], unmet: bool) -> str:
    return svg.strokes(list(pairwise(points)), _pen(0.6 if unmet else 0.3, unmet))
