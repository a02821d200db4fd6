"""The lay-out of a section. Each clearance has a lane of its own, whose leader runs on to a label beyond the slab.

The travel is a chain of dimensions on the right, and the overall height is on the left.
"""

from __future__ import annotations

from collections.abc import Iterator

from checker.engine.result import Result
from checker.errors import printable
from checker.findings.sections import Drawing, drawings
from checker.records.sections import Dimension
from checker.units import UnitSystem
from checker.writers.documents.plots import svg
from checker.writers.documents.sections import ink
from checker.writers.documents.sections.labels import Label, Lettering, spread
from checker.writers.documents.words import Words

# In points.
_WIDTH, _HEIGHT = 248.0, 165.0
_OVERALL, _LEFT, _SPAN, _CHAIN, _COLUMN = 11.0, 24.0, 134.0, 180.0, 194.0
_FAN, _GAP = 15.0, 3.0


def section_figures(result: Result, units: UnitSystem = "si", words: Words | None = None) -> list[dict[str, str]]:
    """The `title`, `caption` and `svg` of each section, at half a page's width. The first two are plain text."""
    lettering = Lettering(units, words or Words({}))
    return [_figure(drawing, lettering) for drawing in drawings(result)]


def _figure(drawing: Drawing, lettering: Lettering) -> dict[str, str]:
    w = lettering.words
    title = w.phrase(drawing.section.title)
    if drawing.packs:
        title = w("section_by", title=title, packs="; ".join(map(w.phrase, drawing.packs)))
    worst = any(each.rule.corner for readings in drawing.readings.values() for each in readings)
    caption = [w("section_scale"), *[w("section_toleranced")] * worst]
    for name, readings in drawing.elsewhere:
        figures = ", ".join(" ".join(lettering.sides(each)) for each in readings)
        caption.append(
            w("section_elsewhere", what=w.phrase(name), figures=figures, outcome=lettering.outcome(readings))
        )
    return {"title": title, "caption": " ".join(caption), "svg": _Sheet(drawing, lettering).drawn(title)}


class _Sheet:
    def __init__(self, drawing: Drawing, lettering: Lettering) -> None:
        self.section, self.readings, self.lettering = drawing.section, drawing.readings, lettering
        self.clearances = sorted((c for c in self.section.clearances if c in self.readings), key=lambda c: c.across)
        width = min(60.0, _WIDTH / max(1, len(self.clearances)) + _GAP)
        self.row = [lettering.label(each.label, width, self.readings[each]) for each in self.clearances]
        self.band = max((label.size.imag + _FAN for label in self.row), default=0.0)
        self.downwards = self.section.overall.foot < 0
        self.top = _GAP + self.band * (not self.downwards)
        self.column = sorted(self._column(), key=lambda entry: -entry[0])
        self.height = max(_HEIGHT, sum(label.size.imag + _GAP for _, label in self.column))
        self.scale = self.height / (self.section.top - self.section.bottom)
        self.placed: list[tuple[Label, complex, float]] = []
        """Each label with its upper left corner, and how its rows are aligned."""

    def at(self, across: float, height: float) -> complex:
        return complex(_LEFT + _SPAN * across, self.y(height))

    def y(self, height: float) -> float:
        return self.top + self.scale * (self.section.top - height)

    def drawn(self, title: str) -> str:
        in_order = sorted(self.section.shapes, key=lambda each: each.ink == "ground")
        shapes = [ink.shape(each.ink, [self.at(*point) for point in each.points]) for each in in_order]
        lines = [*shapes, *self._clearances(), *self._travel(), *self._overall()]
        lines += (label.frame(corner) for label, corner, _ in self.placed)
        overall = self.section.overall
        size = f"{self.lettering.words.phrase(overall.label)} {self.lettering.length(overall.head - overall.foot)}"
        middle = complex(_OVERALL - 6, self.y((overall.foot + overall.head) / 2))
        # Text comes last, as a fill over a letter would be taken for a forgery.
        texts = [svg.text(printable(size), middle, 0.5, upright=True)]
        for name, across, level in self.section.names:
            texts.append(svg.text(printable(self.lettering.words.phrase(name)), self.at(across, level), 0.5))
        texts += (text for label, corner, anchor in self.placed for text in label.texts(corner, anchor))
        ends = [
            complex(_WIDTH - 1, self.top + self.height),
            *(corner + label.size + 2j for label, corner, _ in self.placed),
        ]
        width, height = (round(1 + max(sides), 1) for sides in zip(*((e.real, e.imag) for e in ends), strict=True))
        spoken = printable(". ".join([title, size, *(label.spoken for label, _, _ in self.placed)]) + ".")
        # Long figures or words widen it, and it then shrinks as a whole.
        shown = f"{_WIDTH:g}pt", f"{height * _WIDTH / width:.1f}pt"
        return svg.picture(*shown, complex(width, height), spoken, [*lines, *texts])

    def _clearances(self) -> Iterator[str]:
        lanes = [self.at(each.across, 0).real for each in self.clearances]
        starts = spread(lanes, [label.size.real for label in self.row], 1, _WIDTH - 1, 1.5 * _GAP)
        edge, way = (self.top + self.height, 1) if self.downwards else (self.top, -1)
        for each, label, x, start in zip(self.clearances, self.row, lanes, starts, strict=True):
            ends = self.y(each.foot), self.y(each.head)
            if each.room and (least := self.readings[each][0]).is_least:
                head = min(each.foot + least.limit, self.section.top)
                corners = self.at(each.across - each.room / 2, each.foot), self.at(each.across + each.room / 2, head)
                yield ink.room(*corners, label.unmet)
            yield ink.dimension(x, *ends, label.unmet)
            near = edge + way * _FAN
            end = complex(start + label.size.real / 2, near - way * (not label.unmet))
            yield ink.leader([complex(x, ends[not self.downwards]), complex(x, edge + way * 2), end], label.unmet)
            self.placed.append((label, complex(start, near - label.size.imag * (not self.downwards)), 0.5))

    def _column(self) -> Iterator[tuple[float, Label]]:
        """The labels beside the chain, each with the height at which it points."""
        label, width = self.lettering.label, _WIDTH - _COLUMN - 1
        yield 0.0, label(self.section.datum, width)
        for each in self.section.travel:
            readings = self.readings.get(each, ())
            yield (each.foot + each.head) / 2, label(each.label, width, readings, each.head - each.foot)
        for each in filter(self.readings.__contains__, self.section.marks):
            yield each.foot + each.head, label(each.label, width, self.readings[each])

    def _travel(self) -> Iterator[str]:
        yield ink.level(self.at(1.09, 0))
        for each in self.section.travel:
            yield ink.step(_CHAIN, self.y(each.foot), self.y(each.head), self.at(0.95, 0).real, self._unmet(each))
        wanted = [self.y(height) for height, _ in self.column]
        starts = spread(wanted, [label.size.imag for _, label in self.column], self.top, self.top + self.height, _GAP)
        for (_, label), y, start in zip(self.column, wanted, starts, strict=True):
            end = complex(_COLUMN - (not label.unmet), start + 4.3)
            bends = complex(_CHAIN + 3, y), complex(_COLUMN - 3, end.imag)
            yield ink.leader([complex(_CHAIN, y), *bends, end], label.unmet)
            self.placed.append((label, complex(_COLUMN, start), 0.0))
        for each in filter(self.readings.__contains__, self.section.marks):
            yield ink.point(complex(_CHAIN, self.y(each.foot + each.head)), self._unmet(each))

    def _unmet(self, dimension: Dimension) -> bool:
        return not all(each.met for each in self.readings.get(dimension, ()))

    def _overall(self) -> Iterator[str]:
        ends = self.y(self.section.overall.foot), self.y(self.section.overall.head)
        yield ink.dimension(_OVERALL, *ends)
        for y in ends:
            yield ink.leader([complex(_OVERALL - 2, y), complex(_LEFT + 0.11 * _SPAN, y)], False)
