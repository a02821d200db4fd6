"""The plots and drawings of one sheet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from checker.findings.calculation.sheet import Sheet
from checker.findings.charts import explaining
from checker.records import Plot
from checker.writers.documents.certificate.prose import Prose
from checker.writers.documents.plots import plot_svg

# Of a row of plots, in inches.
_WIDTH, _HEIGHT = 7.0, 1.7


class Figures:
    def __init__(self, sheet: Sheet, prose: Prose) -> None:
        self._sheet, self._prose = sheet, prose
        modelled = any(quantity.origin == "modelled" for quantity in sheet.quantities)
        self.plots = explaining(sheet.result, prose.units, own=modelled and not sheet.part)

    @cached_property
    def sections(self) -> list[dict[str, str]]:
        if not self._sheet.result.design.absorber.physics.sections:
            return []
        from checker.writers.documents.sections import section_figures

        return section_figures(self._sheet.result, self._prose.units, self._prose.words)

    def drawn(self, chosen: Sequence[Plot]) -> list[dict[str, str]]:
        """They stand two to a row, and the last may have its own."""
        prose, found, plots = self._prose, [], [self._worded(plot) for plot in chosen]
        for plot in plots:
            width = _WIDTH if plot is plots[-1] and len(plots) % 2 else _WIDTH / 2 - 0.05
            svg = plot_svg(plot, prose.units, width=width, height=_HEIGHT)
            found.append({"title": plot.title, "caption": prose.text(plot.caption), "svg": svg})
        return found

    def _worded(self, plot: Plot) -> Plot:
        def worded(mark: Any) -> Any:
            name, colon, value = mark.label.rpartition(": ")
            return replace(mark, label=f"{self._prose.text(name)}{colon}{self._prose.text(value)}")

        marks: dict[str, Any] = {key: tuple(map(worded, getattr(plot, key))) for key in ("lines", "levels", "windows")}
        return replace(plot, title=self._prose.text(plot.title), x=worded(plot.x), y=worded(plot.y), **marks)
