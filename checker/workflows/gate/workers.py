"""Batches judged by several processes, and given back in their order."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Generator, Iterable, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice

from checker.errors import InputError, SetupError, quoted
from checker.readers.tables.batches import RecordBatch, Refusal
from checker.workflows.gate.judge import Judge, Judged
from checker.workflows.gate.settings import Settings

Task = tuple[RecordBatch | Refusal, Sequence[str]]

_AHEAD = 2
_MOST_JOBS, _MOST_ON_WINDOWS = 256, 61
_GUARD = (
    "The worker processes did not start. Each imports your program, so with jobs above 1 it must call gate under "
    '`if __name__ == "__main__":`, and be a file.'
)

_judge: Judge | None = None


def check_jobs(jobs: int) -> None:
    if jobs.__class__ is not int or not 1 <= jobs <= _MOST_JOBS:
        raise InputError(f"jobs is a whole number from 1 to {_MOST_JOBS}, not {quoted(jobs)}.")
    # A worker that imports an unguarded program must not begin the run, and its files, a second time.
    if jobs > 1 and getattr(multiprocessing.current_process(), "_inheriting", False):
        raise SystemExit(1)


def judged_in_order(tasks: Iterable[Task], settings: Settings, jobs: int) -> Generator[Judged, None, None]:
    """Only a few batches are read ahead, so memory does not grow with the input."""
    remaining, judge = iter(tasks), Judge(settings)
    # The first batch compiles the packs, and a forked process starts with that work done.
    for task in remaining if jobs == 1 else islice(remaining, 1):
        yield judge.judge(*task)
    if (second := next(remaining, None)) is None:
        return
    forks = sys.platform == "linux" and threading.active_count() == 1
    context = multiprocessing.get_context("fork" if forks else "spawn")
    jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
    pool = ProcessPoolExecutor(jobs, context, _start, (judge if forks else settings,))
    waiting: deque[Future[Judged]] = deque()
    try:
        if not forks and pool.submit(int).exception():
            raise SetupError(_GUARD)
        for task in chain([second], remaining):
            waiting.append(pool.submit(_run, task))
            if len(waiting) > _AHEAD * jobs:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenProcessPool:
        raise SetupError("A worker process was stopped, perhaps for lack of memory. Try fewer --jobs.") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(judge: Judge | Settings) -> None:
    global _judge
    # The parent alone answers Ctrl-C, and a worker must not outlive it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    _judge = judge if isinstance(judge, Judge) else Judge(judge)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(task: Task) -> Judged:
    assert _judge
    return _judge.judge(*task)
