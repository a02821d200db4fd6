"""The OpenAPI description. Bodies are read by the program's own readers, so their schemas are stated here."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from checker.engine.library import Library
from checker.readers.results.lines import line_schema
from checker.server.query import describe
from checker.server.requests import Route
from checker.version import VERSION
from checker.workflows.catalogue import design_schema, new_design, result_schema

_PROBLEMS = {
    "type": "object",
    "required": ["problems"],
    "properties": {"problems": {"type": "array", "items": {"$ref": "#/components/schemas/Line.problem"}}},
}
_GATE = {
    "type": "object",
    "required": ["passed", "exit_status", "counts"],
    "properties": {
        "passed": {"type": "boolean"},
        "exit_status": {"enum": [0, 1, 2, 3]},
        "counts": {"type": "object", "additionalProperties": {"type": "integer"}},
        "results": {"type": "array", "items": {"$ref": "#/components/schemas/Line"}},
    },
}
_REFUSALS = {
    "401": "The bearer token is absent or wrong",
    "413": "Past a limit of size",
    "422": "Refused input, with every problem",
    "503": "Busy, out of time, or lacking a library",
}
_FILE = {"schema": {"type": "string"}}
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def json_of(name: str | None = None) -> dict[str, Any]:
    return {"application/json": {"schema": {"$ref": f"#/components/schemas/{name}"} if name else {"type": "object"}}}


RECORD = {"application/json": json_of("Record")["application/json"] | {"example": new_design("spring_buffer")}}
RECORDS = dict.fromkeys(("text/csv", "application/x-ndjson", _XLSX), _FILE) | {
    "application/json": {"schema": {"type": "array", "items": json_of("Record")["application/json"]["schema"]}}
}
DOCUMENTS = dict.fromkeys(("application/pdf", "text/html"), _FILE)


def document(routes: Iterable[Route], library: Library) -> dict[str, Any]:
    paths = {route.path: {"post" if route.body else "get": _operation(route)} for route in routes if route.summary}
    alive = {"200": {"description": "It does", "content": json_of()}}
    paths["/healthz"] = {"get": {"operationId": "healthz", "summary": "Say that the service runs", "responses": alive}}
    about = {"title": "buffercheck", "version": VERSION}
    return {"openapi": "3.1.0", "info": about, "paths": paths, "components": _components(library)}


def _operation(route: Route) -> dict[str, Any]:
    refusals = {code: {"description": text, "content": json_of("Problems")} for code, text in _REFUSALS.items()}
    return {
        "operationId": route.path.rpartition("/")[2],
        "summary": route.summary,
        "parameters": [describe(key) for key in route.parameters],
        "responses": {"200": {"description": "The answer, whatever the verdict", "content": route.answer}} | refusals,
        "security": [{"bearer": []}, {}],
    } | ({"requestBody": {"required": True, "content": route.body}} if route.body else {})


def _components(library: Library) -> dict[str, Any]:
    schemas: dict[str, Any] = {"Problems": _PROBLEMS, "Gate": _GATE}
    for name, schema in {"Record": design_schema(library), "Result": result_schema(), "Line": line_schema()}.items():
        moved = json.loads(json.dumps(schema).replace('"#/$defs/', f'"#/components/schemas/{name}.'))
        del moved["$schema"]
        schemas |= {f"{name}.{part}": each for part, each in moved.pop("$defs").items()} | {name: moved}
    return {"schemas": schemas, "securitySchemes": {"bearer": {"type": "http", "scheme": "bearer"}}}
