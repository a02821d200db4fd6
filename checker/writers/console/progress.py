"""A line that shows how far a long run has come."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

_SECONDS, _WIDTH = 0.2, 60


@contextmanager
def progress_line(verb: str) -> Iterator[Callable[[int], None] | None]:
    """What takes the number of records that are done; None unless standard error is a terminal."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield None
        return
    started, shown = time.monotonic(), -_SECONDS

    def show(done: int) -> None:
        nonlocal shown
        if (passed := time.monotonic() - started) - shown >= _SECONDS:
            shown = passed
            _overwrite(f"{verb} {done:,} records in {passed:.0f} s…")

    try:
        yield show
    finally:
        _overwrite("")


def _overwrite(text: str) -> None:
    width = _WIDTH
    with suppress(OSError):
        # A line that wraps cannot be written over.
        width = min(width, (os.get_terminal_size(sys.stderr.fileno()).columns or width) - 1)
    print(f"{text:{width}.{width}}", end="\r", file=sys.stderr, flush=True)
