import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.polynomial import Legendre
from numpy.polynomial.legendre import leggauss

from checker.mechanics.springs import plates


@pytest.mark.parametrize(
    ("ratio", "handbook"), [(1.25, 0.341), (1.5, 0.519), (2, 0.672), (3, 0.734), (4, 0.724), (5, 0.704)]
)
def test_deflection_agrees_with_the_handbooks(ratio, handbook):
    outer, thickness, modulus = 0.1, 0.004, 2e11
    compliance = plates.compliance(outer / ratio, outer, thickness, modulus, 0.3)
    assert compliance * modulus * thickness**3 / outer**2 == pytest.approx(handbook, abs=6e-4)


def least_energy(inner, poisson):
    """Ritz's method for a plate of unit radius, rigidity and load: the bore's deflection and hoop moment."""
    shapes = [Legendre.basis(k, domain=[inner, 1]) - 1 for k in range(1, 20)]
    nodes, weights = leggauss(60)
    r = inner + (nodes + 1) * (1 - inner) / 2
    area = weights * (1 - inner) * math.pi * r
    radial, hoop = np.array([s.deriv(2)(r) for s in shapes]), np.array([s.deriv()(r) / r for s in shapes])
    stiffness = (radial * area) @ (radial + poisson * hoop).T + (hoop * area) @ (hoop + poisson * radial).T
    shares = np.linalg.solve(stiffness, [s(inner) for s in shapes])
    w = sum(s * share for s, share in zip(shapes, shares, strict=True))
    return w(inner), -(w.deriv()(inner) / inner + poisson * w.deriv(2)(inner))


@pytest.mark.parametrize(("inner", "poisson"), [(0.25, 0.3), (0.5, 0.2), (0.9, 0.45)])
def test_deflection_and_stress_agree_with_the_shape_of_least_energy(inner, poisson):
    deflection, moment = least_energy(inner, poisson)
    assert plates.compliance(inner, 1, 1, 12 * (1 - poisson**2), poisson) == pytest.approx(deflection, rel=1e-6)
    assert plates.bore_stress(1, inner, 1, 1, poisson) == pytest.approx(6 * moment, rel=1e-4)


@pytest.mark.parametrize(("thickness", "percent"), [(0.015, 2), (0.030, 9)])
def test_shear_adds_little_only_to_thin_plates(thickness, percent):
    plate = (0.03, 0.081, thickness, 2.11e11, 0.3)
    assert round(100 * plates.shear_compliance(*plate) / plates.compliance(*plate)) == percent


def test_a_stack_stiffens_as_its_plates_meet_their_stops():
    groups = [plates.Group(4, 2e-9, gap=1e-4), plates.Group(2, 1e-9, gap=3e-4)]
    assert plates.stack_stiffness(groups) == pytest.approx(1e8)
    assert plates.solid_load(groups) == pytest.approx(300e3)
    deflections = [plates.stack_deflection(groups, load) for load in (50e3, 100e3, 300e3, 900e3)]
    assert deflections == pytest.approx([0.5e-3, 0.6e-3, 1e-3, 1e-3])
    assert [group.bending_load(100e3) for group in groups] == pytest.approx([50e3, 100e3])


def test_a_plate_without_a_stop_never_goes_solid():
    assert plates.solid_load([plates.Group(4, 2e-9, gap=1e-4), plates.Group(1, 1e-9)]) == math.inf


@given(st.lists(st.tuples(st.integers(1, 30), st.floats(1e-10, 1e-7), st.floats(1e-5, 1e-2)), min_size=1, max_size=4))
def test_a_solid_stack_has_used_every_gap(rows):
    groups = [plates.Group(*row) for row in rows]
    assert plates.stack_deflection(groups, plates.solid_load(groups)) == pytest.approx(sum(n * g for n, _, g in rows))
