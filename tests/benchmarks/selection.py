"""A choice among a thousand rows against a single check, whole processes in turns."""

import csv
import json
import random
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tests.benchmarks.processes import COMMAND, run, turns
from tests.catalogues import invented_rows
from tests.designs import ROOT

ROWS = 1000


def report(folder, speed, rounds):
    lift, chosen = folder / "lift.json", folder / "chosen.json"
    record = json.loads((ROOT / "examples" / "lift.json").read_bytes())
    lift.write_text(json.dumps(record | {"rated_speed": speed}))
    select = [COMMAND, "select", lift, "--catalogue", folder / "catalogue.csv"]
    found = json.loads(run([*select, "--output", chosen, "--format", "json"]).output)
    print(f"{ROWS} rows at {speed}: {len(found['car'])} offers for the car, {len(found['counterweight'])} opposite")
    processes = {"check": [COMMAND, "check", chosen], "select": select, "as JSON": [*select, "--format", "json"]}
    runs = turns(processes, rounds)
    for name, own in runs.items():
        pairs = list(zip(own, runs["check"], strict=True))
        print(
            f"  {name:8} {median(each.seconds for each in own):.3f} s, "
            f"{median(each.seconds / check.seconds for each, check in pairs):.2f} times the check;  "
            f"processor {median(each.processor for each in own):.3f} s, "
            f"{median(each.processor / check.processor for each, check in pairs):.2f} times"
        )


if __name__ == "__main__":
    rows = invented_rows(random.Random(1), ROWS)
    with TemporaryDirectory() as name:
        with (Path(name) / "catalogue.csv").open("w", newline="") as stream:
            table = csv.DictWriter(stream, dict.fromkeys(key for row in rows for key in row))
            table.writeheader()
            table.writerows(rows)
        for speed in ("1.6 m/s", "1 m/s"):
            report(Path(name), speed, int(sys.argv[1]) if sys.argv[1:] else 9)
