import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.errors import ModelError
from checker.mechanics.friction.arch_frame import MOST_SAMPLES, Frame, greatest_side_force, simulate

FRAME = Frame(110, 1.5e6, 3e3, 190, 20e6, 8e3, holding_force=195e3, sliding_force=160e3)
TIMES = [0, 0.05, 0.1, 0.15, 0.3]
BURST = [0, 420e3, 420e3, 100e3, 100e3]


def small_steps(f, times, loads, end, step=4e-6):
    """Euler's method with friction as an impulse: greatest and last slip, peak force in the joint and the sides."""
    y1 = y2 = v1 = v2 = slip = force = side = 0.0
    stuck = forward = True
    for load in np.interp(np.arange(step / 2, end, step), times, loads).tolist():
        link = f.roof_stiffness * (y2 - y1) + f.roof_damping * (v2 - v1)
        v2 += step * (load - link) / f.roof_mass
        v1 += step * (link - f.side_stiffness * y1 - f.side_damping * v1) / f.side_mass
        friction = (v2 - v1) / step / (1 / f.roof_mass + 1 / f.side_mass)
        stuck = abs(friction) <= (f.holding_force if stuck or (friction > 0) != forward else f.sliding_force)
        forward = friction > 0
        if not stuck:
            friction = math.copysign(f.sliding_force, friction)
        v2 -= step * friction / f.roof_mass
        v1 += step * friction / f.side_mass
        y1, y2 = y1 + step * v1, y2 + step * v2
        slip, force = max(slip, abs(y2 - y1)), max(force, abs(link + friction))
        side = max(side, abs(f.side_stiffness * y1 + f.side_damping * v1))
    return slip, y2 - y1, force, side


@pytest.mark.parametrize(
    ("frame", "times", "loads"),
    [
        (FRAME, TIMES, BURST),
        (FRAME, [0], [150e3]),
        (FRAME, [0, 0.02, 0.02, 0.1, 0.1 + 1e-10], [0, 300e3, -500e3, -500e3, 0]),
        (replace(FRAME, sliding_force=195e3), TIMES, BURST),
        (replace(FRAME, sliding_force=60e3, roof_damping=0), TIMES, BURST),
        (replace(FRAME, side_damping=2 * math.sqrt(300 * 20e6)), TIMES, BURST),
        (replace(FRAME, roof_damping=50e3), [0, 0.01], [0, 400e3]),
    ],
    ids=["burst", "sudden", "reversal", "one friction", "slides back", "critical damping", "creep"],
)
def test_agrees_with_small_steps(frame, times, loads):
    motion = simulate(frame, times, loads)
    side = greatest_side_force(motion, frame.side_stiffness, frame.side_damping)
    found = (motion.max_slip, motion.final_slip, motion.max_joint_force, side)
    assert found == pytest.approx(small_steps(frame, times, loads, end=0.4), rel=3e-3)


frames = st.builds(
    lambda m2, k2, c2, m1, k1, c1, hold, share: Frame(m2, k2, c2, m1, k1, c1, hold, hold * share),
    *(st.floats(*span) for span in [(50, 500), (5e5, 5e6), (0, 6e4), (50, 500), (5e6, 5e7), (8e3, 1e5)]),
    st.floats(50e3, 300e3),
    st.floats(0.5, 1),
)


@settings(max_examples=15)
@given(frames, st.lists(st.floats(-2e5, 6e5), min_size=3, max_size=3))
def test_the_energy_balances(f, peaks):
    loads = [0, 400e3, *peaks]
    t = np.linspace(0, 0.4, 8001)
    y1, y2 = simulate(f, TIMES, loads).displacements(t)
    slip = y2 - y1
    v1, v2 = np.gradient(y1, t, edge_order=2), np.gradient(y2, t, edge_order=2)
    work = np.trapezoid(np.interp(t, TIMES, loads), y2)
    springs = f.side_stiffness * y1[-1] ** 2 + f.roof_stiffness * slip[-1] ** 2
    held = (springs + f.side_mass * v1[-1] ** 2 + f.roof_mass * v2[-1] ** 2) / 2
    damped = np.trapezoid(f.side_damping * v1**2 + f.roof_damping * (v2 - v1) ** 2, t)
    rubbed = f.sliding_force * abs(np.diff(slip)).sum()
    assert held + damped + rubbed == pytest.approx(work, rel=1e-3)


def test_without_friction_the_joint_gives_all_its_slip_back():
    motion = simulate(replace(FRAME, holding_force=0, sliding_force=0), [0, 0.05, 0.1], [0, 300e3, 0])
    assert motion.max_slip > 0.1
    assert motion.final_slip == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(("load", "slip"), [(194e3, 0), (196e3, 2 * 35e3 / 1.5e6)])
def test_a_slow_load_breaks_the_joint_away_at_the_holding_force(load, slip):
    rigid_sides = replace(FRAME, roof_damping=0, side_stiffness=1e11, side_damping=1e6)
    assert simulate(rigid_sides, [0, 3600], [0, load]).max_slip == pytest.approx(slip, rel=1e-3)


def test_a_load_that_grows_for_a_day_slides_the_joint_steadily():
    motion = simulate(replace(FRAME, sliding_force=195e3), [0, 86400], [0, 345e3])
    assert (motion.max_slip, motion.max_joint_force) == pytest.approx((0.1, 345e3), rel=1e-5)


def test_the_last_load_is_held_until_the_frame_is_still():
    motion = simulate(FRAME, [0, 0.001], [0, 420e3])
    assert motion.max_slip == pytest.approx(simulate(FRAME, [0, 0.001, 5], [0, 420e3, 420e3]).max_slip)
    assert motion.displacements(np.array([motion.end]))[0] == pytest.approx(420e3 / 20e6, rel=0.01)


def test_sampling_the_same_history_finely_changes_nothing():
    t = np.linspace(0, 0.3, 601)
    fine, coarse = simulate(FRAME, t.tolist(), np.interp(t, TIMES, BURST).tolist()), simulate(FRAME, TIMES, BURST)
    assert (fine.max_slip, fine.max_joint_force) == pytest.approx((coarse.max_slip, coarse.max_joint_force))


@pytest.mark.parametrize("damping", [0, 1e-3])
def test_a_frame_that_rings_on_has_no_answer(damping):
    with pytest.raises(ModelError, match="does not settle"):
        simulate(replace(FRAME, side_damping=damping, roof_damping=damping), TIMES, BURST)


def test_endless_sliding_to_and_fro_runs_out_of_work():
    with pytest.raises(ModelError, match="work allowed"):
        simulate(Frame(110, 1.5e6, 0, 190, 20e6, 0, holding_force=1, sliding_force=1), TIMES, BURST)


def test_too_long_a_history_has_no_answer():
    with pytest.raises(ModelError, match="samples"):
        simulate(FRAME, range(MOST_SAMPLES + 1), [1e5] * (MOST_SAMPLES + 1))
