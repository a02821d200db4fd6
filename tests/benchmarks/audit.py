"""The audit PDF of 100,000 records beside the first release's, each on its own results. A number scales the size."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks.gate import gate, report, save, written
from tests.benchmarks.processes import COMMAND, release, run


def main(folder, count):
    records = save(folder / "parts.jsonl", written(count))
    writers = {"release": [release()], "whole results": [COMMAND], "brief results": [COMMAND, "--brief"]}
    processes = {}
    for name, (command, *options) in writers.items():
        run(gate(records, "--jsonl", folder / name, "--jobs", "2", *options, command=command))
        processes[name] = [command, "audit", folder / name, "--pdf", folder / "audit.pdf"]
    processes["the release's results"] = [COMMAND, *processes["release"][1:]]
    report("audit --pdf", processes, count)


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        main(Path(temporary), int(100_000 * float([*sys.argv[1:], 1][0])))
