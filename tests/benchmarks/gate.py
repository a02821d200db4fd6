"""The gate beside zen-engine, whole processes in turns, on distinct spring buffers under en81-1."""

import csv
import json
import random
import re
import sys
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks.processes import COMMAND, race

RECORDS = 200_000
RULES = [
    "rated_speed <= 1",
    "stroke >= 0.135 * rated_speed ^ 2",
    "stroke >= 0.065",
    "full_stroke_force >= 2.5 * (car_mass + rated_load) / buffers * 9.81",
    "full_stroke_force <= 4 * (car_mass + rated_load) / buffers * 9.81",
]
# zen-engine knows no units, so it is given bare numbers in SI.
FIVE = f"""
import json, sys, zen
rules = [zen.compile_expression(text) for text in {RULES}]
with open(sys.argv[1]) as lines:
    print(sum(all([rule.evaluate(record) for rule in rules]) for record in map(json.loads, lines)), "pass")
"""
ONE = f"""
import sys, zen
rule = zen.compile_expression({" and ".join(RULES)!r})
with open(sys.argv[1]) as lines:
    print(sum(map(rule.evaluate, lines)), "pass")
"""


def springs(count):
    """Each record with units, and as bare numbers."""
    draw = random.Random(1)
    for number in range(count):
        speed, stroke = round(draw.uniform(0.4, 1.05), 3), round(draw.uniform(60, 200), 1)
        car, load, buffers = draw.randint(400, 2500), draw.randint(300, 2000), draw.randint(1, 4)
        force = round((car + load) / buffers * 9.81 * draw.uniform(2.3, 4.2) / 1000, 2)
        shared = {"id": f"LB-{number:07}", "type": "spring_buffer"}
        written = {"rated_speed": f"{speed} m/s", "car_mass": f"{car} kg", "rated_load": f"{load} kg", "count": buffers}
        written |= {"stroke": f"{stroke} mm", "full_stroke_force": f"{force} kN"}
        bare = {"rated_speed": speed, "car_mass": car, "rated_load": load, "buffers": buffers}
        yield shared | written, shared | bare | {"stroke": round(stroke / 1000, 4), "full_stroke_force": force * 1000}


def drops(count):
    draw = random.Random(2)
    for number in range(count):
        lift = {"id": f"D-{number}", "car_mass": f"{draw.randint(700, 1100)} kg", "rated_load": "630 kg"}
        oil = {"type": "oil_buffer", "rated_speed": "1.6 m/s", "stroke": "200 mm", "design_mass": "1700 kg"}
        foam = {"type": "polyurethane_buffer", "rated_speed": "0.9 m/s", "count": 2, "stroke": "170 mm"}
        yield lift | (
            oil if number % 2 else foam | {"exponent": 1.25, "full_stroke_force": "25 kN", "energy_loss": 0.6}
        )


def save(path, records):
    with path.open("w", newline="") as file:
        if path.suffix == ".csv":
            first = next(records)
            csv.writer(file).writerows(chain([first, first.values()], map(dict.values, records)))
        else:
            file.writelines(f"{json.dumps(record)}\n" for record in records)
    return path


def report(processes, records, rounds=3):
    results = race(processes, rounds)
    first = next(iter(results.values()))[0]
    for name, (seconds, memory, output) in results.items():
        passes = re.findall(r"(\d+) pass", output)[-1]
        print(f"{name:36} {records / seconds:9,.0f}/s  {first / seconds:5.2f} times  {memory:4.0f} MiB  {passes} pass")
    print()
    return [output for _, _, output in results.values()]


def main(folder):
    def written(count):
        return (record for record, _ in springs(count))

    lines, table = (save(folder / name, written(RECORDS)) for name in ("springs.jsonl", "springs.csv"))
    bare = save(folder / "bare.jsonl", (record for _, record in springs(RECORDS)))
    gate = [COMMAND, "gate", "--standard", "en81-1"]
    processes = {
        "zen-engine, five expressions": [sys.executable, "-c", FIVE, bare],
        "zen-engine, one on the raw line": [sys.executable, "-c", ONE, bare],
        "gate --jobs 1": [*gate, lines],
        "gate --jobs 2": [*gate, lines, "--jobs", "2"],
        "gate, from CSV": [*gate, table],
    }
    outputs = report(processes, RECORDS, 9)
    assert outputs[2] == outputs[3]
    assert len({re.findall(r"(\d+) pass", output)[-1] for output in outputs}) == 1

    many = save(folder / "many.jsonl", written(10 * RECORDS))
    report({f"2 million, --jobs {jobs}": [*gate, many, "--jobs", jobs] for jobs in "12"}, 10 * RECORDS)
    few = save(folder / "few.jsonl", written(20_000))
    stored = [*gate, few, "--jsonl", folder / "results.jsonl"]
    report({f"20,000 with --jsonl, --jobs {jobs}": [*stored, "--jobs", jobs] for jobs in "12"}, 20_000)
    simulated = save(folder / "drops.jsonl", drops(50_000))
    report({f"50,000 simulated drops, --jobs {jobs}": [*gate, simulated, "--jobs", jobs] for jobs in "12"}, 50_000)


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        main(Path(temporary))
