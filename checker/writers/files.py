"""Files are written whole or not at all, and never over an input."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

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
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A stream whose bytes take the file's name only if the block ends without an error."""
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device cannot be replaced.
            with path.open("wb") as stream:
                yield stream
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name[:60]}.{secrets.token_hex(4)}.partial")
        try:
            with draft.open("xb") as stream:
                yield stream
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(Problem(f"it cannot be written: {error.strerror or error}.", file=str(path))) from None


def write_whole(path: Path, data: bytes) -> None:
    with whole_file(path) as stream:
        stream.write(data)
