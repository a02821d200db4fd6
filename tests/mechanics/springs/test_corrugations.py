import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import ModelError
from checker.mechanics.springs import corrugations as c

HEIGHT, PITCH, ONE = 1e-3, 0.03, 3.5e6


def damper(layout, preload, amplitude, *, friction=0.15, count=6, smooth=9):
    smooth = 0 if layout == "strip" else smooth
    stiffness, share = c.pack_stiffness(ONE, count, smooth), c.friction_share(friction, count, HEIGHT, PITCH)
    return c.Damper(layout, HEIGHT, count, smooth, stiffness, share, friction, preload, amplitude)


@st.composite
def dampers(draw, friction=None):
    layout = draw(st.sampled_from(["strip", "pack", "two_sided", "ring"]))
    smooth = 0 if layout == "strip" else draw(st.integers(0, 9))
    deepest = draw(st.floats(0.1, 1)) * HEIGHT * (smooth + (0.5 if layout == "ring" else 1))
    amplitude = deepest * draw(st.floats(0.05, 0.5 if layout == "ring" else 1))
    count = draw(st.integers(4, 20))
    friction = draw(st.floats(0.02, 0.5)) if friction is None else friction
    return damper(layout, deepest - amplitude, amplitude, friction=friction, count=count, smooth=smooth)


def written_out(d, u, sign):
    """The force laws as the manual prints them, one for each layout."""
    n, k, f, mu = d.corrugations, d.smooth_strips, d.height, d.friction
    stiffness, rub, nest = ONE * n / (2 * k + 1), mu * n * math.pi**2 / (4 * PITCH), (2 * k + 1) * f / 2

    def pack(y, sign):
        z = y - nest
        nested = (stiffness * nest + (2 * k + 1) * ONE * n * z) * (1 + sign * rub * (f / 2 - z))
        return np.where(z > 0, nested, stiffness * np.maximum(y, 0) * (1 + sign * rub * f / 2))

    y = d.preload + u
    return {
        "strip": stiffness * np.maximum(y, 0) * (1 + sign * rub * (f - y)),
        "pack": pack(y, sign),
        "two_sided": pack(y, sign) - pack(d.preload - u, -sign),
        "ring": stiffness * (u / 2 + sign * mu * d.preload * (2 / math.pi + math.pi * n * f / (8 * PITCH))),
    }[d.layout]


@given(dampers())
def test_the_closed_forms_are_the_area_and_extremes_of_the_force_laws(d):
    u = np.linspace(-d.amplitude, d.amplitude, 20_001)
    upper, lower = written_out(d, u, 1), written_out(d, u, -1)
    cycle = c.cycle(d)
    assert cycle.energy == pytest.approx(np.trapezoid(upper - lower, u), rel=1e-5)
    assert cycle.max_force == pytest.approx(upper.max())
    assert cycle.secant_stiffness == pytest.approx((upper.max() - lower.min()) / (2 * d.amplitude))


@given(dampers())
def test_the_plotted_loop_is_closed_and_encloses_the_closed_form(d):
    offsets, forces = c.loop(d, points=601)
    assert (offsets[0], forces[0]) == (offsets[-1], forces[-1])
    assert np.trapezoid(forces, offsets) == pytest.approx(c.cycle(d).energy, rel=2e-3)


@given(dampers(friction=0.0))
def test_no_friction_means_no_loss(d):
    offsets, forces = c.loop(d)
    assert c.cycle(d).energy == c.cycle(d).loss_factor == 0
    assert np.trapezoid(forces, offsets) == pytest.approx(0, abs=1e-9)


def test_an_open_pack_by_hand():
    pack = c.Damper("pack", HEIGHT, 6, 9, stiffness=1e6, share=0.1, friction=0.4, preload=4e-3, amplitude=2e-3)
    # From 2 mm at 0.9 kN/mm to 6 mm at 1.1 kN/mm; the area is 4·K·ε·a·δ.
    cycle = c.cycle(pack)
    assert (cycle.energy, cycle.min_force, cycle.max_force) == pytest.approx((3.2, 1800, 6600))
    assert (cycle.secant_stiffness, cycle.loss_factor) == pytest.approx((1.2e6, 3.2 / (4.8 * math.pi)))


def test_a_strip_by_hand():
    assert c.bending_stress(2e11, 1e-3, 0.03, 0.5e-3) == pytest.approx(1096.6e6, rel=1e-4)
    assert c.sticking_stiffness(1e6, height=2e-3, thickness=0.5e-3, deflection=1e-3) == pytest.approx(7e6)
    assert c.strip_deflection(1.9e-3, HEIGHT, 9) == pytest.approx(0.1e-3)
    assert c.strip_deflection(c.flat_deflection(HEIGHT, 9), HEIGHT, 9) == pytest.approx(HEIGHT)
    assert c.strip_deflection(0.8e-3, HEIGHT, 0) == pytest.approx(0.8e-3)


@pytest.mark.parametrize(
    ("outside", "cause"),
    [
        (damper("strip", 0.6e-3, 0.5e-3), "past flat"),
        (damper("two_sided", 6e-3, 4.1e-3), "past flat"),
        (damper("ring", 4e-3, 1e-3, count=3), "at least 4"),
        (damper("ring", 1e-3, 1.1e-3), "lifts off"),
        (damper("ring", 8e-3, 1.6e-3), "gaps"),
        (damper("pack", 4e-3, 1e-3, friction=0.5, count=49), "outweighs"),
        (damper("ring", 4e-3, 1e-3, friction=0.5, count=49), "outweighs"),
        (damper("strip", 0.8e-3, 0.2e-3, friction=0.5, count=25), "outweighs"),
    ],
)
def test_outside_its_range_the_model_has_no_answer(outside, cause):
    for answer in (c.cycle, c.loop):
        with pytest.raises(ModelError, match=cause):
            answer(outside)


def test_the_edges_of_a_rings_range_are_inside_it():
    ring = damper("ring", 4.75e-3, 4.75e-3, count=4)
    assert c.cycle(ring).energy == pytest.approx(4 * c.cycle(ring._replace(amplitude=4.75e-3 / 4)).energy)
