import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import ModelError
from checker.mechanics.cycles import split_cycles

X = np.array([0, 10, 30, 50, 70, 70, 40, 0.0])
F = np.array([60, 250, 620, 1100, 1900, 500, 210, 20.0])


def dense_loop(samples=1000, gap=0.0):
    """Up a line to 1000 at a stroke of 100, and back along one a third as steep: 50,000 taken, after any gap."""
    x = np.linspace(-gap, 100, samples)
    return np.concatenate([x, x[::-1]]), np.concatenate([10 * x, 10 / 3 * x[::-1]]).clip(0)


def taken(cycle):
    return np.trapezoid(cycle.loading.force, cycle.loading.displacement)


@pytest.mark.parametrize("x_sign", [1, -1])
@pytest.mark.parametrize("f_sign", [1, -1])
@pytest.mark.parametrize("offset", [0, 785, -785, -35])
def test_a_clean_loop_comes_back_exactly_with_its_preload(x_sign, f_sign, offset):
    (cycle,) = split_cycles(x_sign * X + offset, f_sign * F)
    assert cycle.loading.displacement.tolist() == [0, 10, 30, 50, 70]
    assert cycle.loading.force.tolist() == [60, 250, 620, 1100, 1900]
    assert cycle.unloading.displacement.tolist() == [70, 70, 40, 0]
    assert cycle.unloading.force.tolist() == [1900, 500, 210, 20]
    assert (cycle.stroke, cycle.max_force, cycle.origin) == (70, 1900, x_sign * offset)


def test_a_loading_alone_has_an_unloading_of_one_point():
    (cycle,) = split_cycles([0, 1], [0, 5])
    assert (taken(cycle), cycle.unloading.force.tolist()) == (2.5, [5])


def test_a_constant_force_is_not_an_offset():
    (cycle,) = split_cycles([0, 4, 100, 100, 4, 0], [9, 9, 9, 0, 0, 0])
    assert taken(cycle) == 900


def test_force_that_rises_against_the_stop_counts_as_the_peak():
    (cycle,) = split_cycles([0, 7, 7, 7, 0], [0, 10, 30, 3, 0])
    assert cycle.max_force == 30


@given(st.lists(st.floats(0.15, 1), min_size=1, max_size=12))
def test_cycles_of_any_size_are_told_apart(sizes):
    cycles = split_cycles(np.concatenate([s * X for s in sizes]), np.tile(F, len(sizes)))
    assert [taken(c) for c in cycles] == pytest.approx([57450 * s for s in sizes])


def test_a_small_step_back_is_no_cycle():
    assert len(split_cycles([0, 30, 29, 70, 0, 1], [0, 5, 4, 9, 0, 0])) == 1


def test_a_log_that_starts_in_mid_stroke_keeps_its_sign():
    x, f = dense_loop()
    cycles = split_cycles(-np.tile(x, 2)[700:], np.tile(f, 2)[700:])
    assert [round(c.stroke) for c in cycles] == [30, 100]


@pytest.mark.parametrize("seed", range(5))
def test_noise_neither_makes_cycles_nor_adds_capacity(seed):
    random = np.random.default_rng(seed)
    x, f = dense_loop()
    hold = np.r_[np.zeros(300, int), np.arange(1000), np.full(300, 999), np.arange(1000, 2000)]
    x, f = np.tile(x[hold], 30), np.tile(f[hold], 30)
    cycles = split_cycles(12 - x + random.normal(0, 0.2, x.size), -f + random.normal(0, 3, x.size))
    assert len(cycles) == 30
    assert 0.99 * 50_000 < np.mean([taken(c) for c in cycles]) < 1.002 * 50_000


@pytest.mark.parametrize(("offset", "gap"), [(-80, 10), (80, 10), (-80, 2)])
def test_a_force_offset_that_shows_is_removed(offset, gap):
    x, f = dense_loop(gap=gap)
    (cycle,) = split_cycles(x, f + offset)
    assert taken(cycle) == pytest.approx(50_000, rel=1e-4)


@pytest.mark.parametrize(
    ("x", "f", "reason"),
    [
        ([0], [1], "two points"),
        ([0, 1], [1, 2, 3], "two points"),
        ([0, np.nan], [1, 2], "finite"),
        ([1, 1], [1, 2], "never changes"),
        ([0, 1], [0, 0], "zero throughout"),
        ([70, 30, 0], [900, 300, 0], "starts under its full load"),
        ([0, 5, 0, -5, 0, 5], [0, 9, 0, -8, 0, 9], "pulls as well as pushes"),
        (np.arange(2000) / 20 + np.random.default_rng(0).normal(0, 4, 2000), np.arange(2000), "noisy"),
        ([*range(50), 140, *range(51, 100)], range(100), "leaps away and back at sample 51"),
        ([*range(50), 0, *range(51, 100)], range(100), "leaps away and back at sample 51"),
        ([*range(50), *range(90, 140)], range(100), "leaps at constant force at sample 51"),
        ([-9, -6, -3, 0, -0.5, 0, 3], [0, 0, 0, 0, 100, 0, 0], "cannot be told from release"),
        (range(100), [*range(50), 9999, *range(51, 100)], "force leaps away and back at sample 51"),
        ([0, 1] * 100_002, [0, 1] * 100_002, "100,000 cycles"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_compression_test_is_refused(x, f, reason):
    with pytest.raises(ModelError, match=reason):
        split_cycles(x, f)
