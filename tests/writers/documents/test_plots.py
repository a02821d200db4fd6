import re
from xml.etree import ElementTree

import numpy as np
import pytest

from checker.records import Axis, Level, Line, Plot, Window
from checker.units import FORCE, LENGTH, NUMBER
from checker.writers.documents.plots import lettering, plot_svg
from checker.writers.documents.plots.scales import scale
from checker.writers.documents.plots.svg import FONT_SIZE, width_of

AXES = Axis("Stroke", LENGTH), Axis("Force", FORCE)
SPRING = Line("Spring", [0, 0.1], [37e3, 39e3])


def drawn(*lines, axes=AXES, levels=(), windows=(), **options):
    return ElementTree.fromstring(plot_svg(Plot("Title", *axes, lines, levels, windows), **options))


def texts(root):
    return [text.text for text in root.findall("{*}text")]


def corners(path):
    return np.array(re.findall(r"[ML](\S+) ([^MLZ]+)", path.get("d")), float)


def pens(root, width):
    return root.findall(f"{{*}}path[@stroke-width='{width}']")


def read_off(root):
    """The first line's corners, as a reader would take them from the numbers on the axes."""
    numbers = root.findall("{*}text")
    x_end, y_end = (place for place, text in enumerate(numbers) if "[" in text.text)
    xs = [(float(t.get("x")) + width_of(t.text) / 2, t.text) for t in numbers[:x_end]]
    ys = [(float(t.get("y")) - 0.36 * FONT_SIZE, t.text) for t in numbers[x_end + 1 : y_end]]
    fits = [np.polyfit([at for at, _ in axis], [float(n.replace("−", "-")) for _, n in axis], 1) for axis in (xs, ys)]
    return [np.polyval(fit, column) for fit, column in zip(fits, corners(pens(root, 1.3)[0]).T, strict=True)]


@pytest.mark.parametrize(("units", "x", "y"), [("si", [0, 100], [37, 39]), ("us", [0, 3.937], [8318, 8768])])
def test_a_line_stands_where_the_axes_say(units, x, y):
    across, up = read_off(drawn(SPRING, units=units))
    assert across == pytest.approx(x, abs=0.01)
    assert up == pytest.approx(y, rel=1e-3)


def test_heights_start_from_zero_and_reach_past_every_limit():
    words = texts(drawn(SPRING, levels=(Level("Limit", 95e3),)))
    heights = words[words.index("Stroke [mm]") + 1 : words.index("Force [kN]")]
    assert (heights[0], heights[-1]) == ("0", "100")


def test_a_peak_of_one_sample_in_a_million_is_drawn():
    force = np.zeros(1_000_000)
    force[314_159] = 9e3
    across, up = read_off(drawn(Line("Trace", np.linspace(0, 1, len(force)), force)))
    assert len(up) < 10
    assert (across[up.argmax()], up.max()) == pytest.approx((314.159, 9), rel=1e-3)


def test_a_loop_that_returns_along_itself_keeps_its_far_end():
    across, _ = read_off(drawn(Line("Loop", [0, 0.1, 0.05], [0, 2e3, 1e3])))
    assert across == pytest.approx([0, 100, 50], abs=0.01)


def test_counts_have_whole_numbers():
    root = drawn(Line("Bars", [1, 2], [1, 2]), axes=(Axis("Cycle", NUMBER), Axis("Records", NUMBER)))
    assert texts(root) == ["1", "2", "Cycle", "0", "1", "2", "Records", "Bars"]


def test_lines_and_limits_differ_without_their_colour():
    root = drawn(*[SPRING] * 6, levels=tuple(Level("Limit", 1e3 * n) for n in range(6)))
    assert len({path.get("stroke-dasharray") for path in pens(root, 1.3) + pens(root, 0.8)}) == 12


def test_text_stays_text_in_order_and_within_a_small_plot():
    label = '</text><script>alert("&")</script>\x1b ' + "W" * 90
    plot = Plot(label, Axis(label, LENGTH), AXES[1], (Line(label, [0.1], [1]),), (), (Window(label, 0, 1),))
    root = ElementTree.fromstring(plot_svg(plot, width=3.4, height=2))
    assert {each.tag.rpartition("}")[2] for each in root.iter()} == {"svg", "title", "path", "text"}
    words = "".join(text for text in texts(root) if not re.fullmatch(r"[\d.]+", text))
    assert words.replace(" ", "") == "".join(lettering(plot, "si")).replace(" ", "")
    assert root.get("width") == "244.8pt"
    for text in root.findall("{*}text[@x]"):
        assert 0 <= float(text.get("x")) <= 244.8 - width_of(text.text)
        assert float(text.get("y")) < float(root.get("height").removesuffix("pt"))


@pytest.mark.parametrize("values", [[], [np.nan], [np.nan, np.inf], [0, 0], [5, 5], [-3, -3], [1e-30, 1e30]])
def test_any_values_can_be_drawn(values):
    drawing = plot_svg(Plot("Title", *AXES, (Line("Line", values, values),)))
    assert ">Line<" in drawing
    assert not re.search("nan|inf", drawing)


def test_a_scale_holds_its_values_and_has_distinct_numbers():
    random = np.random.default_rng(1)
    for _ in range(2000):
        low, high = np.sort(random.normal(size=2) * 10.0 ** random.integers(-6, 9, 2)).tolist()
        found = scale(low, high, int(random.integers(0, 11)))
        assert found.low <= low < high <= found.high
        assert 2 <= len(set(found.numbers)) == len(found.ticks) <= 13
