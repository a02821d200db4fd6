"""A small share of the sweep in benchmarks/trace_accuracy.py."""

from functools import cache

from tests.random_drops import judged, trial


@cache
def sweep():
    return [(case, *judged(case)[:2]) for case in map(trial, range(60))]


def test_sound_drops_pass():
    verdicts = [verdict for case, verdict, _ in sweep() if max(case.shares.values()) <= 1]
    assert len(verdicts) > 40
    assert verdicts.count("pass") >= 0.92 * len(verdicts)


def test_no_drop_that_truly_fails_passes():
    verdicts = [verdict for case, verdict, _ in sweep() if max(case.shares.values()) > 1]
    assert len(verdicts) > 8
    assert "pass" not in verdicts


def test_the_mean_is_within_a_tenth_from_1_khz():
    errors = [mean / case.drop.mean_deceleration - 1 for case, _, mean in sweep() if case.logger["rate"] >= 1000]
    assert max(map(abs, errors)) < 0.1
