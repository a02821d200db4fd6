"""Coverage-guided fuzzing of everything that reads a user's input. It needs atheris, and is no part of the test suite.

    python -m tests.fuzz.lab_files -max_total_time=120

The targets are the other modules of this folder, but judging; the options are
libFuzzer's. Any outcome but a result or a refusal stops the run, and the input is saved
in the system's temporary folder.
"""

import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

from checker.errors import InputError


def instrumented():
    return atheris.instrument_imports(include=["checker"])


def fuzz(target, seeds, words=()):
    """Feeds a target with bytes grown from the seed texts, into which the words are spliced."""

    def attempt(data):
        with suppress(InputError):
            target(data)

    with tempfile.TemporaryDirectory() as folder:
        corpus, dictionary = Path(folder, "corpus"), Path(folder, "words")
        corpus.mkdir()
        for number, seed in enumerate(seeds):
            (corpus / str(number)).write_bytes(seed.encode())
        dictionary.write_text("".join('"' + "".join(f"\\x{b:02x}" for b in word.encode()) + '"\n' for word in words))
        options = [f"-dict={dictionary}", f"-artifact_prefix={tempfile.gettempdir()}/buffercheck-", "-timeout=10"]
        atheris.Setup([sys.argv[0], *options, *sys.argv[1:], str(corpus)], attempt)
        atheris.Fuzz()
