"""A text check of a spring buffer, whole process, against the bare import of the libraries that it needs."""

import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

FIXTURES = Path(__file__).parents[2] / "fixtures"
RUNS = 15
COMMAND = str(Path(sys.executable).with_name("buffercheck"))
IMPORTS = "import jsonschema, numpy, pint, rich.console, rich.table, typer, yaml; from pydantic import BaseModel"
BARE = "bare imports"
PROCESSES = {
    BARE: [sys.executable, "-c", IMPORTS],
    "check that passes": [COMMAND, "check", FIXTURES / "spring-pass.json"],
    "check that fails, with hints": [COMMAND, "check", FIXTURES / "spring-fail.json"],
}


def run(arguments):
    """Seconds, and the peak of resident memory in MiB."""
    start = time.perf_counter()
    process = subprocess.Popen(arguments, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode in (0, 1), arguments
    return time.perf_counter() - start, usage.ru_maxrss / 1024


if __name__ == "__main__":
    rounds = [{name: run(arguments) for name, arguments in PROCESSES.items()} for _ in range(RUNS + 1)][1:]
    seconds = {name: median(each[name][0] for each in rounds) for name in PROCESSES}
    for name in PROCESSES:
        memory = max(each[name][1] for each in rounds)
        print(f"{name:30} {seconds[name]:.3f} s  {seconds[name] / seconds[BARE]:.2f} times  {memory:.0f} MiB")
