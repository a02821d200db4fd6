"""Many lines of samples at once, through NumPy's parser. It reads only what is plainly sound, and declines the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.readers.lab.rows import SPACES
from checker.units import DecimalMark

Samples = NDArray[np.float64]

_ALL_BYTES = bytes(range(256))
# For each byte, taken as eight places: a bit at every place up to which an odd number of its bits are set.
_ODD_SO_FAR = np.packbits(np.cumsum(np.unpackbits(np.arange(256, dtype=np.uint8)).reshape(256, 8), axis=1) % 2)


@dataclass(frozen=True)
class Shape:
    delimiter: str
    decimal: DecimalMark | None
    cells: int
    """In every line."""
    columns: int
    """Cells past these must be empty."""


def read_block(block: str, shape: Shape, wanted: Sequence[int]) -> tuple[Samples, int] | None:
    """One row for each wanted column, and the number of lines. None unless each line is a sample or is empty."""
    data = block.encode(errors="replace")
    if shape.decimal == ",":
        # Here a point groups digits. NumPy must not take it for a decimal point.
        data = data.replace(b".", b"_")
        if shape.delimiter == ",":
            data = _quoted_commas_to_points(data)
    for read in (_as_one_line, _line_by_line):
        try:
            samples, lines = read(data, shape, wanted)
        except ValueError:
            continue
        return (samples, lines) if np.isfinite(samples).all() else None
    return None


def _as_one_line(data: bytes, shape: Shape, wanted: Sequence[int]) -> tuple[Samples, int]:
    """For lines that are all numbers and punctuated alike. It spares making a string of each line."""
    delimiter = shape.delimiter.encode()
    punctuation = data.translate(None, _ALL_BYTES.translate(None, delimiter + b'"\n')) + b"\n"
    pattern = punctuation[: punctuation.index(b"\n") + 1]
    lines = len(punctuation) // len(pattern)
    sound = shape.delimiter != SPACES and pattern.count(delimiter) + 1 == shape.cells <= shape.columns
    if not sound or punctuation != pattern * lines:
        raise ValueError("the lines differ")
    comma = b"." if shape.decimal == "," and delimiter != b"," else b","
    line = data.translate(bytes.maketrans(b'\n\r",', delimiter + b"  " + comma)).decode()
    values = np.loadtxt([line], delimiter=shape.delimiter, comments=None)
    return values.reshape(lines, shape.cells).T[list(wanted)], lines


def _line_by_line(data: bytes, shape: Shape, wanted: Sequence[int]) -> tuple[Samples, int]:
    if shape.decimal == "," and shape.delimiter != ",":
        data = data.replace(b",", b".")
    lines = data.decode().split("\n")
    # With a field for every cell NumPy refuses a row of another width, which `usecols` would let through.
    fields = [(str(index), "f8" if index in wanted else "U1") for index in range(shape.cells)]
    delimiter = None if shape.delimiter == SPACES else shape.delimiter
    table = np.loadtxt(lines, np.dtype(fields), comments=None, delimiter=delimiter, quotechar='"', ndmin=1)
    if len(table) != len(lines) and len(table) != len(lines) - lines.count("") - lines.count("\r"):
        raise ValueError("an unclosed quote has swallowed lines")
    if any((table[name] != "").any() for name, _ in fields[shape.columns :]):
        raise ValueError("cells stand past the last header")
    return np.array([table[str(index)] for index in wanted]), len(lines)


def _quoted_commas_to_points(data: bytes) -> bytes:
    """Counts quotes eight bytes at a time, which is four times as fast as a running sum over every byte.

    >>> _quoted_commas_to_points(b'"0,5",7,"1234567,25","3,5"')
    b'"0.5",7,"1234567.25","3.5"'
    """
    codes = np.frombuffer(data, np.uint8)
    inside = _ODD_SO_FAR.take(np.packbits(codes == ord('"')))
    inside[1:] ^= np.bitwise_xor.accumulate(inside[:-1] & 1) * np.uint8(255)
    commas = np.unpackbits(inside & np.packbits(codes == ord(",")), count=len(codes))
    return bytes(codes + commas * np.uint8(ord(".") - ord(",")))
