"""The routes of the service."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, partial
from importlib.resources import files
from pathlib import Path

from fastapi import FastAPI, Request, Response
from pydantic_core import to_json
from starlette.exceptions import HTTPException

from checker.limits import REQUEST_BYTES
from checker.server import openapi, page, selection, work
from checker.server.lanes import Lane
from checker.server.openapi import DOCUMENTS, RECORD, RECORDS, json_of
from checker.server.page import forms, preview, texts
from checker.server.query import JUDGING
from checker.server.requests import Route, endpoint, http_refusal
from checker.server.work import Answer, Order
from checker.version import VERSION
from checker.workflows.catalogue import describe_pack, design_schema
from checker.workflows.gate.settings import House

_SMALL_BYTES = 8 * 1024
_SCRIPTS = ("page.js", "form.js", "findings.js", "dom.js")
_PAGE = {"page.html": "text/html", "page.css": "text/css"} | dict.fromkeys(_SCRIPTS, "text/javascript")
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def create_app(
    token: str | None = None, pack_files: Sequence[Path] = (), seconds: float = 60, house: House | None = None
) -> FastAPI:
    """With a `token`, every route that judges or describes needs it. `seconds` bounds one piece of long work."""
    own = tuple(pack_files)
    library = work.library_of(own)
    # The pages that FastAPI offers for its OpenAPI load their scripts from the internet.
    app = FastAPI(title="buffercheck", version=VERSION, docs_url=None, redoc_url=None)
    app.add_exception_handler(HTTPException, http_refusal)
    routes = _routes(seconds)
    for route in routes:
        # As plain routes: FastAPI's own handling of a body and its parameters costs as much as a check.
        app.add_route(route.path, endpoint(route, token, own, house or House()), ["POST" if route.body else "GET"])
    app.add_route("/healthz", _health)
    for name in _PAGE:
        app.add_route("/" if name == "page.html" else f"/{name}", partial(_page_file, name))
    app.openapi = cache(partial(openapi.document, routes, library))  # type: ignore[method-assign]
    return app


def _routes(seconds: float) -> list[Route]:
    # The page, or a check that holds a trace, must not wait behind a queue of tables and certificates.
    long, short = Lane(seconds), Lane(seconds)
    shown = (*JUDGING, "units")
    return [
        Route("/v1/check", partial(_check, short), JUDGING, RECORD, "Judge one record", json_of("Result")),
        Route(
            "/v1/certificate",
            partial(long.run, work.certificate),
            (*shown, "format"),
            RECORD,
            "Write the certificate of one record",
            DOCUMENTS,
        ),
        Route(
            "/v1/gate",
            partial(long.run, work.gate),
            (*JUDGING, "encoding", "results"),
            RECORDS,
            "Judge a table, JSON Lines or an array of records",
            json_of("Gate"),
            REQUEST_BYTES,
        ),
        Route(
            "/v1/solve",
            partial(long.run, work.solve),
            ("for", *shown),
            RECORD,
            "Find the values of one field with which a record passes",
            json_of(),
        ),
        Route(
            "/v1/select",
            partial(long.run, selection.select),
            (*JUDGING, "count"),
            selection.BODY,
            "Choose a lift's buffers from a catalogue",
            json_of(),
        ),
        Route("/v1/packs", _packs, (), None, "List the rule packs", json_of()),
        Route("/v1/schema", _schema, ("type",), None, "Give the JSON Schema of records", json_of()),
        Route("/page/forms", _forms),
        Route("/page/file", partial(short.run, texts.read_file), (), RECORD),
        Route("/page/preview", partial(short.run, preview.preview), shown, RECORD),
    ]


async def _check(lane: Lane, order: Order) -> Answer:
    # A small workbook may unpack to a large one.
    is_small = len(order.body) <= _SMALL_BYTES and (not order.column_map or order.body.startswith(b"{"))
    if is_small and (job := work.read_posted_job(order)).design.is_plain:
        return work.judge(job, order)
    return await lane.run(work.check, order)


async def _packs(order: Order) -> Answer:
    return Answer(to_json({"packs": [describe_pack(pack) for pack in work.library_of(order.pack_files).packs()]}))


async def _schema(order: Order) -> Answer:
    return Answer(to_json(design_schema(work.library_of(order.pack_files), order.options.type_name)))


async def _forms(order: Order) -> Answer:
    return Answer(to_json(forms.forms(work.library_of(order.pack_files))))


async def _health(request: Request) -> Response:
    return Response(to_json({"status": "ok", "version": VERSION}), media_type="application/json")


async def _page_file(name: str, request: Request) -> Response:
    return Response(files(page).joinpath(name).read_bytes(), media_type=_PAGE[name], headers=_PAGE_HEADERS)
