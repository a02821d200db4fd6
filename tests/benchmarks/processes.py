"""Whole processes, timed from outside."""

import compileall
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

import checker

COMMAND = str(Path(sys.executable).with_name("buffercheck"))


def run(arguments):
    """Seconds, the peak of resident memory in MiB, and the standard output."""
    start = time.perf_counter()
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode in (0, 1), arguments
    return time.perf_counter() - start, usage.ru_maxrss / 1024, output


def race(processes, rounds):
    """By name: the median time, the greatest memory and the output. The processes take turns."""
    # An installation has its bytecode, as the libraries beside it do.
    compileall.compile_dir(Path(checker.__file__).parent, quiet=1)
    runs = [{name: run(arguments) for name, arguments in processes.items()} for _ in range(rounds)]
    return {
        name: (median(each[name][0] for each in runs), max(each[name][1] for each in runs), runs[0][name][2])
        for name in processes
    }
