"""A root finder and a quadrature rule for the drops, which cannot wait for SciPy to be imported."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from checker.lazy import Floats, np

Array = Floats

_GAUSS_POINTS = 20
_ROOT_TOLERANCE = 1e-12
_ROOT_STEPS = 200


@cache
def gauss_rule() -> tuple[tuple[float, float], ...]:
    """Gauss–Legendre nodes and weights on [0, 1]. A fixed rule keeps results smooth in their inputs.

    >>> round(sum(weight * node**3 for node, weight in gauss_rule()), 12)
    0.25
    """
    nodes, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
    return tuple(zip(((nodes + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))


def root_between(function: Callable[[float], float], start: float, end: float) -> float:
    """The zero of a function that changes sign from `start` to `end`, by damped false position.

    Where rounding hides the change of sign, it is the end that is nearer to zero.

    >>> round(root_between(lambda x: x * x - 2, 0, 2), 9)
    1.414213562
    """
    at_start, at_end = function(start), function(end)
    if at_start == 0 or at_end == 0 or (at_start > 0) == (at_end > 0):
        return start if abs(at_start) < abs(at_end) else end
    for _ in range(_ROOT_STEPS):
        guess = end - at_end * (end - start) / (at_end - at_start)
        at_guess = function(guess)
        if at_guess == 0 or abs(guess - end) <= _ROOT_TOLERANCE * abs(guess):
            break
        if (at_guess > 0) == (at_end > 0):
            at_start *= max(1 - at_guess / at_end, 0.5)
        else:
            start, at_start = end, at_end
        end, at_end = guess, at_guess
    return guess
