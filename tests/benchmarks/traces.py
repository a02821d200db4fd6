"""A whole check of a drop test from its file, beside `numpy.loadtxt` on the clean file, and at a tenth of the size."""

import tempfile
from functools import partial
from pathlib import Path
from time import perf_counter

import numpy as np

import checker
from tests import simulated_drops as simulated

MASS, SPEED = 765, 1.15
DURATION = 10
ROUNDS = 7


def clean_text(samples):
    drop = simulated.power_law(4e4 / 0.2**1.3, 1.3, MASS, SPEED, 0.6)
    time, reading = simulated.accelerometer(drop, rate=samples / DURATION, rest=DURATION, noise=0.1)
    rows = zip(time[:samples].tolist(), (reading[:samples] / simulated.G).tolist(), strict=True)
    return "Time [s],Acceleration [g]\n" + "".join(f"{t:.5f},{a:.4f}\n" for t, a in rows)


def shapes(text):
    quoted = '"' + text.replace(",", '","').replace("\n", '"\n"')[:-1]
    continental = text.replace(",", ";").replace(".", ",").replace("\n", "\r\n")
    return {
        "clean": text,
        "block, semicolons, decimal commas": f"Prüfstand;2\r\n\r\n{continental}Ende\r\n",
        "quoted": quoted,
        "quoted decimal commas": quoted.replace(".", ","),
    }


def check(path):
    test = {"mass": f"{MASS} kg", "impact_speed": f"{SPEED} m/s", "trace": {"file": str(path)}}
    design = {"type": "polyurethane_buffer", "rated_speed": "1 m/s", "drop_tests": [test]}
    rules = checker.check(design).to_dict()["rules"]
    assert any(rule["id"] == "test-mean-deceleration" and rule["status"] == "pass" for rule in rules)


def least_times(works):
    """Taken in turns, so that a busy moment of the machine falls on all alike."""
    times = dict.fromkeys(works, float("inf"))
    for _ in range(ROUNDS):
        for name, work in works.items():
            start = perf_counter()
            work()
            times[name] = min(times[name], perf_counter() - start)
    return times


def main():
    texts = shapes(clean_text(1_000_000)) | {"tenth": clean_text(100_000)}
    with tempfile.TemporaryDirectory() as folder:
        paths = {name: Path(folder, f"{number}.csv") for number, name in enumerate(texts)}
        for name, text in texts.items():
            paths[name].write_bytes(text.encode("cp1252"))
        works = {name: partial(check, path) for name, path in paths.items()}
        times = least_times(works | {"loadtxt": partial(np.loadtxt, paths["clean"], delimiter=",", skiprows=1)})
    load, tenth = times.pop("loadtxt"), times.pop("tenth")
    print(f"numpy.loadtxt of 1,000,000 clean samples: {load * 1e3:.0f} ms")
    for name, seconds in times.items():
        print(f"check, {name + ':':35} {seconds * 1e3:4.0f} ms, {seconds / load:.2f} times loadtxt")
    print(f"check of 100,000 samples: {tenth * 1e3:.0f} ms; a million take {times['clean'] / tenth:.1f} times that")


if __name__ == "__main__":
    main()
