import numpy as np
import pytest

from checker.errors import ModelError
from checker.mechanics.drops.characteristic import (
    Polyline,
    PowerLaw,
    fitted_exponent,
    loading_branch,
    static_deflection,
)

# Stores 50 + 200 + 450 = 700 J and returns 350 + 50 = 400 J.
LOOP = np.array([0, 0.1, 0.2, 0.3, 0.2, 0.1, 0]), np.array([0, 1000, 3000, 6000, 1000, 0, 0.0])


def dense_loop(points=2000):
    """F = 10 kN·(x/0.1 m)^1.5 in, which stores 400 J, and the fourth power out, which returns half."""
    share = np.linspace(0, 1, points)
    return 0.1 * np.append(share, share[-2::-1]), 1e4 * np.append(share**1.5, share[-2::-1] ** 4)


@pytest.mark.parametrize("offset", [0, 0.02, 0.75, -3])
@pytest.mark.parametrize("force_sign", [1, -1])
@pytest.mark.parametrize("travel_sign", [1, -1])
def test_a_clean_loop_is_exact_with_any_sign_and_offset(travel_sign, force_sign, offset):
    law, loss = loading_branch(travel_sign * LOOP[0] + offset, force_sign * LOOP[1])
    assert law.displacement == pytest.approx([0, 0.1, 0.2, 0.3])
    assert law.force.tolist() == [0, 1000, 3000, 6000]
    assert loss == pytest.approx(3 / 7)


def test_later_cycles_change_nothing():
    law, loss = loading_branch(np.append(LOOP[0], 1.1 * LOOP[0]), np.append(LOOP[1], 2 * LOOP[1]))
    assert (law.energy_at(law.end), loss) == pytest.approx((700, 3 / 7))


def test_a_table_without_its_origin_gets_it_back():
    law, loss = loading_branch(LOOP[0][1:], LOOP[1][1:])
    assert (law.end, law.energy_at(0.3), loss) == pytest.approx((0.3, 700, 3 / 7))


def test_an_offset_with_a_small_preload_is_no_missing_origin():
    law, _ = loading_branch(LOOP[0] + 0.05, LOOP[1] + 10)
    assert (law.end, law.force_at(0.0)) == pytest.approx((0.3, 10))


def test_free_travel_is_no_part_of_the_stroke():
    law, loss = loading_branch([0, 0.05, *(LOOP[0] + 0.1), 0], [0, 0, *LOOP[1], 0])
    assert (law.end, law.energy_at(0.3), loss) == pytest.approx((0.3, 700, 3 / 7))


def test_a_repeated_displacement_is_a_step():
    law, _ = loading_branch([0, 0.1, 0.1, 0.1, 0.2], [0, 1000, 1200, 3000, 3000])
    assert (law.force_at(0.05), law.force_at(0.15), law.energy_at(0.2)) == pytest.approx((500, 3000, 350))


@pytest.mark.parametrize("resolution", [1e-9, 2e-4])
@pytest.mark.parametrize("seed", range(4))
def test_noise_and_coarse_steps(seed, resolution):
    random, (travel, force) = np.random.default_rng(seed), dense_loop()
    travel = np.round((travel + random.normal(0, 1e-4, travel.size)) / resolution) * resolution
    law, loss = loading_branch(0.4 - travel, random.normal(0, 20, force.size) - force)
    assert law.energy_at(law.end) == pytest.approx(400, rel=0.015)
    assert law.end == pytest.approx(0.1, rel=0.02)
    assert loss == pytest.approx(0.5, abs=0.01)


def test_an_unloading_cut_short_never_overstates_the_loss():
    travel, force = dense_loop(200)
    losses = [loading_branch(travel[:end], force[:end])[1] for end in range(200, 400, 5)]
    assert losses[:15] == [None] * 15
    assert all(0.45 <= loss <= 0.5001 for loss in losses[25:])


@pytest.mark.parametrize("last", [(0, 0), (0.3, 0), (0.2999, 0)])
def test_a_closing_line_or_a_release_is_no_unloading(last):
    assert loading_branch([*LOOP[0][:4], last[0]], [*LOOP[1][:4], last[1]])[1] is None


def test_a_curve_is_never_extrapolated():
    with pytest.raises(ModelError, match="ends at 300 mm"):
        Polyline(LOOP[0][:4], LOOP[1][:4]).force_at(0.301)


def test_static_deflection_is_the_first_that_carries_the_load():
    softening = Polyline([0, 0.1, 0.2, 0.3], [0, 1000, 500, 2500])
    assert static_deflection(softening, 800, 0.3) == pytest.approx(0.08)
    assert static_deflection(softening, 1500, 0.3) == pytest.approx(0.25)
    assert static_deflection(softening, 1500, 0.24) is None
    assert static_deflection(softening, 2501, 0.3) is None
    assert static_deflection(PowerLaw(4000, 0.2, 2), 1000, 0.2) == pytest.approx(0.1)
    assert static_deflection(PowerLaw(4000, 0.2, 2), 4001, 0.2) is None


def test_fitted_exponent():
    assert fitted_exponent(loading_branch(*dense_loop())[0]) == pytest.approx(1.5)
    with pytest.raises(ModelError, match="fewer than two"):
        fitted_exponent(Polyline([0, 0.1], [0, 1000]))


def test_a_first_loading_without_force_is_refused():
    with pytest.raises(ModelError, match="stores no energy"):
        loading_branch([0, 0.1, 0.2, 0, 0.2], [0, 0, 0, 0, 1000])
