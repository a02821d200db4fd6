"""Judge one design."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from checker.engine.designs import DesignParser
from checker.engine.library import Library
from checker.engine.plan import Plan
from checker.engine.result import Result
from checker.errors import InputError, Problem, quoted
from checker.readers.designs import read_design_file, series_loader
from checker.readers.packs import installed_packs, pack_files, read_packs
from checker.records import Context, Design
from checker.units import DecimalMark

FilePath = str | os.PathLike[str]
DesignSource = Mapping[str, Any] | FilePath
"""A record as plain data, or the path of its JSON file."""
Standards = str | Iterable[str] | None
PackPaths = FilePath | Iterable[FilePath] | None


def check(
    design: DesignSource,
    standards: Standards = None,
    *,
    rules: PackPaths = None,
    strict: bool = False,
    decimal: DecimalMark | None = None,
) -> Result:
    """Judge a design. Raises InputError, with every problem, if it cannot be read.

    `standards` names the packs to judge by, in place of the record's own or the default ones. `rules` loads the
    caller's packs from files or folders. With `strict`, warnings and undeclared facts block a pass too. `decimal`
    settles a number such as "1,800". A file that a record names is found relative to the record's file, or else to
    the working folder.

    >>> design = {"type": "spring_buffer", "rated_speed": "1 m/s", "stroke": "120 mm"}
    >>> result = check(design)
    >>> result.verdict, result.governing.id
    ('fail', 'spring-stroke')
    """
    return load_job(design, standards, rules=rules, strict=strict, decimal=decimal).judge()


@dataclass(frozen=True)
class Job:
    """A design that was read, with the packs that are to judge it."""

    design: Design
    library: Library
    plan: Plan
    inputs: tuple[Path, ...] = ()
    """The files that were read, which no output may replace."""
    notices: tuple[str, ...] = ()
    """What the user should know of how they were read."""

    def judge(self) -> Result:
        return Result(self.design, self.plan)


def load_job(
    source: DesignSource,
    standards: Standards = None,
    *,
    rules: PackPaths = None,
    strict: bool = False,
    decimal: DecimalMark | None = None,
) -> Job:
    check_notation(decimal)
    inputs = own_pack_files(rules)
    library = load_library(inputs)
    data: Any = source
    name, folder, notices = None, Path(), []
    if isinstance(source, str | os.PathLike):
        file = read_design_file(os.fspath(source))
        data, name, folder = file.data, file.name, file.folder
        inputs.append(Path(source))
        if file.guessed_encoding:
            notices.append(
                f"{name} is not UTF-8 and was read as {file.guessed_encoding}. Check the names in the report."
            )
    names = standard_names(standards)
    problems: list[Problem] = []
    for standard in names:
        try:
            library.pack(standard)
        except InputError as error:
            problems += error.problems
    try:
        design = DesignParser(library, Context(decimal, series_loader(folder, decimal, inputs.append))).parse(data)
        if not problems:
            return Job(design, library, library.plan(design, names, strict=strict), tuple(inputs), tuple(notices))
    except InputError as error:
        problems += error.at(name).problems
    raise InputError(*problems)


def check_notation(decimal: object = None, units: object = "si") -> None:
    if decimal not in (None, ".", ","):
        raise InputError(f'decimal is "." or ",", not {quoted(decimal)}.')
    if units not in ("si", "us"):
        raise InputError(f'units is "si" or "us", not {quoted(units)}.')


def standard_names(standards: Standards) -> tuple[str, ...]:
    return (standards,) if isinstance(standards, str) else tuple(standards or ())


def paths_of(named: FilePath | Iterable[FilePath] | None) -> list[Path]:
    return [Path(path) for path in ([named] if isinstance(named, str | os.PathLike) else named or ())]


def own_pack_files(rules: PackPaths) -> list[Path]:
    return pack_files(paths_of(rules))


def load_library(rules: PackPaths = None) -> Library:
    """The installed packs, and the user's own from files or folders."""
    own = read_packs(own_pack_files(rules))
    return Library(installed_packs(), own) if own else _installed_library()


@cache
def _installed_library() -> Library:
    return Library(installed_packs())
