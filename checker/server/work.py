"""What each route does with its body. All of it can run in another process, and none of it opens a file by name."""

from __future__ import annotations

import io
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from pydantic_core import to_json

from checker.engine.designs import DesignParser
from checker.engine.library import Library
from checker.errors import InputError, Problem
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import decode
from checker.readers.tables.batches import Origin
from checker.readers.tables.column_map import ColumnMap
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.record_files import stream_batches
from checker.records import Context
from checker.server.query import Options
from checker.units import DecimalMark
from checker.workflows.certificate import certificate_html, certificate_pdf
from checker.workflows.check import Job, load_library
from checker.workflows.gate.judge import Judged, Settings
from checker.workflows.gate.run import Run, today
from checker.workflows.solve.ends import Spelling
from checker.workflows.solve.ranges import solve_job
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


def judge(job: Job) -> Answer:
    return Answer(to_json(job.judge().to_dict()))


def check(order: Order) -> Answer:
    return judge(read_job(order))


def certificate(order: Order) -> Answer:
    result, units = read_job(order).judge(), order.options.units
    name = quote(safe_name(result.id, result.design.values.get("revision")))
    suffix, media_type = ("html", "text/html") if order.options.html else ("pdf", "application/pdf")
    content = (
        certificate_html(result, units=units).encode() if order.options.html else certificate_pdf(result, units=units)
    )
    disposition = f"attachment; filename*=UTF-8''{name}.{suffix}"
    return Answer(content, media_type, {"Content-Disposition": disposition, "Buffercheck-Verdict": result.verdict})


def solve(order: Order) -> Answer:
    options = order.options
    if options.field is None:
        raise InputError(Problem("name the field to solve for, as in ?for=stroke.", key="for", place="query"))
    return Answer(
        to_json(solve_job(read_job(order), options.field, Spelling(options.units, options.decimal)).to_dict())
    )


def gate(order: Order) -> Answer:
    options, library = order.options, library_of(order.pack_files)
    standards = tuple(library.pack(name).id for name in options.standards)
    settings = Settings(
        today(), standards, order.pack_files, options.strict, options.decimal, keeps_lines=options.results
    )
    lines: list[str] = []

    def keep(judged: Judged) -> None:
        lines.extend(judged.lines)
        if len(lines) > MOST_RESULTS:
            raise TooLarge(
                f"there are over {MOST_RESULTS:,} records. Send fewer, or add ?results=false for the summary."
            )

    run, names = Run(settings, keep), ColumnNames(library, ColumnMap())
    run.judge(stream_batches(io.BytesIO(order.body), Origin(BODY), names, run.batch_size, options.encoding))
    run.require_records()
    summary = to_json(run.summary().to_dict())
    return Answer(summary[:-1] + f',"results":[{",".join(lines)}]}}'.encode() if options.results else summary)
