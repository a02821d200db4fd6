"""One id and revision with two sets of values. The names wait on disk, so that memory does not grow with them."""

from __future__ import annotations

import marshal
import math
import zlib
from collections.abc import Iterator
from functools import lru_cache
from tempfile import SpooledTemporaryFile
from typing import Any

import numpy as np

from checker.findings.gate.listed import MOST_LISTED, Listed
from checker.limits import MIB
from checker.records import Design
from checker.records.many import Labels, Many

# Above the rounding of a unit, and far below what a drawing states.
_SAME = 1e-10
_AT_ONCE = 250_000


class Marks:
    """Of one batch: the name of each record that has an id, with one number that stands for its values."""

    def __init__(self) -> None:
        self._names: list[Any] = []
        self._numbers: list[Any] = []

    def add(self, design: Design) -> None:
        """One design, or columns of them."""
        if (name := design.values.get("id")) is None:
            return
        revision, number = design.values.get("revision"), _signature(design)
        if isinstance(name, Labels):
            names = name.items if revision is None else list(zip(name.items, revision.items, strict=True))
            self._names += names
            self._numbers.append(np.broadcast_to(number, len(names)))
        else:
            self._names.append(name if revision is None else (name, revision))
            self._numbers.append((number,))

    def packed(self) -> tuple[bytes, bytes]:
        return marshal.dumps(self._names, 2), np.concatenate([[], *self._numbers]).tobytes()


def _signature(design: Design) -> Any:
    """A weighted sum of logarithms, near enough, so that a change counts by its share of the value."""
    total: Any = _weight(design.absorber.name)
    for name, value in design.values.items():
        if (spec := design.absorber.fields[name]).label:
            continue
        if value.__class__ is Many:
            total = total + _weight(name) * np.arcsinh(value.floats * 1e6)
        elif value.__class__ in (int, float):
            total = total + _weight(name) * math.asinh(value * 1e6)
        else:
            total = total + _weight(f"{name} {spec.fingerprint(value)}")
    return total


@lru_cache(1024)
def _weight(text: str) -> float:
    return 1 + zlib.crc32(text.encode(errors="replace")) / 2**32


class Twins:
    def __init__(self) -> None:
        self._spool, self._count, self._batches = SpooledTemporaryFile(4 * MIB), 0, 0  # noqa: SIM115

    def add(self, names: bytes, numbers: bytes) -> None:
        if numbers:
            hashes = np.fromiter(map(hash, marshal.loads(names)), np.int64)
            packed = marshal.dumps((hashes.tobytes(), numbers, names))
            self._spool.write(len(packed).to_bytes(8) + packed)
            self._count, self._batches = self._count + len(hashes), self._batches + 1

    def close(self) -> None:
        self._spool.close()

    def found(self) -> Listed:
        """In the order of their names."""
        count, named, shares = 0, set[tuple[str, ...]](), 1 << (self._count // _AT_ONCE).bit_length()
        for share in range(shares if self._count else 0):
            count += len(differing := self._differing(shares, share))
            for hashes, _, names in self._read() if len(differing) else ():
                every = marshal.loads(names)
                found = (every[at] for at in np.flatnonzero(np.isin(hashes, differing)).tolist())
                named.update(each if isinstance(each, tuple) else (each,) for each in found)
                named = set(sorted(named)[:MOST_LISTED])
        return Listed(count, [dict(zip(("id", "revision"), name, strict=False)) for name in sorted(named)])

    def _differing(self, shares: int, share: int) -> Any:
        """Among one share of the hashes, those that come with two numbers."""
        kept = [(h[mine], n[mine]) for h, n, _ in self._read() for mine in [np.flatnonzero(h & (shares - 1) == share)]]
        hashes, numbers = (np.concatenate(side) for side in zip(*kept, strict=True))
        if np.diff(np.sort(hashes)).all():
            return ()
        order = np.lexsort((numbers, hashes))
        hashes, numbers = hashes[order], numbers[order]
        return np.unique(hashes[1:][(np.diff(hashes) == 0) & (np.diff(numbers) > _SAME)])

    def _read(self) -> Iterator[tuple[Any, Any, bytes]]:
        self._spool.seek(0)
        for _ in range(self._batches):
            hashes, numbers, names = marshal.loads(self._spool.read(int.from_bytes(self._spool.read(8))))
            yield np.frombuffer(hashes, np.int64), np.frombuffer(numbers), names
