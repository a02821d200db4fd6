import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.mechanics.friction import bolts


@pytest.mark.parametrize(("diameter", "pitch", "tabled"), [(10, 1.5, 58.0), (16, 2, 157), (24, 3, 353), (30, 3.5, 561)])
def test_stress_areas_are_those_of_the_thread_tables(diameter, pitch, tabled):
    assert bolts.stress_area(diameter, pitch) == pytest.approx(tabled, rel=3e-3)


def test_diameters_of_an_m24_thread():
    assert bolts.pitch_diameter(24, 3) == pytest.approx(24 - 0.649519 * 3)
    assert bolts.root_diameter(24, 3) == pytest.approx(24 - 1.226869 * 3)


def test_a_usual_clamp_bolt_is_within_the_measured_74_to_85_kn():
    assert 74e3 < bolts.tension(400, 0.024, 0.003, 0.036, 0.16, 0.16) < 85e3


@given(st.floats(10, 2000), st.floats(0.001, 0.004))
def test_without_friction_all_the_work_of_a_turn_stretches_the_bolt(torque, pitch):
    assert bolts.tension(torque, 0.024, pitch, 0.036, 0, 0) * pitch == pytest.approx(2 * math.pi * torque)


@given(st.floats(0.05, 0.25), st.floats(0.05, 0.25))
def test_tension_agrees_with_the_workshop_formula(thread, nut):
    lever = 0.16 * 0.003 + 0.58 * 0.022051 * thread + 0.015 * nut
    assert bolts.tension(400, 0.024, 0.003, 0.036, thread, nut) == pytest.approx(400 / lever, rel=0.01)


def test_tightening_stress_by_hand():
    # σ = 100 kN/352.5 mm² = 283.7 MPa. The thread takes 253.5 N·m, on π·21.185³/16 = 1867 mm³: τ = 135.8 MPa.
    assert bolts.tightening_stress(100e3, 0.024, 0.003, 0.16) == pytest.approx(368.5e6, rel=1e-3)
