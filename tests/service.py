"""The real service, as a process on a free port of loopback."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def serving(*options, token="", command=("-m", "checker", "serve", "--port", "0")):
    """Gives its address and its process."""
    environment = os.environ | {"BUFFERCHECK_TOKEN": token}
    arguments = [sys.executable, *command, *map(str, options)]
    with subprocess.Popen(arguments, env=environment, stderr=subprocess.PIPE, text=True) as process:
        try:
            greeting = process.stderr.readline()
            address = re.search(r"http://127\.0\.0\.1:\d+", greeting)
            assert address, greeting + process.stderr.read()
            yield address[0], process
        finally:
            process.terminate()
            complaints = process.communicate(timeout=30)[1]
    assert "Traceback" not in complaints, complaints
