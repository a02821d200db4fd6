"""Files are written whole or not at all, and never over an input."""

from __future__ import annotations

import io
import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO, Self

from checker.errors import InputError, Problem


def check_outputs(outputs: Iterable[Path | None], inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, outputs that cannot be written or would replace an input or each other."""
    read = {_identity(path) for path in inputs}
    written = set()
    for path in filter(None, outputs):
        fault = None
        if _identity(path) in read:
            fault = "this is an input, and would be overwritten. Name another file."
        elif _identity(path) in written:
            fault = "two outputs have this name. Give each its own."
        elif str(path) == "-" or os.path.isdir(path):  # noqa: PTH112 - this form does not raise on a name too long
            fault = "this is not the name of a file. Name one to write."
        elif not os.path.isdir(path.parent):  # noqa: PTH112
            fault = "its folder does not exist. Create it first."
        if fault:
            raise InputError(Problem(fault, file=str(path)))
        written.add(_identity(path))


def _identity(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return os.path.realpath(path)
    return status.st_dev, status.st_ino


@contextmanager
def writing(name: Path | str) -> Iterator[None]:
    """What the system refuses in the block is a failure to write this file."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(Problem(f"it cannot be written: {error.strerror or error}.", file=str(name))) from None


def replace(draft: Path, target: Path) -> None:
    _take_mode(draft, target)
    draft.replace(target)


def _take_mode(draft: Path, target: Path) -> None:
    """As far as there is a target, and the file system has modes and groups."""
    with suppress(OSError):
        status = target.stat()
        if hasattr(os, "chown"):
            with suppress(OSError):
                os.chown(draft, -1, status.st_gid)
        draft.chmod(stat.S_IMODE(status.st_mode))


class _Output(io.FileIO):
    """It names itself when a write fails, however many files are open."""

    shown: Path

    def write(self, data: Any) -> int:
        with writing(self.shown):
            return super().write(data)


class Drafts:
    """Outputs that take their names together, once all are written and the block has ended without an error."""

    def __init__(self) -> None:
        self._streams: list[tuple[Path, BinaryIO]] = []
        self._staged: list[tuple[Path, ExitStack]] = []

    def open(self, path: Path) -> BinaryIO:
        with writing(path):
            # A pipe or a device cannot be replaced.
            if path.exists() and not path.is_file():
                raw = _Output(path, "w")
            else:
                target = path.resolve()
                draft = target.with_name(f".{target.name[:60]}.{os.urandom(4).hex()}.partial")
                self.add(path, _staged(draft, target))
                raw = _Output(draft, "x")
                _take_mode(draft, target)
        raw.shown = path
        self._streams.append((path, io.BufferedWriter(raw, 1 << 16)))
        return self._streams[-1][1]

    def add(self, path: Path, staged: AbstractContextManager[object]) -> None:
        """An output that takes its name when `staged` is left without an error."""
        with writing(path), ExitStack() as stack:
            stack.enter_context(staged)
            self._staged.append((path, stack.pop_all()))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        try:
            if error is None:
                self._commit()
        finally:
            for _, stream in self._streams:
                with suppress(OSError, InputError):
                    stream.close()
            for _, stack in self._staged:
                stack.__exit__(InterruptedError, InterruptedError(), None)

    def _commit(self) -> None:
        for path, stream in self._streams:
            with writing(path):
                stream.close()
        names = [str(path) for path, _ in self._staged]
        for done, (path, stack) in enumerate(self._staged):
            try:
                with writing(path):
                    stack.close()
            except InputError as error:
                mixed = f"Written by this run: {', '.join(names[:done])}. Not written: {', '.join(names[done:])}."
                raise InputError(*error.problems, *[mixed] * (done > 0)) from None


@contextmanager
def _staged(draft: Path, target: Path) -> Iterator[None]:
    try:
        yield
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A stream whose bytes take the file's name only if the block ends without an error."""
    with Drafts() as drafts:
        yield drafts.open(path)


def write_whole(path: Path, data: bytes) -> None:
    with whole_file(path) as stream:
        stream.write(data)
