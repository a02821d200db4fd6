from math import atan, cos, pi, radians, sin

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import ModelError
from checker.mechanics.friction.draft_gear import Wedge, kinematic_ratio, ring_ratio, ring_stiffness, ring_stress

frictions = st.floats(0.01, 0.25)
wedges = st.builds(Wedge, st.floats(0.4, 0.9), st.floats(0, 0.4), st.floats(0, 0.1), frictions, frictions, frictions)


def equilibrium(wedge, sign):
    """The cone's force and the housing's normal force under a unit spring force, from the balance of one wedge."""

    def face(normal, slip, friction):
        return np.array(normal) + sign * friction * np.array(slip)

    a, b, g = wedge.cone_angle, wedge.plate_angle, wedge.housing_angle
    # Axial, then outward.
    cone = face((cos(a), sin(a)), (-sin(a), cos(a)), wedge.cone_friction)
    plate = face((-cos(b), sin(b)), (sin(b), cos(b)), wedge.plate_friction)
    housing = face((-sin(g), -cos(g)), (-cos(g), sin(g)), wedge.housing_friction)
    on_cone, on_housing = np.linalg.solve(np.column_stack([cone, housing]), plate / plate[0])
    return on_cone * cone[0], on_housing


@given(wedges)
def test_the_ratios_balance_the_forces_on_a_wedge(wedge):
    force, normal = equilibrium(wedge, 1)
    assert wedge.loading_ratio() == pytest.approx(force)
    assert wedge.normal_force(force, 3) == pytest.approx(normal / 3)
    assert wedge.unloading_ratio() == pytest.approx(equilibrium(wedge, -1)[0])


@given(wedges)
def test_the_normal_force_is_the_published_one(wedge):
    drag = wedge.housing_friction * cos(wedge.housing_angle) + sin(wedge.housing_angle)
    assert wedge.normal_force(1e6, 3) == pytest.approx((1e6 - 1e6 / wedge.loading_ratio()) / (3 * drag))


def test_a_smooth_parallel_housing_still_bears_the_wedges():
    assert Wedge(pi / 4, 0, 0, 0, 0, 0).normal_force(900, 3) == pytest.approx(300)


@pytest.mark.parametrize("housing_friction", [1, 1 - 1e-12, 1.2])
def test_a_jammed_gear_has_no_ratio(housing_friction):
    with pytest.raises(ModelError, match="jams"):
        Wedge(pi / 4, 0.2, 0, 0, 0.2, housing_friction).loading_ratio()


def test_a_cone_past_90_degrees_jams_although_the_formula_has_a_value():
    with pytest.raises(ModelError, match="jams"):
        Wedge(radians(70), 0.2, 0.03, 0.4, 0.25, 0.3).loading_ratio()


def test_wedges_and_rings_that_lock_have_no_ratio():
    with pytest.raises(ModelError, match="lock on the plate"):
        kinematic_ratio(0.5, radians(60) + atan(0.6), 0.1)
    with pytest.raises(ModelError, match="rings lock"):
        ring_ratio(pi / 4, 1)


@given(st.floats(0.1, 0.5), frictions, st.integers(2, 60))
def test_the_rings_store_the_work_of_a_frictionless_stack(taper, friction, contacts):
    modulus, travel, rings = 2e11, 0.05, [(0.09, 4e-4), (0.08, 3e-4)]
    stiffness = ring_stiffness(taper, modulus, contacts, *rings)
    force = stiffness * ring_ratio(taper, friction) * travel
    # Each contact has half an outer and half an inner ring.
    stored = sum(ring_stress(force, a, taper, friction) ** 2 / (2 * modulus) * pi * r * a for r, a in rings) * contacts
    assert stored == pytest.approx(stiffness * travel**2 / 2)
