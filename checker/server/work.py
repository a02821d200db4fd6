"""What each route does with its body. All of it can run in another process, and none of it opens a file by name."""

from __future__ import annotations

import hashlib
import io
from collections.abc import Mapping
from contextlib import closing
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from pydantic_core import to_json

from checker.engine.designs import DesignParser
from checker.engine.library import Library
from checker.engine.result import Result
from checker.errors import InputError, Problem
from checker.findings.gate.lines import stops_as, waivers_in_force
from checker.findings.gate.waivers import Waivers
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import decode
from checker.readers.tables.batch_records import BatchReader
from checker.readers.tables.batches import Digest, Notice, Origin, Refusal, Skipped
from checker.readers.tables.column_map import ColumnMap
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.record_files import stream_batches
from checker.records import Context, Design
from checker.server.query import Options
from checker.units import DecimalMark
from checker.workflows.certificate import certificate_html, certificate_pdf
from checker.workflows.check import Job, load_library
from checker.workflows.gate.doubts import Doubts
from checker.workflows.gate.lines import Written
from checker.workflows.gate.run import Run
from checker.workflows.gate.settings import House, Input, Settings, today
from checker.workflows.solve.ends import Spelling
from checker.workflows.solve.ranges import solve_job
from checker.writers.ci.json_lines import encode
from checker.writers.documents.certificate.folder import safe_name

BODY = "request"
MOST_RESULTS = 10_000


class TooLarge(InputError):
    """Past a limit of size."""


class Order(NamedTuple):
    body: bytes
    options: Options
    pack_files: tuple[Path, ...]
    """The operator's own packs, named when the service was started."""
    house: House = House()

    @property
    def column_map(self) -> ColumnMap:
        return self.house.column_map if self.options.mapped else ColumnMap()


class Answer(NamedTuple):
    content: bytes
    media_type: str = "application/json"
    headers: Mapping[str, str] | None = None


@cache
def library_of(pack_files: tuple[Path, ...]) -> Library:
    return load_library(pack_files)


@lru_cache(16)
def _parser(pack_files: tuple[Path, ...], decimal: DecimalMark | None) -> DesignParser:
    # With no loader of series, a record can name no file.
    return DesignParser(library_of(pack_files), Context(decimal))


def read_record(order: Order) -> Any:
    return parse_json(decode(order.body, BODY).text)


def read_job(order: Order) -> Job:
    options, library = order.options, library_of(order.pack_files)
    design = _parser(order.pack_files, options.decimal).parse(read_record(order))
    return Job(design, library, library.plan(design, options.standards, strict=options.strict))


def read_posted_job(order: Order) -> Job:
    """Under a map, the record is read as a gate reads it."""
    if not order.column_map:
        return read_job(order)
    options, library = order.options, library_of(order.pack_files)
    names = ColumnNames(library, order.column_map)
    reader, found = BatchReader(names, lambda path: None), []
    for batch in stream_batches(io.BytesIO(order.body), Origin(BODY), names, 2):
        if isinstance(batch, Refusal):
            raise InputError(*batch.problems)
        if not isinstance(batch, Notice | Digest):
            found.append(reader.read(batch))
    if sum(len(records.data) for records in found) != 1:
        raise InputError("this route takes one record. To judge many, use /v1/gate.")
    (records,) = (records for records in found if records.data)
    parser = _parser(order.pack_files, options.decimal or records.decimal)

    def result_of(design: Design) -> Result:
        return Result(design, library.plan(design, options.standards, strict=options.strict))

    try:
        if isinstance(data := records.data[0], Skipped | InputError):
            raise data if isinstance(data, InputError) else InputError(f"the map skips this record, as {data.reason}.")
        result = result_of(parser.parse(data))
    except InputError as error:
        raise InputError(*records.placed(0, error.problems)) from None
    doubts = Doubts(parser, result_of).find(records, [([0], result.evaluation.conclusion, result.design.absorber)])
    if doubts and not _stored(result, order).get("blocking", not result):
        raise InputError(doubts[0])
    return Job(result.design, library, result.plan)


def _stored(result: Result, order: Order) -> dict[str, Any]:
    """Where the service has waivers, with those that apply and whether it still blocks."""
    line = result.to_dict()
    if order.house.waivers:
        Waivers(order.house.waivers, today()).apply(line)
        line["blocking"] = stops_as(line) is not None
    return line


def judge(job: Job, order: Order) -> Answer:
    return Answer(to_json(_stored(job.judge(), order)))


def check(order: Order) -> Answer:
    return judge(read_posted_job(order), order)


def certificate(order: Order) -> Answer:
    result = read_posted_job(order).judge()
    details: dict[str, Any] = {"units": order.options.units, "issuer": order.house.issuer}
    details["waivers"] = waivers_in_force(_stored(result, order))
    name = quote(safe_name(result.id, result.design.values.get("revision")))
    suffix, media_type = ("html", "text/html") if order.options.html else ("pdf", "application/pdf")
    content = certificate_html(result, **details).encode() if order.options.html else certificate_pdf(result, **details)
    disposition = f"attachment; filename*=UTF-8''{name}.{suffix}"
    return Answer(content, media_type, {"Content-Disposition": disposition, "Buffercheck-Verdict": result.verdict})


def solve(order: Order) -> Answer:
    options = order.options
    if options.field is None:
        raise InputError(Problem("name the field to solve for, as in ?for=stroke.", key="for", place="query"))
    return Answer(
        to_json(solve_job(read_posted_job(order), options.field, Spelling(options.units, options.decimal)).to_dict())
    )


def gate(order: Order) -> Answer:
    options, library = order.options, library_of(order.pack_files)
    standards = tuple(library.pack(name).id for name in options.standards)
    house, outputs = replace(order.house, column_map=order.column_map), frozenset(["jsonl"] * options.results)
    settings = Settings(
        standards, order.pack_files, options.strict, options.decimal, options.encoding, house, outputs=outputs
    )
    lines: list[bytes] = []

    def keep(written: Written) -> None:
        lines.extend(written.jsonl.splitlines())
        if len(lines) > MOST_RESULTS:
            raise TooLarge(
                f"there are over {MOST_RESULTS:,} records. Send fewer, or add ?results=false for the summary."
            )

    names = ColumnNames(library, house.column_map)
    with closing(Run(settings, names, keep)) as run:
        run.judge(stream_batches(io.BytesIO(order.body), Origin(BODY), names, settings.batch_size, options.encoding))
        run.inputs.append(Input("export", BODY, hashlib.sha256(order.body).hexdigest()))
        summary = run.summary()
    answer = encode(summary.to_dict())
    if not options.results:
        return Answer(answer)
    return Answer(b'%b,"results":[%b,"run":%b}]}' % (answer[:-1], b",".join(lines)[:-1], encode(run.record(summary))))
