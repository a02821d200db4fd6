"""What a gate is told to do."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.engine.library import Library
from checker.errors import printable
from checker.findings.gate.waivers import Waiver
from checker.findings.issuer import Issuer
from checker.readers.issuer import IssuerSource, read_issuer
from checker.readers.tables.column_map import ColumnMap, read_map
from checker.readers.tables.column_names import ColumnNames
from checker.readers.waivers import read_waivers
from checker.units import DecimalMark, UnitSystem
from checker.workflows.check import FilePath

if TYPE_CHECKING:
    from checker.findings.gate.baseline import Baseline
    from checker.writers.documents.signing import Signer


def today() -> date:
    """By the clock, never by SOURCE_DATE_EPOCH, which would bring an expired waiver back."""
    return datetime.now(UTC).date()


class Input(NamedTuple):
    role: str
    file: str
    sha256: str


@dataclass(frozen=True)
class House:
    """A company's own names, approvals and letterhead."""

    column_map: ColumnMap = field(default_factory=ColumnMap)
    waivers: tuple[Waiver, ...] = ()
    inputs: tuple[Input, ...] = ()
    issuer: Issuer = field(default_factory=Issuer)


def read_house(library: Library, column_map: FilePath | None, waivers: FilePath | None, issuer: IssuerSource) -> House:
    """Raises InputError."""
    names, approved, inputs = ColumnMap(), list[Waiver](), []
    if column_map is not None:
        names = read_map(Path(column_map), ColumnNames(library, names).field)
        inputs.append(Input("map", file_name(column_map), names.sha256 or ""))
    if waivers is not None:
        approved, sha256 = read_waivers(Path(waivers))
        inputs.append(Input("waivers", file_name(waivers), sha256))
    return House(names, tuple(approved), tuple(inputs), read_issuer(issuer))


def file_name(path: FilePath) -> str:
    return printable(Path(path).as_posix())


@dataclass(frozen=True)
class Settings:
    standards: tuple[str, ...] = ()
    pack_files: tuple[Path, ...] = ()
    strict: bool = False
    decimal: DecimalMark | None = None
    encoding: str | None = None
    house: House = field(default_factory=House)
    baseline: Baseline | None = None
    only_new: bool = False
    no_worse: bool = False
    brief: bool = False
    units: UnitSystem = "si"
    outputs: frozenset[str] = frozenset()
    """Of jsonl, junit, sarif and certificates."""
    signer: Signer | None = None
    today: date = field(default_factory=today)

    @property
    def whole(self) -> bool:
        """Whether every rule of every record is needed, with its figures."""
        stored = not self.brief and not self.outputs.isdisjoint(("jsonl", "junit"))
        return stored or self.baseline is not None or "certificates" in self.outputs

    @property
    def batch_size(self) -> int:
        return 2 if "certificates" in self.outputs else 1_000 if self.whole else 12_000

    def options(self) -> dict[str, Any]:
        """As the record of the run states them."""
        return {
            "standards": list(self.standards),
            "rules": list(map(file_name, self.pack_files)),
            "strict": self.strict,
            "decimal": self.decimal and {".": "point", ",": "comma"}[self.decimal],
            "encoding": self.encoding,
            "only_new": self.only_new,
            "no_worse": self.no_worse,
            "brief": self.brief,
            "units": self.units,
            "outputs": sorted(self.outputs),
        }
