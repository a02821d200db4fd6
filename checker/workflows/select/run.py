"""Read a lift and a catalogue, and choose."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from checker.errors import InputError
from checker.findings.selection import Selection
from checker.readers.designs import read_design_file, series_loader
from checker.readers.tables.catalogue import CatalogueReader, read_catalogue_map
from checker.records import Context
from checker.units import DecimalMark
from checker.workflows.check import (
    DesignSource,
    FilePath,
    PackPaths,
    Standards,
    check_notation,
    load_library,
    own_pack_files,
    standard_names,
)
from checker.workflows.select.choice import choose
from checker.workflows.select.products import Catalogue
from checker.workflows.select.site import Site

CatalogueSource = FilePath | Iterable[FilePath] | Iterable[Mapping[str, Any]]
"""The paths of files or folders, or the rows as plain data."""


def select(
    lift: DesignSource,
    catalogue: CatalogueSource,
    standards: Standards = None,
    *,
    count: int | None = None,
    column_map: FilePath | None = None,
    rules: PackPaths = None,
    strict: bool = False,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
) -> Selection:
    """Choose the buffers of a lift's car and counterweight. Raises InputError if either input cannot be read.

    Each row is tried with one to four buffers, or with `count`. `column_map` and `encoding` are as for `gate`, and
    the rest as for `check`.

    >>> lift = {"type": "lift", "rated_speed": "0.63 m/s", "car_mass": "600 kg", "rated_load": "400 kg",
    ...         "counterweight_mass": "800 kg"}
    >>> select(lift, [{"id": "S1", "type": "spring_buffer", "stroke": "80 mm", "full_stroke_force": "14 kN"}])
    <Selection: pass, car 2 × S1, counterweight 2 × S1>
    """
    site, rows, _ = load(lift, catalogue, standards, column_map, rules, strict, decimal, encoding)
    return choose(site, rows, count)


def load(
    lift: DesignSource,
    catalogue: CatalogueSource,
    standards: Standards,
    column_map: FilePath | None,
    rules: PackPaths,
    strict: bool,
    decimal: DecimalMark | None,
    encoding: str | None,
) -> tuple[Site, Catalogue, list[Path]]:
    """With the files that were read, which no output may replace."""
    check_notation(decimal)
    inputs = own_pack_files(rules)
    library = load_library(inputs)
    names = [library.pack(name).id for name in standard_names(standards)]
    file = read_design_file(os.fspath(lift)) if isinstance(lift, str | os.PathLike) else None
    context = Context(decimal, series_loader(file.folder if file else Path(), decimal, inputs.append))
    try:
        site = Site(file.data if file else lift, library, context, names, strict)
    except InputError as error:
        raise error.at(file.name if file else None) from None
    if file and file.guessed_encoding:
        site.notes.append(f"{file.name} is not UTF-8 and was read as {file.guessed_encoding}. Check its names.")
    inputs += (Path(path) for path in (lift, column_map) if isinstance(path, str | os.PathLike))
    mapped, prices = read_catalogue_map(Path(column_map) if column_map else None, library)
    reader = CatalogueReader(library, mapped, encoding, inputs.append)
    rows = Catalogue(site, decimal, inputs.append, prices)
    items: list[Any] = [catalogue] if isinstance(catalogue, str | os.PathLike | Mapping) else list(catalogue)
    if all(isinstance(item, str | os.PathLike) for item in items):
        rows.read(reader.of_files(list(map(Path, items)), inputs))
    else:
        rows.read(reader.of_objects(items, Path()))
    return site, rows, inputs
