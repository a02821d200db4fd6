"""Lines of CSV that are all plain and of one length, split straight into columns."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from checker.lazy import np
from checker.readers.tables.cells import DASHES, Filled
from checker.records.alike import RUN, Joined

_END, _QUOTE = b'\n"'
_EMPTY_STARTS = sorted({word.encode()[0] for word in DASHES if word})
_LONGEST_EMPTY = max(len(word.encode()) for word in DASHES)


class Grid(Sequence[Any]):
    """Rows, held as columns."""

    def __init__(self, columns: Sequence[Sequence[str]]) -> None:
        self.columns = columns

    def __len__(self) -> int:
        return len(self.columns[0])

    def __getitem__(self, position: Any) -> Any:
        return [column[position] for column in self.columns]


def grid_of(text: str, delimiter: str, width: int) -> Grid | None:
    r"""None unless each line has `width` cells, with no quotes but those around a whole cell.

    >>> list(grid_of('A,"1"\nB,2', ",", 2)), grid_of("A,1,B\n2", ",", 2), grid_of('"A,1"\nB,2', ",", 2)
    ([['A', '1'], ['B', '2']], None, None)
    """
    if not delimiter.isascii():
        return None
    signs = np.frombuffer(data := f"{text}\n".encode(errors="surrogatepass"), np.uint8)
    is_end = signs == _END
    ends = np.flatnonzero(is_end | (signs == ord(delimiter)))
    if len(ends) != np.count_nonzero(is_end) * width or not is_end[ends[width - 1 :: width]].all():
        return None
    starts = np.concatenate(([0], ends[:-1] + 1))
    cuts = [*starts[:: width * RUN].tolist(), len(data)]
    if '"' in text:
        quoted = (ends - starts > 1) & (signs[starts] == _QUOTE) & (signs[ends - 1] == _QUOTE)
        if np.count_nonzero(signs == _QUOTE) != 2 * np.count_nonzero(quoted):
            return None
        starts, ends = starts + quoted, ends - quoted
    first, last, lengths = signs[starts], signs[ends - 1], ends - starts
    # Beyond ASCII there are other spaces, which the ordinary way strips.
    filled = (lengths > 0) & (np.minimum(first, last) > ord(" ")) & (np.maximum(first, last) <= ord("~"))
    filled &= (lengths > _LONGEST_EMPTY) | ~np.isin(first, _EMPTY_STARTS, kind="table")
    columns = [list[str]() for _ in range(width)]
    for start, end in pairwise(cuts):
        lines = data[start : end - 1].decode(errors="surrogatepass").replace('"', "")
        cells = lines.replace("\n", delimiter).split(delimiter)
        for at, runs in enumerate(columns):
            runs.append("\n".join(cells[at::width]))
    return Grid([(Filled if filled[at::width].all() else Joined)(runs) for at, runs in enumerate(columns)])
