"""The judging of one batch of a gate, in this process or another."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from checker.engine.bulk import Bulk
from checker.engine.conclusion import Conclusion
from checker.engine.designs import DesignParser
from checker.engine.result import RESULT_FORMAT_VERSION, Result
from checker.errors import InputError, Problem
from checker.findings.gate.lines import abridged, record_key, stops_as
from checker.findings.gate.tally import Tally
from checker.findings.gate.twins import Marks
from checker.findings.gate.waivers import Waivers
from checker.readers.designs import series_loader
from checker.readers.tables.batch_records import BatchReader, Records
from checker.readers.tables.batches import RecordBatch, Refusal, Skipped, Source
from checker.readers.tables.column_names import ColumnNames
from checker.records import Context, Design
from checker.records.many import Labels
from checker.units import DecimalMark
from checker.workflows.check import load_library
from checker.workflows.gate.doubts import Doubts
from checker.workflows.gate.groups import Group, set_apart
from checker.workflows.gate.lines import Lines, Written
from checker.workflows.gate.settings import Settings

_Line = dict[str, Any]


@dataclass
class Judged:
    tally: Tally = field(default_factory=Tally)
    written: Written = field(default_factory=Written)
    marks: tuple[bytes, bytes] = b"", b""
    files_read: set[str] = field(default_factory=set)
    keys: list[str] = field(default_factory=list)
    """Of the records, as a baseline knows them."""


class _Tools(NamedTuple):
    parser: DesignParser
    bulk: Bulk[tuple[Result, _Line | None]]
    doubts: Doubts


class Judge:
    def __init__(self, settings: Settings) -> None:
        self._settings, self._library = settings, load_library(settings.pack_files)
        self._waivers = Waivers(settings.house.waivers, settings.today)
        self._reader = BatchReader(ColumnNames(self._library, settings.house.column_map), self._note_read)
        self._tools = lru_cache(64)(self._make_tools)
        self._today, self._whole = settings.today.isoformat(), settings.whole
        self._judged = Judged()

    def judge(self, batch: RecordBatch | Refusal, wanted: Sequence[str] = ()) -> Judged:
        """`wanted` is what the summary still has room for."""
        judged = self._judged = Judged()
        results: dict[int, Result] = {}
        if isinstance(batch, Refusal):
            (lines := Lines(self._settings, 1)).put(0, self._invalid(batch.source, batch.problems, {}))
        else:
            lines, results = self._judge(batch, wanted)
        if self._settings.baseline:
            judged.keys = [key for line in lines.own if line and (key := record_key(line))]
        judged.written = lines.written(results)
        return judged

    def _judge(self, batch: RecordBatch, wanted: Sequence[str]) -> tuple[Lines, dict[int, Result]]:
        """With the results that are to have a certificate, by position."""
        settings, tally, records = self._settings, self._judged.tally, self._reader.read(batch)
        tools = self._tools(batch.origin.folder, settings.decimal or records.decimal)
        groups, refused = self._groups(batch, records, tools, "skipped" in wanted)
        doubts = tools.doubts.find(records, (group[:3] for group in groups))
        tally.unread_columns.update(records.unread_columns)
        named = range(len(records.data)) if settings.baseline or "certificates" in settings.outputs else doubts
        lines, apart = self._lines(batch, records, groups), set_apart(groups, named, self._waivers.by_record, wanted)
        counts, stopping = Counter[Conclusion](), Counter[str]()
        for group in groups:
            counts[group.conclusion] += len(group.positions)
            stopping[group.conclusion.verdict] += len(group.positions)
        for position in sorted(apart.keys() | refused.keys()):
            if judged := apart.get(position):
                stopping[judged.conclusion.verdict] -= 1
                line = lines.own[position] or self._line(tools.parser.parse(records.data[position]), batch, position)
                lines.put(position, line)
                if (stop := self._decide(line)) or position not in doubts:
                    tally.add(line, stop)
                    continue
                counts[judged.conclusion] -= 1
                del apart[position]
            problems = [doubts[position]] if judged else records.placed(position, refused[position])
            lines.put(position, self._invalid(batch.source(position), problems, records.identity(position)))
        for conclusion, count in (+counts).items():
            tally.count(conclusion, count)
        tally.stopping.update({verdict: count for verdict, count in stopping.items() if verdict != "pass"})
        return lines, {at: group.result for at, group in apart.items() if group.result is not None}

    def _groups(
        self, batch: RecordBatch, records: Records, tools: _Tools, names_skipped: bool
    ) -> tuple[list[Group], dict[int, Sequence[Problem]]]:
        """The records that can be judged, and the problems of the others."""
        tally, marks, refused = self._judged.tally, Marks(), dict[int, Sequence[Problem]]()
        certified = "certificates" in self._settings.outputs

        def group(positions: list[int], result: Result, line: _Line | None) -> Group:
            marks.add(design := result.design)
            kept = result if certified else None
            return Group(positions, result.evaluation.conclusion, design.absorber, result.id, kept, line)

        together = () if certified else tools.bulk.evaluate(records.data)
        groups = [group(positions.tolist(), *found) for positions, found in together]
        tally.alone = +tools.bulk.left
        left = np.ones(len(records.data), np.bool_)
        for positions, _ in together:
            left[positions] = False
        for position in np.flatnonzero(left).tolist():
            data = records.data[position]
            if isinstance(data, Skipped):
                tally.skipped[data.reason] += 1
                if names_skipped and not tally.skipped_parts.is_full:
                    where = {"source": batch.source(position), "reason": data.reason}
                    tally.skipped_parts.add({"id": None, **records.identity(position), **where})
            elif isinstance(data, InputError):
                refused[position] = data.problems
            else:
                try:
                    groups.append(group([position], *self._describe(tools.parser.parse(data))))
                except InputError as error:
                    refused[position] = error.problems
        tally.skipped_parts.count = tally.skipped.total()
        self._judged.marks = marks.packed()
        return groups, refused

    def _lines(self, batch: RecordBatch, records: Records, groups: Sequence[Group]) -> Lines:
        """As they stand before any waiver or baseline."""
        lines = Lines(self._settings, len(records.data))
        sources = batch.sources() if self._whole or self._settings.outputs else []
        for positions, *_, line in groups:
            if line and len(positions) == 1:
                lines.put(positions[0], self._stamped(line, sources[positions[0]]))
            elif line:
                lines.put_columns(positions, self._stamped(line, Labels([sources[at] for at in positions])))
        return lines

    def _line(self, design: Design, batch: RecordBatch, position: int) -> _Line:
        result, line = self._describe(design)
        return self._stamped(line or result.outline(), batch.source(position))

    def _stamped(self, line: _Line, source: Source | Labels) -> _Line:
        return line | {"source": source, "checked_on": self._today, "blocking": line["verdict"] != "pass"}

    def _decide(self, line: _Line) -> str | None:
        settings = self._settings
        self._judged.tally.waivers_met.update(self._waivers.apply(line))
        if settings.baseline:
            settings.baseline.apply(line, settings.only_new, settings.no_worse)
        stop = stops_as(line, settings.only_new)
        line["blocking"] = stop is not None
        return stop

    def _make_tools(self, folder: Path | None, decimal: DecimalMark | None) -> _Tools:
        loader = None if folder is None else series_loader(folder, decimal, self._note_read)
        parser = DesignParser(self._library, Context(decimal, loader))
        return _Tools(parser, Bulk(parser, self._describe), Doubts(parser, self._result))

    def _note_read(self, path: Path) -> None:
        self._judged.files_read.add(os.path.realpath(path))

    def _result(self, design: Design) -> Result:
        return Result(design, self._library.plan(design, self._settings.standards, strict=self._settings.strict))

    def _describe(self, design: Design) -> tuple[Result, _Line | None]:
        result, outputs = self._result(design), self._settings.outputs
        if self._whole or not outputs:
            return result, result.to_dict() if self._whole else None
        hashed = {"record_sha256": design.sha256()} if result.id is None and result.verdict != "pass" else {}
        return result, abridged(result.outline() | hashed, warnings="sarif" in outputs)

    def _invalid(self, source: Source, problems: Sequence[Problem], identity: Mapping[str, str]) -> _Line:
        line = {
            "format_version": RESULT_FORMAT_VERSION,
            "id": None,
            **identity,
            "verdict": "invalid",
            "source": source,
            "problems": [(replace(p, file=None) if p.file == source["file"] else p).to_dict() for p in problems],
            "checked_on": self._today,
            "blocking": True,
        }
        self._judged.tally.verdicts["invalid"] += 1
        self._judged.tally.add(line, "invalid")
        return line
