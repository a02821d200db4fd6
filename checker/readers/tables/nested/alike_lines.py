"""JSON Lines that all have the same keys and nest nothing, read straight into columns."""

from __future__ import annotations

from functools import lru_cache
from operator import attrgetter
from typing import Any

from checker.limits import DOCUMENT_BYTES
from checker.readers.formats.decoder import DAMAGE
from checker.records.alike import Alike

_FEWEST_LINES, _MOST_KEYS = 100, 200


def alike_lines(block: str) -> Alike | None:
    """None if any line is other than that, or odd in any way: each is then parsed apart, to name its fault."""
    lines = block.count("}\n{") + 1
    if lines < _FEWEST_LINES or len(block) > DOCUMENT_BYTES or DAMAGE in block or not block.startswith("{"):
        return None
    import msgspec
    import numpy as np

    try:
        data = block.removesuffix("\n").encode()
        keys = tuple(msgspec.json.decode(data[: data.index(b"\n")], type=dict))
        signs = np.frombuffer(data, np.uint8)
        colons, ends = (np.count_nonzero(signs == ord(sign)) for sign in ":\n")
        # Every key has its colon. With no colon over, no key is given twice and no object lies within.
        if colons != lines * len(keys) or ends != lines - 1 or not 0 < len(keys) <= _MOST_KEYS:
            return None
        rows = _decoder(keys).decode_lines(data)
    except (ValueError, RecursionError):
        return None
    if len(rows) != lines:
        return None
    return Alike({key: list(map(attrgetter(f"key_{number}"), rows)) for number, key in enumerate(keys)})


@lru_cache(16)
def _decoder(keys: tuple[str, ...]) -> Any:
    import msgspec

    names = {f"key_{number}": key for number, key in enumerate(keys)}
    value: Any = str | int | float | bool | None
    row = msgspec.defstruct(
        "Row", [(name, value) for name in names], rename=names, forbid_unknown_fields=True, gc=False
    )
    return msgspec.json.Decoder(row)
