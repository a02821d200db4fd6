"""JSON Lines that all have the same keys and nest nothing, read straight into columns."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, reduce
from itertools import pairwise
from operator import iadd
from typing import Any

from checker.lazy import msgspec, np
from checker.limits import DOCUMENT_BYTES
from checker.readers.formats.decoder import DAMAGE
from checker.records.alike import RUN, Alike, Joined

_FEWEST_CHARACTERS, _MOST_KEYS = 10_000, 200


def alike_lines(block: str) -> Alike | None:
    """None if any line is other than that, or odd in any way: each is then parsed apart, to name its fault."""
    if not _FEWEST_CHARACTERS <= len(block) <= DOCUMENT_BYTES or DAMAGE in block or not block.endswith(("}", "}\n")):
        return None
    try:
        data = block.encode()
        keys = tuple(msgspec.json.decode(data[: data.index(b"\n")], type=dict))
        signs = np.frombuffer(data, np.uint8)[:-1]
        ends = np.flatnonzero(signs == ord("\n"))
        lines = len(ends) + 1
        # Every key has its colon. With no colon over, no key is given twice and no object lies within.
        if np.count_nonzero(signs == ord(":")) != lines * len(keys) or not 0 < len(keys) <= _MOST_KEYS:
            return None
        if not (signs[ends - 1] == ord("}")).all():
            return None
        cuts, columns = [0, *(ends[RUN - 1 :: RUN] + 1).tolist(), len(data)], [list[Any]() for _ in keys]
        decode, has_escapes = _decoder(keys).decode_lines, b"\\" in data
        for first, (start, end) in zip(range(0, lines, RUN), pairwise(cuts), strict=True):
            if len(rows := decode(data[start:end])) != min(RUN, lines - first):
                return None
            cells = reduce(iadd, map(msgspec.structs.astuple, rows), list[Any]())
            for number, runs in enumerate(columns):
                runs.append(_run(cells[number :: len(keys)], has_escapes))
    except (ValueError, RecursionError):
        return None
    return Alike(dict(zip(keys, map(_column, columns), strict=True)))


def _run(cells: list[Any], has_escapes: bool) -> str | list[Any]:
    """As one text, if they can be told apart in it."""
    try:
        text = "\n".join(cells)
    except TypeError:
        return cells
    return cells if has_escapes and text.count("\n") >= len(cells) else text


def _column(runs: list[Any]) -> Sequence[Any]:
    if list not in map(type, runs):
        return Joined(runs)
    return reduce(iadd, (run.split("\n") if isinstance(run, str) else run for run in runs), list[Any]())


@lru_cache(16)
def _decoder(keys: tuple[str, ...]) -> Any:
    names = {f"key_{number}": key for number, key in enumerate(keys)}
    value: Any = str | int | float | bool | None
    row = msgspec.defstruct(
        "Row", [(name, value) for name in names], rename=names, forbid_unknown_fields=True, gc=False
    )
    return msgspec.json.Decoder(row)
