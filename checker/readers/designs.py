"""A design record from its JSON file, and the files that it names."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import STANDARD_INPUT, decode, read_bytes
from checker.records.fields.spec import SeriesLoader
from checker.units import DecimalMark, Kind


@dataclass(frozen=True)
class DesignFile:
    data: Any
    name: str
    folder: Path
    """What the files that it names are relative to."""
    guessed_encoding: str | None


def read_design_file(path: Path | str) -> DesignFile:
    """A path of "-" is standard input."""
    name = STANDARD_INPUT if str(path) == "-" else str(path)
    decoded = decode(read_bytes(path), name)
    return DesignFile(
        parse_json(decoded.text, name), name, Path(path).parent, decoded.encoding if decoded.guessed else None
    )


def series_loader(
    folder: Path, decimal: DecimalMark | None = None, on_read: Callable[[Path], object] | None = None
) -> SeriesLoader:
    """Reads the series that records name, relative to a folder. `on_read` is told of each file."""

    def load(file: str, kinds: Mapping[str, Kind], names: Mapping[str, str]) -> tuple[Mapping[str, Any], str]:
        from checker.readers.lab.series import read_series

        path = folder / file.replace("\\", "/")
        found = read_series(path, kinds, names=names, decimal=decimal)
        if on_read:
            on_read(path)
        return found.columns, f"{path.name} ({', '.join(found.headers.values())}; SHA-256 {found.sha256})"

    return load
