"""The time of one drop of each kind beside an integration in time, and of a trace's analysis beside loading it."""

import io
from timeit import repeat

import numpy as np

from checker.mechanics.drops.characteristic import Polyline, PowerLaw
from checker.mechanics.drops.elastic import elastic_drop
from checker.mechanics.drops.oil import orifice_drop, parabolic_drop
from checker.mechanics.traces.analysis import analyse_trace
from tests import simulated_drops as simulated


def seconds(work, number=1):
    return min(repeat(work, number=number, repeat=3)) / number


def judge(drop):
    return drop.mean_deceleration, drop.return_speed, drop.peak_deceleration, drop.time_above(2.5 * simulated.G)


def drops():
    law, travel = PowerLaw(4e4, 0.2, 1.3), np.linspace(0, 0.2, 13)
    curve = Polyline(travel, law.force_at(travel))
    holes = [(0.19 * (1 - ((k - 0.5) / 24) ** 2), 0.00143) for k in range(1, 25)]
    drilled, parabolic, lift = (0.06, 870, 0.7, holes, 0.19, 2200, 1.84), (1500, 0.18, 2200, 1.84), (765, 1.15, 0.6)
    kinds = {
        "power law": (lambda: elastic_drop(law, 0.2, *lift), lambda: simulated.power_law(4e4 / 0.2**1.3, 1.3, *lift)),
        "curve": (lambda: elastic_drop(curve, 0.2, *lift), lambda: simulated.curve(travel, curve.force, *lift)),
        "parabolic": (lambda: parabolic_drop(*parabolic), lambda: simulated.parabolic(*parabolic)),
        "24 holes": (lambda: orifice_drop(*drilled), lambda: simulated.drilled(*drilled)),
    }
    for name, (model, reference) in kinds.items():
        ours = seconds(lambda model=model: judge(model()), number=200)
        print(f"{name:10} {ours * 1e6:5.0f} µs a drop, {seconds(reference) / ours:4.0f} times as fast as solve_ivp")


def trace(samples, rate):
    drop = simulated.power_law(4e4 / 0.2**1.3, 1.3, 765, 1.15, 0.6)
    time, reading = simulated.accelerometer(drop, rate=rate, rest=samples / rate, noise=0.1)
    time, reading, text = time[:samples], reading[:samples], io.StringIO()
    np.savetxt(text, np.column_stack([time, reading]), "%.6f", ",")
    load = seconds(lambda: np.loadtxt(io.StringIO(text.getvalue()), delimiter=","))
    ours = seconds(lambda: judge(analyse_trace(time, reading, 1.15, rebounds=True)))
    print(f"{samples:9,} samples at {rate:7,} Hz: {ours * 1e3:4.0f} ms, {ours / load:.2f} of numpy.loadtxt")


if __name__ == "__main__":
    drops()
    for samples, rate in ((100_000, 20_000), (1_000_000, 20_000), (1_000_000, 250_000)):
        trace(samples, rate)
