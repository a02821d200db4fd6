import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import ModelError
from checker.mechanics.friction.transients import Search, Signal

modes = st.tuples(st.complex_numbers(max_magnitude=2), st.floats(0, 5), st.one_of(st.just(0.0), st.floats(1, 60)))


@given(st.floats(-2, 2), st.floats(-2, 2), st.lists(modes, min_size=1, max_size=3))
def test_the_peak_is_that_of_a_dense_sampling(offset, slope, terms):
    signal = Signal(offset, slope, [a for a, _, _ in terms], [complex(-decay, turn) for _, decay, turn in terms])
    t = np.linspace(0, 2, 40_001)
    dense = offset + slope * t + (np.exp(np.outer(t, signal.rates)) @ signal.amplitudes).real
    assert Search(10_000, "").greatest(signal, 2, 0, 1e-9) == pytest.approx(abs(dense).max(), abs=2e-5)


@pytest.mark.parametrize(("level", "time"), [(1 - 1e-6, math.pi - math.sqrt(2e-6)), (1 + 1e-6, None)])
def test_a_crest_that_barely_reaches_the_level_is_not_missed(level, time):
    assert Search(100, "").first_past(Signal(0, 0, [-1], [1j]), 1, level, 0, 1e6, 1e-12) == pytest.approx(time)


def test_a_slow_drift_under_a_fast_swing_takes_few_steps():
    drifting = Signal(0, 1e-3, [1], [1000j])
    assert Search(500, "").first_past(drifting, 1, 101, 0, math.inf, 1e-9) == pytest.approx(1e5, abs=0.01)


def test_the_budget_ends_a_search():
    with pytest.raises(ModelError, match="Too long"):
        Search(100, "Too long.").first_past(Signal(0, 0, [1, -1], [1j, 1j]), 1, 0.5, 0, math.inf, 1e-9)
