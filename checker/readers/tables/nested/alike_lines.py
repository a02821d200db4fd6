"""JSON Lines that all have the same keys and nest nothing, read straight into columns."""

from __future__ import annotations

from functools import lru_cache
from itertools import chain
from typing import Any

from checker.limits import DOCUMENT_BYTES
from checker.readers.formats.decoder import DAMAGE
from checker.records.alike import Alike

_FEWEST_CHARACTERS, _MOST_KEYS = 10_000, 200


def alike_lines(block: str) -> Alike | None:
    """None if any line is other than that, or odd in any way: each is then parsed apart, to name its fault."""
    if not _FEWEST_CHARACTERS <= len(block) <= DOCUMENT_BYTES or DAMAGE in block or not block.endswith(("}", "}\n")):
        return None
    import msgspec
    import numpy as np

    try:
        data = block.encode()
        keys = tuple(msgspec.json.decode(data[: data.index(b"\n")], type=dict))
        signs = np.frombuffer(data, np.uint8)[:-1]
        ends = np.flatnonzero(signs == ord("\n"))
        lines = len(ends) + 1
        # Every key has its colon. With no colon over, no key is given twice and no object lies within.
        if np.count_nonzero(signs == ord(":")) != lines * len(keys) or not 0 < len(keys) <= _MOST_KEYS:
            return None
        rows = _decoder(keys).decode_lines(data) if (signs[ends - 1] == ord("}")).all() else ()
    except (ValueError, RecursionError):
        return None
    if len(rows) != lines:
        return None
    cells = list(chain.from_iterable(map(msgspec.structs.astuple, rows)))
    return Alike({key: cells[number :: len(keys)] for number, key in enumerate(keys)})


@lru_cache(16)
def _decoder(keys: tuple[str, ...]) -> Any:
    import msgspec

    names = {f"key_{number}": key for number, key in enumerate(keys)}
    value: Any = str | int | float | bool | None
    row = msgspec.defstruct(
        "Row", [(name, value) for name in names], rename=names, forbid_unknown_fields=True, gc=False
    )
    return msgspec.json.Decoder(row)
