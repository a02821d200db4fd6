"""What stands at the end of each leader, and how labels keep clear of each other."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from itertools import accumulate
from typing import NamedTuple

from checker.errors import printable
from checker.findings.sections import Reading
from checker.units import LENGTH, UnitSystem, show
from checker.writers.documents.plots import svg
from checker.writers.documents.words import Words
from checker.writers.wording import provided_and_required

LEADING = 8.6
RED = "#8f1414"
_PADDING = 2.0
_BOLDER = 1.04


class Row(NamedTuple):
    text: str
    style: svg.Style

    @property
    def width(self) -> float:
        return svg.width_of(self.text) * (_BOLDER if "font-weight" in self.style else 1)

    def written(self, place: svg.Style) -> str:
        """Held to its width, since a browser may lack the font by which it was measured."""
        fit: svg.Style = {"textLength": self.width, "lengthAdjust": "spacingAndGlyphs"}
        return svg.element("text", place | fit | self.style, escape(self.text))


@dataclass(frozen=True)
class Label:
    rows: tuple[Row, ...]
    unmet: bool
    spoken: str
    """For the alternative text."""

    @property
    def size(self) -> complex:
        frame = 2 * _PADDING * self.unmet
        return complex(max(row.width for row in self.rows) + frame, LEADING * len(self.rows) + frame)

    def frame(self, corner: complex) -> str:
        return svg.box(corner, corner + self.size, {"fill": "none", "stroke": RED, "stroke-width": 1}) * self.unmet

    def texts(self, corner: complex, anchor: float) -> Iterator[str]:
        inset = _PADDING * self.unmet
        for number, row in enumerate(self.rows):
            x = corner.real + inset + anchor * (self.size.real - 2 * inset - row.width)
            baseline = corner.imag + inset + (number + 0.5) * LEADING + 0.36 * svg.FONT_SIZE
            yield row.written({"x": x, "y": baseline})


@dataclass(frozen=True)
class Lettering:
    units: UnitSystem
    words: Words

    def length(self, metres: float) -> str:
        return _signed(show(round(metres, 6), LENGTH, self.units))

    def sides(self, reading: Reading) -> list[str]:
        return [_signed(side) for side in provided_and_required(reading.rule, self.units)]

    def outcome(self, readings: Sequence[Reading]) -> str:
        unmet = [each.rule for each in readings if not each.met]
        return self.words("status_fail" if any(r.blocks for r in unmet) else "status_warn" if unmet else "status_pass")

    def label(self, name: str, width: float, readings: Sequence[Reading] = (), length: float | None = None) -> Label:
        """A name, with the figures of its rules or else a plain length. Only the name is broken to keep the width."""
        name, unmet = printable(self.words.phrase(name)), not all(each.met for each in readings)
        ink: svg.Style = {"fill": RED} if unmet else {}
        bold = ink | {"font-weight": "bold"}
        figures = [Row(self.length(length), {})] if length is not None and not readings else []
        for each in readings:
            provided, required = self.sides(each)
            if Row(provided, bold) not in figures:
                figures.append(Row(provided, bold))
                if self.length(each.nominal) != self.length(each.value):
                    figures.append(Row(f"({self.length(each.nominal)})", ink))
            figures.append(Row(required, ink))
        if unmet:
            figures += (Row(line, bold) for line in svg.wrapped(printable(self.outcome(readings)), width))
        rows = (*(Row(line, ink) for line in svg.wrapped(name, width)), *figures)
        return Label(rows, unmet, f"{name}: {' '.join(row.text for row in figures)}" if figures else name)


def _signed(figure: str) -> str:
    return figure.replace("-", "−")


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float, gap: float) -> list[float]:
    """Where each of a row of things starts, so that its middle is near the place wanted and none overlap.

    What does not fit runs past `high`.

    >>> spread([10, 12, 50], [6, 6, 6], 0, 52, 2)
    [4.0, 12.0, 46]
    """
    before = [0, *accumulate(size + gap for size in sizes)]
    # Without the room that those before it take, the starts need only rise: neighbours that do not are pooled.
    pools: list[list[float]] = []
    for middle, size, taken in zip(wanted, sizes, before, strict=False):
        pools.append([middle - size / 2 - taken])
        while len(pools) > 1 and sum(pools[-2]) / len(pools[-2]) > sum(pools[-1]) / len(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    starts = (max(low, min(sum(pool) / len(pool), high - before[-1] + gap)) for pool in pools for _ in pool)
    return [start + taken for start, taken in zip(starts, before, strict=False)]
