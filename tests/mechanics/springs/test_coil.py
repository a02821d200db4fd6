import pytest

from checker.errors import ModelError
from checker.mechanics.springs.coil import buckling_deflection, coil_rate, shear_stress


def test_rate_and_stress_by_hand():
    # 80,000 × 10⁴ / (8 × 80³ × 10) N/mm; ψ = 7.75/7 + 0.615/8 = 1.18402 on 8 × 1,000 × 80 / (π × 10³) N/mm².
    assert coil_rate(80e9, 0.01, 0.08, 10) == pytest.approx(19531.25)
    assert shear_stress(1000, 0.01, 0.08) == pytest.approx(1.18402 * 203.718e6, rel=1e-5)


def test_stable_up_to_the_textbook_slenderness():
    # Steel between pinned ends is stable below L/D = π·√(0.6/0.9) = 2.565, where it buckles at 0.5/0.6 of its length.
    assert buckling_deflection(0.256, 0.1, 80e9, 200e9, 1) is None
    assert buckling_deflection(0.25651, 0.1, 80e9, 200e9, 1) == pytest.approx(0.25651 / 1.2, rel=2e-3)


def test_swapped_moduli_have_no_answer():
    with pytest.raises(ModelError, match="shear modulus"):
        buckling_deflection(0.3, 0.1, 206e9, 80e9, 2)
