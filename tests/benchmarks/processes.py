"""Whole processes, timed from outside."""

import compileall
import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import checker

COMMAND = str(Path(sys.executable).with_name("buffercheck"))
RELEASE = "8f6e4a6"

_PROJECT = Path(__file__).parents[2]


def release():
    """The command of the first release. It is installed from git on first use, with the libraries that it pinned."""
    home = _PROJECT / ".venv" / "release"
    command = home / "bin" / "buffercheck"
    if not command.exists():
        with TemporaryDirectory() as source:
            archive = subprocess.check_output(["git", "archive", RELEASE], cwd=_PROJECT)
            subprocess.run(["tar", "-x"], input=archive, cwd=source, check=True)
            subprocess.run([sys.executable, "-m", "venv", home], check=True)
            install = [home / "bin" / "pip", "install", "--quiet", "--constraint", "constraints.txt", "."]
            subprocess.run(install, cwd=source, check=True)
    return str(command)


class Run(NamedTuple):
    seconds: float
    memory: float
    """The peak of resident memory, in MiB."""
    output: str
    processor: float
    """Seconds on all cores together."""


def run(arguments):
    start = time.perf_counter()
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode in (0, 1), arguments
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024, output, usage.ru_utime + usage.ru_stime)


def turns(processes, rounds):
    """By name, each round's run. The processes take turns."""
    # An installation has its bytecode, as the libraries beside it do.
    compileall.compile_dir(Path(checker.__file__).parent, quiet=1)
    runs = [{name: run(arguments) for name, arguments in processes.items()} for _ in range(rounds)]
    return {name: [each[name] for each in runs] for name in processes}
