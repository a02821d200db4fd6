"""Seeded drop tests with known answers, on buffers and loggers of the usual kinds, and how they are judged."""

from typing import NamedTuple

import numpy as np

import checker
from tests import simulated_drops as simulated
from tests.simulated_drops import G

RATES = (500, 1000, 2000, 5000, 10_000)


def power_law_pad(random):
    speed, exponent, depth = random.uniform(0.6, 1.15), random.uniform(1, 3), random.uniform(0.05, 0.22)
    coefficient = (exponent + 1) * (speed**2 / 2 + G * depth) / depth ** (exponent + 1)
    return simulated.power_law(coefficient, exponent, 1, speed, random.uniform(0.3, 0.85)), depth / 0.8


def viscous_pad(random):
    height, exponent = random.uniform(0.08, 0.3), random.uniform(0.7, 2.2)
    stiffness = np.exp(random.uniform(0, 2)) * 1.5**exponent
    return simulated.foam(stiffness, exponent, height, random.uniform(0.2, 0.9), random.uniform(0.6, 1.15)), height


def _oil_lift(random):
    speed = random.choice([1.15, 1.84, 2.3, 2.9, 4.6])
    return speed, speed**2 / (2 * G) * random.uniform(0.95, 1.5)


def parabolic_oil(random):
    speed, stroke = _oil_lift(random)
    return simulated.parabolic(1000, stroke, random.uniform(350, 1400), speed), stroke


def drilled_oil(random):
    (speed, stroke), count = _oil_lift(random), random.integers(12, 31)
    # The area at which 1000 kg feels 2 g at the speed that the stroke stops at 1 g.
    area = (870 * (np.pi * 0.03**2) ** 3 * stroke / (2 * 0.7**2 * 1000)) ** 0.5
    holes = [(stroke * (1 - ((k + 0.5) / count) ** 2), (4 * area / count / np.pi) ** 0.5) for k in range(count)]
    return simulated.drilled(0.06, 870, 0.7, holes, stroke, random.uniform(400, 1150), speed), stroke


def oil_with_a_stop(random):
    """The parabolic law of a longer buffer, cut short, and with oil that takes some milliseconds to bear."""
    speed, stroke = _oil_lift(random)
    whole, ratio, lag = (
        stroke * (1 + 10 ** random.uniform(-3, -1)),
        random.uniform(0.9, 1.8),
        random.uniform(1e-4, 8e-3),
    )

    def push(x, v):
        return ratio * v * abs(v) / (whole - x) * min(x / (speed * lag), 1)

    return simulated.with_end_stop(push, stroke, speed, random.uniform(150, 800)), stroke


BUFFERS = (power_law_pad, viscous_pad, parabolic_oil, drilled_oil, oil_with_a_stop)


class Trial(NamedTuple):
    buffer: str
    drop: simulated.SimulatedDrop
    logger: dict
    record: dict

    @property
    def shares(self):
        """Each true figure over its limit in EN 81-20."""
        drop = self.drop
        shares = {"mean": drop.mean_deceleration / G, "time": drop.time_above(2.5 * G) / 0.04}
        if drop.rebounds:
            return shares | {"peak": drop.peak_deceleration / (6 * G), "return": drop.return_speed}
        return shares | {"end": drop.speed[-1] / (0.1 * drop.impact_speed)}


def trial(seed, typed=1.0, **changes):
    """A counterweight whose one test is at just the speed that it needs. `typed` is the stated speed over the true."""
    random = np.random.default_rng(seed)
    buffer = BUFFERS[seed % len(BUFFERS)]
    drop, length = buffer(random)
    rate = int(random.choice(RATES))
    logger = {
        "rate": rate,
        "noise": G * random.choice([0.005, 0.02, 0.035, 0.05]),
        "offset": G * random.uniform(-0.1, 0.1),
        "ringing": G * random.choice([0, random.uniform(0.05, 0.5)]),
        "ringing_frequency": random.uniform(80, min(0.4 * rate, 600)),
        "resolution": G * random.choice([0, 0.004]),
        "cut_off": random.uniform(100, rate / 4) if random.random() < 0.25 else None,
        "sign": random.choice([1, -1]),
        "includes_gravity": random.random() < 0.5,
        "hanging": random.uniform(0.2, 1),
        "rest": random.uniform(0.3, 1),
    }
    time, reading = simulated.accelerometer(drop, seed=seed, **logger | changes)
    speed = typed * drop.impact_speed
    trace = {"time_s": time, "acceleration [m/s^2]": reading}
    record = {
        "type": "polyurethane_buffer" if drop.rebounds else "oil_buffer",
        "serves": "counterweight",
        "counterweight_mass": "1000 kg",
        "rated_speed": f"{speed / 1.15} m/s",
        "height" if drop.rebounds else "stroke": f"{length} m",
        "drop_tests": [{"mass": "1000 kg", "impact_speed": f"{speed} m/s", "trace": trace}],
    }
    return Trial(buffer.__name__, drop, logger, record)


def judged(trial):
    """The verdict of the rules on drop tests alone, the mean that was read, and the rules that block."""
    rules = [rule for rule in checker.check(trial.record, "en81-20").rules if rule.id.startswith("test-")]
    blocking = [rule for rule in rules if rule.blocks]
    verdict = min((rule.blocks for rule in blocking), default="pass")
    return verdict, next(rule.value for rule in rules if rule.id == "test-mean-deceleration"), blocking
