"""The gate beside the first release and zen-engine: whole processes in turns, on distinct spring buffers under en81-1.

Name the parts to run, or none for all. A number scales their sizes, as in `outputs 0.1`.
"""

import csv
import filecmp
import json
import os
import random
import re
import sys
from itertools import chain
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import checker
from tests.benchmarks.processes import COMMAND, release, turns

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
passes = 0
with open(sys.argv[1]) as lines, open(sys.argv[2], "w") as results:
    for record in map(json.loads, lines):
        passes += (met := all([rule.evaluate(record) for rule in rules]))
        results.write(json.dumps({{"id": record["id"], "verdict": "pass" if met else "fail"}}) + "\\n")
print(passes, "pass")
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


def written(count):
    return (record for record, _ in springs(count))


def report(title, processes, records, rounds=3):
    """Each against the first."""
    print(f"{title}, {records:,} records")
    results = turns(processes, rounds)
    times = {
        name: [median(each) for each in zip(*((r.seconds, r.processor) for r in runs), strict=True)]
        for name, runs in results.items()
    }
    first, passes = next(iter(times.values())), set()
    for name, runs in results.items():
        (seconds, processor), memory = times[name], max(run.memory for run in runs)
        ratios = f"{first[0] / seconds:5.2f} times ({first[1] / processor:5.2f} by processor time)"
        print(f"  {name:34} {records / seconds:9,.1f}/s  {ratios}  {memory:4.0f} MiB", flush=True)
        passes.add(re.findall(r"(\d+) pass", runs[0].output)[-1])
    if len(passes) > 1:
        print(f"  They differ in the number of passes: {', '.join(sorted(passes))}.")


def gate(records, *options, command=COMMAND):
    return [command, "gate", "--standard", "en81-1", records, *options]


def outputs(folder, scale):
    records = save(folder / "few.jsonl", written(count := int(20_000 * scale)))
    for option in ("--jsonl", "--sarif", "--junit"):
        processes = {"release": gate(records, option, folder / "out", command=release())}
        report(option, processes | {"one job": gate(records, option, folder / "out")}, count)


def brief(folder, scale):
    lines = save(folder / "springs.jsonl", written(count := int(400_000 * scale)))
    bare = save(folder / "bare.jsonl", (record for _, record in springs(count)))
    processes = {"zen-engine, five expressions": [sys.executable, "-c", FIVE, bare, folder / "zen"]}
    processes |= {f"--jobs {jobs}": gate(lines, "--brief", "--jsonl", folder / jobs, "-j", jobs) for jobs in "12"}
    report("--brief --jsonl", processes, count)
    assert filecmp.cmp(folder / "1", folder / "2", shallow=False)


def summary(folder, scale):
    count = int(400_000 * scale)
    lines, table = (save(folder / name, written(count)) for name in ("springs.jsonl", "springs.csv"))
    bare = save(folder / "bare.jsonl", (record for _, record in springs(count)))
    processes = {"zen-engine, one on the raw line": [sys.executable, "-c", ONE, bare]}
    processes |= {f"--jobs {jobs}": gate(lines, "--jobs", jobs) for jobs in "21"}
    report("The summary alone", processes | {"--jobs 1, from CSV": gate(table)}, count, 7)


def certificates(folder, scale):
    records = save(folder / "some.jsonl", written(count := int(100 * scale)))
    commands = {"release": release(), "default jobs": COMMAND}
    processes = {name: gate(records, "--certificates", folder / name, command=each) for name, each in commands.items()}
    processes["one job"] = [*processes["default jobs"], "--jobs", "1"]
    report("--certificates", processes, count, 1)


def memory(folder, scale):
    for count in (int(200_000 * scale), int(2_000_000 * scale)):
        records = save(folder / "many.jsonl", written(count))
        processes = {"the summary": gate(records, "-j", "2")}
        processes["--brief --jsonl"] = gate(records, "--brief", "--jsonl", folder / "out", "-j", "2")
        report("Memory with two jobs", processes, count, 1)


def paths(folder, scale):
    """How many records are not judged in columns, and why."""
    count = int(20_000 * scale)
    for name, records in {"springs": written, "simulated drops": drops}.items():
        path, stored = save(folder / "some.jsonl", records(count)), {"jsonl": folder / "out"}
        for output, options in {"the summary": {}, "--brief": stored | {"brief": True}, "--jsonl": stored}.items():
            alone = checker.gate(path, "en81-1", **options).tally.alone
            reasons = "".join(f"; {left:,} {why}" for why, left in alone.most_common())
            print(f"Of {count:,} {name}, for {output}: {alone.total():,} judged alone{reasons}")
    report("Simulated drops", {f"--jobs {jobs}": gate(path, "--jobs", jobs) for jobs in "12"}, count, 1)


if __name__ == "__main__":
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    parts = {part.__name__: part for part in (outputs, brief, summary, certificates, memory, paths)}
    scale = next((float(word) for word in sys.argv[1:] if word not in parts), 1)
    for name in [word for word in sys.argv[1:] if word in parts] or parts:
        with TemporaryDirectory() as temporary:
            parts[name](Path(temporary), scale)
