"""Curves and traces from files, as test machines and loggers write them."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from types import MappingProxyType

import numpy as np
from numpy.typing import NDArray

from checker.errors import InputError, Problem, printable, quoted
from checker.limits import SERIES_BYTES
from checker.mechanics.leaps import zeroed_again
from checker.readers.formats.text import decode, read_bytes
from checker.readers.formats.workbook import is_workbook, sheet_texts
from checker.readers.lab.columns import Column, choose
from checker.readers.lab.rows import find_delimiter, one_row_to_a_line
from checker.readers.lab.samples import read_samples, row_of
from checker.readers.lab.tables import Table, find_table
from checker.units import LENGTH, DecimalMark, Kind, Unit, show

_Choice = dict[str, tuple[Column, Unit]]


@dataclass(frozen=True)
class SeriesFile:
    columns: dict[str, NDArray[np.float64]]
    """By role, in SI, with the file's signs."""
    headers: dict[str, str]
    """By role: the file's own header and unit, and where the column runs out if others go on."""
    sha256: str


def read_series(
    path: Path,
    kinds: Mapping[str, Kind],
    *,
    names: Mapping[str, str] = MappingProxyType({}),
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
) -> SeriesFile:
    """The columns of a file that hold the roles in `kinds`. Raises InputError.

    `names` is the user's choice of a column for a role: its header or its number from 1, with a unit in brackets if
    the file states none.
    """
    name = printable(str(path))
    if _is_special(path):
        raise InputError(Problem("this is a device or a pipe. Save the data in a file, and name that.", file=name))
    data = read_bytes("./-" if name == "-" else path, SERIES_BYTES)
    try:
        if is_workbook(data):
            text, table, choice = _only_sheet(sheet_texts(data), kinds, names)
        else:
            text = one_row_to_a_line(decode(data, name, encoding=encoding).text)
            table, choice = _layout(text, find_delimiter(text), kinds, names)
        samples, run_out = read_samples(text, table, [column for column, _ in choice.values()], decimal)
        columns = {role: _in_si(values, *choice[role]) for role, values in zip(choice, samples, strict=True)}
        if {"displacement", "force"} <= set(columns):
            _check_travel(columns["displacement"], columns["force"], text, table, choice["displacement"][0])
    except InputError as error:
        raise error.at(name) from None
    ends = {column: f" empty from row {row}" for column, row in run_out.items()}
    headers = {role: column.title + ends.get(column, "") for role, (column, _) in choice.items()}
    return SeriesFile(columns, headers, hashlib.sha256(data).hexdigest())


def _is_special(path: Path) -> bool:
    """Opening a pipe may wait for ever. Any other trouble is left for the reading to explain."""
    with suppress(OSError):
        return path.exists() and not path.is_file() and not path.is_dir()
    return False


def _layout(text: str, delimiter: str, kinds: Mapping[str, Kind], names: Mapping[str, str]) -> tuple[Table, _Choice]:
    table = find_table(text, delimiter, kinds, names)
    choice: _Choice = {}
    problems: list[Problem] = []
    for role, kind in kinds.items():
        try:
            column, unit = choose(table.columns, role, kind, names.get(role))
        except InputError as error:
            problems += error.problems
            continue
        if rival := next((other for other in choice if choice[other][0] == column), None):
            message = f"this column cannot hold both the {rival} and the {role}. Name another for one of them."
            problems.append(Problem(message, key=column.title))
        choice[role] = column, unit
    if problems:
        raise InputError(*problems).at(None, f"row {table.header_row}")
    return table, choice


def _only_sheet(
    sheets: Mapping[str, str], kinds: Mapping[str, Kind], names: Mapping[str, str]
) -> tuple[str, Table, _Choice]:
    fitting, refusals = {}, {}
    for title, text in sheets.items():
        try:
            fitting[title] = (text, *_layout(text, "\t", kinds, names))
        except InputError as error:
            refusals[title] = error
    curves = {title: sheet for title, sheet in fitting.items() if not sheet[1].holds_results}
    if len(curves) > 1:
        raise InputError(f"the sheets {', '.join(map(quoted, curves))} all hold samples. Keep one test to a file.")
    if curves:
        return next(iter(curves.values()))
    if not refusals:
        raise InputError("no sheet holds samples, only results. Export the samples themselves.")
    raise refusals[max(refusals, key=lambda title: len(sheets[title]))]


def _check_travel(
    travel: NDArray[np.float64], force: NDArray[np.float64], text: str, table: Table, column: Column
) -> None:
    with np.errstate(all="ignore"):
        leap = zeroed_again(travel, force)
    if leap is not None:
        message = (
            f"the travel leaps from {show(travel[leap - 1], LENGTH)} to {show(travel[leap], LENGTH)} at constant "
            "force, as a channel does that is zeroed again. Keep only the rows of the test, on one zero. "
            "If the specimen did move so, give the samples between."
        )
        raise InputError(Problem(message, key=column.title, place=f"row {row_of(text, table, leap)}"))


def _in_si(values: NDArray[np.float64], column: Column, unit: Unit) -> NDArray[np.float64]:
    with np.errstate(over="ignore"):
        converted = (values / unit.divisor if unit.divisor else values * unit.factor) + unit.offset
    if not np.isfinite(converted).all():
        sample = int(np.argmin(np.isfinite(converted)))
        message = f"{values[sample]:g} is too large to be a reading. Write the true one, or remove the row."
        raise InputError(Problem(message, key=column.title, place=f"sample {sample + 1}"))
    return converted
