"""The time per record of every installed type: its example, and each of its fixtures.

"screened" is from plain data to the verdict, as a run over many records has it. "in full" adds every figure and metric.
"first" is the first full check of that record in this process, with whatever it has to import and compile.
"""

import json
from pathlib import Path
from time import process_time

from checker import absorbers
from checker.engine.designs import DesignParser
from checker.engine.result import Result
from checker.readers.designs import series_loader
from checker.records import Context
from checker.workflows.check import load_library

FIXTURES = Path(__file__).parents[2] / "fixtures"
BATCH_SECONDS = 0.05


def seconds(work):
    """The best of three batches, in processor time."""

    def batch():
        start, runs = process_time(), 0
        while (spent := process_time() - start) < BATCH_SECONDS:
            for _ in range(runs + 1):
                work()
            runs += runs + 1
        return spent / runs

    return min(batch() for _ in range(3))


def records(type_name):
    yield "example", {"type": type_name, **absorbers.absorber(type_name).example}
    for path in sorted(FIXTURES.glob("*.json")):
        record = json.loads(path.read_text(encoding="utf-8"))
        if isinstance(record, dict) and record.get("type") == type_name:
            yield path.stem, record


def measure(library, parser, record):
    def screened():
        design = parser.parse(record)
        return library.plan(design).evaluate(design).conclusion.verdict

    def in_full():
        design = parser.parse(record)
        return Result(design, library.plan(design)).metrics

    start = process_time()
    in_full()
    first = process_time() - start
    return seconds(screened), seconds(in_full), first


def main():
    library = load_library()
    parser = DesignParser(library, Context(None, series_loader(FIXTURES, None, lambda path: None)))
    print(f"{'type':21}{'record':32}{'records/s':>10}{'screened':>13}{'in full':>13}{'first':>10}")
    for type_name in absorbers.type_names():
        for name, record in records(type_name):
            screened, in_full, first = measure(library, parser, record)
            times = f"{screened * 1e6:10,.0f} µs{in_full * 1e6:10,.0f} µs{first * 1e3:7,.0f} ms"
            print(f"{type_name:21}{name:32}{1 / screened:10,.0f}{times}")
    print("Aims: 10,000 records/s for closed forms, and under 0.5 s for a record that is simulated in time.")


if __name__ == "__main__":
    main()
