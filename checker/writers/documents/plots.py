"""A plot as SVG. Lines differ in their dashes too, so that they can be told apart in black and white."""

from __future__ import annotations

import io
import threading
import warnings
from itertools import cycle
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

import numpy as np
from numpy.typing import NDArray

from checker.errors import printable
from checker.records import Axis, Plot
from checker.units import UnitSystem, figure
from checker.units.symbols import Unit
from checker.writers.documents.printing import FONTS, font_file

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_Samples = NDArray[np.float64]

_POINTS = 8
_SETTINGS: dict[Any, Any] = {
    "font.size": _POINTS,
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "buffercheck",
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.linewidth": 0.6,
    "axes.xmargin": 0.02,
    "axes.ymargin": 0.08,
    "grid.color": "#dddddd",
    "grid.linewidth": 0.5,
    "xtick.bottom": False,
    "ytick.left": False,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "legend.frameon": False,
    "legend.handlelength": 3,
}
_INKS = ("#14406e", "#b35900", "#1d6b45", "#6a3d8f", "#555555")
_DASHES: tuple[Any, ...] = ("-", (0, (5, 1.5)), (0, (1, 1)), (0, (5, 1.5, 1, 1.5)))
_LIMIT_INK = "#a01818"
_LIMIT_DASHES = ((0, (8, 3)), (0, (2, 2)), (0, (8, 2, 2, 2)), (0, (8, 2, 1, 2, 1, 2)))
_SHADES = ("#e6edf5", "#f7e8d5")

# In inches.
_AXES_HEIGHT, _LEFT, _RIGHT, _ABOVE, _BELOW, _LEGEND_ROW, _LETTER = 1.95, 0.75, 0.25, 0.1, 0.45, 0.175, 0.068
_ANCHORS = {"middle": 0.5, "end": 1.0}
_BINS = 600
_LONGEST_LABEL = 80
# Matplotlib's settings are global.
_DRAWING = threading.Lock()


def plot_svg(plot: Plot, units: UnitSystem = "si", *, width: float = 7.0) -> str:
    """The axes and the legend, `width` inches wide. The title and the caption are the caller's to print."""
    import matplotlib
    from matplotlib.backends.backend_svg import FigureCanvasSVG
    from matplotlib.figure import Figure

    x_label, y_label, *legend = lettering(plot, units)
    columns = max(1, min(3, int((width - _LEFT) / (_LETTER * max(map(len, legend), default=0) + 0.65))))
    below = _BELOW + _LEGEND_ROW * -(-len(legend) // columns) + 0.05
    height = below + _AXES_HEIGHT + _ABOVE
    # A user's own matplotlibrc must not change a document.
    stock = {key: matplotlib.rcParamsDefault[key] for key in matplotlib.rcParamsDefault if key != "backend"}
    with _DRAWING, matplotlib.rc_context(stock | _SETTINGS), warnings.catch_warnings():
        # The letters are drawn by whatever shows the SVG, with its own fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        sheet = Figure((width, height), frameon=False)
        axes = sheet.add_axes((_LEFT / width, below / height, 1 - (_LEFT + _RIGHT) / width, _AXES_HEIGHT / height))
        marks = _draw(axes, plot, units)
        _letter(axes, x_label, y_label, width)
        if any(line.filled for line in plot.lines):
            axes.set_ylim(bottom=0)
            axes.locator_params("y", integer=True)
        corner = (_LEFT / width if columns > 1 else 0.02, (below - _BELOW) / height)
        sheet.legend(marks, legend, loc="upper left", bbox_to_anchor=corner, ncols=columns, borderaxespad=0)
        drawing = io.BytesIO()
        FigureCanvasSVG(sheet).print_svg(drawing, metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))  # type: ignore[no-untyped-call]
        return _for_inlining(drawing.getvalue(), plot.title)


def lettering(plot: Plot, units: UnitSystem) -> list[str]:
    """The labels of the two axes, then those of the legend."""
    axes = zip((plot.x, plot.y), _scales(plot, units), strict=True)
    labels = [f"{axis.label} [{symbol}]" if symbol else axis.label for axis, (symbol, _) in axes]
    labels += (mark.label for marks in (plot.lines, plot.levels, plot.windows) for mark in marks)
    return [printable(label if len(label) <= _LONGEST_LABEL else f"{label[:_LONGEST_LABEL]}…") for label in labels]


def _scales(plot: Plot, units: UnitSystem) -> list[tuple[str, Unit]]:
    def scale(axis: Axis, columns: list[Any]) -> tuple[str, Unit]:
        sizes = np.abs(np.concatenate([[0.0], *columns]))
        return axis.kind.display(float(sizes[np.isfinite(sizes)].max()), units)

    heights = [*(line.y for line in plot.lines), [level.y for level in plot.levels]]
    return [scale(plot.x, [line.x for line in plot.lines]), scale(plot.y, heights)]


def _draw(axes: Axes, plot: Plot, units: UnitSystem) -> list[Any]:
    """Returns the marks in the order of the legend."""
    across, up = (np.vectorize(unit.from_si, otypes=[float]) for _, unit in _scales(plot, units))
    marks: list[Any] = []
    inks, dashes, markers = cycle(_INKS), cycle(_DASHES), cycle("osD^")
    for line in plot.lines:
        x, y = thinned(np.asarray(line.x, float), np.asarray(line.y, float))
        if line.filled:
            marks += axes.fill(across(x), up(y), facecolor=next(inks), edgecolor="white", linewidth=0.6)
        elif len(x) == 1:
            marks += axes.plot(across(x), up(y), next(markers), color="black", markersize=5, zorder=3)
        else:
            marks += axes.plot(across(x), up(y), color=next(inks), linestyle=next(dashes), linewidth=1.3)
    for level, dash in zip(plot.levels, cycle(_LIMIT_DASHES)):
        marks.append(axes.axhline(float(up(level.y)), color=_LIMIT_INK, linestyle=dash, linewidth=0.9))
    for window, shade in zip(plot.windows, cycle(_SHADES)):
        start, end = across([window.start, window.end])
        marks.append(axes.axvspan(start, end, facecolor=shade, edgecolor="#999999", linewidth=0.4, zorder=0))
    if plot.levels:
        # Matplotlib leaves no room around a level that falls just inside the limits that it had.
        axes.update_datalim([(0, float(up(level.y))) for level in plot.levels], updatex=False)
        axes.autoscale_view()
    return marks


def _letter(axes: Axes, x_label: str, y_label: str, width: float) -> None:
    """With places and counts fixed, Matplotlib need not measure the text, which would double its time."""
    from matplotlib.ticker import MaxNLocator

    axes.set_facecolor("none")
    axes.set_title("", y=1)
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.xaxis.set_label_coords(0.5, -0.24 / _AXES_HEIGHT)
    axes.yaxis.set_label_coords(-(_LEFT - 0.2) / (width - _LEFT - _RIGHT), 0.5)
    for axis, ticks in ((axes.xaxis, round(width)), (axes.yaxis, 6)):
        axis.set_major_locator(MaxNLocator(ticks, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(lambda number, _: figure(round(number, 12), 6).replace("-", "−"))


def thinned(x: _Samples, y: _Samples) -> tuple[_Samples, _Samples]:
    """Few enough points to draw. Each stretch keeps its extremes, so that no peak is lost.

    >>> x = np.arange(100_000.0)
    >>> kept_x, kept_y = thinned(x, np.where(x == 31_415, 9.0, 0.0))
    >>> len(kept_x) < 2500, float(kept_x[kept_y.argmax()])
    (True, 31415.0)
    """
    if len(x) <= 4 * _BINS:
        return x, y
    size = -(-len(x) // _BINS)
    kept = [np.array([0, len(x) - 1])]
    for column in (x, y):
        stretches = np.pad(column, (0, -len(x) % size), "edge").reshape(-1, size)
        kept += (size * np.arange(len(stretches)) + found for found in (stretches.argmin(1), stretches.argmax(1)))
    positions = np.unique(np.concatenate(kept))
    return x[positions], y[positions]


def _for_inlining(svg: bytes, title: str) -> str:
    """Without what would clash in a page: a style sheet, style attributes, and the same ids in every plot."""
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        for declaration in filter(str.strip, element.attrib.pop("style", "").split(";")):
            name, _, value = map(str.strip, declaration.partition(":"))
            if not name.startswith("font"):
                element.set(name, value)
    _draw_in_place(root)
    root[:] = _ungrouped(root)
    root.attrib |= {
        "xmlns": "http://www.w3.org/2000/svg",
        "role": "img",
        "aria-label": printable(title),
        "font-family": "Report Sans, DejaVu Sans, Verdana, sans-serif",
        "font-size": str(_POINTS),
        "stroke-linejoin": "round",
    }
    return ElementTree.tostring(root, encoding="unicode")


def _draw_in_place(root: ElementTree.Element) -> None:
    """In a PDF, a shape used by reference or an anchored text would be a picture: `verify` takes none."""
    from matplotlib.font_manager import get_font

    shapes = {f"#{path.get('id')}": path.get("d", "") for path in root.iter("path")}
    for marker in list(root.iter("use")):
        shape = shapes[marker.attrib.pop("{http://www.w3.org/1999/xlink}href")]
        marker.tag = "path"
        marker.attrib |= {"d": shape, "transform": f"translate({marker.attrib.pop('x')} {marker.attrib.pop('y')})"}
    font = get_font(font_file(FONTS["normal"]))
    font.set_size(_POINTS, 72)
    for text in root.iter("text"):
        if share := _ANCHORS.get(text.attrib.pop("text-anchor", "")):
            width = sum(font.load_char(ord(letter)).linearHoriAdvance for letter in text.text or "") / 65536
            text.set("x", f"{float(text.get('x', 0)) - share * width:.2f}")


def _ungrouped(parent: ElementTree.Element) -> list[ElementTree.Element]:
    children = []
    for child in parent:
        if child.tag == "g" and set(child.attrib) <= {"id"}:
            children += _ungrouped(child)
        elif child.find("style") is None:
            children.append(child)
    return children
