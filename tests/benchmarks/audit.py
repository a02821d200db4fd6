"""The audit PDF of 100,000 records, half of them failing, against that of 1,000 and the time to read them."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import checker
from tests.benchmarks.gate import save
from tests.benchmarks.processes import COMMAND, race
from tests.designs import SPRING

READERS = {
    "reading with validation": "from checker.readers.results import read_results\nfor _ in read_results(FILE): pass",
    "json.loads alone": "import json\nfor line in open(FILE): json.loads(line)",
}


def stored(folder, count):
    records = (SPRING | {"id": f"LB-{n}", "stroke": f"{85 + n % 1000 / 10} mm"} for n in range(count))
    summary = checker.gate(save(folder / "parts.jsonl", records), jsonl=folder / f"{count}.jsonl", jobs=2)
    assert summary.counts["fail"] == count / 2
    return folder / f"{count}.jsonl"


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        few, many = (stored(Path(temporary), count) for count in (1_000, 100_000))
        audit = [COMMAND, "audit", "--pdf", f"{temporary}/audit.pdf"]
        readers = {
            name: [sys.executable, "-c", code.replace("FILE", repr(str(many)))] for name, code in READERS.items()
        }
        results = race({"1,000": [*audit, few], "100,000": [*audit, many], **readers}, 5)
    for name, (seconds, memory, _) in results.items():
        print(f"{name:24} {seconds:5.2f} s  {memory:.0f} MiB")
    for name in READERS:
        beyond = results["100,000"][0] - results[name][0]
        print(f"Beyond {name}, 100,000 take {beyond / results['1,000'][0]:.2f} times what 1,000 do.")
