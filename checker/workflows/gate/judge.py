"""The judging of one batch of a gate, in this process or another."""

from __future__ import annotations

import json
import os
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.engine.bulk import Bulk
from checker.engine.conclusion import Conclusion
from checker.engine.designs import DesignParser
from checker.engine.plan import Plan
from checker.engine.result import RESULT_FORMAT_VERSION, Result
from checker.errors import InputError, Problem
from checker.findings.gate.baseline import Baseline, record_key
from checker.findings.gate.lines import blockers, rule_name, stops_as
from checker.findings.gate.tally import EXAMPLES, Tally
from checker.findings.gate.waivers import Waiver, Waivers
from checker.readers.designs import series_loader
from checker.readers.tables.batch_records import BatchReader, Records
from checker.readers.tables.batches import RecordBatch, Refusal, Source
from checker.readers.tables.column_map import ColumnMap
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.row_records import Skipped
from checker.records import Context, Design
from checker.units import DecimalMark, UnitSystem
from checker.workflows.check import load_library

if TYPE_CHECKING:
    from checker.writers.documents.signing import Signer

_encode = json.JSONEncoder(allow_nan=False, separators=(",", ":"), check_circular=False).encode


@dataclass(frozen=True)
class Settings:
    today: date
    standards: tuple[str, ...] = ()
    pack_files: tuple[Path, ...] = ()
    strict: bool = False
    decimal: DecimalMark | None = None
    column_map: ColumnMap = field(default_factory=ColumnMap)
    waivers: tuple[Waiver, ...] = ()
    baseline: Baseline | None = None
    only_new: bool = False
    keeps_lines: bool = False
    certificates: UnitSystem | None = None
    signer: Signer | None = None

    @property
    def detailed(self) -> bool:
        """Whether every record's figures are needed, and not its verdict alone."""
        return bool(self.keeps_lines or self.baseline or self.certificates)


class Certificate(NamedTuple):
    id: str | None
    revision: str | None
    pdf: bytes


@dataclass
class Judged:
    tally: Tally = field(default_factory=Tally)
    lines: list[str] = field(default_factory=list)
    certificates: list[Certificate] = field(default_factory=list)
    files_read: set[str] = field(default_factory=set)
    keys: set[str | None] = field(default_factory=set)
    """Of the records, as a baseline knows them."""


class Judge:
    def __init__(self, settings: Settings) -> None:
        self._settings, self._library = settings, load_library(settings.pack_files)
        self._waivers = Waivers(settings.waivers, settings.today)
        self._reader = BatchReader(ColumnNames(self._library, settings.column_map), self._note_read)
        self._tools = lru_cache(64)(self._make_tools)
        self._judged = Judged()

    def judge(self, batch: RecordBatch | Refusal, wanted: Sequence[str] = ()) -> Judged:
        """`wanted` names the verdicts of which the summary still needs examples."""
        judged = self._judged = Judged()
        if isinstance(batch, Refusal):
            self._keep(self._invalid(batch.source, batch.problems, {}))
            return judged
        records = self._reader.read(batch)
        decimal = self._settings.decimal or records.decimal
        parser, bulk = self._tools(batch.origin.folder, decimal)
        in_bulk = not (self._settings.detailed or self._waivers)
        conclusions: list[Conclusion | None] = [None] * len(records.data)
        for positions, evaluation in bulk.evaluate(records.data) if in_bulk else ():
            for position in positions.tolist():
                conclusions[position] = evaluation.conclusion
        for position in [position for position, conclusion in enumerate(conclusions) if conclusion is None]:
            conclusions[position] = self._judge_one(records, position, parser, partial(batch.source, position))
        for conclusion, count in Counter(conclusions).items():
            if conclusion:
                judged.tally.count(conclusion, count)
        for verdict in wanted:
            if judged.tally.stopping[verdict] > len(shown := judged.tally.examples.pop(verdict, [])):
                found = [at for at, each in enumerate(conclusions) if each and each.verdict == verdict][:EXAMPLES]
                shown += (self._line(self._result(parser.parse(records.data[at])), batch.source(at)) for at in found)
            judged.tally.examples[verdict] = sorted(shown, key=lambda line: _order(line["source"]))[:EXAMPLES]
        return judged

    def _make_tools(self, folder: Path | None, decimal: DecimalMark | None) -> tuple[DesignParser, Bulk[Any]]:
        loader = None if folder is None else series_loader(folder, decimal, self._note_read)
        parser = DesignParser(self._library, Context(decimal, loader))
        return parser, Bulk(parser, lambda design: self._plan(design).evaluate(design))

    def _note_read(self, path: Path) -> None:
        self._judged.files_read.add(os.path.realpath(path))

    def _plan(self, design: Design) -> Plan:
        return self._library.plan(design, self._settings.standards, strict=self._settings.strict)

    def _result(self, design: Design) -> Result:
        return Result(design, self._plan(design))

    def _judge_one(
        self, records: Records, position: int, parser: DesignParser, source: Callable[[], Source]
    ) -> Conclusion | None:
        """None if it has been counted already."""
        data = records.data[position]
        if isinstance(data, Skipped):
            self._judged.tally.skipped[data.reason] += 1
            return None
        try:
            if isinstance(data, InputError):
                raise data
            design = parser.parse(data)
            plan = self._plan(design)
        except InputError as error:
            self._keep(self._invalid(source(), records.placed(position, error.problems), records.identity(position)))
            return None
        if not self._settings.detailed and design.values.get("id") not in self._waivers:
            return plan.evaluate(design).conclusion
        result = Result(design, plan)
        self._judged.tally.defaults.update(result.evaluation.conclusion.defaults)
        line = self._line(result, source())
        self._keep(line)
        if units := self._settings.certificates:
            from checker.workflows.certificate import certificate_pdf

            waivers = {rule_name(rule): rule["waiver"] for rule in blockers(line) if "waiver" in rule}
            pdf = certificate_pdf(result, units=units, waivers=waivers, signer=self._settings.signer)
            self._judged.certificates.append(Certificate(result.id, line.get("revision"), pdf))
        return None

    def _line(self, result: Result, source: Source) -> dict[str, Any]:
        line = result.to_dict() | {"source": source, "checked_on": self._settings.today.isoformat()}
        self._judged.tally.waivers_met.update(self._waivers.apply(line))
        if self._settings.baseline:
            line["change"] = self._settings.baseline.change(line)
        return line

    def _invalid(self, source: Source, problems: Sequence[Problem], identity: Mapping[str, str]) -> dict[str, Any]:
        return {
            "format_version": RESULT_FORMAT_VERSION,
            "id": None,
            **identity,
            "verdict": "invalid",
            "source": source,
            "problems": [(replace(p, file=None) if p.file == source["file"] else p).to_dict() for p in problems],
            "checked_on": self._settings.today.isoformat(),
        }

    def _keep(self, line: dict[str, Any]) -> None:
        stop = stops_as(line, self._settings.only_new)
        line["blocking"] = stop is not None
        self._judged.tally.add(line, stop)
        if self._settings.baseline:
            self._judged.keys.add(record_key(line))
        if self._settings.keeps_lines:
            self._judged.lines.append(_encode(line))


def _order(source: Source) -> list[int]:
    return [source.get(part, 0) for part in ("row", "item", "line")]
