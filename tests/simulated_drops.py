"""Drops integrated in time, as the reference for the closed forms and as accelerometer traces with known answers.

Nothing here uses the code under test.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.integrate import solve_ivp
from scipy.signal import butter, lfilter

G = 9.81


@dataclass(frozen=True)
class SimulatedDrop:
    """The contact, closely sampled. Speed is positive downwards; deceleration is −g in free fall."""

    time: np.ndarray
    compression: np.ndarray
    speed: np.ndarray
    deceleration: np.ndarray
    stopping_time: float
    rebounds: bool
    afterwards: tuple | None = None
    """How long the mass moves on, and its evenly spaced decelerations, where that was integrated too."""

    @property
    def impact_speed(self):
        return float(self.speed[0])

    @property
    def peak_deceleration(self):
        return float(self.deceleration.max())

    @property
    def return_speed(self):
        return max(0.0, -float(self.speed.min()))

    @property
    def duration(self):
        slow = np.flatnonzero(self.speed <= 0.1 * self.impact_speed)
        if self.rebounds or not slow.size:
            return float(self.time[-1])
        around = [slow[0], slow[0] - 1]
        return float(np.interp(0.1 * self.impact_speed, self.speed[around], self.time[around]))

    @property
    def mean_deceleration(self):
        return (self.impact_speed - float(np.interp(self.duration, self.time, self.speed))) / self.duration

    def time_above(self, level):
        low, high = np.sort([self.deceleration[:-1], self.deceleration[1:]], axis=0)
        return float(np.diff(self.time) @ np.clip((high - level) / np.maximum(high - low, 1e-12), 0, 1))


def _integrate(deceleration, start, state, ends, points=3000):
    """Time, compression, speed and deceleration until one of `ends` falls through zero."""
    for end in ends:
        end.terminal, end.direction = True, -1
    solution = solve_ivp(
        lambda _, y: (y[1], -deceleration(*y)),
        (start, start + 1e4),
        state,
        method="LSODA",
        events=ends,
        dense_output=True,
        rtol=1e-10,
        atol=1e-13,
    )
    assert solution.status == 1
    time = np.interp(np.linspace(0, 1, points), np.linspace(0, 1, len(solution.t)), solution.t)
    compression, speed = solution.sol(time)
    return np.array([time, compression, speed, deceleration(compression, speed)])


def elastic(force, energy, mass, speed, energy_loss, stroke=math.inf):
    """`force` and `energy` are functions of the compression. A drop that uses up `stroke` ends there."""
    down = _integrate(lambda x, _: force(x) / mass - G, 0, (0, speed), [lambda _, y: y[1], lambda _, y: stroke - y[0]])
    stopping_time, deepest, speed_left, _ = down[:, -1]
    if speed_left > 1e-6:
        return SimulatedDrop(*down, stopping_time, rebounds=False)
    stored, power = energy(deepest), energy_loss / (1 - energy_loss)

    def returning(x, _):
        x = np.maximum(x, 0)
        return force(x) * (energy(x) / stored) ** power / mass - G

    up = _integrate(returning, stopping_time, (deepest, -1e-12), [lambda _, y: y[0], lambda _, y: -y[1]])
    return SimulatedDrop(*np.hstack([down, up[:, 1:]]), stopping_time, rebounds=True)


def power_law(coefficient, exponent, mass, speed, energy_loss, stroke=math.inf):
    return elastic(
        lambda x: coefficient * np.abs(x) ** exponent,
        lambda x: coefficient * np.abs(x) ** (exponent + 1) / (exponent + 1),
        mass,
        speed,
        energy_loss,
        stroke,
    )


def curve(displacement, force, mass, speed, energy_loss):
    fine = np.union1d(np.linspace(0, displacement[-1], 20001), displacement)
    forces = np.interp(fine, displacement, force)
    energies = np.append(0, np.cumsum(np.diff(fine) * (forces[1:] + forces[:-1]) / 2))
    return elastic(
        lambda x: np.interp(x, displacement, force),
        lambda x: np.interp(x, fine, energies),
        mass,
        speed,
        energy_loss,
        displacement[-1],
    )


def parabolic(design_mass, stroke, mass, speed):
    """F = M₀v²/y. The end is singular, so the integration runs on a clock that slows with √y."""

    def rates(_, state):
        _, log_left, scaled = state  # the time, ln y and v/√y
        return math.exp(log_left / 2), -scaled, G - (design_mass / mass - 0.5) * scaled**2

    def arrived(_, state):
        return state[1] - math.log(stroke) + 30

    arrived.terminal = True
    start = (0, math.log(stroke), speed / math.sqrt(stroke))
    solution = solve_ivp(rates, (0, 1e4), start, "LSODA", events=arrived, dense_output=True, rtol=1e-10, atol=1e-13)
    clock = np.interp(np.linspace(0, 1, 6000), np.linspace(0, 1, len(solution.t)), solution.t)
    time, log_left, scaled = solution.sol(clock)
    left = np.exp(log_left)
    deceleration = design_mass / mass * scaled**2 - G
    return SimulatedDrop(time, stroke - left, scaled * np.sqrt(left), deceleration, time[-1], rebounds=False)


def drilled(plunger_diameter, oil_density, discharge_coefficient, orifices, stroke, mass, speed):
    plunger_area = math.pi * plunger_diameter**2 / 4
    stages, time = [], 0.0
    for start, end in pairwise(sorted({0, *(min(position, stroke) for position, _ in orifices)})):
        area = sum(math.pi * diameter**2 / 4 for position, diameter in orifices if position > start)
        drag = oil_density * plunger_area**3 / (2 * discharge_coefficient**2 * area**2 * mass)
        ends = [lambda _, y, end=end: end - y[0]]
        stages.append(_integrate(lambda _, v, drag=drag: drag * v**2 - G, time, (start, speed), ends, points=1000))
        time, _, speed, _ = stages[-1][:, -1]
    return SimulatedDrop(*np.hstack(stages), time, rebounds=False)


def stepped(push, speed, *, rebounds, stroke=math.inf, lasting=1.5, step=1e-4):
    """The whole motion by the midpoint rule. `push(x, v)` is the force on a unit of mass; a stop lies at `stroke`."""
    x, v, rows = 0.0, speed, []
    for _ in range(round(lasting / step)):
        now = (max(push(x, v), 0) if x >= 0 else 0) - G
        rows.append((x, v, now))
        half_x, half_v = x + v * step / 2, v - now * step / 2
        x, v = x + half_v * step, v - ((max(push(half_x, half_v), 0) if half_x >= 0 else 0) - G) * step
    x, v, deceleration = np.array(rows).T
    time, stop = step * np.arange(len(x)), int((v <= 0).argmax())
    over = (time > time[stop]) & ((x <= 0) | (v >= 0)) if rebounds else (x >= stroke) | (v <= 0)
    end = int(over.argmax()) if over.any() else len(x) - 2
    rest = (time[-1] - time[end], deceleration[end:])
    return SimulatedDrop(time[:end], x[:end], v[:end], deceleration[:end], time[stop], rebounds, rest)


def foam(stiffness, exponent, height, viscosity, speed):
    """A viscous pad that hardens as its cells close. `stiffness` is in g at full height, without the hardening."""

    def push(x, v):
        strain = min(x / height, 0.98)
        return stiffness * G * strain**exponent / (1 - strain) * (1 + viscosity * v)

    return stepped(push, speed, rebounds=True)


def with_end_stop(push, stroke, speed, frequency=400.0):
    """An oil buffer whose travel ends on a damped stop of this circular frequency."""

    def stopped(x, v):
        return push(min(x, stroke), v) + (x > stroke) * max(frequency**2 * (x - stroke) + frequency * v, 0)

    return stepped(stopped, speed, rebounds=False, stroke=stroke, lasting=0.5 + 6 * stroke / speed)


def accelerometer(
    drop,
    *,
    rate=2000.0,
    hanging=0.3,
    fall=None,
    rest=0.5,
    sign=1,
    includes_gravity=True,
    offset=0.0,
    noise=0.0,
    ringing=0.0,
    ringing_frequency=180.0,
    resolution=0.0,
    cut_off=None,
    seed=0,
):
    """The times and readings of a logger on the mass, in s and m/s².

    The mass hangs for `hanging` and falls freely from rest; or the record begins `fall` before the impact. After the
    contact come a flight and smaller bounces if it lifts off, a dying swing if it does not, and then `rest`.
    `ringing` is the amplitude of a vibration that the impact starts, and `cut_off` that of the logger's own filter.
    """
    random = np.random.default_rng(seed)
    release = -drop.impact_speed / G
    times, values = [[release - 1e-9, release, -1e-9], drop.time], [[0, -G, -G], drop.deceleration]
    for duration, shape in _aftermath(drop):
        times.append(times[-1][-1] + np.linspace(1e-9, duration, len(shape)))
        values.append(shape)
    start = release - hanging if fall is None else -fall
    rest = 0 if drop.afterwards and drop.rebounds else rest
    time = np.arange(start + random.uniform(0, 1 / rate), times[-1][-1] + rest, 1 / rate)
    reading = np.interp(time, np.concatenate(times), np.concatenate(values), left=0, right=0)
    since = np.maximum(time, 0)
    reading += ringing * np.exp(-since / 0.03) * np.sin(2 * math.pi * ringing_frequency * since)
    reading = sign * (reading + G * includes_gravity) + offset + random.normal(0, noise, len(time))
    if cut_off:
        reading = reading[0] + lfilter(*butter(2, cut_off, fs=rate), reading - reading[0])
    return time - time[0], np.round(reading / resolution) * resolution if resolution else reading


def _aftermath(drop):
    """(duration, evenly spaced decelerations) for each part of the motion that brings the mass to rest."""
    if drop.afterwards:
        yield drop.afterwards
        return
    speed, phase = float(drop.speed[-1]), np.linspace(0, 1, 400)
    if not drop.rebounds:
        if speed > 1e-3:
            yield 0.02, speed * math.pi / (2 * 0.02) * np.sin(math.pi * phase)
        return
    contact = drop.duration
    for _ in range(2 if speed < -1e-3 else 0):
        yield -2 * speed / G, np.full(2, -G)
        yield contact, (G * contact - 1.4 * speed) * math.pi / (2 * contact) * np.sin(math.pi * phase) - G
        speed *= 0.4
    if speed < -1e-3:
        yield -speed / G, np.full(2, -G)
    # The derivative of a speed that starts and ends at zero.
    angle = 12 * math.pi * phase
    first = -G if speed < -1e-3 else drop.deceleration[-1]
    yield 6 * contact, first * np.exp(-angle / 5) * (np.cos(angle) - np.sin(angle) / 5)
